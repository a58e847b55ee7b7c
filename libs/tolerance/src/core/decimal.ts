import { Decimal as BaseDecimal } from 'decimal.js';

/** 25 digits hold any reading exactly and leave the trigonometry far below a nanometre. Halves round away from zero. */
export const Decimal = BaseDecimal.clone({
  precision: 25,
  rounding: BaseDecimal.ROUND_HALF_UP,
  toExpNeg: -40,
  toExpPos: 40,
});
export type Decimal = BaseDecimal;
export type DecimalInput = BaseDecimal.Value;

export const dec = (value: DecimalInput): Decimal => new Decimal(value);

/** Exactly `places` decimals, and never "-0.000". */
export function fixed(value: Decimal, places: number): string {
  const rounded = value.toDecimalPlaces(places);
  return (rounded.isZero() ? rounded.abs() : rounded).toFixed(places);
}

/** A geometry figure: as it is when six decimals hold it, else rounded to six. */
export const figure = (value: Decimal): string => fixed(value, Math.min(value.decimalPlaces(), 6));

/** A limit in mm: three decimals, or more when rounding would change it. */
export const millimetres = (value: Decimal): string => fixed(value, Math.max(3, value.decimalPlaces()));

export const micronsToMm = (microns: DecimalInput): Decimal => dec(microns).div(1000);

/** The decimals written in a decimal string, trailing zeros included. */
export const writtenPlaces = (text: string): number => text.split('.')[1]?.length ?? 0;

/** The exact sum of two decimal strings, written with the decimals of the longer one. */
export const addExactly = (a: string, b: string): string =>
  fixed(dec(a).plus(b), Math.max(writtenPlaces(a), writtenPlaces(b)));

export const subtractExactly = (a: string, b: string): string =>
  fixed(dec(a).minus(b), Math.max(writtenPlaces(a), writtenPlaces(b)));

/** The largest less the smallest. */
export const spread = (values: Decimal[]): Decimal => Decimal.max(...values).minus(Decimal.min(...values));
