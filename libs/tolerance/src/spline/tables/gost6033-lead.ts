import { message, type TableDefinition } from '../../core';
import { GRADES, isLeadInferred, TOLERANCE_BANDS } from './gost6033-tolerances';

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
