import { matchKey } from '@gearcheck/standing';
import { fetchInBatches } from '../platform/database/cursor';
import type { Queryable } from '../platform/database/database.service';

const BATCH_ROWS = 10_000;
const NAMES = { pieces: 'serial', lots: 'number', parts: 'number', gauges: 'number' };

/** Gives every stored name its `matchKey`. The database's own case rules would depend on its locale. */
export async function foldNameKeys(client: Queryable): Promise<void> {
  for (const [table, column] of Object.entries(NAMES)) {
    const names = `SELECT id, ${column} AS name FROM ${table} WHERE ${column}_key ~ '[^0-9A-Z-]'`;
    for await (const rows of fetchInBatches<{ id: string; name: string }>(client, BATCH_ROWS, names)) {
      await client.query(
        `UPDATE ${table} t SET ${column}_key = k.key FROM unnest($1::uuid[], $2::text[]) k (id, key) WHERE t.id = k.id`,
        [rows.map(({ id }) => id), rows.map(({ name }) => matchKey(name))],
      );
    }
  }
}
