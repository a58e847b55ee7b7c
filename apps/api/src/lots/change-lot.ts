import { isDeepStrictEqual } from 'node:util';
import type { LotChange } from '@gearcheck/contracts';
import { assertMayResize, assertOpen } from '@gearcheck/standing';
import { InputError, planAt } from '@gearcheck/tolerance';
import { changedFields } from '../audit/audit';
import { amend, authorOf } from '../ledger/amend';
import { standingOf } from '../ledger/load-standing';
import type { LockedLot } from '../ledger/locked-lot';
import type { FrozenRevision } from '../parts/released-revisions.service';
import { conflict } from '../platform/http/problem';
import type { Actor } from '../platform/http/route';
import { assertNumberFree, lotIdentity } from './lot-number';
import { assertNotPassedOn } from './route-links';
import { askedSampling, samplingColumns, samplingText } from './sampling';
import { updateDetails } from './write-lot';

/** A new quantity or sampling works the sample out again, over the pieces that the lot already has. */
export async function changeLot(
  actor: Actor,
  lot: LockedLot,
  change: LotChange,
  whole: FrozenRevision,
): Promise<void> {
  const { reason = '', revisionId = lot.revisionId, sampling = askedSampling(lot), ...fields } = change;
  assertOpen(lot);
  if (revisionId !== lot.revisionId) throw new InputError('lot.fixedRevision', {}, { field: 'revisionId' });
  const after = { ...lot, ...fields, ...samplingColumns(fields.quantity ?? lot.quantity, sampling) };
  const details = changedFields(
    { ...lot, sampling: samplingText(lot) },
    { ...fields, sampling: samplingText(after) },
  );
  if (Object.keys(details).length === 0) return;

  if (details.operation && lot.previousId) throw conflict('lot.onRoute');
  if (details.operation) await assertNotPassedOn(lot);
  // Void pieces count too: their records stay, and are shown and verified by the lot's plan.
  if (lot.lastOrdinal > 0 && !isDeepStrictEqual(lot.revision.characteristics, planAt(whole, after.operation)))
    throw conflict('lot.fixedOperation');
  if (details.quantity ?? details.sampling)
    assertMayResize(authorOf(actor), lot, await standingOf(lot), after, lot.pieceCount);
  const renumbered = !isDeepStrictEqual(lotIdentity(lot), lotIdentity(after));
  if (renumbered) await assertNumberFree(lot.client, after);
  await updateDetails(after, renumbered);
  await amend(lot, actor, { kind: 'lot.changed', reason, details });
  Object.assign(lot, after);
}
