import { planFor } from '@gearcheck/tolerance';
import type { DecisionKind } from '../src';

export const SPEC = '120×3×8f';
const KEYS = ['sizeOverRollers', 'span', 'runout', 'tipDiameter'];
const { characteristics } = planFor(SPEC).members.shaft!;

/** Two alternatives of three positions each, a required runout and an optional tip diameter. */
export const PLAN = characteristics.filter(({ key }) => KEYS.includes(key));
export const OMITTED = characteristics.map(({ key }) => key).filter((key) => !KEYS.includes(key));

/** The manager also inspects. Every lot is opened by `inspector`. */
export type Person = 'inspector' | 'colleague' | 'manager';

export type Sampling =
  | { mode: 'full' }
  | { mode: 'count'; count: number; acceptNumber: number }
  | { mode: 'aql'; aql: string; severity?: 'normal' | 'tightened' }
  | { mode: 'zero'; aql: string }
  | { mode: 'interval'; every: number };

export interface Size {
  quantity: number;
  sampling: Sampling;
}

export interface Row {
  id: string;
  serial: string;
  readings: Record<string, string[]>;
  measuredAt?: string;
  continues?: string;
}

export type Act =
  | ({ type: 'inspect' } & Row)
  | ({ type: 'correct'; corrects: string; pieceId: string } & Omit<Row, 'serial'>)
  | { type: 'defect'; id: string; pieceId: string }
  | { type: 'import'; id: string; rows: Row[] }
  | { type: 'decide'; nonconformanceId: string; kind: DecisionKind }
  | { type: 'writeOff'; pieceId: string; kind: DecisionKind }
  | { type: 'withdraw'; nonconformanceId: string }
  | { type: 'voidPiece'; pieceId: string }
  | { type: 'voidImport'; importId: string }
  | { type: 'renumber'; pieceId: string; serial: string }
  | ({ type: 'resize' } & Size)
  | { type: 'voidLot' | 'close' | 'reopen' };

/** Something that a person asks of a lot. It may be refused. */
export type LotEvent = Act & { by: Person };

export const REASON = 'Put right';
