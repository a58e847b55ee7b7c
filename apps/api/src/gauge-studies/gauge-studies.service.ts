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
import { audit } from '../audit/audit';
import { Database } from '../platform/database/database.service';
import type { Prisma } from '../platform/database/generated/client';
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

  async create(actor: Actor, request: NewGaugeStudy, language: Language): Promise<GaugeStudy> {
    const { gaugeId, title = '', note = '' } = request;
    const gauge =
      (await this.database.prisma.gauge.findUnique({ where: { id: gaugeId } })) ?? notFound('gauge');
    const named = request.unit || gauge.unit;
    const unit = knownUnit(named) ?? named;
    if (gauge.unit && !convert('1', gauge.unit, unit))
      throw new InputError('quantity.otherUnit', { unit, expected: gauge.unit }, { field: 'unit' });
    const study = {
      ...readStudy(request, unit),
      tolerancePercent: request.kind === 'type1' ? (request.tolerancePercent ?? CG_TOLERANCE_PERCENT) : null,
      sigmas: request.kind === 'type1' ? (request.sigmas ?? STUDY_SIGMAS) : null,
    };
    const { kind, spread, bias } = analyse(study);
    const resolution = gauge.resolution && convert(gauge.resolution.toFixed(), gauge.unit, unit);
    const data = {
      ...study,
      gaugeId,
      kind,
      title,
      note,
      unit,
      spread,
      bias,
      authorId: actor.id,
      measured: study.measured as unknown as Prisma.InputJsonObject,
      resolution: resolution?.toSignificantDigits(6).toFixed(),
    };
    const row = await this.database.prisma.$transaction(async (transaction) => {
      const created = await transaction.gaugeStudy.create({ data, include: WHOLE_STUDY });
      await audit(transaction, actor, 'study.recorded', gauge.number, title ? { name: title } : {});
      return created;
    });
    return presentStudy(row, language);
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
