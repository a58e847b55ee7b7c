import { isDeepStrictEqual } from 'node:util';
import {
  type ControlChartFigures,
  LIMITS,
  type Statistics,
  type StatisticsQuery,
} from '@gearcheck/contracts';
import { capability, type ControlChart, controlCharts, histogram, proportionChart } from '@gearcheck/quality';
import { type Characteristic, dec } from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { type LotRevision, ReleasedRevisions } from '../parts/released-revisions.service';
import { PieceFilters } from '../pieces/piece-filters.service';
import { Database } from '../platform/database/database.service';
import { notFound } from '../platform/http/problem';
import { plantDay } from '../platform/plant-time';
import { readTimeZone } from '../settings/settings.service';
import { type FirstReadings, loadFirstReadings, numericLimits, splitBySetup } from './first-readings';

const decimal = (value: number): string => dec(value).toSignificantDigits(10).toDecimalPlaces(12).toFixed();
const figure = (value: number | null | undefined): string | null =>
  value === null || value === undefined ? null : decimal(value);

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

const judgesAlike = (a: Characteristic, b: Characteristic): boolean =>
  a.key === b.key && a.unit === b.unit && isDeepStrictEqual(numericLimits(a), numericLimits(b));

@Injectable()
export class StatisticsService {
  constructor(
    private readonly database: Database,
    private readonly filters: PieceFilters,
    private readonly revisions: ReleasedRevisions,
  ) {}

  private async planOf(revisionId: string, { lotId, operation }: StatisticsQuery): Promise<LotRevision> {
    const lot = lotId ? await this.database.prisma.lot.findUnique({ where: { id: lotId } }) : null;
    return this.revisions.at({ revisionId, operation: operation ?? lot?.operation ?? '' });
  }

  /** A series is one characteristic, at one position, with one set-up and one pair of limits: one value from each piece. */
  async ofCharacteristic(revisionId: string, key: string, query: StatisticsQuery): Promise<Statistics> {
    const { subgroupSize, position, variant: wanted, samples, ...filter } = query;
    const { pool } = this.database;
    const { characteristics, operations } = await this.planOf(revisionId, query);
    const planned = characteristics.find((item) => item.key === key) ?? notFound('characteristic');
    const exceptOperations = operations
      .filter((operation) => !operation.characteristics.some((item) => judgesAlike(item, planned)))
      .map((operation) => operation.key);
    const timeZone = await readTimeZone(pool);
    const criteria = await this.filters.criteria({ ...filter, revisionId });
    const readings = await loadFirstReadings(
      pool,
      { ...criteria, lots: { ...criteria.lots, exceptOperations } },
      { key, latest: LIMITS.statisticsPieces },
    );

    const variants = splitBySetup(planned, readings);
    const chosen =
      variants.find(({ variant }) => variant === (wanted ?? '')) ??
      (wanted === undefined ? variants[0] : undefined);
    const { lower, upper } = chosen ?? planned;
    const values = (chosen?.readings ?? []).flatMap(
      ({ values: byPosition, pieceId, serial, lot, measuredAt }) => {
        const value = byPosition[position - 1];
        return value ? [{ value, pieceId, serial, lot, measuredAt: measuredAt.toISOString() }] : [];
      },
    );
    const numbers = values.map(({ value }) => Number(value));
    const charts = controlCharts(numbers, subgroupSize);
    const indices = capability(numbers, charts?.sigmaWithin, numericLimits({ lower, upper }));
    const dayOf = ({ measuredAt }: FirstReadings): string => plantDay(measuredAt, timeZone);
    return {
      n: values.length,
      subgroupSize,
      position,
      lower,
      upper,
      values,
      variant: chosen?.variant ?? wanted ?? '',
      variants: variants.map(({ variant, setup, readings: { length } }) => ({ variant, setup, n: length })),
      truncated: readings.length === LIMITS.statisticsPieces,
      mean: figure(indices.mean),
      sigmaWithin: figure(charts?.sigmaWithin),
      sigmaOverall: figure(indices.sigmaOverall),
      cp: figure(indices.cp),
      cpk: figure(indices.cpk),
      pp: figure(indices.pp),
      ppk: figure(indices.ppk),
      sufficiency: indices.sufficiency,
      histogram: histogram(values.map(({ value }) => value)),
      baseline: null,
      meanChart: chartFigures(charts?.meanChart),
      rangeChart: chartFigures(charts?.rangeChart),
      proportionChart: rejectedShares(readings, (reading) =>
        samples === 'lot' ? [reading.lotId, reading.lot] : [dayOf(reading), dayOf(reading)],
      ),
    };
  }
}
