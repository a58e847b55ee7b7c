import { clearingRecords, failuresBeyond, failuresOf, hasLapsed } from './failures';
import { type FirstPresentation, firstPresentation } from './first-presentation';
import {
  type Failure,
  type InspectionPlan,
  isWriteOff,
  keptDecisions,
  lastDecision,
  type PieceHistory,
  type PieceRecord,
  type PieceState,
} from './history';
import { leavesNothing, liveRecords, standingRecords } from './records';
import { Refusal } from './refusal';
import { readingsSince, reworkOf } from './rework';

/** What a piece tells of its lot. One that is void, or was written off unfinished, tells nothing. */
export type Evidence = 'pending' | 'pass' | 'fail' | 'none';

export interface PieceStanding {
  state: PieceState;
  evidence: Evidence;
  first: FirstPresentation | undefined;
  /** The record that was measured last. */
  latest: PieceRecord;
  failures: Failure[];
  /** A correction has cleared a failure. */
  cleared: boolean;
  reworked: boolean;
  /** The cause given with its first decision. */
  causeId: string | null;
}

export const isVoid = (piece: PieceHistory): boolean =>
  piece.voided || (piece.records.length > 0 && liveRecords(piece).length === 0);

export function assertPieceNotVoid(piece: PieceHistory): void {
  if (isVoid(piece)) throw new Refusal('piece.isVoid', { serial: piece.serial });
}

/** Its failures are not the ones that a manager has decided on. */
export function awaitsManager(piece: PieceHistory, failures = failuresOf(piece)): boolean {
  if (isVoid(piece)) return false;
  const decision = lastDecision(piece.decisions);
  if (decision && hasLapsed(decision, failures)) return true;
  return failuresBeyond(failures, decision?.seen ?? []).length > 0;
}

function stateOf(plan: InspectionPlan, piece: PieceHistory, failures: Failure[]): PieceState {
  if (isVoid(piece)) return 'void';
  if (awaitsManager(piece, failures)) return 'rejected';
  const kind = lastDecision(piece.decisions)?.kind;
  if (kind && isWriteOff(kind)) return kind;

  const rework = reworkOf(piece);
  const readings = standingRecords(piece).flatMap((record) => readingsSince(rework, record));
  if (leavesNothing(plan, readings, rework.demanded)) return kind === 'concession' ? kind : 'good';
  // It is back from the shop once it has been presented in full.
  return kind === 'rework' && !leavesNothing(plan, readings) ? kind : 'incomplete';
}

function evidenceOf(state: PieceState, failures: Failure[], first: FirstPresentation | undefined): Evidence {
  if (state === 'void') return 'none';
  if (failures.length > 0) return 'fail';
  if (first) return 'pass';
  return isWriteOff(state) ? 'none' : 'pending';
}

/** A withdrawn defect leaves a record that says nothing. */
const saysSomething = ({ readings, kind }: PieceRecord): boolean => readings.length > 0 || kind === 'defect';

const byMeasuring = <R extends PieceRecord>(records: R[]): R[] =>
  records.toSorted((a, b) => Date.parse(a.measuredAt) - Date.parse(b.measuredAt));

export function pieceStanding(plan: InspectionPlan, piece: PieceHistory): PieceStanding {
  const standing = byMeasuring(standingRecords(piece));
  const latest = standing.findLast(saysSomething) ?? standing.at(-1) ?? piece.records.at(-1);
  if (!latest) throw new Error(`Piece ${piece.id} has no record`);
  const counts = !isVoid(piece);
  const failures = counts ? failuresOf(piece) : [];
  const state = stateOf(plan, piece, failures);
  const first = counts ? firstPresentation(plan, piece) : undefined;
  const decisions = counts ? keptDecisions(piece.decisions) : [];
  return {
    state,
    evidence: evidenceOf(state, failures, first),
    first,
    latest,
    failures,
    cleared: counts && clearingRecords(piece).length > 0,
    reworked: decisions.some(({ kind }) => kind === 'rework'),
    causeId: decisions[0]?.causeId ?? null,
  };
}

/** The records on which the piece's state rests, in the order of measuring: usually one. Papers print these. */
export function groundsOf<R extends PieceRecord>(plan: InspectionPlan, piece: PieceHistory<R>): R[] {
  const standing = byMeasuring(standingRecords(piece));
  const rework = reworkOf(piece);
  const failures = failuresOf(piece);
  // A correction can put a new failure into a record from before the rework.
  const unremedied = failuresBeyond(failures, rework.seen).map(({ recordId }) => recordId);
  const stillFailed = standing.filter(({ id }) => unremedied.includes(id));
  const measured = standing.filter((record) => readingsSince(rework, record).length > 0);
  const suffice = (records: R[]): boolean =>
    leavesNothing(
      plan,
      records.flatMap((record) => readingsSince(rework, record)),
      rework.demanded,
    );
  const state = stateOf(plan, piece, failures);
  const failed = standing.filter(({ verdict }) => verdict === 'fail');
  if (state !== 'good' && state !== 'concession' && state !== 'incomplete' && failed.length > 0)
    return stillFailed.length > 0 ? stillFailed : failed;

  const alone = measured.findLast((record) => suffice([...stillFailed, record]));
  const completing = alone ? [alone] : measured;
  const grounds = suffice(stillFailed) ? stillFailed : [...stillFailed, ...completing];
  return grounds.length > 0 ? standing.filter((record) => grounds.includes(record)) : standing.slice(-1);
}
