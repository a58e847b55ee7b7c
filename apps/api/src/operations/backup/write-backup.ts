import { createHash } from 'node:crypto';
import { open, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { isDeepStrictEqual } from 'node:util';
import { createGzip } from 'node:zlib';
import { SystemFailure } from '@gearcheck/messages/server';
import { Client, escapeIdentifier } from 'pg';
import { fetchInBatches } from '../../platform/database/cursor';
import type { Queryable } from '../../platform/database/database.service';
import { isDiskFull } from '../../platform/database/failures';
import { MAINTENANCE_LIMITS, prepareSession } from '../../platform/database/session';
import { diskOf } from '../../platform/disk';
import { RELEASE } from '../../platform/package-root';
import { appliedMigrations } from '../migrations';
import { claimPath, databaseId, partialPath, removeLeftovers } from './backup-folder';
import { type BackupHeader, checkBackup, FORMAT, TABLE_MARK, trailer } from './backup-format';
import { tablesToSave } from './own-tables';

export interface BackupOptions {
  /** Nobody chose the path: never replace another database's file, and never take the last of the disk. */
  unattended?: boolean;
  signal?: AbortSignal;
}

export interface WrittenBackup {
  path: string;
  bytes: number;
}

const BATCH_ROWS = { plain: 1000, withFiles: 1 };
/** PostgreSQL may share the disk, and stops when it cannot add 16 MB to its log. */
const ROOM = { spareBytes: 48 * 2 ** 20, lookEveryBytes: 8 * 2 ** 20 };
const PATIENCE = { connectionTimeoutMillis: 10_000, query_timeout: 300_000 };
const SNAPSHOT = 'BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY; SET LOCAL cursor_tuple_fraction = 1';

/** A json column may hold line breaks as spacing, and a string may hold Unicode's own. */
const oneLine = (line: string): string =>
  line.replace(/[\r\n]/g, ' ').replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);

/** Notes in `counts` how many rows each table gave. */
async function* backupLines(
  client: Queryable,
  header: BackupHeader,
  counts: Record<string, number>,
): AsyncGenerator<string> {
  yield `${JSON.stringify(header)}\n`;
  for (const { name, holdsFiles } of await tablesToSave(client, header.migrations)) {
    counts[name] = 0;
    yield `${TABLE_MARK}${name}\n`;
    const size = holdsFiles ? BATCH_ROWS.withFiles : BATCH_ROWS.plain;
    const lines = `SELECT row_to_json(t)::text AS line FROM ${escapeIdentifier(name)} t`;
    for await (const rows of fetchInBatches<{ line: string }>(client, size, lines)) {
      counts[name] += rows.length;
      yield rows.map(({ line }) => `${oneLine(line)}\n`).join('');
    }
  }
}

async function writeLines(
  lines: AsyncIterable<string>,
  path: string,
  { unattended, signal }: BackupOptions,
): Promise<void> {
  const file = await open(path, 'wx', 0o600);
  const hash = createHash('sha256');
  const append = async (chunks: AsyncIterable<Buffer>): Promise<void> => {
    let sinceLook = Infinity;
    for await (const chunk of chunks) {
      if (unattended && (sinceLook += chunk.length) > ROOM.lookEveryBytes) {
        sinceLook = 0;
        const disk = await diskOf(dirname(path));
        if (disk && disk.freeBytes < ROOM.spareBytes)
          throw new SystemFailure('backup.noRoom', { folder: dirname(path) });
      }
      hash.update(chunk);
      await file.appendFile(chunk);
    }
  };
  try {
    await pipeline(lines, createGzip({ chunkSize: 2 ** 16 }), append, { signal });
    await file.appendFile(trailer(hash.digest('hex')));
    await file.sync();
  } finally {
    await file.close();
  }
}

/** On a connection of its own, which takes none from the benches and can be cut at once. */
async function writeSnapshot(
  url: string,
  path: string,
  options: BackupOptions,
): Promise<{ database: string; counts: Record<string, number> }> {
  const client = new Client({ connectionString: url, ...PATIENCE }).on('error', () => undefined);
  const cut = (): void => void client.connection.stream.destroy();
  options.signal?.throwIfAborted();
  options.signal?.addEventListener('abort', cut);
  try {
    await client.connect();
    await prepareSession(client, MAINTENANCE_LIMITS);
    await client.query(SNAPSHOT);
    const migrations = await appliedMigrations(client);
    if (migrations.length === 0) throw new SystemFailure('database.empty');
    const database = await databaseId(client);
    const counts = {};
    const header = { ...FORMAT, release: RELEASE, createdAt: new Date().toISOString(), database, migrations };
    await writeLines(backupLines(client, header, counts), path, options);
    await client.query('COMMIT');
    await client.end();
    return { database, counts };
  } finally {
    options.signal?.removeEventListener('abort', cut);
    cut();
  }
}

/** Any failure of a backup, as a sentence for whoever must mend it. */
export function backupFailure(error: unknown, folder: string): SystemFailure {
  if (error instanceof SystemFailure) return error;
  if (isDiskFull(error)) return new SystemFailure('backup.noRoom', { folder });
  const { code, path, message } = error as NodeJS.ErrnoException;
  return new SystemFailure('backup.failed', { folder, cause: (path && code) || message || String(code) });
}

/** Saves one snapshot of everything, and reads it back. The file appears whole and checked, or not at all. */
export async function writeBackup(
  url: string,
  path: string,
  options: BackupOptions = {},
): Promise<WrittenBackup> {
  const folder = dirname(path);
  const partial = partialPath(path);
  try {
    await removeLeftovers(folder);
    const { database, counts } = await writeSnapshot(url, partial, options);
    const read = await checkBackup(partial, options.signal).catch(() => undefined);
    if (!isDeepStrictEqual(read, counts)) throw new SystemFailure('backup.readsBackWrong', { folder });
    const { size } = await stat(partial);
    const claimed = options.unattended ? await claimPath(path, database) : path;
    await rename(partial, claimed);
    return { path: claimed, bytes: size };
  } catch (error) {
    throw options.signal?.aborted ? new SystemFailure('backup.stopped') : backupFailure(error, folder);
  } finally {
    await rm(partial, { force: true }).catch(() => undefined);
  }
}
