import type {
  Gauge,
  GaugeRequest,
  GaugesQuery,
  GaugeTraceQuery,
  NewCalibration,
  Page,
  PieceSummary,
} from '@gearcheck/contracts';
import { matchKey } from '@gearcheck/standing';
import { dec, InputError, parseNumber, within } from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { audit, changedFields } from '../audit/audit';
import { PiecesService } from '../pieces/pieces.service';
import { Database, type PrismaTransaction } from '../platform/database/database.service';
import type { Prisma } from '../platform/database/generated/client';
import { containing } from '../platform/database/sql';
import { pageWindow, toPage } from '../platform/http/paging';
import { conflict, notFound, onDuplicate, type Problem } from '../platform/http/problem';
import type { Actor } from '../platform/http/route';
import { plantDay, plantPeriod } from '../platform/plant-time';
import { readTimeZone } from '../settings/settings.service';
import { calibrationColumns, restatedCalibrations } from './calibrations';
import { inForce, presentGauge, WHOLE_GAUGE } from './present-gauge';

function columns(request: GaugeRequest): Omit<Prisma.GaugeUncheckedCreateInput, 'calibrations'> {
  const figure = (field: 'rangeFrom' | 'rangeTo' | 'resolution' | 'uncertainty'): string | null => {
    const typed = request[field]?.trim();
    return typed ? within(field, field, () => parseNumber(typed)) : null;
  };
  const positive = (field: 'resolution' | 'uncertainty'): string | null => {
    const value = figure(field);
    if (value !== null && dec(value).lte(0)) throw new InputError('gauge.notPositive', {}, { field });
    return value;
  };
  const rangeFrom = figure('rangeFrom');
  const rangeTo = figure('rangeTo');
  if (rangeFrom !== null && rangeTo !== null && dec(rangeFrom).gte(rangeTo)) {
    throw new InputError('gauge.rangeReversed', {}, { field: 'rangeTo' });
  }
  return {
    number: request.number,
    numberKey: matchKey(request.number),
    name: request.name,
    unit: request.unit,
    rangeFrom,
    rangeTo,
    resolution: positive('resolution'),
    uncertainty: positive('uncertainty'),
  };
}

const numberTaken = (number: string): Problem => conflict('gauge.numberTaken', { number });

/** The unique index settles a race, but lets a number through that only a twin still holds. */
async function assertNumberFree(transaction: PrismaTransaction, number: string): Promise<void> {
  const holder = await transaction.gauge.findFirst({ where: { numberKey: matchKey(number) } });
  if (holder) throw numberTaken(holder.number);
}

async function readGauge(transaction: PrismaTransaction, id: string, today: string): Promise<Gauge> {
  const row = await transaction.gauge.findUnique({ where: { id }, include: WHOLE_GAUGE });
  return presentGauge(row ?? notFound('gauge'), today);
}

const DAY_MS = 86_400_000;

/** In service, with no calibration that still holds `days` after today. */
const dueIn = (days: number, today: string): Prisma.GaugeWhereInput => ({
  retiredAt: null,
  calibrations: { none: { voidedAt: null, due: { gte: new Date(Date.parse(today) + days * DAY_MS) } } },
});

const voidedBy = ({ id }: Actor, reason: string): Prisma.CalibrationUncheckedUpdateManyInput => ({
  voidedById: id,
  voidedAt: new Date(),
  voidReason: reason,
});

@Injectable()
export class GaugesService {
  constructor(
    private readonly database: Database,
    private readonly pieces: PiecesService,
  ) {}

  async list(query: GaugesQuery): Promise<Page<Gauge>> {
    const { q = '', retired, dueWithin } = query;
    const today = await this.today();
    const rows = await this.database.prisma.gauge.findMany({
      where: {
        ...(retired !== undefined && { retiredAt: retired ? { not: null } : null }),
        ...(dueWithin !== undefined && { AND: dueIn(dueWithin, today) }),
        OR: [{ numberKey: containing(matchKey(q)) }, { name: containing(q) }],
      },
      include: WHOLE_GAUGE,
      orderBy: [{ retiredAt: { sort: 'desc', nulls: 'first' } }, { sortKey: 'asc' }],
      ...pageWindow(query),
    });
    return toPage(
      rows.map((row) => presentGauge(row, today)),
      query,
    );
  }

  async countOverdue(atMost: number): Promise<number> {
    return this.database.prisma.gauge.count({ where: dueIn(0, await this.today()), take: atMost });
  }

  async read(id: string): Promise<Gauge> {
    return readGauge(this.database.prisma, id, await this.today());
  }

  async create(actor: Actor, request: GaugeRequest): Promise<Gauge> {
    const { number, name, calibrationDue, calibratedOn = null, certificate, retired } = request;
    const today = await this.today();
    const create = calibrationColumns({ calibratedOn, due: calibrationDue, certificate }, actor.id, today);
    const data = { ...columns(request), retiredAt: retired ? new Date() : null, calibrations: { create } };
    return this.database.prisma.$transaction(async (transaction) => {
      await assertNumberFree(transaction, number);
      const { id } = await transaction.gauge.create({ data }).catch(onDuplicate(numberTaken(number)));
      await audit(transaction, actor, 'gauge.created', number, { name, calibrationDue });
      return readGauge(transaction, id, today);
    });
  }

  replace(actor: Actor, id: string, request: GaugeRequest): Promise<Gauge> {
    const { number, retired } = request;
    return this.change(id, async (transaction, before, today) => {
      const renumbered = matchKey(number) !== matchKey(before.number);
      if (renumbered) await assertNumberFree(transaction, number);
      const restated = restatedCalibrations(before, request, today);
      const data = {
        ...columns(request),
        ...(renumbered && { twin: 0 }),
        retiredAt: retired ? (before.retiredAt ?? new Date()) : null,
        calibrations: restated && {
          updateMany: { where: { id: { in: restated.voidedIds } }, data: voidedBy(actor, '') },
          create: calibrationColumns(restated.added, actor.id, today),
        },
      };
      await transaction.gauge.update({ where: { id }, data }).catch(onDuplicate(numberTaken(number)));
      const { overdue, retiredAt, calibrations, studies, ...after } = await readGauge(transaction, id, today);
      await audit(transaction, actor, 'gauge.changed', number, changedFields<Gauge>(before, after));
    });
  }

  calibrate(actor: Actor, id: string, calibration: NewCalibration): Promise<Gauge> {
    return this.change(id, async (transaction, { number }, today) => {
      const data = { ...calibrationColumns(calibration, actor.id, today), gaugeId: id };
      await transaction.calibration.create({ data });
      await audit(transaction, actor, 'gauge.calibrated', number, calibration);
    });
  }

  async voidCalibration(actor: Actor, id: string, reason: string): Promise<Gauge> {
    const { gaugeId } =
      (await this.database.prisma.calibration.findUnique({ where: { id } })) ?? notFound('calibration');
    return this.change(gaugeId, async (transaction, gauge) => {
      const voided = inForce(gauge).find((entry) => entry.id === id);
      if (!voided) throw conflict('calibration.isVoid');
      if (inForce(gauge).length === 1) throw conflict('calibration.onlyOne');
      await transaction.calibration.updateMany({ where: { id }, data: voidedBy(actor, reason) });
      await audit(transaction, actor, 'calibration.voided', gauge.number, { due: voided.due, reason });
    });
  }

  /** Superseded records count too: a gauge found faulty casts doubt on whatever it touched. */
  async trace(id: string, query: GaugeTraceQuery): Promise<Page<PieceSummary>> {
    await this.read(id);
    const { pool } = this.database;
    const { start, end } = plantPeriod(query, await readTimeZone(pool));
    const { skip, take } = pageWindow(query);
    const { rows } = await pool.query<{ id: string }>(
      `SELECT id FROM pieces WHERE state <> 'void' AND id IN (
         SELECT i.piece_id FROM readings r JOIN inspections i ON i.id = r.inspection_id
         WHERE r.gauge_id = $1 AND r.measured_at >= $2 AND r.measured_at < $3)
       ORDER BY latest_at DESC, id DESC LIMIT $4 OFFSET $5`,
      [id, start, end, take, skip],
    );
    return toPage(await this.pieces.readMany(rows.map((row) => row.id)), query);
  }

  /** Under the gauge's lock, so that two people cannot void its last two calibrations. */
  private async change(
    id: string,
    work: (transaction: PrismaTransaction, gauge: Gauge, today: string) => Promise<void>,
  ): Promise<Gauge> {
    const today = await this.today();
    return this.database.prisma.$transaction(async (transaction) => {
      await transaction.$executeRaw`SELECT FROM gauges WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
      await work(transaction, await readGauge(transaction, id, today), today);
      return readGauge(transaction, id, today);
    });
  }

  private async today(): Promise<string> {
    return plantDay(new Date(), await readTimeZone(this.database.pool));
  }
}
