import type { Amendment, Lot, LotChange, LotsQuery, NewLot, Page } from '@gearcheck/contracts';
import { LIMITS } from '@gearcheck/contracts/constants';
import { keysOfEitherLayout, matchKey } from '@gearcheck/standing';
import { Injectable } from '@nestjs/common';
import { AmendmentsService } from '../ledger/amendments.service';
import { Ledger } from '../ledger/ledger.service';
import { loadRuns } from '../ledger/load-standing';
import { readLotRow, RULES_EDITION } from '../ledger/locked-lot';
import { hasLaterRelease, PART_SUMMARY } from '../parts/present-revision';
import { ReleasedRevisions } from '../parts/released-revisions.service';
import { Database } from '../platform/database/database.service';
import type { Prisma } from '../platform/database/generated/client';
import { containing } from '../platform/database/sql';
import { pageWindow, toPage } from '../platform/http/paging';
import { conflict, notFound, onDuplicate } from '../platform/http/problem';
import type { Actor } from '../platform/http/route';
import { changeLot } from './change-lot';
import { assertNumberFree, numberTaken } from './lot-number';
import { presentLot, WHOLE_LOT } from './present-lot';
import { samplingColumns } from './sampling';

function matching(q: string): Prisma.LotWhereInput[] {
  const text = containing(q);
  const byNumber = [{ number: text }, { numberKey: containing(matchKey(q)) }];
  const part = { OR: [...byNumber, { name: text }] };
  return [...byNumber, { order: text }, { machine: text }, { supplier: text }, { revision: { part } }];
}

const lotsWhere = ({ q, partId, revisionId, status }: LotsQuery): Prisma.LotWhereInput => ({
  revisionId,
  voided: status === 'void',
  ...(partId && { revision: { partId } }),
  ...(status && { closedAt: status === 'closed' ? { not: null } : null }),
  ...(q && { OR: matching(q) }),
});

function workedOnBy({ id }: Actor): Prisma.LotWhereInput {
  const begun = { state: 'incomplete', inspections: { some: { authorId: id } } };
  return { OR: [{ authorId: id }, { pieces: { some: { OR: [{ firstInspectorId: id }, begun] } } }] };
}

type Step = NonNullable<LotsQuery['awaits']>;

const AWAITS: Record<Step, (lot: Lot) => boolean> = {
  inspection: ({ outcome, inspected, toInspect, quantities }) =>
    outcome === 'pending' && (inspected < toInspect || quantities.incomplete + quantities.rework > 0),
  closing: ({ outcome }) => outcome !== 'pending',
};

/** Only `lotStanding` knows what a lot awaits. This spares it the lots that plainly cannot match. */
function mayAwait(awaits: Step, { quantity, sampleSize }: Prisma.LotFieldRefs): Prisma.LotWhereInput {
  const begun = ['incomplete', 'rework'];
  return awaits === 'closing'
    ? {
        waiting: false,
        pieces: { none: { state: { in: [...begun, 'rejected'] } } },
        OR: [{ pieceCount: { gte: sampleSize } }, { decision: { not: null } }],
      }
    : {
        barred: false,
        OR: [{ pieceCount: { lt: quantity } }, { pieces: { some: { state: { in: begun } } } }],
      };
}

@Injectable()
export class LotsService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly amendments: AmendmentsService,
    private readonly revisions: ReleasedRevisions,
  ) {}

  /** A scanned number is tried under the other keyboard layout only when it finds nothing as it is. */
  async list(query: LotsQuery, caller?: Actor): Promise<Page<Lot>> {
    const { awaits, mine } = query;
    const own: Prisma.LotWhereInput[] = [];
    if (caller && mine !== undefined) own.push(mine ? workedOnBy(caller) : { NOT: workedOnBy(caller) });
    for (const numberKey of query.number ? keysOfEitherLayout(query.number) : [undefined]) {
      const where = { ...lotsWhere(query), numberKey, AND: own };
      const lots = awaits
        ? await this.findAwaiting(where, awaits, pageWindow(query))
        : await this.find({ where, ...pageWindow(query) });
      if (lots.length > 0) return toPage(lots, query);
    }
    return toPage([], query);
  }

  async read(id: string): Promise<Lot> {
    const [lot] = await this.find({ where: { id } });
    return lot ?? notFound('lot');
  }

  async amendmentsOf(id: string): Promise<Amendment[]> {
    await readLotRow(this.database.pool, id);
    return this.amendments.ofLot(id);
  }

  async open(actor: Actor, lot: NewLot, createdAt = new Date()): Promise<Lot> {
    const { prisma, pool } = this.database;
    const revision = await prisma.revision.findUnique({
      where: { id: lot.revisionId },
      select: { sequence: true, releasedAt: true, part: { select: PART_SUMMARY } },
    });
    if (!revision) notFound('revision');
    if (!revision.releasedAt) throw conflict('lot.draftRevision');
    if (hasLaterRelease(revision, revision.part.revisions)) throw conflict('lot.supersededRevision');
    if (revision.part.retired) throw conflict('lot.retiredPart', { number: revision.part.number });
    const data = {
      ...lot,
      ...samplingColumns(lot.quantity, lot.sampling),
      numberKey: matchKey(lot.number),
      rules: RULES_EDITION,
      authorId: actor.id,
      createdAt,
    };
    await assertNumberFree(pool, lot);
    const row = await prisma.lot.create({ data, include: WHOLE_LOT }).catch(onDuplicate(numberTaken(lot)));
    return presentLot(row, []);
  }

  async change(actor: Actor, id: string, change: LotChange): Promise<Lot> {
    await this.ledger.change(id, async (lot) =>
      changeLot(actor, lot, change, await this.revisions.get(lot.revisionId, lot.client)),
    );
    return this.read(id);
  }

  private async findAwaiting(
    where: Prisma.LotWhereInput,
    awaits: Step,
    { skip, take }: { skip: number; take: number },
  ): Promise<Lot[]> {
    const candidates = {
      closedAt: null,
      voided: false,
      AND: [where, mayAwait(awaits, this.database.prisma.lot.fields)],
    };
    const kept: Lot[] = [];
    let seen = 0;
    while (kept.length < skip + take) {
      // Most candidates match, so the first batch is no larger than the page.
      const size = seen === 0 ? take : LIMITS.pageSize;
      const batch = await this.find({ where: candidates, skip: seen, take: size });
      kept.push(...batch.filter(AWAITS[awaits]));
      if (batch.length < size) break;
      seen += size;
    }
    return kept.slice(skip, skip + take);
  }

  async find(selection: Pick<Prisma.LotFindManyArgs, 'where' | 'skip' | 'take'>): Promise<Lot[]> {
    const rows = await this.database.prisma.lot.findMany({
      ...selection,
      include: WHOLE_LOT,
      orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    });
    const runs = await loadRuns(
      this.database.pool,
      rows.map(({ id }) => id),
    );
    return rows.map((row) => presentLot(row, runs.get(row.id) ?? []));
  }
}
