// Whether an instrument really measures the flanks. This only admits a set-up and sets no limit, so floats serve.
import { dec, type Limits } from '../core';
import { halfToothAngle, towardsTip } from '../involute';
import type { Gear } from './geometry';
import type { ThicknessSize, Touch } from './sizes';

/** The reading would not be the size at all. */
export type ContactFault = 'belowFlank' | 'pastTip' | 'root' | 'sunk' | 'face';
/** The reading is true, but takes care. */
export type ContactDoubt = 'inactive' | 'nearTip' | 'barelyProud' | 'tightFace';

// Our own allowances, for what a specification does not tell: a chamfer on the tips, in modules, and the anvils'
// width with the chamfers of the faces, in mm.
const TIP_CHAMFER = 0.05;
const FACE_ROOM = 2;

/** How far the diameter `first` lies towards the tips from `second`. */
const above = (gear: Gear, first: number, second: number): number => towardsTip(gear) * (first - second);

function contactFault(gear: Gear, touch: Touch | undefined): ContactFault | undefined {
  // What touches no involute lies inside the base circle.
  if (!touch) return gear.internal ? 'pastTip' : 'belowFlank';
  const { contact, width, roller } = touch;
  const da = gear.da.toNumber();
  if (above(gear, contact, gear.dFf.toNumber()) < 0) return 'belowFlank';
  if (above(gear, contact, da) > 0 || contact <= gear.db.toNumber()) return 'pastTip';
  if (halfToothAngle(gear, contact) <= 0) return 'pastTip';
  if (roller && above(gear, roller.centre, gear.df.toNumber()) <= roller.diameter) return 'root';
  if (roller && above(gear, da, roller.centre) >= roller.diameter) return 'sunk';
  return width >= gear.b.toNumber() ? 'face' : undefined;
}

function contactDoubt(gear: Gear, { contact, width, roller }: Touch): ContactDoubt | undefined {
  const da = gear.da.toNumber();
  if (gear.activeStart && above(gear, contact, gear.activeStart.toNumber()) < 0) return 'inactive';
  if (above(gear, da, contact) < 2 * TIP_CHAMFER * gear.m.toNumber()) return 'nearTip';
  if (roller && above(gear, da, roller.centre * roller.across) >= roller.diameter) return 'barelyProud';
  return !roller && width > 0 && width + FACE_ROOM > gear.b.toNumber() ? 'tightFace' : undefined;
}

/** What the worst of several pieces gives. */
export interface Contact {
  fault?: ContactFault;
  doubt?: ContactDoubt;
}

export const contactOf = (gear: Gear, touches: (Touch | undefined)[]): Contact => ({
  fault: touches.map((touch) => contactFault(gear, touch)).find(Boolean),
  doubt: touches.map((touch) => touch && contactDoubt(gear, touch)).find(Boolean),
});

/** The readings of the thinnest and the thickest good piece. With no limits, the nominal stands in. */
export function endsOf({ nominal }: ThicknessSize, { lower, upper }: Limits): number[] {
  const ends = [lower, upper].flatMap((limit) => (limit === null ? [] : dec(limit)));
  return (ends.length > 0 ? ends : [nominal]).map((end) => end.toNumber());
}

export const contactWithin = (gear: Gear, size: ThicknessSize, limits: Limits): Contact =>
  contactOf(gear, endsOf(size, limits).map(size.touchAt));
