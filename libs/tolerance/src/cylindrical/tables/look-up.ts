import { type Decimal, lookUp, message, noValue, type PlantTables, type TableValue } from '../../core';
import { type BandAxis, CYLINDRICAL_TABLES, type TableName } from '.';

/** A table's value in µm or per cent. It is missing where the drawing leaves one of the choices open. */
export function tabled(
  name: TableName,
  plant: PlantTables,
  choices: Record<string, string | number | undefined>,
  bands: Partial<Record<BandAxis, Decimal>>,
): TableValue {
  const definition = CYLINDRICAL_TABLES[name];
  const stated = Object.entries(choices).flatMap(([axis, choice]) =>
    choice === undefined ? [] : [[axis, String(choice)] as const],
  );
  if (stated.length < Object.keys(choices).length)
    return noValue(message('cylindrical.lookup.notDesignated', { table: definition.title }));
  return lookUp(definition, plant, { choices: Object.fromEntries(stated), bands });
}
