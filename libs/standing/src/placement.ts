import { message } from '@gearcheck/tolerance/core';
import {
  type InspectionPlan,
  isWriteOff,
  lastDecision,
  type PieceHistory,
  type PieceRecord,
} from './history';
import { isVoid } from './piece-standing';
import { leavesNothing, presentationsOf } from './records';
import { Refusal } from './refusal';
import { reworkOf } from './rework';

/** What awaits the next readings of a piece. */
export interface Outlook<R extends PieceRecord> {
  /** The record that they could be added to. */
  open: R | undefined;
  /** That record lacks something, so they are expected to finish it. */
  unfinished: boolean;
  /** They are the piece's inspection after a rework. */
  reinspecting: boolean;
  /** The keys that failed before the rework, which are required whatever the plan says. */
  demanded: string[];
}

/** Scrap and return hold until a manager withdraws them, also while a correction has sent the piece back. */
export function measuringRefusal(piece: PieceHistory): Refusal | undefined {
  const { serial } = piece;
  if (isVoid(piece)) return new Refusal('piece.isVoid', { serial });
  const kind = lastDecision(piece.decisions)?.kind;
  return isWriteOff(kind)
    ? new Refusal('piece.gone', { serial, state: message(`piece.${kind}`) })
    : undefined;
}

/** Without `measuredAt`, for readings taken now. */
export function outlookOf<R extends PieceRecord>(
  plan: InspectionPlan,
  piece: PieceHistory<R>,
  measuredAt?: string,
): Outlook<R> {
  const rework = reworkOf(piece);
  const isFresh = (time: string | undefined): boolean => time === undefined || time > rework.failedAt;
  // Readings from before a rework must never share a record with those after it.
  const open = presentationsOf(piece).findLast(
    (record) =>
      record.attempt > rework.attempt &&
      [record, ...record.readings].every((item) => isFresh(item.measuredAt) === isFresh(measuredAt)),
  );
  const demanded = isFresh(measuredAt) ? rework.demanded : [];
  return {
    open,
    unfinished: open !== undefined && !leavesNothing(plan, open.readings, demanded),
    reinspecting: rework.attempt > 0 && isFresh(measuredAt) && !open,
    demanded,
  };
}
