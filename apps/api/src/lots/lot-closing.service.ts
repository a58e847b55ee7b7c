import type { Lot } from '@gearcheck/contracts';
import { assertMayClose, assertMayVoid, assertMayVoidLot, assertNotVoid, isVoid } from '@gearcheck/standing';
import { Injectable } from '@nestjs/common';
import { audit } from '../audit/audit';
import { amend, authorOf } from '../ledger/amend';
import { Ledger } from '../ledger/ledger.service';
import { inBatches, pieceIdsOf } from '../ledger/load-pieces';
import { standingOf } from '../ledger/load-standing';
import { storePieces } from '../ledger/store-pieces';
import type { Actor } from '../platform/http/route';
import { LotsService } from './lots.service';
import { reopenLot } from './reopen-lot';
import { assertNoStrays, assertNotPassedOn } from './route-links';

/** The two ways in which a lot ends, and the way back from one of them. */
@Injectable()
export class LotClosingService {
  constructor(
    private readonly ledger: Ledger,
    private readonly lots: LotsService,
  ) {}

  async close(actor: Actor, id: string, at = new Date()): Promise<Lot> {
    await this.ledger.change(id, async (lot) => {
      if (lot.closed) return;
      assertMayClose(lot, await standingOf(lot));
      await assertNoStrays(lot);
      await lot.client.query('UPDATE lots SET closed_by_id = $2, closed_at = $3 WHERE id = $1', [
        id,
        actor.id,
        at,
      ]);
      await audit(lot.client, actor, 'lot.closed', lot.number);
    });
    return this.lots.read(id);
  }

  async reopen(actor: Actor, id: string): Promise<Lot> {
    await this.ledger.change(id, async (lot) => {
      assertNotVoid(lot);
      if (lot.closed) await reopenLot(actor, lot);
    });
    return this.lots.read(id);
  }

  async void(actor: Actor, id: string, reason: string): Promise<Lot> {
    const author = authorOf(actor);
    await this.ledger.change(id, async (lot) => {
      assertMayVoidLot(author, lot);
      await assertNotPassedOn(lot);
      for await (const batch of inBatches(lot.client, await pieceIdsOf(lot.client, id))) {
        const pieces = batch.filter((piece) => !isVoid(piece));
        assertMayVoid(author, lot, pieces);
        await storePieces(
          lot,
          pieces.map((piece) => ({ ...piece, voided: true })),
        );
      }
      await lot.client.query('UPDATE lots SET voided = true WHERE id = $1', [id]);
      lot.voided = true;
      await amend(lot, actor, { kind: 'lot.voided', reason });
    });
    return this.lots.read(id);
  }
}
