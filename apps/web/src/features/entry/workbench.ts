import type { Lot, Revision } from '@gearcheck/contracts';
import { useCallback, useState } from 'react';
import { v7 as newId } from 'uuid';
import type { BenchSetting } from '../../shared/readings/entry-row';
import { serverNow } from '../../shared/server-clock';
import { useSession } from '../../shared/session';
import { useKept } from '../../shared/kept-store';
import { foresee } from './model/submission';
import { enqueue } from './queue/queue';
import type { Submission } from './queue/queued-inspection';
import { type JudgedGauge, useGauges } from './use-gauges';

/** What both ways of entry work with: the lot, the bench's set-up, and the way to save. */
export interface Workbench {
  lot: Lot;
  revision: Revision;
  /** When the screen was opened, on this device's clock. */
  openedAt: number;
  gauges: JudgedGauge[];
  settings: Record<string, BenchSetting>;
  setUp: (key: string, setting: BenchSetting) => void;
  save: (submission: Submission, photos?: Blob[]) => Promise<void>;
}

export const REFRESH_MS = 15_000;

const NO_SETTINGS = {};

export function useWorkbench(lot: Lot, revision: Revision): Workbench {
  const { user, deliveryToken } = useSession();
  const [openedAt] = useState(Date.now);
  const [settings, setSettings] = useKept<Workbench['settings']>(
    `bench.${user.id}.${revision.id}`,
    NO_SETTINGS,
  );
  const usesGauges = Object.values(settings).some(({ gaugeId }) => gaugeId);
  const plan = revision.characteristics;
  return {
    lot,
    revision,
    openedAt,
    gauges: useGauges({ refetchMs: usesGauges ? REFRESH_MS : undefined }),
    settings,
    setUp: useCallback((key, setting) => setSettings((all) => ({ ...all, [key]: setting })), [setSettings]),
    save: async (submission, photos = []) => {
      const { record, verdict } = foresee(plan, submission, serverNow().toISOString());
      await enqueue({
        ...submission,
        id: newId(),
        request: { ...submission.request, measuredAt: record.measuredAt },
        author: { id: user.id, name: user.name },
        deliveryToken,
        photos: photos.map((content) => ({ id: newId(), content })),
        lotNumber: lot.number,
        verdict,
        names: Object.fromEntries(plan.map(({ key, name }) => [key, name])),
      });
    },
  };
}
