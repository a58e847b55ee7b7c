import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { ReleasedRevisions } from '../parts/released-revisions.service';
import { Database, type Queryable } from '../platform/database/database.service';
import { isLockedOut } from '../platform/database/failures';
import { Groups } from '../platform/database/groups';
import { notFound } from '../platform/http/problem';
import { appendPieces, canAppendTogether, type Newcomer } from './append-pieces';
import { type LockedLot, lockLotRow, type LotRow, readLotRow, RULES_EDITION } from './locked-lot';
import { LotTurns } from './lot-turns';
import { bringUpToDate, settleLot } from './settle-lot';

const LONG_WAIT_MS = 600_000;

/** Whatever changes a lot's history does it here: under the lot's lock, with the lot settled before the commit. */
@Injectable()
export class Ledger implements OnApplicationBootstrap {
  private readonly turns = new LotTurns();
  private readonly appends = new Groups<Newcomer, string>(
    (group) => appendPieces(this.database.pool, group),
    canAppendTogether,
  );

  constructor(
    private readonly database: Database,
    private readonly revisions: ReleasedRevisions,
  ) {}

  /** Open lots stand by today's rules. Closed ones keep their standing until they are opened again. */
  async onApplicationBootstrap(): Promise<void> {
    const { rows } = await this.database.pool.query<{ id: string }>(
      'SELECT id FROM lots WHERE rules < $1 AND closed_at IS NULL',
      [RULES_EDITION],
    );
    for (const { id } of rows) await this.changeWhenFree(id, () => Promise.resolve());
  }

  change<T>(lotId: string, work: (lot: LockedLot) => Promise<T>): Promise<T> {
    return this.changeAll([lotId], (lotOf) => work(lotOf(lotId)));
  }

  /** For work that is worth a long wait behind another's, such as an import. `work` runs at most once. */
  async changeWhenFree<T>(lotId: string, work: (lot: LockedLot) => Promise<T>): Promise<T> {
    const deadline = Date.now() + LONG_WAIT_MS;
    const attempt = { begun: false };
    for (;;) {
      try {
        return await this.change(lotId, (lot) => {
          attempt.begun = true;
          return work(lot);
        });
      } catch (error) {
        if (attempt.begun || !isLockedOut(error) || Date.now() > deadline) throw error;
      }
    }
  }

  changeAll<T>(lotIds: string[], work: (lotOf: (id: string) => LockedLot) => Promise<T>): Promise<T> {
    // In the order of their ids, so that two such changes cannot deadlock.
    const ids = [...new Set(lotIds)].sort();
    return this.turns.takeAll(ids, () => this.lockAndSettle(ids, work));
  }

  /** Answers the piece's serial number once it is committed. In any doubt it stores nothing, and answers nothing. */
  async append(newcomer: Newcomer): Promise<string | undefined> {
    await this.turns.letPass(newcomer.piece.lotId);
    return this.appends.ask(newcomer);
  }

  private lockAndSettle<T>(
    ids: string[],
    work: (lotOf: (id: string) => LockedLot) => Promise<T>,
  ): Promise<T> {
    return this.database.transaction(async (client) => {
      const lots = new Map<string, LockedLot>();
      for (const id of ids) {
        const lot = await this.withRevision(client, await lockLotRow(client, id));
        if (!lot.closed) await bringUpToDate(lot);
        lots.set(id, lot);
      }
      const result = await work((id) => lots.get(id) ?? notFound('lot'));
      for (const lot of lots.values()) await settleLot(lot);
      return result;
    });
  }

  /** The lot as it is now, unlocked, for a rehearsal that stores nothing. */
  async peek(lotId: string): Promise<LockedLot> {
    const { pool } = this.database;
    return this.withRevision(pool, await readLotRow(pool, lotId));
  }

  private async withRevision(client: Queryable, row: LotRow): Promise<LockedLot> {
    return { ...row, client, revision: await this.revisions.at(row, client) };
  }
}
