import { dec, type Decimal, figure, InputError } from '../../core';
import { rounded } from '../../gearing/parameter-rows';
import { arctangent, secant, tangentOfInvolute, towardsTip } from '../../involute';
import type { Gear } from '../geometry';
import { type MateSpecification, SHIFT } from '../specification';

/** Where the axes of a pair stand when teeth of nominal thickness mesh without backlash. */
export interface Axes {
  /** The centre distance without shifts, and the working one. */
  a: Decimal;
  aw: Decimal;
  tanAlphaTw: Decimal;
  /** x2 + x1, or x2 − x1 where gear 2 is a ring. */
  xSum: Decimal;
  mateX: Decimal;
  /** By how many modules GOST 16532-70 shortens both tips of an external pair. */
  deltaY: Decimal;
}

/** A shift written to two decimals is this close to the one that the centre distance gives. */
const SHIFT_ROUNDING = 0.01;

export const mateFault = (name: string, field: string, params: InputError['params'] = {}): InputError =>
  new InputError(`cylindrical.mate.${name}`, { field, ...params }, { field });

export function axesOf(gear: Gear, mate: MateSpecification): Axes {
  const { m, z, x, tanAlpha, cosBeta, cosAlphaT, invAlphaT } = gear;
  if (gear.internal && mate.internal) throw mateFault('twoRings', 'mate.internal');
  // What belongs to a pinion inside a ring counts negative.
  const own = towardsTip(mate);
  const other = towardsTip(gear);
  const zSum = own * z + other * mate.z;
  if (zSum <= 0) throw mateFault('ringTooSmall', 'mate.z');
  const a = m.times(zSum).div(cosBeta).div(2);
  const base = a.times(cosAlphaT);
  const involutePerShift = tanAlpha.times(2).div(zSum);
  const axes = (aw: Decimal, tanAlphaTw: Decimal, xSum: Decimal): Axes => ({
    a,
    aw,
    tanAlphaTw,
    xSum,
    mateX: xSum.minus(x.times(own)).times(other),
    deltaY: gear.internal || mate.internal ? dec(0) : xSum.minus(aw.minus(a).div(m)),
  });

  if (!mate.aw) {
    if (!mate.x) throw mateFault('needsShift', 'mate.x');
    const xSum = x.times(own).plus(mate.x.times(other));
    if (xSum.isZero()) return axes(a, gear.tanAlphaT, xSum);
    const involute = invAlphaT.plus(xSum.times(involutePerShift));
    if (involute.lt('1e-6')) throw mateFault('noMesh', 'mate.x', { a: rounded(a) });
    const tangent = tangentOfInvolute(involute);
    return axes(base.times(secant(tangent)), tangent, xSum);
  }

  if (mate.aw.lte(base)) throw mateFault('noMesh', 'mate.aw', { a: rounded(a) });
  const tangent = mate.aw.div(base).pow(2).minus(1).sqrt();
  const xSum = tangent.minus(arctangent(tangent)).minus(invAlphaT).div(involutePerShift).toDecimalPlaces(15);
  const found = axes(mate.aw, tangent, xSum);
  if (found.mateX.abs().gt(SHIFT.max)) throw mateFault('noMesh', 'mate.aw', { a: rounded(a) });
  if (mate.x?.minus(found.mateX).abs().gt(SHIFT_ROUNDING))
    throw mateFault('disagrees', 'mate.aw', {
      aw: figure(mate.aw),
      gap: rounded(mate.x.minus(found.mateX).abs()),
    });
  return found;
}
