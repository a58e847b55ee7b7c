import {
  type Centring,
  drawingNumber,
  fieldName,
  type FlankField,
  type Side,
  type TextRange,
} from '../designation';
import type { Size } from '../tables/din5480';

export interface DinMember {
  side: Side;
  flank: FlankField;
  /** The ISO 286 field of the centring diameter, where one centres. */
  centring?: { field: string; range: TextRange };
}

export interface DinDesignation extends Size {
  /** Of the geometry: the 38 of "19 (38)". */
  teeth: number;
  /** Every second space of the shaft is left uncut. */
  doubled: boolean;
  centring: Centring;
  /** The hub, the shaft, or both in this order. */
  members: DinMember[];
  /** The year after the standard's name, if the drawing gives one. */
  year?: string;
}

const SIDE_LETTERS: Record<Side, string> = { hub: 'N', shaft: 'W' };
export const CENTRING_LETTERS: Record<Centring, string> = { flank: '', major: 'A', minor: 'I' };

export const dinSizeName = ({ diameter, module }: Size): string =>
  `${drawingNumber(diameter)}×${drawingNumber(module)}`;

export const teethName = ({ teeth, doubled }: DinDesignation): string =>
  doubled ? `${teeth / 2} (${teeth})` : String(teeth);

/** As the standard writes it, for the joint or for one of its members. */
export function writeDin(designation: DinDesignation, members = designation.members): string {
  const [member, mate] = members;
  const letters = (member && !mate ? SIDE_LETTERS[member.side] : '') + CENTRING_LETTERS[designation.centring];
  const figures = [
    dinSizeName(designation),
    teethName(designation),
    members.flatMap(({ centring }) => centring?.field ?? []).join(' '),
    members.map(({ flank }) => fieldName(flank)).join(' '),
  ];
  return ['DIN 5480 –', letters, figures.filter(Boolean).join('×')].filter(Boolean).join(' ');
}
