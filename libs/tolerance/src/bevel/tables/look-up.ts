import {
  type Decimal,
  degrees,
  lookUp,
  message,
  noValue,
  type PlantTables,
  type TableValue,
} from '../../core';
import { type BevelPair, settled } from '../pair';
import type { Side } from '../requirements';
import { type BandAxis, BEVEL_TABLES } from '.';

type Choices = Partial<Record<'grade' | 'mating' | 'toleranceType', string | number>>;

/** Looks a table up for one gear, or for the pair. `bands` adds what the sizes do not give. */
export type Tolerances = (
  table: keyof typeof BEVEL_TABLES,
  choices: Choices,
  bands?: Partial<Record<BandAxis, Decimal>>,
) => TableValue;

export const inScope = ({ mn, wheel, alpha }: BevelPair): boolean =>
  settled(mn).gte(1) && settled(mn).lte(55) && settled(wheel.d).lte(4000) && alpha.eq(20);

/** A pair's own indicators go by the mean of the two diameters. */
export function tolerancesOf(pair: BevelPair, member: Side | 'pair', plant: PlantTables): Tolerances {
  const sizes = {
    meanModule: pair.mn,
    meanDiameter: member === 'pair' ? pair.pinion.d.plus(pair.wheel.d).div(2) : pair[member].d,
    coneDistance: pair.R,
    coneAngle: degrees(pair[member === 'pair' ? 'pinion' : member].delta),
    pinionAngle: degrees(pair.pinion.delta),
  };
  return (name, choices, bands) => {
    const table = BEVEL_TABLES[name];
    if (!inScope(pair)) return noValue(message('bevel.lookup.outOfScope'));
    if (Object.keys(table.choices).some((axis) => choices[axis as keyof Choices] === undefined))
      return noValue(table.title);
    return lookUp(table, plant, {
      bands: Object.fromEntries(
        Object.entries({ ...sizes, ...bands }).map(([axis, value]) => [axis, settled(value)]),
      ),
      choices: Object.fromEntries(Object.entries(choices).map(([axis, choice]) => [axis, String(choice)])),
    });
  };
}
