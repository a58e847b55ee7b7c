import { isVoid, matchKey, otherLayout, stagesBefore } from '@gearcheck/standing';
import type { FrozenRevision } from '../parts/released-revisions.service';
import type { Queryable } from '../platform/database/database.service';
import type { LockedLot } from './locked-lot';
import { CACHED_COLUMNS, pieceRow } from './piece-row';
import { suspects } from './sightings';
import { pieceSubject, storeQueues } from './store-queues';
import type { StoredPiece, StoredRecord } from './stored';

const CACHED = CACHED_COLUMNS.join();
const INSERT_PIECES = `INSERT INTO pieces (id, lot_id, serial, serial_key, ordinal, ${CACHED})`;
const PIECE_ROWS = 'json_populate_recordset(NULL::pieces, $2) p';

const RECORDS = `
  inspection AS (
    INSERT INTO inspections (id, piece_id, sequence, attempt, kind, supersedes_id, reason, note, verdict, failures,
      demanded, adjustments, author_id, measured_at, recorded_at, request_hash, import_id)
    SELECT i.* FROM lot, json_to_recordset($3) AS i (id uuid, "pieceId" uuid, sequence int, attempt int, kind text,
      "supersedesId" uuid, reason text, note text, verdict text, failures text[], demanded text[], adjustments jsonb,
      "authorId" uuid, "measuredAt" timestamptz, "recordedAt" timestamptz, "requestHash" text, "importId" uuid)
  ), reading AS (
    INSERT INTO readings (inspection_id, key, position, value, lower, upper, verdict, author_id, measured_at, gauge_id,
      series)
    SELECT r.* FROM lot, json_to_recordset($4) AS r ("inspectionId" uuid, key text, position smallint, value numeric,
      lower numeric, upper numeric, verdict text, "authorId" uuid, "measuredAt" timestamptz, "gaugeId" uuid, series jsonb)
  )`;

// One statement for one record or a thousand: its parts see one snapshot, and foreign keys are checked at its end.
const WRITE = `
  WITH lot AS (
    UPDATE lots SET piece_count = $5, last_ordinal = $6, next_number = $7 WHERE id = $1 RETURNING id
  ), ${RECORDS}
  ${INSERT_PIECES} SELECT id, $1, serial, serial_key, ordinal, ${CACHED} FROM ${PIECE_ROWS}
  ON CONFLICT (id) DO UPDATE SET (${CACHED}) = (${CACHED_COLUMNS.map((name) => `excluded.${name}`).join()})`;

// The UPDATE takes the lot's lock, so the count and the number cannot race. Its conditions refuse nothing: they
// only send the save the long way, where the library is asked.
const append = (further: string): string => `
  WITH lot AS (
    UPDATE lots SET piece_count = piece_count + 1, last_ordinal = last_ordinal + 1,
      next_number = next_number + ($5::text IS NULL OR $5 = next_number::text)::int
    WHERE id = $1 AND operation = $7 AND closed_at IS NULL AND NOT barred AND piece_count < quantity
      AND sample_every IS NULL AND NOT EXISTS (
      SELECT FROM unnest($6::text[]) wanted,
        LATERAL (SELECT FROM pieces WHERE lot_id = $1 AND serial_key = wanted LIMIT 1) held)${further}
    RETURNING last_ordinal, (next_number - 1)::text AS number
  ), ${RECORDS}
  ${INSERT_PIECES}
  SELECT id, $1, coalesce($5, number), coalesce($6[1], number), last_ordinal, ${CACHED} FROM lot, ${PIECE_ROWS}
  RETURNING serial`;
const APPEND = append('');
const APPEND_ON_ROUTE = append(
  ` AND NOT EXISTS (SELECT FROM ${suspects('$8')} AND p.serial_key = coalesce($6[1], lots.next_number::text))`,
);

const readingRows = ({ id, readings }: StoredRecord): object[] =>
  readings.map((reading) => ({
    ...reading,
    inspectionId: id,
    value: reading.value === reading.verdict ? null : reading.value,
  }));

const asJsonRows = (pieces: object[], records: StoredRecord[]): string[] =>
  [pieces, records.map(({ readings, ...record }) => record), records.flatMap(readingRows)].map((rows) =>
    JSON.stringify(rows),
  );

/** The keys under which a lot may hold what was typed: its own first, then that of the other keyboard layout. */
export function serialKeys(typed: string): string[] {
  const meant = otherLayout(typed);
  return meant === undefined ? [matchKey(typed)] : [matchKey(typed), matchKey(meant)];
}

function freePlaces(lot: LockedLot, pieces: StoredPiece[]): void {
  const freed = pieces.filter((piece) => piece.state !== 'void' && isVoid(piece));
  lot.pieceCount -= freed.length;
  const serials = new Set(freed.map(({ serial }) => serial));
  // Earlier numbers may already be on other pieces' labels, so only the last ones are given out again.
  while (lot.nextNumber > 1 && serials.has(String(lot.nextNumber - 1))) lot.nextNumber -= 1;
}

/**
 * Stores `added`, which these histories already hold, and caches where the pieces now stand: in their rows, in the
 * lot's counters and in the manager's queue.
 */
export async function storePieces(
  lot: LockedLot,
  pieces: StoredPiece[],
  added: StoredRecord[] = [],
): Promise<void> {
  const rows = pieces.map((piece) => pieceRow(lot.revision.characteristics, piece));
  freePlaces(lot, pieces);
  await lot.client.query({
    name: 'write-pieces',
    text: WRITE,
    values: [lot.id, ...asJsonRows(rows, added), lot.pieceCount, lot.lastOrdinal, lot.nextNumber],
  });
  pieces.forEach((piece, index) => (piece.state = rows[index]?.state ?? null));
  await storeQueues(
    lot,
    pieces.map((piece) => ({ pieceId: piece.id, subject: pieceSubject(piece) })),
  );
}

/**
 * Adds a piece with no failure in one statement, under the lot's next number unless `serial` is given, and answers
 * with its serial number. In any doubt it stores nothing, and gives no answer or throws a duplicate error.
 */
export async function appendPiece(
  client: Queryable,
  { characteristics, operations }: FrozenRevision,
  piece: StoredPiece,
  serial?: string,
): Promise<string | undefined> {
  const rows = asJsonRows([pieceRow(characteristics, piece)], piece.records);
  const keys = serial === undefined ? [] : serialKeys(serial);
  const values = [piece.lotId, ...rows, serial, keys, piece.operation];
  const earlier = stagesBefore(operations, piece.operation);
  const { rows: stored } = await client.query<{ serial: string }>(
    earlier.length === 0
      ? { name: 'append-piece', text: APPEND, values }
      : { name: 'append-piece-on-route', text: APPEND_ON_ROUTE, values: [...values, earlier] },
  );
  return stored[0]?.serial;
}
