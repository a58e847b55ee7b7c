import type { Revision } from '@gearcheck/contracts';
import { entryMessages } from '@gearcheck/messages/screens/entry';
import type { Characteristic } from '@gearcheck/tolerance/core';
import { ActionIcon } from '@mantine/core';
import { IconChartLine } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useWords } from '../../../shared/language';
import { useWording } from '../../../shared/wording';
import type { Typing } from '../../../shared/readings/entry-row';
import type { EntryMode } from '../../../shared/readings/typed-reading';
import { onDemand } from '../on-demand';
import { useRowDialog } from '../use-row-dialog';

const SeriesDialog = onDemand(() => import('./series-dialog'));
const TraceDialog = onDemand(() => import('./trace-dialog'));
const PatchDialog = onDemand(() => import('./patch-dialog'));

export interface SeriesProps {
  revision: Revision;
  planned: Characteristic;
  series?: Typing['series'];
  mode: EntryMode;
  onType: (key: string, typing: Typing) => void;
}

const FLANK_WITH_PATCH = (
  <svg width={32} height={24} viewBox="0 0 32 24" fill="currentColor" aria-hidden>
    <path d="M2 8 30 3V21H2Z" fill="none" stroke="currentColor" strokeWidth={2} strokeLinejoin="round" />
    <ellipse cx={15} cy={13.5} rx={8} ry={3.5} />
  </svg>
);

const EDITORS = {
  patch: { label: 'drawPatch', Editor: PatchDialog, icon: FLANK_WITH_PATCH },
  trace: { label: 'enterTrace', Editor: TraceDialog, icon: <IconChartLine /> },
  series: { label: 'enterSeries', Editor: SeriesDialog, icon: <IconChartLine /> },
} as const;

function editorOf({ series }: Characteristic): keyof typeof EDITORS {
  if (series?.method === 'ratio') return 'patch';
  return series?.trace ? 'trace' : 'series';
}

/** Computes a reading from raw values, where the plan says that it can be. */
export function SeriesButton(props: SeriesProps): ReactNode {
  const t = useWords(entryMessages);
  const { name } = useWording();
  const { opened, open, close } = useRowDialog();
  const { planned, series } = props;
  const { label, Editor, icon } = EDITORS[editorOf(planned)];
  return (
    <>
      <ActionIcon
        aria-label={`${t(label)}: ${name(planned)}`}
        title={t(label)}
        variant={series ? 'filled' : 'subtle'}
        onClick={open}
      >
        {icon}
      </ActionIcon>
      {opened && <Editor {...props} onClose={close} />}
    </>
  );
}
