import { createHash } from 'node:crypto';
import { PlantClock } from '@gearcheck/files';
import {
  type InspectionPlan,
  liveRecords,
  matchKey,
  outlookOf,
  type PieceHistory,
  type PieceRecord,
  readingsOf,
} from '@gearcheck/standing';
import { message } from '@gearcheck/tolerance';
import { v5 as nameBasedId } from 'uuid';
import type { Queryable } from '../platform/database/database.service';
import { readTimeZone } from '../settings/settings.service';
import type { Faults } from './faults';
import type { ReadingRow, RowRequest } from './reading-rows';

type IdentifiedRow = ReadingRow & { id: string };

export interface Unstored {
  rows: IdentifiedRow[];
  /** The file is an old one, sent again or grown. */
  isResent: boolean;
}

/** The record that has a row's id. */
interface Stored {
  id: string;
  voided: boolean;
  /** Of its piece, while that awaits inspection after a rework. */
  reworkedKey: string | null;
  wasAlone: boolean;
}

// A spreadsheet that saves a file again drops the zeros at the end of a number, and the seconds of a time.
const bare = (values: string[]): string =>
  values
    .filter(Boolean)
    .map((value) => (value.includes('.') ? value.replace(/\.?0*$/, '') : value))
    .join();
const minuteOf = (instant: string): string => instant.slice(0, 16);

/** What a row says, however the file spells it. */
const contentOf = ({ piece, measuredAt, readings, setups = {} }: RowRequest): string =>
  JSON.stringify([
    piece,
    measuredAt && minuteOf(measuredAt),
    Object.entries(readings).map(([key, values]) => [key, bare(values)]),
    Object.entries(setups).map(([key, setup]) => [key, bare(Object.values(setup))]),
  ]);

/**
 * Gives each row an id that follows from its content, so that the same row is the same record in any later file.
 * Equal readings are common, so a row with neither a piece nor a time is known only as a part of its whole file.
 */
function withRecordIds(lotId: string, rows: ReadingRow[]): IdentifiedRow[] {
  const contents = rows.map(({ request }) => contentOf(request));
  const wholeFile = createHash('sha256').update(contents.join()).digest('hex');
  const seen = new Map<string, number>();
  return rows.map(({ row, request }, index) => {
    const isAnonymous = request.piece === undefined && request.measuredAt === undefined;
    const content = `${isAnonymous ? wholeFile : ''}${contents[index]}`;
    const occurrence = (seen.get(content) ?? 0) + 1;
    seen.set(content, occurrence);
    return {
      row,
      request,
      id: nameBasedId(Buffer.from(`${lotId} ${occurrence} ${content}`), nameBasedId.URL),
    };
  });
}

async function storedById(client: Queryable, rows: IdentifiedRow[]): Promise<Map<string, Stored>> {
  const stored = await client.query<Stored>(
    `SELECT i.id, v.import_id IS NOT NULL AS voided, m.records = 1 AS "wasAlone",
       CASE WHEN p.state = 'rework' THEN p.serial_key END AS "reworkedKey"
     FROM inspections i JOIN pieces p ON p.id = i.piece_id LEFT JOIN imports m ON m.id = i.import_id
       LEFT JOIN voided_records v ON v.inspection_id = i.id
     WHERE i.id = ANY ($1::uuid[])`,
    [rows.map(({ id }) => id)],
  );
  return new Map(stored.rows.map((record) => [record.id, record]));
}

/** Moves each row on to its next id while a record that `isOther` holds the one it has. Answers the rows that stay held. */
async function holders(
  client: Queryable,
  rows: IdentifiedRow[],
  isOther: (stored: Stored) => boolean,
): Promise<Map<IdentifiedRow, Stored>> {
  const held = new Map<IdentifiedRow, Stored>();
  for (let unsure = rows; unsure.length > 0;) {
    const byId = await storedById(client, unsure);
    unsure = unsure.filter((row) => {
      const stored = byId.get(row.id);
      if (!stored) return false;
      if (isOther(stored)) row.id = nameBasedId(row.id, nameBasedId.URL);
      else held.set(row, stored);
      return isOther(stored);
    });
  }
  return held;
}

/** A check that passed reads the same each time, so without a time nothing tells the new one from the old. */
const isUndatedPass = ({ measuredAt, readings }: RowRequest): boolean =>
  measuredAt === undefined &&
  Object.values(readings).every((values) => values.every((value) => value === 'pass' || value === ''));

/** Whether a row that reads as it did before its piece's rework is a new check. An old file must not vouch for one. */
function isNewCheck({ row, request }: ReadingRow, isResent: boolean, faults: Faults): boolean {
  if (!isResent && isUndatedPass(request)) return true;
  faults.notice(message('import.beforeRework'), row);
  return false;
}

/**
 * Rows that have only a day to go by, and alone among their neighbours match a stored one. A file that was sent again or
 * has grown matches in a run, so these may be other pieces with equal readings.
 */
async function coincidences(
  client: Queryable,
  rows: IdentifiedRow[],
  held: Map<IdentifiedRow, Stored>,
): Promise<IdentifiedRow[]> {
  const lone = rows.filter((row, at) => {
    if (!held.has(row) || row.request.piece !== undefined || (at === 0 && held.get(row)?.wasAlone))
      return false;
    return ![rows[at - 1], rows[at + 1]].some((neighbour) => neighbour && held.has(neighbour));
  });
  if (lone.length === 0) return [];
  const clock = new PlantClock(await readTimeZone(client));
  return lone.filter(
    ({ request }) => request.measuredAt && clock.write(new Date(request.measuredAt)).endsWith('00:00:00'),
  );
}

/** The rows that the lot does not hold yet, each with its record's id. A row whose import was voided gets another. */
export async function unstoredRows(
  client: Queryable,
  lotId: string,
  rows: ReadingRow[],
  faults: Faults,
): Promise<Unstored> {
  const identified = withRecordIds(lotId, rows);
  const held = await holders(client, identified, ({ voided }) => voided);

  const others = await coincidences(client, identified, held);
  for (const { row } of others) faults.ask(message('import.equalRow'), row);

  const reworked = [...held].flatMap(([row, { reworkedKey }]) =>
    reworkedKey === matchKey(row.request.piece ?? '') && row.request.measuredAt === undefined ? [row] : [],
  );
  // Any other stored row shows that this is the old file.
  const isResent = held.size > reworked.filter(({ request }) => isUndatedPass(request)).length;
  for (const row of reworked) if (isNewCheck(row, isResent, faults)) others.push(row);

  await holders(client, others, () => true);
  for (const row of others) held.delete(row);
  return { rows: identified.filter((row) => !held.has(row)), isResent };
}

const covers = (record: PieceRecord, { measuredAt, readings }: RowRequest): boolean =>
  (measuredAt === undefined || minuteOf(measuredAt) === minuteOf(record.measuredAt)) &&
  Object.entries(readings).every(
    ([key, values]) => bare(values) === bare(readingsOf(record, key).map(({ value }) => value)),
  );

/** Whether a record from outside this file, typed or imported, already says all that a row says. */
export function isRepeat(
  plan: InspectionPlan,
  piece: PieceHistory,
  { row, request }: ReadingRow,
  { ownIds, isResent, faults }: { ownIds: Set<string>; isResent: boolean; faults: Faults },
): boolean {
  if (!liveRecords(piece).some((record) => !ownIds.has(record.id) && covers(record, request))) return false;
  if (request.measuredAt !== undefined || !outlookOf(plan, piece).reinspecting) return true;
  return !isNewCheck({ row, request }, isResent, faults);
}
