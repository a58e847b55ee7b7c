import type { DecisionRequest, Nonconformance } from '@gearcheck/contracts';
import {
  assertMayWriteOff,
  assertOpen,
  assertUndecided,
  type Decision,
  decisionToWithdraw,
  entryOf,
  extentOf,
  isWriteOff,
  lastAttempt,
  pieceStanding,
  Refusal,
  restOf,
} from '@gearcheck/standing';
import { InputError } from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { v7 as timeOrderedId } from 'uuid';
import { amend } from '../ledger/amend';
import { Ledger } from '../ledger/ledger.service';
import { loadPiece, lotOfPiece } from '../ledger/load-pieces';
import { loadCoverage } from '../ledger/load-standing';
import type { LockedLot } from '../ledger/locked-lot';
import { storePieces } from '../ledger/store-pieces';
import { openNonconformances, pieceSubject } from '../ledger/store-queues';
import { Database } from '../platform/database/database.service';
import { notFound } from '../platform/http/problem';
import type { Actor } from '../platform/http/route';
import { type Addressed, loadMatters, type Matter, versionOf } from './matters';
import { NonconformancesService } from './nonconformances.service';

function assertComplete({ nonconformanceIds, pieceIds, kind, permit }: DecisionRequest): void {
  if (nonconformanceIds.length + pieceIds.length === 0)
    throw new InputError('decision.nothing', {}, { field: 'nonconformanceIds' });
  if (kind === 'concession' && !permit) throw new InputError('decision.needsPermit', {}, { field: 'permit' });
  if (pieceIds.length > 0 && !isWriteOff(kind))
    throw new InputError('decision.onlyWriteOff', {}, { field: 'kind' });
}

function assertAsSeen({ nonconformance, subject }: Matter, { versions }: DecisionRequest): void {
  assertUndecided(nonconformance);
  const seen = entryOf(versions, nonconformance.id);
  if (seen !== undefined && seen !== versionOf(subject))
    throw new Refusal('decision.changed', { number: String(nonconformance.number) });
}

async function openForWriteOff(lot: LockedLot, pieceId: string, { kind }: DecisionRequest): Promise<Matter> {
  const piece = await loadPiece(lot.client, pieceId);
  const { state, latest } = pieceStanding(lot.revision.characteristics, piece);
  assertMayWriteOff(state, kind);
  const opening = {
    id: timeOrderedId(),
    pieceId,
    inspectionId: latest.id,
    openedAt: new Date().toISOString(),
  };
  const [nonconformance = notFound('nonconformance')] = await openNonconformances(lot, [opening]);
  piece.nonconformances.push(nonconformance);
  return { lotId: lot.id, piece, subject: pieceSubject(piece), nonconformance };
}

/** The ledger settles a lot's own matter before it commits. */
async function storeDecision(
  lot: LockedLot,
  { piece, subject, nonconformance }: Matter,
  { kind, causeId, permit, note }: DecisionRequest,
  signed: { by: Actor; at: Date },
): Promise<void> {
  assertOpen(lot);
  const coverage = piece ? null : await loadCoverage(lot.client, lot);
  const decision: Decision = {
    id: timeOrderedId(),
    nonconformanceId: nonconformance.id,
    kind,
    causeId,
    seen: [...subject.failures],
    extent: piece ? lastAttempt(piece) : extentOf(lot, coverage),
    withdrawn: false,
  };
  await lot.client.query(
    `INSERT INTO decisions (id, nonconformance_id, kind, cause_id, seen, extent, permit, note, quantity, author_id, decided_at)
     VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)`,
    [
      decision.id,
      nonconformance.id,
      kind,
      causeId,
      JSON.stringify(decision.seen),
      decision.extent,
      kind === 'concession' ? permit : null,
      note,
      piece ? 1 : restOf({ ...lot, coverage }),
      signed.by.id,
      signed.at,
    ],
  );
  subject.decisions.push(decision);
  if (piece) await storePieces(lot, [piece]);
}

@Injectable()
export class DecisionsService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly nonconformances: NonconformancesService,
  ) {}

  /** All of them, or none. */
  async decide(actor: Actor, request: DecisionRequest, at = new Date()): Promise<Nonconformance[]> {
    assertComplete(request);
    const { prisma, pool } = this.database;
    if (!(await prisma.cause.findUnique({ where: { id: request.causeId, retired: false } })))
      throw new InputError('decision.unknownCause', {}, { field: 'causeId' });
    const addressed = await this.address(request.nonconformanceIds);
    const writeOffs = new Map<string, string>();
    for (const pieceId of request.pieceIds) writeOffs.set(pieceId, await lotOfPiece(pool, pieceId));

    const lotIds = [...addressed.map(({ lotId }) => lotId), ...writeOffs.values()];
    const ids = await this.ledger.changeAll(lotIds, async (lotOf) => {
      const matters = await loadMatters(lotOf(lotIds[0] ?? '').client, addressed, lotOf);
      for (const matter of matters) assertAsSeen(matter, request);
      for (const [pieceId, lotId] of writeOffs)
        matters.push(await openForWriteOff(lotOf(lotId), pieceId, request));
      for (const matter of matters)
        await storeDecision(lotOf(matter.lotId), matter, request, { by: actor, at });
      return matters.map(({ nonconformance }) => nonconformance.id);
    });
    return this.nonconformances.find({ where: { id: { in: ids } } });
  }

  async withdraw(actor: Actor, id: string, reason: string): Promise<Nonconformance> {
    const [addressed = notFound('nonconformance')] = await this.address([id]);
    await this.ledger.change(addressed.lotId, async (lot) => {
      assertOpen(lot);
      const [matter = notFound('nonconformance')] = await loadMatters(lot.client, [addressed], () => lot);
      const { piece, subject, nonconformance } = matter;
      const decision = decisionToWithdraw(subject, nonconformance);
      const details = { number: nonconformance.number, kind: decision.kind };
      await amend(lot, actor, { kind: 'decision.withdrawn', piece, targetId: decision.id, reason, details });
      decision.withdrawn = true;
      if (piece) await storePieces(lot, [piece]);
    });
    return this.nonconformances.read(id);
  }

  private async address(ids: string[]): Promise<Addressed[]> {
    const found = await this.database.prisma.nonconformance.findMany({
      where: { id: { in: ids } },
      select: { id: true, lotId: true, pieceId: true },
      orderBy: { number: 'asc' },
    });
    return found.length < new Set(ids).size ? notFound('nonconformance') : found;
  }
}
