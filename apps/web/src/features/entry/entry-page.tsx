import type { Lot, Revision } from '@gearcheck/contracts';
import { entryMessages } from '@gearcheck/messages/screens/entry';
import { assertOpen } from '@gearcheck/standing';
import { atOperation } from '@gearcheck/tolerance/core';
import { Button } from '@mantine/core';
import { useDebouncedValue, useDidUpdate, useTimeout } from '@mantine/hooks';
import { useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { Empty } from '../../shared/empty';
import { useWords } from '../../shared/language';
import { LotChecks } from '../../shared/lot-checks';
import { Loaded } from '../../shared/loaded';
import { Page } from '../../shared/page';
import { refusalOf, rulesOf } from '../../shared/standing';
import { useUrlQuery } from '../../shared/url-query';
import { useApi } from '../../shared/use-api';
import { DriftWarnings, LotProgress } from './lot-progress';
import { fetchDialogsAhead } from './on-demand';
import { PieceForm } from './piece-form';
import { SerialGaugeButton } from './serial-gauge-button';
import { useLotQueue } from './use-lot-queue';
import { useObjection } from './use-objection';
import { WholeRevision } from './whole-revision';
import { REFRESH_MS, useWorkbench } from './workbench';

/** Reads the lot again once a burst of answers has ended. A refusal may mean that a gauge has changed too. */
function useRefreshOnAnswer(lotId: string): void {
  const queries = useQueryClient();
  const { delivered, waiting } = useLotQueue(lotId);
  const [latest] = useDebouncedValue(delivered.at(-1)?.record.id, 100);
  const [refused] = useDebouncedValue(waiting.filter(({ refusal }) => refusal).length, 100);
  useDidUpdate(() => void queries.invalidateQueries({ queryKey: ['/gauges'] }), [refused]);
  useDidUpdate(() => {
    void queries.invalidateQueries({
      predicate: ({ queryKey: [path] }) => String(path).startsWith(`/lots/${lotId}`),
    });
  }, [latest, refused]);
}

function Entry({ lot, revision }: { lot: Lot; revision: Revision }): ReactNode {
  const t = useWords(entryMessages);
  const word = useObjection();
  const workbench = useWorkbench(lot, revision);
  const [{ piece }] = useUrlQuery();
  const ended = refusalOf(() => assertOpen(rulesOf(lot)));
  useRefreshOnAnswer(lot.id);
  useTimeout(fetchDialogsAhead, 5000, { autoInvoke: true });

  const actions = (
    <>
      <SerialGaugeButton />
      <Button component={Link} to={`/lots/${lot.id}?sheet`} variant="default" px="sm">
        {t('asSheet')}
      </Button>
      <Button component={Link} to={`/lots/${lot.id}`} variant="default" px="sm">
        {t('aboutLot')}
      </Button>
    </>
  );
  const subtitle = [
    lot.part.number,
    lot.part.name,
    lot.operationName,
    revision.designation,
    t('revision', { label: revision.label }),
  ];
  return (
    <Page
      kept
      title={t('title', { number: lot.number })}
      subtitle={subtitle.filter(Boolean).join(' · ')}
      actions={actions}
    >
      <LotProgress lot={lot} />
      <LotChecks lot={lot} />
      <DriftWarnings lot={lot} revision={revision} />
      {ended && (
        <Empty>
          {word(ended)} {t('openAnother')}
        </Empty>
      )}
      {!ended && <PieceForm key={piece} workbench={workbench} />}
    </Page>
  );
}

export default function EntryPage(): ReactNode {
  const lot = useApi<Lot>(`/lots/${useParams().id}`, { offline: true, refetchMs: REFRESH_MS });
  const revision = useApi<Revision>(lot.data ? `/revisions/${lot.data.revision.id}` : null, {
    offline: true,
  });
  return (
    <Loaded from={lot}>
      {(loadedLot) => (
        <Loaded from={revision}>
          {(loaded) => (
            <WholeRevision value={loaded}>
              <Entry
                key={loadedLot.operation}
                lot={loadedLot}
                revision={atOperation(loaded, loadedLot.operation)}
              />
            </WholeRevision>
          )}
        </Loaded>
      )}
    </Loaded>
  );
}
