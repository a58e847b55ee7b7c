import { figure, type Plan, type PlantTables } from '../core';
import { drawingSize } from '../gearing/checks';
import { accuracyChecks } from './accuracy';
import { type Gear, geometryFigures } from './geometry';
import { assumptions, parameterTable } from './parameters';
import { arrangeSizes, thicknessOf } from './thickness';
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
  const tolerance = thicknessOf(gear, plant);
  const thickness = thicknessChecks(gear, tolerance.limitsOf);
  const sizes = arrangeSizes(tolerance, thickness);
  const accuracy = accuracyChecks(
    gear,
    plant,
    thickness.characteristics.find(({ key }) => key === 'span'),
  );
  const assumed = assumptions(gear, thickness.characteristics);
  return {
    family: 'cylindrical',
    designation: [designationOf(gear), accuracy.designation].filter(Boolean).join(', '),
    geometry: geometryFigures(gear),
    members: {
      gear: {
        characteristics: [...sizes.characteristics, ...accuracy.characteristics],
        offered: [
          ...sizes.offered,
          ...tolerance.offered,
          ...accuracy.offered,
          { ...drawingSize('tipDiameter', gear.da), excessMetal: gear.internal ? 'under' : 'over' },
        ],
        parameters: parameterTable(gear, thickness.characteristics, [
          ...accuracy.parameters,
          ...tolerance.parameters,
        ]),
      },
    },
    warnings: [...gearWarnings(gear), ...thickness.warnings, ...tolerance.warnings, ...accuracy.warnings],
    ...(assumed.length > 0 && { assumptions: assumed }),
  };
}
