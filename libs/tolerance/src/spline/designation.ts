import { dec, type DecimalInput, InputError, type MessageParam } from '../core';

export const SIDES = ['hub', 'shaft'] as const;
export type Side = (typeof SIDES)[number];
export type Centring = 'flank' | 'major' | 'minor';

/** The field of a space width or tooth thickness: 9H, 9g. */
export interface FlankField {
  grade: number;
  letter: string;
}

/** The characters `start` to `end` (exclusive) of the designation as typed. */
export interface TextRange {
  start: number;
  end: number;
}

export const designationError = (
  code: string,
  { start, end }: TextRange,
  params: Record<string, MessageParam> = {},
): InputError => new InputError(code, params, { field: 'designation', start, end });

export const fieldName = ({ grade, letter }: FlankField): string => `${grade}${letter}`;

export const drawingNumber = (value: DecimalInput): string => dec(value).toFixed().replace('.', ',');

/** Runs `read`, and points any input error that it throws at a part of the designation. */
export function pointingAt<T>(range: TextRange, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? designationError(error.code, range, error.params) : error;
  }
}
