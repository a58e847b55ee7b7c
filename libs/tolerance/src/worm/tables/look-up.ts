import { type Decimal, lookUp, noValue, type PlantTables, type TableValue } from '../../core';
import type { Worm } from '../worm';
import type { BandAxis, WormTable } from '.';

/** A table's value for this pair's sizes and accuracy. */
export function tableValue({ spec, geometry }: Worm, table: WormTable, plant: PlantTables): TableValue {
  const choice = spec.accuracy?.[table.by];
  if (choice === undefined) return noValue(table.title);
  const bands: Record<BandAxis, Decimal> = {
    wormModule: spec.m,
    wormDiameter: geometry.d1,
    wormWheelDiameter: geometry.d2,
    wormWheelWidth: geometry.b2,
    wormCentreDistance: geometry.aw,
  };
  return lookUp(table, plant, {
    bands,
    choices: { [table.by === 'mating' ? 'mating' : 'grade']: String(choice) },
  });
}
