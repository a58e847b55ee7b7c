import type { PlantTables } from '../core';
import type { Gear } from './geometry';
import type { ThicknessLimits } from './sizes';
import { thicknessOf } from './thickness';

/** The limits of any size of this gear's teeth, with any ball or span. */
export const thicknessLimits = (gear: Gear, plant: PlantTables): ThicknessLimits =>
  thicknessOf(gear, plant).limitsOf;
