// DIN 5480's own tables. They look like GOST 6033's, but their bands go by the reference diameter, and p and r differ.
import deviationsFile from '../../../data/spline/din5480-deviations.csv?raw';
import formClearanceFile from '../../../data/spline/din5480-form-clearance.csv?raw';
import pinsFile from '../../../data/spline/din5480-pins.csv?raw';
import runoutFile from '../../../data/spline/din5480-runout.csv?raw';
import sizesFile from '../../../data/spline/din5480-sizes.csv?raw';
import tolerancesFile from '../../../data/spline/din5480-tolerances.csv?raw';
import { type Decimal, micronsToMm } from '../../core';
import { type Line, once, readDataFile } from '../../gearing/data-file';
import type { FlankField, Side } from '../designation';
import type { Deviations } from '../standard';

export const GRADES = [5, 6, 7, 8, 9, 10, 11, 12];
export const LETTERS: Record<Side, string[]> = { hub: [...'FGHJKM'], shaft: [...'vutsrpnmkjhgfedcba'] };

/** The reference diameter dB and the module, mm. */
export interface Size {
  diameter: Decimal;
  module: Decimal;
}

const table = (text: string): (() => Line[]) => once(() => readDataFile(text));
const deviations = table(deviationsFile);
const formClearances = table(formClearanceFile);
const pins = table(pinsFile);
const runouts = table(runoutFile);
const sizes = table(sizesFile);
const tolerances = table(tolerancesFile);

function ofModule(lines: Line[], module: Decimal): Line[] {
  const m = module.toNumber();
  return lines.filter((line) => m >= Number(line.m_from) && m <= Number(line.m_to));
}

function inBand(lines: Line[], { diameter, module }: Size): Line[] {
  const dB = diameter.toNumber();
  return ofModule(lines, module).filter((line) => dB > Number(line.over) && dB <= Number(line.up_to ?? dB));
}

function ofSize(lines: Line[], { diameter, module }: Size): Line[] {
  const dB = diameter.toFixed();
  const m = module.toFixed();
  return lines.filter((line) => line.reference_diameter === dB && line.module === m);
}

function cell(line: Line | undefined, column: string): Decimal {
  const microns = line?.[column];
  if (microns === undefined) throw new RangeError(`DIN 5480 has no ${column} for this size`);
  return micronsToMm(Number(microns));
}

const ofGrade = (size: Size, grade: number): Line | undefined =>
  inBand(tolerances(), size).find((line) => Number(line.grade) === grade);

export const hasTolerances = (module: Decimal): boolean => ofModule(deviations(), module).length > 0;

/** The numbers of teeth that the standard lists for a size: none, one or two. */
export const listedTeeth = (size: Size): number[] => ofSize(sizes(), size).map(({ teeth }) => Number(teeth));

/** `total` runs from the effective limit to the far actual one (TG), and `size` between the actual ones (Tact). */
export function flankDeviations(
  size: Size,
  { grade, letter }: FlankField,
): { total: Deviations; size: Deviations } {
  const line = ofGrade(size, grade);
  const TG = cell(line, 'TG');
  const Teff = cell(line, 'Teff');
  const effective = cell(inBand(deviations(), size)[0], letter);
  if (LETTERS.hub.includes(letter)) {
    const upper = effective.plus(TG);
    return { total: { lower: effective, upper }, size: { lower: effective.plus(Teff), upper } };
  }
  const lower = effective.minus(TG);
  return { total: { lower, upper: effective }, size: { lower, upper: effective.minus(Teff) } };
}

/** cF. The table skips bands in which the standard has no size, and there the nearest one stands in. */
export function formClearance(size: Size): { value: Decimal; listed: boolean } {
  const lines = ofModule(formClearances(), size.module);
  const nearest = lines.findLast((line) => size.diameter.gt(Number(line.over))) ?? lines[0];
  return { value: cell(nearest, 'cF_min'), listed: inBand(lines, size).length > 0 };
}

export const formGuide = (size: Size, grade: number, column: string): Decimal =>
  cell(ofGrade(size, grade), column);

/** A shaft's guide value, which goes by the pitch diameter and has no grade. */
export function guideRunout(pitchDiameter: Decimal): Decimal | undefined {
  const line = runouts().find(({ pitch_diameter_below }) => pitchDiameter.lt(Number(pitch_diameter_below)));
  return line && cell(line, 'Fr');
}

/** What DIN 5480-2 prints for a size, as far as our copy has it. */
export function printedSetup(size: Size, teeth: number): Partial<Record<Side | 'spanTeeth', number>> {
  const line = ofSize(pins(), size).find((candidate) => Number(candidate.teeth) === teeth);
  const read = (column: string): number | undefined => Number(line?.[column]) || undefined;
  return { hub: read('hub_pin'), shaft: read('shaft_pin'), spanTeeth: read('span_teeth') };
}
