import { dec, type Decimal, excerpt, InputError } from '../core';

export const MATING_TYPES = ['A', 'B', 'C', 'D', 'E', 'H'];

export interface Grades {
  kinematic: number;
  smoothness: number;
  contact: number;
}

/** An accuracy designation such as 7-C, 8-7-6-Ba or 7-400. */
export interface Accuracy extends Grades {
  designation: string;
  mating?: string;
  /** The type of the backlash tolerance, where it is written. */
  toleranceType?: string;
  /** The guaranteed backlash, where it is written in place of a mating type. */
  backlashMicrons?: Decimal;
}

const CYRILLIC = 'АВСДЕНХавсдху';
const LATIN = 'ABCDEHXabcdxy';
const DESIGNATION = /^(\d\d?)(?:-(\d\d?)-(\d\d?))?-(?:([A-EH])([a-z])?|(\d{1,4}))$/;
/** The mating types Х and Ш exist only in the editions of 1956. */
export const OF_1956 = /^\d\d?(?:-\d\d?-\d\d?)?-[XШ]$/u;
const COARSEST_GRADE = 12;
/** Below this, a last number is a third grade whose mating type was left off, not a backlash. */
export const LEAST_BACKLASH_MICRONS = COARSEST_GRADE + 1;

// These match text without spaces. A standard cited in front needs its year, to tell where the grades begin.
const HEADING = /^(?:(?:степень|ст\.?)(?:точности|точн\.?)?|точность|accuracy(?:grade)?|grade):?/iu;
const CITED_IN_FRONT = /^(?:по|to|per)?(?:ГОСТ|GOST)(\d+)-(\d\d)\*?[:-]?/iu;
const CITED_BEHIND = /,?\(?(?:по|to|per)?(?:ГОСТ|GOST)(\d+)(?:-(\d+))?\*?\)?$/iu;

/** The designation without the words round it. Refuses one that cites another standard, or another edition. */
export function withoutWords(typed: string, standard: string, field: string): string {
  let text = typed
    .replace(/\s/g, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/[.;]$/, '')
    .replace(HEADING, '');
  for (const pattern of [CITED_IN_FRONT, CITED_BEHIND]) {
    const [, number = standard, year = '81'] = pattern.exec(text) ?? [];
    if (number === standard && year === '56') throw superseded(typed, standard, field);
    if (number !== standard || year !== '81')
      throw new InputError('accuracy.otherStandard', { text: excerpt(typed), standard }, { field });
    text = text.replace(pattern, '');
  }
  return text;
}

export const superseded = (typed: string, standard: string, field: string): InputError =>
  new InputError('accuracy.superseded', { text: excerpt(typed), standard }, { field });

export const inLatin = (text: string): string =>
  text.replace(/\p{L}/gu, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter);

/** Latin letters for Cyrillic ones, and a capital mating type after a dash. */
const normalised = (text: string): string =>
  inLatin(
    text.replace(
      /(\d)-?(\p{L})(\p{L})?$/u,
      (_, digit: string, mating: string, tolerance: string = '') =>
        `${digit}-${mating.toUpperCase()}${tolerance}`,
    ),
  );

/** Undefined for text that is no designation at all; an error for one of another standard or edition. */
export function readAccuracy(
  typed: string,
  standard: string,
  toleranceTypes: string[],
  field = 'accuracy',
): Accuracy | undefined {
  const designation = normalised(withoutWords(typed, standard, field));
  if (OF_1956.test(designation)) throw superseded(typed, standard, field);
  const [, first, second = first, third = first, mating, toleranceType, backlash] =
    DESIGNATION.exec(designation) ?? [];
  const [kinematic = 0, smoothness = 0, contact = 0] = [first, second, third].map(Number);
  if (![kinematic, smoothness, contact].every((grade) => grade >= 1 && grade <= COARSEST_GRADE))
    return undefined;
  if (toleranceType !== undefined && !toleranceTypes.includes(toleranceType)) return undefined;
  if (Number(backlash) < LEAST_BACKLASH_MICRONS) return undefined;
  const backlashMicrons = backlash === undefined ? undefined : dec(backlash);
  return { designation, kinematic, smoothness, contact, mating, toleranceType, backlashMicrons };
}

/** GOST 1758-81, 1.4: smoothness is at most two grades finer or one coarser than the kinematic grade. */
export const smoothnessFits = ({ kinematic, smoothness }: Omit<Grades, 'contact'>): boolean =>
  smoothness >= kinematic - 2 && smoothness <= kinematic + 1;

/** GOST 1758-81, 1.4: contact is never coarser than smoothness. */
export const contactFits = ({ smoothness, contact }: Grades): boolean => contact <= smoothness;
