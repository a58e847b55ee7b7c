import { LIMITS, type PieceState, type RejectionReport, type Share } from '@gearcheck/contracts';
import type { PieceCriteria } from '../pieces/piece-filters.service';
import type { Queryable } from '../platform/database/database.service';

export interface RejectionCounts extends Record<keyof RejectionReport['breakdowns'], Share[]> {
  /** By the step's place in the trend, from 1. */
  steps: { step: number; inspected: number; rejected: number }[];
  states: { state: PieceState; pieces: number; later: number; reworked: number }[];
  cleared: number;
  /** `failure` is "<key>:<direction>". Each revision has its own rows, since a key may mean another thing in it. */
  failures: { failure: string; rejected: number; revisionId: string }[];
}

const SUMS = 'sum(inspected)::int AS inspected, sum(rejected)::int AS rejected';
const worst = (tie: string): string =>
  `ORDER BY rejected DESC, inspected DESC, ${tie} LIMIT ${LIMITS.breakdownRows}`;

/** The name that the report's revisions give an operation. The key stands when they give none, or disagree. */
const OPERATION_NAME = `coalesce((
  SELECT min(o ->> 'name') FROM revisions r, json_array_elements(r.operations) o
  WHERE r.id IN (SELECT revision_id FROM by_lot WHERE operation = g.value) AND o ->> 'key' = g.value
  HAVING count(DISTINCT o ->> 'name') = 1), g.value)`;

const rows = (query: string): string => `(SELECT coalesce(json_agg(r), '[]') FROM (${query}) r)`;

/** The worst groups of `source` by one column. Only those rows are given their labels. */
function shares(source: string, column: string, label?: string): string {
  const groups = `SELECT ${column} AS value, ${SUMS} FROM ${source} GROUP BY 1`;
  if (!label) return rows(`SELECT *, value AS label FROM (${groups}) g ${worst('name_order(value)')}`);
  // OFFSET keeps the label from being looked up again for the order.
  const labelled = `SELECT *, ${label} AS label FROM (${groups} ${worst('value')}) g OFFSET 0`;
  return rows(`SELECT * FROM (${labelled}) g ${worst('name_order(label), value')}`);
}

/** Operations under different keys may have one name, which then gets its key. */
const toldApart = (operations: Share[]): Share[] =>
  operations.map((share) => {
    const hasNamesake = operations.some((other) => other !== share && other.label === share.label);
    return hasNamesake && share.label !== share.value
      ? { ...share, label: `${share.value} — ${share.label}` }
      : share;
  });

/**
 * Everything that the report counts, in one statement. The period's pieces are read once, from an index alone,
 * step by step, into a few cells for each lot; only the rejected ones are read whole. The joins are full ones,
 * which cannot be planned as nested loops however few rows the planner expects.
 */
export async function countRejections(
  client: Queryable,
  criteria: PieceCriteria,
  stepStarts: Date[],
): Promise<RejectionCounts> {
  const {
    rows: [counts],
  } = await client.query<RejectionCounts>(
    `WITH cells AS MATERIALIZED (
       SELECT step, c.* FROM unnest($2::timestamptz[], ($2)[2:] || 'infinity'::timestamptz)
           WITH ORDINALITY s (since, until, step),
         LATERAL (SELECT lot_id, first_inspector_id, count(*)::int AS inspected,
             count(*) FILTER (WHERE first_verdict = 'fail')::int AS rejected
           FROM pieces_matching($1) WHERE first_at >= since AND first_at < until GROUP BY 1, 2) c
     ), by_lot AS MATERIALIZED (
       SELECT * FROM (SELECT lot_id, ${SUMS} FROM cells GROUP BY 1) c FULL JOIN (
         SELECT id AS lot_id, revision_id, machine, operator, operation, supplier FROM lots
         WHERE id = ANY (ARRAY(SELECT lot_id FROM cells))) l USING (lot_id)
     ), by_part AS (
       SELECT (SELECT part_id FROM revisions WHERE id = revision_id) AS part_id, ${SUMS} FROM by_lot GROUP BY revision_id
     ), failed AS MATERIALIZED (
       SELECT lot_id, state, reworked, cause_id, first_verdict, first_failures, 1 AS inspected, 1 AS rejected
       FROM pieces_matching($1) WHERE evidence = 'fail' OR state <> 'good'
     )
     SELECT ${rows(`SELECT step, ${SUMS} FROM cells GROUP BY 1`)} AS steps,
       ${shares('by_part', 'part_id', `(SELECT number || ' ' || name FROM parts WHERE id = value)`)} AS part,
       ${shares('by_lot', 'lot_id', '(SELECT number FROM lots WHERE id = value)')} AS lot,
       ${shares('by_lot', 'machine')} AS machine,
       ${shares('by_lot', 'operator')} AS operator,
       ${shares('by_lot', 'operation', OPERATION_NAME)} AS operation,
       ${shares('by_lot', 'supplier')} AS supplier,
       ${shares('cells', 'first_inspector_id', '(SELECT name FROM users WHERE id = value)')} AS inspector,
       ${shares('failed WHERE cause_id IS NOT NULL', 'cause_id', '(SELECT name FROM causes WHERE id = value)')} AS cause,
       ${rows(`SELECT state, count(*) AS pieces, count(*) FILTER (WHERE first_verdict = 'pass') AS later,
           count(*) FILTER (WHERE reworked) AS reworked FROM failed GROUP BY 1`)} AS states,
       (SELECT count(*)::int FROM pieces_matching($1) WHERE cleared_by <> '{}') AS cleared,
       ${rows(`SELECT failure, revision_id AS "revisionId", count(*) AS rejected
           FROM failed FULL JOIN by_lot USING (lot_id), unnest(first_failures) failure GROUP BY 1, 2`)} AS failures`,
    [criteria, stepStarts],
  );
  if (!counts) throw new Error('The report has no row');
  return { ...counts, operation: toldApart(counts.operation) };
}

/**
 * What a manager decided on without a complete inspection: the rest of a lot, dated by its last failure, and pieces
 * written off unfinished. No inspector has a share in these.
 */
export async function countUninspected(
  client: Queryable,
  { start, end, lotId, lots = {}, inspectorId }: PieceCriteria,
): Promise<RejectionReport['uninspected']> {
  if (inspectorId) return [];
  const { rows } = await client.query<RejectionReport['uninspected'][number]>(
    `WITH decided AS (
       SELECT id AS lot_id, decision AS kind, CASE WHEN sample_every IS NULL THEN quantity - piece_count ELSE (
           SELECT d.extent FROM nonconformances n JOIN decisions d ON d.nonconformance_id = n.id
           WHERE n.lot_id = lots.id AND n.piece_id IS NULL AND n.status = 'decided' ORDER BY d.sequence DESC LIMIT 1)
         END AS quantity FROM lots
       WHERE decision <> 'rework' AND quantity > piece_count AND id IN (
         SELECT lot_id FROM nonconformances
         WHERE piece_id IS NULL AND status = 'decided' AND opened_at >= $1 AND opened_at < $2)
       UNION ALL SELECT lot_id, state, 1 FROM pieces
       WHERE first_at IS NULL AND state <> 'good' AND state IN ('scrap', 'return') AND latest_at >= $1 AND latest_at < $2
     )
     SELECT json_build_object('id', l.id, 'number', l.number) AS lot, d.kind, sum(d.quantity)::int AS quantity
     FROM decided d JOIN lots_matching($3) l ON l.id = d.lot_id
     WHERE d.quantity > 0 AND ($4::uuid IS NULL OR l.id = $4)
     GROUP BY l.id, l.number, d.kind ORDER BY quantity DESC, name_order(l.number), l.id, d.kind COLLATE "C"`,
    [start, end, lots, lotId],
  );
  return rows;
}
