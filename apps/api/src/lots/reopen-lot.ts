import { looseEnds } from '@gearcheck/standing';
import { audit } from '../audit/audit';
import { standingOf } from '../ledger/load-standing';
import type { LockedLot } from '../ledger/locked-lot';
import { bringUpToDate, settleLot } from '../ledger/settle-lot';
import type { Actor } from '../platform/http/route';

export async function reopenLot(actor: Actor, lot: LockedLot): Promise<void> {
  await lot.client.query('UPDATE lots SET closed_by_id = NULL, closed_at = NULL WHERE id = $1', [lot.id]);
  lot.closed = false;
  await bringUpToDate(lot);
  await audit(lot.client, actor, 'lot.reopened', lot.number);
}

/** For news that a closed lot must take, such as a defect found later. It opens again if it no longer adds up. */
export async function evenIfClosed<T>(actor: Actor, lot: LockedLot, work: () => Promise<T>): Promise<T> {
  await bringUpToDate(lot);
  const result = await work();
  if (!lot.closed) return result;
  await settleLot(lot);
  if (looseEnds(lot, (await standingOf(lot)).quantities).length > 0) await reopenLot(actor, lot);
  return result;
}
