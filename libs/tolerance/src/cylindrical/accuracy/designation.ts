import { excerpt, InputError } from '../../core';
import { type GostAccuracy, readGostAccuracy } from './gost-designation';

/** The standards that give one class, with their finest and coarsest. */
export const CLASS_RANGES = {
  'ISO 1328-1:2013': [1, 11],
  'ISO 1328-1:1995': [0, 12],
  'ISO 1328-2:1997': [0, 12],
  'ISO 1328-2:2020': [30, 50],
  'DIN 3962': [1, 12],
} as const;
export type ClassStandard = keyof typeof CLASS_RANGES;

export interface AccuracyClass {
  standard: ClassStandard;
  grade: number;
  /** The drawing cites GOST ISO 1328-1-2017, which we only recall to be the same text. */
  viaGost?: boolean;
}

/** What a drawing says of a gear's accuracy: GOST 1643-81, or a class of the flanks, a radial class, or both. */
export interface GearAccuracy {
  designation: string;
  gost?: GostAccuracy;
  flank?: AccuracyClass;
  radial?: AccuracyClass;
}

const FIELD = 'accuracy';
const refusal = (code: string, params: InputError['params']): InputError =>
  new InputError(code, params, { field: FIELD });
const unreadable = (typed: string): InputError =>
  refusal('cylindrical.accuracy.unreadable', { text: excerpt(typed) });

const ISO =
  /(?:(ГОСТ|GOST)(?: Р| R)? ?|DIN ?|BS ?)?(?:ISO|ИСО)(?: ?1328(?:-([12])(?!\d))?(?: ?[:(-]? ?(\d{4})\)?)?)?/u;
const DIN = /DIN ?396[12](?:-[123](?= ))?(?:: ?1978)?/;
const WORDS =
  /ACCURACY|FLANK|TOLERANCE|CLASS|GRADE|QUALITY|QUALITÄT|PER|TO|КЛАСС|СТЕПЕНЬ|ТОЧНОСТИ|ДОПУСКА|ПО|[\s,.:()-]/gu;
const CLASS = /^([AQR])?(\d\d?)$/;

export const className = ({ standard, grade }: AccuracyClass): string =>
  `${standard === 'ISO 1328-2:2020' ? 'R' : ''}${grade}`;

const written = (item: AccuracyClass): string =>
  `${item.viaGost ? 'ГОСТ ISO 1328-1-2017' : item.standard} ${className(item)}`;

const isRadial = ({ standard }: AccuracyClass): boolean => standard.startsWith('ISO 1328-2');

/** A class as each of a part's two editions would write it, or that edition's range where it has no such class. */
function editionsOf(part: string | undefined, grade: number): Record<'first' | 'second', string> {
  if (part !== '2') return { first: `ISO 1328-1:2013 ${grade}`, second: `ISO 1328-1:1995 ${grade}` };
  return {
    first: `ISO 1328-2:1997 ${grade <= 12 ? grade : '0…12'}`,
    second: `ISO 1328-2:2020 R${grade >= 30 ? grade : '30…R50'}`,
  };
}

/** The editions' classes differ, so none is taken for granted. Only the edition of 2020 has R classes. */
function isoStandard(
  typed: string,
  whole: string,
  [, gost, part, year]: RegExpExecArray,
  letter: string | undefined,
  grade: number,
): ClassStandard {
  if (gost && part !== '2' && year === '2017') return 'ISO 1328-1:2013';
  if (!year && letter === 'R' && part !== '1') return 'ISO 1328-2:2020';
  const ofPart = (Object.keys(CLASS_RANGES) as ClassStandard[]).filter((name) =>
    name.startsWith(`ISO 1328-${part ?? ''}`),
  );
  const named = ofPart.find((name) => name.endsWith(`:${year}`));
  if (named) return named;
  const { first, second } = editionsOf(part, grade);
  const offer = { text: excerpt(typed), first, second };
  // Of two classes, only the one at fault is replaced. An edition with a range of classes is no choice.
  const atFault = typed.trim();
  const at = whole.lastIndexOf(atFault);
  const candidates = [first, second]
    .filter((edition) => !edition.includes('…'))
    .map((edition) => whole.slice(0, at) + edition + whole.slice(at + atFault.length));
  const code = year ? 'cylindrical.accuracy.unknownEdition' : 'cylindrical.accuracy.whichEdition';
  throw new InputError(code, offer, { field: FIELD, candidates });
}

function readClass(typed: string, whole: string): AccuracyClass {
  const text = typed
    .toUpperCase()
    .replace(/\s+/g, ' ')
    .replace(/[\p{Pd}−]/gu, '-');
  const iso = ISO.exec(text);
  const [cited] = iso ?? DIN.exec(text) ?? [];
  // Words are dropped, but never so as to join two numbers into one.
  const rest = text.replace(cited ?? '', ' ').replace(/А(?=\d)/u, 'A');
  const [, letter, digits] = CLASS.exec(rest.replace(WORDS, '')) ?? [];
  if (!cited || !digits || rest.match(/\d+/g)?.length !== 1) throw unreadable(typed);
  const grade = Number(digits);
  const standard = iso ? isoStandard(typed, whole, iso, letter, grade) : 'DIN 3962';
  const [finest, coarsest] = CLASS_RANGES[standard];
  if (grade < finest || grade > coarsest || (letter === 'R' && standard !== 'ISO 1328-2:2020'))
    throw refusal('cylindrical.accuracy.noSuchClass', {
      standard,
      finest: className({ standard, grade: finest }),
      coarsest: className({ standard, grade: coarsest }),
    });
  return { standard, grade, ...(iso?.[3] === '2017' && { viaGost: true }) };
}

/** Reads `8-7-6-Ba`, `ISO 1328-1:2013 6`, or two classes such as `ISO 1328-1:2013 6; ISO 1328-2:2020 R41`. */
export function parseAccuracy(typed: string): GearAccuracy {
  if (!/ISO|ИСО|DIN/iu.test(typed)) {
    const gost = readGostAccuracy(typed, FIELD);
    if (!gost) throw unreadable(typed);
    return { designation: `${gost.designation} ГОСТ 1643-81`, gost };
  }
  const classes = typed
    .split(/[;+]|(?<=\d),(?=\s*ISO\s*1328-2.*[\sR]\d\d?\s*$)/iu)
    .filter((part) => part.trim())
    .map((part) => readClass(part, typed));
  const flanks = classes.filter((item) => !isRadial(item));
  const radials = classes.filter(isRadial);
  if (flanks.length > 1 || radials.length > 1) throw unreadable(typed);
  return {
    designation: [...flanks, ...radials].map(written).join('; '),
    flank: flanks[0],
    radial: radials[0],
  };
}
