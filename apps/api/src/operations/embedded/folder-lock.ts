import { readFile, rm, stat, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SystemFailure } from '@gearcheck/messages/server';
import lockfile from 'proper-lockfile';
import { birthOf, isRunning } from './processes';

const STALE_MS = 10_000;
const TOUCH_MS = 1000;

/** Undefined where we cannot tell: in another container, or where a number is all we know of a process. */
async function holderRuns(path: string): Promise<boolean | undefined> {
  const [pid, host, birth] = (await readFile(path, 'utf8').catch(() => '')).split(' ');
  if (host !== hostname() || Number(pid) === process.pid) return undefined;
  if (!isRunning(Number(pid))) return false;
  const found = birthOf(Number(pid));
  return birth && found ? birth === found : undefined;
}

/** A live holder keeps touching the lock. We wait for a change, since the clock may have been set back. */
async function isTouched(lock: string): Promise<boolean> {
  const touchedAt = async (): Promise<number | undefined> =>
    (await stat(lock).catch(() => undefined))?.mtimeMs;
  const first = await touchedAt();
  if (first === undefined) return false;
  for (let waited = Math.max(0, Date.now() - first); waited < STALE_MS; waited += TOUCH_MS) {
    await sleep(TOUCH_MS);
    const latest = await touchedAt();
    if (latest !== first) return latest !== undefined;
  }
  return false;
}

/** Takes a data folder for this process, and gives the way to release it. */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const lockfilePath = join(folder, 'server.lock');
  const holderPath = join(folder, 'server.pid');
  const locked = new SystemFailure('data.locked', { folder });
  if (await stat(lockfilePath).catch(() => false)) {
    if ((await holderRuns(holderPath)) ?? (await isTouched(lockfilePath))) throw locked;
    for (const path of [holderPath, lockfilePath]) await rm(path, { recursive: true, force: true });
  }
  const release = await lockfile
    .lock(folder, { lockfilePath, stale: STALE_MS, update: TOUCH_MS, onCompromised: () => undefined })
    .catch((error: NodeJS.ErrnoException) => {
      throw error.code === 'ELOCKED' ? locked : error;
    });
  await writeFile(holderPath, [process.pid, hostname(), birthOf(process.pid)].join(' ').trim());
  return async () => {
    await rm(holderPath, { force: true });
    await release().catch(() => undefined);
  };
}
