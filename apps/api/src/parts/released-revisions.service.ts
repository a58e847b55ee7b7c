import { atOperation } from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { Database, type Queryable } from '../platform/database/database.service';
import { notFound } from '../platform/http/problem';
import type { Draft } from './draft';

export type FrozenRevision = Pick<
  Draft,
  'spec' | 'member' | 'features' | 'operations' | 'characteristics'
> & { id: string };

/** All that decides which plan judges a lot. */
export interface LotPlan {
  revisionId: string;
  operation: string;
}

/** Its `characteristics` are those of `operation`. */
export type LotRevision = FrozenRevision & { operation: string };

/** What judges a piece. A released revision never changes, so each process may keep its own copy. */
@Injectable()
export class ReleasedRevisions {
  private readonly cache = new LRUCache<string, FrozenRevision>({ max: 1000 });
  private readonly byLot = new LRUCache<string, LotRevision>({ max: 1000 });

  constructor(private readonly database: Database) {}

  /** The revision with the characteristics that judge such a lot. Whatever judges or shows a verdict asks here. */
  async at({ revisionId, operation }: LotPlan, client?: Queryable): Promise<LotRevision> {
    return { operation, ...atOperation(await this.get(revisionId, client), operation) };
  }

  async ofLot(lotId: string): Promise<LotRevision> {
    const select = { revisionId: true, operation: true };
    const lot = await this.database.prisma.lot.findUnique({ where: { id: lotId }, select });
    return this.at(lot ?? notFound('lot'));
  }

  /** With no query. Any server may since have changed the operation, so whoever stores by this checks it again. */
  async lastKnownOfLot(lotId: string): Promise<LotRevision> {
    const revision = this.byLot.get(lotId) ?? (await this.ofLot(lotId));
    this.remember(lotId, revision);
    return revision;
  }

  remember(lotId: string, revision: LotRevision): void {
    this.byLot.set(lotId, revision);
  }

  /** Inside a transaction pass its client: waiting there for a second connection could exhaust the pool. */
  async get(id: string, client: Queryable = this.database.pool): Promise<FrozenRevision> {
    const cached = this.cache.get(id);
    if (cached) return cached;
    const { rows } = await client.query<FrozenRevision>(
      'SELECT id, spec, member, features, operations, characteristics FROM revisions WHERE id = $1 AND released_at IS NOT NULL',
      [id],
    );
    const revision = rows[0] ?? notFound('releasedRevision');
    this.cache.set(id, revision);
    return revision;
  }
}
