import type { Decimal } from '../../core';
import { drawingNumber, type Side, type TextRange } from '../designation';

/** The minor diameter, the major diameter and the width, in the order of a designation. Any of them may centre. */
export const ELEMENTS = ['d', 'D', 'b'] as const;
export type Element = (typeof ELEMENTS)[number];

export const ELEMENT_KEYS = { d: 'minorDiameter', D: 'majorDiameter', b: 'width' } as const;

export type StraightStandard = 'ГОСТ 1139-80' | 'ISO 14' | 'GB/T 1144';
export const GOST: StraightStandard = 'ГОСТ 1139-80';

export interface Dimensions extends Record<Element, Decimal> {
  z: number;
}

export interface TypedField extends TextRange {
  name: string;
}

export interface StraightDesignation {
  standard: StraightStandard;
  centring: Element;
  /** The text has no centring letter, and so is centred on d, as all of ISO 14 is. */
  centringAssumed: boolean;
  dimensions: Dimensions;
  /** The hub, the shaft, or both in this order. */
  sides: Side[];
  fields: Record<Element, Partial<Record<Side, TypedField>>>;
}

/** ISO 14's way: the size alone, with the fit stated elsewhere on the drawing. */
export const isSizeAlone = ({ fields }: Pick<StraightDesignation, 'fields'>): boolean =>
  ELEMENTS.every((element) => !fields[element].hub && !fields[element].shaft);

export const sizeName = (size: Dimensions): string =>
  [size.z, ...ELEMENTS.map((element) => drawingNumber(size[element]))].join('×');

/** As its standard writes it, for the joint or for one member. A field that was not typed is not written. */
export function writeDesignation(designation: StraightDesignation, sides = designation.sides): string {
  const { standard, centring, dimensions, fields } = designation;
  const sizes = ELEMENTS.map(
    (element) =>
      drawingNumber(dimensions[element]) +
      sides.flatMap((side) => fields[element][side]?.name ?? []).join('/'),
  );
  const letter = standard === GOST || centring !== 'd' ? `${centring}-` : '';
  return `${letter}${[dimensions.z, ...sizes].join('×')} ${standard}`;
}
