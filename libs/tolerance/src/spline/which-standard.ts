// Tells a designation's standard by its name and its form. Reading it is left to that standard.
import { excerpt, MAX_TEXT_LENGTH, message } from '../core';
import { latinLookAlikes } from '../iso286';
import { askAboutBareSize, askAboutTeeth, unlessRefused } from './ambiguous';
import { designationError, type TextRange } from './designation';
import { DIN_NAME } from './din5480/tokens';
import { parseDesignation } from './gost6033/parse-designation';

/** ISO 14's sizes are among GOST 1139's, so one reader serves both. */
export type SplineNotation = 'gost6033' | 'din5480' | 'iso4156' | 'straight';

const EDITION = String.raw`(?!\d)(?:\s*[\p{Pd}−]\s*\d(?![\d×xх*.,]))?(?:\s*[\p{Pd}−:]\s*(?:19|20)?\d\d(?![\d×xх*]))?`;
const named = (name: string): RegExp => new RegExp(`(?:${name})${EDITION}`, 'iu');
const GOST = String.raw`[ГG][ОO][СCS][ТT]\s*`;
const ISO = String.raw`(?:ISO|ИСО)\s*`;
const GB = String.raw`GB[\s/]*T?\s*`;

const NAMES: [SplineNotation, RegExp][] = [
  ['gost6033', named(`${GOST}6033`)],
  ['din5480', DIN_NAME],
  ['iso4156', named(String.raw`${ISO}4156|${GB}3478(?:\.1)?|(?:ANSI\s*)?B\s*92\.2\s*M?`)],
  ['straight', named(`${GOST}1139|${ISO}14|${GB}1144`)],
];

const EXAMPLES: Record<SplineNotation, string> = {
  gost6033: '50×2×9H/9g',
  din5480: 'W 50×2×24×8f',
  iso4156: 'EXT 24z × 2.5m × 30R × 5f',
  straight: 'd-8×36f7×40a11×7f9',
};

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const BY = String.raw`[\s×✕xX*·øØ⌀∅]+`;
const LETTER = '[a-wA-W]';
const FIELDS = String.raw`(?:[\s/]*${LETTER}{1,2}\s?\d+){0,2}`;
/** Where a word begins, before any figure. */
const LEAD = String.raw`^(?:\D*[^\p{L}\d])?`;
const form = (pattern: string, flags = 'u'): RegExp => new RegExp(pattern, flags);

/** The marks that only one standard's designations have, the surest first. */
const FORMS: [SplineNotation, RegExp][] = [
  ['iso4156', form(String.raw`${LEAD}(?:EXT|INT)(?!\p{L})|^\D*\d+\s*z(?![\da-wy])`, 'iu')],
  ['iso4156', form(String.raw`${LEAD}(?:z[\s=]*\d+\D*m|m[\s=]*${NUMBER}\D*z|${NUMBER}\s*m\D+\d+\s*z)`, 'iu')],
  // The angle that only ISO has.
  ['iso4156', form(String.raw`^\D*\d+${BY}${NUMBER}${BY}37(?:[.,]5|\s*[°º˚]\s*30\s*[′'’´])`)],
  // The profile with its root's letter, and then a class.
  ['iso4156', form(String.raw`\d\s*[mz]?(?:[\s×✕x*·,;]+|(?<=[mz]))30\s*°?\s*[PR][\s×✕x*·,;]*[4-7]`, 'iu')],
  ['din5480', form(String.raw`${LEAD}(?:[NW][AI]?|A)[\s\p{Pd}]*(?:\d|$)`, 'iu')],
  [
    'din5480',
    form(String.raw`${LEAD}I\s*${NUMBER}${BY}${NUMBER}${BY}\d+(?:\s*\(|(?:${BY})?${LETTER}{1,2}\d)`),
  ],
  ['straight', form(String.raw`${LEAD}[dDbBдДвбБь]\s*(?:[\p{Pd}−_]|\d\d?${BY}\d\d)`)],
  // z×d×D. No module is above 10, and no minor diameter is below 11.
  ['straight', form(String.raw`^\D*(?:1?\d|20)${BY}(?:1[1-9]|[2-9]\d|1\d\d)${FIELDS}${BY}\d\d`)],
];

/** D×m×z and then a flank field: DIN's figures without their letter, or GOST 6033's with z put in. */
const WITH_TEETH = form(
  String.raw`^\D*${NUMBER}${BY}${NUMBER}${BY}\d+(?!\d|\s?${LETTER}(?!\d)).*[^a-wA-W\d]\d+\s?${LETTER}`,
);

interface Name extends TextRange {
  notation: SplineNotation;
}

function firstName(typed: string): Name | undefined {
  return NAMES.flatMap(([notation, pattern]) => {
    const found = pattern.exec(typed);
    return found ? { notation, start: found.index, end: found.index + found[0].length } : [];
  }).sort((a, b) => a.start - b.start)[0];
}

const readsAsGost6033 = (text: string): boolean => Boolean(unlessRefused(() => parseDesignation(text)));

function formOf(text: string): SplineNotation | undefined {
  if (readsAsGost6033(text)) return 'gost6033';
  const latin = latinLookAlikes(text);
  return FORMS.find(([, pattern]) => pattern.test(latin))?.[0];
}

function recognise(typed: string): SplineNotation | undefined {
  if (typed.length > MAX_TEXT_LENGTH) return undefined;
  // Before all else, so that no other standard can change what a stored designation means.
  if (readsAsGost6033(typed)) return 'gost6033';
  const name = firstName(typed);
  const bare = name ? `${typed.slice(0, name.start)} ${typed.slice(name.end)}` : typed;
  const marked = formOf(bare);
  const written = marked ?? (WITH_TEETH.test(latinLookAlikes(bare)) ? 'din5480' : undefined);
  if (!name) {
    if (marked === 'straight') askAboutBareSize(typed);
    if (written && !marked) askAboutTeeth(typed);
    return written;
  }
  // Figures with no marks, such as 24×2.5×30×5f, are the named standard's to read. Only GOST 6033 has no place for z.
  const other = name.notation === 'gost6033' ? written : marked;
  if (!other || other === name.notation) return name.notation;
  throw designationError('spline.otherStandard', name, {
    text: excerpt(typed.slice(name.start, name.end)),
    written: message(`spline.standard.${other}`),
    example: EXAMPLES[name.notation],
  });
}

// One key asks about one text several times: for the form's options, the plan and the figures.
let last: { typed: string; notation?: SplineNotation } | undefined;

/**
 * Undefined while the text has no standard's name or form. Throws when the two disagree, or when it could belong to two
 * standards.
 */
export function whichStandard(typed: string): SplineNotation | undefined {
  if (last?.typed !== typed) last = { typed, notation: recognise(typed) };
  return last.notation;
}
