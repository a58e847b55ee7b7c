// A frozen size of the teeth, restated for another set-up at the bench or for an operation that leaves stock.
import {
  assertPlausibleStock,
  assertRoomForGuardBand,
  type Characteristic,
  dec,
  type Decimal,
  fixed,
  InputError,
  type Setup,
  withSizesMoved,
  writtenPlaces,
} from '../core';
import { rounded } from '../gearing/parameter-rows';
import { chordOverStock, sizeOnSameTeeth, thicknessOfStock, towardsTip } from '../involute';
import { contactWithin, endsOf } from './contact';
import type { Gear } from './geometry';
import { assertContact } from './setups';
import { CHORDS, type ChordKey, chordSize, isChord, rollerSize, spanSize, type ThicknessSize } from './sizes';
import { thicknessOf } from './thickness';
import { namedRollerSize, thicknessCheck } from './thickness-checks';

/** Undefined for a check that does not follow the thickness, such as the variation of W. */
function sizeOf(
  gear: Gear,
  { key, setup }: Pick<Characteristic, 'key' | 'setup'>,
): ThicknessSize | undefined {
  if (isChord(key)) return chordSize(gear, key);
  if (key === 'span' || key === 'meanSpan') return { ...spanSize(gear, Number(setup.spanTeeth)), key };
  const isM = key === 'sizeOverRollers' || key === 'sizeBetweenRollers';
  return isM && setup.rollerDiameter ? rollerSize(gear, dec(setup.rollerDiameter)) : undefined;
}

const notConvertible = (limit: string): never => {
  throw new InputError('cylindrical.limitNotConvertible', { limit });
};

/** The deviations of the thickness that a check's limits stand for. */
const deviationsOf = (size: ThicknessSize, check: Characteristic): number[] =>
  endsOf(size, check).map((end) => size.deviationAt(dec(end))?.toNumber() ?? notConvertible(String(end)));

/** The caliper stands on the tip, so its height follows the tip that the piece really has. */
function forActualTip(gear: Gear, key: ChordKey, frozen: Characteristic, tip: Decimal): Characteristic {
  const { height, contact } = CHORDS[key](gear);
  const rise = tip.minus(gear.da).times(towardsTip(gear)).div(2);
  const isOnFlank = tip.minus(contact).times(towardsTip(gear)).gt(0) && height.plus(rise).gt(0);
  if (rise.abs().gt(gear.m.div(2)) || !isOnFlank)
    throw new InputError('setup.implausibleTip', { tip: tip.toFixed(), nominal: rounded(gear.da) });
  const setup = { chordHeight: fixed(height.plus(rise), 3), tipDiameter: tip.toFixed() };
  return { ...frozen, setup: { ...frozen.setup, ...setup } };
}

function benchSize(gear: Gear, from: ThicknessSize, setup: Setup, deviations: number[]): ThicknessSize {
  const { rollerDiameter, spanTeeth = '' } = setup;
  if (rollerDiameter) {
    if (dec(rollerDiameter).lte(0)) throw new InputError('cylindrical.rollerNotPositive');
    return namedRollerSize(gear, dec(rollerDiameter), deviations);
  }
  if (!/^[1-9]\d{0,3}$/.test(spanTeeth)) throw new InputError('spline.spanNotWhole');
  const size = { ...spanSize(gear, Number(spanTeeth)), key: from.key };
  const [lower = null, upper = null] = deviations.map((deviation) => size.sizeAt(dec(deviation)).toFixed());
  assertContact(gear, size, contactWithin(gear, size, { lower, upper }), deviations);
  return size;
}

/**
 * A computed limit is computed anew, as a plan with that set-up would have it. Any other keeps the thickness that it
 * stands for: the engineer's own, a plant table's, or one with stock.
 */
function forSetup(gear: Gear, from: ThicknessSize, frozen: Characteristic, setup: Setup): Characteristic {
  const to = benchSize(gear, from, setup, deviationsOf(from, frozen));
  const { limitsOf } = thicknessOf(gear, {});
  const before = thicknessCheck(gear, from, limitsOf);
  const after = thicknessCheck(gear, to, limitsOf);
  const restate = (name: 'nominal' | 'lower' | 'upper', size: string | null): string | null => {
    if (size === null) return null;
    if (!frozen.stock && dec(size).eq(before[name] ?? NaN) && after[name]) return after[name];
    const carried = sizeOnSameTeeth(dec(size), { from, to, within: gear.m.times(2) });
    return fixed(carried ?? notConvertible(size), Math.max(3, writtenPlaces(size)));
  };
  const { override } = frozen;
  const adjusted: Characteristic = {
    ...frozen,
    nominal: restate('nominal', frozen.nominal),
    lower: restate('lower', frozen.lower),
    upper: restate('upper', frozen.upper),
    setup: { ...frozen.setup, ...to.setup },
    ...(!override && frozen.basis === after.basis && { source: after.source }),
    ...(override && {
      override: {
        ...override,
        lower: restate('lower', override.lower),
        upper: restate('upper', override.upper),
      },
    }),
  };
  assertRoomForGuardBand(adjusted);
  return adjusted;
}

export function adjustGear(gear: Gear, frozen: Characteristic, setup: Setup): Characteristic {
  if (isChord(frozen.key))
    return setup.tipDiameter ? forActualTip(gear, frozen.key, frozen, dec(setup.tipDiameter)) : frozen;
  const from = sizeOf(gear, frozen);
  return from ? forSetup(gear, from, frozen, setup) : frozen;
}

/** On the virtual spur gear of the normal section. */
function grownChord(gear: Gear, size: ThicknessSize, chord: Decimal, stock: string): Decimal | undefined {
  const radius = gear.d.div(gear.cosBeta.pow(2)).toNumber() / 2;
  const half = size.nominal.toNumber() / 2;
  const jaws =
    size.key === 'constantChord'
      ? radius + towardsTip(gear) * half * gear.tanAlpha.toNumber()
      : Math.sqrt(radius ** 2 - half ** 2);
  const caliper = { base: radius * gear.cosAlpha.toNumber(), jaws, internal: gear.internal };
  const grown = chordOverStock(caliper, chord.toNumber(), Number(stock));
  return grown === undefined ? undefined : dec(grown);
}

/** Each limit, the engineer's own too, stands for its finished tooth with the stock on it. */
export function gearWithStock(gear: Gear, check: Characteristic, stock: string): Characteristic | undefined {
  const size = sizeOf(gear, check);
  if (!size) return undefined;
  assertPlausibleStock(stock, gear.m);
  const added = thicknessOfStock(gear, stock);
  try {
    const moved = withSizesMoved(check, (finished) => {
      const grown = isChord(size.key)
        ? grownChord(gear, size, finished, stock)
        : sizeOnSameTeeth(finished, { from: size, to: size, within: gear.m, added });
      return grown ?? notConvertible(finished.toFixed());
    });
    const deviations = deviationsOf(size, check).map((deviation) => deviation + added.toNumber());
    assertContact(gear, size, contactWithin(gear, size, moved), deviations);
    return moved;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError('stock.cause', { stock, cause: error.toMessage() });
  }
}
