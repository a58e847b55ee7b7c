import type { Decision, Failure, PieceHistory, PieceRecord } from './history';
import { liveRecords, plainValue, standingRecords } from './records';

/** Stands for a characteristic's key in a defect's failure. No characteristic can have it. */
export const DEFECT_KEY = '@defect';

function failuresIn(pieceId: string, record: PieceRecord): Failure[] {
  const { id: recordId, attempt } = record;
  const defect = { key: DEFECT_KEY, position: 1, value: 'fail', lower: null, upper: null };
  const out =
    record.kind === 'defect'
      ? [{ ...defect, measuredAt: record.measuredAt }]
      : record.readings.filter(({ verdict }) => verdict === 'fail');
  return out.map(({ key, position, value, lower, upper, measuredAt }) => ({
    pieceId,
    recordId,
    attempt,
    key,
    position,
    value,
    lower,
    upper,
    measuredAt,
  }));
}

/** Every failure that no correction has cleared, whatever was decided on it. */
export const failuresOf = (piece: PieceHistory): Failure[] =>
  standingRecords(piece).flatMap((record) => failuresIn(piece.id, record));

/** The same in every record that repeats the failure, and another once its value, limits or time are corrected. */
export function failureMark(failure: Failure): string {
  const { pieceId, attempt, key, position, value, lower, upper, measuredAt } = failure;
  const figures = [value, lower, upper].map((figure) => figure && plainValue(figure));
  return [pieceId, attempt, key, position, measuredAt, ...figures].join(' ');
}

/** Those of `failures` that `others` lack. */
export function failuresBeyond(failures: readonly Failure[], others: readonly Failure[]): Failure[] {
  const known = new Set(others.map(failureMark));
  return failures.filter((failure) => !known.has(failureMark(failure)));
}

/**
 * A decision covers exactly the failures that its author saw. Rework accepts nothing, so a further failure is a
 * matter of its own and leaves it standing.
 */
export const hasLapsed = ({ kind, seen }: Decision, failures: readonly Failure[]): boolean =>
  failuresBeyond(seen, failures).length > 0 ||
  (kind !== 'rework' && failuresBeyond(failures, seen).length > 0);

/** The failures that a correction turned into a pass or a blank. */
export function clearedBy(piece: PieceHistory, correction: PieceRecord): Failure[] {
  if (correction.kind !== 'correction') return [];
  const earlier = liveRecords(piece).find(({ id }) => id === correction.supersedesId);
  const left = failuresIn(piece.id, correction);
  return (earlier ? failuresIn(piece.id, earlier) : []).filter(
    ({ key, position }) => !left.some((failure) => failure.key === key && failure.position === position),
  );
}

/** The corrections that cleared a failure. */
export const clearingRecords = (piece: PieceHistory): PieceRecord[] =>
  liveRecords(piece).filter((record) => clearedBy(piece, record).length > 0);
