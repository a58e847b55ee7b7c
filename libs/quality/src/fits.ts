import { normalCdf, normalQuantile } from './distributions';
import { mean, skewness, standardDeviation, sum } from './moments';

export const DISTRIBUTIONS = ['normal', 'weibull', 'lognormal', 'halfNormal', 'shiftedLognormal'] as const;
export type Distribution = (typeof DISTRIBUTIONS)[number];

/** A distribution fitted to readings. */
export interface Fit {
  distribution: Distribution;
  parameters: Record<string, number>;
  cdf: (value: number) => number;
  quantile: (share: number) => number;
}

export function fitNormal(values: number[]): Fit {
  const centre = mean(values);
  const sigma = standardDeviation(values);
  return {
    distribution: 'normal',
    parameters: { mean: centre, sigma },
    cdf: (value) => normalCdf((value - centre) / sigma),
    quantile: (share) => centre + sigma * normalQuantile(share),
  };
}

/** A normal distribution about zero, of which only the size is read, as with an error of form. */
export function fitHalfNormal(values: number[]): Fit {
  const sigma = Math.sqrt(mean(values.map((value) => value ** 2)));
  return {
    distribution: 'halfNormal',
    parameters: { sigma },
    cdf: (value) => Math.max(0, 2 * normalCdf(value / sigma) - 1),
    quantile: (share) => sigma * normalQuantile((1 + share) / 2),
  };
}

/** From the mean and the sample standard deviation of the logarithms, for positive values. */
export function fitLognormal(values: number[]): Fit {
  const logs = values.map(Math.log);
  const location = mean(logs);
  const scale = standardDeviation(logs);
  return {
    distribution: 'lognormal',
    parameters: { location, scale },
    cdf: (value) => (value > 0 ? normalCdf((Math.log(value) - location) / scale) : 0),
    quantile: (share) => Math.exp(location + scale * normalQuantile(share)),
  };
}

/** By maximum likelihood, for positive values. Shape 2 is Rayleigh's distribution, that of an eccentricity. */
export function fitWeibull(values: number[]): Fit {
  // Taken as shares of the largest, so that no power overflows.
  const largest = Math.max(...values);
  const logs = values.map((value) => Math.log(value / largest));
  const meanLog = mean(logs);
  let shape = Math.PI / Math.sqrt(6) / standardDeviation(logs);
  // Newton's method on the likelihood equation, which rises with the shape.
  for (let step = Infinity, left = 100; Math.abs(step) > 1e-10 * shape && left > 0; left -= 1) {
    let total = 0;
    let first = 0;
    let second = 0;
    for (const log of logs) {
      const weight = Math.exp(shape * log);
      total += weight;
      first += weight * log;
      second += weight * log * log;
    }
    step = (first / total - meanLog - 1 / shape) / (second / total - (first / total) ** 2 + 1 / shape ** 2);
    shape = Math.max(shape - step, shape / 2);
  }
  const scale = largest * (sum(logs.map((log) => Math.exp(shape * log))) / logs.length) ** (1 / shape);
  return {
    distribution: 'weibull',
    parameters: { shape, scale },
    cdf: (value) => (value > 0 ? -Math.expm1(-((value / scale) ** shape)) : 0),
    quantile: (share) => scale * (-Math.log1p(-share)) ** (1 / shape),
  };
}

/** Has the values' mean, sigma and skewness, which must not be zero. Its tail points down when `direction` is −1. */
export function fitShiftedLognormal(values: number[]): Fit {
  const skew = skewness(values);
  const direction = Math.sign(skew);
  // The coefficient of variation v about the threshold solves v³ + 3v = |skewness|.
  const variation = 2 * Math.sinh(Math.asinh(Math.abs(skew) / 2) / 3);
  const distance = standardDeviation(values) / variation;
  const threshold = mean(values) - direction * distance;
  const scale = Math.sqrt(Math.log1p(variation ** 2));
  const location = Math.log(distance) - scale ** 2 / 2;
  return {
    distribution: 'shiftedLognormal',
    parameters: { threshold, direction, location, scale },
    cdf: (value) => {
      const beyond = direction * (value - threshold);
      return beyond > 0
        ? normalCdf((direction * (Math.log(beyond) - location)) / scale)
        : (1 - direction) / 2;
    },
    quantile: (share) =>
      threshold + direction * Math.exp(location + direction * scale * normalQuantile(share)),
  };
}

const CURVE_POINTS = 80;

/** How many of `n` values a histogram's bin of `width` would hold, along the distribution. */
export function fittedCurve(
  { cdf, quantile }: Fit,
  n: number,
  width: number,
): { value: number; count: number }[] {
  const from = quantile(0.0005);
  const step = (quantile(0.9995) - from) / CURVE_POINTS;
  return Array.from({ length: CURVE_POINTS }, (_, index) => {
    const start = from + index * step;
    return { value: start + step / 2, count: (n * width * (cdf(start + step) - cdf(start))) / step };
  });
}
