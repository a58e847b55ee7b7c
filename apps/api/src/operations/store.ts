import { setTimeout as sleep } from 'node:timers/promises';
import { SystemFailure } from '@gearcheck/messages/server';
import { InputError } from '@gearcheck/tolerance';
import { Database } from '../platform/database/database.service';
import { isUnavailable } from '../platform/database/failures';
import { MAINTENANCE_LIMITS } from '../platform/database/session';
import { assertFit, remedyFor } from './database-check';
import { hasDatabase, runningEmbedded, startEmbedded, type Store } from './embedded/embedded-postgres';

/** An external PostgreSQL when there is a URL, else the embedded one in the folder. */
export interface StoreLocation {
  databaseUrl?: string;
  dataDir: string;
}

const CONNECT = { forMs: 10_000, pauseMs: 500 };

export const openStore = ({ databaseUrl, dataDir }: StoreLocation): Promise<Store> =>
  databaseUrl
    ? Promise.resolve({ url: databaseUrl, close: () => Promise.resolve() })
    : startEmbedded(dataDir);

/** PostgreSQL may still be starting beside us. The refusal never quotes the URL, which holds the password. */
async function waitFor(database: Database): Promise<void> {
  const deadline = Date.now() + CONNECT.forMs;
  for (;;) {
    try {
      return void (await database.pool.query('SELECT 1'));
    } catch (error) {
      const { message, code = '' } = error as NodeJS.ErrnoException;
      if (Date.now() > deadline || !isUnavailable(error))
        throw remedyFor(error) ?? new SystemFailure('database.unreachable', { cause: message || code });
      await sleep(CONNECT.pauseMs);
    }
  }
}

/** For maintenance, whose statements have no time limit. */
export async function withDatabase<T>(url: string, work: (database: Database) => Promise<T>): Promise<T> {
  const database = new Database(url, MAINTENANCE_LIMITS);
  try {
    await waitFor(database);
    return await work(database);
  } catch (error) {
    throw remedyFor(error) ?? error;
  } finally {
    await database.onApplicationShutdown();
  }
}

/** For a command: works beside a running server, or starts the embedded database for as long as it takes. */
export async function withStore<T>(
  location: StoreLocation & { create?: boolean },
  work: (database: Database) => Promise<T>,
): Promise<T> {
  const { databaseUrl, dataDir, create } = location;
  if (!databaseUrl && !create && !hasDatabase(dataDir))
    throw new InputError('data.missing', { folder: dataDir });
  const store = (databaseUrl ? undefined : await runningEmbedded(dataDir)) ?? (await openStore(location));
  return withDatabase(store.url, async (database) => {
    if (create) await assertFit(database.pool);
    return work(database);
  }).finally(() => store.close());
}
