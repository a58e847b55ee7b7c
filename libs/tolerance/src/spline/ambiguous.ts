// Designations that name no standard and could belong to two. Their limits differ, so the engineer is asked.
import { excerpt, InputError } from '../core';
import { writeDin } from './din5480/designation';
import { parseDin } from './din5480/parse';
import { writeDesignation as writeGost6033 } from './gost6033/designation';
import { parseDesignation as parseGost6033 } from './gost6033/parse-designation';
import { parseIsoDesignation, writeIsoDesignation } from './iso4156/designation';
import { GOST, isSizeAlone, writeDesignation as writeStraight } from './straight/designation';
import { parseDesignation as parseStraight } from './straight/parse-designation';
import { standardSize } from './tables/gost6033-sizes';
import { sizeNamed } from './tables/straight';

export function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** `alone` is the code when only one candidate can be written out. */
function question(typed: string, candidates: string[], alone: string): InputError {
  const params = { text: excerpt(typed.trim()), candidates: candidates.join('; ') };
  const range = { start: typed.length - typed.trimStart().length, end: typed.trimEnd().length };
  return new InputError(candidates.length > 1 ? 'spline.whichStandard' : alone, params, {
    field: 'designation',
    ...range,
    candidates,
  });
}

const FIGURES =
  /^(\D*[\d.,]+[^\d.,]+[\d.,]+[^\d.,]+)(\d+)[\s×✕xXхХ*·]+(\d+\s?\p{L})(?:[\s/]*(\d+\s?\p{L}))?[\s.]*$/u;

/** DIN's D×m×z×fit may be GOST 6033's with z put in, or ISO's z×m×45×fit. What is neither is DIN's without a question. */
export function askAboutTeeth(typed: string): void {
  const [, size, teeth, ...fields] = FIGURES.exec(typed) ?? [];
  const gost = size ? unlessRefused(() => parseGost6033(size + fields.filter(Boolean).join('/'))) : undefined;
  const iso = unlessRefused(() => parseIsoDesignation(typed));
  if (!gost && !iso) return;
  const din = unlessRefused(() => parseDin(typed));
  // GOST's designation has no z, so it is offered only if it gives the same one.
  const sameTeeth = gost && standardSize(gost.diameter, gost.module)?.teeth === Number(teeth);
  const candidates = [
    ...(din ? [writeDin(din)] : []),
    ...(sameTeeth ? [writeGost6033(gost)] : []),
    ...(iso ? [writeIsoDesignation(iso, iso.members)] : []),
  ];
  if (candidates.length === 0) return;
  throw question(typed, candidates, din ? 'spline.teethOutOfPlace' : 'spline.confirmStandard');
}

/** z×d×D with no letter and no field. ISO 14 implies the centring and the fields, and GOST 1139 states them. */
export function askAboutBareSize(typed: string): void {
  const read = unlessRefused(() => parseStraight(typed));
  if (!read || !isSizeAlone(read)) return;
  const inIso = sizeNamed(read.dimensions)?.series !== 'heavy';
  const gost = writeStraight({ ...read, standard: GOST });
  throw question(typed, inIso ? [`${typed.trim()} ISO 14`, gost] : [gost], 'spline.confirmStandard');
}
