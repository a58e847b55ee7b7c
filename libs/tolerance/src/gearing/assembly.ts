import type { Family } from '../core';

/** For a family whose specification describes both gears: a part fits as its own member, in a pair of the same teeth. */
export const pairOfMembers = (...members: string[]): Family['assembly'] => ({
  member: 'pair',
  of: members,
  fits: (whole, place, { spec, member }) =>
    member === place && ['z1', 'z2'].every((field) => Number(spec[field]) === Number(whole[field])),
});
