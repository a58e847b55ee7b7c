import { keysOfEitherLayout, stagesBefore } from '@gearcheck/standing';
import type { FrozenRevision } from '../parts/released-revisions.service';
import type { Queryable } from '../platform/database/database.service';
import { isLockedOut, isUnavailable } from '../platform/database/failures';
import { CACHED_COLUMNS, pieceRow } from './piece-row';
import { suspects } from './sightings';
import { asJsonRows, INSERT_PIECES, insertRecords, PIECE_ROWS } from './store-pieces';
import type { StoredPiece } from './stored';

/** A piece with one record and no failure. It gets its lot's next number unless `serial` is given. */
export interface Newcomer {
  revision: FrozenRevision;
  piece: StoredPiece;
  serial?: string;
}

/** What one statement adds to one lot: a named piece, or any number of pieces to be numbered. */
interface Run {
  lotId: string;
  operation: string;
  earlier: string[];
  serial?: string;
  keys: string[];
  pieceIds: string[];
}

// The lot's lock keeps the count and the numbers from racing. The conditions refuse nothing: they only send a lot's
// pieces the long way, where the library is asked. So does a lock that is taken, for which other lots must not wait.
const append = (furtherCondition: string): string => `
  WITH free AS (
    SELECT run.*, locked.*, cardinality("pieceIds") AS added
    FROM json_to_recordset($1)
      AS run ("lotId" uuid, operation text, earlier text[], serial text, keys text[], "pieceIds" uuid[]),
    LATERAL (
      SELECT last_ordinal AS ordinal_before, next_number - 1 AS number_before FROM lots
      WHERE id = "lotId" AND operation = run.operation AND closed_at IS NULL AND NOT barred
        AND piece_count + cardinality("pieceIds") <= quantity AND sample_every IS NULL AND NOT EXISTS (
        SELECT FROM unnest(keys) wanted,
          LATERAL (SELECT FROM pieces WHERE lot_id = "lotId" AND serial_key = wanted LIMIT 1) held)${furtherCondition}
      FOR NO KEY UPDATE SKIP LOCKED) locked
  ), counted AS (
    UPDATE lots SET piece_count = piece_count + added, last_ordinal = last_ordinal + added,
      next_number = next_number + CASE WHEN serial IS NULL OR serial = next_number::text THEN added ELSE 0 END
    FROM free WHERE id = "lotId" AND id = ANY (ARRAY(SELECT "lotId" FROM free))
  ), piece AS (
    ${INSERT_PIECES}
    SELECT id, "lotId", coalesce(free.serial, (number_before + place)::text),
      coalesce(keys[1], (number_before + place)::text), ordinal_before + place, ${CACHED_COLUMNS.join()}
    FROM free, unnest("pieceIds") WITH ORDINALITY AS placed (piece_id, place), ${PIECE_ROWS} WHERE id = piece_id
    RETURNING id, serial, latest_inspection_id
  ), ${insertRecords((id) => `${id} = ANY (ARRAY(SELECT latest_inspection_id FROM piece))`)}
  SELECT id, serial FROM piece`;

const APPEND = { name: 'append-pieces', text: append('') };
const APPEND_ON_ROUTE = {
  name: 'append-pieces-on-route',
  text: append(` AND NOT EXISTS (
    SELECT FROM generate_series(lots.next_number, lots.next_number + cardinality("pieceIds") - 1) offered,
      LATERAL (SELECT FROM ${suspects('run."lotId"', 'run.earlier')}
        AND p.serial_key = coalesce(keys[1], offered::text) LIMIT 1) suspect)`),
};

const lotKey = ({ piece }: Newcomer): string => piece.lotId.toLowerCase();

/** A name may clash with another name or number, which a statement cannot see among its own rows. */
export const canAppendTogether = (one: Newcomer, other: Newcomer): boolean =>
  lotKey(one) !== lotKey(other) ||
  (one.serial === undefined && other.serial === undefined && one.piece.operation === other.piece.operation);

function runsOf(newcomers: Newcomer[]): Run[] {
  const runs = new Map<string, Run>();
  for (const newcomer of newcomers) {
    const { revision, piece, serial } = newcomer;
    const run = runs.get(lotKey(newcomer)) ?? {
      lotId: piece.lotId,
      operation: piece.operation,
      earlier: stagesBefore(revision.operations, piece.operation),
      serial,
      keys: serial === undefined ? [] : keysOfEitherLayout(serial),
      pieceIds: [],
    };
    run.pieceIds.push(piece.id);
    runs.set(lotKey(newcomer), run);
  }
  return [...runs.values()];
}

/** Adds pieces in one statement and one commit. Answers the serial number of each, and none for one left unstored. */
export async function appendPieces(pool: Queryable, newcomers: Newcomer[]): Promise<(string | undefined)[]> {
  const runs = runsOf(newcomers);
  const rows = asJsonRows(
    newcomers.map(({ revision, piece }) => pieceRow(revision.characteristics, piece)),
    newcomers.flatMap(({ piece }) => piece.records),
  );
  const statement = runs.some(({ earlier }) => earlier.length > 0) ? APPEND_ON_ROUTE : APPEND;
  try {
    const stored = await pool.query<{ id: string; serial: string }>({
      ...statement,
      values: [JSON.stringify(runs), ...rows],
    });
    return newcomers.map(({ piece }) => stored.rows.find(({ id }) => id === piece.id)?.serial);
  } catch (error) {
    if (isUnavailable(error) && !isLockedOut(error)) throw error;
    // One save's fault, such as a repeated id, must not be another's answer. The long way finds whose it is.
    return [];
  }
}
