import { type Failure, lotMatter, pieceStanding } from '@gearcheck/standing';
import { type Message, message } from '@gearcheck/tolerance';
import { inBatches } from '../ledger/load-pieces';
import { loadLotSubject } from '../ledger/load-queue';
import { loadCoverage } from '../ledger/load-standing';
import { type LotRow, readLotRow, RULES_EDITION } from '../ledger/locked-lot';
import { type FrozenRevision, ReleasedRevisions } from '../parts/released-revisions.service';
import type { Database, Queryable } from '../platform/database/database.service';
import type { Verification } from './verify';

export interface StandingVerification extends Verification {
  /** How many of the differences are in lots that stand by today's rules, where none can be right. */
  faults: number;
}

interface Placing {
  id: string;
  state: string;
  firstVerdict: string | null;
}

const placingOf = ({ state, firstVerdict }: Omit<Placing, 'id'>): Message =>
  message('verify.placing', { state: message(`piece.${state}`), first: firstVerdict ?? 'none' });

async function verifyLot(client: Queryable, lot: LotRow, revision: FrozenRevision): Promise<Verification> {
  const { rows } = await client.query<Placing>(
    'SELECT id, state, first_verdict AS "firstVerdict" FROM pieces WHERE lot_id = $1 ORDER BY ordinal',
    [lot.id],
  );
  const cached = new Map(rows.map((row) => [row.id, row]));
  const differences: Message[] = [];
  const failures: Failure[] = [];
  for await (const pieces of inBatches(client, [...cached.keys()])) {
    for (const piece of pieces) {
      const standing = pieceStanding(revision.characteristics, piece);
      const today = { state: standing.state, firstVerdict: standing.first?.verdict ?? null };
      const stored = cached.get(piece.id) ?? today;
      failures.push(...standing.failures);
      if (stored.state === today.state && stored.firstVerdict === today.firstVerdict) continue;
      const { serial, id } = piece;
      differences.push(
        message('verify.piece', {
          lot: lot.number,
          serial,
          id,
          stored: placingOf(stored),
          today: placingOf(today),
        }),
      );
    }
  }
  const { decisions } = await loadLotSubject(client, lot);
  const { waiting } = lotMatter(lot, failures, decisions, await loadCoverage(client, lot));
  if (waiting !== lot.waiting)
    differences.push(message('verify.lot', { lot: lot.number, waiting: String(waiting) }));
  return { checked: rows.length, differences };
}

/** Places every piece again by today's rules, and lists those that are stored otherwise. It changes nothing. */
export function verifyStanding(database: Database): Promise<StandingVerification> {
  const revisions = new ReleasedRevisions(database);
  return database.snapshot(async (client) => {
    const verification: StandingVerification = { checked: 0, differences: [], faults: 0 };
    const { rows } = await client.query<{ id: string }>('SELECT id FROM lots ORDER BY created_at, id');
    for (const { id } of rows) {
      const lot = await readLotRow(client, id);
      const { checked, differences } = await verifyLot(client, lot, await revisions.at(lot, client));
      verification.checked += checked;
      verification.differences.push(...differences);
      if (lot.rules >= RULES_EDITION) verification.faults += differences.length;
    }
    return verification;
  });
}
