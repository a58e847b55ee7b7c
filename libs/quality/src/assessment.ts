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
export function percentileIndices(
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

/** A reading of zero means less than half a step of the gauge, and has no logarithm. It stands for a quarter step. */
function aboveZero(values: number[]): number[] {
  const levels = [...new Set(values)].sort((a, b) => a - b);
  const step = Math.min(...levels.slice(1).map((level, index) => level - (levels[index] ?? 0)));
  return values.map((value) => value || step / 4);
}

interface Model {
  fit: Fit;
  distance: number;
}

/**
 * Distributions that fit a sample alike can differ widely in their far tails. So the customary one stays, unless the
 * readings reject it and a rival mends the fit. Ties, a stray reading or two settings spoil every fit alike.
 */
function choose(values: number[], customary: Fit, rivals: ((values: number[]) => Fit)[]): Model {
  const modelOf = (fit: Fit): Model => ({ fit, distance: misfit(values, fit.cdf) });
  const first = modelOf(customary);
  if (first.distance <= DOUBTFUL_FIT) return first;
  const [best] = rivals.map((fit) => modelOf(fit(values))).sort((a, b) => a.distance - b.distance);
  return best && best.distance < first.distance / 2 ? best : first;
}

/** By more than two standard errors, and enough to matter. */
const isSkewed = (values: number[]): boolean =>
  Math.abs(skewness(values)) >= Math.max(LEAST_SKEWNESS, 2 * Math.sqrt(6 / values.length));

/** Far from zero the bound does not shape the readings, and Weibull's short upper tail would flatter them. */
function zeroBoundedModel(readings: number[]): Model {
  const values = aboveZero(readings);
  const normal = fitNormal(values);
  const rivals = [fitLognormal, fitHalfNormal, ...(isSkewed(values) ? [fitShiftedLognormal] : [])];
  return normal.quantile(TAIL) > 0
    ? choose(values, normal, [fitWeibull, ...rivals])
    : choose(values, fitWeibull(values), rivals);
}

const freeModel = (values: number[]): Model =>
  choose(values, fitNormal(values), isSkewed(values) ? [fitShiftedLognormal] : []);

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
  return { method, shape, fit, poorFit: distance > POOR_FIT, percentiles, pp, ppk, rating: rate(ppk) };
}
