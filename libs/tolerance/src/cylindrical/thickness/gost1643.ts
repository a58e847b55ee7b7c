import type { Decimal, PlantTables, TableValue } from '../../core';
import { combine } from '../../gearing/checks';
import type { GostAccuracy } from '../accuracy/gost-designation';
import { tabled, type TableName } from '../accuracy/tables';
import type { Gear } from '../geometry';
import type { ThicknessSize } from '../sizes';
import { type Allowance, tabledAllowance } from './allowance';

/**
 * GOST 1643-81 tabulates each size apart, since each sees the runout differently. The result is a deviation of the
 * normal thickness, except for `rackShift`, where it is the rack's own.
 */
export function gostAllowance(
  gear: Gear,
  { kinematic, smoothness, mating, toleranceType }: GostAccuracy,
  key: ThicknessSize['key'] | 'rackShift',
  plant: PlantTables,
): Allowance {
  const bands = { pitchDiameter: gear.d, normalModule: gear.m };
  const runout = tabled('runout', plant, { grade: kinematic }, bands);
  const least = (name: TableName): TableValue => tabled(name, plant, { mating, grade: smoothness }, bands);
  // A value found by Fr is no surer than Fr.
  const byRunout = (name: TableName, choices = {}): TableValue =>
    runout.value
      ? combine([tabled(name, plant, choices, { runoutTolerance: runout.value }), runout], (value) => value)
      : runout;
  const tolerance = (name: TableName): TableValue => byRunout(name, { toleranceType });
  const ofSpan = (thinning: Decimal): Decimal => thinning.div(gear.cosAlpha);
  switch (key) {
    case 'rackShift':
      return tabledAllowance(least('rackShiftDeviation'), tolerance('rackShiftTolerance'));
    case 'constantChord':
    case 'pitchChord':
      return tabledAllowance(least('chordDeviation'), tolerance('chordTolerance'));
    case 'span':
      return tabledAllowance(least('spanDeviation'), tolerance('spanTolerance'), ofSpan);
    default: {
      // M, like the mean span, does not see the runout.
      const terms = combine([least('spanDeviation'), byRunout('meanSpanTerm')], (first, second) =>
        first.plus(second),
      );
      return tabledAllowance(terms, tolerance('meanSpanTolerance'), ofSpan);
    }
  }
}
