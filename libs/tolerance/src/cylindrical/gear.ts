import type { SpecificationObject } from '../core';
import { type Gear, gearGeometry } from './geometry';
import { readSpecification } from './specification';

/** The gear that a specification describes. Plans and changes at the bench all start here. */
export const gearOf = (spec: SpecificationObject): Gear => gearGeometry(readSpecification(spec));
