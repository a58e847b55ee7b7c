import {
  type CapabilityQuery,
  capabilityQuery,
  identifier,
  type IssuedPaper,
  issuedPaper,
  type Page,
  pageOf,
  type PaperKind,
  type PapersQuery,
  papersQuery,
  type ProtocolQuery,
  protocolQuery,
  type ReportQuery,
  reportQuery,
  type StatisticsQuery,
  statisticsQuery,
} from '@gearcheck/contracts';
import type { Language } from '@gearcheck/messages';
import { Controller, Get, Param, Post, Query, StreamableFile } from '@nestjs/common';
import { contentDisposition } from '../platform/http/body';
import { type Actor, Caller, Id, Lang, Route } from '../platform/http/route';
import { Workers } from '../platform/workers/workers';
import {
  issuePaper,
  printCapability,
  printPlan,
  printRanking,
  printReport,
  printStudy,
} from './documents.tasks';
import { IssuedPapersService } from './issued-papers.service';
import type { Pdf } from './render-pdf';

const answers = 'application/pdf';

async function inline(printing: Promise<Pdf>): Promise<StreamableFile> {
  const { fileName, content } = await printing;
  return new StreamableFile(content, { type: answers, disposition: contentDisposition('inline', fileName) });
}

@Controller()
export class DocumentsController {
  constructor(
    private readonly workers: Workers,
    private readonly issued: IssuedPapersService,
  ) {}

  @Get('revisions/:id/plan.pdf')
  @Route({ summary: 'Print the inspection plan', allow: 'signedIn', answers })
  plan(@Id() id: string, @Lang() language: Language): Promise<StreamableFile> {
    return inline(this.workers.run(printPlan, { id, language }));
  }

  @Get('gauge-studies/:id/report.pdf')
  @Route({ summary: 'Print a gauge study', allow: 'signedIn', answers })
  study(@Id() id: string, @Lang() language: Language): Promise<StreamableFile> {
    return inline(this.workers.run(printStudy, { id, language }));
  }

  @Get('pieces/:id/protocol.pdf')
  @Route({ summary: "Print a piece's measurement protocol", allow: 'signedIn', answers })
  pieceProtocol(
    @Caller() actor: Actor,
    @Id() id: string,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return this.issue(actor, 'pieceProtocol', id, language);
  }

  @Get('pieces/:id/first-article.pdf')
  @Route({ summary: "Print a piece's readings by balloon number", allow: 'signedIn', answers })
  firstArticle(
    @Caller() actor: Actor,
    @Id() id: string,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return this.issue(actor, 'firstArticle', id, language);
  }

  @Get('lots/:id/protocol.pdf')
  @Route({ summary: "Print a lot's measurement protocol", allow: 'signedIn', answers })
  lotProtocol(
    @Caller() actor: Actor,
    @Id() id: string,
    @Query({ schema: protocolQuery }) { part }: ProtocolQuery,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return this.issue(actor, 'lotProtocol', id, language, part);
  }

  @Get('nonconformances/:id/notice.pdf')
  @Route({ summary: 'Print the rejection notice of one nonconformance', allow: 'signedIn', answers })
  notice(@Caller() actor: Actor, @Id() id: string, @Lang() language: Language): Promise<StreamableFile> {
    return this.issue(actor, 'notice', id, language);
  }

  @Get('lots/:id/notice.pdf')
  @Route({ summary: "Print one rejection notice for a lot's nonconformances", allow: 'signedIn', answers })
  lotNotice(
    @Caller() actor: Actor,
    @Id() id: string,
    @Query({ schema: protocolQuery }) { part }: ProtocolQuery,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return this.issue(actor, 'lotNotice', id, language, part);
  }

  @Get('reports/rejections.pdf')
  @Route({ summary: "Print a period's rejection report", allow: ['manager'], answers })
  report(
    @Query({ schema: reportQuery }) query: ReportQuery,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return inline(this.workers.run(printReport, { query, language }));
  }

  @Get('revisions/:id/characteristics/:key/statistics.pdf')
  @Route({ summary: "Print a characteristic's capability report", allow: ['manager', 'engineer'], answers })
  capability(
    @Id() id: string,
    @Param('key', { schema: identifier }) key: string,
    @Query({ schema: statisticsQuery }) query: StatisticsQuery,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return inline(this.workers.run(printCapability, { id, key, query, language }));
  }

  @Get('revisions/:id/capability.pdf')
  @Route({
    summary: "Print a revision's characteristics, ranked by capability",
    allow: ['manager', 'engineer'],
    answers,
  })
  ranking(
    @Id() id: string,
    @Query({ schema: capabilityQuery }) query: CapabilityQuery,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return inline(this.workers.run(printRanking, { id, query, language }));
  }

  @Post('lots/:id/certificate')
  @Route({
    summary: "Issue an accepted lot's certificate of conformity",
    allow: ['manager'],
    answers: issuedPaper,
  })
  async certificate(
    @Caller() actor: Actor,
    @Id() id: string,
    @Lang() language: Language,
  ): Promise<IssuedPaper> {
    const order = { kind: 'certificate', subjectId: id, part: 1, language, authorId: actor.id } as const;
    return this.issued.read(await this.workers.run(issuePaper, order));
  }

  @Get('papers')
  @Route({ summary: 'Search the register of issued papers', allow: 'signedIn', answers: pageOf(issuedPaper) })
  papers(@Query({ schema: papersQuery }) query: PapersQuery): Promise<Page<IssuedPaper>> {
    return this.issued.list(query);
  }

  @Get('papers/:id')
  @Route({
    summary: 'Tell whether the facts of an issued paper still hold',
    allow: 'signedIn',
    answers: issuedPaper,
  })
  paper(@Id() id: string): Promise<IssuedPaper> {
    return this.issued.read(id);
  }

  @Get('papers/:id/file')
  @Route({ summary: 'Read a paper as it was issued', allow: 'signedIn', answers })
  file(@Id() id: string): Promise<StreamableFile> {
    return inline(this.issued.file(id));
  }

  private async issue(
    actor: Actor,
    kind: PaperKind,
    subjectId: string,
    language: Language,
    part = 1,
  ): Promise<StreamableFile> {
    const id = await this.workers.run(issuePaper, { kind, subjectId, part, language, authorId: actor.id });
    return inline(this.issued.file(id));
  }
}
