import {
  addIn,
  attempt,
  boundsOf,
  type Characteristic,
  dec,
  type InputError,
  isAngular,
  isImplausible,
  type JudgedReading,
  judgeReading,
  parseQuantity,
  subtractExactly,
} from '@gearcheck/tolerance/core';

/** What the figures typed for a characteristic stand for. */
export type EntryMode = 'value' | 'microns' | 'millimetres' | 'inches' | 'deviation' | 'deviationMicrons';

/** The unit of a bare figure, in the modes where that is not the characteristic's own. */
export const MODE_UNITS: Partial<Record<EntryMode, string>> = {
  microns: 'µm',
  millimetres: 'mm',
  inches: 'in',
  deviationMicrons: 'µm',
};

export function modesFor({ kind, unit, nominal }: Characteristic): EntryMode[] {
  if (kind === 'attribute') return ['value'];
  const lengths: EntryMode[] = [
    'value',
    'microns',
    unit === 'mm' ? 'inches' : 'millimetres',
    'deviation',
    'deviationMicrons',
  ];
  const modes: EntryMode[] = unit === 'mm' || unit === 'in' ? lengths : ['value', 'deviation'];
  const fromNominal = nominal !== null && !dec(nominal).isZero();
  return modes.filter((mode) => fromNominal || !mode.startsWith('deviation'));
}

/** Whether a keypad of digits will do. It has no minus, which a reading needs even if only to fail. */
export function needsOnlyDigits({ unit, lower, upper, possible }: Characteristic, mode: EntryMode): boolean {
  if (mode.startsWith('deviation') || isAngular(unit)) return false;
  if (possible?.min !== undefined) return dec(possible.min).gte(0);
  if (lower === null) return upper !== null && dec(upper).gt(0);
  // A field such as +0.002…+0.018 lies closer to zero than it is wide.
  return dec(lower).gt(upper === null ? 0 : dec(upper).minus(lower));
}

/** The reading in the characteristic's own unit. A unit typed after the figure outranks the mode's. */
export function toReading(characteristic: Characteristic, typed: string, mode: EntryMode): string {
  const { kind, unit, nominal } = characteristic;
  if (kind === 'attribute') return typed;
  const read = (bounds: string[]): string =>
    parseQuantity(typed, unit, { bareUnit: MODE_UNITS[mode], bounds });
  const bounds = boundsOf(characteristic);
  if (!mode.startsWith('deviation') || !nominal) return read(bounds);
  return addIn(unit, nominal, read(bounds.map((bound) => subtractExactly(bound, nominal))));
}

/** One field of the entry screen. A blank has nothing but its text. */
export interface TypedReading {
  typed: string;
  error?: InputError;
  /** An implausible reading, which counts only once the inspector has kept it. */
  queried?: string;
  judged?: JudgedReading;
}

/** `kept` are the implausible readings that the inspector stands by. */
export function readTyped(
  characteristic: Characteristic,
  typed: string,
  mode: EntryMode,
  kept: string[],
): TypedReading {
  if (typed.trim() === '') return { typed };
  const { value: judged, error } = attempt(() =>
    judgeReading(characteristic, toReading(characteristic, typed, mode)),
  );
  if (error) return { typed, error };
  const doubtful = isImplausible(characteristic, judged.value) && !kept.includes(judged.value);
  return doubtful ? { typed, queried: judged.value } : { typed, judged };
}
