import { type Decimal, InputError, type SpecificationReader } from '../core';
import type { Accuracy } from '../gearing/accuracy';
import { parseBevelAccuracy } from './accuracy';

export const SIDES = ['pinion', 'wheel'] as const;
export type Side = (typeof SIDES)[number];

/** What the drawing asks of any bevel pair under GOST 1758-81, whatever its teeth. */
export interface Requirements {
  accuracy?: Accuracy;
  /** The grades of the other flank, where they differ (2.7). */
  otherFlank?: Accuracy;
  crowned: boolean;
  profileModified: boolean;
  /** The designer's nominals, in per cent. */
  patchLength?: Decimal;
  patchHeight?: Decimal;
  zoneLength?: Decimal;
  zoneHeight?: Decimal;
  /** The gear that takes the thinning of both. */
  allowanceOn?: Side;
  /** In an individually matched pair, the chord measured on the other gear. */
  mateChord?: Decimal;
  /** How far both deviations of the shaft angle are raised, in mm at the mean cone distance. */
  shaftAngleShift?: Decimal;
  backlashAdjusted: boolean;
  /** k of Fpk, and k of fzk. */
  arcPitches?: number;
  cyclesPerTurn?: number;
}

export const REQUIREMENT_FIELDS = [
  'accuracy',
  'otherFlank',
  'crowned',
  'profileModified',
  'patchLength',
  'patchHeight',
  'zoneLength',
  'zoneHeight',
  'allowanceOn',
  'mateChord',
  'shaftAngleShift',
  'backlashAdjusted',
  'arcPitches',
  'cyclesPerTurn',
];

const PERCENT = { over: 0, max: 100 };

export function readRequirements(reader: SpecificationReader): Requirements {
  const accuracyIn = (field: string): Accuracy | undefined => {
    const typed = reader.text(field)?.trim();
    return typed ? parseBevelAccuracy(typed, field) : undefined;
  };
  const patchLength = reader.decimal('patchLength', PERCENT);
  const patchHeight = reader.decimal('patchHeight', PERCENT);
  const requirements: Requirements = {
    accuracy: accuracyIn('accuracy'),
    otherFlank: accuracyIn('otherFlank'),
    // Only a modified tooth has a nominal patch.
    crowned: reader.flag('crowned') ?? patchLength !== undefined,
    profileModified: reader.flag('profileModified') ?? patchHeight !== undefined,
    patchLength,
    patchHeight,
    zoneLength: reader.decimal('zoneLength', PERCENT),
    zoneHeight: reader.decimal('zoneHeight', PERCENT),
    allowanceOn: reader.choice('allowanceOn', SIDES),
    mateChord: reader.decimal('mateChord', { over: 0, max: 500 }),
    shaftAngleShift: reader.decimal('shaftAngleShift', { min: -1, max: 1 }),
    backlashAdjusted: reader.flag('backlashAdjusted') ?? false,
    arcPitches: reader.integer('arcPitches', { min: 2, max: 500 }),
    cyclesPerTurn: reader.integer('cyclesPerTurn', { min: 2, max: 5000 }),
  };
  if (requirements.mateChord && !requirements.allowanceOn)
    throw new InputError('bevel.mateChordNeedsGear', {}, { field: 'allowanceOn' });
  return requirements;
}
