import {
  dec,
  Decimal,
  type DerivedReading,
  figure,
  fixed,
  InputError,
  parseNumber,
  type Plan,
  type RawSeries,
  spread,
} from '../core';
import { widestGap } from './flank/arc';
import type { Flank } from './flank/thread';
import { activeRadius, appendixFlank, roughFlank, type Worm } from './worm';

const PLACES = 4;
const DEFAULT_STEPS = 10;
const MEASURED_POINTS = { min: 3, max: 500 };

/** A stretch of the flank. Its lower end is rounded up, so that every radius in it has a point. */
interface Stretch {
  from: Decimal;
  to: Decimal;
}

const upToTip = ({ geometry }: Worm, radius: number): Stretch => ({
  from: dec(radius).toDecimalPlaces(9).toDecimalPlaces(PLACES, Decimal.ROUND_UP),
  to: geometry.da1.div(2),
});

export const activeStretch = (worm: Worm): Stretch => upToTip(worm, activeRadius(worm));

function assertWithin(radii: Decimal[], { from, to }: Stretch, code: string, field?: string): void {
  const outside = radii.find((radius) => radius.lt(from) || radius.gt(to));
  if (!outside) return;
  throw new InputError(code, { radius: outside.toFixed(), from: figure(from), to: figure(to) }, { field });
}

const evenRadii = ({ from, to }: Stretch): Decimal[] =>
  Array.from({ length: DEFAULT_STEPS + 1 }, (_, step) =>
    step === DEFAULT_STEPS
      ? to
      : to.minus(from).times(step).div(DEFAULT_STEPS).plus(from).toDecimalPlaces(PLACES),
  );

/** The nominal is rounded here, once: the table, the CSV and the profile error all use this figure. */
function nominalAt(flank: Flank, radius: Decimal): Decimal {
  const { halfThickness } = flank.at(Math.max(radius.toNumber(), flank.leastRadius));
  if (Number.isNaN(halfThickness)) throw new InputError('worm.toolCannotCut');
  return dec(halfThickness).toDecimalPlaces(PLACES);
}

const profileAt = (flank: Flank, radii: Decimal[]): NonNullable<Plan['profile']> =>
  radii.map((radius) => ({
    radius: radius.toFixed(),
    halfThickness: fixed(nominalAt(flank, radius), PLACES),
  }));

/** At the engineer's radii, or else evenly over the working depth. */
export function nominalProfile(worm: Worm): Plan['profile'] {
  const { flank, spec } = worm;
  if (!flank) return undefined;
  if (!spec.profileRadii?.length) return profileAt(flank, evenRadii(activeStretch(worm)));
  assertWithin(spec.profileRadii, upToTip(worm, flank.leastRadius), 'worm.radiusOffFlank', 'profileRadii');
  return profileAt(flank, spec.profileRadii);
}

/** The whole flank, for a sketch. It is a stand-in where the true one is not known. */
export function sketchedProfile(worm: Worm): NonNullable<Plan['profile']> {
  const flank = roughFlank(worm);
  return profileAt(flank, evenRadii(upToTip(worm, flank.leastRadius)));
}

/** How far the flank that a ZT1 worm's own wheel grinds departs from appendix В, at most. Positive is thicker. */
export function departureFromAppendix(worm: Worm): { radius: Decimal; gap: Decimal } | undefined {
  const { spec, flank, thread } = worm;
  const appendix = spec.type === 'ZT1' && spec.toolDiameter && appendixFlank(worm);
  if (!flank || !appendix) return undefined;
  const { radius, gap } = widestGap(flank, appendix, activeStretch(worm).from.toNumber(), thread.tipRadius);
  return { radius: dec(radius).toDecimalPlaces(3), gap: dec(gap).toDecimalPlaces(PLACES) };
}

interface MeasuredPoint {
  radius: Decimal;
  value: Decimal;
}

function readPoints({ at = [], values }: RawSeries, active: Stretch): MeasuredPoint[] {
  if (at.length !== values.length) throw new InputError('worm.pointsUnpaired');
  const points = values
    .map((value, index) => ({ radius: dec(parseNumber(at[index] ?? '')), value: dec(parseNumber(value)) }))
    .sort((a, b) => a.radius.comparedTo(b.radius));
  const radii = points.map(({ radius }) => radius);
  if (new Set(radii.map(String)).size < MEASURED_POINTS.min || radii.length > MEASURED_POINTS.max) {
    throw new InputError('worm.pointCount', MEASURED_POINTS);
  }
  assertWithin(radii, active, 'worm.pointOffFlank');
  // Any flank follows the nominal over a short enough stretch.
  if (spread(radii).times(2).lt(active.to.minus(active.from))) {
    throw new InputError('worm.pointsTooClose', { from: figure(active.from), to: figure(active.to) });
  }
  return points;
}

/**
 * The axial distance between the two nominal profiles that just enclose the points of one flank. The points may
 * have any axial datum and either direction, so a thread that is only thick or thin has no profile error.
 */
export function profileError(worm: Worm, series: RawSeries): DerivedReading {
  const { flank } = worm;
  if (!flank) throw new InputError('series.notOffered');
  const points = readPoints(series, activeStretch(worm)).map((point) => ({
    ...point,
    nominal: nominalAt(flank, point.radius),
  }));
  const deviations = (direction: number): Decimal[] =>
    points.map(({ value, nominal }) => value.times(direction).minus(nominal));
  const direction = spread(deviations(1)).lte(spread(deviations(-1))) ? 1 : -1;
  const error = spread(deviations(direction));
  const datum = Decimal.min(...deviations(direction)).plus(error.div(2));
  return {
    value: fixed(error, Math.max(PLACES, error.decimalPlaces())),
    plot: points.map(({ radius, value, nominal }) => ({
      x: radius.toFixed(),
      y: value.times(direction).minus(datum).toFixed(),
      nominal: fixed(nominal, PLACES),
    })),
  };
}
