import { dec, type Decimal, involute, PI, type Setup } from '../core';
import type { Side } from './designation';
import { COS_ALPHA, type Geometry, INV_ALPHA } from './geometry';
import { tangentOfInvolute } from '../involute';
import type { Spline } from './specification';
import type { Deviations, FlankTolerance } from './tolerances';

export const ROLLER_KEYS: Record<Side, string> = { hub: 'sizeBetweenRollers', shaft: 'sizeOverRollers' };

/** A size through which the tooth thickness or space width is measured: M or W, in mm. It grows with either. */
export interface Measure {
  key: string;
  setup: Setup;
  /** To 0.001 mm, as the standard prints it. */
  nominal: Decimal;
  /** K: how much the size changes for each unit of deviation, rounded as the standard prints it. */
  coefficient: Decimal;
  /** The exact size at a deviation of the thickness or width. */
  sizeAt(deviation: Decimal): Decimal;
  /** The inverse; undefined for a size that no flank gives. */
  deviationAt(size: Decimal): Decimal | undefined;
}

/** M over the rollers of a shaft or between those of a hub. Check the roller's contact first. */
export function rollerMeasure({ z, d, db, s }: Geometry, side: Side, roller: Decimal): Measure {
  const outward = side === 'shaft' ? roller : roller.negated();
  // With odd z no two spaces are opposite, and the rollers' centres span a chord.
  const chord = z % 2 === 0 ? dec(1) : PI.div(2 * z).cos();
  const halfPitch = side === 'shaft' ? PI.div(z) : 0;
  const nominalInvolute = s.div(d).plus(INV_ALPHA).plus(outward.div(db)).minus(halfPitch);
  const secant = (tangent: Decimal): Decimal => tangent.times(tangent).plus(1).sqrt();
  const sizeFor = (tangent: Decimal): Decimal => chord.times(db).times(secant(tangent)).plus(outward);

  const tangent = tangentOfInvolute(nominalInvolute);
  return {
    key: ROLLER_KEYS[side],
    setup: { rollerDiameter: roller.toFixed() },
    nominal: sizeFor(tangent).toDecimalPlaces(3),
    coefficient: chord.times(COS_ALPHA).times(secant(tangent)).div(tangent).toDecimalPlaces(2),
    sizeAt: (deviation) => sizeFor(tangentOfInvolute(nominalInvolute.plus(deviation.div(d)))),
    deviationAt(size) {
      const cosine = chord.times(db).div(size.minus(outward));
      if (cosine.lte(0) || cosine.gte(1)) return undefined;
      return involute(cosine.acos()).minus(nominalInvolute).times(d);
    },
  };
}

/** W over `teeth` teeth of a shaft, or as many spaces of a hub. */
export function spanMeasure({ m, z, xm }: Geometry, teeth: number): Measure {
  // 2 xm sin 30° is xm.
  const span = PI.times(teeth - 0.5)
    .plus(INV_ALPHA.times(z))
    .times(m)
    .times(COS_ALPHA)
    .plus(xm);
  return {
    key: 'span',
    setup: { spanTeeth: String(teeth) },
    nominal: span.toDecimalPlaces(3),
    coefficient: dec('0.866'),
    sizeAt: (deviation) => span.plus(deviation.times(COS_ALPHA)),
    deviationAt: (size) => size.minus(span).div(COS_ALPHA),
  };
}

/** Without a composite gauge, the size must leave room for the errors of form that nothing else would catch. */
export const judgedDeviations = ({ method }: Spline, tolerance: FlankTolerance): Deviations =>
  method === 'rollers' ? tolerance.size : tolerance.total;

/** The limits of a measure, to 0.001 mm: by K as in appendix 4, or from the involute itself. */
export function measureLimits(
  measure: Measure,
  { lower, upper }: Deviations,
  limitMethod: Spline['limitMethod'],
): { lower: Decimal; upper: Decimal } {
  const limit = (deviation: Decimal): Decimal =>
    limitMethod === 'exact'
      ? measure.sizeAt(deviation).toDecimalPlaces(3)
      : measure.nominal.plus(deviation.times(measure.coefficient).toDecimalPlaces(3));
  return { lower: limit(lower), upper: limit(upper) };
}
