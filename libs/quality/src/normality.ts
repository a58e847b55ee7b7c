import { normalCdf } from './distributions';
import { mean, standardDeviation, sum } from './moments';

const LEAST_FOR_TEST = 8;
const SIGNIFICANCE = 0.05;
/** A reading far out in a tail would otherwise make the statistic infinite. */
const LEAST_TAIL = 1e-15;

export interface Normality {
  /** A². */
  statistic: number;
  p: number;
  normal: boolean;
}

/** Anderson and Darling's A²: how far the values lie from a distribution, with most weight on the tails. */
export function misfit(values: number[], cdf: (value: number) => number): number {
  const n = values.length;
  const log = (share: number): number => Math.log(Math.max(share, LEAST_TAIL));
  const terms = [...values]
    .sort((a, b) => a - b)
    .map((value, index) => {
      const below = cdf(value);
      return (2 * index + 1) * log(below) + (2 * (n - index) - 1) * log(1 - below);
    });
  return -n - sum(terms) / n;
}

/** D'Agostino and Stephens's approximation, for a mean and a sigma taken from the sample. */
function pValue(a: number): number {
  if (a < 0.2) return 1 - Math.exp(-13.436 + 101.14 * a - 223.73 * a ** 2);
  if (a < 0.34) return 1 - Math.exp(-8.318 + 42.796 * a - 59.938 * a ** 2);
  if (a < 0.6) return Math.exp(0.9177 - 4.279 * a - 1.38 * a ** 2);
  return a < 10 ? Math.exp(1.2937 - 5.709 * a + 0.0186 * a ** 2) : 0;
}

/** Null for too few or equal values. Coarse readings fail it by their ties alone, so it may warn and never block. */
export function andersonDarling(values: number[]): Normality | null {
  const n = values.length;
  const centre = mean(values);
  const sigma = standardDeviation(values);
  if (n < LEAST_FOR_TEST || !(sigma > 0)) return null;
  const statistic = misfit(values, (value) => normalCdf((value - centre) / sigma));
  const p = pValue(statistic * (1 + 0.75 / n + 2.25 / n ** 2));
  return { statistic, p, normal: p >= SIGNIFICANCE };
}
