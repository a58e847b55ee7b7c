import { type Characteristic, lookUp, micronsToMm, millimetres, type PlantTables } from '../../core';
import type { FlankBasis, Geometry } from '../standard';
import { LEAD_TABLE } from '../tables/gost6033-lead';

export function inferredLead(
  geometry: Geometry,
  flankBasis: FlankBasis,
  plant: PlantTables,
): Partial<Characteristic> {
  const { value, basis, lookup } = lookUp(LEAD_TABLE, plant, {
    bands: { pitchDiameter: geometry.d },
    choices: {},
  });
  const upper = value && millimetres(micronsToMm(value));
  // A checked cell does not settle a grade that was itself assumed.
  return basis === 'plant' && flankBasis.basis === 'standard'
    ? { upper, basis, source: lookup }
    : { upper, basis: 'suggested', lookup };
}
