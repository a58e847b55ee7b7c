// "The first piece and every Nth". docs/sampling.md states the rule.
import type { LotRules } from './history';
import type { Evidence } from './piece-standing';
import { isCount } from './names';

/** Pieces' numbers, both ends included. */
export interface Stretch {
  from: number;
  to: number;
}

/** What the checks say of the pieces that nobody has inspected. The first three add up to those pieces. */
export interface Coverage {
  /** Between two good checks. */
  covered: number;
  /** Made after the last good check before a failure. */
  doubted: number;
  /** A check that would speak for them is still to come. */
  awaiting: number;
  doubtedStretches: Stretch[];
  /** The number of the next piece to check, apart from those in doubt. */
  due: number | null;
  checksLeft: number;
  /** Pieces whose serial is no number within the quantity, so that nobody knows when they were made. */
  unplaced: number;
}

interface Check {
  place: number;
  evidence: Evidence;
}

/** Uninspected pieces between two neighbours. The lot's ends stand in for neighbours that are yet to be judged. */
interface Gap extends Stretch {
  before: Evidence;
  after: Evidence;
  inDoubt: boolean;
}

/** The first piece, every Nth, and the last, without which nothing would speak for the end of the run. */
const isPlanned = (place: number, quantity: number, every: number): boolean =>
  place === 1 || place === quantity || place % every === 0;

function plannedUpTo(place: number, quantity: number, every: number): number {
  const ends = [...new Set([1, quantity])].filter((end) => end <= place && end % every !== 0);
  return Math.floor(place / every) + ends.length;
}

export const plannedChecks = (quantity: number, every: number): number =>
  plannedUpTo(quantity, quantity, every);

/** Only a planned check ends a doubt: a good piece picked from among the doubted ones clears no other. */
function gapsBetween(checks: Check[], quantity: number, every: number): Gap[] {
  const gaps: Gap[] = [];
  let next: Check = { place: quantity + 1, evidence: 'pending' };
  let inDoubt = false;
  for (const check of [...checks.toSorted((a, b) => b.place - a.place), { ...next, place: 0 }]) {
    const { place, evidence } = check;
    if (place + 1 < next.place)
      gaps.push({ from: place + 1, to: next.place - 1, before: evidence, after: next.evidence, inDoubt });
    if (evidence === 'fail') inDoubt = true;
    else if (evidence === 'pass' && isPlanned(place, quantity, every)) inDoubt = false;
    next = check;
  }
  return gaps.reverse();
}

/** A neighbour that failed or tells nothing is replaced by the piece beside it, like a first piece after a set-up. */
function checksIn(gap: Gap, quantity: number, every: number): { first: number | undefined; count: number } {
  const { from, to, before, after } = gap;
  const planned = plannedUpTo(to, quantity, every) - plannedUpTo(from - 1, quantity, every);
  const beside = new Set([
    ...(before === 'fail' || before === 'none' ? [from] : []),
    ...(after === 'none' ? [to] : []),
  ]);
  const further = [...beside].filter((place) => !isPlanned(place, quantity, every));
  const firstPlanned = from === 1 ? 1 : Math.min(Math.ceil(from / every) * every, quantity);
  const count = planned + further.length;
  return { first: count > 0 ? Math.min(firstPlanned, ...further) : undefined, count };
}

const sizeOf = (stretches: Stretch[]): number =>
  stretches.reduce((sum, { from, to }) => sum + to - from + 1, 0);

/** Null unless the lot is checked at intervals. `pieces` come in any order: their numbers say when they were made. */
export function coverageOf(
  { quantity, every }: Pick<LotRules, 'quantity' | 'every'>,
  pieces: readonly { serial?: string | null; state: string; evidence: Evidence }[],
): Coverage | null {
  if (!every) return null;
  const live = pieces.filter(({ state }) => state !== 'void');
  const checks: Check[] = [];
  let failedSomewhere = false;
  for (const { serial, evidence } of live) {
    if (serial && isCount(serial, quantity)) checks.push({ place: Number(serial), evidence });
    else if (evidence === 'fail') failedSomewhere = true;
  }
  const gaps = gapsBetween(checks, quantity, every);
  const inDoubt = gaps.filter((gap) => failedSomewhere || gap.inDoubt);
  const open = (failedSomewhere ? [] : gaps)
    .map((gap) => ({ ...gap, ...checksIn(gap, quantity, every) }))
    .filter((gap) => !gap.inDoubt && (gap.count > 0 || gap.before !== 'pass' || gap.after !== 'pass'));
  // An unplaced piece is one of those in the gaps. It is taken for a covered one first, which can only hold more back.
  const rest = quantity - live.length;
  const awaiting = Math.min(sizeOf(open), rest);
  const doubted = Math.min(sizeOf(inDoubt), rest - awaiting);
  const checksLeft = Math.min(
    open.reduce((sum, { count }) => sum + count, 0),
    awaiting,
  );
  return {
    covered: rest - awaiting - doubted,
    doubted,
    awaiting,
    doubtedStretches: doubted > 0 ? inDoubt.map(({ from, to }) => ({ from, to })) : [],
    due: checksLeft > 0 ? (open.find(({ count }) => count > 0)?.first ?? null) : null,
    checksLeft,
    unplaced: live.length - checks.length,
  };
}

export const stretchesText = (stretches: readonly Stretch[]): string =>
  stretches.map(({ from, to }) => (from === to ? String(from) : `${from}–${to}`)).join(', ');
