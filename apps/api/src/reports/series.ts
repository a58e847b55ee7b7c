// Which readings may stand in one series. docs/statistics.md states the rule.
import type { Characteristic, Limits, Setup } from '@gearcheck/tolerance';
import type { LotRevision } from '../parts/released-revisions.service';
import type { FirstReadings } from './first-readings';

/** Readings that were taken against the same limits, and so may stand in one series. */
export interface Variant extends Limits {
  /** Empty for the planned set-up. */
  variant: string;
  setup: Setup;
  readings: FirstReadings[];
}

/** Fixed control limits store it. */
const variantName = (setup: Setup): string =>
  Object.entries(setup)
    .map((entry) => entry.join('='))
    .sort()
    .join();

/** Another roller moves the limits and makes a series of its own. A change that leaves them, such as a chord's height, does not. */
export function splitBySetup(planned: Characteristic, readings: FirstReadings[]): Variant[] {
  const variants = new Map<string, Variant>();
  for (const reading of readings) {
    const { adjustment } = reading;
    const moved = adjustment && (adjustment.lower !== planned.lower || adjustment.upper !== planned.upper);
    const { lower, upper, setup } = moved ? adjustment : planned;
    const variant = moved ? variantName(setup) : '';
    const series = variants.get(variant) ?? { variant, lower, upper, setup, readings: [] };
    series.readings.push(reading);
    variants.set(variant, series);
  }
  return [...variants.values()];
}

/** By default the planned set-up, or failing that the first one used. */
export const chooseVariant = (variants: Variant[], wanted: string | undefined): Variant | undefined =>
  variants.find(({ variant }) => variant === (wanted ?? '')) ??
  (wanted === undefined ? variants[0] : undefined);

export const numericLimits = ({ lower, upper }: Limits): { lower: number | null; upper: number | null } => ({
  lower: lower === null ? null : Number(lower),
  upper: upper === null ? null : Number(upper),
});

/** Operations that plan the same limits share a series, and so its control limits. */
export function toleranceOf(planned: Characteristic): string {
  const { lower, upper } = numericLimits(planned);
  return `${lower ?? ''}..${upper ?? ''} ${planned.unit}`;
}

const judgesAlike = (a: Characteristic, b: Characteristic): boolean =>
  a.key === b.key && toleranceOf(a) === toleranceOf(b);

/** The operations whose readings do not belong in this characteristic's series. */
export const otherOperations = ({ operations }: LotRevision, planned: Characteristic): string[] =>
  operations
    .filter((operation) => !operation.characteristics.some((item) => judgesAlike(item, planned)))
    .map((operation) => operation.key);

/** One piece's value in a series. */
export type Point = FirstReadings & { value: string };

export const pointsAt = (readings: FirstReadings[], position: number): Point[] =>
  readings.flatMap((reading) => {
    const value = reading.values[position - 1];
    return value ? [{ ...reading, value }] : [];
  });
