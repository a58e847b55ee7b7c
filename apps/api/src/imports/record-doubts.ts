// What looks wrong only once a file's rows have been set against the lot.
import type { Row } from '@gearcheck/files';
import { entryOf, matchKey } from '@gearcheck/standing';
import {
  type Characteristic,
  characteristicTitle,
  isBeyondBelief,
  isImplausible,
  message,
} from '@gearcheck/tolerance';
import type { LockedLot } from '../ledger/locked-lot';
import type { StoredRecord } from '../ledger/stored';
import type { Faults } from './faults';
import type { ReadingRow } from './reading-rows';

/** One piece may well be inspected twice. More, and no other piece, is a column that holds the part's number. */
const ATTEMPTS_TO_ASK = 3;

/** A spoiled piece can be far out, so that is only a notice. Further still is a question. */
export class FarReadings {
  private readonly byKey: Map<string, Characteristic>;
  private readonly seen = new Set<string>();

  constructor(
    plan: Characteristic[],
    private readonly faults: Faults,
  ) {
    this.byKey = new Map(plan.map((item) => [item.key, item]));
  }

  check({ readings, adjustments, pieceId, attempt }: StoredRecord, row: Row): void {
    for (const { key, position, value, verdict, lower, upper } of readings) {
      const planned = this.byKey.get(key);
      if (!planned || (verdict === 'pass' && lower !== null && upper !== null)) continue;
      const item = { ...planned, ...entryOf(adjustments, key) };
      if (!isImplausible(item, value)) continue;
      // A continuation repeats the readings of the rows before it.
      const place = `${pieceId} ${attempt} ${position} ${key}`;
      if (this.seen.has(place)) continue;
      this.seen.add(place);
      const doubt = message('import.farValue', { title: characteristicTitle(item), value });
      if (isBeyondBelief(item, value)) this.faults.ask(doubt, row);
      else this.faults.notice(doubt, row);
    }
  }
}

/** `attempts` is how many inspections the rows made. */
export function doubtOnePiece(rows: ReadingRow[], attempts: number, faults: Faults): void {
  const serial = rows[0]?.request.piece;
  if (serial === undefined || attempts < 2) return;
  if (rows.some(({ request }) => matchKey(request.piece ?? '') !== matchKey(serial))) return;
  const doubt = message('import.onePiece', { serial, count: attempts });
  if (attempts >= ATTEMPTS_TO_ASK) faults.ask(doubt);
  else faults.notice(doubt);
}

/** A spreadsheet that opens an export turns 0042 into 42. Gives the lot's padded serials, by what would be left of them. */
export async function paddedSerials(lot: LockedLot): Promise<Map<string, string>> {
  const { rows } = await lot.client.query<{ serial: string }>(
    `SELECT serial FROM pieces WHERE lot_id = $1 AND state <> 'void' AND serial ~ '^0[0-9]+$'`,
    [lot.id],
  );
  return new Map(rows.map(({ serial }) => [serial.replace(/^0+(?=\d)/, ''), serial]));
}
