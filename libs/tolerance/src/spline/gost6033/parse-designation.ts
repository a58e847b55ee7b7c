import { dec, type Decimal, type InputError } from '../../core';
import { parseIsoField } from '../../iso286';
import { type Centring, designationError, type FlankField, pointingAt, type Side } from '../designation';
import { type Part, splitDesignation, splitFit } from '../designation-parts';
import { GRADES, gradesOf, hasTolerances, SHAFT_LETTERS } from '../tables/gost6033-tolerances';
import type { Designation, MemberFields } from './designation';
import { readFrame, type SubjectWord } from './designation-frame';

const DIAMETERS = { min: 4, max: 1000 };
const NUMBER = /^\d{1,6}([.,]\d{1,4})?$/;
const DIAMETER_FIELD_START = /^[a-z]{1,2}\d/i;
const ASSUMED_FLANKS: Record<Side, FlankField> = {
  hub: { grade: 9, letter: 'H' },
  shaft: { grade: 9, letter: 'h' },
};

/** The order of the parts under each centring. */
const LAYOUTS: Record<Centring, string[]> = {
  flank: ['diameter', 'module', 'flanks'],
  major: ['diameter', 'centring', 'module', 'flanks'],
  minor: ['diameter', 'module', 'centring', 'flanks'],
};

const fault = (code: string, part: Part, params: Record<string, string | number> = {}): InputError =>
  designationError(code, part, { text: part.typed, ...params });

const numberIn = ({ text }: Part): Decimal | undefined =>
  NUMBER.test(text) ? dec(text.replace(',', '.')) : undefined;

function readDiameter(part: Part): Decimal {
  const diameter = numberIn(part);
  if (diameter?.gte(DIAMETERS.min) && diameter.lte(DIAMETERS.max)) return diameter;
  throw fault('spline.badDiameter', part, DIAMETERS);
}

function readModule(part: Part): Decimal {
  const module = numberIn(part);
  if (module && hasTolerances(module)) return module;
  throw fault('spline.badModule', part);
}

/** Case alone tells a hub from a shaft, and a fit names the hub first. */
function sideOf(letters: string, field: Part, fit: Part[]): Side {
  const side = letters === letters.toUpperCase() ? 'hub' : 'shaft';
  if (fit.length === 2 && (side === 'hub') !== (field === fit[0])) throw fault('spline.wrongCase', field);
  return side;
}

function readFlankField(field: Part, fit: Part[]): MemberFields {
  const [, digits, letter] = /^([1-9]\d?)([a-z])$/i.exec(field.text) ?? [];
  if (!letter) {
    throw fault(DIAMETER_FIELD_START.test(field.text) ? 'spline.letterFirst' : 'spline.badFlankField', field);
  }
  const side = sideOf(letter, field, fit);
  const grade = Number(digits);
  if (side === 'hub' && (letter !== 'H' || !gradesOf(side).includes(grade))) {
    throw fault('spline.badHubField', field);
  }
  if (!SHAFT_LETTERS.includes(letter.toLowerCase()) || !GRADES.includes(grade)) {
    throw fault('spline.badShaftField', field, { letters: SHAFT_LETTERS.join(', ') });
  }
  return { side, flank: { grade, letter } };
}

function readCentringField(field: Part, fit: Part[]): MemberFields {
  const { letters, grade } = pointingAt(field, () => parseIsoField(field.typed));
  const side = sideOf(letters, field, fit);
  const range = { start: field.start, end: field.end };
  return { side, flank: ASSUMED_FLANKS[side], centring: { field: `${letters}${grade}`, range } };
}

function readFit(
  part: Part,
  typed: string,
  read: (field: Part, fit: Part[]) => MemberFields,
): MemberFields[] {
  const fit = splitFit(part, typed);
  return fit.map((field) => read(field, fit));
}

/** Adds the flank fit to the centring fit, which must name the same members. */
function withFlanks(centred: MemberFields[], part: Part, typed: string): MemberFields[] {
  const members = readFit(part, typed, readFlankField);
  const sides = (list: MemberFields[]): string => list.map(({ side }) => side).join();
  if (centred.length > 0 && sides(centred) !== sides(members)) throw fault('spline.otherMembers', part);
  return members.map((member, index) => ({ ...centred[index], ...member }));
}

/** GOST 6033-51 wrote D×m×z, then fits such as S3a. Its teeth and tolerances are not those of 1980. */
function assertNotSuperseded([first, second, third, next]: Part[]): void {
  const teeth = /^(\d+)(?:S\d.*|A.*)?$/.exec(third?.text ?? '')?.[1];
  if (!first || !second || !third || !teeth || /^\d/.test(next?.text ?? '')) return;
  const spare = Number(numberIn(first)) / Number(numberIn(second)) - Number(teeth);
  if (spare >= 0 && spare <= 3) throw fault('spline.superseded', third);
}

function assertWordsAgree(words: SubjectWord[], [member, mate]: MemberFields[], typed: string): void {
  const subject = mate || !member ? 'joint' : member.side;
  const word = words.find((candidate) => candidate.subject !== subject);
  if (word)
    throw designationError('spline.wordDisagrees', word, {
      text: typed.slice(word.start, word.end),
      member: subject,
    });
}

/** Reads a designation of clause 6 as people type it. An error points at the first part at fault. */
export function parseDesignation(typed: string): Designation {
  const frame = readFrame(typed);
  const parts = splitDesignation(typed, frame);
  assertNotSuperseded(parts);
  const fitFollowsDiameter = DIAMETER_FIELD_START.test(parts[1]?.text ?? '');
  const centring = frame.minorCentring ? 'minor' : fitFollowsDiameter ? 'major' : 'flank';
  const layout = LAYOUTS[centring];
  const optional = (name: string): Part | undefined => parts[layout.indexOf(name)];
  const needed = (name: string): Part => {
    const part = optional(name);
    if (!part)
      throw designationError('spline.missingPart', { start: frame.end, end: frame.end }, { part: name });
    return part;
  };

  const diameter = readDiameter(needed('diameter'));
  const centred = centring === 'flank' ? [] : readFit(needed('centring'), typed, readCentringField);
  const module = readModule(needed('module'));
  const flanks = centring === 'flank' ? needed('flanks') : optional('flanks');
  const members = flanks ? withFlanks(centred, flanks, typed) : centred;
  const extra = parts[layout.length];
  if (extra) throw fault('spline.extraPart', extra);
  assertWordsAgree(frame.words, members, typed);

  const sizeRange = { start: needed('diameter').start, end: needed('module').end };
  return { diameter, module, centring, members, flanksAssumed: !flanks, sizeRange };
}
