export const PRECISION_MM = 1e-9;
const MAX_HALVINGS = 80;
const MAX_RESIDUAL_MM = 1e-6;

/** Where a rising function of lengths crosses zero, by bisection. NaN unless it really does so between the bounds. */
export function findZero(rising: (x: number) => number, from: number, to: number): number {
  let low = from;
  let high = to;
  for (let step = 0; step < MAX_HALVINGS && high - low > PRECISION_MM / 1000; step++) {
    const middle = (low + high) / 2;
    if (rising(middle) < 0) low = middle;
    else high = middle;
  }
  return from <= to && Math.abs(rising(low)) < MAX_RESIDUAL_MM ? low : NaN;
}
