import { dec, type Decimal, InputError, type Message, message, radians } from '../../core';
import { findZero } from '../../gearing/solve';
import { settled } from '../pair';
import { tabulatedShift } from '../tables/shifts';
import { hasStandardProfile, type StraightSpecification } from './specification';

const LEAST_TEETH = 12;

/** The shift at which the specific sliding is the same at both roots of the virtual spur gears. */
export function equalSlidingShift(zv1: number, zv2: number, alpha: number, ha: number): number {
  const lineOfAction = ((zv1 + zv2) / 2) * Math.sin(alpha);
  const tipCurvature = (zv: number, x: number): number =>
    Math.sqrt((zv / 2 + ha + x) ** 2 - ((zv / 2) * Math.cos(alpha)) ** 2) / lineOfAction;
  const imbalance = (x: number): number => {
    const pinion = tipCurvature(zv1, x);
    const wheel = tipCurvature(zv2, -x);
    return pinion * (1 - wheel) - (zv1 / zv2) ** 2 * wheel * (1 - pinion);
  };
  return findZero(imbalance, 0, ha);
}

/** x1 and xτ1: the drawing's, or those that appendices 1 and 2 recommend. */
export function chooseShift(
  spec: StraightSpecification,
  zv1: Decimal,
  zv2: Decimal,
): { x1: Decimal; xt1: Decimal; notes: Message[] } {
  // The tables are entered with the orthogonal pair that has the same virtual gears.
  const ratio = settled(zv2.div(zv1).sqrt());
  const teeth = zv1.times(ratio).div(ratio.pow(2).plus(1).sqrt()).toDecimalPlaces(9);
  const thickened = ratio.gt('2.5');
  const xt1 = spec.xt1 ?? (thickened ? ratio.minus('2.5').times('0.008').plus('0.03') : dec(0));
  const notes = thickened && !spec.xt1 ? [message('bevel.thicknessCoefficient')] : [];
  if (spec.x1) return { x1: spec.x1, xt1, notes };

  const tabulated = hasStandardProfile(spec);
  const x1 = tabulated
    ? tabulatedShift(teeth, ratio)
    : equalSlidingShift(zv1.toNumber(), zv2.toNumber(), radians(spec.alpha).toNumber(), spec.ha.toNumber());
  if (Number.isNaN(x1) || spec.z1 < LEAST_TEETH || teeth.lt(LEAST_TEETH))
    throw new InputError('bevel.needsShift', {}, { field: 'x1' });
  return {
    x1: dec(x1).toDecimalPlaces(2),
    xt1,
    notes: tabulated ? notes : [message('bevel.shiftByEqualSliding'), ...notes],
  };
}
