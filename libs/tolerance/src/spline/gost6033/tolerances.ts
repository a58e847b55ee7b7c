import { type Decimal, micronsToMm } from '../../core';
import type { FlankField, Side } from '../designation';
import type { FlankTolerance } from '../standard';
import { GRADES, SHAFT_LETTERS, TOLERANCE_BANDS, type ToleranceBand } from '../tables/gost6033-tolerances';

/** Clause 5.1.3. */
export const gradesOf = (side: Side): number[] => (side === 'hub' ? [5, 6, 7, 9, 11] : GRADES);

const bandsOf = (module: Decimal): ToleranceBand[] =>
  TOLERANCE_BANDS.filter(({ modules: [from, to] }) => module.gte(from) && module.lte(to));

export const hasTolerances = (module: Decimal): boolean => bandsOf(module).length > 0;

/** The band of a pitch diameter, or the nearest one that the module has. */
export function toleranceBand(module: Decimal, pitchDiameter: Decimal): ToleranceBand {
  const bands = bandsOf(module);
  const band = bands.find(({ pitchDiameters: [, upTo] }) => pitchDiameter.lte(upTo)) ?? bands.at(-1);
  if (!band) throw new RangeError(`GOST 6033 has no tolerances for module ${module.toFixed()}`);
  return band;
}

function cell(row: number[], index: number): Decimal {
  const microns = row[index];
  if (microns === undefined) throw new RangeError('GOST 6033 has no such flank field');
  return micronsToMm(microns);
}

export const runoutTolerance = (band: ToleranceBand, grade: number): Decimal =>
  cell(band.Fr, GRADES.indexOf(grade));

/** Appendix 4, section 2. The errors of form take up the side of the tolerance that has the most metal. */
export function flankTolerance(band: ToleranceBand, { grade, letter }: FlankField): Required<FlankTolerance> {
  const column = GRADES.indexOf(grade);
  const T = cell(band.T, column);
  const Te = cell(band.Te, column);
  const form = { runout: runoutTolerance(band, grade), lead: cell(band.Fbeta, column) };
  if (letter === 'H') {
    return { total: { lower: micronsToMm(0), upper: T }, size: { lower: T.minus(Te), upper: T }, ...form };
  }
  const es = cell(band.es, SHAFT_LETTERS.indexOf(letter));
  const ei = es.minus(T);
  return { total: { lower: ei, upper: es }, size: { lower: ei, upper: ei.plus(Te) }, ...form };
}

/** These cells of Fβ are illegible in our copy of appendix 2, and inferred from their neighbours. */
export const isLeadInferred = (band: ToleranceBand, grade: number): boolean =>
  grade === 8 && band.modules[0] === 5;
