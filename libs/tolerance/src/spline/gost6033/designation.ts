import type { Decimal, DecimalInput } from '../../core';
import {
  type Centring,
  drawingNumber,
  fieldName,
  type FlankField,
  type Side,
  type TextRange,
} from '../designation';

export interface MemberFields {
  side: Side;
  flank: FlankField;
  /** The ISO 286 field of the centring diameter, where one centres. */
  centring?: { field: string; range: TextRange };
}

/** What a designation of clause 6 says. */
export interface Designation {
  diameter: Decimal;
  module: Decimal;
  centring: Centring;
  /** The hub, the shaft, or both in this order. */
  members: MemberFields[];
  /** The drawing leaves the flank fit out, and 9H/9h stands in for it. */
  flanksAssumed: boolean;
  sizeRange: TextRange;
}

export const sizeName = (diameter: DecimalInput, module: DecimalInput): string =>
  `${drawingNumber(diameter)}×${drawingNumber(module)}`;

/** The designation as clause 6 writes it, for the joint or for one of its members. */
export function writeDesignation(designation: Designation, members = designation.members): string {
  const [diameter, module] = [designation.diameter, designation.module].map(drawingNumber);
  const fit = members.map(({ centring }) => centring?.field).join('/');
  const size = {
    flank: `${diameter}×${module}`,
    major: `${diameter}×${fit}×${module}`,
    minor: `i${diameter}×${module}×${fit}`,
  }[designation.centring];
  const flanks = designation.flanksAssumed
    ? ''
    : `×${members.map(({ flank }) => fieldName(flank)).join('/')}`;
  return `${size}${flanks} ГОСТ 6033-80`;
}
