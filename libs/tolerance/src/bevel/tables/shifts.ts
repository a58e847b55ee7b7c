import type { Decimal } from '../../core';

const TEETH = [12, 13, 14, 15, 16, 18, 20, 25, 30, 40];
const RATIOS = [1, 1.12, 1.25, 1.4, 1.6, 1.8, 2, 2.5, 3.15, 4, 5, 6.3];
/** GOST 19624-74, appendix 2, table 1, model-transcribed. The cell for 16 teeth at u 3.15 is illegible, and interpolated. */
const SHIFTS = `
     -    -    -    -    -    -    - 0.50 0.53 0.56 0.57 0.58
     -    -    -    -    -    - 0.44 0.48 0.52 0.54 0.55 0.56
     -    -    - 0.27 0.34 0.38 0.42 0.47 0.50 0.52 0.53 0.54
     -    - 0.18 0.25 0.31 0.36 0.40 0.45 0.48 0.50 0.51 0.52
     - 0.10 0.17 0.24 0.30 0.35 0.38 0.43 0.46 0.48 0.49 0.50
  0.00 0.09 0.15 0.22 0.28 0.33 0.36 0.40 0.43 0.45 0.46 0.47
  0.00 0.08 0.14 0.20 0.26 0.30 0.34 0.37 0.40 0.42 0.43 0.44
  0.00 0.07 0.13 0.18 0.23 0.26 0.29 0.33 0.36 0.38 0.39 0.40
  0.00 0.06 0.11 0.15 0.19 0.22 0.25 0.28 0.31 0.33 0.34 0.35
  0.00 0.05 0.09 0.12 0.15 0.18 0.20 0.22 0.24 0.26 0.27 0.28
`
  .trim()
  .split('\n')
  .map((line) => line.trim().split(/\s+/));

/** The places of the headings on either side of `value`; past the last heading, the last. */
function neighbours(headings: number[], value: Decimal): number[] {
  const above = headings.findIndex((heading) => value.lte(heading));
  if (above === -1) return [headings.length - 1];
  return value.eq(headings[above] ?? NaN) ? [above] : [above - 1, above];
}

/** The largest x1 of the cells round the point, or NaN where the table has only dashes. */
export function tabulatedShift(teeth: Decimal, ratio: Decimal): number {
  const shifts = neighbours(TEETH, teeth)
    .flatMap((row) => neighbours(RATIOS, ratio).flatMap((column) => SHIFTS[row]?.[column] ?? []))
    .filter((cell) => cell !== '-')
    .map(Number);
  return shifts.length > 0 ? Math.max(...shifts) : NaN;
}
