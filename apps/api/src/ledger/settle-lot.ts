import { lotMatter } from '@gearcheck/standing';
import { inBatches, pieceIdsOf } from './load-pieces';
import { loadLotSubject } from './load-queue';
import { loadCoverage } from './load-standing';
import { type LockedLot, RULES_EDITION } from './locked-lot';
import { storePieces } from './store-pieces';
import { storeQueues } from './store-queues';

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
