import {
  type Characteristic,
  lookUp,
  message,
  micronsToMm,
  millimetres,
  type PlantTables,
  type TableDefinition,
} from '../../core';
import type { FlankBasis, Geometry } from '../standard';
import { GRADES, TOLERANCE_BANDS } from '../tables/gost6033-tolerances';
import { isLeadInferred } from './tolerances';

const GRADE = 8;

/** The only cells of GOST 6033-80 that a plant needs to supply: ours are inferred from their neighbours. */
export const LEAD_TABLE: TableDefinition = {
  key: 'spline.lead',
  title: message('spline.lookup.lead'),
  unit: 'µm',
  bands: ['pitchDiameter'],
  choices: {},
  suggestions: () =>
    TOLERANCE_BANDS.filter((band) => isLeadInferred(band, GRADE)).map(
      ({ pitchDiameters: [over, upTo], Fbeta }, index) => ({
        bands: {
          pitchDiameter: {
            over: index === 0 ? null : String(over),
            upTo: upTo === Infinity ? null : String(upTo),
          },
        },
        choices: {},
        value: Fbeta[GRADES.indexOf(GRADE)]?.toString() ?? null,
        checked: false,
      }),
    ),
};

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
