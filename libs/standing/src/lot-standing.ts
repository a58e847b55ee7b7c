import { type Message, message } from '@gearcheck/tolerance/core';
import { type Coverage, coverageOf } from './coverage';
import type { LotRules, PieceState } from './history';
import type { LotMatter } from './lot-matter';
import type { PieceStanding } from './piece-standing';

export const LOT_OUTCOMES = ['pending', 'accepted', 'partlyAccepted', 'rejected', 'void'] as const;
export type LotOutcome = (typeof LOT_OUTCOMES)[number];

/** Consecutive pieces of a lot that stand alike. */
export interface PieceRun extends Pick<PieceStanding, 'state' | 'evidence' | 'reworked' | 'cleared'> {
  failedAtFirst: boolean;
  count: number;
  /** In a lot that is checked at intervals, where each piece is a run of its own. */
  serial?: string | null;
}

/** These add up to the lot's quantity. */
export type Quantities = Record<Exclude<PieceState, 'void'> | 'pending' | 'acceptedBySample', number>;

export interface LotStanding {
  /** Of the first presentation. */
  verdict: 'pending' | 'pass' | 'fail';
  /** Of what may ship. */
  outcome: LotOutcome;
  inspected: number;
  toInspect: number;
  sampleRejected: number;
  /** The pieces that have ever failed, in the sample or beyond it. */
  defective: number;
  shippable: number;
  /** Those of the shippable ones that were reworked. */
  afterRework: number;
  /** The pieces with a failure that a correction cleared. */
  clearedPieces: number;
  voidPieces: number;
  quantities: Quantities;
  coverage: Coverage | null;
}

type Lot = LotRules & Pick<LotMatter, 'decision' | 'waiting'>;

const UNSETTLED = ['pending', 'incomplete', 'rejected', 'rework'] as const;

const count = (runs: readonly PieceRun[], test: (run: PieceRun) => boolean): number =>
  runs.reduce((sum, run) => sum + (test(run) ? run.count : 0), 0);

const isInspected = ({ evidence }: PieceRun): boolean => evidence === 'pass' || evidence === 'fail';

/** The first pieces to arrive. One that tells nothing gives its place to the next. */
function sampleOf(runs: readonly PieceRun[], size: number): PieceRun[] {
  let left = size;
  return runs.map((run) => {
    const taken = run.evidence === 'none' ? 0 : Math.min(run.count, left);
    left -= taken;
    return { ...run, count: taken };
  });
}

/** A sample speaks for pieces that nobody saw, so a later failure counts against it too. Full inspection has none. */
const rejectedIn = ({ sampling }: Lot, sample: PieceRun[]): number =>
  count(sample, (run) => (sampling === 'full' ? run.failedAtFirst : run.evidence === 'fail'));

function verdictOf(lot: Lot, sample: PieceRun[], inspectable: number): LotStanding['verdict'] {
  if (inspectable === 0) return 'fail';
  const complete = count(sample, isInspected) >= Math.min(lot.sampleSize, inspectable);
  const failed = rejectedIn(lot, sample) > lot.acceptNumber;
  // A sample can fail early. Full inspection sorts the pieces, so its verdict waits for the last one.
  if (failed && (complete || lot.sampling !== 'full')) return 'fail';
  return complete ? 'pass' : 'pending';
}

/** Any failure fails a run of checks, which passes once they speak for every piece. */
function verdictOfChecks({ awaiting }: Coverage, runs: readonly PieceRun[]): LotStanding['verdict'] {
  if (runs.some(({ evidence }) => evidence === 'fail')) return 'fail';
  if (awaiting > 0 || runs.some(({ evidence }) => evidence === 'pending')) return 'pending';
  return runs.some(isInspected) ? 'pass' : 'fail';
}

function fateOfTheRest({ decision, waiting }: Lot, verdict: LotStanding['verdict']): keyof Quantities {
  if (waiting || decision === 'rework') return 'pending';
  return decision ?? (verdict === 'pass' ? 'acceptedBySample' : 'pending');
}

/** What keeps a lot from being closed. */
export const looseEnds = ({ waiting }: Pick<Lot, 'waiting'>, quantities: Quantities): Message[] => [
  ...UNSETTLED.filter((state) => quantities[state] > 0).map((state) =>
    message(`lot.unsettled.${state}`, { count: quantities[state] }),
  ),
  ...(waiting ? [message('lot.unsettled.sample')] : []),
];

function outcomeOf(lot: Lot, quantities: Quantities, shippable: number): LotOutcome {
  if (lot.voided) return 'void';
  if (looseEnds(lot, quantities).length > 0) return 'pending';
  if (shippable === lot.quantity) return 'accepted';
  return shippable > 0 ? 'partlyAccepted' : 'rejected';
}

/** `runs` hold all of the lot's pieces, in the order of their arrival. */
export function lotStanding(lot: Lot, runs: readonly PieceRun[]): LotStanding {
  const inState = (wanted: PieceState): number => count(runs, ({ state }) => state === wanted);
  const inspectable = lot.quantity - count(runs, (run) => run.evidence === 'none' && run.state !== 'void');
  const coverage = lot.voided ? null : coverageOf(lot, runs);
  const sample = sampleOf(runs, coverage ? lot.quantity : lot.sampleSize);
  const verdict = coverage ? verdictOfChecks(coverage, runs) : verdictOf(lot, sample, inspectable);
  const quantities: Quantities = {
    pending: 0,
    incomplete: inState('incomplete'),
    good: inState('good'),
    acceptedBySample: 0,
    rejected: inState('rejected'),
    rework: inState('rework'),
    scrap: inState('scrap'),
    concession: inState('concession'),
    return: inState('return'),
  };
  const fate = fateOfTheRest(lot, verdict);
  let toInspect = lot.decision === 'rework' ? lot.quantity : lot.sampleSize;
  if (coverage) {
    quantities.acceptedBySample = coverage.covered;
    quantities.pending = coverage.awaiting;
    quantities[fate] += coverage.doubted;
    const begun = count(runs, ({ evidence }) => evidence !== 'none');
    toInspect = begun + coverage.checksLeft + (fate === 'pending' ? coverage.doubted : 0);
  } else quantities[fate] += lot.quantity - count(runs, ({ state }) => state !== 'void');
  const shippable = quantities.good + quantities.acceptedBySample + quantities.concession;
  return {
    verdict,
    outcome: outcomeOf(lot, quantities, shippable),
    inspected: count(runs, isInspected),
    toInspect: Math.min(toInspect, inspectable),
    sampleRejected: rejectedIn(lot, sample),
    defective: count(runs, ({ evidence }) => evidence === 'fail'),
    shippable,
    afterRework: count(
      runs,
      ({ reworked, state }) => reworked && (state === 'good' || state === 'concession'),
    ),
    clearedPieces: count(runs, ({ cleared }) => cleared),
    voidPieces: inState('void'),
    quantities,
    coverage,
  };
}
