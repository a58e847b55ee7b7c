import { dec, type Decimal, type Message, message } from '../../core';
import {
  type Grades,
  inLatin,
  LEAST_BACKLASH_MICRONS,
  OF_1956,
  smoothnessFits,
  superseded,
  withoutWords,
} from '../../gearing/accuracy';

/** A designation of GOST 1643-81. A norm written as N has no grade. */
export interface GostAccuracy extends Partial<Grades> {
  designation: string;
  mating?: string;
  /** As written, or the mating type's own. */
  toleranceType?: string;
  /** As written, or the mating type's own. */
  centreDistanceClass?: string;
  /** The guaranteed backlash, where it is written: 7-600y, 7-Ca/V-128. */
  backlashMicrons?: Decimal;
}

export const TOLERANCE_TYPES = [...'hdcbazyx'];
export const CENTRE_DISTANCE_CLASSES = ['I', 'II', 'III', 'IV', 'V', 'VI'];

/** For each mating type: the coarsest smoothness grade that has values, and what it implies. */
const MATINGS: Record<string, { coarsest: number; toleranceType: string; centreDistanceClass: string }> = {
  A: { coarsest: 12, toleranceType: 'a', centreDistanceClass: 'VI' },
  B: { coarsest: 11, toleranceType: 'b', centreDistanceClass: 'V' },
  C: { coarsest: 9, toleranceType: 'c', centreDistanceClass: 'IV' },
  D: { coarsest: 8, toleranceType: 'd', centreDistanceClass: 'III' },
  E: { coarsest: 7, toleranceType: 'h', centreDistanceClass: 'II' },
  H: { coarsest: 7, toleranceType: 'h', centreDistanceClass: 'II' },
};

export const usualCentreClass = (mating: string): string => MATINGS[mating]?.centreDistanceClass ?? '';

// A Cyrillic Н typed for N has become H by the time that this is matched.
const GRADE = '(1[0-2]|[1-9]|[NH])';
const DESIGNATION = new RegExp(
  `^${GRADE}(?:-${GRADE}-${GRADE})?(?:-?([A-EH])|-([1-9]\\d{1,3}))([A-DHXYZ])?(?:/(I{1,3}|IV|VI?)(?:-(\\d{1,4}))?)?$`,
);

/** Undefined for text that is no such designation; an error for one of another standard or edition. */
export function readGostAccuracy(typed: string, field: string): GostAccuracy | undefined {
  const text = inLatin(withoutWords(typed, '1643', field).toUpperCase().replace(/У/g, 'Y'));
  if (OF_1956.test(text)) throw superseded(typed, '1643', field);
  const match = DESIGNATION.exec(text);
  if (!match) return undefined;
  const [, first, second = first, third = first, mating, stated, type, centreClass, remaining] = match;
  const grades = [first, second, third].map((grade) => Number(grade) || undefined);
  const [kinematic, smoothness, contact] = grades;
  if (!grades.some(Boolean) || Number(stated) < LEAST_BACKLASH_MICRONS || (stated && remaining))
    return undefined;

  const writtenType = type?.toLowerCase();
  const written = grades.slice(0, match[2] ? 3 : 1).map((grade) => grade ?? 'N');
  const tail = [centreClass && `/${centreClass}`, remaining && `-${remaining}`].join('');
  const backlash = stated ?? remaining;
  const implied = MATINGS[mating ?? ''];
  return {
    designation: `${written.join('-')}-${mating ?? stated}${writtenType ?? ''}${tail}`,
    kinematic,
    smoothness,
    contact,
    mating,
    toleranceType: writtenType ?? implied?.toleranceType,
    centreDistanceClass: centreClass ?? implied?.centreDistanceClass,
    backlashMicrons: backlash === undefined ? undefined : dec(backlash),
  };
}

/** The rules on combining grades are recalled, so breaking one is no error. */
export function gostWarnings({ kinematic, smoothness, contact, mating = '' }: GostAccuracy): Message[] {
  if (!smoothness) return [];
  const coarsest = MATINGS[mating]?.coarsest ?? smoothness;
  const warnings: Message[] = [];
  if (kinematic && !smoothnessFits({ kinematic, smoothness }))
    warnings.push(message('cylindrical.accuracy.smoothnessGrade', { kinematic, smoothness }));
  if (contact && contact > smoothness + 1)
    warnings.push(message('cylindrical.accuracy.contactGrade', { smoothness, contact }));
  if (smoothness > coarsest)
    warnings.push(message('cylindrical.accuracy.matingUnsuited', { mating, coarsest, smoothness }));
  return warnings;
}
