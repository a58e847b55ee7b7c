import { excerpt, InputError, type PlantTables } from '../../core';
import { inLatin } from '../../gearing/accuracy';
import type { Gear } from '../geometry';
import { ALLOWANCE_SERIES, TOLERANCE_SERIES } from '../tables';
import { tabled } from '../tables/look-up';
import { type Allowance, plausibleDeviation, tabledAllowance } from './allowance';

type Din3967Field = Record<'allowanceSeries' | 'toleranceSeries', string>;

/** Reads `cd25` or `25cd`, with or without the standard's name. */
export function parseDin3967(typed: string): Din3967Field {
  const text = inLatin(
    typed.replace(/DIN\s*3967(?::\s*1978)?|[\s,\p{Pd}]/giu, '').toUpperCase(),
  ).toLowerCase();
  const [, before, toleranceSeries = '', after] = /^([a-z]*)(\d\d)([a-z]*)$/.exec(text) ?? [];
  const allowanceSeries = before || after || '';
  if (
    (before && after) ||
    !ALLOWANCE_SERIES.includes(allowanceSeries) ||
    !TOLERANCE_SERIES.includes(toleranceSeries)
  )
    throw new InputError(
      'cylindrical.thickness.unreadable',
      { text: excerpt(typed) },
      { field: 'thickness' },
    );
  return { allowanceSeries, toleranceSeries };
}

export function dinAllowance(gear: Gear, field: Din3967Field, plant: PlantTables): Allowance {
  const { allowanceSeries, toleranceSeries } = field;
  const bands = { pitchDiameter: gear.d };
  const allowance = tabledAllowance({
    least: [tabled('dinAllowance', plant, { allowanceSeries }, bands)],
    tolerance: tabled('dinTolerance', plant, { toleranceSeries }, bands),
  });
  const lower = allowance.deviations?.lower;
  if (lower) plausibleDeviation(gear, 'thickness', lower, lower);
  return allowance;
}
