import { failureMark, failuresBeyond, hasLapsed } from './failures';
import { type Decision, type Failure, keptDecisions, lastDecision } from './history';
import { Refusal } from './refusal';

export const NONCONFORMANCE_STATUSES = ['open', 'decided', 'withdrawn'] as const;
export type NonconformanceStatus = (typeof NONCONFORMANCE_STATUSES)[number];

/** An entry of the manager's queue. */
export interface Nonconformance {
  id: string;
  number: number;
  status: NonconformanceStatus;
}

/** A piece, or a lot for the pieces that nobody has inspected. */
export interface Subject {
  nonconformances: readonly Nonconformance[];
  decisions: readonly Decision[];
  failures: readonly Failure[];
  waiting: boolean;
  voided: boolean;
}

/** The last decision, if the subject awaits a manager because what that decision covered has changed. */
export function lapsedDecision({ decisions, failures, waiting }: Subject): Decision | undefined {
  const last = lastDecision(decisions);
  return waiting && last && (last.kind !== 'rework' || hasLapsed(last, failures)) ? last : undefined;
}

/**
 * A subject that waits has exactly one open nonconformance. A decision that was withdrawn or has lapsed opens its
 * own again; any other failure needs a new one.
 */
export function queueOf(subject: Subject): { changed: Nonconformance[]; needsNew: boolean } {
  const { nonconformances, waiting, voided } = subject;
  const decided = voided
    ? []
    : keptDecisions(subject.decisions).map(({ nonconformanceId }) => nonconformanceId);
  const unsettled = nonconformances.filter(
    ({ id, status }) => status !== 'withdrawn' && !decided.includes(id),
  );
  const reused = unsettled.find(({ status }) => status === 'open') ?? unsettled[0];
  const openId = waiting ? (reused?.id ?? lapsedDecision(subject)?.nonconformanceId) : undefined;
  const statusOf = (id: string): NonconformanceStatus => {
    if (id === openId) return 'open';
    return decided.includes(id) ? 'decided' : 'withdrawn';
  };
  const changed = nonconformances
    .filter(({ id, status }) => statusOf(id) !== status)
    .map((item) => ({ ...item, status: statusOf(item.id) }));
  return { changed, needsNew: waiting && openId === undefined };
}

/** What a manager must look at: the failures that no decision covers. */
export function openFailures(subject: Subject): Failure[] {
  const last = lapsedDecision(subject) ? undefined : lastDecision(subject.decisions);
  return failuresBeyond(subject.failures, last?.seen ?? []);
}

/** Changes whenever the failures do, so that a manager can say which ones were on the screen. */
export const failuresText = (failures: readonly Failure[]): string => failures.map(failureMark).sort().join();

export function assertUndecided({ number, status }: Nonconformance): void {
  if (status !== 'open') throw new Refusal('decision.notOpen', { number: String(number), status });
}

/** Decisions are taken back from the last one, since each was made on top of those before. */
export function decisionToWithdraw(subject: Subject, { id, number, status }: Nonconformance): Decision {
  const last = subject.voided ? undefined : lastDecision(subject.decisions);
  if (last && (last.nonconformanceId === id || (status === 'open' && lapsedDecision(subject)))) return last;
  throw new Refusal(status === 'decided' ? 'decision.notLast' : 'decision.none', { number: String(number) });
}
