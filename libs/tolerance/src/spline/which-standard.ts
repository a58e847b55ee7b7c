// Tells a designation's standard by its name and its form. Reading it is left to that standard.
import { excerpt, InputError } from '../core';
import { latinLookAlikes } from '../iso286';
import { designationError, type TextRange } from './designation';
import { DIN_NAME } from './din5480/tokens';
import { parseDesignation } from './gost6033/parse-designation';

/** ISO 14 is a part of GOST 1139's sizes, so one reader serves both. */
export type SplineNotation = 'gost6033' | 'din5480' | 'iso4156' | 'straight';

const YEAR = String.raw`(?![\d])(?:\s*[\p{Pd}−]\s*\d(?![\d×xх*.,]))?(?:\s*[\p{Pd}−:]\s*(?:19|20)?\d\d(?![\d×xх*]))?`;
const named = (name: string): RegExp => new RegExp(`(?:${name})${YEAR}`, 'iu');
const GOST = String.raw`[ГG][ОO][СCS][ТT]\s*`;
const ISO = String.raw`(?:ISO|ИСО)\s*`;

const NAMES: [SplineNotation, RegExp][] = [
  ['gost6033', named(`${GOST}6033`)],
  ['din5480', DIN_NAME],
  ['iso4156', named(String.raw`${ISO}4156|GB\s*/?\s*T\s*3478(?:\.1)?|ANSI\s*B\s*92\.2\s*M`)],
  ['straight', named(String.raw`${GOST}1139|${ISO}14|GB\s*/?\s*T\s*1144`)],
];

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const BY = String.raw`(?:\s*[×✕xX*·]\s*|\s+)`;
const FIELDS = String.raw`(?:\s*[a-wA-W]{1,2}\d+(?:\s*/\s*[a-wA-W]{1,2}\d+)?)?`;
const WORD_START = String.raw`^(?:\D*[^\p{L}\d])?`;
const form = (pattern: string, flags = 'u'): RegExp => new RegExp(pattern, flags);

/** D×m×z and then a field: DIN's figures, or GOST 6033's with z put in. */
const WITH_TEETH = form(
  String.raw`^\D*(${NUMBER})${BY}(${NUMBER})${BY}(?:30°?${BY})?(\d+)(?:\s*\(\d+\))?${BY}((?:\d+\s?[a-wA-W]|[a-wA-W]{1,2}\d).*)`,
);

/** The marks that only one standard's designations have, in the order of their strength. */
const FORMS: [SplineNotation, RegExp][] = [
  ['iso4156', form(String.raw`${WORD_START}(?:EXT|INT)(?!\p{L})|^\D*\d+\s*z(?![\da-wy])`, 'iu')],
  // The teeth and the module by their letters, in either order; or the angle that only ISO has.
  [
    'iso4156',
    form(
      String.raw`${WORD_START}(?:[zm][\s=]*${NUMBER}[\s×✕x*·,;]*[zm][\s=]*\d|${NUMBER}\s*m${BY}\d+\s*z)`,
      'iu',
    ),
  ],
  ['iso4156', form(String.raw`^\D*\d+${BY}${NUMBER}${BY}37[.,]5`)],
  // The profile with its root's letter, and then a class.
  ['iso4156', form(String.raw`\d\s*[mz]?(?:[\s×✕x*·,;]+|(?<=[mz]))30\s*°?\s*[PR][\s×✕x*·,;]*[4-7]`, 'iu')],
  ['din5480', form(String.raw`${WORD_START}(?:[NW][AI]?|A)[\s\p{Pd}]*(?:\d|$)`, 'iu')],
  [
    'din5480',
    form(String.raw`${WORD_START}I\s*${NUMBER}${BY}${NUMBER}${BY}\d+(?:\s*\(|${BY}?[a-wA-W]{1,2}\d)`),
  ],
  ['straight', form(String.raw`${WORD_START}[dDbB]\s*(?:[\p{Pd}−]|\d)`)],
  // z×d×D. No module is above 10, and no minor diameter is below 11.
  ['straight', form(String.raw`^\D*(?:1?\d|20)${BY}(?:1[1-9]|[2-9]\d|1\d\d)${FIELDS}${BY}\d{2,3}(?!\d)`)],
];

interface Name extends TextRange {
  notation: SplineNotation;
}

function namesIn(typed: string): Name[] {
  return NAMES.flatMap(([notation, pattern]) => {
    const found = pattern.exec(typed);
    return found ? { notation, start: found.index, end: found.index + found[0].length } : [];
  }).sort((a, b) => a.start - b.start);
}

function readsAsGost6033(text: string): boolean {
  try {
    parseDesignation(text);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function formOf(text: string): SplineNotation | undefined {
  if (readsAsGost6033(text)) return 'gost6033';
  const latin = latinLookAlikes(text);
  return FORMS.find(([, pattern]) => pattern.test(latin))?.[0];
}

/** Throws when the name and the form disagree. What has neither is left to GOST 6033, whose errors are the most help. */
export function whichStandard(typed: string): SplineNotation {
  const [name] = namesIn(typed);
  const bare = name ? `${typed.slice(0, name.start)} ${typed.slice(name.end)}` : typed;
  const written = formOf(bare);
  if (name && written && written !== name.notation) {
    const text = excerpt(typed.slice(name.start, name.end));
    throw designationError('spline.otherStandard', name, { text });
  }
  return name?.notation ?? written ?? (WITH_TEETH.test(latinLookAlikes(bare)) ? 'din5480' : 'gost6033');
}
