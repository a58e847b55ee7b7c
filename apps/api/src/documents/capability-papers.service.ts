import type { CapabilityQuery, StatisticsQuery } from '@gearcheck/contracts';
import { formatDay, type Language } from '@gearcheck/messages';
import { Injectable } from '@nestjs/common';
import { RevisionsService } from '../parts/revisions.service';
import { Database } from '../platform/database/database.service';
import { notFound } from '../platform/http/problem';
import { CapabilityOverviewService } from '../reports/capability-overview.service';
import { StatisticsService } from '../reports/statistics.service';
import { capabilityRanking, capabilityReport } from './capability-report';
import { DocumentsService } from './documents.service';
import type { Printable } from './page-frame';
import type { Fact, Paper } from './paper';

/** Prints the answers of the statistics routes. These papers certify nothing, so the register does not number them. */
@Injectable()
export class CapabilityPapersService {
  constructor(
    private readonly database: Database,
    private readonly documents: DocumentsService,
    private readonly revisions: RevisionsService,
    private readonly statistics: StatisticsService,
    private readonly overviews: CapabilityOverviewService,
  ) {}

  async report(
    revisionId: string,
    key: string,
    query: StatisticsQuery,
    language: Language,
  ): Promise<Printable> {
    const statistics = await this.statistics.ofCharacteristic(revisionId, key, query);
    const { characteristics } = await this.statistics.planOf(revisionId, query);
    const item = characteristics.find((each) => each.key === key) ?? notFound('characteristic');
    const paper = await this.documents.paper(language);
    const scope = await this.scopeOf(paper, revisionId, query);
    return capabilityReport(paper, { scope, item, statistics, splitBy: query.splitBy });
  }

  async ranking(revisionId: string, query: CapabilityQuery, language: Language): Promise<Printable> {
    const overview = await this.overviews.ofRevision(revisionId, query);
    const paper = await this.documents.paper(language);
    return capabilityRanking(paper, await this.scopeOf(paper, revisionId, query), overview);
  }

  /** Every filter is named, or the paper would pass for one about all the pieces. */
  private async scopeOf({ t, language }: Paper, id: string, query: CapabilityQuery): Promise<Fact[]> {
    const { prisma } = this.database;
    const { from, to, lotId, inspectorId } = query;
    const { part, label } = await this.revisions.read(id, language);
    const { operations, operation } = await this.statistics.planOf(id, query);
    const lot = lotId ? await prisma.lot.findUnique({ where: { id: lotId } }) : null;
    const inspector = inspectorId ? await prisma.user.findUnique({ where: { id: inspectorId } }) : null;
    return [
      [t('part'), `${part.number} ${part.name}`],
      [t('revision'), label],
      [
        t('period'),
        (from ?? to) && [from, to].map((day) => (day ? formatDay(day, language) : '…')).join(' – '),
      ],
      [t('operation'), operations.find(({ key }) => key === operation)?.name ?? operation],
      [t('lot'), lot?.number],
      [t('inspector'), inspector?.name],
      ...(['machine', 'operator', 'supplier'] as const).map((name): Fact => [
        t(name),
        query[name] === '' ? t('notGiven') : query[name],
      ]),
    ];
  }
}
