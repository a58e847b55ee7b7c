import { readFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { createSecureContext } from 'node:tls';
import { SystemFailure } from '@gearcheck/messages/server';
import { InputError } from '@gearcheck/tolerance';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { type AppOptions, createApp } from '../app/create-app';
import { prepareFirstStart } from '../app/first-start';
import { logWarnings } from '../app/request-log';
import { Host } from '../health/host';
import { Database } from '../platform/database/database.service';
import { PACKAGE_ROOT } from '../platform/package-root';
import { Workers } from '../platform/workers/workers';
import { backUpUnattended } from './backup/backup.tasks';
import { assertWritable } from './backup/backup-folder';
import { type BackupSchedule, DailyBackups } from './backup/daily-backups';
import { openStore, type StoreLocation, withDatabase } from './store';
import { upgrade } from './upgrade';

export interface ServeOptions extends StoreLocation, Pick<AppOptions, 'trustProxy' | 'logLevel'> {
  port: number;
  host: string;
  /** Paths of PEM files. */
  tls?: { cert: string; key: string };
  adminPassword?: string;
  timeZone?: string;
  /** Without a folder they go to the data folder. */
  backups?: Partial<BackupSchedule> & Pick<BackupSchedule, 'keep'>;
  /** Runs once the application is ready, before anyone can reach it. */
  prepare?: (app: NestFastifyApplication) => Promise<void>;
}

export interface RunningServer {
  /** The first works on this machine. */
  urls: string[];
  setupToken: string | null;
  /** The backup that was made before an upgrade. */
  upgradeBackup?: string;
  stop(): Promise<void>;
}

/** Requests in flight get this long to finish. */
const DRAIN_MS = 5000;

async function readTls({ tls }: ServeOptions): Promise<AppOptions['tls']> {
  if (!tls) return undefined;
  const pair = { cert: await readFile(tls.cert), key: await readFile(tls.key) };
  try {
    createSecureContext(pair);
  } catch (error) {
    throw new InputError('serve.badCertificate', { cause: (error as Error).message });
  }
  return pair;
}

function urlsOf({ host, tls }: ServeOptions, port: number): string[] {
  const outward = Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal);
  const hosts =
    host === '0.0.0.0' || host === '::' ? ['127.0.0.1', ...outward.map(({ address }) => address)] : [host];
  return hosts.map(
    (name) => `${tls ? 'https' : 'http'}://${name.includes(':') ? `[${name}]` : name}:${port}`,
  );
}

async function listen(app: NestFastifyApplication, { port, host }: ServeOptions): Promise<number> {
  const server = app.getHttpAdapter().getInstance();
  await server.listen({ port, host }).catch(({ code = '' }: NodeJS.ErrnoException) => {
    throw new SystemFailure(code === 'EADDRINUSE' ? 'serve.portBusy' : 'serve.cannotListen', {
      port: String(port),
      host,
      cause: code,
    });
  });
  return (server.server.address() as AddressInfo).port;
}

async function drain(app: NestFastifyApplication): Promise<void> {
  const deadline = setTimeout(() => app.getHttpServer().closeAllConnections(), DRAIN_MS);
  await app.close().finally(() => clearTimeout(deadline));
}

/** Opens and upgrades the database, and serves the API and the web app. A start that fails leaves nothing running. */
export async function serve(options: ServeOptions): Promise<RunningServer> {
  const tls = await readTls(options);
  const store = await openStore(options);
  const started = [() => store.close()];
  const stop = async (): Promise<void> => {
    for (const stopOne of started.splice(0).reverse()) await stopOne();
  };
  try {
    const backupDir = options.backups?.folder ?? join(options.dataDir, 'backups');
    // A server on an external database may have no data folder. It starts, and admins see that its backups fail.
    if (options.backups && (options.backups.folder || !options.databaseUrl)) await assertWritable(backupDir);
    const upgradeBackup = await withDatabase(store.url, (database) => upgrade(database, backupDir));
    const app = await createApp({
      ...options,
      databaseUrl: store.url,
      tls,
      webRoot: join(PACKAGE_ROOT, 'dist', 'web'),
      workerFile: join(PACKAGE_ROOT, 'dist', 'cli', 'worker.mjs'),
    });
    started.push(() => drain(app));
    logWarnings(app.getHttpAdapter().getInstance().log);
    const { setupToken } = await prepareFirstStart(app, options);
    await options.prepare?.(app);
    const host = app.get(Host);
    if (!options.databaseUrl) host.dataDir = options.dataDir;
    const port = await listen(app, options);
    if (options.backups) {
      const { log } = app.getHttpAdapter().getInstance();
      const backups = new DailyBackups(
        app.get(Database),
        { folder: backupDir, keep: options.backups.keep },
        (path, signal) => app.get(Workers).run(backUpUnattended, { url: store.url, path }, { signal }),
        log,
      );
      host.backups = backups;
      backups.start();
      started.push(() => backups.stop());
      if (!options.backups.folder)
        log.warn(
          { folder: backupDir },
          'Daily backups go to the data folder. Put them on another disk with --backup-dir.',
        );
    }
    return { urls: urlsOf(options, port), setupToken, upgradeBackup, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
