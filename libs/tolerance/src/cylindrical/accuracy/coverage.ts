// The sets of indicators are model-recalled. They give warnings, and never a verdict.
import { type Message, message } from '../../core';
import { type AccuracyClass, className, type GearAccuracy } from './designation';
import type { GostAccuracy } from './gost-designation';

const SYMBOLS = {
  kinematicError: 'F′i',
  cumulativePitch: 'Fp',
  cumulativePitchOverArc: 'Fpk',
  runout: 'Fr',
  spanVariation: 'FvW',
  radialComposite: 'F″i',
  pitchDeviation: 'fpt',
  basePitchDeviation: 'fpb',
  profileTotal: 'ff',
  toothRadialComposite: 'f″i',
  helixTotal: 'Fβ',
};
type Key = keyof typeof SYMBOLS;

/** Indicators that cover a norm together, from the finest grade that they suffice for to the coarsest. */
const GOST_SETS: Record<
  'kinematic' | 'smoothness' | 'contact',
  { keys: Key[]; finest?: number; coarsest?: number }[]
> = {
  kinematic: [
    { keys: ['kinematicError'] },
    { keys: ['cumulativePitch', 'cumulativePitchOverArc'], coarsest: 6 },
    { keys: ['cumulativePitch'], finest: 7 },
    { keys: ['runout', 'spanVariation'], coarsest: 8 },
    { keys: ['radialComposite', 'spanVariation'], coarsest: 8 },
    { keys: ['runout'], finest: 9 },
    { keys: ['radialComposite'], finest: 9 },
  ],
  smoothness: [
    { keys: ['basePitchDeviation', 'pitchDeviation'], coarsest: 8 },
    { keys: ['basePitchDeviation', 'profileTotal'], coarsest: 8 },
    { keys: ['pitchDeviation'], finest: 9 },
    { keys: ['basePitchDeviation'], finest: 9 },
    { keys: ['toothRadialComposite'] },
  ],
  contact: [{ keys: ['helixTotal'] }],
};

const FLANK_KEYS: Key[] = ['pitchDeviation', 'cumulativePitch', 'profileTotal', 'helixTotal'];
const RADIAL_KEYS: Key[] = ['radialComposite', 'toothRadialComposite'];
const THICKNESS_KEYS = [
  'span',
  'meanSpan',
  'sizeOverRollers',
  'sizeBetweenRollers',
  'constantChord',
  'pitchChord',
  'rackShift',
];

const gostGaps = (gost: GostAccuracy, keys: readonly string[]): Message[] =>
  (['kinematic', 'smoothness', 'contact'] as const).flatMap((norm) => {
    const grade = gost[norm];
    if (!grade) return [];
    const sets = GOST_SETS[norm].filter(
      ({ finest = grade, coarsest = grade }) => finest <= grade && grade <= coarsest,
    );
    if (sets.some((set) => set.keys.every((key) => keys.includes(key)))) return [];
    const listed = sets.map((set) => set.keys.map((key) => SYMBOLS[key]).join(' + ')).join('; ');
    return message('cylindrical.uncovered.norm', { norm, grade, sets: listed });
  });

function classGaps(item: AccuracyClass | undefined, needed: Key[], keys: readonly string[]): Message[] {
  const left = needed.filter((key) => !keys.includes(key));
  if (!item || left.length === 0) return [];
  const symbols = left.map((key) => (key === 'profileTotal' ? 'Fα' : SYMBOLS[key])).join(', ');
  return [
    message('cylindrical.uncovered.class', { standard: item.standard, grade: className(item), symbols }),
  ];
}

/** What of the drawing's accuracy a gear's required checks leave uncovered. */
export function uncoveredNorms(accuracy: GearAccuracy | undefined, keys: readonly string[]): Message[] {
  if (!accuracy) return [];
  return [
    ...(accuracy.gost ? gostGaps(accuracy.gost, keys) : []),
    ...classGaps(accuracy.flank, FLANK_KEYS, keys),
    ...classGaps(accuracy.radial, RADIAL_KEYS, keys),
    ...(THICKNESS_KEYS.some((key) => keys.includes(key)) ? [] : [message('cylindrical.uncovered.thickness')]),
  ];
}
