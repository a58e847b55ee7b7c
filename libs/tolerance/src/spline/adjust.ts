import {
  assertRoomForGuardBand,
  type Characteristic,
  dec,
  fixed,
  InputError,
  type Limits,
  type Setup,
  writtenPlaces,
} from '../core';
import { sizeOnSameTeeth } from '../involute';
import { assertSpanFits } from './contact';
import { type Measure, rollerMeasure, spanMeasure } from './measures';
import { assertBenchRoller } from './rollers';
import type { Spline, SplineMember } from './specification';
import { assertBearsOnStock, memberWithStock } from './stock';
import { thicknessCharacteristic } from './thickness-checks';

/** The measure of a set-up that a plan or `adjustThickness` has admitted. */
export function measureOf({ geometry }: Spline, { side }: SplineMember, setup: Setup): Measure | undefined {
  if (setup.rollerDiameter) return rollerMeasure(geometry, side, dec(setup.rollerDiameter));
  return setup.spanTeeth ? spanMeasure(geometry, Number(setup.spanTeeth)) : undefined;
}

function assertUsable(spline: Spline, member: SplineMember, { rollerDiameter, spanTeeth }: Setup): void {
  if (rollerDiameter) assertBenchRoller(spline, member, dec(rollerDiameter));
  if (spanTeeth) {
    if (!/^[1-9]\d*$/.test(spanTeeth)) throw new InputError('spline.spanNotWhole');
    assertSpanFits(spline, member, Number(spanTeeth));
  }
}

/** The size that `to` gives on the very teeth on which `from` gives `limit`. */
function carryOver(limit: string, from: Measure, to: Measure, pitch: number): string {
  const size = sizeOnSameTeeth(dec(limit), { from, to, within: dec(pitch / 4) });
  if (!size) throw new InputError('spline.limitNotConvertible', { limit });
  return fixed(size, Math.max(3, writtenPlaces(limit)));
}

/**
 * M or W for another roller or number of teeth. A computed limit is computed anew, as a plan with that set-up
 * would have it. An engineer's own limit keeps the tooth thickness that it stands for, as does one with stock.
 */
export function adjustThickness(
  spline: Spline,
  finished: SplineMember,
  frozen: Characteristic,
  setup: Setup,
): Characteristic {
  const { stock } = frozen;
  const member = memberWithStock(spline, finished, stock);
  assertUsable(spline, member, setup);
  if (stock) assertBearsOnStock(spline, member, setup, stock);
  const from = measureOf(spline, member, frozen.setup);
  const to = measureOf(spline, member, setup);
  if (!from || !to) throw new InputError('setup.fixed', { name: Object.keys(setup).join(', ') });
  const before = thicknessCharacteristic(spline, member, from);
  const after = thicknessCharacteristic(spline, member, to);
  const carried = (size: string): string => carryOver(size, from, to, Math.PI * spline.geometry.m.toNumber());
  const restate = (side: keyof Limits): string | null => {
    const limit = frozen[side];
    if (limit === null) return null;
    if (!stock && dec(limit).eq(before[side] ?? NaN)) return after[side];
    return carried(limit);
  };

  const adjusted: Characteristic = {
    ...frozen,
    nominal: stock && frozen.nominal ? carried(frozen.nominal) : after.nominal,
    lower: restate('lower'),
    upper: restate('upper'),
    ...(frozen.plausibleWithin && { plausibleWithin: after.plausibleWithin }),
    setup: { ...after.setup, ...(stock && { stock }) },
    ...(frozen.basis !== 'drawing' && { source: after.source }),
    ...(frozen.override && { override: { ...frozen.override, lower: after.lower, upper: after.upper } }),
  };
  assertRoomForGuardBand(adjusted);
  return adjusted;
}
