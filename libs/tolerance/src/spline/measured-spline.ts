import { dec, Decimal, type MeasuredPiece } from '../core';
import { measureOf } from './adjust';
import { type Measure, ROLLER_KEYS } from './measures';
import { readSpline } from './read-spline';
import { memberOf, type Spline, type SplineMember } from './specification';
import { thicknessChecks } from './thickness-checks';
import type { Deviations } from './standard';

/** The least and the greatest reading of M or of W. */
export interface MeasuredSize {
  measure: Measure;
  least: Decimal;
  greatest: Decimal;
}

/** A piece's readings, in the terms of its spline. */
export interface MeasuredSpline {
  spline: Spline;
  member: SplineMember;
  sizes: MeasuredSize[];
  /** The actual deviations of the tooth thickness or space width, to 1 µm. Undefined unless every size gives one. */
  actual?: Deviations;
  runout?: Decimal;
  lead?: Decimal;
  failedGoGauge: boolean;
}

type Reading = MeasuredPiece['readings'][number];

function measuredSize(spline: Spline, member: SplineMember, { key, values, setup }: Reading): MeasuredSize[] {
  if (values.length === 0 || (key !== 'span' && key !== ROLLER_KEYS[member.side])) return [];
  const planned = (): Measure | undefined => {
    const { characteristics, offered } = thicknessChecks(spline, member);
    const check = [...characteristics, ...offered].find((candidate) => candidate.key === key);
    return check && measureOf(spline, member, check.setup);
  };
  const measure = measureOf(spline, member, setup) ?? planned();
  return measure ? [{ measure, least: Decimal.min(...values), greatest: Decimal.max(...values) }] : [];
}

function actualDeviations({ geometry }: Spline, sizes: MeasuredSize[]): Deviations | undefined {
  const ends = sizes.flatMap(({ measure, least, greatest }) =>
    [least, greatest].map((size) => measure.deviationAt(size)),
  );
  // A size that is a whole module off is a slip of the hand, and no tooth.
  const deviations = ends.flatMap((end) => (end?.abs().lt(geometry.m) ? end.toDecimalPlaces(3) : []));
  if (deviations.length === 0 || deviations.length < ends.length) return undefined;
  return { lower: Decimal.min(...deviations), upper: Decimal.max(...deviations) };
}

export function measuredSpline({ spec, member: name, readings }: MeasuredPiece): MeasuredSpline {
  const spline = readSpline(spec);
  const member = memberOf(spline, name);
  const valuesOf = (key: string): string[] =>
    readings.flatMap((reading) => (reading.key === key ? reading.values : []));
  const worst = (key: string): Decimal | undefined =>
    valuesOf(key).length > 0 ? Decimal.max(...valuesOf(key).map(dec)) : undefined;
  const sizes = readings.flatMap((reading) => measuredSize(spline, member, reading));
  return {
    spline,
    member,
    sizes,
    actual: actualDeviations(spline, sizes),
    runout: worst('runout'),
    lead: worst('lead'),
    failedGoGauge: valuesOf('goGauge').includes('fail'),
  };
}
