import type { Decimal, PlantTables, TableValue } from '../../core';
import type { GostAccuracy } from '../accuracy/gost-designation';
import type { Gear } from '../geometry';
import type { ThicknessSize } from '../sizes';
import type { TableName } from '../tables';
import { tabled } from '../tables/look-up';
import { type Allowance, tabledAllowance, type TabledThinning } from './allowance';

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
  const byRunout = (name: TableName, choices = {}): TableValue =>
    runout.value ? tabled(name, plant, choices, { runoutTolerance: runout.value }) : runout;
  const from = (least: TableName, tolerance: TableName, ...terms: TableValue[]): TabledThinning => ({
    least: [tabled(least, plant, { mating, grade: smoothness }, bands), ...terms],
    tolerance: byRunout(tolerance, { toleranceType }),
    foundBy: runout,
  });
  const ofSpan = (thinning: Decimal): Decimal => thinning.div(gear.cosAlpha);
  switch (key) {
    case 'rackShift':
      return tabledAllowance(from('rackShiftDeviation', 'rackShiftTolerance'));
    case 'constantChord':
    case 'pitchChord':
      return tabledAllowance(from('chordDeviation', 'chordTolerance'));
    case 'span':
      return tabledAllowance(from('spanDeviation', 'spanTolerance'), ofSpan);
    default:
      // M, like the mean span, does not see the runout.
      return tabledAllowance(from('spanDeviation', 'meanSpanTolerance', byRunout('meanSpanTerm')), ofSpan);
  }
}
