import type { Lot } from '@gearcheck/contracts';
import { outcomeMessages } from '@gearcheck/messages/screens/outcome';
import { stretchesText } from '@gearcheck/standing';
import { Alert, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from './language';
import { useWording } from './wording';

/** Of a lot that is checked at intervals: the piece that is due, and those in doubt. */
export function LotChecks({ lot: { coverage, decision, quantity } }: { lot: Lot }): ReactNode {
  const t = useWords(outcomeMessages);
  const { term } = useWording();
  if (!coverage) return null;
  const { due, doubted, doubtedStretches, unplaced } = coverage;
  const isDecided = decision !== null && decision !== 'rework';
  return (
    <Group gap="sm" role="status">
      {due !== null && (
        <Text fw={700} fz="lg">
          {t('due', { number: String(due) })}
        </Text>
      )}
      {doubted > 0 && (
        <Alert role="note" color={isDecided ? 'gray' : 'red'} p="xs" flex={1} miw={260}>
          <b>{t('doubted', { count: doubted, numbers: stretchesText(doubtedStretches) })}</b>{' '}
          {isDecided ? t('decided', { decision: term(`decision.${decision}`) }) : t('inspectDoubted')}
        </Alert>
      )}
      {unplaced > 0 && (
        <Alert role="note" color="orange" p="xs" w="100%">
          {t('unplaced', { count: unplaced, quantity })}
        </Alert>
      )}
    </Group>
  );
}
