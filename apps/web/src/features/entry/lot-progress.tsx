import type { Drift, Lot } from '@gearcheck/contracts';
import { entryMessages } from '@gearcheck/messages/screens/entry';
import { Alert, Group, Text } from '@mantine/core';
import { IconTrendingUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useWords } from '../../shared/language';
import { LotOutcome } from '../../shared/lot-outcome';
import { useApi } from '../../shared/use-api';
import { useWording } from '../../shared/wording';
import classes from './entry.module.css';
import type { Workbench } from './workbench';

export function LotProgress({ lot }: { lot: Lot }): ReactNode {
  const t = useWords(entryMessages);
  const { inspected, toInspect, sampling, sampleRejected } = lot;
  const progress = t('progress', { inspected, toInspect });
  return (
    <Group gap="sm">
      <LotOutcome lot={lot} />
      <progress className={classes.progress} value={inspected} max={toInspect} aria-label={progress} />
      <Text fw={600}>{progress}</Text>
      {sampling.mode !== 'full' && !lot.coverage && (
        <Text c="dimmed">{t('sample', { rejected: sampleRejected, accept: sampling.acceptNumber })}</Text>
      )}
    </Group>
  );
}

/** The process has left its control limits or is heading for a tolerance limit, though no piece may have failed yet. */
export function DriftWarnings({ lot, revision }: Pick<Workbench, 'lot' | 'revision'>): ReactNode {
  const { name, describe } = useWording();
  const drift = useApi<Drift>(`/lots/${lot.id}/drift`).data;
  return drift?.warnings.map(({ key, message }) => (
    <Alert key={`${key} ${message.code}`} color="orange" p="xs" icon={<IconTrendingUp />}>
      <b>{name(revision.characteristics.find((item) => item.key === key) ?? { key })}:</b> {describe(message)}
    </Alert>
  ));
}
