import type { PieceAdvice } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { recordsMessages } from '@gearcheck/messages/screens/records';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { PieceStateBadge } from '../../shared/badges';
import { type Column, DataTable } from '../../shared/data-table';
import { Folded } from '../../shared/folded';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { RowLink } from '../../shared/row-link';
import { useApi } from '../../shared/use-api';

/** What a rejected piece is still good for, where its family can say. */
export function ConcessionAdvice({ pieceId }: { pieceId: string }): ReactNode {
  const t = useWords(recordsMessages);
  const common = useWords(commonMessages);
  const advice = useApi<PieceAdvice>(`/pieces/${pieceId}/advice`).data;
  if (!advice || advice.notes.length === 0) return null;
  const columns: Column<PieceAdvice['mates'][number]>[] = [
    {
      title: common('piece'),
      cell: ({ piece }) => <RowLink to={`/pieces/${piece.id}`}>{piece.serial}</RowLink>,
    },
    { title: common('lot'), cell: ({ piece }) => `${piece.lot.number} · ${piece.part.name}` },
    { title: common('state'), cell: ({ piece }) => <PieceStateBadge state={piece.state} /> },
    { title: t('fit'), cell: ({ note }) => note },
  ];
  const found = t('mates', { count: advice.mates.length, considered: advice.considered });
  return (
    <Section title={t('advice')}>
      <Text c="dimmed">{t('adviceOnly')}</Text>
      {advice.notes.map((note) => (
        <Text key={note}>{note}</Text>
      ))}
      {advice.mates.length === 0 ? (
        advice.matesKnown && <Text>{found}</Text>
      ) : (
        <Folded title={found} startsOpen={advice.mates.length <= 5}>
          <DataTable label={found} rows={advice.mates} columns={columns} rowKey={({ piece }) => piece.id} />
        </Folded>
      )}
    </Section>
  );
}
