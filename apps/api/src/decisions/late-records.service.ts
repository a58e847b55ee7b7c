import type {
  InspectionRequest,
  LateRecord,
  LateRecordsQuery,
  LateResolution,
  Page,
} from '@gearcheck/contracts';
import { matchKey } from '@gearcheck/standing';
import { InputError, type Verdict } from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { audit } from '../audit/audit';
import { composeRecord } from '../inspections/compose-record';
import { newPiece } from '../inspections/lot-roster';
import { recordAll } from '../inspections/recorder';
import type { Submission } from '../inspections/submission';
import { Ledger } from '../ledger/ledger.service';
import { evenIfClosed } from '../lots/reopen-lot';
import { type LotRevision, ReleasedRevisions } from '../parts/released-revisions.service';
import { Database, PERSON } from '../platform/database/database.service';
import type { Prisma } from '../platform/database/generated/client';
import { containing } from '../platform/database/sql';
import { pageWindow, toPage } from '../platform/http/paging';
import { conflict, notFound, onDuplicate } from '../platform/http/problem';
import type { Actor } from '../platform/http/route';

const WHOLE = {
  lot: { select: { id: true, number: true } },
  author: PERSON,
  resolvedBy: PERSON,
} as const;
type Row = Prisma.LateRecordGetPayload<{ include: typeof WHOLE }>;

function submissionOf({ id, authorId, request }: Row): Submission {
  const { lotId, ...rest } = request as InspectionRequest;
  return { ...rest, id, authorId };
}

function verdictAlone(row: Row, revision: LotRevision): Verdict | null {
  const piece = newPiece({
    serial: '',
    lotId: row.lotId,
    revisionId: revision.id,
    operation: revision.operation,
  });
  const { corrects, continues, ...submission } = submissionOf(row);
  try {
    return composeRecord(revision, piece, submission, new Date()).verdict;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Inspections that arrived after their lot was closed. */
@Injectable()
export class LateRecordsService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly revisions: ReleasedRevisions,
  ) {}

  async list(query: LateRecordsQuery): Promise<Page<LateRecord>> {
    const { q, status } = query;
    const rows = await this.database.prisma.lateRecord.findMany({
      where: {
        ...(status && { resolution: status === 'open' ? null : { not: null } }),
        ...(q && { lot: { numberKey: containing(matchKey(q)) } }),
      },
      include: WHOLE,
      orderBy: [{ receivedAt: status === 'open' ? 'asc' : 'desc' }, { id: 'asc' }],
      ...pageWindow(query),
    });
    return toPage(await Promise.all(rows.map((row) => this.present(row))), query);
  }

  /** An accepted record is stored under its own author and id. The lot opens again if it no longer adds up. */
  async resolve(actor: Actor, id: string, { resolution, note, piece }: LateResolution): Promise<LateRecord> {
    if (resolution === 'dismissed' && !note) throw new InputError('late.needsNote', {}, { field: 'note' });
    const row = await this.find(id);
    await this.ledger
      .change(row.lotId, async (lot) => {
        const { client } = lot;
        const { rowCount } = await client.query(
          'UPDATE late_records SET resolution = $2, note = $3, resolved_by_id = $4, resolved_at = now() WHERE id = $1 AND resolution IS NULL',
          [id, resolution, note, actor.id],
        );
        if (rowCount === 0) throw conflict('late.resolved');
        await audit(client, actor, `late.${resolution}`, lot.number, note ? { note } : {});
        // The device may have sent it again while the lot was open.
        const stored = await client.query('SELECT FROM inspections WHERE id = $1', [id]);
        if (resolution === 'dismissed' || stored.rowCount) return;
        const submission = { ...submissionOf(row), ...(piece && { piece, newPiece: false }) };
        await evenIfClosed(actor, lot, () => recordAll(lot, [submission]));
      })
      .catch(onDuplicate(conflict('inspection.idTaken')));
    return this.present(await this.find(id));
  }

  private async find(id: string): Promise<Row> {
    return (
      (await this.database.prisma.lateRecord.findUnique({ where: { id }, include: WHOLE })) ??
      notFound('inspection')
    );
  }

  private async present(row: Row): Promise<LateRecord> {
    const { id, lot, author, note, resolvedBy } = row;
    const revision = await this.revisions.ofLot(row.lotId);
    const { piece = null, readings } = submissionOf(row);
    return {
      id,
      author,
      note,
      resolvedBy,
      piece,
      lot,
      readings: Object.entries(readings).map(([key, values]) => {
        const { name, feature, unit } = revision.characteristics.find((item) => item.key === key) ?? {};
        return { key, name, feature, unit, values };
      }),
      verdict: verdictAlone(row, revision),
      receivedAt: row.receivedAt.toISOString(),
      resolution: row.resolution as LateRecord['resolution'],
    };
  }
}
