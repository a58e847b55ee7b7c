import {
  type ClearedFailure,
  type Inspection,
  LIMITS,
  type Lot,
  type Nonconformance,
  type PaperKind,
  type ReportQuery,
  type Revision,
} from '@gearcheck/contracts';
import type { Language } from '@gearcheck/messages';
import { assembledFrom, message } from '@gearcheck/tolerance';
import { restOf } from '@gearcheck/standing';
import { Injectable } from '@nestjs/common';
import { ClearedFailuresService } from '../decisions/cleared-failures.service';
import { NonconformancesService } from '../decisions/nonconformances.service';
import { AmendmentsService } from '../ledger/amendments.service';
import { LotsService } from '../lots/lots.service';
import { ReleasedRevisions } from '../parts/released-revisions.service';
import { RevisionsService } from '../parts/revisions.service';
import { AssembliesService } from '../pieces/assemblies.service';
import { PiecesService } from '../pieces/pieces.service';
import { Database } from '../platform/database/database.service';
import { conflict, notFound } from '../platform/http/problem';
import { RejectionsService } from '../reports/rejections.service';
import { SettingsService } from '../settings/settings.service';
import type { AssembledPiece } from './assembly-lines';
import { certificateDocument } from './certificate';
import { leftATrace } from './decision-table';
import type { Sheets } from './drawing-pages';
import { firstArticleReport } from './first-article';
import { type GaugeUse, gaugeUses } from './gauge-uses';
import { LetterheadService } from './letterhead.service';
import { headingOf } from './lot-heading';
import { lotProtocol } from './lot-protocol';
import { type Notice, noticeDocument } from './notice-document';
import type { Printable } from './page-frame';
import { Paper } from './paper';
import { type PieceProtocol, pieceProtocol } from './piece-protocol';
import { planDocument } from './plan-document';
import type { GroundedPiece } from './reading-tables';
import { reportDocument } from './report-document';
import { ReservationsService, ships } from './reservations.service';
import { sketchesOf } from './sketch-blocks';

/** What a registered paper is about: a lot, a piece or a nonconformance, by its kind. */
export interface Subject {
  kind: PaperKind;
  subjectId: string;
  part: number;
}

export interface Gathered {
  lotId: string;
  pieceId?: string;
  /** What it rests on, in no language. */
  facts: object;
  compose: (paper: Paper) => Printable | Promise<Printable>;
}

/** Of the lot's own counts, a notice tells only with a nonconformance of the uninspected rest. */
function gatheredNotice(notice: Notice, pieceId?: string): Gathered {
  const { lot, items } = notice;
  const rest = items.some(({ piece }) => !piece) ? [restOf(lot), lot.defective, lot.sampleRejected] : [];
  const facts = { ...notice, lot: headingOf(lot), rest };
  return { lotId: lot.id, pieceId, facts, compose: (paper) => noticeDocument(paper, notice) };
}

const gatheredPiece = (story: PieceProtocol, compose: Gathered['compose']): Gathered => ({
  lotId: story.lot.id,
  pieceId: story.piece.id,
  facts: { ...story, lot: headingOf(story.lot) },
  compose,
});

/** Gathers what each document says. */
@Injectable()
export class DocumentsService {
  constructor(
    private readonly database: Database,
    private readonly settings: SettingsService,
    private readonly revisions: RevisionsService,
    private readonly released: ReleasedRevisions,
    private readonly lots: LotsService,
    private readonly pieces: PiecesService,
    private readonly assemblies: AssembliesService,
    private readonly nonconformances: NonconformancesService,
    private readonly cleared: ClearedFailuresService,
    private readonly amendments: AmendmentsService,
    private readonly rejections: RejectionsService,
    private readonly letterhead: LetterheadService,
    private readonly reservations: ReservationsService,
  ) {}

  async plan(revisionId: string, language: Language): Promise<Printable> {
    const revision = await this.revisions.read(revisionId, language);
    return planDocument(
      await this.paper(language),
      revision,
      await this.sheetsOf(revision),
      await sketchesOf(revision, language),
    );
  }

  gather({ kind, subjectId, part }: Subject): Promise<Gathered> {
    return this[kind](subjectId, part);
  }

  async paper(language: Language): Promise<Paper> {
    return new Paper(language, await this.settings.read(), await this.letterhead.read());
  }

  private async pieceProtocol(pieceId: string): Promise<Gathered> {
    const story = await this.storyOf(pieceId);
    return gatheredPiece(story, (paper) => pieceProtocol(paper, story));
  }

  private async firstArticle(pieceId: string): Promise<Gathered> {
    const grounds = await this.pieces.grounds(pieceId);
    const story = await this.storyOf(pieceId, grounds);
    const revision = await this.revisions.read(story.piece.revision.id, 'en');
    return gatheredPiece(story, async (paper) =>
      firstArticleReport(paper, { ...story, revision, grounds, sheets: await this.sheetsOf(revision) }),
    );
  }

  private async certificate(lotId: string): Promise<Gathered> {
    const lot = await this.lots.read(lotId);
    if (lot.outcome !== 'accepted' && lot.outcome !== 'partlyAccepted')
      throw conflict('certificate.notAccepted', { outcome: message(`outcome.${lot.outcome}`) });
    const pieces: GroundedPiece[] = [];
    for (let page = 1; pieces.length === (page - 1) * LIMITS.protocolPieces; page += 1)
      pieces.push(...(await this.pieces.withGrounds(lotId, { page, pageSize: LIMITS.protocolPieces })).items);
    const reservations = await this.reservations.ofLot(lot, pieces);
    const [reason] = reservations.bars;
    if (reason) throw conflict('certificate.barred', { reason });
    const decided = await this.nonconformances.find({ where: { lotId, status: { not: 'withdrawn' } } });
    const certificate = {
      lot,
      pieces,
      reservations,
      characteristics: (await this.released.ofLot(lotId)).characteristics,
      concessions: decided.filter(({ decision }) => decision?.kind === 'concession'),
      gauges: await this.gaugesOf(pieces.filter(ships).flatMap(({ grounds }) => grounds)),
    };
    // Its parts were read one after another, and must be of one standing of the lot.
    if (JSON.stringify(await this.lots.read(lotId)) !== JSON.stringify(lot))
      throw conflict('certificate.lotMoving');
    // Closing the lot afterwards changes nothing that is certified.
    const facts = { ...certificate, lot: { ...lot, closedAt: null } };
    return { lotId, facts, compose: (paper) => certificateDocument(paper, certificate) };
  }

  /** Each part tells the story of its own pieces. The first also has the lot's own, and that of the void pieces. */
  private async lotProtocol(lotId: string, part: number): Promise<Gathered> {
    const lot = await this.lots.read(lotId);
    const pageSize = LIMITS.protocolPieces;
    const { items: pieces } = await this.pieces.withGrounds(lotId, { page: part, pageSize });
    if (pieces.length === 0 && part > 1) notFound('protocolPart');
    const voided =
      part > 1 ? [] : (await this.pieces.list({ lotId, state: 'void', page: 1, pageSize })).items;
    const pieceIds = [...pieces, ...voided].map(({ id }) => id);
    const belongs = ({ piece }: { piece: { id: string } | null }): boolean =>
      piece ? pieceIds.includes(piece.id) : part === 1;
    const nonconformances = await this.nonconformances.find({
      where: { lotId, OR: [{ pieceId: null }, { pieceId: { in: pieceIds } }] },
    });
    const facts = {
      lot,
      reservations: await this.reservations.ofLot(lot, await this.shippedBy(lot)),
      gauges: await this.gaugesOf(pieces.flatMap(({ grounds }) => grounds)),
      characteristics: (await this.released.ofLot(lot.id)).characteristics,
      pieces,
      assemblies: await this.assembliesAmong(lotId, pieces),
      skipped: (part - 1) * pageSize,
      voidSerials: voided.toSorted((a, b) => a.ordinal - b.ordinal).map(({ serial }) => serial),
      nonconformances: nonconformances.filter(belongs).filter(leftATrace),
      cleared: (await this.allCleared({ lotId })).filter(belongs),
      amendments: (await this.amendments.ofLot(lotId)).filter(belongs),
    };
    return { lotId, facts, compose: (paper) => lotProtocol(paper, facts) };
  }

  private async notice(nonconformanceId: string): Promise<Gathered> {
    const item = await this.nonconformances.read(nonconformanceId);
    if (item.status === 'withdrawn') throw conflict('notice.withdrawn');
    return gatheredNotice(
      {
        lot: await this.lots.read(item.lot.id),
        items: [item],
        records: await this.recordsOf([item]),
      },
      item.piece?.id,
    );
  }

  private async lotNotice(lotId: string, part: number): Promise<Gathered> {
    const lot = await this.lots.read(lotId);
    const take = LIMITS.protocolPieces;
    const found = await this.nonconformances.find({
      where: { lotId, status: { not: 'withdrawn' } },
      skip: (part - 1) * take,
      take: take + 1,
    });
    if (found.length === 0) throw conflict('notice.nothingRejected');
    const items = found.slice(0, take);
    return gatheredNotice({
      lot,
      items,
      records: await this.recordsOf(items),
      continued: found.length > take,
    });
  }

  async report(query: ReportQuery, language: Language): Promise<Printable> {
    return reportDocument(await this.paper(language), await this.rejections.report(query), query);
  }

  private async storyOf(pieceId: string, printed?: Inspection[]): Promise<PieceProtocol> {
    const piece = await this.pieces.read(pieceId);
    const lot = await this.lots.read(piece.lot.id);
    const counted = piece.inspections.filter(({ id }) => !piece.voidedRecordIds.includes(id));
    return {
      piece,
      lot,
      reservations: await this.reservations.ofPieces(lot, [piece]),
      gauges: await this.gaugesOf(printed ?? counted),
      characteristics: (await this.released.ofLot(piece.lot.id)).characteristics,
      nonconformances: (await this.nonconformances.find({ where: { pieceId } })).filter(leftATrace),
      cleared: await this.allCleared({ pieceId }),
      assembly: await this.assemblies.read(pieceId),
    };
  }

  /** None, where nobody has named a member of any of these pieces. */
  private async assembliesAmong(lotId: string, pieces: GroundedPiece[]): Promise<AssembledPiece[]> {
    if (assembledFrom(await this.released.ofLot(lotId)).length === 0) return [];
    const assemblies: AssembledPiece[] = [];
    for (const { id, serial } of pieces)
      assemblies.push({ serial, members: (await this.assemblies.read(id)).members });
    const isAnyNamed = assemblies.some(({ members }) => members.some(({ serial }) => serial !== ''));
    return isAnyNamed ? assemblies : [];
  }

  private async sheetsOf({ choices: { drawingId: id } }: Revision): Promise<Sheets> {
    if (!id) return [];
    const { pages, sheets } = await this.database.prisma.drawing.findUniqueOrThrow({
      where: { id },
      select: { pages: true, sheets: true },
    });
    return Array.from({ length: pages }, (_, index) => sheets.find(({ page }) => page === index + 1));
  }

  private recordsOf(items: Nonconformance[]): Promise<Inspection[]> {
    return this.pieces.liveRecords(items.flatMap(({ piece }) => piece?.id ?? []));
  }

  private async allCleared(of: { lotId: string } | { pieceId: string }): Promise<ClearedFailure[]> {
    const all: ClearedFailure[] = [];
    for (let page = 1; ; page += 1) {
      const { items, hasMore } = await this.cleared.list({ ...of, page, pageSize: LIMITS.pageSize });
      all.push(...items);
      if (!hasMore) return all;
    }
  }

  /** Every part of a protocol concludes on the whole lot, once it has an outcome. */
  private async shippedBy({
    id: lotId,
    outcome,
  }: Lot): Promise<Pick<GroundedPiece, 'id' | 'serial' | 'state'>[]> {
    if (outcome === 'pending') return [];
    const rows = await this.database.prisma.piece.findMany({
      where: { lotId },
      select: { id: true, serial: true, state: true },
      orderBy: { ordinal: 'asc' },
    });
    return rows.map((row) => ({ ...row, state: row.state as GroundedPiece['state'] })).filter(ships);
  }

  private async gaugesOf(records: Inspection[]): Promise<GaugeUse[]> {
    return gaugeUses(this.database, records, (await this.settings.read()).timeZone);
  }
}
