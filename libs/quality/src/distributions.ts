// For the server only: in a browser cephes would first have to compile its WebAssembly.
// @ts-expect-error: the package's `exports` leave out its types.
import untyped from 'cephes';

const cephes = untyped as Record<
  'ndtr' | 'ndtri' | 'chdtri' | 'incbet' | 'stdtri',
  (...values: number[]) => number
>;

export const normalCdf = (z: number): number => cephes.ndtr(z);

export const normalQuantile = (probability: number): number => cephes.ndtri(probability);

/** The value with `probability` below it. Cephes takes the upper tail. */
export const chiSquareQuantile = (probability: number, freedom: number): number =>
  cephes.chdtri(freedom, 1 - probability);

export function fCdf(f: number, numeratorFreedom: number, denominatorFreedom: number): number {
  if (f <= 0) return 0;
  const share = 1 / (1 + denominatorFreedom / (numeratorFreedom * f));
  return cephes.incbet(numeratorFreedom / 2, denominatorFreedom / 2, share);
}

export function tCdf(t: number, freedom: number): number {
  const tail = cephes.incbet(freedom / 2, 0.5, freedom / (freedom + t * t)) / 2;
  return t > 0 ? 1 - tail : tail;
}

export const tQuantile = (probability: number, freedom: number): number =>
  cephes.stdtri(freedom, probability);
