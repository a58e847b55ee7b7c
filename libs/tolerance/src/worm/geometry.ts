import {
  cosineOf,
  dec,
  Decimal,
  degrees,
  figure,
  InputError,
  missingField,
  PI,
  radians,
  sineOf,
  tangentOf,
} from '../core';
import { arctangent } from '../involute';
import { isConcave, MAX_SHIFT, type StatedTeeth, WHEEL_TEETH, type WormSpecification } from './specification';

/** GOST 19650-97, tables 2 and 3. Lengths are in mm and angles in radians. */
export interface WormGeometry extends Mesh, Angles, Diameters, Thickness {
  b1: Decimal;
  b2: Decimal;
  xMin?: Decimal;
  xMax?: Decimal;
  cu?: Decimal;
  gammaU?: Decimal;
}

interface Mesh {
  z2: number;
  u: Decimal;
  x: Decimal;
  aw: Decimal;
}

interface Angles {
  gamma: Decimal;
  gammaW: Decimal;
  gammaB?: Decimal;
  alphaX: Decimal;
  alphaN: Decimal;
}

type Diameters = Record<'d1' | 'd2' | 'dw1' | 'h1' | 'ha1' | 'rhoF1', Decimal> &
  Record<'da1' | 'df1' | 'da2' | 'dae2' | 'rk', Decimal> & { db?: Decimal };

type Thickness = Record<'p1' | 'pz1' | 'sa1' | 'hChord1', Decimal>;

const ANGLES = ['gamma', 'gammaW', 'gammaB', 'gammaU', 'alphaX', 'alphaN'];

/** A drawing rounds the shift to two decimals at the least. */
const SHIFT_ROUNDING = '0.005';

export const teethForRatio = (ratio: Decimal, z1: number): number => ratio.times(z1).round().toNumber();

export function wheelTeeth({ z1, z2, ratio }: StatedTeeth): number {
  if (z2 !== undefined) return z2;
  if (!ratio) throw new InputError('spec.missingField', { field: 'z2 / ratio' }, { field: 'z2' });
  const teeth = teethForRatio(ratio, z1);
  if (teeth >= WHEEL_TEETH.min && teeth <= WHEEL_TEETH.max) return teeth;
  throw new InputError('worm.badRatio', { teeth, ...WHEEL_TEETH }, { field: 'ratio' });
}

function mesh(spec: WormSpecification): Mesh {
  const { m, q, z1, aw } = spec;
  const z2 = wheelTeeth(spec);
  const unshifted = q.plus(z2).times(m).div(2);
  const x = aw ? aw.minus(unshifted).div(m) : spec.x;
  if (!x) throw new InputError('spec.missingField', { field: 'aw / x' }, { field: 'aw' });
  if (spec.x?.minus(x).abs().gt(SHIFT_ROUNDING)) {
    throw new InputError('worm.shiftDisagrees', { x: figure(x) }, { field: 'x' });
  }
  const wheelRootRadius = x.plus(z2 / 2).minus(spec.ha);
  if (x.abs().gt(MAX_SHIFT) || q.plus(x.times(2)).lte(0) || wheelRootRadius.lte(0)) {
    const params = { x: figure(x), unshifted: figure(unshifted) };
    throw new InputError('worm.impossibleShift', params, { field: aw ? 'aw' : 'x' });
  }
  return { z2, u: dec(z2).div(z1), x, aw: aw ?? unshifted.plus(x.times(m)) };
}

// The cosine of the lead angle comes from q and z1 directly, since decimal trigonometry is slow.
const leadCosine = ({ q, z1 }: WormSpecification): Decimal => q.div(Decimal.hypot(q, z1));

function angles(spec: WormSpecification, { x }: Mesh): Angles {
  const { type, q, z1 } = spec;
  const alpha = radians(spec.alpha);
  const cosGamma = leadCosine(spec);
  const alphaN = type === 'ZA' ? arctangent(tangentOf(alpha).times(cosGamma)) : alpha;
  const cosGammaB = type === 'ZI' ? cosineOf(alphaN).times(cosGamma) : undefined;
  return {
    gamma: arctangent(dec(z1).div(q)),
    gammaW: arctangent(dec(z1).div(q.plus(x.times(2)))),
    gammaB: cosGammaB && arctangent(cosGammaB.pow(-2).minus(1).sqrt()),
    alphaX: type === 'ZA' ? alpha : arctangent(tangentOf(alpha).div(cosGamma)),
    alphaN,
  };
}

function diameters(spec: WormSpecification, { z2, x }: Mesh, { gammaB }: Angles): Diameters {
  const { type, m, q, z1, ha } = spec;
  const clearance = type === 'ZI' ? leadCosine(spec).times('0.2') : dec('0.2');
  const h = spec.h ?? ha.times(2).plus(clearance);
  if (h.lt(ha.times(2))) throw new InputError('worm.noClearance', {}, { field: 'h' });
  const d1 = q.times(m);
  const d2 = m.times(z2);
  const h1 = h.times(m);
  const ha1 = ha.times(m);
  const da1 = d1.plus(ha1.times(2));
  const df1 = da1.minus(h1.times(2));
  if (df1.lte(0)) throw new InputError('worm.noCore', {}, { field: 'q' });
  const da2 = d2.plus(ha.plus(x).times(m).times(2));
  return {
    d1,
    d2,
    dw1: q.plus(x.times(2)).times(m),
    db: gammaB && m.times(z1).div(tangentOf(gammaB)),
    h1,
    ha1,
    rhoF1: spec.rhoF.times(m),
    da1,
    df1,
    da2,
    dae2: da2.plus(m.times(6).div(z1 + (isConcave(type) ? 4 : 2))),
    rk: d1.div(2).minus(ha1),
  };
}

function thickness(spec: WormSpecification, { d1, ha1 }: Diameters): Thickness {
  const { m, z1, s } = spec;
  const cosGamma = leadCosine(spec);
  const sa1 = s.times(m).times(cosGamma);
  const sine = sa1.times(dec(1).minus(cosGamma.pow(2))).div(d1);
  const halfAngleTangent = sine.div(dec(1).minus(sine.pow(2)).sqrt().plus(1));
  const p1 = PI.times(m);
  return { p1, pz1: p1.times(z1), sa1, hChord1: ha1.plus(sa1.div(2).times(halfAngleTangent)) };
}

function threadLength({ aw }: Mesh, { da1, dae2 }: Diameters): Decimal {
  const wormTipToWheelAxis = aw.minus(da1.div(2));
  return dae2.div(2).pow(2).minus(wormTipToWheelAxis.pow(2)).sqrt().times(2).ceil();
}

/** The standard stops at four starts, and we carry its last rule on. */
export function faceWidth({ type, z1 }: WormSpecification, { x }: Mesh, { da1 }: Diameters): Decimal {
  if (isConcave(type)) return dec('0.7').minus(x.div(10)).times(da1);
  return da1.times(z1 <= 3 ? '0.75' : '0.67');
}

/** The shifts at which the wheel's teeth become undercut and pointed. */
const shiftBounds = ({ ha }: WormSpecification, { z2 }: Mesh, { alphaX }: Angles): Partial<WormGeometry> => ({
  xMin: ha.minus(sineOf(alphaX).pow(2).times(z2).div(2)),
  xMax: dec('0.05').times(z2).minus('0.64').plus(ha).minus(degrees(alphaX).times('0.024')),
});

function grinderSetting(
  spec: WormSpecification,
  { gamma, alphaN }: Angles,
  d1: Decimal,
): Partial<WormGeometry> {
  const cu = d1.div(2).plus((spec.rho ?? missingField('rho')).times(sineOf(alphaN)));
  return { cu, gammaU: spec.type === 'ZT1' ? gamma : arctangent(spec.m.times(spec.z1).div(cu.times(2))) };
}

export function wormGeometry(spec: WormSpecification): WormGeometry {
  const pair = mesh(spec);
  const slopes = angles(spec, pair);
  const sizes = diameters(spec, pair, slopes);
  return {
    ...pair,
    ...slopes,
    ...sizes,
    b1: threadLength(pair, sizes),
    b2: spec.b2 ?? faceWidth(spec, pair, sizes),
    ...(isConcave(spec.type) ? grinderSetting(spec, slopes, sizes.d1) : shiftBounds(spec, pair, slopes)),
    ...thickness(spec, sizes),
  };
}

/** Figures as a plan holds them, with angles in degrees. */
export function geometryFigures(values: object): Record<string, string | number> {
  const figures: Record<string, string | number> = {};
  for (const [key, value] of Object.entries(values)) {
    if (typeof value === 'number') figures[key] = value;
    if (Decimal.isDecimal(value)) figures[key] = figure(ANGLES.includes(key) ? degrees(value) : value);
  }
  return figures;
}
