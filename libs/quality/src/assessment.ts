import { indices, type SpecificationLimits, type Sufficiency } from './capability';
import { type Fit, fitHalfNormal, fitLognormal, fitNormal, fitShiftedLognormal, fitWeibull } from './fits';
import { mean, skewness, standardDeviation } from './moments';
import { misfit } from './normality';
import { rate, type Rating } from './rating';

export const CAPABILITY_METHODS = ['normal', 'percentile'] as const;
export const PROCESS_SHAPES = ['ordinary', 'zeroBounded', 'skewed'] as const;
export type ProcessShape = (typeof PROCESS_SHAPES)[number];

/** The share of a normal distribution beyond three sigmas. */
const TAIL = 0.00135;
/** The 5% point of A² for a distribution known beforehand. A fitted one that passes it is surely wrong. */
const POOR_FIT = 2.492;
/** A² grows with the count for any misfit, however slight. So a longer series is judged as one of this length. */
const MOST_FOR_FIT = 500;
/** The 5% point of A² for a fitted normal or Weibull distribution, which differ only in the third decimal. */
const DOUBTFUL_FIT = 0.757;
const LEAST_SKEWNESS = 0.5;

export interface Bounds extends SpecificationLimits {
  /** The least that the quantity can be at all. */
  floor: number | null;
}

export interface Percentiles {
  lower: number;
  median: number;
  upper: number;
}

export interface Assessment {
  method: (typeof CAPABILITY_METHODS)[number];
  shape: ProcessShape;
  fit: Fit;
  poorFit: boolean;
  percentiles: Percentiles;
  pp: number | null;
  ppk: number;
  rating: Rating;
}

export const percentilesOf = ({ quantile }: Fit): Percentiles => ({
  lower: quantile(TAIL),
  median: quantile(0.5),
  upper: quantile(1 - TAIL),
});

/** ISO 22514: each side's margin, over the spread of that side. */
function percentileIndices(
  spread: Percentiles,
  { lower, upper }: SpecificationLimits,
): ReturnType<typeof indices> {
  const sides = [
    ...(lower === null ? [] : [(spread.median - lower) / (spread.median - spread.lower)]),
    ...(upper === null ? [] : [(upper - spread.median) / (spread.upper - spread.median)]),
  ];
  return {
    potential: lower === null || upper === null ? null : (upper - lower) / (spread.upper - spread.lower),
    actual: sides.length > 0 ? Math.min(...sides) : null,
  };
}

/** A lower limit of zero is a real one where a reading can be negative, as with a deviation from a nominal. */
const isZeroBounded = (values: number[], { lower, upper, floor }: Bounds): boolean =>
  upper !== null &&
  upper > 0 &&
  (lower === null || (lower === 0 && floor === 0)) &&
  values.every((value) => value >= 0);

/** The gauge's step, as far as the readings show it. */
function stepOf(readings: number[]): number {
  const levels = [...new Set(readings)].sort((a, b) => a - b);
  return Math.min(...levels.slice(1).map((level, index) => level - (levels[index] ?? 0)));
}

/** Spreads equal readings evenly over the step that they were rounded from, or ties would spoil every fit. */
function untied(readings: number[], floor = -Infinity): number[] {
  const half = stepOf(readings) / 2;
  const counts = new Map<number, number>();
  for (const reading of readings) counts.set(reading, (counts.get(reading) ?? 0) + 1);
  return [...counts].flatMap(([level, length]) => {
    const from = Math.max(floor, level - half);
    return Array.from({ length }, (_, index) => from + ((level + half - from) * (index + 0.5)) / length);
  });
}

interface Model {
  fit: Fit;
  distance: number;
}

/**
 * Distributions that fit a sample alike can differ widely in their far tails. So the customary one stays, unless the
 * readings reject it and a rival mends the fit. A stray reading or two settings spoil every fit alike.
 */
function choose(values: number[], customary: Fit, rivals: Fit[]): Model {
  const modelOf = (fit: Fit): Model => ({ fit, distance: misfit(values, fit.cdf) });
  const first = modelOf(customary);
  if (first.distance <= DOUBTFUL_FIT) return first;
  const [best] = rivals.map(modelOf).sort((a, b) => a.distance - b.distance);
  return best && best.distance < first.distance / 2 ? best : first;
}

/** By more than two standard errors, and enough to matter. */
const isSkewed = (values: number[]): boolean =>
  Math.abs(skewness(values)) >= Math.max(LEAST_SKEWNESS, 2 * Math.sqrt(6 / values.length));

const skewedFits = (values: number[]): Fit[] => (isSkewed(values) ? [fitShiftedLognormal(values)] : []);

/** Far from zero the bound does not shape the readings, and Weibull's short upper tail would flatter them. */
function zeroBoundedModel(readings: number[]): Model {
  // A reading of zero means less than half a step, and has no logarithm.
  const quarterStep = stepOf(readings) / 4;
  const values = readings.map((reading) => reading || quarterStep);
  const normal = fitNormal(values);
  const weibull = fitWeibull(values);
  const rivals = [fitLognormal(values), fitHalfNormal(values), ...skewedFits(values)];
  return normal.quantile(TAIL) > 0
    ? choose(untied(readings, 0), normal, [weibull, ...rivals])
    : choose(untied(readings, 0), weibull, rivals);
}

const freeModel = (values: number[]): Model => choose(untied(values), fitNormal(values), skewedFits(values));

/**
 * The verdict on a process: its Ppk, by the method that suits the readings. Ppk, unlike Cpk, counts the drift between
 * subgroups, which makes rejects too. Null when the readings are too few or do not vary, or there is no limit.
 */
export function assess(values: number[], bounds: Bounds, sufficiency: Sufficiency): Assessment | null {
  if (sufficiency === 'tooFew' || sufficiency === 'noSpread') return null;
  const bounded = isZeroBounded(values, bounds);
  const { fit, distance } = bounded ? zeroBoundedModel(values) : freeModel(values);
  const freeShape = fit.distribution === 'normal' ? 'ordinary' : 'skewed';
  const shape = bounded ? 'zeroBounded' : freeShape;
  const percentiles = percentilesOf(fit);
  const method = shape === 'ordinary' ? 'normal' : 'percentile';
  const { potential: pp, actual: ppk } =
    method === 'normal'
      ? indices(mean(values), standardDeviation(values), bounds)
      : percentileIndices(percentiles, shape === 'zeroBounded' ? { ...bounds, lower: null } : bounds);
  if (ppk === null) return null;
  const poorFit = distance * Math.min(1, MOST_FOR_FIT / values.length) > POOR_FIT;
  return { method, shape, fit, poorFit, percentiles, pp, ppk, rating: rate(ppk) };
}
