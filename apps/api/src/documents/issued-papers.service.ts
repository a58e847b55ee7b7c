import type { IssuedPaper, Page, PaperKind, PapersQuery } from '@gearcheck/contracts';
import { Injectable } from '@nestjs/common';
import { Database, PERSON } from '../platform/database/database.service';
import type { Prisma } from '../platform/database/generated/client';
import { containing } from '../platform/database/sql';
import { pageWindow, toPage } from '../platform/http/paging';
import { notFound } from '../platform/http/problem';
import { Workers } from '../platform/workers/workers';
import { currentFacts } from './documents.tasks';
import { type Pdf, pdfName } from './render-pdf';

const ENTRY = {
  author: PERSON,
  lot: { select: { id: true, number: true } },
  file: { select: { sha256: true } },
} as const;
type Entry = Prisma.PaperGetPayload<{ include: typeof ENTRY }>;

/** An entry whose printing failed has no file until it is printed again. */
const PRINTED = { file: { isNot: null } };

function matching(q: string): Prisma.PaperWhereInput[] {
  const text = containing(q);
  const part = { OR: [{ number: text }, { name: text }] };
  return [
    { number: text },
    { title: text },
    { lot: { OR: [{ number: text }, { order: text }, { revision: { part } }] } },
  ];
}

/** Finds papers as they were issued, and tells whether their facts still hold. */
@Injectable()
export class IssuedPapersService {
  constructor(
    private readonly database: Database,
    private readonly workers: Workers,
  ) {}

  async file(paperId: string): Promise<Pdf> {
    const { paper, content } =
      (await this.database.prisma.paperFile.findUnique({ where: { paperId }, include: { paper: true } })) ??
      notFound('paper');
    return { fileName: pdfName(paper.title, paper), content };
  }

  async read(id: string): Promise<IssuedPaper> {
    const entries = await this.database.prisma.paper.findMany({ where: { id, ...PRINTED }, include: ENTRY });
    return (await this.present(entries))[0] ?? notFound('paper');
  }

  async list(query: PapersQuery): Promise<Page<IssuedPaper>> {
    const { q, kind, lotId, pieceId } = query;
    const entries = await this.database.prisma.paper.findMany({
      where: { kind, lotId, pieceId, ...PRINTED, ...(q && { OR: matching(q) }) },
      include: ENTRY,
      orderBy: [{ year: 'desc' }, { sequence: 'desc' }],
      ...pageWindow(query),
    });
    const page = toPage(entries, query);
    return { ...page, items: await this.present(page.items) };
  }

  private async present(entries: Entry[]): Promise<IssuedPaper[]> {
    // Most lots have no papers, and their pages should start no thread.
    if (entries.length === 0) return [];
    const subjects = entries.map(({ kind, subjectId, part }) => ({
      kind: kind as PaperKind,
      subjectId,
      part,
    }));
    const current = await this.workers.run(currentFacts, subjects);
    return entries.map(({ id, number, title, language, part, lot, pieceId, author, ...entry }, at) => ({
      id,
      number,
      title,
      language,
      part,
      lot,
      pieceId,
      author,
      kind: entry.kind as PaperKind,
      issuedAt: entry.issuedAt.toISOString(),
      sha256: entry.file?.sha256 ?? '',
      changed: current[at] !== entry.facts,
    }));
  }
}
