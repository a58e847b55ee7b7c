import type { Lot } from '@gearcheck/contracts';
import type { LotOutcome as Outcome } from '@gearcheck/contracts/constants';
import { outcomeMessages } from '@gearcheck/messages/screens/outcome';
import { Badge, Group, Text } from '@mantine/core';
import { IconBan, IconCircleHalf2 } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { VERDICT_LOOKS } from './badges';
import { useWords } from './language';
import { useWording } from './wording';

const LOOKS: Record<Outcome, typeof VERDICT_LOOKS.pass> = {
  pending: VERDICT_LOOKS.pending,
  accepted: VERDICT_LOOKS.pass,
  partlyAccepted: { color: 'orange', icon: IconCircleHalf2 },
  rejected: VERDICT_LOOKS.fail,
  void: { color: 'gray', icon: IconBan },
};

/** What may ship. */
export function LotOutcome({
  lot,
  large,
  labelled,
}: {
  lot: Lot;
  large?: boolean;
  labelled?: boolean;
}): ReactNode {
  const t = useWords(outcomeMessages);
  const { term } = useWording();
  const { outcome, shippable, quantity, afterRework, quantities } = lot;
  // An answer that the device kept from an earlier version has none.
  if (!outcome) return null;
  const { color, icon: Shape } = LOOKS[outcome];
  const counts = term('outcome.counts', {
    shippable,
    quantity,
    afterRework,
    concession: quantities.concession,
  });
  return (
    <Group gap="xs">
      {labelled && t('ofLot')}
      <Badge color={color} size={large ? 'xl' : 'lg'} leftSection={<Shape size={18} stroke={3} />}>
        {term(`outcome.${outcome}`)}
      </Badge>
      {outcome !== 'void' && (
        <Text inherit fw={large ? 700 : undefined} fz={large ? 'lg' : undefined}>
          {outcome === 'pending' ? t('soFar', { counts }) : counts}
        </Text>
      )}
      {(lot.waiting || quantities.rejected > 0) && (
        <Badge color="red">
          {lot.waiting ? t('waiting') : t('piecesWait', { count: quantities.rejected })}
        </Badge>
      )}
    </Group>
  );
}
