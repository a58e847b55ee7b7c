import { type Decimal, InputError, tangentOf } from '../../core';
import type { Chord, Gear } from '../pair';
import type { GearGeometry } from './geometry';
import type { StraightSpecification } from './specification';
import {
  concentricChord,
  constantChord,
  formRadius,
  type Measure,
  pitchChord,
  tipRadius,
  type VirtualGear,
} from './virtual-gear';

/** The chords that a caliper can take at `distance` from the outer end, the chosen one first. */
export function chordsAt(
  { me, chord }: StraightSpecification,
  Re: Decimal,
  gear: GearGeometry,
  distance: Decimal,
): Gear['chords'] {
  const { outerSection, angles, lengths, toolDepth } = gear;
  const scale = Re.minus(distance).div(Re);
  const module = me.times(scale);
  const section: VirtualGear = {
    ...outerSection,
    radius: outerSection.radius.times(scale),
    thickness: outerSection.thickness.times(scale),
    addendum: outerSection.addendum.minus(distance.times(tangentOf(angles.thetaA))),
  };
  const involuteStart = formRadius(section, toolDepth.times(module));
  const onFlank = (key: Chord['key'], { size, height, contactRadius }: Measure): Chord[] =>
    contactRadius.gt(involuteStart) && contactRadius.lt(tipRadius(section)) && size.gt(0)
      ? [{ key, size, height, contactRadius }]
      : [];

  const constant = onFlank('constantChord', constantChord(section));
  const pitch = onFlank('pitchChord', pitchChord(section));
  const usual = chord === 'constant' ? [...constant, ...pitch] : [...pitch, ...constant];
  // The circle de − me cos δ of a wheel lies half a module inside the pitch circle; a pinion's lies as far outside.
  const concentricRadius = section.radius.plus(module.div(lengths.x.isNegative() ? -2 : 2));
  const [first, ...others] =
    usual.length > 0 ? usual : onFlank('concentricChord', concentricChord(section, concentricRadius));
  if (!first) throw new InputError('bevel.noChord', {}, { field: 'x1' });
  return [first, ...others];
}
