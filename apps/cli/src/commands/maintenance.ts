import { randomBytes } from 'node:crypto';
import { access } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Command } from 'commander';
import { describe, print, printList, t } from '../console';
import { stopSignal } from '../stop-signal';
import { type DataDirOption, dataDirOption, loadServer, storeLocation } from '../store-options';

async function backup(path: string, options: DataDirOption): Promise<void> {
  await access(dirname(path));
  const { withStore, writeBackup } = await loadServer();
  const signal = stopSignal();
  await withStore(storeLocation(options), ({ url }) => writeBackup(url, resolve(path), { signal }));
  print(t('backedUp', { path: resolve(path) }));
}

async function restore(path: string, options: DataDirOption): Promise<void> {
  await access(path);
  const { withStore, restoreBackup } = await loadServer();
  const { createdAt, foreignTables } = await withStore(
    { ...storeLocation(options), create: true },
    (database) => restoreBackup(database, path),
  );
  print(t('restored', { at: createdAt }));
  if (foreignTables.length > 0) print(t('foreignTables', { names: foreignTables.join(', ') }));
}

async function verify({ json, ...options }: DataDirOption & { json?: boolean }): Promise<void> {
  const { withStore, assertCurrent, verifyControlLimits, verifyRecords, verifyRevisions, verifyStanding } =
    await loadServer();
  const found = await withStore(storeLocation(options), async (database) => {
    await assertCurrent(database.pool);
    return {
      records: await verifyRecords(database),
      revisions: await verifyRevisions(database),
      pieces: await verifyStanding(database),
      controlLimits: await verifyControlLimits(database),
    };
  });
  const { controlLimits, records, revisions, pieces } = found;
  // A revision keeps its limits by design, and a lot closed under older rules its standing: neither is a failure.
  process.exitCode =
    records.differences.length + controlLimits.differences.length + pieces.faults > 0 ? 1 : 0;
  const worded = {
    records: { ...records, differences: records.differences.map(describe) },
    revisions: {
      ...revisions,
      differences: revisions.differences.map(describe),
      findings: revisions.findings.map(describe),
    },
    controlLimits: { ...controlLimits, differences: controlLimits.differences.map(describe) },
    pieces: { ...pieces, differences: pieces.differences.map(describe) },
  };
  if (json) return print(JSON.stringify(worded));
  for (const kind of ['records', 'pieces', 'revisions'] as const) {
    const { checked, differences } = worded[kind];
    printList(t(`${kind}Verified`, { checked, differences: differences.length }), differences);
  }
  if (controlLimits.differences.length > 0)
    printList(t('controlLimitsDiffer'), worded.controlLimits.differences);
  if (revisions.findings.length > 0) printList(t('misjudging'), worded.revisions.findings);
}

/** A password is never an argument, which other users of the machine could read. */
async function reset(login: string, options: DataDirOption): Promise<void> {
  const { withStore, assertCurrent, resetPassword } = await loadServer();
  const chosen = process.env.GEARCHECK_NEW_PASSWORD;
  const password = chosen || randomBytes(12).toString('base64url');
  await withStore(storeLocation(options), async (database) => {
    await assertCurrent(database.pool);
    await resetPassword(database, login, password);
  });
  print(t(chosen ? 'passwordSet' : 'passwordMade', { login, password }));
}

export function addMaintenance(program: Command): void {
  const command = (usage: string, help: Parameters<typeof t>[0]): Command =>
    program.command(usage).description(t(help)).addOption(dataDirOption());
  command('backup <file>', 'help.backup').action(backup);
  command('restore <file>', 'help.restore').action(restore);
  command('verify', 'help.verify').option('--json', t('help.json')).action(verify);
  command('reset-password <login>', 'help.resetPassword').action(reset);
}
