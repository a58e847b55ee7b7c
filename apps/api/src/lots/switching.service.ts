import type { LotSwitching, SwitchingQuery } from '@gearcheck/contracts';
import { switchingAfter } from '@gearcheck/quality';
import { matchKey } from '@gearcheck/standing';
import { Injectable } from '@nestjs/common';
import { Database } from '../platform/database/database.service';
import { notFound } from '../platform/http/problem';
import { LotsService } from './lots.service';

const RECENT_LOTS = 100;

@Injectable()
export class SwitchingService {
  constructor(
    private readonly database: Database,
    private readonly lots: LotsService,
  ) {}

  /** A series is one part, in any revision, from one supplier at one operation. */
  async forNextLot({ revisionId, supplier = '', operation = '' }: SwitchingQuery): Promise<LotSwitching> {
    const { prisma } = this.database;
    const { partId } =
      (await prisma.revision.findUnique({ where: { id: revisionId }, select: { partId: true } })) ??
      notFound('revision');
    const ofPart = await prisma.lot.findMany({
      where: { revision: { partId }, sampling: 'aql', voided: false },
      select: { id: true, supplier: true, operation: true },
      orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    });
    const ids = ofPart
      .filter(
        (lot) =>
          matchKey(lot.supplier) === matchKey(supplier) && matchKey(lot.operation) === matchKey(operation),
      )
      .slice(0, RECENT_LOTS)
      .map(({ id }) => id);
    const latestFirst = await this.lots.find({ where: { id: { in: ids } } });
    const { because, ...switching } = switchingAfter(
      latestFirst.toReversed().map((lot) => ({ ...lot, severity: lot.sampling.severity ?? 'normal' })),
    );
    return {
      ...switching,
      because: because.map(({ id, number }) => ({ id, number })),
      aql: latestFirst[0]?.sampling.aql ?? null,
    };
  }
}
