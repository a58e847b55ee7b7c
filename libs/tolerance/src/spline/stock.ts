import {
  assertPlausibleStock,
  type Characteristic,
  type Decimal,
  InputError,
  type Setup,
  withSizesMoved,
} from '../core';
import { sizeOnSameTeeth, thicknessOfStock } from '../involute';
import { rollerFault, spanFits } from './contact';
import type { Measure } from './measures';
import { outward } from './metal';
import { flatSetup } from './rollers';
import type { Spline, SplineMember } from './specification';
import type { Deviations } from './standard';

/** The tooth thickens, and the space narrows. */
const stockDeviation = ({ geometry }: Spline, member: SplineMember, stock: string): Decimal =>
  thicknessOfStock(geometry.angles, stock).times(outward(member));

/** The member as a roller or an anvil meets it at an operation. Its tips and roots stay as drawn. */
export function memberWithStock(spline: Spline, member: SplineMember, stock?: string): SplineMember {
  if (!stock) return member;
  const shift = stockDeviation(spline, member, stock);
  const moved = ({ lower, upper }: Deviations): Deviations => ({
    lower: lower.plus(shift),
    upper: upper.plus(shift),
  });
  const { tolerance } = member;
  return {
    ...member,
    tolerance: { ...tolerance, total: moved(tolerance.total), size: moved(tolerance.size) },
  };
}

export function assertBearsOnStock(spline: Spline, stocked: SplineMember, setup: Setup, stock: string): void {
  const { rollerDiameter: roller, spanTeeth: teeth } = setup;
  const fault = roller && rollerFault(spline, stocked, Number(roller));
  if (roller && fault) throw new InputError('stock.rollerOffFlank', { stock, roller, fault });
  if (teeth && !spanFits(spline, stocked, Number(teeth)))
    throw new InputError('stock.spanOffFlank', { stock, teeth });
}

/** Each limit of M or W, the engineer's own too, stands for its finished tooth with the stock on it. */
export function thicknessWithStock(
  spline: Spline,
  member: SplineMember,
  check: Characteristic,
  measure: Measure,
  stock: string,
): Characteristic {
  assertPlausibleStock(stock, spline.geometry.m);
  const stocked = memberWithStock(spline, member, stock);
  assertBearsOnStock(spline, stocked, measure.setup, stock);
  const moved = withSizesMoved(check, (size) => {
    const grown = sizeOnSameTeeth(size, {
      from: measure,
      to: measure,
      within: spline.geometry.m,
      added: stockDeviation(spline, member, stock),
    });
    if (grown) return grown;
    throw new InputError('stock.limitOffFlank', { limit: size.toFixed() });
  });
  return { ...moved, setup: { ...measure.setup, ...flatSetup(spline, stocked, measure.setup) } };
}
