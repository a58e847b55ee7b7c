import { type Decimal, type Setup } from '../core';
import { acrossSpaces, type InvoluteSize, type NominalSize, sizeByRollers, spanOver } from '../involute';
import type { Side } from './designation';
import { teethOf } from './geometry';
import type { Spline } from './specification';
import type { Deviations, FlankTolerance, Geometry, LimitMethod } from './standard';

export const ROLLER_KEYS: Record<Side, string> = { hub: 'sizeBetweenRollers', shaft: 'sizeOverRollers' };

/** A size through which the tooth thickness or space width is measured: M or W, in mm. It grows with either. */
export interface Measure extends InvoluteSize {
  key: string;
  setup: Setup;
  /** To 0.001 mm, as the standard prints it. */
  nominal: Decimal;
  /** K: how much the size changes for each unit of deviation, rounded as the standard prints it. */
  coefficient: Decimal;
}

const asPrinted = (
  { nominal, slope, ...size }: NominalSize,
  slopePlaces: number,
): Omit<Measure, 'key' | 'setup'> => ({
  ...size,
  // A span that touches on the pitch circle can end in an exact half, which noise in the last digit must not tip.
  nominal: nominal.toDecimalPlaces(18).toDecimalPlaces(3),
  coefficient: slope.toDecimalPlaces(slopePlaces),
});

/** M over the rollers of a shaft or between those of a hub. Check the roller's contact first. */
export const rollerMeasure = (geometry: Geometry, side: Side, roller: Decimal): Measure => ({
  key: ROLLER_KEYS[side],
  setup: { rollerDiameter: roller.toFixed() },
  ...asPrinted(sizeByRollers(teethOf(geometry, side), roller, acrossSpaces(geometry.spaces)), 2),
});

/** W over `teeth` teeth of a shaft, or as many spaces of a hub. */
export const spanMeasure = (geometry: Geometry, teeth: number): Measure => ({
  key: 'span',
  setup: { spanTeeth: String(teeth) },
  ...asPrinted(spanOver(teethOf(geometry, 'shaft'), teeth), 3),
});

/** Without a composite gauge, the size must leave room for the errors of form that nothing else would catch. */
export const judgedDeviations = ({ method }: Spline, tolerance: FlankTolerance): Deviations =>
  method === 'rollers' ? tolerance.size : tolerance.total;

/** The limits of a measure, to 0.001 mm: by K, or from the involute itself. */
export function measureLimits(
  measure: Measure,
  { lower, upper }: Deviations,
  limitMethod: LimitMethod,
): { lower: Decimal; upper: Decimal } {
  const limit = (deviation: Decimal): Decimal =>
    limitMethod === 'exact'
      ? measure.sizeAt(deviation).toDecimalPlaces(3)
      : measure.nominal.plus(deviation.times(measure.coefficient).toDecimalPlaces(3));
  return { lower: limit(lower), upper: limit(upper) };
}
