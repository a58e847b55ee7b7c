// The tolerances of ISO 1328, in µm. Each is rounded last, from the unrounded value of class 5.
import { dec, Decimal } from '../../core';

/** What the tolerances depend on. The module is the normal one. */
export interface GearSize {
  z: number;
  m: Decimal;
  d: Decimal;
  b: Decimal;
}

/** A tolerance by class. An `unverified` one rests on one source or on recall. */
export type Formula = (grade: number) => { microns: Decimal; unverified: boolean } | undefined;

export type Indicator =
  | 'runout'
  | 'pitchDeviation'
  | 'cumulativePitch'
  | 'cumulativePitchOverArc'
  | 'adjacentPitchDifference'
  | 'profileTotal'
  | 'profileForm'
  | 'profileSlope'
  | 'helixTotal'
  | 'helixForm'
  | 'helixSlope'
  | 'radialComposite'
  | 'toothRadialComposite';
export type Formulas = Partial<Record<Indicator, Formula>>;

/** Over 10 µm to 1 µm, from 5 to 10 µm to 0.5 µm, under 5 µm to `finest`. Halves go up. */
export const roundTolerance = (microns: Decimal, finest = '0.1'): Decimal =>
  microns.toNearest(microns.gt(10) ? 1 : microns.gte(5) ? '0.5' : finest, Decimal.ROUND_HALF_UP);

/** Exact for a whole power, the only kind that can land a value on a half. */
const twoTo = (power: number): Decimal => dec(2 ** power);

const ofClass = (class5: Decimal, grade: number): Decimal => class5.times(twoTo((grade - 5) / 2));

const stepped =
  (class5: Decimal, unverified = false): Formula =>
  (grade) => ({
    microns: roundTolerance(ofClass(class5, grade)),
    unverified,
  });

const sum = (constant: number, ...terms: [number, Decimal][]): Decimal =>
  terms.reduce((total, [factor, value]) => total.plus(value.times(factor)), dec(constant));

/** The pitches of a sector: an eighth of the teeth. */
export const sectorPitches = (z: number): number => Math.max(2, Math.round(z / 8));
const FEWEST_TEETH_FOR_SECTOR = 12;

export function iso2013({ z, m, d, b }: GearSize): Formulas {
  const rootD = d.sqrt();
  const rootB = b.sqrt();
  const fp = sum(5, [0.001, d], [0.4, m]);
  const Fp = sum(12, [0.002, d], [0.55, rootD], [0.7, m]);
  const fHa = sum(4, [0.4, m], [0.001, d]);
  const ffa = sum(5, [0.55, m]);
  const fHb = sum(4, [0.05, rootD], [0.35, rootB]);
  const ffb = sum(4, [0.07, rootD], [0.45, rootB]);
  const overSector = sum(7, [0.001, d], [0.55, rootD], [0.3, m])
    .times(4 * sectorPitches(z))
    .div(z);
  return {
    runout: stepped(Fp.times('0.9')),
    pitchDeviation: stepped(fp),
    cumulativePitch: stepped(Fp),
    ...(z >= FEWEST_TEETH_FOR_SECTOR && { cumulativePitchOverArc: stepped(fp.plus(overSector)) }),
    // √2 fp is the fp of the next class.
    adjacentPitchDifference: (grade) => stepped(fp)(grade + 1),
    profileTotal: stepped(Decimal.hypot(fHa, ffa)),
    profileForm: stepped(ffa),
    profileSlope: stepped(fHa),
    helixTotal: stepped(Decimal.hypot(fHb, ffb)),
    helixForm: stepped(ffb),
    helixSlope: stepped(fHb),
  };
}

const DIAMETER_EDGES = [5, 20, 50, 125, 280, 560, 1000, 1600, 2500, 4000, 6000, 8000, 10000];
const MODULE_EDGES = [0.5, 2, 3.5, 6, 10, 16, 25, 40, 70];
const WIDTH_EDGES = [4, 10, 20, 40, 80, 160, 250, 400, 650, 1000];
const COMPOSITE_MODULE_EDGES = [0.2, 0.5, 0.8, 1, 1.5, 2.5, 4, 6, 10];

/** The geometric mean of the band that holds a value, if one does. The first band includes its lower edge. */
function bandMean(value: Decimal, edges: number[]): Decimal | undefined {
  const upper = edges.findIndex((edge, index) => index > 0 && value.lte(edge));
  const over = edges[upper - 1];
  const upTo = edges[upper];
  return over && upTo && value.gte(over) ? dec(over).times(upTo).sqrt() : undefined;
}

/** With the runout of ISO 1328-2:1997, which goes by the same bands. Nothing outside the bands. */
export function iso1995(size: GearSize): Formulas {
  const d = bandMean(size.d, DIAMETER_EDGES);
  const m = bandMean(size.m, MODULE_EDGES);
  const b = bandMean(size.b, WIDTH_EDGES);
  if (!d || !m) return {};
  const rootD = d.sqrt();
  const rootM = m.sqrt();
  const rootB = b?.sqrt();
  // Only one source has the edges of these bands.
  const large = size.d.gt(1600);
  const wide = large || size.b.gt(400);
  const fpt = sum(4, [0.3, m], [0.12, rootD]);
  const Fp = sum(7, [0.3, m], [1.25, rootD]);
  const helixPart = rootB && stepped(sum(3, [0.07, rootD], [0.45, rootB]), wide);
  return {
    runout: stepped(Fp.times('0.8'), large),
    pitchDeviation: stepped(fpt, large),
    cumulativePitch: stepped(Fp, large),
    cumulativePitchOverArc: stepped(
      fpt.plus(
        m
          .times(sectorPitches(size.z) - 1)
          .sqrt()
          .times('1.6'),
      ),
      true,
    ),
    profileTotal: stepped(sum(0.7, [3.2, rootM], [0.22, rootD]), large),
    profileForm: stepped(sum(0.5, [2.5, rootM], [0.17, rootD]), large),
    profileSlope: stepped(sum(0.5, [2, rootM], [0.14, rootD]), large),
    helixTotal: rootB && stepped(sum(4.2, [0.1, rootD], [0.63, rootB]), wide),
    helixForm: helixPart,
    helixSlope: helixPart,
  };
}

const FINEST_COMPOSITE_GRADE = 4;

/** Printed values confirm two bands of the module. The other edges, and the step under 5 µm, are recalled. */
export function iso1997(size: Pick<GearSize, 'm' | 'd'>): Formulas {
  const d = bandMean(size.d, DIAMETER_EDGES);
  const m = bandMean(size.m, COMPOSITE_MODULE_EDGES);
  if (!d || !m || size.d.gt(1000)) return {};
  const confirmed = (size.m.gt(1.5) && size.m.lte(2.5)) || (size.m.gt(4) && size.m.lte(6));
  const composite =
    (class5: Decimal): Formula =>
    (grade) => {
      if (grade < FINEST_COMPOSITE_GRADE) return undefined;
      const exact = ofClass(class5, grade);
      return { microns: roundTolerance(exact, '0.5'), unverified: !confirmed || exact.lt(5) };
    };
  const rootD = d.sqrt();
  return {
    radialComposite: composite(sum(6.4, [3.2, m], [1.01, rootD])),
    toothRadialComposite: composite(sum(0.8, [2.96, m], [0.01, rootD])),
  };
}

/** Recalled formulas, which fit printed values of R39 to R41 only. d / z is m / cos β. */
export function iso2020({ z, d }: Pick<GearSize, 'z' | 'd'>): Formulas {
  const teeth = Math.min(z, 200);
  const class44 = d.times(teeth).div(z).times('0.08').plus(64);
  const finerBy =
    (classes: number): Formula =>
    (grade) => ({
      microns: class44.times(twoTo((grade - classes - 44) / 4)).toDecimalPlaces(0),
      unverified: true,
    });
  return {
    radialComposite: finerBy(0),
    toothRadialComposite: finerBy(5 * (1 - 1.12 ** ((1 - teeth) / 1.12))),
  };
}
