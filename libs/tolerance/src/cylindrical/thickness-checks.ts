import { type Characteristic, fixed, measured, type Message } from '../core';
import type { Gear } from './geometry';
import { chordSize, type ThicknessLimits } from './sizes';

export interface ThicknessChecks {
  characteristics: Characteristic[];
  offered: Characteristic[];
  warnings: Message[];
}

export function thicknessChecks(gear: Gear, limitsOf: ThicknessLimits): ThicknessChecks {
  const size = chordSize(gear, 'constantChord');
  const chord = measured({
    key: size.key,
    nominal: fixed(size.nominal, 3),
    setup: size.setup,
    ...limitsOf(size),
  });
  return { characteristics: [chord], offered: [], warnings: [] };
}
