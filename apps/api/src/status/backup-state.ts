import { hostname } from 'node:os';
import type { Message } from '@gearcheck/tolerance';
import type { Backups } from '../health/host';
import type { Queryable } from '../platform/database/database.service';

type Failure = NonNullable<Backups['failure']>;

/** Kept in the database, so that it outlives a restart and every server tells the same. */
export interface BackupState {
  lastGoodAt: Date | null;
  file: string | null;
  host: string | null;
  bytes: number | null;
  failure?: Failure;
}

const NO_BACKUP: BackupState = { lastGoodAt: null, file: null, host: null, bytes: null };

export async function readBackupState(client: Queryable): Promise<BackupState> {
  const { rows } = await client.query<BackupState & { at: Date; error: Message | null }>(
    'SELECT last_good_at AS "lastGoodAt", file, host, bytes::float8, failed_at AS at, error FROM backup_state',
  );
  if (!rows[0]) return NO_BACKUP;
  const { at, error, ...state } = rows[0];
  return { ...state, failure: error ? { at, error } : undefined };
}

export async function noteBackup(
  client: Queryable,
  { path, bytes }: { path: string; bytes: number },
): Promise<void> {
  await client.query(
    `INSERT INTO backup_state (id, last_good_at, file, host, bytes) VALUES (1, $1, $2, $3, $4) ON CONFLICT (id)
     DO UPDATE SET last_good_at = $1, file = $2, host = $3, bytes = $4, failed_at = NULL, error = NULL`,
    [new Date(), path, hostname(), bytes],
  );
}

export async function noteBackupFailure(client: Queryable, { at, error }: Failure): Promise<void> {
  await client.query(
    `INSERT INTO backup_state (id, failed_at, error) VALUES (1, $1, $2)
     ON CONFLICT (id) DO UPDATE SET failed_at = $1, error = $2`,
    [at, JSON.stringify(error)],
  );
}
