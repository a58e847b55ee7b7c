import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SystemFailure } from '@gearcheck/messages/server';
import type { Queryable } from '../platform/database/database.service';
import { PACKAGE_ROOT } from '../platform/package-root';
import { foldNameKeys } from './fold-name-keys';

export interface AppliedMigration {
  name: string;
  checksum: string;
}

export interface Migration extends AppliedMigration {
  sql: string;
}

/** Prisma's own lock and history table, so that its tools accept our history. */
export const MIGRATION_LOCK = 72707369;
const HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz, migration_name varchar(255) NOT NULL,
  logs text, rolled_back_at timestamptz, started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0)`;

/** What SQL cannot do, by the name of the migration that needs it done. */
const BEFORE: Record<string, (client: Queryable) => Promise<void>> = {
  '20261224000001_matching_names': foldNameKeys,
};

export function shippedMigrations(): Migration[] {
  const folder = join(PACKAGE_ROOT, 'prisma', 'migrations');
  const names = readdirSync(folder).filter((name) => /^\d+_/.test(name));
  return names.sort().map((name) => {
    const sql = readFileSync(join(folder, name, 'migration.sql'), 'utf8');
    return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
  });
}

export async function appliedMigrations(client: Queryable): Promise<AppliedMigration[]> {
  // Not to_regclass, which may answer from a cache that is older than the wait for another server's migration.
  const { rowCount } = await client.query(
    `SELECT FROM pg_class WHERE relname = '_prisma_migrations' AND pg_table_is_visible(oid)`,
  );
  if (rowCount === 0) return [];
  const { rows } = await client.query<AppliedMigration>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY 1',
  );
  return rows;
}

/** What a database or a backup with this history still lacks. A history that we do not know is refused. */
export function pendingAfter(applied: AppliedMigration[], shipped: Migration[]): Migration[] {
  for (const { name, checksum } of applied) {
    const ours = shipped.find((migration) => migration.name === name);
    if (!ours) throw new SystemFailure('database.newer', { name });
    if (ours.checksum !== checksum) throw new SystemFailure('database.otherMigration', { name });
  }
  return shipped.filter(({ name }) => !applied.some((migration) => migration.name === name));
}

/** Runs in the caller's transaction. */
export async function applyMigrations(client: Queryable, migrations: Migration[]): Promise<void> {
  for (const { name, sql, checksum } of migrations) {
    await client.query(HISTORY);
    await BEFORE[name]?.(client);
    await client.query(sql);
    await client.query(
      'INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count) VALUES ($1, $2, $3, now(), 1)',
      [randomUUID(), checksum, name],
    );
  }
}

/** For commands that read a database without upgrading it. */
export async function assertCurrent(client: Queryable): Promise<void> {
  if (pendingAfter(await appliedMigrations(client), shippedMigrations()).length > 0)
    throw new SystemFailure('database.notMigrated');
}
