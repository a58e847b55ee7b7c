import {
  type Characteristic,
  type Decimal,
  InputError,
  type Message,
  micronsToMm,
  type TableValue,
} from '../../core';
import { combine, provenance } from '../../gearing/checks';
import type { Gear } from '../geometry';

/** Signed deviations in mm, of the normal thickness unless stated. Absent where the basis is `missing`. */
export interface Allowance extends Pick<Characteristic, 'basis' | 'source' | 'lookup'> {
  deviations?: { upper: Decimal; lower: Decimal };
  warnings?: Message[];
}

/** Tables hold the least thinning and the tolerance as magnitudes in µm. `toThickness` turns them into the thickness's. */
export function tabledAllowance(
  least: TableValue,
  tolerance: TableValue,
  toThickness: (thinning: Decimal) => Decimal = (thinning) => thinning,
): Allowance {
  const most = combine([least, tolerance], (first, second) => first.plus(second));
  const signed = (microns: Decimal): Decimal => toThickness(micronsToMm(microns)).negated();
  return {
    ...provenance('cylindrical', most),
    ...(least.value &&
      most.value && { deviations: { upper: signed(least.value), lower: signed(most.value) } }),
  };
}

/** In modules: about half of the tooth. More than this is micrometres typed for millimetres, or another gear's figure. */
const LARGEST_DEVIATION = 0.8;

/** Refuses a deviation of the thickness that these teeth cannot have. `written` is the figure to quote. */
export function plausibleDeviation(
  gear: Gear,
  field: string,
  deviation: Decimal | undefined,
  written: Decimal,
): Decimal {
  if (deviation?.abs().lte(gear.m.times(LARGEST_DEVIATION))) return deviation;
  throw new InputError('cylindrical.thickness.tooLarge', { field, value: written.toFixed() }, { field });
}
