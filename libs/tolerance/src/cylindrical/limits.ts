import { message, type PlantTables } from '../core';
import type { Gear } from './geometry';
import type { ThicknessLimits } from './sizes';

/** The limits of any size of this gear's teeth, with any ball or span. */
export const thicknessLimits =
  (_gear: Gear, _plant: PlantTables): ThicknessLimits =>
  () => ({ lower: null, upper: null, basis: 'missing', source: message('source.drawing') });
