import type { Family, SpecificationObject } from '../core';

type TeethOf = (spec: SpecificationObject) => { z1: number; z2: number };

/** For a family whose specification describes both gears: a part fits as its own member, in a pair of the same teeth. */
export const pairOfMembers = (members: string[], teethOf: TeethOf): Family['assembly'] => ({
  member: 'pair',
  of: members,
  fits(whole, place, { spec, member }) {
    if (member !== place) return false;
    const wanted = teethOf(whole);
    const own = teethOf(spec);
    return own.z1 === wanted.z1 && own.z2 === wanted.z2;
  },
});
