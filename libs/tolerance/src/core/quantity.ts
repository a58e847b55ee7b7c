import { arcSeconds, decimalDegrees } from './angles';
import { addExactly, dec, type Decimal, fixed, subtractExactly, writtenPlaces } from './decimal';
import { excerpt, InputError } from './message';
import { parseAngle } from './parse-angle';
import { MAX_DECIMALS, parseNumber } from './parse-number';
import { convert, isAngular, knownUnit, sameUnit } from './units';

/** A millionth of an inch is 0.025 µm. */
const LEAST_ROUNDED_PLACES = 6;
const WITH_UNIT = /^([+\-−–]?[\d.,юбЮБ]{0,40}\d)\s{0,9}(?![.,]\d+$)(\D.{0,19})$/;

export interface QuantityOptions {
  /** What a figure with no unit is in, when that is not the wanted unit. */
  bareUnit?: string;
  /** What the result will be compared with. Without these, a conversion that needs rounding is refused. */
  bounds?: readonly string[];
}

/** Rounds so that every comparison with a bound comes out as it would for the exact value. */
function roundClearOf(exact: Decimal, bounds: readonly string[], wantedPlaces: number): string {
  const places = Math.min(
    MAX_DECIMALS,
    Math.max(LEAST_ROUNDED_PLACES, wantedPlaces, ...bounds.map(writtenPlaces)),
  );
  const rounded = exact.toDecimalPlaces(places);
  const step = dec(10).pow(-places).times(exact.comparedTo(rounded));
  return fixed(bounds.some((bound) => rounded.eq(bound)) ? rounded.plus(step) : rounded, places);
}

function converted(figure: string, from: string, to: string, bounds?: readonly string[]): string {
  const factor = convert('1', from, to);
  const exact = convert(figure, from, to);
  if (!factor || !exact)
    throw new InputError('quantity.otherUnit', { unit: excerpt(from), expected: to || '—' });
  const typedPlaces = writtenPlaces(figure);
  if (exact.decimalPlaces() <= MAX_DECIMALS) {
    // The zeros typed stay: 10 µm is 0.010 mm.
    const gained = factor.decimalPlaces() > MAX_DECIMALS ? 0 : factor.decimalPlaces();
    return fixed(exact, Math.min(MAX_DECIMALS, Math.max(typedPlaces + gained, exact.decimalPlaces())));
  }
  if (!bounds) throw new InputError('quantity.inexact', { value: figure, unit: from, expected: to });
  return roundClearOf(exact, bounds, typedPlaces + 2);
}

/** A typed figure, with or without a unit, as a decimal string in `unit`. An angle comes in decimal degrees. */
export function parseQuantity(typed: string, unit: string, options: QuantityOptions = {}): string {
  const { bareUnit = unit, bounds } = options;
  const [, figure = '', suffix = ''] = WITH_UNIT.exec(typed.trim()) ?? [];
  const hasUnit = suffix !== '' && (knownUnit(suffix) !== undefined || sameUnit(suffix, unit));
  // The sign of an inch is also that of a second.
  if (isAngular(unit) && !(hasUnit && /^\p{L}/u.test(suffix) && !isAngular(suffix))) {
    const { degrees, seconds } = parseAngle(typed);
    return degrees ?? decimalDegrees(seconds);
  }
  const number = parseNumber(hasUnit ? figure : typed);
  const from = hasUnit ? suffix : bareUnit;
  return from === unit ? number : parseNumber(converted(number, from, unit, bounds));
}

/** Angles add in seconds, so that 45°10′ + 10′ is the very figure that 45°20′ is read as. */
export function addIn(unit: string, a: string, b: string): string {
  return isRoundedAngle(unit, a, b) ? decimalDegrees(arcSeconds(a).plus(arcSeconds(b))) : addExactly(a, b);
}

export function subtractIn(unit: string, a: string, b: string): string {
  return isRoundedAngle(unit, a, b)
    ? decimalDegrees(arcSeconds(a).minus(arcSeconds(b)))
    : subtractExactly(a, b);
}

const isRoundedAngle = (unit: string, ...figures: string[]): boolean =>
  figures.some((figure) => writtenPlaces(figure) === MAX_DECIMALS) && isAngular(unit);
