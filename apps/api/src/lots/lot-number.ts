import { matchKey } from '@gearcheck/standing';
import type { LotRow } from '../ledger/locked-lot';
import type { Queryable } from '../platform/database/database.service';
import { conflict, type Problem } from '../platform/http/problem';

/** No two lots share all of this. */
type Identity = Pick<LotRow, 'number' | 'revisionId'> & Partial<Pick<LotRow, 'operation' | 'supplier'>>;

export const lotIdentity = ({ number, revisionId, operation = '', supplier = '' }: Identity): string[] => [
  matchKey(number),
  revisionId,
  operation,
  supplier,
];

export const numberTaken = ({ number }: Pick<LotRow, 'number'>): Problem =>
  conflict('lot.numberTaken', { number });

/** The unique index settles a race, but lets a number through that only a twin still holds. */
export async function assertNumberFree(client: Queryable, lot: Identity): Promise<void> {
  const { rows } = await client.query<{ number: string }>(
    'SELECT number FROM lots WHERE (number_key, revision_id, operation, supplier) = ($1, $2, $3, $4) AND NOT voided',
    lotIdentity(lot),
  );
  if (rows[0]) throw numberTaken(rows[0]);
}
