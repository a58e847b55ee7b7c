import { type Characteristic, dec, missingKeys, type Readings } from '@gearcheck/tolerance/core';
import type { InspectionPlan, PieceHistory, PieceRecord, Reading } from './history';

/** A key comes from a user, and may be "constructor". */
export const entryOf = <T>(byKey: Record<string, T> | null | undefined, key: string): T | undefined =>
  byKey && Object.hasOwn(byKey, key) ? byKey[key] : undefined;

/** 40.01 and 40.010 are one value. */
export const plainValue = (value: string): string =>
  value === 'pass' || value === 'fail' ? value : dec(value).toFixed();

export const sameValue = (a: string, b: string): boolean => a === b || plainValue(a) === plainValue(b);

export const liveRecords = <R extends PieceRecord>({ records, voidedRecordIds }: PieceHistory<R>): R[] =>
  records.filter(({ id }) => !voidedRecordIds.includes(id));

/** The last record of each attempt, in the order of the attempts. */
export function standingRecords<R extends PieceRecord>(piece: PieceHistory<R>): R[] {
  const byAttempt = new Map(liveRecords(piece).map((record) => [record.attempt, record]));
  return [...byAttempt.values()].sort((a, b) => a.attempt - b.attempt);
}

/** A defect is an attempt of its own, and stays one after a correction has taken it back. */
export const isDefectAttempt = ({ records }: PieceHistory, attempt: number): boolean =>
  records.some((record) => record.kind === 'defect' && record.attempt === attempt);

/** The standing records of the attempts in which the piece was measured. */
export const presentationsOf = <R extends PieceRecord>(piece: PieceHistory<R>): R[] =>
  standingRecords(piece).filter(({ attempt }) => !isDefectAttempt(piece, attempt));

export const lastAttempt = ({ records }: PieceHistory): number =>
  Math.max(0, ...records.map(({ attempt }) => attempt));

/** The characteristics as they judged a record. */
export const asAdjusted = (plan: InspectionPlan, adjustments: PieceRecord['adjustments']): Characteristic[] =>
  plan.map((characteristic) => {
    const adjustment = entryOf(adjustments, characteristic.key);
    return adjustment ? { ...characteristic, ...adjustment } : characteristic;
  });

export const readingsOf = (record: PieceRecord | undefined, key: string): Reading[] =>
  record?.readings.filter((reading) => reading.key === key) ?? [];

/** A list with a blank at each position that has no reading. */
export function byPosition(readings: readonly { position: number; value: string }[]): string[] {
  const values = Array<string>(Math.max(0, ...readings.map(({ position }) => position))).fill('');
  for (const { position, value } of readings) values[position - 1] = value;
  return values;
}

export function valuesOf(record: PieceRecord): Readings {
  const keys = new Set(record.readings.map(({ key }) => key));
  return Object.fromEntries([...keys].map((key) => [key, byPosition(readingsOf(record, key))]));
}

/** Whether these readings, in or out of tolerance, leave nothing to measure. */
export function leavesNothing(
  plan: InspectionPlan,
  readings: readonly Reading[],
  demanded: readonly string[] = [],
): boolean {
  const places = new Set(readings.map(({ key, position }) => `${position} ${key}`));
  const has = (key: string, position: number): boolean => places.has(`${position} ${key}`);
  return readings.length > 0 && missingKeys(plan, has, demanded).length === 0;
}
