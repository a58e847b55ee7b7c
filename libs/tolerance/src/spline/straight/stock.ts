import { type Characteristic, dec, figure, InputError, withSizesMoved } from '../../core';
import { NO_GO_KEYS } from './checks';
import { ELEMENT_KEYS } from './designation';
import type { StraightMember, StraightSpline } from './specification';

const GAUGES_ON_SIDES: string[] = ['goGauge', NO_GO_KEYS.b];

/** Stock on the sides moves the width by twice as much, and calls for gauges made for it. The diameters stay. */
export function withStock(
  { designation }: StraightSpline,
  { side }: StraightMember,
  check: Characteristic,
  stock: string,
): Characteristic | undefined {
  if (check.key !== ELEMENT_KEYS.b && !GAUGES_ON_SIDES.includes(check.key)) return undefined;
  const most = designation.dimensions.b.div(4);
  if (dec(stock).gt(most)) throw new InputError('stock.tooMuch', { stock, most: figure(most) });
  if (check.kind === 'attribute') return check;
  const added = dec(stock).times(side === 'shaft' ? 2 : -2);
  return withSizesMoved(check, (size) => size.plus(added));
}
