import type { Characteristic, Limits, RawSeries, Verdict } from '@gearcheck/tolerance/core';

export const DECISION_KINDS = ['rework', 'scrap', 'concession', 'return'] as const;
export type DecisionKind = (typeof DECISION_KINDS)[number];

/** "rejected" awaits a decision. A void piece is in no count. */
export const PIECE_STATES = ['incomplete', 'good', 'rejected', ...DECISION_KINDS, 'void'] as const;
export type PieceState = (typeof PIECE_STATES)[number];

export const RECORD_KINDS = [
  'initial',
  'continuation',
  'correction',
  'reinspection',
  'repeat',
  'defect',
] as const;
export type RecordKind = (typeof RECORD_KINDS)[number];

export const SAMPLING_MODES = ['full', 'count', 'aql', 'zero', 'interval'] as const;
export type SamplingMode = (typeof SAMPLING_MODES)[number];

/** What a released revision asks of a piece. */
export type InspectionPlan = readonly Characteristic[];

/** What a change of set-up at the bench did to a characteristic. */
export type Adjustment = Pick<Characteristic, 'nominal' | 'lower' | 'upper' | 'setup'>;

export interface TakenReading {
  /** From 1. A second reading of a position stands after the planned ones: it is judged, and fills no place. */
  position: number;
  value: string;
  authorId: string;
  /** ISO 8601 in UTC with milliseconds, like every instant here, so that instants compare as text. */
  measuredAt: string;
  gaugeId: string | null;
  series: RawSeries | null;
}

export interface Reading extends TakenReading, Limits {
  key: string;
  verdict: 'pass' | 'fail';
}

/** It never changes. A continuation or a correction repeats the whole record that it supersedes. */
export interface PieceRecord {
  id: string;
  /** Its place among the piece's records by arrival, from 1. */
  sequence: number;
  /** Shared by the records that supersede each other, and numbered by arrival. */
  attempt: number;
  kind: RecordKind;
  supersedesId: string | null;
  reason: string | null;
  /** The inspector's remark, or a defect's description. */
  note: string | null;
  verdict: Verdict;
  /** "<key>:<over|under|attribute>", each once. */
  failures: string[];
  /** The keys that had to be measured because they had failed before a rework. */
  demanded: string[];
  adjustments: Record<string, Adjustment> | null;
  authorId: string;
  measuredAt: string;
  readings: Reading[];
}

/** A reading that is out, or a defect outside the plan. */
export interface Failure extends Limits {
  pieceId: string;
  recordId: string;
  attempt: number;
  key: string;
  position: number;
  value: string;
  measuredAt: string;
}

export interface Decision {
  id: string;
  nonconformanceId: string;
  kind: DecisionKind;
  causeId: string;
  /** The failures that its author saw. */
  seen: Failure[];
  /** How far the history had come: a piece's last attempt, or a lot's `extentOf`. */
  extent: number;
  withdrawn: boolean;
}

/** All that is known of a piece. Records and decisions are in the order of their arrival. */
export interface PieceHistory<R extends PieceRecord = PieceRecord> {
  id: string;
  serial: string;
  records: R[];
  decisions: Decision[];
  /** The records of imports that were voided. */
  voidedRecordIds: string[];
  voided: boolean;
}

export interface LotRules {
  number: string;
  quantity: number;
  sampling: SamplingMode;
  sampleSize: number;
  acceptNumber: number;
  /** The N of "the first piece and every Nth", in a lot that is checked at intervals. */
  every: number | null;
  closed: boolean;
  voided: boolean;
}

/** Who wants to add an event. */
export interface Author {
  id: string;
  isManager: boolean;
}

export const emptyHistory = <R extends PieceRecord>(id: string, serial: string): PieceHistory<R> => ({
  id,
  serial,
  records: [],
  decisions: [],
  voidedRecordIds: [],
  voided: false,
});

/** Those that were neither withdrawn nor replaced by another on the same nonconformance. */
export const keptDecisions = (decisions: readonly Decision[]): Decision[] =>
  decisions.filter(
    (decision) =>
      !decision.withdrawn &&
      decisions.findLast(({ nonconformanceId }) => nonconformanceId === decision.nonconformanceId) ===
        decision,
  );

export const lastDecision = (decisions: readonly Decision[]): Decision | undefined =>
  keptDecisions(decisions).at(-1);

export const isWriteOff = (kind: PieceState | null | undefined): boolean =>
  kind === 'scrap' || kind === 'return';
