import { acceptanceLimits, boundsOf, canJudge, characteristicTitle } from './characteristic';
import { dec, Decimal } from './decimal';
import { memoised } from './memoised';
import { excerpt, InputError, within } from './message';
import type { Characteristic, Limits } from './plan';
import { parseQuantity, subtractIn } from './quantity';

export const VERDICTS = ['pass', 'fail', 'incomplete'] as const;
export type Verdict = (typeof VERDICTS)[number];
/** "skipped" is for what nobody had to measure. */
export type ResultVerdict = Verdict | 'skipped';

export const MAX_POSITIONS = 100;

/** Typed values by characteristic key, one for each position. */
export type Readings = Record<string, readonly string[]>;

export interface JudgedReading {
  value: string;
  verdict: 'pass' | 'fail';
  direction?: 'over' | 'under';
  /** How far past the limit, always positive. */
  excess?: string;
  /** A suggestion only: the manager decides. */
  remedy?: 'rework' | 'scrap';
  /** Inside the drawing's limits, but not inside those narrowed by the guard band. */
  inGuardBand?: boolean;
}

export interface PlacedReading extends JudgedReading {
  /** From 1. */
  position: number;
}

/** `lower` and `upper` are the limits that were used. */
export interface Result extends Limits {
  key: string;
  verdict: ResultVerdict;
  values: string[];
  readings: PlacedReading[];
  /** The finest class that all the readings meet, or null for none. Absent with no readings, or no classes. */
  classReached?: string | null;
}

export interface Judgement {
  verdict: Verdict;
  results: Result[];
}

/**
 * The canonical form of a typed reading: a decimal string in the characteristic's unit, or "pass" or "fail" for an
 * attribute. `bareUnit` is what a figure with no unit of its own is in.
 */
export function parseReading(characteristic: Characteristic, typed: string, bareUnit?: string): string {
  if (characteristic.kind === 'attribute') {
    const word = typed.trim().toLowerCase();
    if (word !== 'pass' && word !== 'fail')
      throw new InputError('reading.notPassOrFail', { text: excerpt(typed) });
    return word;
  }
  const value = parseQuantity(typed, characteristic.unit, { bareUnit, bounds: boundsOf(characteristic) });
  const { min, max } = characteristic.possible ?? {};
  if (min !== undefined && dec(value).lt(min)) throw new InputError('reading.belowPossible', { value, min });
  if (max !== undefined && dec(value).gt(max)) throw new InputError('reading.abovePossible', { value, max });
  return value;
}

/** A piece's readings and limits come again with every key, and reading a figure costs more than comparing it. */
const figureOf = memoised((text: string) => dec(text), String);

function findBreach(
  value: string,
  { lower, upper }: Limits,
  unit: string,
): Pick<JudgedReading, 'direction' | 'excess'> | null {
  const number = figureOf(value);
  if (lower !== null && number.lt(figureOf(lower)))
    return { direction: 'under', excess: subtractIn(unit, lower, value) };
  if (upper !== null && number.gt(figureOf(upper)))
    return { direction: 'over', excess: subtractIn(unit, value, upper) };
  return null;
}

/** Judges one typed reading. Limits are inclusive, and nothing is rounded into tolerance. */
export function judgeReading(characteristic: Characteristic, typed: string): JudgedReading {
  if (!canJudge(characteristic)) {
    throw new InputError(characteristic.basis === 'missing' ? 'limit.missing' : 'limit.unconfirmed');
  }
  const value = parseReading(characteristic, typed);
  if (value === 'pass' || value === 'fail') return { value, verdict: value };

  const breach = findBreach(value, acceptanceLimits(characteristic), characteristic.unit);
  if (!breach) return { value, verdict: 'pass' };
  const failed: JudgedReading = { value, verdict: 'fail', ...breach };
  if (characteristic.guardBand !== undefined && !findBreach(value, characteristic, characteristic.unit))
    return { ...failed, inGuardBand: true };
  if (!characteristic.excessMetal) return failed;
  return { ...failed, remedy: breach.direction === characteristic.excessMetal ? 'rework' : 'scrap' };
}

function judgePositions(characteristic: Characteristic, readings: Readings): PlacedReading[] {
  const { key } = characteristic;
  const typed = Object.hasOwn(readings, key) ? (readings[key] ?? []) : [];
  return within(characteristicTitle(characteristic), key, () => {
    if (typed.length > MAX_POSITIONS)
      throw new InputError('reading.tooManyPositions', { max: MAX_POSITIONS });
    return typed.flatMap((text, index) =>
      text.trim() === '' ? [] : Object.assign(judgeReading(characteristic, text), { position: index + 1 }),
    );
  });
}

export function classReached(
  { classes }: Characteristic,
  readings: { value: string }[],
): Pick<Result, 'classReached'> {
  if (!classes?.length || readings.length === 0) return {};
  const worst = Decimal.max(...readings.map(({ value }) => dec(value).abs()));
  return { classReached: classes.find(({ limit }) => worst.lte(limit))?.name ?? null };
}

function resultVerdict(readings: readonly JudgedReading[], missing: boolean): ResultVerdict {
  if (readings.some(({ verdict }) => verdict === 'fail')) return 'fail';
  if (missing) return 'incomplete';
  return readings.length > 0 ? 'pass' : 'skipped';
}

/**
 * The characteristics that lack one of their positions and cannot go without: the `demanded` ones, and the required
 * ones that no alternative stands in for.
 */
export function missingKeys(
  characteristics: readonly Characteristic[],
  hasReading: (key: string, position: number) => boolean,
  demanded: readonly string[] = [],
): string[] {
  const isFilled = ({ key, positions }: Characteristic): boolean => {
    for (let position = 1; position <= positions; position++) if (!hasReading(key, position)) return false;
    return true;
  };
  const unfilled = characteristics.filter((item) => !isFilled(item));
  const isStoodIn = ({ group }: Characteristic): boolean =>
    group !== undefined &&
    characteristics.some((other) => other.group === group && !unfilled.includes(other));
  return unfilled
    .filter((item) => demanded.includes(item.key) || (item.required && !isStoodIn(item)))
    .map(({ key }) => key);
}

export function assertKnownKeys(characteristics: readonly Characteristic[], keys: readonly string[]): void {
  const known = characteristics.map(({ key }) => key);
  const unknown = keys.find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const params = { key: excerpt(unknown), known: known.join(', ') };
  throw new InputError('characteristic.unknown', params, { field: unknown });
}

/** A piece fails if any reading is out; else it is incomplete while anything is `missing`. No readings prove nothing. */
export function pieceVerdict(readings: readonly JudgedReading[], missing: readonly string[]): Verdict {
  const verdict = resultVerdict(readings, missing.length > 0);
  return verdict === 'skipped' ? 'incomplete' : verdict;
}

/** Judges every reading, and the piece by `pieceVerdict`. A blank is no reading and keeps its place. */
export function judgePiece(
  characteristics: readonly Characteristic[],
  readings: Readings,
  demanded: readonly string[] = [],
): Judgement {
  assertKnownKeys(characteristics, Object.keys(readings));
  const judged = new Map(characteristics.map((item) => [item.key, judgePositions(item, readings)]));
  const missing = missingKeys(
    characteristics,
    (key, position) => judged.get(key)?.some((reading) => reading.position === position) ?? false,
    demanded,
  );
  const results = characteristics.map((characteristic): Result => {
    const { key } = characteristic;
    const positions = judged.get(key) ?? [];
    return {
      key,
      verdict: resultVerdict(positions, missing.includes(key)),
      ...acceptanceLimits(characteristic),
      values: positions.map(({ value }) => value),
      readings: positions,
      ...classReached(characteristic, positions),
    };
  });
  return { verdict: pieceVerdict([...judged.values()].flat(), missing), results };
}
