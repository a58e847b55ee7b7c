import {
  type Coverage,
  coverageOf,
  lotMatter,
  type LotStanding,
  lotStanding,
  type PieceRun,
} from '@gearcheck/standing';
import type { Queryable } from '../platform/database/database.service';
import { inBatches, pieceIdsOf } from './load-pieces';
import { loadLotSubject } from './load-queue';
import { type LockedLot, type LotRow, RULES_EDITION } from './locked-lot';
import { storePieces } from './store-pieces';
import { storeQueues } from './store-queues';

const ALIKE = 'state, evidence, reworked, cleared, "failedAtFirst", serial';

/** By lot, its pieces in the order of arrival, with neighbours that stand alike counted together. */
export async function loadRuns(client: Queryable, lotIds: string[]): Promise<Map<string, PieceRun[]>> {
  const { rows } = await client.query<PieceRun & { lotId: string }>(
    `SELECT lot_id AS "lotId", ${ALIKE}, count(*)::int FROM (
       SELECT *, row_number() OVER (PARTITION BY lot_id ORDER BY ordinal)
         - row_number() OVER (PARTITION BY lot_id, ${ALIKE} ORDER BY ordinal) AS run
       FROM (SELECT lot_id, ordinal, state COLLATE "C", evidence COLLATE "C", reworked, cleared_by <> '{}' AS cleared,
           first_verdict IS NOT DISTINCT FROM 'fail' AS "failedAtFirst",
           CASE WHEN lot_id IN (SELECT id FROM lots WHERE id = ANY ($1::uuid[]) AND sampling = 'interval')
             THEN serial END COLLATE "C" AS serial
         FROM pieces WHERE lot_id = ANY ($1::uuid[])) p
     ) p GROUP BY lot_id, ${ALIKE}, run ORDER BY min(ordinal)`,
    [lotIds],
  );
  const runs = new Map(lotIds.map((id): [string, PieceRun[]] => [id, []]));
  for (const { lotId, ...run } of rows) runs.get(lotId)?.push(run);
  return runs;
}

export async function standingOf(lot: LockedLot): Promise<LotStanding> {
  return lotStanding(lot, (await loadRuns(lot.client, [lot.id])).get(lot.id) ?? []);
}

export async function loadCoverage(client: Queryable, lot: LotRow): Promise<Coverage | null> {
  return lot.every ? coverageOf(lot, (await loadRuns(client, [lot.id])).get(lot.id) ?? []) : null;
}

/** Caches what the pieces' failures and the manager's decisions now mean for the uninspected rest. */
export async function settleLot(lot: LockedLot): Promise<void> {
  // A lot that still stands by older rules has no failures cached, and a fully inspected one has no rest.
  if (lot.rules < RULES_EDITION) return;
  if (lot.sampling === 'full' && !lot.waiting && lot.decision === null && !lot.voided) return;
  const subject = await loadLotSubject(lot.client, lot);
  const coverage = await loadCoverage(lot.client, lot);
  const { decision, waiting, barred } = lotMatter(lot, subject.failures, subject.decisions, coverage);
  await storeQueues(lot, [{ pieceId: null, subject: { ...subject, waiting } }]);
  if (decision === lot.decision && waiting === lot.waiting && barred === lot.barred) return;
  await lot.client.query('UPDATE lots SET decision = $2, waiting = $3, barred = $4 WHERE id = $1', [
    lot.id,
    decision,
    waiting,
    barred,
  ]);
  Object.assign(lot, { decision, waiting, barred });
}

/** Places a lot that stands by older rules, and each of its pieces, by today's. */
export async function bringUpToDate(lot: LockedLot): Promise<void> {
  if (lot.rules >= RULES_EDITION) return;
  for await (const pieces of inBatches(lot.client, await pieceIdsOf(lot.client, lot.id)))
    await storePieces(lot, pieces);
  await lot.client.query('UPDATE lots SET rules = $2 WHERE id = $1', [lot.id, RULES_EDITION]);
  lot.rules = RULES_EDITION;
  await settleLot(lot);
}
