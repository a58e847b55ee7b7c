import type { SheetBlock, SheetPiece, SheetStamps } from '@gearcheck/contracts';
import { LIMITS } from '@gearcheck/contracts/constants';
import { packHistory } from '@gearcheck/standing';
import { Injectable } from '@nestjs/common';
import { loadPieces } from '../ledger/load-pieces';
import { readLotRow } from '../ledger/locked-lot';
import { Database } from '../platform/database/database.service';
import { iso } from '../platform/database/sql';

type Summary = Pick<SheetPiece, 'id' | 'state' | 'reworked' | 'cleared' | 'latestAt' | 'latestBy'>;

/** A lot's readings in blocks, so that a screen reads again only what has changed. */
@Injectable()
export class LotSheetService {
  constructor(private readonly database: Database) {}

  async stamps(lotId: string): Promise<SheetStamps> {
    const { pool } = this.database;
    await readLotRow(pool, lotId);
    // Whatever changes a history writes the piece's row, and xmin names the transaction that last did.
    const { rows } = await pool.query<{ block: number; stamp: string }>(
      `SELECT (ordinal - 1) / ${LIMITS.sheetBlock} AS block,
         left(md5(string_agg(latest_inspection_id::text || xmin::text, '' ORDER BY ordinal)), 16) AS stamp
       FROM pieces WHERE lot_id = $1 GROUP BY 1 ORDER BY 1`,
      [lotId],
    );
    const stamps = Array<string>((rows.at(-1)?.block ?? -1) + 1).fill('');
    for (const { block, stamp } of rows) stamps[block] = stamp;
    return { stamps };
  }

  async block(lotId: string, block: number): Promise<SheetBlock> {
    const { pool } = this.database;
    await readLotRow(pool, lotId);
    const { rows } = await pool.query<Summary>(
      `SELECT p.id, p.state, p.reworked, p.cleared_by <> '{}' AS cleared, ${iso('p.latest_at')} AS "latestAt",
         (SELECT name FROM users WHERE id = (SELECT author_id FROM inspections WHERE id = p.latest_inspection_id)) AS "latestBy"
       FROM pieces p WHERE p.lot_id = $1 AND p.ordinal > $2 AND p.ordinal <= $2 + ${LIMITS.sheetBlock} AND p.state <> 'void'`,
      [lotId, block * LIMITS.sheetBlock],
    );
    const summaries = new Map(rows.map((row) => [row.id, row]));
    const histories = await loadPieces(pool, [...summaries.keys()]);
    return {
      pieces: histories.flatMap((history) => {
        const summary = summaries.get(history.id);
        return summary ? { ...summary, ...packHistory(history) } : [];
      }),
    };
  }
}
