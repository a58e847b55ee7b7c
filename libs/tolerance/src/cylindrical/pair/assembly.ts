import type { Family, SpecificationObject } from '../../core';
import { type GearSpecification, readSpecification } from '../specification';

type Teeth = Pick<GearSpecification, 'z' | 'internal'>;

/** Two drawings may round one angle differently, by up to a minute of arc. */
const SAME_ANGLE = 1 / 60;

function fitsAt(whole: SpecificationObject, place: string, part: SpecificationObject): boolean {
  const gear = readSpecification(whole);
  const own = readSpecification(part);
  if (!gear.mate || !own.m.eq(gear.m)) return false;
  if ((['alpha', 'beta'] as const).some((angle) => own[angle].minus(gear[angle]).abs().gt(SAME_ANGLE)))
    return false;
  const [pinion, wheel]: [Teeth, Teeth] = gear.z <= gear.mate.z ? [gear, gear.mate] : [gear.mate, gear];
  const wanted = place === 'pinion' ? pinion : wheel;
  return own.z === wanted.z && own.internal === wanted.internal;
}

/** Each gear is a part of its own, which need not name its mate. The one with fewer teeth is the pinion. */
export const PAIR_ASSEMBLY: Family['assembly'] = {
  member: 'pair',
  of: ['pinion', 'wheel'],
  fits: (whole, place, { spec, member }) => member === 'gear' && fitsAt(whole, place, spec),
};
