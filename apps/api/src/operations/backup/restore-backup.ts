import { InputError } from '@gearcheck/tolerance';
import { escapeIdentifier } from 'pg';
import type { Database, Queryable } from '../../platform/database/database.service';
import {
  appliedMigrations,
  applyMigrations,
  type Migration,
  MIGRATION_LOCK,
  pendingAfter,
  shippedMigrations,
} from '../migrations';
import { type BackupHeader, FORMAT, tableOf, verifiedLines } from './backup-format';
import { tablesMadeBy } from './own-tables';

const BATCH_BYTES = 2 ** 20;
const OPEN = Buffer.from('[');
const COMMA = Buffer.from(',');
const CLOSE = Buffer.from(']');

/** A database that a server has started on, but that never got its first account, still counts as empty. */
async function prepareEmpty(client: Queryable, schema: Migration[]): Promise<void> {
  const applied = await appliedMigrations(client);
  const isUsed =
    applied.length > schema.length ||
    (applied.length > 0 && (await client.query('SELECT FROM users LIMIT 1')).rowCount);
  if (isUsed) throw new InputError('restore.notEmpty');
  await applyMigrations(client, pendingAfter(applied, schema));
  await client.query('DELETE FROM settings; DELETE FROM setup_tokens; DELETE FROM sign_in_failures');
  if (tablesMadeBy(schema).has('backup_state')) await client.query('DELETE FROM backup_state');
}

/** A json column can hold the escape of a NUL or of half a character, but no function can take such JSON apart. */
const UNREADABLE_ESCAPE = /(?<!\\)(?:\\\\)*\\u(?:0000|d[89a-f])/i;

/** Hands each json column over as the text that it was. */
async function loadRowByColumns(client: Queryable, table: string, line: string): Promise<void> {
  const { rows: columns } = await client.query<{ name: string; isJson: boolean }>(
    `SELECT attname AS name, atttypid = 'json'::regtype AS "isJson" FROM pg_attribute
     WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped ORDER BY attnum`,
    [table],
  );
  const row = JSON.parse(line) as Record<string, unknown>;
  const json = columns.filter(({ isJson }) => isJson).map(({ name }) => name);
  const rest = Object.fromEntries(Object.entries(row).filter(([name]) => !json.includes(name)));
  const selected = columns.map(({ name, isJson }) =>
    isJson ? `$${json.indexOf(name) + 2}::json` : escapeIdentifier(name),
  );
  await client.query(
    `INSERT INTO ${table} SELECT ${selected.join()} FROM json_populate_record(NULL::${table}, $1)`,
    [rest, ...json.map((name) => row[name])].map((value) => JSON.stringify(value)),
  );
}

/** Rows stay bytes all the way. Release 0.1.0 also saved other programs' tables, which are passed over and named. */
async function loadRows(
  client: Queryable,
  lines: AsyncIterable<Buffer>,
  ours: Set<string>,
): Promise<string[]> {
  const foreign: string[] = [];
  let table = '';
  let bytes = 0;
  const batch: Buffer[] = [];
  const flush = async (): Promise<void> => {
    bytes = 0;
    if (batch.length === 0) return;
    await client.query(`INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, $1)`, [
      Buffer.concat([...batch.splice(0), CLOSE]),
    ]);
  };
  for await (const line of lines) {
    const started = tableOf(line);
    if (started) {
      await flush();
      table = ours.has(started) ? escapeIdentifier(started) : '';
      if (!table) foreign.push(started);
    } else if (!table) {
      continue;
    } else if (line.includes('\\u') && UNREADABLE_ESCAPE.test(line.toString())) {
      await loadRowByColumns(client, table, line.toString());
    } else {
      batch.push(batch.length === 0 ? OPEN : COMMA, line);
      bytes += line.length;
      if (bytes > BATCH_BYTES) await flush();
    }
  }
  await flush();
  return foreign;
}

async function continueSequences(client: Queryable, ours: Set<string>): Promise<void> {
  const { rows } = await client.query<{ table: string; column: string }>(
    `SELECT quote_ident(table_name) AS table, column_name AS column FROM information_schema.columns
     WHERE table_schema = current_schema() AND column_default LIKE 'nextval(%' AND table_name = ANY ($1)`,
    [[...ours]],
  );
  for (const { table, column } of rows) {
    await client.query(
      `SELECT setval(pg_get_serial_sequence($1, $2), max(${escapeIdentifier(column)})) FROM ${table}`,
      [table, column],
    );
  }
}

/** Loads a backup into an empty database under the schema it was made with, then migrates it, in one transaction. */
export async function restoreBackup(
  database: Database,
  path: string,
  shipped = shippedMigrations(),
): Promise<BackupHeader & { foreignTables: string[] }> {
  const lines = verifiedLines(path);
  try {
    const header = JSON.parse(String((await lines.next()).value)) as BackupHeader;
    if (header.format !== FORMAT.format) throw new InputError('backup.damaged');
    if (header.version > FORMAT.version) throw new InputError('database.newer', { name: header.release });
    const later = pendingAfter(header.migrations, shipped);
    const schema = shipped.filter((migration) => !later.includes(migration));
    const ours = tablesMadeBy(schema);
    const foreignTables = await database.transaction(async (client) => {
      await client.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
      await prepareEmpty(client, schema);
      const foreign = await loadRows(client, lines, ours);
      await continueSequences(client, ours);
      await applyMigrations(client, later);
      await client.query('ANALYZE');
      return foreign;
    });
    return { ...header, foreignTables };
  } finally {
    await lines.return(undefined);
  }
}
