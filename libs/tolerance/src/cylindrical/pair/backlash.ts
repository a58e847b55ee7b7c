import {
  type Assumption,
  dec,
  type Decimal,
  InputError,
  message,
  millimetres,
  type PlantTables,
  SpecificationReader,
} from '../../core';
import { text } from '../../gearing/parameter-rows';
import { towardsTip } from '../../involute';
import type { Gear } from '../geometry';
import { chordSize } from '../sizes';
import { thicknessOf } from '../thickness';
import type { Mesh } from './mesh';

/** Signed deviations, or limits, in mm. */
export interface Range {
  lower: Decimal;
  upper: Decimal;
}

/** Of the normal thickness. The chord on the pitch cylinder takes them as they are. */
function thicknessDeviations(gear: Gear, plant: PlantTables): Range | undefined {
  const chord = chordSize(gear, 'pitchChord');
  const { lower, upper } = thicknessOf(gear, plant).limitsOf(chord);
  const nominal = chord.nominal.toDecimalPlaces(3);
  return lower && upper ? { lower: dec(lower).minus(nominal), upper: dec(upper).minus(nominal) } : undefined;
}

/** Reads `fields` as the mate's drawing would have them, and names them as the mate's in an error. */
function mateDeviations({ mate }: Mesh, fields: object, plant: PlantTables): Range | undefined {
  const reader = new SpecificationReader({ family: 'cylindrical', ...fields }, Object.keys(fields));
  try {
    return thicknessDeviations({ ...mate, spec: { ...mate.spec, reader } }, plant);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const field = `mate.${error.location.field ?? 'thickness'}`;
    throw new InputError('cylindrical.mate.fault', { field, fault: error.toMessage() }, { field });
  }
}

export const statesThickness = ({ stated }: Mesh): boolean => Object.keys(stated.thickness).length > 0;

export interface PairThickness {
  /** Of both gears together. */
  sum?: Range;
  assumptions: Assumption[];
}

/** A mate whose thickness is not stated is taken to have the gear's series, or else its deviations. */
export function pairThickness(gear: Gear, mesh: Mesh, plant: PlantTables): PairThickness {
  const own = thicknessDeviations(gear, plant);
  const withMate = (other?: Range): Range | undefined =>
    own && other && { lower: own.lower.plus(other.lower), upper: own.upper.plus(other.upper) };
  if (statesThickness(mesh))
    return { sum: withMate(mateDeviations(mesh, mesh.stated.thickness, plant)), assumptions: [] };
  if (!own) return { assumptions: [] };
  const series = gear.spec.reader.text('thickness');
  const sum = withMate(series ? mateDeviations(mesh, { thickness: series }, plant) : own);
  const value = text(series ?? `${millimetres(own.upper)} / ${millimetres(own.lower)}`);
  const label = message('cylindrical.pair.parameter.mateThickness');
  return { sum, assumptions: [{ field: 'mate.thickness', label, value }] };
}

/** jn of ideal flanks. Moving the axes apart opens an external pair and closes an internal one. */
export function normalBacklash(gear: Gear, mesh: Mesh, thickness: Range, axes?: Range): Range {
  const perShift = mesh.sinAlphaTw.times(gear.cosBetaB).times(2 * towardsTip(gear) * towardsTip(mesh.mate));
  const closing = perShift.gt(0) ? axes?.lower : axes?.upper;
  const opening = perShift.gt(0) ? axes?.upper : axes?.lower;
  const backlash = (deviation: Decimal, shift?: Decimal): Decimal =>
    perShift.times(shift ?? 0).minus(deviation.times(gear.cosAlpha));
  return { lower: backlash(thickness.upper, closing), upper: backlash(thickness.lower, opening) };
}

/** jt, along the working pitch circle. */
export const circularBacklash = (gear: Gear, mesh: Mesh, jn: Decimal): Decimal =>
  jn.times(mesh.tanAlphaTw).div(mesh.sinAlphaTw.times(gear.cosBetaB));
