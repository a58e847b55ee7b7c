import { cosineOf, dec, type Decimal, PI } from '../core';
import { estimateInvoluteAngle, tangentOfInvolute } from './inverse';
import { arctangent, type InvoluteTeeth, secant, towardsTip } from './teeth';

/** A size, in mm, that follows a deviation of the teeth's `s`. */
export interface InvoluteSize {
  /** Throws a RangeError where a roller no longer rests on the flanks. */
  sizeAt(deviation: Decimal): Decimal;
  /** The inverse; undefined for a size that no flank gives. */
  deviationAt(size: Decimal): Decimal | undefined;
}

export interface NominalSize extends InvoluteSize {
  /** Unrounded. */
  nominal: Decimal;
  /** How much the size changes for each unit of a small deviation. */
  slope: Decimal;
}

/** W over `count` teeth, or over as many spaces of internal teeth. */
export function spanOver({ m, z, s, cosAlpha, invAlphaT }: InvoluteTeeth, count: number): NominalSize {
  const nominal = PI.times(count - 1)
    .plus(invAlphaT.times(z))
    .times(m)
    .plus(s)
    .times(cosAlpha);
  return {
    nominal,
    slope: cosAlpha,
    sizeAt: (deviation) => nominal.plus(deviation.times(cosAlpha)),
    deviationAt: (size) => size.minus(nominal).div(cosAlpha),
  };
}

/** The diameter on which the anvils of a span touch. */
export const spanContact = ({ db, cosBetaB }: InvoluteTeeth, span: number): number =>
  Math.hypot(db.toNumber(), span * cosBetaB.toNumber());

/** With odd z no two spaces are opposite, and the centres of two balls in one plane span this share of a diameter. */
export const acrossSpaces = (z: number): Decimal => (z % 2 === 0 ? dec(1) : cosineOf(PI.div(2 * z)));

/** M over or between balls or rollers, whose centres span the share `across` of their circle's diameter. */
export function sizeByRollers(
  teeth: InvoluteTeeth,
  roller: Decimal,
  across = acrossSpaces(teeth.z),
): NominalSize {
  const { m, z, db, s, cosAlpha, cosBetaB, invAlphaT, internal } = teeth;
  const outward = roller.times(towardsTip(teeth));
  const mz = m.times(z);
  const nominalInvolute = s
    .plus(outward.div(cosAlpha))
    .div(mz)
    .plus(invAlphaT)
    .minus(internal ? 0 : PI.div(z));
  const sizeFor = (tangent: Decimal): Decimal => across.times(db).times(secant(tangent)).plus(outward);
  const tangent = tangentOfInvolute(nominalInvolute);
  return {
    nominal: sizeFor(tangent),
    slope: across.times(cosAlpha).times(secant(tangent)).div(tangent.times(cosBetaB)),
    sizeAt: (deviation) => sizeFor(tangentOfInvolute(nominalInvolute.plus(deviation.div(mz)))),
    deviationAt(size) {
      const ratio = size.minus(outward).div(across.times(db));
      if (ratio.lte(1)) return undefined;
      const seated = ratio.times(ratio).minus(1).sqrt();
      return seated.minus(arctangent(seated)).minus(nominalInvolute).times(mz);
    },
  };
}

/** The diameters through a seated roller's centre and through its points of contact. They set no limit, so floats serve. */
export interface RollerSeat {
  centre: number;
  contact: number;
}

// Nearer to the base circle than this, a roller's place is no longer defined by the flanks.
const LEAST_INVOLUTE = 1e-6;

/** The seat of a roller whose centre is on a known diameter. Undefined if it cannot touch an involute from there. */
export function seatAt(teeth: InvoluteTeeth, roller: number, centre: number): RollerSeat | undefined {
  const db = teeth.db.toNumber();
  if (centre <= db) return undefined;
  const roll = Math.sqrt(centre ** 2 - db ** 2) - towardsTip(teeth) * roller * teeth.cosBetaB.toNumber();
  return roll > 0 ? { centre, contact: Math.hypot(db, roll) } : undefined;
}

/** Undefined for a roller that cannot touch both flanks of a space. */
export function seatRoller(teeth: InvoluteTeeth, roller: number, deviation = 0): RollerSeat | undefined {
  const { m, z, db, s, cosAlpha, invAlphaT, internal } = teeth;
  const arc = s.toNumber() + deviation + (towardsTip(teeth) * roller) / cosAlpha.toNumber();
  const involute = arc / (m.toNumber() * z) + invAlphaT.toNumber() - (internal ? 0 : Math.PI / z);
  if (involute < LEAST_INVOLUTE) return undefined;
  return seatAt(teeth, roller, db.toNumber() / Math.cos(estimateInvoluteAngle(involute)));
}

/**
 * What `to` reads on the very teeth on which `from` reads `size`, once their deviation has grown by `added`.
 * Undefined if the size stands for a deviation of `within` or more, or for no teeth at all.
 */
export function sizeOnSameTeeth(
  size: Decimal,
  { from, to, within, added }: { from: InvoluteSize; to: InvoluteSize; within: Decimal; added?: Decimal },
): Decimal | undefined {
  const deviation = from.deviationAt(size);
  try {
    return deviation?.abs().lt(within) ? to.sizeAt(deviation.plus(added ?? 0)) : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
