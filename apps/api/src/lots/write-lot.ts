// Writes a lot's row within the ledger's transaction, which Prisma cannot join.
import { matchKey } from '@gearcheck/standing';
import { v7 as timeOrderedId } from 'uuid';
import { type LockedLot, type LotRow, RULES_EDITION } from '../ledger/locked-lot';
import { onDuplicate } from '../platform/http/problem';
import { numberTaken } from './lot-number';
import type { SamplingColumns } from './sampling';

type LotDetails = SamplingColumns &
  Pick<LotRow, 'number' | 'quantity' | 'order' | 'operation' | 'machine' | 'operator' | 'supplier'>;

const detailColumns = (lot: LotDetails): Record<string, unknown> => ({
  number: lot.number,
  number_key: matchKey(lot.number),
  quantity: lot.quantity,
  work_order: lot.order,
  operation: lot.operation,
  machine: lot.machine,
  operator: lot.operator,
  supplier: lot.supplier,
  sampling: lot.sampling,
  aql: lot.aql,
  sample_count: lot.sampleCount,
  sample_size: lot.sampleSize,
  accept_number: lot.acceptNumber,
  sample_every: lot.every,
  tightened: lot.tightened,
});

const selectFrom = (row: object): string =>
  `SELECT ${Object.keys(row).join()} FROM json_populate_record(NULL::lots, $1)`;

/** A renumbered lot is no longer the twin of one whose number matched its own. */
export async function updateDetails(lot: LockedLot, renumbered: boolean): Promise<void> {
  const row = { ...detailColumns(lot), ...(renumbered && { twin: 0 }) };
  await lot.client
    .query(`UPDATE lots SET (${Object.keys(row).join()}) = (${selectFrom(row)}) WHERE id = $2`, [row, lot.id])
    .catch(onDuplicate(numberTaken(lot)));
}

/** Adds the lot that follows `previous` on its route, and answers its id. */
export async function insertNextLot(
  previous: LockedLot,
  next: LotDetails,
  opened: { authorId: string; at: Date },
): Promise<string> {
  const row = {
    ...detailColumns(next),
    id: timeOrderedId(),
    revision_id: previous.revisionId,
    previous_id: previous.id,
    route_id: previous.routeId,
    rules: RULES_EDITION,
    author_id: opened.authorId,
    created_at: opened.at,
  };
  await previous.client
    .query(`INSERT INTO lots (${Object.keys(row).join()}) ${selectFrom(row)}`, [row])
    .catch(onDuplicate(numberTaken(next)));
  return row.id;
}
