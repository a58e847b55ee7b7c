import type { Lot } from '@gearcheck/contracts';
import { PIECE_STATES } from '@gearcheck/contracts/constants';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { lotsMessages } from '@gearcheck/messages/screens/lots';
import { Group, Paper, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { VerdictBadge } from '../../shared/badges';
import { Facts } from '../../shared/facts';
import { useWords } from '../../shared/language';
import { LotChecks } from '../../shared/lot-checks';
import { LotOutcome } from '../../shared/lot-outcome';
import { recordsLink } from '../../shared/piece-filters';
import { RowLink } from '../../shared/row-link';
import { useWording } from '../../shared/wording';

/** A sample judges its lot. Full inspection sorts it instead, so there the count of failed pieces says more. */
export function FirstPresentation({ lot, labelled }: { lot: Lot; labelled?: boolean }): ReactNode {
  const t = useWords(lotsMessages);
  if (lot.voided) return null;
  const isFull = lot.sampling.mode === 'full';
  if ((isFull || lot.coverage) && lot.sampleRejected > 0) return t('rejected', { count: lot.sampleRejected });
  // Beside the outcome, a bare "Accepted" would read as the lot's.
  return (
    <Group gap={6}>
      {labelled && t(isFull ? 'atFirst' : 'ofSample')}
      <VerdictBadge verdict={lot.verdict} of="lot" />
    </Group>
  );
}

/** The outcome, and the quantities that add up to it. Each figure opens its pieces. */
export function OutcomeCard({ lot }: { lot: Lot }): ReactNode {
  const t = useWords(lotsMessages);
  const common = useWords(commonMessages);
  const { term } = useWording();
  const linked = (count: number, filter: object): ReactNode =>
    count > 0 && <RowLink to={recordsLink({ lotId: lot.id, ...filter })}>{count}</RowLink>;
  const quantities = Object.entries(lot.quantities).map(([state, count]): [string, ReactNode] => [
    term(`count.${state}`),
    PIECE_STATES.some((known) => known === state) ? linked(count, { state }) : count,
  ]);
  return (
    <Paper p="md" component="section">
      <Stack gap="sm">
        <Group gap="sm">
          <Title order={2}>{t('outcome')}</Title>
          <LotOutcome lot={lot} large />
        </Group>
        <LotChecks lot={lot} />
        <Facts
          facts={[
            ...quantities,
            [t('firstPresentation'), <FirstPresentation lot={lot} />],
            [common('cleared'), linked(lot.clearedPieces, { cleared: true })],
          ]}
        />
      </Stack>
    </Paper>
  );
}
