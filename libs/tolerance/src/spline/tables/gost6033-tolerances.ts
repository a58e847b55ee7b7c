import { type Decimal, micronsToMm } from '../../core';
import type { FlankField, Side } from '../designation';
import type { FlankTolerance } from '../standard';

/** The grades, in the order of a band's `T`, `Te`, `Fr` and `Fbeta`. */
export const GRADES = [5, 6, 7, 8, 9, 10, 11];

/** The shaft's letters, in the order of a band's `es`. */
export const SHAFT_LETTERS = ['r', 'p', 'n', 'm', 'k', 'j', 'h', 'g', 'f', 'e', 'd', 'c', 'b', 'a'];

/** The tolerances of one band of modules and pitch diameters, µm. */
export interface ToleranceBand {
  /** From and to, both included. */
  modules: [number, number];
  /** Over the first, up to and including the second. */
  pitchDiameters: [number, number];
  T: number[];
  Te: number[];
  Fr: number[];
  Fbeta: number[];
  es: number[];
}

/** GOST 6033-80, appendix 2, tables 1 and 2; model-transcribed. */
export const TOLERANCE_BANDS: ToleranceBand[] = [
  {
    modules: [0.5, 1.5],
    pitchDiameters: [0, 12],
    T: [12, 18, 25, 36, 50, 71, 100],
    Te: [8, 11, 16, 22, 32, 45, 63],
    Fr: [6, 9, 12, 18, 25, 36, 50],
    Fbeta: [13, 16, 19, 25, 31, 41, 53],
    es: [64, 48, 32, 24, 16, 8, 0, -8, -16, -24, -32, -48, -64, -80],
  },
  {
    modules: [0.5, 1.5],
    pitchDiameters: [12, 25],
    T: [14, 20, 28, 40, 56, 80, 112],
    Te: [9, 12, 18, 25, 36, 50, 71],
    Fr: [7, 10, 14, 20, 28, 40, 56],
    Fbeta: [14, 17, 21, 27, 34, 45, 58],
    es: [72, 54, 36, 27, 18, 9, 0, -9, -18, -27, -36, -54, -72, -90],
  },
  {
    modules: [0.5, 1.5],
    pitchDiameters: [25, 50],
    T: [16, 22, 32, 45, 63, 90, 125],
    Te: [10, 14, 20, 28, 40, 56, 80],
    Fr: [8, 11, 16, 22, 32, 45, 63],
    Fbeta: [15, 18, 23, 29, 37, 49, 63],
    es: [80, 60, 40, 30, 20, 10, 0, -10, -20, -30, -40, -60, -80, -100],
  },
  {
    modules: [0.5, 1.5],
    pitchDiameters: [50, 100],
    T: [18, 25, 36, 50, 71, 100, 140],
    Te: [11, 16, 22, 32, 45, 63, 90],
    Fr: [9, 12, 18, 25, 36, 50, 71],
    Fbeta: [16, 19, 25, 31, 41, 53, 69],
    es: [88, 66, 44, 33, 22, 11, 0, -11, -22, -33, -44, -66, -88, -110],
  },
  {
    modules: [0.5, 1.5],
    pitchDiameters: [100, 200],
    T: [20, 28, 40, 56, 80, 112, 160],
    Te: [12, 18, 25, 36, 50, 71, 100],
    Fr: [10, 14, 20, 28, 40, 56, 80],
    Fbeta: [17, 21, 27, 34, 45, 58, 75],
    es: [100, 75, 50, 37, 25, 12, 0, -12, -25, -37, -50, -75, -100, -125],
  },
  {
    modules: [2, 4],
    pitchDiameters: [12, 25],
    T: [16, 22, 32, 45, 63, 90, 125],
    Te: [10, 14, 20, 28, 40, 56, 80],
    Fr: [8, 11, 16, 22, 32, 45, 63],
    Fbeta: [15, 18, 23, 29, 37, 49, 63],
    es: [80, 60, 40, 30, 20, 10, 0, -10, -20, -30, -40, -60, -80, -100],
  },
  {
    modules: [2, 4],
    pitchDiameters: [25, 50],
    T: [18, 25, 36, 50, 71, 100, 140],
    Te: [11, 16, 22, 32, 45, 63, 90],
    Fr: [9, 12, 18, 25, 36, 50, 71],
    Fbeta: [16, 19, 25, 31, 41, 53, 69],
    es: [88, 66, 44, 33, 22, 11, 0, -11, -22, -33, -44, -66, -88, -110],
  },
  {
    modules: [2, 4],
    pitchDiameters: [50, 100],
    T: [20, 28, 40, 56, 80, 112, 160],
    Te: [12, 18, 25, 36, 50, 71, 100],
    Fr: [10, 14, 20, 28, 40, 56, 80],
    Fbeta: [17, 21, 27, 34, 45, 58, 75],
    es: [100, 75, 50, 37, 25, 12, 0, -12, -25, -37, -50, -75, -100, -125],
  },
  {
    modules: [2, 4],
    pitchDiameters: [100, 200],
    T: [22, 32, 45, 63, 90, 125, 180],
    Te: [14, 20, 28, 40, 56, 80, 112],
    Fr: [11, 16, 22, 32, 45, 63, 90],
    Fbeta: [18, 23, 29, 37, 49, 63, 81],
    es: [112, 84, 56, 42, 28, 14, 0, -14, -28, -42, -56, -84, -112, -140],
  },
  {
    modules: [2, 4],
    pitchDiameters: [200, 400],
    T: [25, 36, 50, 71, 100, 140, 200],
    Te: [16, 22, 32, 45, 63, 90, 125],
    Fr: [12, 18, 25, 36, 50, 71, 100],
    Fbeta: [19, 25, 31, 41, 53, 69, 87],
    es: [128, 96, 64, 48, 32, 16, 0, -16, -32, -48, -64, -96, -128, -160],
  },
  {
    modules: [5, 10],
    pitchDiameters: [25, 50],
    T: [20, 28, 40, 56, 80, 112, 160],
    Te: [12, 18, 25, 36, 50, 71, 100],
    Fr: [10, 14, 20, 28, 40, 56, 80],
    Fbeta: [17, 22, 27, 34, 45, 58, 75],
    es: [100, 75, 50, 37, 25, 12, 0, -12, -25, -37, -50, -75, -100, -125],
  },
  {
    modules: [5, 10],
    pitchDiameters: [50, 100],
    T: [22, 32, 45, 63, 90, 125, 180],
    Te: [14, 20, 28, 40, 56, 80, 112],
    Fr: [11, 16, 22, 32, 45, 63, 90],
    Fbeta: [18, 23, 29, 37, 49, 63, 81],
    es: [112, 84, 56, 42, 28, 14, 0, -14, -28, -42, -56, -84, -112, -140],
  },
  {
    modules: [5, 10],
    pitchDiameters: [100, 200],
    T: [25, 36, 50, 71, 100, 140, 200],
    Te: [16, 22, 32, 45, 63, 90, 125],
    Fr: [12, 18, 25, 36, 50, 71, 100],
    Fbeta: [19, 25, 31, 41, 53, 69, 87],
    es: [128, 96, 64, 48, 32, 16, 0, -16, -32, -48, -64, -96, -128, -160],
  },
  {
    modules: [5, 10],
    pitchDiameters: [200, 400],
    T: [28, 40, 56, 80, 112, 160, 224],
    Te: [18, 25, 36, 50, 71, 100, 140],
    Fr: [14, 20, 28, 40, 56, 80, 112],
    Fbeta: [21, 27, 34, 45, 58, 75, 93],
    es: [144, 108, 72, 54, 36, 18, 0, -18, -36, -54, -72, -108, -144, -180],
  },
  {
    modules: [5, 10],
    pitchDiameters: [400, Infinity],
    T: [32, 45, 63, 90, 125, 180, 250],
    Te: [20, 28, 40, 56, 80, 112, 160],
    Fr: [16, 22, 32, 45, 63, 90, 125],
    Fbeta: [23, 29, 37, 49, 63, 81, 99],
    es: [160, 120, 80, 60, 40, 20, 0, -20, -40, -60, -80, -120, -160, -200],
  },
];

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
