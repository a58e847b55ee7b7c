import { figure, type Plan, type PlantTables } from '../core';
import { drawingSize } from '../gearing/checks';
import { type Gear, geometryFigures } from './geometry';
import { thicknessLimits } from './limits';
import { assumptions, parameterTable } from './parameters';
import { thicknessChecks } from './thickness-checks';
import { gearWarnings } from './warnings';

function designationOf({ m, z, x, internal, spec }: Gear): string {
  return [
    `m${figure(m)} z${z}`,
    ...(spec.beta.isZero() ? [] : [`β${figure(spec.beta.toDecimalPlaces(4))}°`]),
    ...(x.isZero() ? [] : [`x${figure(spec.drawnShift)}${x.eq(spec.drawnShift) ? '' : ' (ISO 21771)'}`]),
    ...(internal ? ['INT'] : []),
  ].join(' ');
}

export function cylindricalPlan(gear: Gear, plant: PlantTables): Plan {
  const thickness = thicknessChecks(gear, thicknessLimits(gear, plant));
  const assumed = assumptions(gear, thickness.characteristics);
  return {
    family: 'cylindrical',
    designation: designationOf(gear),
    geometry: { ...geometryFigures(gear) },
    members: {
      gear: {
        characteristics: [...thickness.characteristics],
        offered: [
          ...thickness.offered,
          { ...drawingSize('tipDiameter', gear.da), excessMetal: gear.internal ? 'under' : 'over' },
        ],
        parameters: parameterTable(gear, thickness.characteristics),
      },
    },
    warnings: [...gearWarnings(gear), ...thickness.warnings],
    ...(assumed.length > 0 && { assumptions: assumed }),
  };
}
