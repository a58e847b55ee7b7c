import type { SpecificationObject } from '../core';
import { gearGeometry } from './geometry';
import { type MeshedGear, meshedGear } from './pair/mesh';
import { readSpecification } from './specification';

/** The gear that a specification describes. Plans and changes at the bench all start here. */
export function gearOf(spec: SpecificationObject): MeshedGear {
  const read = readSpecification(spec);
  return read.mate ? meshedGear(read, read.mate) : gearGeometry(read);
}
