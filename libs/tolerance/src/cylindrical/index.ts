import type { Family, SpecificationObject } from '../core';
import { seatRoller } from '../involute';
import { accuracyOf, uncoveredNorms } from './accuracy';
import { adjustGear, gearWithStock } from './adjust';
import { gearOf } from './gear';
import { PAIR_ASSEMBLY, withPair } from './pair';
import { cylindricalPlan } from './plan';
import { CYLINDRICAL_TABLES } from './tables';

export { MEASURING_BODIES, SHIFT_SIGNS } from './specification';

export const cylindricalFamily: Family = {
  name: 'cylindrical',
  adjust: (spec, _member, characteristic, setup) => adjustGear(gearOf(spec), characteristic, setup),
  leaveStock: (spec, _member, check, stock) => gearWithStock(gearOf(spec), check, stock),
  assembly: PAIR_ASSEMBLY,
  tables: Object.values(CYLINDRICAL_TABLES),
  coverage: (spec, member, keys) => (member === 'gear' ? uncoveredNorms(accuracyOf(gearOf(spec)), keys) : []),
  plan(spec, tables) {
    const gear = gearOf(spec);
    return withPair(cylindricalPlan(gear, tables), gear, tables);
  },
};

/** For a sketch: the diameter through the centres of balls or rollers that rest in the spaces. */
export const rollerCentre = (spec: SpecificationObject, roller: number): number | undefined =>
  seatRoller(gearOf(spec), roller)?.centre;
