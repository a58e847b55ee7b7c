import { chiSquareQuantile, normalQuantile } from './distributions';

export interface Interval {
  lower: number;
  upper: number;
}

const CONFIDENCE = 0.95;

/** For Cp or Pp from `n` values, with n − 1 degrees of freedom. */
export function potentialInterval(index: number, n: number, confidence = CONFIDENCE): Interval {
  const at = (share: number): number => index * Math.sqrt(chiSquareQuantile(share, n - 1) / (n - 1));
  return { lower: at((1 - confidence) / 2), upper: at((1 + confidence) / 2) };
}

/** Bissell's approximation, for Cpk or Ppk. */
export function actualInterval(index: number, n: number, confidence = CONFIDENCE): Interval {
  const half = normalQuantile((1 + confidence) / 2) * Math.sqrt(1 / (9 * n) + index ** 2 / (2 * (n - 1)));
  return { lower: index - half, upper: index + half };
}
