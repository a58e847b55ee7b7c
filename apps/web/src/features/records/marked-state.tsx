import type { PieceSummary } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { Badge, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { PieceStateBadge } from '../../shared/badges';
import { useWords } from '../../shared/language';

/** A piece's state, with what the state alone would hide. */
export function MarkedState({ piece: { state, reworked, cleared } }: { piece: PieceSummary }): ReactNode {
  const t = useWords(commonMessages);
  const mark = (text: string): ReactNode => (
    <Badge color="orange" variant="outline" c="orange.9">
      {text}
    </Badge>
  );
  return (
    <Group gap="xs">
      <PieceStateBadge state={state} />
      {reworked && state !== 'rework' && mark(t('wasReworked'))}
      {cleared && mark(t('cleared'))}
    </Group>
  );
}
