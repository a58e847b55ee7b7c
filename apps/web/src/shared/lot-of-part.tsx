import type { Nonconformance } from '@gearcheck/contracts';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { RowLink } from './row-link';

/** A table's cell that leads to a lot, and names its part. */
export function LotOfPart({ lot, part }: Pick<Nonconformance, 'lot' | 'part'>): ReactNode {
  return (
    <>
      <RowLink to={`/lots/${lot.id}`}>{lot.number}</RowLink>
      <Text size="sm" c="dimmed">
        {part.number} · {part.name}
      </Text>
    </>
  );
}
