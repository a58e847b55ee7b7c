import type { LotMatter, LotRules } from '@gearcheck/standing';
import type { LotRevision } from '../parts/released-revisions.service';
import type { Queryable } from '../platform/database/database.service';
import { notFound } from '../platform/http/problem';

/** Raise it when `libs/standing` would place stored pieces differently. Open lots are then placed again. */
export const RULES_EDITION = 1;

export interface LotRow extends LotRules, LotMatter {
  id: string;
  revisionId: string;
  numberKey: string;
  previousId: string | null;
  /** Its own id, unless it was passed on. */
  routeId: string;
  order: string;
  operation: string;
  machine: string;
  operator: string;
  supplier: string;
  aql: string | null;
  sampleCount: number | null;
  tightened: boolean;
  authorId: string;
  /** Without the void ones. */
  pieceCount: number;
  lastOrdinal: number;
  nextNumber: number;
  rules: number;
}

/** A lot whose row the transaction of `client` holds. Whatever changes the row keeps these fields current. */
export interface LockedLot extends LotRow {
  client: Queryable;
  revision: LotRevision;
}

const SELECT_LOT = `
  SELECT id, number, revision_id AS "revisionId", quantity, work_order AS order, operation, machine, operator,
    supplier, sampling, aql, sample_count AS "sampleCount", sample_size AS "sampleSize",
    accept_number AS "acceptNumber", sample_every AS every, tightened,
    decision, waiting, barred, voided, closed_at IS NOT NULL AS closed,
    author_id AS "authorId", piece_count AS "pieceCount", last_ordinal AS "lastOrdinal",
    next_number AS "nextNumber", rules, number_key AS "numberKey", previous_id AS "previousId",
    coalesce(route_id, id) AS "routeId"
  FROM lots WHERE id = $1`;

export async function readLotRow(client: Queryable, id: string): Promise<LotRow> {
  const { rows } = await client.query<LotRow>({ name: 'read-lot', text: SELECT_LOT, values: [id] });
  return rows[0] ?? notFound('lot');
}

/** The one lock on a lot, which only `Ledger` takes. */
export async function lockLotRow(client: Queryable, id: string): Promise<LotRow> {
  const text = `${SELECT_LOT} FOR NO KEY UPDATE`;
  const { rows } = await client.query<LotRow>({ name: 'lock-lot', text, values: [id] });
  return rows[0] ?? notFound('lot');
}
