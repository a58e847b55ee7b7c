import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { ImportOutcome, ReadingsImport } from '@gearcheck/contracts';
import {
  assertOpen,
  entryOf,
  inMeasuringOrder,
  type InspectionPlan,
  leavesNothing,
  Refusal,
} from '@gearcheck/standing';
import { InputError, message } from '@gearcheck/tolerance';
import { composeRecord } from '../inspections/compose-record';
import { LotRoster } from '../inspections/lot-roster';
import type { Submission } from '../inspections/submission';
import type { LockedLot } from '../ledger/locked-lot';
import type { StoredPiece, StoredRecord } from '../ledger/stored';
import { isRepeat, unstoredRows } from './duplicates';
import type { Faults } from './faults';
import { type Monitor, report } from './progress';
import type { ReadingRow } from './reading-rows';
import { doubtOnePiece, FarReadings, paddedSerials } from './record-doubts';
import { PIECE, TIME } from '../sheets/reading-targets';
import { columnsFor, type Table } from './table';

const PREVIEW_ROWS = 20;
/** More than this means that the column holds something else, such as the part's name. */
const MAX_ROWS_OF_A_PIECE = 100;
const ROWS_BETWEEN_PAUSES = 200;
const COUNTERS = { pass: 'passed', fail: 'failed', incomplete: 'incomplete' } as const;

export interface ReadFile {
  table: Table;
  rows: ReadingRow[];
  authorId: string;
  importId: string;
  faults: Faults;
  monitor?: Monitor;
}

type Tally = Omit<ReadingsImport, keyof ImportOutcome | 'id'>;

export interface Rehearsal {
  /** The pieces that the file adds to, in its order, each with all its records. */
  pieces: StoredPiece[];
  /** Of the records that are new to the lot. */
  addedIds: Set<string>;
  /** The lot's, with the new pieces. */
  counters: Pick<LockedLot, 'pieceCount' | 'lastOrdinal' | 'nextNumber'>;
  tally: Tally;
}

function count(tally: Tally, row: number, piece: string, record: StoredRecord): void {
  const { verdict, kind, measuredAt } = record;
  const soFar = (tally[COUNTERS[verdict]] += 1);
  if (kind !== 'initial') tally.knownPieces += 1;
  if (tally.preview.length >= PREVIEW_ROWS && (verdict === 'pass' || soFar > PREVIEW_ROWS)) return;
  const readings = record.readings.map(({ key, value, verdict }) => ({ key, value, verdict }));
  tally.preview.push({ row, piece, measuredAt, kind, verdict, readings });
}

/** A piece may have a row for each position. Naming the record keeps equal values from passing for a resend. */
function continuing(
  plan: InspectionPlan,
  submission: Submission,
  { records }: StoredPiece,
  own: Set<string>,
): Submission {
  const latest = records.at(-1);
  if (!latest || !own.has(latest.id)) return submission;
  const isShort = plan.some(
    ({ key, positions }) => (entryOf(submission.readings, key)?.length ?? positions) < positions,
  );
  return isShort && !leavesNothing(plan, latest.readings, latest.demanded)
    ? { ...submission, continues: latest.id }
    : submission;
}

/** Makes a file's records as the recorder would, storing nothing. It leaves out duplicates, and finds every row at fault. */
export async function rehearse(lot: LockedLot, file: ReadFile): Promise<Rehearsal> {
  assertOpen(lot);
  const { table, authorId, importId, faults } = file;
  const plan = lot.revision.characteristics;
  const { rows: unstored, isResent } = await unstoredRows(lot.client, lot.id, file.rows, faults);
  const rows = inMeasuringOrder(unstored, ({ request }) => request).map(({ id, row, request }) => ({
    row,
    request,
    submission: { id, authorId, importId, ...request },
  }));
  const grown = { ...lot };
  const roster = await LotRoster.load(
    grown,
    rows.map(({ submission }) => submission),
  );
  const padded = await paddedSerials(lot);
  const far = new FarReadings(plan, faults);
  let attempts = 0;
  const own = new Set<string>();
  const now = new Date();
  const pieces = new Set<StoredPiece>();
  const tally: Tally = { passed: 0, failed: 0, incomplete: 0, knownPieces: 0, preview: [] };

  for (const [index, { row, request, submission }] of rows.entries()) {
    if (index % ROWS_BETWEEN_PAUSES === 0) await letOthersRun();
    report(file.monitor, 'judging', index, rows.length);
    try {
      const piece = await roster.pieceFor(submission);
      if (isRepeat(plan, piece, { row, request }, { ownIds: own, isResent, faults })) continue;
      if (piece.records.filter(({ id }) => own.has(id)).length >= MAX_ROWS_OF_A_PIECE)
        throw new InputError(
          'import.samePiece',
          { serial: piece.serial, max: MAX_ROWS_OF_A_PIECE },
          { field: PIECE },
        );
      const record = composeRecord(lot.revision, piece, continuing(plan, submission, piece, own), now);
      far.check(record, row);
      const known = record.kind === 'initial' && padded.get(request.piece ?? '');
      if (known) faults.ask(message('import.lostZeros', { serial: piece.serial, known }), row);
      if (record.kind !== 'continuation') attempts += 1;
      piece.records.push(record);
      own.add(record.id);
      pieces.add(piece);
      count(tally, row.number, piece.serial, record);
    } catch (error) {
      const field = error instanceof InputError ? error.location.field : undefined;
      faults.add(error, row, columnsFor(table, field === 'measuredAt' ? TIME : (field ?? ''))[0]);
      if (faults.overflowing || (error instanceof Refusal && error.code.startsWith('lot.'))) break;
    }
  }
  // A piece that the lot already has is surely a piece.
  if (own.size > tally.knownPieces) doubtOnePiece(file.rows, attempts, faults);
  const { pieceCount, lastOrdinal, nextNumber } = grown;
  return { pieces: [...pieces], addedIds: own, counters: { pieceCount, lastOrdinal, nextNumber }, tally };
}
