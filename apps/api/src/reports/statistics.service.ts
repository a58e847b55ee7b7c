import {
  type CapabilityQuery,
  type ControlChartFigures,
  LIMITS,
  type Statistics,
  type StatisticsQuery,
} from '@gearcheck/contracts';
import {
  actualInterval,
  andersonDarling,
  type Bounds,
  type ControlChart,
  fittedCurve,
  histogram,
  potentialInterval,
  proportionChart,
} from '@gearcheck/quality';
import { Injectable } from '@nestjs/common';
import { type LotRevision, ReleasedRevisions } from '../parts/released-revisions.service';
import { PieceFilters } from '../pieces/piece-filters.service';
import { Database } from '../platform/database/database.service';
import { notFound } from '../platform/http/problem';
import { plantDay } from '../platform/plant-time';
import { readTimeZone } from '../settings/settings.service';
import { type FirstReadings, loadFirstReadings } from './first-readings';
import { limitsOfChart } from './fixed-limits';
import {
  analyse,
  type Analysis,
  boundsOf,
  decimal,
  decimals,
  figure,
  leastCapableFirst,
  summaryOf,
} from './process-summary';
import { chooseVariant, otherOperations, type Point, pointsAt, splitBySetup } from './series';

const chartFigures = (chart: ControlChart | undefined): ControlChartFigures => ({
  centre: figure(chart?.centre),
  lower: figure(chart?.lower),
  upper: figure(chart?.upper),
  points: chart?.points.map((point) => ({ ...point, value: decimal(point.value) })) ?? [],
});

/** A piece counts as rejected when any of its positions is out, whatever the set-up. */
function rejectedShares(
  readings: FirstReadings[],
  sampleOf: (reading: FirstReadings) => [string, string],
): Statistics['proportionChart'] {
  const samples = new Map<string, { sample: string; label: string; inspected: number; rejected: number }>();
  for (const reading of readings) {
    const [sample, label] = sampleOf(reading);
    const { inspected = 0, rejected = 0 } = samples.get(sample) ?? {};
    samples.set(sample, {
      sample,
      label,
      inspected: inspected + 1,
      rejected: rejected + Number(reading.failed),
    });
  }
  const chart = proportionChart([...samples.values()]);
  if (!chart) return null;
  return {
    centre: decimal(chart.centre),
    points: chart.points.map((point) => ({
      ...point,
      value: decimal(point.value),
      lower: decimal(point.lower),
      upper: decimal(point.upper),
    })),
  };
}

function intervals({
  numbers: { length },
  indices,
}: Analysis): Pick<Statistics, `${'cp' | 'cpk' | 'pp' | 'ppk'}Interval`> {
  const around = (index: number | null, interval: typeof actualInterval): Statistics['cpInterval'] =>
    index === null ? null : decimals(interval(index, length));
  return {
    cpInterval: around(indices.cp, potentialInterval),
    cpkInterval: around(indices.cpk, actualInterval),
    ppInterval: around(indices.pp, potentialInterval),
    ppkInterval: around(indices.ppk, actualInterval),
  };
}

function distribution(
  points: Point[],
  { numbers, assessment }: Analysis,
): Pick<Statistics, 'histogram' | 'curve' | 'normality'> {
  const bins = histogram(points.map(({ value }) => value));
  const [bin] = bins;
  const curve =
    bin && assessment ? fittedCurve(assessment.fit, numbers.length, Number(bin.to) - Number(bin.from)) : [];
  const test = andersonDarling(numbers);
  return {
    histogram: bins,
    curve: curve.map((point) => decimals(point)),
    normality: test && { ...test, statistic: decimal(test.statistic), p: decimal(test.p) },
  };
}

function groupsOf(points: Point[], bounds: Bounds, query: StatisticsQuery): Statistics['groups'] {
  const { splitBy } = query;
  if (!splitBy) return [];
  const groups = new Map<string, { label: string; members: Point[] }>();
  for (const point of points) {
    const value = point[splitBy === 'lot' ? 'lotId' : splitBy];
    const group = groups.get(value) ?? { label: point[splitBy], members: [] };
    group.members.push(point);
    groups.set(value, group);
  }
  return [...groups]
    .map(([value, { label, members }]) => ({ value, label, ...summaryOf(analyse(members, bounds, query)) }))
    .sort(leastCapableFirst);
}

@Injectable()
export class StatisticsService {
  constructor(
    private readonly database: Database,
    private readonly filters: PieceFilters,
    private readonly revisions: ReleasedRevisions,
  ) {}

  async planOf(revisionId: string, { lotId, operation }: CapabilityQuery): Promise<LotRevision> {
    const lot = lotId ? await this.database.prisma.lot.findUnique({ where: { id: lotId } }) : null;
    return this.revisions.at({ revisionId, operation: operation ?? lot?.operation ?? '' });
  }

  /** A series is one characteristic, at one position, with one set-up and one pair of limits: one value from each piece. */
  async ofCharacteristic(revisionId: string, key: string, query: StatisticsQuery): Promise<Statistics> {
    const { subgroupSize, subgroups, splitBy, position, variant: wanted, samples, ...filter } = query;
    const { pool } = this.database;
    const plan = await this.planOf(revisionId, query);
    const planned = plan.characteristics.find((item) => item.key === key) ?? notFound('characteristic');
    const exceptOperations = otherOperations(plan, planned);
    const timeZone = await readTimeZone(pool);
    const criteria = await this.filters.criteria({ ...filter, revisionId });
    const { readings, pieces } = await loadFirstReadings(
      pool,
      { ...criteria, lots: { ...criteria.lots, exceptOperations } },
      { key, latest: LIMITS.statisticsPieces },
    );

    const variants = splitBySetup(planned, readings);
    const chosen = chooseVariant(variants, wanted);
    const { lower, upper } = chosen ?? planned;
    const points = pointsAt(chosen?.readings ?? [], position);
    const values = points.map(({ value, pieceId, serial, lot, lotId, machine, operator, measuredAt }) => ({
      value,
      pieceId,
      serial,
      lot,
      lotId,
      machine,
      operator,
      measuredAt: measuredAt.toISOString(),
    }));
    const bounds = boundsOf(planned, { lower, upper });
    const variant = chosen?.variant ?? wanted ?? '';
    const { given, baseline } = await limitsOfChart(pool, revisionId, planned, { ...query, variant });
    const analysis = analyse(points, bounds, query, given);
    const { charts } = analysis;
    const dayOf = ({ measuredAt }: FirstReadings): string => plantDay(measuredAt, timeZone);
    return {
      ...summaryOf(analysis),
      ...intervals(analysis),
      ...distribution(points, analysis),
      groups: groupsOf(points, bounds, query),
      subgroupSize,
      subgroups,
      position,
      lower,
      upper,
      values,
      variant,
      variants: variants.map(({ variant, setup, readings: { length } }) => ({ variant, setup, n: length })),
      truncated: pieces === LIMITS.statisticsPieces,
      sigmaWithin: figure(charts?.sigmaWithin),
      baseline,
      meanChart: chartFigures(charts?.meanChart),
      rangeChart: chartFigures(charts?.rangeChart),
      proportionChart: rejectedShares(readings, (reading) =>
        samples === 'lot' ? [reading.lotId, reading.lot] : [dayOf(reading), dayOf(reading)],
      ),
    };
  }
}
