import { type Characteristic, InputError, MAX_POSITIONS } from '@gearcheck/tolerance/core';
import type { TakenReading } from './history';
import { sameValue } from './records';

const at = (readings: readonly TakenReading[], position: number): TakenReading | undefined =>
  readings.find((reading) => reading.position === position);

/**
 * A list with a blank gives its positions. One without may be the rest of a begun characteristic, and is so taken
 * if it fits the free positions. Unless it names the record that it continues, it must also repeat no value, since
 * a value sent again must never count twice.
 */
export function asTheRest(
  { positions }: Characteristic,
  earlier: readonly TakenReading[],
  added: TakenReading[],
  namesRecord: boolean,
): TakenReading[] {
  const free = Array.from({ length: positions }, (_, index) => index + 1).filter(
    (position) => !at(earlier, position),
  );
  const repeats = added.some(({ value }) => earlier.some((reading) => sameValue(reading.value, value)));
  if (added.length > free.length || (repeats && !namesRecord)) return added;
  return added.map((reading, index) => ({ ...reading, position: free[index] ?? reading.position }));
}

export type Overlap = 'free' | 'resent' | 'measuredAgain' | 'measuredBefore';

export function overlapOf(earlier: readonly TakenReading[], reading: TakenReading): Overlap {
  const held = at(earlier, reading.position);
  if (!held) return 'free';
  if (reading.measuredAt < held.measuredAt) return 'measuredBefore';
  return sameValue(held.value, reading.value) ? 'resent' : 'measuredAgain';
}

/** A continuation only ever adds. Another value for a position that has one is kept after the planned positions. */
export function continued(
  { positions }: Characteristic,
  earlier: readonly TakenReading[],
  added: readonly TakenReading[],
): TakenReading[] {
  const all = [...earlier, ...added.filter(({ position }) => !at(earlier, position))];
  for (const reading of added) {
    const held = at(earlier, reading.position);
    if (!held || sameValue(held.value, reading.value)) continue;
    const position = Math.max(positions, ...all.map((item) => item.position)) + 1;
    if (position > MAX_POSITIONS) throw new InputError('reading.tooManyPositions', { max: MAX_POSITIONS });
    all.push({ ...reading, position });
  }
  return all.sort((a, b) => a.position - b.position);
}

/** A correction restates the record. A reading keeps its time and gauge, and an unchanged one its author and series. */
export function corrected(
  earlier: readonly TakenReading[],
  restated: readonly TakenReading[],
  newTime: boolean,
): TakenReading[] {
  return restated.map((reading) => {
    const before = at(earlier, reading.position);
    if (!before) return reading;
    const sameSeries = !reading.series || seriesText(reading) === seriesText(before);
    const kept = sameValue(before.value, reading.value) && sameSeries ? before : reading;
    return {
      ...kept,
      value: reading.value,
      measuredAt: newTime ? reading.measuredAt : before.measuredAt,
      gaugeId: reading.gaugeId ?? before.gaugeId,
    };
  });
}

const seriesText = ({ series }: TakenReading): string =>
  JSON.stringify([series?.values, series?.at, series?.indexed ?? false]);
