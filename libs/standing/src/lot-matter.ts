import type { Coverage } from './coverage';
import { hasLapsed } from './failures';
import {
  type Decision,
  type DecisionKind,
  type Failure,
  isWriteOff,
  lastDecision,
  type LotRules,
} from './history';

/** What the known failures and the manager's decisions mean for the pieces that nobody has inspected. */
export interface LotMatter {
  /** The decision in force. Rework of a lot means sorting it. */
  decision: DecisionKind | null;
  /** The lot itself awaits a manager. */
  waiting: boolean;
  /** It takes no new pieces: scrap and return hold until a manager withdraws them. */
  barred: boolean;
}

/** How many pieces a decision on the lot is about. */
export const restOf = (lot: { quantity: number; pieceCount: number; coverage: Coverage | null }): number =>
  lot.coverage?.doubted ?? lot.quantity - lot.pieceCount;

/** What a decision on the lot is made for: its quantity, or the pieces in doubt if it is checked at intervals. */
export const extentOf = ({ quantity }: Pick<LotRules, 'quantity'>, coverage: Coverage | null): number =>
  coverage?.doubted ?? quantity;

/**
 * Every failed piece speaks against the sample, whether it was in the sample or not, and whenever it failed. Under
 * checks at intervals only the pieces in doubt are a manager's matter, and the run goes on whatever becomes of them.
 */
export function lotMatter(
  lot: LotRules,
  failures: readonly Failure[],
  decisions: readonly Decision[],
  coverage: Coverage | null,
): LotMatter {
  if (lot.voided) return { decision: null, waiting: false, barred: true };
  const last = lastDecision(decisions);
  if (!last) {
    const defective = new Set(failures.map(({ pieceId }) => pieceId)).size;
    return {
      decision: null,
      waiting: coverage ? coverage.doubted > 0 : lot.sampling !== 'full' && defective > lot.acceptNumber,
      barred: false,
    };
  }
  const waiting =
    hasLapsed(last, failures) || (last.kind !== 'rework' && last.extent !== extentOf(lot, coverage));
  return { decision: waiting ? null : last.kind, waiting, barred: !coverage && isWriteOff(last.kind) };
}
