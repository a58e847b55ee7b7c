import classes from '../../../data/spline/iso4156-classes.csv?raw';
import { dec, type Decimal, micronsToMm } from '../../core';
import { once, readDataFile } from '../../gearing/data-file';
import { fieldDeviations } from '../../iso286';

export const CLASSES = [4, 5, 6, 7];
export const SHAFT_LETTERS = ['d', 'e', 'f', 'h', 'js', 'k'];
/** Where the standard's table of deviations ends, mm. */
export const MAX_PITCH_DIAMETER = 1000;

/** What a class allows, mm. Nothing is rounded. */
export interface ClassTolerances {
  /** T + λ. */
  total: Decimal;
  /** λ: the part of the total that is left for the errors of pitch, profile and lead. */
  allowance: Decimal;
  Fp: Decimal;
  Falpha: Decimal;
  Fbeta: Decimal;
}

const factors = once(() => readDataFile(classes));

const toleranceUnit = (size: number): number =>
  size > 500 ? 0.004 * size + 2.1 : 0.45 * Math.cbrt(size) + 0.001 * size;

/** These empirical formulas take roots, so floats serve: the results are kept to a millionth of a µm. */
export function classTolerances(
  m: Decimal,
  z: number,
  grade: number,
  length = m.times(z).div(2),
): ClassTolerances {
  const line = factors().find((row) => Number(row.class) === grade);
  if (!line) throw new RangeError(`ISO 4156 has no class ${grade}`);
  const module = m.toNumber();
  const d = m.times(z).toNumber();
  const linear = (name: string, argument: number): number =>
    Number(line[`${name}_factor`]) * argument + Number(line[`${name}_constant`]);
  const Fp = linear('Fp', Math.sqrt((Math.PI * d) / 2));
  const Falpha = linear('Falpha', module + 0.0125 * d);
  const Fbeta = linear('Fbeta', Math.sqrt(length.toNumber()));
  const total =
    Number(line.total_iD) * toleranceUnit(d) + Number(line.total_iE) * toleranceUnit((Math.PI * module) / 2);
  const inMm = (microns: number): Decimal => micronsToMm(microns.toFixed(6));
  return {
    total: inMm(total),
    allowance: inMm(0.6 * Math.hypot(Fp, Falpha, Fbeta)),
    Fp: inMm(Fp),
    Falpha: inMm(Falpha),
    Fbeta: inMm(Fbeta),
  };
}

/** es, the deviation of a shaft's greatest effective thickness, mm. */
export function shaftDeviation(letter: string, d: Decimal, total: Decimal): Decimal {
  if (letter === 'h') return dec(0);
  if (letter === 'js' || letter === 'k') return total.div(letter === 'js' ? 2 : 1).toDecimalPlaces(3);
  // ISO 286's upper deviation is the same in every grade.
  return fieldDeviations(d, `${letter}7`).upper;
}

/** GB/T 3478.1 gives d, e and f the next band's deviation up to 3 mm, and we cannot tell which ISO has. */
export const isDeviationDisputed = (letter: string, d: Decimal): boolean =>
  ['d', 'e', 'f'].includes(letter) && d.lte(3);
