// Cuts a designation into its words, numbers and fields. Every step keeps the text's length, so ranges stay true.
import { latinLookAlikes } from '../../iso286';
import type { Side, TextRange } from '../designation';
import { type Element, GOST, type StraightStandard } from './designation';

export interface Token extends TextRange {
  text: string;
}

/** A number and the fields that follow it. */
export interface ScannedSize extends TextRange {
  number: Token;
  fields: Token[];
}

export interface Scan {
  /** `standard` is absent for a name that is none of ours. */
  names: (TextRange & { standard?: StraightStandard })[];
  /** The words that say what the designation stands for. */
  subjects: (TextRange & { sides: Side[] })[];
  centring?: TextRange & { element: Element };
  sizes: ScannedSize[];
  /** What could not be read, from the first such character to the next separator. */
  rest?: TextRange;
}

const NAME =
  /(?:(?<!\p{L})(?:по|per|to)\s+)?(?:[ГG][ОO][СCS][ТT]|ISO|ИСО|GB(?:\s?\/?\s?T)?|DIN|ANSI)\s*\d*(?:\s?[-:]\s?(?:\d{4}|\d\d)(?![\d×x]))?/giu;
const STANDARDS: [RegExp, StraightStandard][] = [
  [/[ТT]\s*1139(?:\s?-\s?(?:19)?80)?$/iu, GOST],
  [/(?:ISO|ИСО)\s*14(?:\s?[-:]\s?(?:19)?82)?$/iu, 'ISO 14'],
  [/GB\D*1144(?!\d)/iu, 'GB/T 1144'],
];

const WORDS: [RegExp, Side[]?][] = [
  [/^(втулк[аи]|ступиц[аы]|отверсти[ея]|отв|hub|internal)$/iu, ['hub']],
  [/^(вала?|shaft|external)$/iu, ['shaft']],
  [/^(соединение|joint)$/iu, ['hub', 'shaft']],
  [/^(шл|шлиц\p{L}*|прямобочн\p{L}+|spline[sd]?|straight(-sided)?|sided)$/iu],
];

const LETTERS: Record<string, Element> = { d: 'd', D: 'D', b: 'b', B: 'b', в: 'b', б: 'b', Б: 'b', ь: 'b' };

const CENTRING = /[\s.,:;-]*?([dDbBвбБь])\s*-*\s*(?=\d|$)/uy;
const NUMBER = /[\s×-]*[øØ⌀∅]?\s*(\d+(?:[.,]\d+)?)/uy;
const FIRST_FIELD = /[\s×]*((?![øØ])\p{L}+(?:\s?\d+)?)/uy;
// After a slash anything is taken for a field, even nothing, so that the error can point at it.
const NEXT_FIELD = /\s*[/\\]\s*(\p{L}+(?:\s?\d+)?|\d*)|\s*((?![øØ])\p{L}{1,2}\d+)/uy;

const blank = (text: string): string => ' '.repeat(text.length);

export function scan(typed: string): Scan {
  const names: Scan['names'] = [];
  const subjects: Scan['subjects'] = [];
  const unframed = typed
    .replace(/[\p{Pd}−_]/gu, (dash) => '-'.repeat(dash.length))
    .replace(NAME, (name, start: number) => {
      const standard = STANDARDS.find(([pattern]) => pattern.test(name))?.[1];
      names.push({ start, end: start + name.trimEnd().length, standard });
      return blank(name);
    })
    .replace(/\p{L}{2,}(?:-sided)?[.:]?/gu, (word, start: number) => {
      const known = WORDS.find(([pattern]) => pattern.test(word.replace(/[.:]$/, '')));
      if (known?.[1]) subjects.push({ start, end: start + word.length, sides: known[1] });
      return known ? blank(word) : word;
    });
  const text = latinLookAlikes(unframed)
    .replaceAll('д', 'd')
    .replaceAll('Д', 'D')
    .replace(/[xX*·✕]/g, '×')
    .replace(/[()"«»\u200b\ufeff]/g, ' ')
    .replace(/[\s.,;×]+$/, '');

  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const token = (pattern: RegExp): Token | undefined => {
    const found = take(pattern);
    const own = found?.[1] ?? found?.[2];
    return own === undefined ? undefined : { text: own, start: at - own.length, end: at };
  };

  const [lead = '', letter = ''] = take(CENTRING) ?? [];
  const element = LETTERS[letter];
  const letterAt = lead.indexOf(letter);
  const sizes: ScannedSize[] = [];
  if (!element) take(/[\s.,:;]*/y);
  for (let number; (number = token(NUMBER));) {
    const fields: Token[] = [];
    for (let field = token(FIRST_FIELD); field; field = token(NEXT_FIELD)) fields.push(field);
    sizes.push({ number, fields, start: number.start, end: at });
  }
  const rest = token(/[\s×]*([^\s×]+)/y);
  const centring = element && { element, start: letterAt, end: letterAt + 1 };
  return { names, subjects, centring, sizes, rest };
}

export const valueOf = ({ number }: ScannedSize): string => number.text.replace(',', '.');
