import type { DefectRequest, Inspection, Piece, PieceMove, Renumbering } from '@gearcheck/contracts';
import {
  assertMayRenumber,
  assertMayVoid,
  assertOpen,
  defectRecord,
  isVoid,
  matchKey,
  mendingRefusal,
  Refusal,
} from '@gearcheck/standing';
import { Injectable } from '@nestjs/common';
import { v7 as timeOrderedId } from 'uuid';
import { audit } from '../audit/audit';
import { InspectionsService } from '../inspections/inspections.service';
import { carryNamings } from '../inspections/name-members';
import { amend, authorOf } from '../ledger/amend';
import { Ledger } from '../ledger/ledger.service';
import { findPieces, loadPiece, lotOfPiece } from '../ledger/load-pieces';
import type { LockedLot } from '../ledger/locked-lot';
import { writtenOffEarlier } from '../ledger/sightings';
import { storePieces } from '../ledger/store-pieces';
import type { StoredPiece } from '../ledger/stored';
import { evenIfClosed } from '../lots/reopen-lot';
import { Database } from '../platform/database/database.service';
import { conflict, onDuplicate } from '../platform/http/problem';
import type { Actor } from '../platform/http/route';
import { carryPiece } from './carry-piece';
import { PiecesService } from './pieces.service';

async function voidPiece(actor: Actor, lot: LockedLot, piece: StoredPiece, reason: string): Promise<void> {
  assertMayVoid(authorOf(actor), lot, [piece]);
  await amend(lot, actor, { kind: 'piece.voided', piece, reason });
  await storePieces(lot, [{ ...piece, voided: true }]);
}

async function assertNeverMoved({ client }: LockedLot, { id, serial }: StoredPiece): Promise<void> {
  const { rows } = await client.query<{ lot: string }>(
    `SELECT l.number AS lot FROM amendments a JOIN pieces p ON p.id = a.target_id JOIN lots l ON l.id = p.lot_id
     WHERE a.piece_id = $1`,
    [id],
  );
  if (rows[0]) throw new Refusal('piece.moved', { serial, lot: rows[0].lot });
}

/** Puts right what is known of one piece. */
@Injectable()
export class MendingService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly pieces: PiecesService,
    private readonly inspections: InspectionsService,
  ) {}

  async void(actor: Actor, id: string, reason: string): Promise<Piece> {
    await this.ledger.change(await this.lotOf(id), async (lot) =>
      voidPiece(actor, lot, await loadPiece(lot.client, id), reason),
    );
    return this.pieces.read(id);
  }

  async renumber(actor: Actor, id: string, { serial, reason }: Renumbering): Promise<Piece> {
    await this.ledger.change(await this.lotOf(id), async (lot) => {
      const piece = await loadPiece(lot.client, id);
      assertMayRenumber(authorOf(actor), lot, piece);
      if (serial === piece.serial) return;
      const key = matchKey(serial);
      const holder = (await findPieces(lot.client, lot.id, [key])).find((other) => other.id !== id);
      if (holder) throw new Refusal('piece.exists', { serial: holder.serial });
      const lost = (await writtenOffEarlier(lot, [key])).get(key);
      if (lost) throw lost;
      await lot.client.query('UPDATE pieces SET serial = $2, serial_key = $3, twin = 0 WHERE id = $1', [
        id,
        serial,
        key,
      ]);
      if (key === String(lot.nextNumber)) lot.nextNumber += 1;
      await storePieces(lot, [{ ...piece, serial }]);
      const details = { serial: { from: piece.serial, to: serial } };
      await amend(lot, actor, { kind: 'piece.renumbered', piece, reason, details });
    });
    return this.pieces.read(id);
  }

  /** A piece that is void already, even with its whole lot, can still be carried to where it belongs. */
  async move(actor: Actor, id: string, { lotId, serial, reason }: PieceMove): Promise<Piece> {
    const fromId = await this.lotOf(id);
    const movedId = await this.ledger.changeAll([fromId, lotId], async (lotOf) => {
      const from = lotOf(fromId);
      const to = lotOf(lotId);
      const piece = await loadPiece(from.client, id);
      await assertNeverMoved(from, piece);
      const refusal = mendingRefusal(authorOf(actor), piece);
      if (refusal) throw refusal;
      if (!isVoid(piece) && from === to) throw new Refusal('piece.sameLot', { serial: piece.serial });
      if (!isVoid(piece)) await voidPiece(actor, from, piece, reason);
      assertOpen(to);
      const wanted = serial === null ? undefined : (serial ?? piece.serial);
      const moved = await carryPiece(piece, from.revision.characteristics, to, wanted);
      await carryNamings(to, id, moved.id, { authorId: actor.id, reason });
      const lot = { from: from.number, to: to.number };
      const move = { kind: 'piece.moved', reason } as const;
      await amend(from, actor, { ...move, piece, targetId: moved.id, details: { lot, pieceId: moved.id } });
      await amend(to, actor, { ...move, piece: moved, details: { lot, pieceId: id } });
      return moved.id;
    });
    return this.pieces.read(movedId);
  }

  async reportDefect(actor: Actor, pieceId: string, request: DefectRequest): Promise<Inspection> {
    const { id = timeOrderedId(), description } = request;
    const report = async (lot: LockedLot): Promise<void> => {
      const piece = await loadPiece(lot.client, pieceId);
      if (piece.records.some((sent) => sent.id === id && sent.note === description)) return;
      const now = new Date().toISOString();
      const defect = defectRecord(piece, { id, authorId: actor.id, description }, now);
      const record = { ...defect, pieceId, recordedAt: now, requestHash: '', importId: null };
      piece.records.push(record);
      await storePieces(lot, [piece], [record]);
      await audit(lot.client, actor, 'piece.defect', `${lot.number} / ${piece.serial}`, { description });
    };
    await this.ledger
      .change(await this.lotOf(pieceId), (lot) => evenIfClosed(actor, lot, () => report(lot)))
      .catch(onDuplicate(conflict('inspection.idTaken')));
    return this.inspections.read(id);
  }

  private lotOf(pieceId: string): Promise<string> {
    return lotOfPiece(this.database.pool, pieceId);
  }
}
