import { join, resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { RunningServer } from '@gearcheck/api';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { print, Refusal, t } from '../console';
import { copyOutputTo, keepSetupLink, logDirOption } from '../log-files';
import { STOP_SIGNALS } from '../stop-signal';
import { type DataDirOption, dataDirOption, loadServer, storeLocation } from '../store-options';

interface ServeFlags extends DataDirOption {
  port: number;
  host: string;
  tlsCert?: string;
  tlsKey?: string;
  trustProxy?: string;
  backupDir?: string;
  backupKeep: number;
  backups: boolean;
  logLevel: string;
  logDir?: string;
}

const wholeNumber =
  (min: number, max: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(t('wholeNumber', { min, max }));
  };

export const portOption = (): Option =>
  new Option('--port <number>', t('help.port')).argParser(wholeNumber(0, 65_535)).default(8080);

/** Listens for the signal from the first, so that one during the start still ends in a clean stop. */
export async function runUntilStopped(start: () => Promise<RunningServer>, logDir?: string): Promise<void> {
  const stopped = new Promise((resolve) => {
    for (const signal of STOP_SIGNALS) process.on(signal, resolve);
  });
  const server = await start();
  if (server.upgradeBackup) print(t('upgraded', { path: server.upgradeBackup }));
  print(t('serving', { urls: server.urls.join('  ') }));
  const link = server.setupToken ? `${server.urls[0]}/setup#${server.setupToken}` : undefined;
  if (link) print(t('setUp', { url: link }));
  if (logDir) await keepSetupLink(logDir, link).catch((error) => print(String(error)));
  await stopped;
  await server.stop();
}

async function start({
  tlsCert,
  tlsKey,
  backupDir,
  backupKeep,
  ...flags
}: ServeFlags): Promise<RunningServer> {
  if (Boolean(tlsCert) !== Boolean(tlsKey)) throw new Refusal('serve.tlsPair', t('tlsPair'));
  // On a machine with much memory V8 lets garbage reach four times the live heap, which a long export then does.
  setFlagsFromString('--heap-growing-percent=30');
  return (await loadServer()).serve({
    ...flags,
    ...storeLocation(flags),
    tls: tlsCert && tlsKey ? { cert: tlsCert, key: tlsKey } : undefined,
    backups: flags.backups
      ? { folder: backupDir ? resolve(backupDir) : undefined, keep: backupKeep }
      : undefined,
    adminPassword: process.env.GEARCHECK_ADMIN_PASSWORD,
    timeZone: process.env.GEARCHECK_TIME_ZONE,
  });
}

async function run(flags: ServeFlags): Promise<void> {
  if (flags.logDir) await copyOutputTo(flags.logDir);
  // Nobody asked for this folder, so a read-only one, as in a container, is no reason to refuse.
  else if (!process.env.JOURNAL_STREAM)
    await copyOutputTo(join(flags.dataDir, 'logs')).catch(() => undefined);
  await runUntilStopped(() => start(flags), flags.logDir);
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description(t('help.serve'))
    .addOption(portOption())
    .option('--host <address>', t('help.host'), '127.0.0.1')
    .addOption(dataDirOption())
    .option('--tls-cert <file>', t('help.tlsCert'))
    .option('--tls-key <file>', t('help.tlsKey'))
    .option('--trust-proxy <addresses>', t('help.trustProxy'))
    .option('--backup-dir <folder>', t('help.backupDir'))
    .option('--backup-keep <count>', t('help.backupKeep'), wholeNumber(1, 10_000), 14)
    .option('--no-backups', t('help.noBackups'))
    .addOption(
      new Option('--log-level <level>', t('help.logLevel'))
        .choices(['debug', 'info', 'warn', 'error', 'silent'])
        .default('info'),
    )
    .addOption(logDirOption())
    .action(run);
}
