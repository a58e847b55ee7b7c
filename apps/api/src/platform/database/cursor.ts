import type { QueryResultRow } from 'pg';
import type { Queryable } from './database.service';

/**
 * The rows of a query, `size` at a time. The next batch is fetched only when this one has been taken.
 * `client` is in a transaction, and walks one such query at a time.
 */
export async function* fetchInBatches<Row extends QueryResultRow>(
  client: Queryable,
  size: number,
  query: string,
  values?: unknown[],
): AsyncGenerator<Row[]> {
  await client.query(`DECLARE batches NO SCROLL CURSOR FOR ${query}`, values);
  for (;;) {
    const { rows } = await client.query<Row>(`FETCH ${size} FROM batches`);
    if (rows.length > 0) yield rows;
    if (rows.length < size) break;
  }
  await client.query('CLOSE batches');
}
