import type { cylindricalScreenMessages } from '@gearcheck/messages/screens/cylindrical';
import type { SpecificationObject } from '@gearcheck/tolerance';
import { fieldText, withField } from '../spec-fields';

export type Field = keyof typeof cylindricalScreenMessages;

export const MAIN: Field[] = ['m', 'z', 'b', 'x', 'beta', 'hand', 'internal', 'shiftSign', 'accuracy'];

/** A field that the way of giving the thickness needs leaves its group and stands beside the others. */
export const GROUPS: [title: Field, fields: Field[]][] = [
  ['setupGroup', ['spanTeeth', 'roller', 'measureWith']],
  ['mateGroup', ['mate.z', 'mate.x', 'mate.aw', 'mate.internal', 'mate.da', 'mate.b']],
  [
    'backlashGroup',
    ['mate.awUpper', 'mate.awLower', 'mate.thickness', 'mate.thicknessUpper', 'mate.thicknessLower'],
  ],
  ['rackGroup', ['da', 'alpha', 'ha', 'c', 'rhoF', 'dCf', 'dFa']],
];

const STATED: Field[] = ['thicknessUpper', 'thicknessLower'];
const DRAWN: Field[] = ['drawnNominal', 'drawnUpper', 'drawnLower'];
export const THICKNESS: Field[] = ['thickness', ...STATED, 'drawnSize', ...DRAWN];

/** The ways in which a drawing gives the thickness. All but the first two are values of `drawnSize`. */
export const WAYS = {
  standard: ['thickness'],
  stated: STATED,
  span: ['spanTeeth', ...DRAWN],
  rollers: ['roller', 'measureWith', ...DRAWN],
  constantChord: DRAWN,
  pitchChord: DRAWN,
} satisfies Record<string, Field[]>;
export type Way = keyof typeof WAYS;

export const WAY_NAMES = Object.keys(WAYS) as Way[];
const isDrawnSize = (way: Way): boolean => way !== 'standard' && way !== 'stated';

/** Undefined while nothing is said of the thickness. */
export const wayOf = (spec: SpecificationObject): Way | undefined =>
  WAY_NAMES.find((way) =>
    isDrawnSize(way) ? spec.drawnSize === way : WAYS[way].some((field) => fieldText(spec, field) !== ''),
  );

/** One size's figures would be wrong for another, so they go. */
export const withWay = (spec: SpecificationObject, way: Way): SpecificationObject =>
  THICKNESS.reduce(
    (rest, field) => withField(rest, field, field === 'drawnSize' && isDrawnSize(way) ? way : ''),
    spec,
  );
