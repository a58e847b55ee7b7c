import type { Decision, PieceHistory, PieceRecord, Reading } from './history';
import { byPosition, standingRecords } from './records';

export interface PackedRecord extends Pick<
  PieceRecord,
  'id' | 'sequence' | 'attempt' | 'kind' | 'verdict' | 'failures' | 'demanded' | 'adjustments' | 'measuredAt'
> {
  /** By key and position, the good readings of which only the value matters. */
  values: Record<string, string[]>;
  readings: Reading[];
}

export interface PackedHistory {
  id: string;
  serial: string;
  records: PackedRecord[];
  decisions: Decision[];
  voidedRecordIds: string[];
}

function packRecord(record: PieceRecord, isDecided: boolean): PackedRecord {
  const { id, sequence, attempt, kind, verdict, failures, demanded, adjustments, measuredAt } = record;
  // A decision compares its failures in full, and a rework the time of every reading.
  const isPlain = (reading: Reading): boolean => !isDecided && reading.verdict === 'pass';
  const plain = record.readings.filter(isPlain);
  const values = [...new Set(plain.map(({ key }) => key))].map(
    (key) => [key, byPosition(plain.filter((reading) => reading.key === key))] as const,
  );
  return {
    id,
    sequence,
    attempt,
    kind,
    verdict,
    failures,
    demanded,
    adjustments,
    measuredAt,
    values: Object.fromEntries(values),
    readings: record.readings.filter((reading) => !isPlain(reading)),
  };
}

/**
 * What a history needs to give the piece's state, its grounds and the place of its next readings, in a fraction of
 * the size. It no longer gives the first verdict, nor who measured with what.
 */
export function packHistory(piece: PieceHistory): PackedHistory {
  const { id, serial, records, decisions, voidedRecordIds } = piece;
  const lastOfAttempt = new Map(records.map((record) => [record.attempt, record]));
  const needed = new Set([...standingRecords(piece), ...lastOfAttempt.values()]);
  const kept = records.filter((record) => needed.has(record) || record.kind === 'defect');
  return {
    id,
    serial,
    decisions,
    voidedRecordIds,
    records: kept.map((record) => packRecord(record, decisions.length > 0)),
  };
}

function unpackRecord({ values, readings, ...record }: PackedRecord): PieceRecord {
  const untold = { lower: null, upper: null, authorId: '', gaugeId: null, series: null };
  const plain = Object.entries(values).flatMap(([key, list]) =>
    list.flatMap((value, index): Reading[] =>
      value
        ? [{ ...untold, key, position: index + 1, value, verdict: 'pass', measuredAt: record.measuredAt }]
        : [],
    ),
  );
  return {
    ...record,
    supersedesId: null,
    reason: null,
    note: null,
    authorId: '',
    readings: [...plain, ...readings].sort((a, b) => a.position - b.position),
  };
}

export const unpackHistory = ({
  id,
  serial,
  records,
  decisions,
  voidedRecordIds,
}: PackedHistory): PieceHistory => ({
  id,
  serial,
  decisions,
  voidedRecordIds,
  records: records.map(unpackRecord),
  voided: false,
});
