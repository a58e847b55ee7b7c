import { dec, type Decimal, radians, tangentOf } from '../core';

/** What the formulas need of the normal profile angle α and the helix angle β. Angles are in radians. */
export interface FlankAngles {
  cosAlpha: Decimal;
  tanAlpha: Decimal;
  cosBeta: Decimal;
  tanBeta: Decimal;
  /** The transverse profile angle. */
  alphaT: Decimal;
  cosAlphaT: Decimal;
  tanAlphaT: Decimal;
  invAlphaT: Decimal;
  /** Of the helix angle on the base cylinder. */
  cosBetaB: Decimal;
  sinBetaB: Decimal;
}

/** Involute teeth, mm. The module and `s` are those of the normal section. */
export interface InvoluteTeeth extends FlankAngles {
  m: Decimal;
  z: number;
  internal: boolean;
  d: Decimal;
  db: Decimal;
  /** On the pitch cylinder: the thickness of an external tooth, or the width of an internal gear's space. */
  s: Decimal;
}

export const secant = (tangent: Decimal): Decimal => tangent.times(tangent).plus(1).sqrt();

/** Decimal's own arctangent is several times slower than correcting a float's by one tangent. */
export function arctangent(tangent: Decimal): Decimal {
  const estimate = dec(Math.atan(tangent.toNumber()));
  const near = tangentOf(estimate);
  return estimate.plus(tangent.minus(near).div(tangent.times(near).plus(1)));
}

/** From α and β in degrees. */
export function flankAngles(alpha: Decimal, beta: Decimal = dec(0)): FlankAngles {
  const tanAlpha = tangentOf(radians(alpha));
  const tanBeta = tangentOf(radians(beta));
  const cosAlpha = dec(1).div(secant(tanAlpha));
  const cosBeta = dec(1).div(secant(tanBeta));
  const tanAlphaT = tanAlpha.div(cosBeta);
  const alphaT = beta.isZero() ? radians(alpha) : arctangent(tanAlphaT);
  const cosAlphaT = dec(1).div(secant(tanAlphaT));
  return {
    cosAlpha,
    tanAlpha,
    cosBeta,
    tanBeta,
    alphaT,
    cosAlphaT,
    tanAlphaT,
    invAlphaT: tanAlphaT.minus(alphaT),
    cosBetaB: cosAlpha.times(cosBeta).div(cosAlphaT),
    sinBetaB: tanBeta.times(cosBeta).times(cosAlpha),
  };
}

/** The direction from the root to the tip: 1 is away from the axis. */
export const towardsTip = ({ internal }: Pick<InvoluteTeeth, 'internal'>): 1 | -1 => (internal ? -1 : 1);

/** Half of the angle that a tooth takes up on a diameter. Inside the base circle its flank is taken as radial. */
export function halfToothAngle(teeth: InvoluteTeeth, diameter: number): number {
  const { m, z, db, s, invAlphaT, internal } = teeth;
  const tangent = Math.sqrt(Math.max(0, (diameter / db.toNumber()) ** 2 - 1));
  const half = s.toNumber() / (m.toNumber() * z) + invAlphaT.toNumber() - (tangent - Math.atan(tangent));
  return internal ? Math.PI / z - half : half;
}

/** An involute with an even layer on it is the same involute, turned. This is what the layer adds to a tooth. */
export const thicknessOfStock = ({ cosAlpha }: FlankAngles, stock: string): Decimal =>
  dec(stock).times(2).div(cosAlpha);
