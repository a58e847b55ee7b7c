import type { Queryable } from '../platform/database/database.service';
import { iso } from '../platform/database/sql';
import { notFound } from '../platform/http/problem';
import { queueColumns } from './load-queue';
import type { PlacedRecord, StoredPiece } from './stored';

const BATCH_PIECES = 500;

// Numerics leave as text, which keeps the decimals that were typed.
const RECORD = `json_build_object(
  'id', i.id, 'pieceId', i.piece_id, 'sequence', i.sequence, 'attempt', i.attempt, 'kind', i.kind,
  'supersedesId', i.supersedes_id, 'reason', i.reason, 'note', i.note, 'verdict', i.verdict, 'failures', i.failures,
  'demanded', i.demanded, 'adjustments', i.adjustments, 'authorId', i.author_id, 'importId', i.import_id,
  'measuredAt', ${iso('i.measured_at')}, 'recordedAt', ${iso('i.recorded_at')}, 'requestHash', i.request_hash,
  'readings', ARRAY(
    SELECT json_build_object(
      'key', r.key, 'position', r.position, 'value', coalesce(r.value::text, r.verdict), 'lower', r.lower::text,
      'upper', r.upper::text, 'verdict', r.verdict, 'authorId', r.author_id, 'measuredAt', ${iso('r.measured_at')},
      'gaugeId', r.gauge_id, 'series', r.series)
    FROM readings r WHERE r.inspection_id = i.id ORDER BY r.key COLLATE "C", r.position))`;

const PLACE = 'p.serial, p.lot_id AS "lotId", l.revision_id AS "revisionId", l.operation';

const HISTORY = `p.id, ${PLACE}, p.ordinal, p.state, ${queueColumns('n.piece_id = p.id')},
  ARRAY(SELECT ${RECORD} FROM inspections i WHERE i.piece_id = p.id ORDER BY i.sequence) AS records,
  ARRAY(SELECT i.id FROM inspections i, LATERAL (SELECT FROM voided_records WHERE inspection_id = i.id LIMIT 1) v
    WHERE i.piece_id = p.id) AS "voidedRecordIds",
  l.voided OR (SELECT count(*) > 0 FROM amendments WHERE piece_id = p.id AND kind = 'piece.voided') AS voided`;

export async function loadRecords(client: Queryable, ids: string[]): Promise<PlacedRecord[]> {
  if (ids.length === 0) return [];
  const { rows } = await client.query<PlacedRecord>(
    `SELECT ${PLACE}, ${RECORD} AS record
     FROM inspections i JOIN pieces p ON p.id = i.piece_id JOIN lots l ON l.id = p.lot_id
     WHERE i.id = ANY ($1::uuid[]) ORDER BY p.ordinal, i.sequence`,
    [ids],
  );
  return rows;
}

/** Whole histories, in the order of arrival. */
export async function loadPieces(client: Queryable, ids: string[]): Promise<StoredPiece[]> {
  if (ids.length === 0) return [];
  // LATERAL with a LIMIT forces one index probe for each, whatever the planner believed when it kept its plan.
  const { rows } = await client.query<StoredPiece>({
    name: 'load-pieces',
    text: `SELECT ${HISTORY} FROM unnest($1::uuid[]) wanted,
      LATERAL (SELECT * FROM pieces WHERE id = wanted LIMIT 1) p,
      LATERAL (SELECT revision_id, operation, voided FROM lots WHERE id = p.lot_id LIMIT 1) l ORDER BY p.ordinal`,
    values: [[...new Set(ids)]],
  });
  return rows;
}

export async function loadPiece(client: Queryable, id: string): Promise<StoredPiece> {
  const [piece] = await loadPieces(client, [id]);
  return piece ?? notFound('piece');
}

/** The pieces of a lot that hold one of these serial keys, and the owners of these records, void or not. */
export async function findPieces(
  client: Queryable,
  lotId: string,
  serialKeys: string[],
  recordIds: string[] = [],
): Promise<StoredPiece[]> {
  const { rows } = await client.query<{ id: string }>({
    name: 'find-pieces',
    text: `SELECT p.id FROM unnest($2::text[]) wanted,
        LATERAL (SELECT id FROM pieces WHERE lot_id = $1 AND serial_key = wanted AND state <> 'void' OFFSET 0) p
      UNION SELECT p.id FROM unnest($3::uuid[]) wanted,
        LATERAL (SELECT id, lot_id FROM pieces WHERE id = (SELECT piece_id FROM inspections WHERE id = wanted) LIMIT 1) p
      WHERE p.lot_id = $1`,
    values: [lotId, serialKeys, recordIds],
  });
  return loadPieces(
    client,
    rows.map(({ id }) => id),
  );
}

/** A few at a time, since a lot's histories may not fit in memory. */
export async function* inBatches(client: Queryable, ids: string[]): AsyncGenerator<StoredPiece[]> {
  for (let start = 0; start < ids.length; start += BATCH_PIECES)
    yield await loadPieces(client, ids.slice(start, start + BATCH_PIECES));
}

export async function pieceIdsOf(client: Queryable, lotId: string): Promise<string[]> {
  const { rows } = await client.query<{ id: string }>(
    'SELECT id FROM pieces WHERE lot_id = $1 ORDER BY ordinal',
    [lotId],
  );
  return rows.map(({ id }) => id);
}

/** A piece never changes its lot, so this may be asked before the lot is locked. */
export async function lotOfPiece(client: Queryable, id: string): Promise<string> {
  const { rows } = await client.query<{ id: string }>('SELECT lot_id AS id FROM pieces WHERE id = $1', [id]);
  return rows[0]?.id ?? notFound('piece');
}
