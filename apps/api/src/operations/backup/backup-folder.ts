import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { SystemFailure } from '@gearcheck/messages/server';
import type { Queryable } from '../../platform/database/database.service';
import { isRunning } from '../embedded/processes';
import { ownerOf } from './backup-format';

const shortHash = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 12);

const HOST = shortHash(hostname());
const PARTIAL_NAME = /\.(?:([\da-f]{12})-(\d+)\.)?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\.partial$/;
const ABANDONED_MS = 6 * 3_600_000;
const DAILY_NAME = /^gearcheck-(\d{4}-\d\d-\d\d)(?:\.[\da-f]{12})?\.backup$/;

/**
 * Tells a database from every other, and from its copies. A restore makes a new history of migrations, a dump or a
 * template gets other object ids, and a copied data folder has another path.
 */
export async function databaseId(client: Queryable): Promise<string> {
  const { rows } = await client.query(
    `SELECT id, tableoid, (SELECT oid FROM pg_database WHERE datname = current_database()),
       (SELECT setting FROM pg_settings WHERE name = 'data_directory')
     FROM _prisma_migrations ORDER BY migration_name, id LIMIT 1`,
  );
  return shortHash(JSON.stringify(rows));
}

/** Where a backup is written until it is whole. The name says which process writes it. */
export const partialPath = (path: string): string => `${path}.${HOST}-${process.pid}.${randomUUID()}.partial`;

/** Removes what a killed backup left. A process writes one backup at a time, and never calls this meanwhile. */
export async function removeLeftovers(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const [isPartial, host, pid] = PARTIAL_NAME.exec(name) ?? [];
    if (!isPartial) continue;
    const path = join(folder, name);
    const isOrphan = host === HOST && (Number(pid) === process.pid || !isRunning(Number(pid)));
    await stat(path)
      .then(({ mtimeMs }) => (isOrphan || Date.now() - mtimeMs > ABANDONED_MS ? rm(path) : undefined))
      .catch(() => undefined);
  }
}

/** Makes the folder and writes in it, since permissions say nothing of a read-only disk or a share. */
export async function assertWritable(folder: string): Promise<void> {
  const probe = partialPath(join(folder, 'probe'));
  try {
    await mkdir(folder, { recursive: true });
    await writeFile(probe, '');
    await rm(probe, { force: true });
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    // A full disk is shown to admins as a failed backup, and must not keep the benches from starting.
    if (code !== 'ENOSPC') throw new SystemFailure('backup.folderUnwritable', { folder, cause: code });
  }
}

/** The path itself if it is free or holds this database's backup, and else one with the database's id in it. */
export async function claimPath(path: string, database: string): Promise<string> {
  const isFree = await writeFile(path, '', { flag: 'wx', mode: 0o600 }).then(
    () => true,
    () => false,
  );
  return isFree || (await ownerOf(path)) === database ? path : path.replace(/\.backup$/, `.${database}$&`);
}

export const dailyPath = (folder: string, day: string): string => join(folder, `gearcheck-${day}.backup`);

/** The daily backups that say they are of this database, newest first. */
export async function ownDailies(folder: string, database: string): Promise<{ day: string; path: string }[]> {
  const own = [];
  for (const name of (await readdir(folder)).sort().reverse()) {
    const day = DAILY_NAME.exec(name)?.[1];
    const path = join(folder, name);
    if (day && (await ownerOf(path)) === database) own.push({ day, path });
  }
  return own;
}
