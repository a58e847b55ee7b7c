// Cuts a typed ISO 4156 designation into its words and parts, each with its place in the text.
import { excerpt, type InputError, type MessageParam } from '../../core';
import { latinLookAlikes } from '../../iso286';
import { designationError, type Side, type TextRange } from '../designation';

export interface Token extends TextRange {
  /** In Latin letters, with a decimal point and no spaces. */
  text: string;
  /** As typed, for quoting in an error. */
  typed: string;
}

export interface Tokens {
  /** The words that name the members. */
  subject?: Token & { sides: Side[] };
  parts: Token[];
  /** Everything is in capitals, or nothing is: then H and h are one letter. */
  caseless: boolean;
}

export const refusal = (code: string, token: Token, params: Record<string, MessageParam> = {}): InputError =>
  designationError(`iso4156.${code}`, token, { text: token.typed, ...params });

const OWN_NAME =
  /(?:(?:по|per|to|acc\.?\s*to)\s+)?(?:(?:DIN|BS|NF|EN|ГОСТ(?:\s*Р)?)\s*)*(?:ISO|ИСО)\s*4156(?:\s*\p{Pd}\s*[123](?![\d.,]*[zm\d]))?(?:\s*[:\p{Pd}]\s*(?:19|20)\d\d)?/giu;
const KINDRED_NAME = /GB\s*\/?\s*T?\s*3478[\d.\p{Pd}]*|(?:ANSI\s*)?B\s*92\.2\s*M?[\d\p{Pd}]*/iu;
const OTHER_NAME = /(?:ГОСТ|GOST|ОСТ|DIN|ISO|ИСО|ANSI)\s*[\d.:\p{Pd}]*/iu;

const WORDS: [RegExp, Side[]][] = [
  [/^(int|internal|hub|втулк[аи]|ступиц[аы]|отверстие|внутренние)$/iu, ['hub']],
  [/^([eе][xх][tт]|external|shaft|вала?|наружные)$/iu, ['shaft']],
  [/^(joint|соединение)$/iu, ['hub', 'shaft']],
  [/^(splines?|involute|шлицы|шлицев(ой|ая|ое)|эвольвентные)$/iu, []],
];

// The first figure, or the "z" or "m" that stands before it.
const FIRST_PART = /(?<!\p{L})[zmм]\s*=?\s*\d|[.,]?\d/iu;
const NUMBER = String.raw`(?:\d+(?:[.,]\d+)?|(?<![\da-z])\.\d+)`;
const FIELD = String.raw`\d+\s*[a-wyz]*`;
const MINUTES = String.raw`(?:\s*\d\d\s*[′'’´])?`;
// A letter that a figure follows at once opens the next part (24 m2), and "x" is always a sign.
const PART = new RegExp(
  [
    String.raw`[zm]\s*=?\s*${NUMBER}`,
    String.raw`${FIELD}(?:\s*/\s*(?:${FIELD}|[a-wyz]+\d*)?)+`,
    String.raw`${NUMBER}(?:\s*(?:[°º˚]|deg)${MINUTES})?(?:\s+(?![zm]=?\d)(?=[a-wyz]))?[a-wyz]*`,
    String.raw`[^\s×✕⨯x*∗·∙•,;.()\p{Pd}−]+`,
  ].join('|'),
  'giu',
);

export function tokenAt(typed: string, start: number, end: number): Token {
  const source = typed.slice(start, end).trimEnd();
  const text = latinLookAlikes(source).replace(/\s/g, '').replace(',', '.');
  return { text, typed: excerpt(source), start, end: start + source.length };
}

const matched = (typed: string, { 0: text, index }: RegExpExecArray, offset = 0): Token =>
  tokenAt(typed, offset + index, offset + index + text.length);

function readSubject(text: string): Tokens['subject'] {
  const words = [...text.matchAll(/\p{L}+/gu)].flatMap((match) => {
    const sides = WORDS.find(([pattern]) => pattern.test(match[0]))?.[1];
    if (!sides) throw refusal('unknownWord', matched(text, match));
    return sides.map((side) => ({ side, ...matched(text, match) }));
  });
  const first = words[0];
  const last = words.at(-1);
  if (!first || !last) return undefined;
  const sides = (['hub', 'shaft'] as const).filter((side) => words.some((word) => word.side === side));
  return { ...tokenAt(text, first.start, last.end), sides };
}

export function readTokens(typed: string): Tokens {
  const text = typed.replace(OWN_NAME, (name) => ' '.repeat(name.length));
  const kindred = KINDRED_NAME.exec(text);
  if (kindred) throw refusal('kindredStandard', matched(text, kindred));
  const other = OTHER_NAME.exec(text);
  if (other) throw refusal('otherStandard', matched(text, other));

  const start = FIRST_PART.exec(text)?.index ?? text.length;
  const subject = readSubject(text.slice(0, start));
  const parts = [...latinLookAlikes(text.slice(start)).matchAll(PART)].map((match) =>
    matched(text, match, start),
  );
  const letters = [subject?.typed, ...parts.map((part) => part.text)].join('');
  return { subject, parts, caseless: [letters.toUpperCase(), letters.toLowerCase()].includes(letters) };
}

/** The fields on either side of a fit's slash. */
export function splitFit(typed: string, fit: Token): Token[] {
  const source = typed.slice(fit.start, fit.end);
  const fields = [...source.matchAll(/[^/\s][^/]*/g)].map((match) => matched(typed, match, fit.start));
  if (fields.length > 2 || fields.length !== source.split('/').length) throw refusal('badFit', fit);
  return fields;
}
