import type {
  DecisionKind,
  Inspection,
  MadeDecision,
  Nonconformance,
  NonconformancesQuery,
  Page,
} from '@gearcheck/contracts';
import { failuresBeyond, keptDecisions, lapsedDecision, matchKey, openFailures } from '@gearcheck/standing';
import { Injectable } from '@nestjs/common';
import { InspectionsService } from '../inspections/inspections.service';
import { AmendmentsService } from '../ledger/amendments.service';
import { placedRecords } from '../ledger/stored';
import { PART_REFERENCE } from '../parts/present-revision';
import { ReleasedRevisions } from '../parts/released-revisions.service';
import { Database, PERSON } from '../platform/database/database.service';
import type { Prisma } from '../platform/database/generated/client';
import { containing } from '../platform/database/sql';
import { pageWindow, toPage } from '../platform/http/paging';
import { notFound } from '../platform/http/problem';
import { loadMatters, type Matter, versionOf } from './matters';

const DECISION = {
  id: true,
  kind: true,
  cause: { select: { id: true, name: true } },
  permit: true,
  note: true,
  quantity: true,
  author: PERSON,
  decidedAt: true,
} as const;

const WHOLE = {
  lot: {
    select: {
      id: true,
      number: true,
      waiting: true,
      voided: true,
      revision: { select: { part: { select: PART_REFERENCE } } },
    },
  },
  piece: { select: { id: true, serial: true } },
  decisions: { select: DECISION, orderBy: { sequence: 'asc' } },
} as const;

const ABOUT = { lot: { pieceId: null }, piece: { pieceId: { not: null } } };

const presentDecision = ({
  id,
  ...row
}: Prisma.DecisionGetPayload<{ select: typeof DECISION }>): MadeDecision => ({
  ...row,
  kind: row.kind as DecisionKind,
  decidedAt: row.decidedAt.toISOString(),
});

function matching(q: string): Prisma.NonconformanceWhereInput {
  const text = containing(q);
  const key = containing(matchKey(q));
  const part = { OR: [{ numberKey: key }, { name: text }] };
  return {
    OR: [{ piece: { serialKey: key } }, { lot: { OR: [{ numberKey: key }, { revision: { part } }] } }],
  };
}

/** The failed records that a piece's nonconformance is about: those that wait, or those that were decided on. */
function recordIdsOf({ piece, subject, nonconformance }: Matter): string[] {
  const { id, status, inspectionId } = nonconformance;
  if (!piece) return [];
  if (status === 'withdrawn') return inspectionId ? [inspectionId] : [];
  const kept = keptDecisions(subject.decisions);
  const index = kept.findIndex(({ nonconformanceId }) => nonconformanceId === id);
  const before = kept[index - 1];
  const failures =
    status === 'open'
      ? openFailures(subject)
      : failuresBeyond(kept[index]?.seen ?? [], before?.kind === 'rework' ? before.seen : []);
  return failures.map(({ recordId }) => recordId);
}

@Injectable()
export class NonconformancesService {
  constructor(
    private readonly database: Database,
    private readonly inspections: InspectionsService,
    private readonly amendments: AmendmentsService,
    private readonly revisions: ReleasedRevisions,
  ) {}

  /** The work queue has the oldest first; history has the newest first. */
  async list(query: NonconformancesQuery): Promise<Page<Nonconformance>> {
    const { q, status, lotId, pieceId, about } = query;
    const order = status === 'open' ? 'asc' : 'desc';
    const where = { status, lotId, pieceId, ...(about && { AND: ABOUT[about] }), ...(q && matching(q)) };
    return toPage(
      await this.find({ where, orderBy: [{ openedAt: order }, { number: order }], ...pageWindow(query) }),
      query,
    );
  }

  async read(id: string): Promise<Nonconformance> {
    const [found] = await this.find({ where: { id } });
    return found ?? notFound('nonconformance');
  }

  async find(
    selection: Pick<Prisma.NonconformanceFindManyArgs, 'where' | 'orderBy' | 'skip' | 'take'>,
  ): Promise<Nonconformance[]> {
    const { prisma, pool } = this.database;
    const rows = await prisma.nonconformance.findMany({
      orderBy: { number: 'asc' },
      ...selection,
      include: WHOLE,
    });
    const matters = await loadMatters(
      pool,
      rows,
      (id) => rows.find(({ lotId }) => lotId === id)?.lot ?? notFound('lot'),
    );
    // A piece may have several nonconformances among these, and its records must come once.
    const pieces = new Map(matters.flatMap(({ piece }) => (piece ? [[piece.id, piece] as const] : [])));
    const records = await this.inspections.present(
      [...pieces.values()].flatMap((piece) => placedRecords(piece)),
    );
    const withdrawals = await this.amendments.signatures(
      rows.flatMap((row) => row.decisions.map(({ id }) => id)),
    );

    const found: Nonconformance[] = [];
    for (const [index, { id, number, openedAt, lot, piece, decisions }] of rows.entries()) {
      const matter = matters[index] ?? notFound('nonconformance');
      const { status } = matter.nonconformance;
      const failedIds = recordIdsOf(matter);
      const failed = records.filter((record) => failedIds.includes(record.id));
      const inForce = status === 'decided' ? decisions.at(-1) : undefined;
      found.push({
        id,
        number,
        status,
        openedAt: openedAt.toISOString(),
        lot: { id: lot.id, number: lot.number },
        part: lot.revision.part,
        piece,
        failures: await this.failuresOf(failed),
        defects: failed
          .filter(({ kind }) => kind === 'defect')
          .map(({ note, author, measuredAt }) => ({ description: note ?? '', author, at: measuredAt })),
        version: versionOf(matter.subject),
        lapsed: status === 'open' && lapsedDecision(matter.subject) !== undefined,
        decision: inForce ? presentDecision(inForce) : null,
        earlierDecisions: decisions
          .filter((decision) => decision !== inForce)
          .map((decision) => ({
            ...presentDecision(decision),
            withdrawal: withdrawals.get(decision.id) ?? null,
          })),
      });
    }
    return found;
  }

  private async failuresOf(records: Inspection[]): Promise<Nonconformance['failures']> {
    if (!records[0]) return [];
    const { characteristics } = await this.revisions.get(records[0].revisionId);
    return records
      .flatMap(({ results }) => results)
      .filter(({ verdict }) => verdict === 'fail')
      .map((result) => {
        const { name, feature, unit = '' } = characteristics.find(({ key }) => key === result.key) ?? {};
        return { ...result, name, feature, unit };
      });
  }
}
