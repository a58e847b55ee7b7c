import { dec, type DecimalInput, fixed, writtenPlaces } from '@gearcheck/tolerance/core';

export interface StudyLimits {
  centre: string;
  lower: string;
  upper: string;
}

export const significant = (value: DecimalInput): string => dec(value).toSignificantDigits(6).toFixed();

export const rounded = (value: DecimalInput, places: number): string => fixed(dec(value), places);

/** Floats are taken from the first reading, so that a large size costs a small spread none of its digits. */
export class Scale {
  private readonly origin: string;
  private readonly places: number;

  constructor(readings: string[]) {
    this.origin = readings[0] ?? '0';
    this.places = Math.max(...readings.map(writtenPlaces)) + 2;
  }

  offset = (reading: string): number => dec(reading).minus(this.origin).toNumber();
  size = (offset: number): string => rounded(dec(offset).plus(this.origin), this.places);
  distance = (length: number): string => rounded(length, this.places);
}
