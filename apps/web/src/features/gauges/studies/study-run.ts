import { dec, type Decimal } from '@gearcheck/tolerance/core';
import type { StudyReading } from './study-table';

/** One measurement to make. It has no value until it is made. */
export interface Step extends Omit<StudyReading, 'value'> {
  trial: number;
  value?: string;
}

function shuffled<T>(items: T[], random: () => number): T[] {
  return items
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

/** In each trial every operator takes all the parts in a fresh order, and no part comes twice running. */
export function planSteps(
  { parts, operators, trials }: { parts: string[]; operators: string[]; trials: number },
  random: () => number = Math.random,
): Step[] {
  const steps: Step[] = [];
  for (let trial = 1; trial <= trials; trial += 1)
    for (const operator of operators) {
      const order = shuffled(parts, random);
      if (order[0] === steps.at(-1)?.part) order.reverse();
      steps.push(...order.map((part) => ({ part, operator, trial })));
    }
  return steps;
}

export const readingsOf = (steps: Step[]): StudyReading[] =>
  steps.flatMap(({ part, operator, value }) => (value === undefined ? [] : [{ part, operator, value }]));

/** A study's parts span about one tolerance. A reading is only queried, so these need no standard behind them. */
const TOLERANCES_FROM = { samePart: 1, otherParts: 3 };

export interface Scale {
  tolerance: string;
  /** The master's size, in a type 1 study. */
  reference?: string;
}

const isFar = (value: string, from: Decimal | string, tolerance: string, times: number): boolean =>
  dec(value).minus(from).abs().gt(dec(tolerance).times(times));

/** Whether a new reading is far from the master, or from everything that was read before. */
export function looksLikeSlip(
  { part, value }: StudyReading,
  earlier: StudyReading[],
  { tolerance, reference }: Scale,
): boolean {
  const own = earlier.filter((reading) => reading.part === part).map((reading) => reading.value);
  if (reference !== undefined) own.push(reference);
  const known = own.length > 0 ? own : earlier.map((reading) => reading.value);
  const times = own.length > 0 ? TOLERANCES_FROM.samePart : TOLERANCES_FROM.otherParts;
  return known.length > 0 && known.every((other) => isFar(value, other, tolerance, times));
}

function median(readings: StudyReading[]): Decimal {
  const sorted = readings.map(({ value }) => dec(value)).sort((a, b) => a.comparedTo(b));
  return sorted[Math.floor(sorted.length / 2)] ?? dec(0);
}

/** The places of readings that stand apart from the rest. Hindsight also finds a slip in the very first one. */
export function suspectsIn(readings: StudyReading[], { tolerance }: Scale): number[] {
  const middle = median(readings);
  const parts = new Set(readings.map(({ part }) => part));
  const middles = new Map(
    [...parts].map((name) => [name, median(readings.filter(({ part }) => part === name))]),
  );
  return readings.flatMap(({ part, value }, index) =>
    isFar(value, middles.get(part) ?? middle, tolerance, TOLERANCES_FROM.samePart) ||
    isFar(value, middle, tolerance, TOLERANCES_FROM.otherParts)
      ? [index]
      : [],
  );
}

export const isFarFromMaster = (readings: StudyReading[], { tolerance, reference }: Scale): boolean =>
  reference !== undefined && isFar(reference, median(readings), tolerance, TOLERANCES_FROM.samePart);
