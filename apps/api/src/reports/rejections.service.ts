import { LIMITS, type PieceState, type RejectionReport, type ReportQuery } from '@gearcheck/contracts';
import { dec, Decimal } from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { DateTime } from 'luxon';
import { ReleasedRevisions } from '../parts/released-revisions.service';
import { nameFailure } from '../pieces/name-failure';
import { PieceFilters } from '../pieces/piece-filters.service';
import { Database } from '../platform/database/database.service';
import { plantDay } from '../platform/plant-time';
import { readTimeZone } from '../settings/settings.service';
import { countRejections, countUninspected, type RejectionCounts } from './rejection-counts';
import { trendSteps } from './trend-steps';

const DEFAULT_DAYS = 30;

const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);

function defaultStart(to: string): string {
  const start = DateTime.fromISO(to, { zone: 'utc' }).minus({ days: DEFAULT_DAYS - 1 });
  return start.toISODate() ?? to;
}

/** Rounded down, so that 100 % always means that nothing was rejected. */
function firstPassYield(inspected: number, rejected: number): string | null {
  if (inspected === 0) return null;
  const passed = dec(inspected - rejected);
  return passed.times(100).div(inspected).toFixed(2, Decimal.ROUND_DOWN);
}

@Injectable()
export class RejectionsService {
  constructor(
    private readonly database: Database,
    private readonly filters: PieceFilters,
    private readonly revisions: ReleasedRevisions,
  ) {}

  /** Counts pieces, each once, by its first complete inspection as corrected. */
  async report(query: ReportQuery): Promise<RejectionReport> {
    const { pool } = this.database;
    const timeZone = await readTimeZone(pool);
    const to = query.to ?? plantDay(new Date(), timeZone);
    const from = query.from ?? defaultStart(to);
    const criteria = await this.filters.criteria({ ...query, from, to });
    const { step, spans } = trendSteps(from, to, timeZone);
    const starts = spans.map(({ start }) => start);
    const [{ steps, states, cleared, failures, ...breakdowns }, uninspected] = await Promise.all([
      countRejections(pool, criteria, starts),
      countUninspected(pool, criteria),
    ]);

    const inspected = sum(steps.map((row) => row.inspected));
    const rejected = sum(steps.map((row) => row.rejected));
    const inState = (wanted: PieceState): number => states.find(({ state }) => state === wanted)?.pieces ?? 0;
    return {
      from,
      to,
      timeZone,
      inspected,
      rejected,
      rejectedLater: sum(states.map(({ later }) => later)),
      cleared,
      firstPassYield: firstPassYield(inspected, rejected),
      outcomes: {
        incomplete: inState('incomplete'),
        rejected: inState('rejected'),
        rework: inState('rework'),
        good: inState('good'),
        scrap: inState('scrap'),
        concession: inState('concession'),
        return: inState('return'),
      },
      reworked: sum(states.map(({ reworked }) => reworked)),
      uninspected,
      pareto: await this.pareto(failures),
      trendStep: step,
      trend: spans.map((span, index) => {
        const counted = steps.find((row) => row.step === index + 1);
        return {
          from: span.from,
          to: span.to,
          inspected: counted?.inspected ?? 0,
          rejected: counted?.rejected ?? 0,
        };
      }),
      breakdowns,
    };
  }

  /** One bar for each key and name: two parts may use one key for different things. */
  private async pareto(failures: RejectionCounts['failures']): Promise<RejectionReport['pareto']> {
    const bars = new Map<string, RejectionReport['pareto'][number]>();
    for (const { failure, rejected, revisionId } of failures) {
      const named = nameFailure(failure, (await this.revisions.get(revisionId)).characteristics);
      const id = `${failure} ${named.name ?? ''}`;
      const bar = bars.get(id);
      // Where parts call the feature differently, its key names it.
      const feature = !bar || bar.feature?.name === named.feature?.name ? named.feature : undefined;
      bars.set(id, { ...named, feature, rejected: rejected + (bar?.rejected ?? 0) });
    }
    return [...bars]
      .sort(([idA, a], [idB, b]) => b.rejected - a.rejected || (idA < idB ? -1 : 1))
      .slice(0, LIMITS.breakdownRows)
      .map(([, bar]) => bar);
  }
}
