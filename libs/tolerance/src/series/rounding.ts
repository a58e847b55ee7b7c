import { acceptanceLimits, type Characteristic, Decimal, fixed, writtenPlaces } from '../core';

export const LENGTH_PLACES = 4;

/** A quotient has to be rounded. One that is out of tolerance is rounded away from the limit, so it stays out. */
export function roundKeepingVerdict(
  value: Decimal,
  characteristic: Characteristic,
  leastPlaces: number,
): string {
  const { lower, upper } = acceptanceLimits(characteristic);
  const places = Math.max(leastPlaces, writtenPlaces(lower ?? ''), writtenPlaces(upper ?? ''));
  if (upper !== null && value.gt(upper))
    return fixed(value.toDecimalPlaces(places, Decimal.ROUND_CEIL), places);
  if (lower !== null && value.lt(lower))
    return fixed(value.toDecimalPlaces(places, Decimal.ROUND_FLOOR), places);
  return fixed(value, places);
}
