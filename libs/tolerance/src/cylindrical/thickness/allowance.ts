import {
  type Characteristic,
  Decimal,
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

/** Magnitudes in µm. */
export interface TabledThinning {
  /** The terms of the least thinning. */
  least: TableValue[];
  tolerance: TableValue;
  /** What these were looked up by, and so are no surer than. */
  foundBy?: TableValue;
}

/** `toThickness` turns the tables' thinning of a size into that of the normal thickness. */
export function tabledAllowance(
  { least, tolerance, foundBy }: TabledThinning,
  toThickness: (thinning: Decimal) => Decimal = (thinning) => thinning,
): Allowance {
  const { value: upper, ...origin } = combine(
    [...least, tolerance, ...(foundBy ? [foundBy] : [])],
    (...values) => Decimal.sum(...values.slice(0, least.length)),
  );
  const signed = (microns: Decimal): Decimal => toThickness(micronsToMm(microns)).negated();
  return {
    ...provenance('cylindrical', origin),
    ...(upper &&
      tolerance.value && {
        deviations: { upper: signed(upper), lower: signed(upper.plus(tolerance.value)) },
      }),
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
