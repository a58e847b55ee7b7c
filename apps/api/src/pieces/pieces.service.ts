import type {
  Inspection,
  LotPiece,
  LotPieces,
  LotPiecesQuery,
  Page,
  PageQuery,
  Piece,
  PiecesQuery,
  PieceSummary,
} from '@gearcheck/contracts';
import { groundsOf, type InspectionPlan, keysOfEitherLayout, matchKey } from '@gearcheck/standing';
import { Injectable } from '@nestjs/common';
import { InspectionsService } from '../inspections/inspections.service';
import { AmendmentsService } from '../ledger/amendments.service';
import { loadPiece, loadPieces } from '../ledger/load-pieces';
import { readLotRow } from '../ledger/locked-lot';
import { placedRecords, type StoredPiece } from '../ledger/stored';
import { revisionReference } from '../parts/present-revision';
import { ReleasedRevisions } from '../parts/released-revisions.service';
import { Database } from '../platform/database/database.service';
import { escapeLike } from '../platform/database/sql';
import { pageWindow, toPage } from '../platform/http/paging';
import { notFound } from '../platform/http/problem';
import { nameFailure } from './name-failure';
import { type PieceCriteria, PieceFilters } from './piece-filters.service';

interface PieceRow extends Omit<PieceSummary, 'revision' | 'latestAt' | 'firstAt' | 'firstFailures'> {
  revision: Parameters<typeof revisionReference>[0];
  latestAt: Date;
  firstAt: Date | null;
  firstFailures: string[];
}

type Paging = Omit<PageQuery, 'q'>;

interface WholePiece {
  summary: PieceSummary;
  history: StoredPiece;
  records: Inspection[];
}

const presentedGrounds = (plan: InspectionPlan, { history, records }: WholePiece): Inspection[] =>
  groundsOf(plan, history).flatMap(({ id }) => records.filter((record) => record.id === id));

const ORDERS = {
  arrival: 'p.ordinal',
  first: 'p.first_at DESC, p.id DESC',
  latest: 'p.latest_at DESC, p.id DESC',
};

function bySerial({ serial, q, eitherLayout }: Omit<LotPiecesQuery, keyof Paging>): PieceCriteria {
  return {
    ...(serial && { serialKeys: eitherLayout ? keysOfEitherLayout(serial) : [matchKey(serial)] }),
    ...(q && { serialLike: `${escapeLike(matchKey(q))}%` }),
  };
}

@Injectable()
export class PiecesService {
  constructor(
    private readonly database: Database,
    private readonly filters: PieceFilters,
    private readonly inspections: InspectionsService,
    private readonly amendments: AmendmentsService,
    private readonly revisions: ReleasedRevisions,
  ) {}

  async list(query: PiecesQuery): Promise<Page<PieceSummary>> {
    const criteria = { ...(await this.filters.criteria(query)), ...bySerial(query) };
    const byFirstInspection = query.from ?? query.to ?? query.firstVerdict ?? query.key;
    return this.select(criteria, byFirstInspection ? 'first' : 'latest', query);
  }

  /** The latest measured first. */
  async readMany(ids: string[]): Promise<PieceSummary[]> {
    return (await this.select({ ids }, 'latest', { page: 1, pageSize: ids.length })).items;
  }

  /** A lot's pieces in their order of arrival, each with its history. */
  async ofLot(lotId: string, query: LotPiecesQuery): Promise<LotPieces> {
    const { pieceCount, nextNumber } = await readLotRow(this.database.pool, lotId);
    const page = await this.select({ lotId, ...bySerial(query) }, 'arrival', query);
    const items = (await this.withHistories(page.items)).map(({ summary, history, records }): LotPiece => {
      const latest = records.find(({ id }) => id === summary.latestInspectionId) ?? notFound('inspection');
      const { decisions, voidedRecordIds } = history;
      return { ...summary, decisions, voidedRecordIds, latest, others: records.filter((r) => r !== latest) };
    });
    return { ...page, pieceCount, nextNumber, items };
  }

  /** A lot's pieces in their order of arrival, each with the records on which its state rests. */
  async withGrounds(lotId: string, paging: Paging): Promise<Page<PieceSummary & { grounds: Inspection[] }>> {
    const { characteristics } = await this.revisions.ofLot(lotId);
    const page = await this.select({ lotId }, 'arrival', paging);
    const items = (await this.withHistories(page.items)).map((piece) => ({
      ...piece.summary,
      grounds: presentedGrounds(characteristics, piece),
    }));
    return { ...page, items };
  }

  async grounds(id: string): Promise<Inspection[]> {
    const [piece = notFound('piece')] = await this.withHistories(await this.readMany([id]));
    const { characteristics } = await this.revisions.at(piece.history);
    return presentedGrounds(characteristics, piece);
  }

  async read(id: string): Promise<Piece> {
    const [summary] = await this.readMany([id]);
    const history = await loadPiece(this.database.pool, id);
    const importIds = history.records.flatMap(({ importId }) => importId ?? []);
    return {
      ...(summary ?? notFound('piece')),
      decisions: history.decisions,
      voidedRecordIds: history.voidedRecordIds,
      movedTo: await this.amendments.movedTo(id),
      amendments: await this.amendments.ofPiece(id, history.lotId, importIds),
      inspections: await this.inspections.present(placedRecords(history)),
    };
  }

  /** All the records of these pieces but the voided ones. */
  async liveRecords(pieceIds: string[]): Promise<Inspection[]> {
    const histories = await loadPieces(this.database.pool, [...new Set(pieceIds)]);
    const voided = histories.flatMap(({ voidedRecordIds }) => voidedRecordIds);
    const records = await this.inspections.present(histories.flatMap(placedRecords));
    return records.filter(({ id }) => !voided.includes(id));
  }

  private async withHistories(summaries: PieceSummary[]): Promise<WholePiece[]> {
    const histories = await loadPieces(
      this.database.pool,
      summaries.map(({ id }) => id),
    );
    const records = await this.inspections.present(histories.flatMap(placedRecords));
    return summaries.map((summary) => ({
      summary,
      history: histories.find(({ id }) => id === summary.id) ?? notFound('piece'),
      records: records.filter(({ pieceId }) => pieceId === summary.id),
    }));
  }

  private async select(
    criteria: PieceCriteria,
    order: keyof typeof ORDERS,
    paging: Paging,
  ): Promise<Page<PieceSummary>> {
    const { skip, take } = pageWindow(paging);
    const { rows } = await this.database.pool.query<PieceRow>(
      `SELECT p.id, p.serial, p.ordinal, p.state, p.reworked, p.cleared_by <> '{}' AS cleared,
         p.latest_inspection_id AS "latestInspectionId",
         p.latest_at AS "latestAt", p.first_verdict AS "firstVerdict", p.first_at AS "firstAt",
         p.first_failures AS "firstFailures", json_build_object('id', l.id, 'number', l.number) AS lot,
         json_build_object('id', t.id, 'number', t.number, 'name', t.name) AS part,
         json_build_object('id', r.id, 'sequence', r.sequence, 'designation', r.designation, 'member', r.member) AS revision,
         (SELECT json_build_object('id', id, 'name', name) FROM users WHERE id = p.first_inspector_id) AS inspector
       FROM (SELECT * FROM pieces_matching($1) p ORDER BY ${ORDERS[order]} LIMIT $2 OFFSET $3) p
       JOIN lots l ON l.id = p.lot_id JOIN revisions r ON r.id = l.revision_id JOIN parts t ON t.id = r.part_id
       ORDER BY ${ORDERS[order]}`,
      [criteria, take, skip],
    );
    const pieces: PieceSummary[] = [];
    for (const row of rows) pieces.push(await this.summarise(row));
    return toPage(pieces, paging);
  }

  private async summarise(row: PieceRow): Promise<PieceSummary> {
    const { characteristics } = await this.revisions.get(row.revision.id);
    return {
      ...row,
      revision: revisionReference(row.revision),
      latestAt: row.latestAt.toISOString(),
      firstAt: row.firstAt?.toISOString() ?? null,
      firstFailures: row.firstFailures.map((failure) => nameFailure(failure, characteristics)),
    };
  }
}
