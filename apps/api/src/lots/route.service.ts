import {
  type AwaitedPieces,
  LIMITS,
  type Lot,
  type LotRoute,
  type PassingOn,
  type PieceRoute,
} from '@gearcheck/contracts';
import {
  assertMayPassOn,
  matchKey,
  placeOnRoute,
  samePiece,
  stageAfter,
  stageName,
} from '@gearcheck/standing';
import { Injectable } from '@nestjs/common';
import { audit } from '../audit/audit';
import { Ledger } from '../ledger/ledger.service';
import { loadPiece } from '../ledger/load-pieces';
import { standingOf } from '../ledger/load-standing';
import type { LockedLot } from '../ledger/locked-lot';
import { loadSightings, strayPieces, writtenOffEarlier } from '../ledger/sightings';
import { Database } from '../platform/database/database.service';
import type { Actor } from '../platform/http/route';
import { assertNumberFree } from './lot-number';
import { LotsService } from './lots.service';
import { assertNoStrays, passedTo } from './route-links';
import { samplingColumns } from './sampling';
import { insertNextLot } from './write-lot';

async function openNext(actor: Actor, lot: LockedLot, asked: PassingOn, at: Date): Promise<string> {
  const standing = await standingOf(lot);
  const stage = assertMayPassOn(lot.revision.operations, lot, standing, await passedTo(lot));
  await assertNoStrays(lot);
  const quantity = standing.shippable;
  const naming = {
    number: asked.number ?? lot.number,
    revisionId: lot.revisionId,
    operation: stage.key,
    supplier: asked.supplier ?? lot.supplier,
  };
  await assertNumberFree(lot.client, naming);
  const next = {
    ...naming,
    ...samplingColumns(quantity, asked.sampling),
    quantity,
    order: asked.order ?? lot.order,
    machine: asked.machine ?? '',
    operator: asked.operator ?? '',
  };
  const id = await insertNextLot(lot, next, { authorId: actor.id, at });
  await audit(lot.client, actor, 'lot.passedOn', lot.number, { operation: stage.name, quantity });
  return id;
}

/** Lots and pieces along the operations of their revision. */
@Injectable()
export class RouteService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly lots: LotsService,
  ) {}

  /** The next operation gets a lot of its own, so this one keeps its machine, and its rejects with it. */
  async passOn(actor: Actor, id: string, asked: PassingOn, at = new Date()): Promise<Lot> {
    return this.lots.read(await this.ledger.change(id, (lot) => openNext(actor, lot, asked, at)));
  }

  async ofLot(id: string): Promise<LotRoute> {
    const lot = await this.ledger.peek(id);
    const { operations } = lot.revision;
    const lots = await this.lots.find({
      where: { voided: false, OR: [{ id: lot.routeId }, { routeId: lot.routeId }] },
    });
    const next = stageAfter(operations, lot.operation);
    return {
      lots: lots.toSorted(
        (a, b) => placeOnRoute(operations, a.operation) - placeOnRoute(operations, b.operation),
      ),
      next: next ? { key: next.key, name: next.name } : null,
      strays: await strayPieces(lot),
    };
  }

  async awaitedBy(id: string): Promise<AwaitedPieces> {
    const lot = await this.ledger.peek(id);
    const { rows } = await lot.client.query<{ serial: string }>(
      `SELECT serial FROM pieces p WHERE lot_id = $2 AND state IN ('good', 'concession') AND NOT EXISTS (
         SELECT FROM pieces WHERE lot_id = $1 AND serial_key = p.serial_key AND state <> 'void')
       ORDER BY ordinal LIMIT ${LIMITS.offeredSerials}`,
      [id, lot.previousId],
    );
    return {
      serials: rows.map(({ serial }) => serial),
      writtenOff: [...(await writtenOffEarlier(lot)).keys()],
    };
  }

  async ofPiece(id: string): Promise<PieceRoute> {
    const { pool } = this.database;
    const { lotId, serial } = await loadPiece(pool, id);
    const here = await this.ledger.peek(lotId);
    const { operations } = here.revision;
    const sightings = samePiece(here, await loadSightings(pool, lotId, [matchKey(serial)]));
    return sightings
      .toSorted(
        (a, b) => placeOnRoute(operations, a.lot.operation) - placeOnRoute(operations, b.lot.operation),
      )
      .map(({ pieceId, state, latestAt, lot }) => ({
        pieceId,
        state,
        latestAt: latestAt.toISOString(),
        lot: { id: lot.id, number: lot.number },
        operation: lot.operation,
        operationName: stageName(operations, lot.operation),
        machine: lot.machine,
      }));
  }
}
