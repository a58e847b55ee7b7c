// What a drawing puts round a designation: words and signs before it, and the name of the standard.
import { excerpt } from '../../core';
import { designationError, type Side, type TextRange } from '../designation';

/** What a designation stands for. */
export type Subject = Side | 'joint';

/** A word that says what the designation stands for, and so must agree with its fields. */
export interface SubjectWord extends TextRange {
  subject: Subject;
}

/** The range of the designation proper, and what stands before it. */
export interface Frame extends TextRange {
  minorCentring: boolean;
  words: SubjectWord[];
}

// "Внутр." and "нар." are left out: they may as well mean the diameter that centres.
const WORDS: [RegExp, Subject?][] = [
  [/^(втулк[аи]|ступиц[аы]|отверсти[ея]|отв|внутренние|hub|internal)$/iu, 'hub'],
  [/^(вала?|наружные|shaft|external)$/iu, 'shaft'],
  [/^(соединение|joint)$/iu, 'joint'],
  [/^(шлиц(ы|ев(ой|ая|ое))?|шл|эв|эвольв|эвольвентн(ые|ый|ая|ое)|spline[sd]?|involute)$/iu],
];

// Words, up to a diameter's sign or the "i" of minor centring.
const WORD = /^[\s.,:]*(?![iі]?[øф][iі]?(?!\p{L}))(\p{L}{2,})(?:[.,:]|\s+\p{Pd}(?=\s))*/iu;
const SIGNS = /^\s*(?:([iі])\s*[ø⌀∅ф]?|[ø⌀∅ф]\s*([iі])?)?/iu;

const STANDARD_NAME = /[ГG][ОO][СCS][ТT]|(?<!\p{L})(?:ОСТ|СТ СЭВ|DIN|ISO|ИСО|ANSI)(?!\p{L})/iu;
const STANDARD_NUMBER = /^\p{L}+\s*\d*(?:\s*[\p{Pd}−]\s*\d+)?/u;
const THIS_STANDARD = /^[ГG].{3}\s*6033(?:\s*[\p{Pd}−]\s*(?:19)?80)?$/iu;
const SUPERSEDED = /^[ГG].{3}\s*6033\s*[\p{Pd}−]\s*(?:19)?51$/iu;
const BEFORE_NAME = /(?:(?:^|[\s,;(]+)(?:по|согласно|per|to))?[\s,;(]*$/iu;
const AFTER_NAME = /^[\s*).,;:]*/u;

/** The text with the standard's name blanked out. The name stands before all the figures, or after them. */
function withoutStandard(typed: string): string {
  const start = typed.search(STANDARD_NAME);
  if (start < 0) return typed;
  const name = STANDARD_NUMBER.exec(typed.slice(start))?.[0].trimEnd() ?? '';
  const end = start + name.length;
  if (SUPERSEDED.test(name)) throw designationError('spline.superseded', { start, end });
  const before = typed.slice(0, typed.slice(0, start).search(BEFORE_NAME));
  const after = end + (AFTER_NAME.exec(typed.slice(end))?.[0].length ?? 0);
  const comesFirst = !/\d/.test(before);
  const refuse = (code: string, from: number, to = typed.trimEnd().length, params = {}): never => {
    throw designationError(
      code,
      { start: from, end: to },
      { text: excerpt(typed.slice(from, to)), ...params },
    );
  };
  if (!THIS_STANDARD.test(name))
    refuse('spline.otherStandard', start, comesFirst ? end : undefined, { example: 'none' });
  if (!comesFirst && after < typed.length) refuse('spline.extraPart', after);
  return before.padEnd(after) + typed.slice(after);
}

export function readFrame(typed: string): Frame {
  const text = withoutStandard(typed).replace(/[\s.,;]+$/, '');
  const words: SubjectWord[] = [];
  let start = 0;
  for (let found; (found = WORD.exec(text.slice(start))); start += found[0].length) {
    const [whole, word = ''] = found;
    const from = start + whole.indexOf(word);
    const range = { start: from, end: from + word.length };
    const known = WORDS.find(([pattern]) => pattern.test(word));
    if (!known) throw designationError('spline.unknownWord', range, { text: excerpt(word) });
    if (known[1]) words.push({ ...range, subject: known[1] });
  }
  const [signs = '', minor, minorAfterSign] = SIGNS.exec(text.slice(start)) ?? [];
  const minorCentring = Boolean(minor ?? minorAfterSign);
  return { start: start + signs.length, end: text.length, minorCentring, words };
}
