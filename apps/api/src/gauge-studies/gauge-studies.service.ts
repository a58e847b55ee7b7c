import type {
  GaugeStudiesQuery,
  GaugeStudy,
  GaugeStudySummary,
  NewGaugeStudy,
  Page,
} from '@gearcheck/contracts';
import type { Language } from '@gearcheck/messages';
import { CG_TOLERANCE_PERCENT, STUDY_SIGMAS } from '@gearcheck/quality';
import { convert, InputError, knownUnit } from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { v7 as timeOrderedId } from 'uuid';
import { audit } from '../audit/audit';
import { asJson, Database } from '../platform/database/database.service';
import { pageWindow, toPage } from '../platform/http/paging';
import { conflict, notFound, Problem } from '../platform/http/problem';
import type { Actor } from '../platform/http/route';
import { analyse, presentStudy, presentSummary, WHOLE_STUDY } from './present-study';
import { readStudy } from './read-study';

@Injectable()
export class GaugeStudiesService {
  constructor(private readonly database: Database) {}

  async list(query: GaugeStudiesQuery, language: Language): Promise<Page<GaugeStudySummary>> {
    const rows = await this.database.prisma.gaugeStudy.findMany({
      where: { gaugeId: query.gaugeId },
      omit: { measured: true },
      include: WHOLE_STUDY,
      orderBy: [{ recordedAt: 'desc' }, { id: 'desc' }],
      ...pageWindow(query),
    });
    return toPage(
      rows.map((row) => presentSummary(row, language)),
      query,
    );
  }

  async read(id: string, language: Language): Promise<GaugeStudy> {
    const row = await this.database.prisma.gaugeStudy.findUnique({ where: { id }, include: WHOLE_STUDY });
    return presentStudy(row ?? notFound('study'), language);
  }

  /** The same study under the same id is stored once, so it may be sent again after a lost answer. */
  async create(actor: Actor, request: NewGaugeStudy, language: Language): Promise<GaugeStudy> {
    const { prisma } = this.database;
    const { id = timeOrderedId(), gaugeId, title = '', note = '' } = request;
    const gauge = (await prisma.gauge.findUnique({ where: { id: gaugeId } })) ?? notFound('gauge');
    const named = request.unit || gauge.unit;
    const unit = knownUnit(named) ?? named;
    if (gauge.unit && !convert('1', gauge.unit, unit))
      throw new InputError('quantity.otherUnit', { unit, expected: gauge.unit }, { field: 'unit' });
    const { tolerance, measured } = readStudy(request, unit);
    const entered = {
      id,
      gaugeId,
      title,
      note,
      unit,
      tolerance,
      tolerancePercent: request.kind === 'type1' ? (request.tolerancePercent ?? CG_TOLERANCE_PERCENT) : null,
      sigmas: request.kind === 'type1' ? (request.sigmas ?? STUDY_SIGMAS) : null,
    };
    const { kind, spread, bias } = analyse({ ...entered, measured });
    const resolution = gauge.resolution && convert(gauge.resolution.toFixed(), gauge.unit, unit);
    const data = {
      ...entered,
      kind,
      spread,
      bias,
      authorId: actor.id,
      measured: asJson(measured),
      resolution: resolution?.toSignificantDigits(6).toFixed(),
    };
    await prisma.$transaction(async (transaction) => {
      const { count } = await transaction.gaugeStudy.createMany({ data, skipDuplicates: true });
      if (count === 1) {
        await audit(transaction, actor, 'study.recorded', gauge.number, title ? { name: title } : {});
        return;
      }
      const same = { ...entered, measured: { equals: data.measured } };
      if ((await transaction.gaugeStudy.count({ where: same })) === 0) throw conflict('study.idTaken');
    });
    return this.read(id, language);
  }

  /** Voiding a failed study ends the bench's warning, so an inspector may void only their own. */
  async void(actor: Actor, id: string, reason: string, language: Language): Promise<GaugeStudy> {
    const { author, gauge } = await this.read(id, language);
    if (author.id !== actor.id && !actor.roles.some((role) => role === 'engineer' || role === 'manager'))
      throw new Problem(403, 'study.notYours');
    await this.database.prisma.$transaction(async (transaction) => {
      const { count } = await transaction.gaugeStudy.updateMany({
        where: { id, voidedAt: null },
        data: { voidedById: actor.id, voidedAt: new Date(), voidReason: reason },
      });
      if (count === 0) throw conflict('study.isVoid');
      await audit(transaction, actor, 'study.voided', gauge.number, { reason });
    });
    return this.read(id, language);
  }
}
