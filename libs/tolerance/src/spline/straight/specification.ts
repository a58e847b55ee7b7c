import { InputError, missingField, type SpecificationObject, SpecificationReader } from '../../core';
import { fieldDeviations } from '../../iso286';
import type { Side } from '../designation';
import { clearanceBetween } from '../geometry';
import type { Deviations } from '../standard';
import { ISO_FITS, isoFields, type IsoFit, sizeNamed, type StandardSize } from '../tables/straight';
import { type Element, GOST, isSizeAlone, type StraightDesignation } from './designation';
import { parseDesignation } from './parse-designation';

/** Named as for involute splines, where "rollers" is the method that measures and needs no gauge. */
export const STRAIGHT_METHODS = ['rollers', 'gauge-and-rollers', 'gauges'] as const;

/** The tolerance of one size, as deviations in mm. */
export interface Zone extends Deviations {
  field: string;
  /** The drawing leaves the field out, and the standard has more than one. */
  assumed: boolean;
}

export interface StraightMember {
  side: Side;
  /** A shaft has none for a d that does not centre. */
  zones: { d?: Zone; D: Zone; b: Zone };
}

/** A specification that has been read and found possible. */
export interface StraightSpline {
  designation: StraightDesignation;
  /** Its row in the standard's tables, if it has one. */
  size?: StandardSize;
  members: StraightMember[];
  method: (typeof STRAIGHT_METHODS)[number];
  /** The spline is longer than the composite gauge. */
  shortGauge: boolean;
  /** The fields that the specification fills in. */
  stated: string[];
}

/** What chooses among ISO 14's fields. */
interface IsoChoices {
  fit?: IsoFit;
  hardened?: boolean;
}

const FIELDS = ['designation', 'method', 'shortGauge', 'fit', 'hardened'];
const PREFERRED_MAJOR = { hub: 'H10', shaft: 'a11' };

function fieldOf(
  designation: StraightDesignation,
  { fit, hardened }: IsoChoices,
  side: Side,
  element: Element,
): Pick<Zone, 'field' | 'assumed'> {
  const typed = designation.fields[element][side];
  if (typed) return { field: typed.name, assumed: false };
  if (element === 'd' && designation.centring !== 'd') return { field: 'H11', assumed: false };
  if (designation.standard === GOST || designation.centring !== 'd') {
    return { field: PREFERRED_MAJOR[side], assumed: true };
  }
  const open = side === 'hub' ? element === 'b' && hardened === undefined : element !== 'D' && !fit;
  return { field: isoFields(side, fit ?? 'sliding', hardened ?? false)[element], assumed: open };
}

function readMember(designation: StraightDesignation, choices: IsoChoices, side: Side): StraightMember {
  const zone = (element: Element): Zone => {
    const chosen = fieldOf(designation, choices, side, element);
    return { ...chosen, ...fieldDeviations(designation.dimensions[element], chosen.field) };
  };
  const hasMinor = side === 'hub' || designation.centring === 'd' || designation.fields.d.shaft;
  return { side, zones: { ...(hasMinor && { d: zone('d') }), D: zone('D'), b: zone('b') } };
}

export function readStraightSpline(spec: SpecificationObject): StraightSpline {
  const reader = new SpecificationReader(spec, FIELDS);
  const designation = parseDesignation(reader.text('designation') ?? missingField('designation'));
  const idle = ['fit', 'hardened'].find((field) => reader.has(field) && !isSizeAlone(designation));
  if (idle) throw new InputError('straight.idleChoice', { field: idle }, { field: idle });
  const choices = { fit: reader.choice('fit', ISO_FITS), hardened: reader.flag('hardened') };
  const size = sizeNamed(designation.dimensions);
  return {
    designation,
    size: size?.b.eq(designation.dimensions.b) ? size : undefined,
    members: designation.sides.map((side) => readMember(designation, choices, side)),
    method: reader.choice('method', STRAIGHT_METHODS) ?? 'rollers',
    shortGauge: reader.flag('shortGauge') ?? false,
    stated: FIELDS.filter((field) => reader.has(field)),
  };
}

/** The drawing's clearance on one size, where the designation is a joint's and both members have a field. */
export function straightClearance({ members }: StraightSpline, element: Element): Deviations | undefined {
  const [hub, shaft] = members.map(({ zones }) => zones[element]);
  return hub && shaft && clearanceBetween(hub, shaft);
}
