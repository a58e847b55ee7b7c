import { type Characteristic, dec, type Decimal, fixed, InputError, type Setup } from '../core';
import {
  acrossSpaces,
  halfToothAngle,
  type NominalSize,
  seatAt,
  seatRoller,
  sizeByRollers,
  spanContact,
  spanOver,
  towardsTip,
  type RollerSeat,
} from '../involute';
import type { Gear } from './geometry';

/**
 * A size through which the teeth's thickness is measured. Its deviations are those of the normal thickness, E:
 * negative for a thinner tooth, on an internal gear too, where `slope` is then negative for W and M.
 */
export interface ThicknessSize extends NominalSize {
  key: 'span' | 'meanSpan' | 'sizeOverRollers' | 'sizeBetweenRollers' | 'constantChord' | 'pitchChord';
  setup: Setup;
  /** Where the instrument touches when it reads `size`. Undefined if not on an involute. */
  touchAt: (size: number) => Touch | undefined;
}

export interface Touch {
  contact: number;
  /** How far apart the points of contact lie along the axis. */
  width: number;
  /** `across` is the share of the diameter through their centres that the rollers span. */
  roller?: { diameter: number; centre: number; across: number };
}

/** A size's limits and where they come from. */
export type SizeLimits = Pick<Characteristic, 'lower' | 'upper' | 'basis' | 'source' | 'lookup'> & {
  /** The drawing's, where it gives this very size. */
  nominal?: string;
};
export type ThicknessLimits = (size: ThicknessSize) => SizeLimits;

/** An internal tooth thins by as much as its space widens. */
function byThickness(gear: Gear, size: NominalSize): NominalSize {
  const sign = towardsTip(gear);
  return {
    nominal: size.nominal,
    slope: size.slope.times(sign),
    sizeAt: (deviation) => size.sizeAt(deviation.times(sign)),
    deviationAt: (reading) => size.deviationAt(reading)?.times(sign),
  };
}

export const spanTouch = (gear: Gear, span: number): Touch | undefined =>
  span > 0 ? { contact: spanContact(gear, span), width: span * gear.sinBetaB.toNumber() } : undefined;

export const spanSize = (gear: Gear, teeth: number): ThicknessSize => ({
  ...byThickness(gear, spanOver(gear, teeth)),
  key: 'span',
  setup: { spanTeeth: String(teeth) },
  touchAt: (span) => spanTouch(gear, span),
});

/** Rollers follow the helix, so with odd z three of them, or two by DIN 3960, span a whole diameter. */
const spansDiameter = ({ z, spec }: Gear): boolean =>
  z % 2 === 0 || (spec.measureWith === 'rollers' && !spec.beta.isZero());

function seatedTouch(gear: Gear, diameter: number, seat?: RollerSeat): Touch | undefined {
  if (!seat) return undefined;
  const across = spansDiameter(gear) ? 1 : Math.cos(Math.PI / 2 / gear.z);
  return {
    contact: seat.contact,
    width: diameter * gear.sinBetaB.toNumber(),
    roller: { diameter, centre: seat.centre, across },
  };
}

/** Where a roller rests on teeth with that deviation of their thickness. */
export const rollerTouch = (gear: Gear, roller: number, deviation: number): Touch | undefined =>
  seatedTouch(gear, roller, seatRoller(gear, roller, towardsTip(gear) * deviation));

/** M by the specification's method. Refuses a roller that cannot rest on the flanks at all. */
export function rollerSize(gear: Gear, roller: Decimal): ThicknessSize {
  const diameter = roller.toNumber();
  const assertSeats = (deviation: number): void => {
    if (rollerTouch(gear, diameter, deviation)) return;
    const params = { roller: roller.toFixed(), fault: gear.internal ? 'pastTip' : 'belowFlank' };
    throw new InputError('cylindrical.badRoller', { ...params, fitting: 'none' }, { field: 'roller' });
  };
  assertSeats(0);
  const across = spansDiameter(gear) ? dec(1) : acrossSpaces(gear.z);
  const size = byThickness(gear, sizeByRollers(gear, roller, across));
  const method = gear.z % 2 === 1 && spansDiameter(gear) ? 'threeRollers' : gear.spec.measureWith;
  return {
    ...size,
    key: gear.internal ? 'sizeBetweenRollers' : 'sizeOverRollers',
    setup: { rollerDiameter: roller.toFixed(), measureWith: method },
    sizeAt(deviation) {
      assertSeats(deviation.toNumber());
      return size.sizeAt(deviation);
    },
    touchAt(reading) {
      const centre = (reading - towardsTip(gear) * diameter) / across.toNumber();
      return seatedTouch(gear, diameter, seatAt(gear, diameter, centre));
    },
  };
}

/** A chord in the normal section, its height from the tip, and the diameter on which it ends. */
export interface Chord {
  size: Decimal;
  height: Decimal;
  contact: number;
}

/** On an internal gear the caliper stands on the corners of a hollow tip. */
function tipHollow(gear: Gear): number {
  const da = gear.da.toNumber();
  return gear.internal ? (da * (1 - Math.cos(Math.max(0, halfToothAngle(gear, da))))) / 2 : 0;
}

export function constantChord(gear: Gear): Chord {
  const { d, da, db, sn, cosAlpha, tanAlpha, tanAlphaT, cosBetaB } = gear;
  const sign = towardsTip(gear);
  const size = sn.times(cosAlpha).times(cosAlpha);
  const roll = db.times(tanAlphaT).plus(sn.times(cosAlpha).times(cosBetaB).times(sign));
  return {
    size,
    height: da.minus(d).times(sign).minus(size.times(tanAlpha)).div(2).plus(tipHollow(gear)),
    contact: roll.gt(0) ? Math.hypot(db.toNumber(), roll.toNumber()) : 0,
  };
}

/** On the virtual spur gear of the cylinder `dy`. The angle is small, and its float is good to a picometre. */
export function chordOn(gear: Gear, dy: Decimal = gear.d): Chord {
  const secantSquared = dy.div(gear.d).times(gear.tanBeta).pow(2).plus(1);
  const angle = halfToothAngle(gear, dy.toNumber()) / secantSquared.toNumber() ** 1.5;
  const virtual = dy.times(secantSquared);
  const rise = gear.da.minus(dy).plus(virtual.times(2 * Math.sin(angle / 2) ** 2));
  return {
    size: virtual.times(Math.sin(angle)),
    height: rise.times(towardsTip(gear)).div(2).plus(tipHollow(gear)),
    contact: dy.toNumber(),
  };
}

export const CHORDS = { constantChord, pitchChord: (gear: Gear): Chord => chordOn(gear) };
export type ChordKey = keyof typeof CHORDS;
export const isChord = (key: string): key is ChordKey => Object.hasOwn(CHORDS, key);

/** The caliper keeps its nominal height, so the chord takes a deviation of the thickness as it is. */
export function chordSize(gear: Gear, key: ChordKey): ThicknessSize {
  const { size: nominal, height, contact } = CHORDS[key](gear);
  const sinBeta = gear.tanBeta.times(gear.cosBeta).toNumber();
  return {
    key,
    setup: { chordHeight: fixed(height, 3) },
    nominal,
    slope: dec(1),
    sizeAt: (deviation) => nominal.plus(deviation),
    deviationAt: (size) => size.minus(nominal),
    touchAt: (size) => (size > 0 && height.gt(0) ? { contact, width: size * sinBeta } : undefined),
  };
}
