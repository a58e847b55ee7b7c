import { type CapabilityOverview, type CapabilityQuery, LIMITS } from '@gearcheck/contracts';
import { type Characteristic, dec } from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { PieceFilters } from '../pieces/piece-filters.service';
import { Database } from '../platform/database/database.service';
import { type FirstReadings, loadFirstReadings } from './first-readings';
import { analyse, boundsOf, leastCapableFirst, summaryOf } from './process-summary';
import { otherOperations, pointsAt, splitBySetup, type Variant } from './series';
import { StatisticsService } from './statistics.service';

type Row = CapabilityOverview['characteristics'][number];

function rowOf(planned: Characteristic, series: Variant, position: number): Row {
  const { key, name, feature, unit } = planned;
  const { variant, lower, upper } = series;
  const points = pointsAt(series.readings, position);
  const outside = points.filter(
    ({ value }) => (lower !== null && dec(value).lt(lower)) || (upper !== null && dec(value).gt(upper)),
  ).length;
  const analysis = analyse(points, boundsOf(planned, series), { subgroupSize: 1, subgroups: 'consecutive' });
  return { key, name, feature, unit, lower, upper, position, variant, outside, ...summaryOf(analysis) };
}

/** Positions and set-ups are never pooled, so a characteristic is as capable as the worst of them. */
function worstSeries(planned: Characteristic, readings: FirstReadings[]): Row[] {
  const variants =
    readings.length > 0 ? splitBySetup(planned, readings) : [{ ...planned, variant: '', readings }];
  return variants
    .flatMap((series) => Array.from({ length: planned.positions }, (_, at) => rowOf(planned, series, at + 1)))
    .sort(leastCapableFirst)
    .slice(0, 1);
}

@Injectable()
export class CapabilityOverviewService {
  constructor(
    private readonly database: Database,
    private readonly filters: PieceFilters,
    private readonly statistics: StatisticsService,
  ) {}

  async ofRevision(revisionId: string, query: CapabilityQuery): Promise<CapabilityOverview> {
    const plan = await this.statistics.planOf(revisionId, query);
    const criteria = await this.filters.criteria({ ...query, revisionId });
    const latest = await loadFirstReadings(this.database.pool, criteria, { latest: LIMITS.overviewPieces });
    const { readings } = latest;
    const pieces = new Set(readings.map(({ pieceId }) => pieceId)).size;
    const characteristics = plan.characteristics
      .filter(({ kind }) => kind === 'measured')
      .flatMap((planned) => {
        const others = otherOperations(plan, planned);
        return worstSeries(
          planned,
          readings.filter(({ key, operation }) => key === planned.key && !others.includes(operation)),
        );
      })
      .sort(leastCapableFirst);
    return { pieces, truncated: latest.pieces === LIMITS.overviewPieces, characteristics };
  }
}
