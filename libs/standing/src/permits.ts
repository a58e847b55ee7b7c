import { joinMessages } from '@gearcheck/tolerance/core';
import {
  type Author,
  type DecisionKind,
  isWriteOff,
  type LotRules,
  type PieceHistory,
  type PieceState,
} from './history';
import type { LotMatter } from './lot-matter';
import { looseEnds, type LotStanding } from './lot-standing';
import { assertPieceNotVoid } from './piece-standing';
import { liveRecords } from './records';
import { Refusal } from './refusal';

type Lot = LotRules & LotMatter;

const forManager = (code: string, params?: Refusal['params']): Refusal => new Refusal(code, params, true);

export function assertNotVoid({ number, voided }: LotRules): void {
  if (voided) throw new Refusal('lot.isVoid', { number });
}

export function assertOpen(lot: LotRules): void {
  assertNotVoid(lot);
  if (lot.closed) throw new Refusal('lot.closed', { number: lot.number });
}

/** Why an open lot that holds `pieceCount` pieces takes no other, if it does not. */
export function newPieceRefusal(
  { number, quantity, barred }: Pick<Lot, 'number' | 'quantity' | 'barred'>,
  pieceCount: number,
): Refusal | undefined {
  if (barred) return new Refusal('lot.gone', { number });
  return pieceCount >= quantity ? new Refusal('lot.full', { number, quantity }) : undefined;
}

/** The next free number would say that a check was made earlier than it was. */
export const unnumberedRefusal = ({ every }: Pick<LotRules, 'every'>): Refusal | undefined =>
  every ? new Refusal('lot.needsPieceNumber') : undefined;

/** The uninspected rest has a manager's decision, or awaits one. Sorting leaves the pieces to the inspectors. */
const isManagersMatter = ({ waiting, decision }: Lot): boolean =>
  waiting || (decision !== null && decision !== 'rework');

/**
 * Why only a manager may void, move or renumber a piece, if that is so. Whatever could hide a failure, even a
 * cleared one, or touches a decision is a manager's. `recordIds` narrows it to some records, such as an import's.
 */
export function mendingRefusal(
  author: Author,
  piece: PieceHistory,
  recordIds?: ReadonlySet<string>,
): Refusal | undefined {
  const { serial } = piece;
  if (author.isManager) return undefined;
  if (piece.decisions.length > 0 || piece.records.some(({ verdict }) => verdict === 'fail'))
    return forManager('manager.failedPiece', { serial });
  const touched = recordIds ? piece.records.filter(({ id }) => recordIds.has(id)) : liveRecords(piece);
  return touched.some(({ authorId }) => authorId !== author.id)
    ? forManager('manager.othersPiece', { serial })
    : undefined;
}

export function assertMayRenumber(author: Author, lot: Lot, piece: PieceHistory): void {
  assertOpen(lot);
  assertPieceNotVoid(piece);
  // Under checks at intervals a piece's number says which others are in doubt.
  if (lot.every && !author.isManager && isManagersMatter(lot))
    throw forManager('manager.decidedLot', { number: lot.number });
  const refusal = mendingRefusal(author, piece);
  if (refusal) throw refusal;
}

/** A void piece gives its place back to the uninspected rest, which a decision on the lot would then cover. */
export function assertMayVoid(
  author: Author,
  lot: Lot,
  pieces: readonly PieceHistory[],
  recordIds?: ReadonlySet<string>,
): void {
  assertOpen(lot);
  if (!author.isManager && isManagersMatter(lot))
    throw forManager('manager.decidedLot', { number: lot.number });
  for (const piece of pieces) {
    assertPieceNotVoid(piece);
    const refusal = mendingRefusal(author, piece, recordIds);
    if (refusal) throw refusal;
  }
}

/** The lot's own part of voiding it; each of its pieces is asked with `assertMayVoid`. */
export function assertMayVoidLot(author: Author, lot: Lot & { authorId: string }): void {
  assertMayVoid(author, lot, []);
  if (!author.isManager && author.id !== lot.authorId)
    throw forManager('manager.othersLot', { number: lot.number });
}

/** Another sample could accept what the present one does not, so after any failure that is a manager's change. */
export function assertMayResize(
  author: Author,
  lot: Lot,
  { defective, quantities }: LotStanding,
  wanted: Pick<LotRules, 'quantity' | 'sampling'>,
  pieceCount: number,
): void {
  assertOpen(lot);
  if (wanted.quantity < pieceCount) throw new Refusal('lot.belowPieces', { pieces: pieceCount });
  if (author.isManager) return;
  const sampled = lot.sampling !== 'full' || wanted.sampling !== 'full';
  const failed = defective + quantities.rejected > 0;
  if (lot.waiting || lot.decision !== null || (sampled && failed))
    throw forManager('manager.decidedLot', { number: lot.number });
}

/** A piece that is spoilt in rework, or can never be finished, has no failed record to open a nonconformance. */
export function assertMayWriteOff(state: PieceState, kind: DecisionKind): void {
  if (!isWriteOff(kind) || (state !== 'incomplete' && state !== 'rework'))
    throw new Refusal('decision.notWaiting');
}

export function assertMayClose(lot: Lot, { quantities }: LotStanding): void {
  assertNotVoid(lot);
  const open = looseEnds(lot, quantities);
  if (open.length > 0) throw new Refusal('lot.notAddedUp', { open: joinMessages(open) });
}
