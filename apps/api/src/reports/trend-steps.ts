import type { RejectionReport } from '@gearcheck/contracts';
import { DateTime } from 'luxon';

type Step = RejectionReport['trendStep'];

export interface TrendSteps {
  step: Step;
  /** Inclusive plant-local dates, and the instant at which each step starts. */
  spans: { from: string; to: string; start: Date }[];
}

const LONGEST_DAYS: [Step, number][] = [
  ['day', 45],
  ['week', 400],
  ['month', 3700],
];

/** Cuts a period at the plant's own midnights, into few enough steps to draw. */
export function trendSteps(from: string, to: string, zone: string): TrendSteps {
  const first = DateTime.fromISO(from, { zone: 'utc' });
  const last = DateTime.fromISO(to, { zone: 'utc' });
  const step = LONGEST_DAYS.find(([, days]) => last.diff(first, 'days').days < days)?.[0] ?? 'year';
  const spans: TrendSteps['spans'] = [];
  for (let day = first, next = first.startOf(step); day <= last; day = next) {
    next = next.plus({ [step]: 1 });
    const end = DateTime.fromMillis(Math.min(next.toMillis() - 1, last.toMillis()), { zone: 'utc' });
    spans.push({
      from: day.toISODate() ?? from,
      to: end.toISODate() ?? to,
      start: day.setZone(zone, { keepLocalTime: true }).toJSDate(),
    });
  }
  return { step, spans };
}
