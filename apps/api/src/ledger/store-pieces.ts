import { isVoid } from '@gearcheck/standing';
import type { LockedLot } from './locked-lot';
import { CACHED_COLUMNS, pieceRow } from './piece-row';
import { pieceSubject, storeQueues } from './store-queues';
import type { StoredPiece, StoredRecord } from './stored';

const CACHED = CACHED_COLUMNS.join();
export const INSERT_PIECES = `INSERT INTO pieces (id, lot_id, serial, serial_key, ordinal, ${CACHED})`;
export const PIECE_ROWS = 'json_populate_recordset(NULL::pieces, $2) p';

/** Inserts the records $3 and their readings $4, where `isKept` holds of the record's id. */
export const insertRecords = (isKept: (id: string) => string): string => `
  inspection AS (
    INSERT INTO inspections (id, piece_id, sequence, attempt, kind, supersedes_id, reason, note, verdict, failures,
      demanded, adjustments, author_id, measured_at, recorded_at, request_hash, import_id)
    SELECT i.* FROM json_to_recordset($3) AS i (id uuid, "pieceId" uuid, sequence int, attempt int, kind text,
      "supersedesId" uuid, reason text, note text, verdict text, failures text[], demanded text[], adjustments jsonb,
      "authorId" uuid, "measuredAt" timestamptz, "recordedAt" timestamptz, "requestHash" text, "importId" uuid)
    WHERE ${isKept('i.id')}
  ), reading AS (
    INSERT INTO readings (inspection_id, key, position, value, lower, upper, verdict, author_id, measured_at, gauge_id,
      series)
    SELECT r.* FROM json_to_recordset($4) AS r ("inspectionId" uuid, key text, position smallint, value numeric,
      lower numeric, upper numeric, verdict text, "authorId" uuid, "measuredAt" timestamptz, "gaugeId" uuid, series jsonb)
    WHERE ${isKept('r."inspectionId"')}
  )`;

// One statement for one record or a thousand: its parts see one snapshot, and foreign keys are checked at its end.
const WRITE = `
  WITH lot AS (
    UPDATE lots SET piece_count = $5, last_ordinal = $6, next_number = $7 WHERE id = $1 RETURNING id
  ), ${insertRecords(() => 'EXISTS (SELECT FROM lot)')}
  ${INSERT_PIECES} SELECT id, $1, serial, serial_key, ordinal, ${CACHED} FROM ${PIECE_ROWS}
  ON CONFLICT (id) DO UPDATE SET (${CACHED}) = (${CACHED_COLUMNS.map((name) => `excluded.${name}`).join()})`;

const readingRows = ({ id, readings }: StoredRecord): object[] =>
  readings.map((reading) => ({
    inspectionId: id,
    ...reading,
    value: reading.value === reading.verdict ? null : reading.value,
  }));

export const asJsonRows = (pieces: object[], records: StoredRecord[]): string[] =>
  [pieces, records.map(({ readings, ...record }) => record), records.flatMap(readingRows)].map((rows) =>
    JSON.stringify(rows),
  );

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
