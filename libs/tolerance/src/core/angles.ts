import { dec, Decimal, type DecimalInput, fixed } from './decimal';
import { memoised } from './memoised';
import { MAX_DECIMALS } from './parse-number';

export const PI = Decimal.acos(-1);

export const radians = (degreesOfArc: DecimalInput): Decimal => dec(degreesOfArc).times(PI).div(180);
export const degrees = (angle: Decimal): Decimal => angle.times(180).div(PI);

// Decimal trigonometry is slow. A plan asks for one angle many times, and a form keeps most angles from key to key.
export const sineOf = memoised((angle: Decimal) => angle.sin(), String);
export const cosineOf = memoised((angle: Decimal) => angle.cos(), String);
export const tangentOf = memoised((angle: Decimal) => angle.tan(), String);

/** Decimal degrees as a drawing writes them, to the nearest second: 21°48′05″. */
export function degreesMinutesSeconds(degreesOfArc: DecimalInput): string {
  const seconds = dec(degreesOfArc).abs().times(3600).round().toNumber();
  const twoDigits = (count: number): string => String(count % 60).padStart(2, '0');
  const sign = dec(degreesOfArc).isNegative() && seconds > 0 ? '−' : '';
  return `${sign}${Math.floor(seconds / 3600)}°${twoDigits(Math.floor(seconds / 60))}′${twoDigits(seconds)}″`;
}

/**
 * Seconds of arc as the decimal degrees that are stored. Limits and readings are rounded alike and only once, by far
 * less than the hundredth of a second that can be typed, so equal angles stay equal and others keep their order.
 */
export function decimalDegrees(seconds: Decimal): string {
  const exact = seconds.div(3600);
  return fixed(exact, Math.min(exact.decimalPlaces(), MAX_DECIMALS));
}

/** The seconds that stored degrees stand for: 45.333333333 is 45°20′ exactly. */
export function arcSeconds(degreesOfArc: string): Decimal {
  const seconds = dec(degreesOfArc).times(3600);
  const typed = seconds.toDecimalPlaces(2);
  return dec(decimalDegrees(typed)).eq(degreesOfArc) ? typed : seconds;
}

/** A limit or a reading with nothing rounded: 45°, 45°20′, 45°20′07.5″, or 45.123456° where seconds would not hold it. */
export function exactAngle(degreesOfArc: string): string {
  const total = arcSeconds(degreesOfArc);
  if (total.decimalPlaces() > 2) return `${degreesOfArc}°`;
  const size = total.abs();
  const padded = (count: Decimal): string => `${count.lt(10) ? '0' : ''}${count.toFixed()}`;
  const minutes = size.mod(3600).isZero() ? '' : `${padded(size.divToInt(60).mod(60))}′`;
  const seconds = size.mod(60).isZero() ? '' : `${padded(size.mod(60))}″`;
  return `${total.lt(0) ? '-' : ''}${size.divToInt(3600).toFixed()}°${minutes}${seconds}`;
}
