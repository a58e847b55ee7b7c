import {
  type Characteristic,
  cosineOf,
  type Decimal,
  joinMessages,
  message,
  micronsToMm,
  type PlantTables,
  type TableValue,
} from '../core';
import { combine, provenance } from '../gearing/checks';
import type { ThicknessDeviations } from './specification';
import { WORM_TABLES } from './tables';
import { tableValue } from './tables/look-up';
import type { Worm } from './worm';

/** The deviations of the chord, which give the limits of M too, and where they come from. */
export interface ThicknessTolerance {
  deviations?: ThicknessDeviations;
  /** It has a source when the deviations are a table's. */
  origin: Pick<Characteristic, 'basis' | 'lookup'> & Partial<Pick<Characteristic, 'source'>>;
}

const ASK_FOR_DEVIATIONS = message('worm.lookup.thickness');

export const UNKNOWN_TOLERANCE: ThicknessTolerance = {
  origin: { basis: 'missing', lookup: ASK_FOR_DEVIATIONS },
};

/** GB/T 10089-88: the thread is thinned by jn min / cos αn + EsΔ at least, and by Ts1 more at most. In µm. */
function thinning(worm: Worm, plant: PlantTables): Record<'least' | 'most', TableValue> {
  const found = (name: keyof typeof WORM_TABLES): TableValue => tableValue(worm, WORM_TABLES[name], plant);
  const forBacklash = (backlash: Decimal, compensation: Decimal): Decimal =>
    backlash.div(cosineOf(worm.geometry.alphaN)).plus(compensation).round();
  const stated = worm.spec.accuracy?.backlashMicrons;
  const parts = [found('thicknessCompensation'), ...(stated ? [] : [found('backlash')])];
  const leastOf = (compensation: Decimal, tabled: Decimal): Decimal =>
    forBacklash(stated ?? tabled, compensation);
  return {
    least: combine(parts, leastOf),
    most: combine([found('thicknessTolerance'), ...parts], (tolerance, compensation, tabled) =>
      leastOf(compensation, tabled).plus(tolerance),
    ),
  };
}

/** The drawing's deviations, or else those of the tables for its accuracy. */
export function thicknessTolerance(worm: Worm, plant: PlantTables): ThicknessTolerance {
  const { spec, geometry } = worm;
  if (spec.thickness) return { deviations: spec.thickness, origin: { basis: 'drawing' } };
  if (!spec.accuracy) return UNKNOWN_TOLERANCE;
  const { least, most } = thinning(worm, plant);
  const lookup = joinMessages([most.lookup, ASK_FOR_DEVIATIONS], 'lines');
  if (!least.value || !most.value) return { origin: { basis: 'missing', lookup } };
  const deviations = { upper: micronsToMm(least.value).neg(), lower: micronsToMm(most.value).neg() };
  // A fine thread on a large wheel: the tables would leave nothing of it.
  if (geometry.sa1.plus(deviations.lower).lte(0)) return UNKNOWN_TOLERANCE;
  return { deviations, origin: provenance('worm', most.basis === 'plant' ? most : { ...most, lookup }) };
}
