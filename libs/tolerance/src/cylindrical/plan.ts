import { figure, type Plan, type PlantTables } from '../core';
import { type Gear, geometryFigures } from './geometry';
import { thicknessLimits } from './limits';
import { thicknessChecks } from './thickness-checks';

function designationOf({ m, z, x, internal, spec }: Gear): string {
  return [
    `m${figure(m)} z${z}`,
    ...(spec.beta.isZero() ? [] : [`β${figure(spec.beta.toDecimalPlaces(4))}°`]),
    ...(x.isZero() ? [] : [`x${figure(x)}`]),
    ...(internal ? ['INT'] : []),
  ].join(' ');
}

export function cylindricalPlan(gear: Gear, plant: PlantTables): Plan {
  const thickness = thicknessChecks(gear, thicknessLimits(gear, plant));
  return {
    family: 'cylindrical',
    designation: designationOf(gear),
    geometry: { ...geometryFigures(gear) },
    members: {
      gear: {
        characteristics: [...thickness.characteristics],
        offered: [...thickness.offered],
      },
    },
    warnings: [...thickness.warnings],
  };
}
