import type { Family } from '../core';
import { gearOf } from './gear';
import { cylindricalPlan } from './plan';

export { MEASURING_BODIES, SHIFT_SIGNS } from './specification';

export const cylindricalFamily: Family = {
  name: 'cylindrical',
  plan: (spec, tables) => cylindricalPlan(gearOf(spec), tables),
};
