import { dec, type Decimal, InputError, type Message, message, radians } from '../../core';
import { findZero } from '../../gearing/solve';
import { settled } from '../pair';
import { grid } from './grid';
import { hasStandardProfile, type StraightSpecification } from './specification';

const TEETH = [12, 13, 14, 15, 16, 18, 20, 25, 30, 40];
const RATIOS = [1, 1.12, 1.25, 1.4, 1.6, 1.8, 2, 2.5, 3.15, 4, 5, 6.3];
/** GOST 19624-74, appendix 2, table 1, model-transcribed. The cell for 16 teeth at u 3.15 is illegible, and interpolated. */
const SHIFTS = grid(`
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
`);
const LEAST_TEETH = 12;

/** The places of the headings on either side of `value`; past the last heading, the last. */
function neighbours(headings: number[], value: Decimal): number[] {
  const above = headings.findIndex((heading) => value.lte(heading));
  if (above === -1) return [headings.length - 1];
  return value.eq(headings[above] ?? NaN) ? [above] : [above - 1, above];
}

function tabulatedShift(teeth: Decimal, ratio: Decimal): number {
  const cells = neighbours(TEETH, teeth).flatMap((row) =>
    neighbours(RATIOS, ratio).flatMap((column) => SHIFTS(row, column) ?? []),
  );
  return cells.length > 0 ? Math.max(...cells) : NaN;
}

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
