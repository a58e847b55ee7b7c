import { type Drift, type DriftingSize, LIMITS } from '@gearcheck/contracts';
import { controlSignal, DRIFT_WINDOW, driftWarning, signalWindow } from '@gearcheck/quality';
import { acceptanceLimits, type Characteristic, type Message } from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { ReleasedRevisions } from '../parts/released-revisions.service';
import { Database } from '../platform/database/database.service';
import { notFound } from '../platform/http/problem';
import { type FirstReadings, loadFirstReadings } from './first-readings';
import { type FixedLimits, limitsInForce, limitsOfMachine } from './fixed-limits';
import { numericLimits, splitBySetup, toleranceOf, type Variant } from './series';

type Warning = Drift['warnings'][number];

/** The pieces that were measured like the last one. */
const runningSeries = (planned: Characteristic, readings: FirstReadings[]): Variant | undefined =>
  splitBySetup(planned, readings).find((variant) => variant.readings.at(-1) === readings.at(-1));

/** The first position that drifts. */
function driftOf(planned: Characteristic, readings: FirstReadings[]): Message | undefined {
  const last = readings.at(-1);
  const series = runningSeries(planned, readings);
  if (!series || last?.failed || planned.kind === 'attribute') return undefined;
  const limits = numericLimits(acceptanceLimits({ ...planned, lower: series.lower, upper: series.upper }));
  const least = planned.possible?.min === undefined ? null : Number(planned.possible.min);
  const atPosition = (index: number): number[] =>
    series.readings.flatMap(({ values }) => values[index] ?? []).map(Number);
  return Array.from({ length: planned.positions }, (_, index) =>
    driftWarning(atPosition(index), limits, least),
  ).find(Boolean);
}

/** A lot that ended before the baseline did is not judged by it. */
function signalOf(
  planned: Characteristic,
  readings: FirstReadings[],
  limits: FixedLimits,
): Warning | undefined {
  const { key, position, variant, subgroupSize, machine, lastAt } = limits;
  const series = runningSeries(planned, readings);
  const last = readings.at(-1);
  if (!last || last.measuredAt < lastAt || series?.variant !== variant) return undefined;
  const values = series.readings.flatMap((reading) => reading.values[position - 1] ?? []).map(Number);
  const message = controlSignal(values, subgroupSize, limits);
  return (
    message && {
      key,
      message,
      chart: { position, variant, subgroupSize, subgroups: 'lot', machine: machine ?? undefined },
    }
  );
}

/** Drift is news only while the pieces are still being made. */
const RUNNING_LOTS = `
  SELECT json_build_object('id', l.id, 'number', l.number) AS lot, l.revision_id AS "revisionId", l.operation, l.machine,
    json_build_object('id', t.id, 'number', t.number, 'name', t.name) AS part
  FROM (SELECT lot_id, max(latest_at) AS at FROM pieces WHERE latest_at > now() - interval '7 days' GROUP BY lot_id) p
    JOIN lots l ON l.id = p.lot_id JOIN revisions r ON r.id = l.revision_id JOIN parts t ON t.id = r.part_id
  WHERE l.closed_at IS NULL AND NOT l.voided ORDER BY p.at DESC, l.id LIMIT 20`;

type RunningLot = Pick<DriftingSize, 'lot' | 'part' | 'revisionId' | 'operation' | 'machine'>;

@Injectable()
export class DriftService {
  constructor(
    private readonly database: Database,
    private readonly revisions: ReleasedRevisions,
  ) {}

  async ofPlant(): Promise<DriftingSize[]> {
    const sizes: DriftingSize[] = [];
    for (const running of (await this.database.pool.query<RunningLot>(RUNNING_LOTS)).rows) {
      const { characteristics } = await this.revisions.get(running.revisionId);
      for (const warning of (await this.ofLot(running.lot.id)).warnings) {
        const { name, feature } = characteristics.find(({ key }) => key === warning.key) ?? {};
        sizes.push({ ...running, ...warning, name, feature });
      }
    }
    return sizes;
  }

  /** For each characteristic, at most one signal against fixed control limits and one drift toward a tolerance limit. */
  async ofLot(lotId: string): Promise<Drift> {
    const { pool, prisma } = this.database;
    const select = { revisionId: true, operation: true, machine: true, pieceCount: true };
    const lot = (await prisma.lot.findUnique({ where: { id: lotId }, select })) ?? notFound('lot');
    const { characteristics } = await this.revisions.at(lot);
    const latest = await loadFirstReadings(pool, { lotId }, { latest: DRIFT_WINDOW });
    const fixed = limitsOfMachine(await limitsInForce(pool, lot.revisionId), lot.machine);
    const warnings: Warning[] = [];
    for (const planned of characteristics) {
      const readings = latest.readings.filter(({ key }) => key === planned.key);
      for (const limits of fixed) {
        if (limits.key !== planned.key || limits.tolerance !== toleranceOf(planned)) continue;
        const judged =
          limits.subgroupSize === 1 ? readings : await this.latestSubgroups(lotId, lot.pieceCount, limits);
        const signal = signalOf(planned, judged, limits);
        if (!signal) continue;
        warnings.push(signal);
        break;
      }
      const message = driftOf(planned, readings);
      if (message) warnings.push({ key: planned.key, message });
    }
    return { warnings };
  }

  private async latestSubgroups(
    lotId: string,
    pieceCount: number,
    { key, subgroupSize }: FixedLimits,
  ): Promise<FirstReadings[]> {
    const { pool } = this.database;
    const latest = Math.min(pieceCount, signalWindow(pieceCount, subgroupSize));
    const { readings } = await loadFirstReadings(pool, { lotId }, { key, latest });
    if (readings.length === latest) return readings;
    // A size that is read on only some pieces has subgroups that reach further back.
    return (await loadFirstReadings(pool, { lotId }, { key, latest: LIMITS.statisticsPieces })).readings;
  }
}
