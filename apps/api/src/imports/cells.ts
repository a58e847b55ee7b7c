import { LIMITS } from '@gearcheck/contracts';
import { plainNumber, type Row } from '@gearcheck/files';
import {
  type Characteristic,
  convert,
  excerpt,
  InputError,
  isAngular,
  knownUnit,
  parseReading,
} from '@gearcheck/tolerance';
import { fold, type HeadingMatcher } from '../sheets/headings';

// "Yes", "go" and 1 are left out: of a no-go gauge they could mean either.
const VERDICT_WORDS = new Map(
  Object.entries({
    pass: 'pass,passed,ok,good,годен,годна,годно,годная,годный,соответствует',
    fail: 'fail,failed,nok,not ok,ng,bad,брак,не годен,не годна,не годно,не соответствует',
  }).flatMap(([verdict, words]) => words.split(',').map((word) => [fold(word), verdict])),
);

export const verdictOf = (text: string): string | undefined => VERDICT_WORDS.get(fold(text.slice(0, 40)));

export const looksNumeric = (text: string): boolean => /^[+\-−]?[.,]?\d[\d.,e+-]*(\s?\S{1,4})?$/i.test(text);
export const looksLikeDate = (text: string): boolean => /^\d{1,4}([-./])\d{1,2}\1\d{2,4}\b/.test(text);

export const couldBeReading = (text: string): boolean =>
  text !== '' &&
  (looksNumeric(text) ? !looksLikeDate(text) : /^[+-]?\d+°/.test(text) || verdictOf(text) !== undefined);

const isFigure = (text: string): boolean => /^[+-]?\d+([.,]\d+)?$/.test(text);
/** A figure with decimals, which no serial or count has. */
export const isFraction = (text: string): boolean => /^[+-]?\d+[.,]\d+$/.test(text);
export const hasFigures = ({ cells }: Row): boolean => cells.some(isFigure);

/** Fewer values, lines or fields than this may differ or agree by chance. */
export const BEYOND_CHANCE = 3;

/** What a form has where nothing was measured. */
export const isDash = (text: string): boolean => /^([-–—−]+|н\/д|n\/a)$/i.test(text);

/** Some of the cells name a unit, and the rest are blank. */
export const areUnits = (cells: string[], matcher: HeadingMatcher): boolean =>
  cells.some((cell) => matcher.unitIn(cell)) &&
  cells.every((cell) => cell === '' || isDash(cell) || matcher.unitIn(cell));

/** NaN for anything but a plain figure. It serves to tell rows apart, never to make a reading. */
export const roughly = (text: string): number =>
  text === '' ? NaN : Number(text.replace(',', '.').replace('−', '-'));

/** A number or a name: one line of bounded length. */
export function readText(text: string, max: number = LIMITS.identifierLength): string {
  if (text === '') throw new InputError('request.empty');
  if (text.length > max) throw new InputError('request.tooBig', { origin: 'string', max });
  if (/[\p{Cc}\p{Cs}]/u.test(text)) throw new InputError('request.controlCharacter');
  return text;
}

/** Refuses a heading whose unit measures something else. */
export function assertConvertible({ kind, unit }: Characteristic, from: string | undefined): void {
  if (kind === 'measured' && from !== undefined && !convert('1', from, unit))
    throw new InputError('import.otherUnit', { unit: excerpt(from), expected: unit || '—' });
}

/** A cell as the reading that the inspector would have typed. Its own unit outranks the heading's. */
export function readReading(characteristic: Characteristic, text: string, headingUnit?: string): string {
  if (characteristic.kind === 'attribute') return parseReading(characteristic, verdictOf(text) ?? text);
  // A spreadsheet takes 45:20 for a time of day, and may hand back 21:20.
  if (isAngular(characteristic.unit) && text.includes(':'))
    throw new InputError('import.angleAsTime', { text: excerpt(text) });
  const [, figure, unit = ''] = /^(\S*\d) ?([^\d\s]{1,20})$/.exec(text.slice(0, 60)) ?? [];
  if (figure === undefined || text.length > 60)
    return parseReading(characteristic, plainNumber(text), headingUnit);
  if (knownUnit(unit) && !isAngular(characteristic.unit)) assertConvertible(characteristic, unit);
  return parseReading(characteristic, plainNumber(figure) + unit, headingUnit);
}
