import { randomBytes } from 'node:crypto';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { language, print, t } from '../console';
import { loadServer } from '../store-options';
import { portOption, runUntilStopped } from './serve';

async function runDemo({ port, dataDir }: { port: number; dataDir: string }): Promise<void> {
  const { serve, prepareDemo, DEMO_LOGINS } = await loadServer();
  const password = process.env.GEARCHECK_ADMIN_PASSWORD || randomBytes(5).toString('hex');
  await runUntilStopped(async () => {
    // DATABASE_URL is not read: synthetic records must never reach a plant's database.
    const server = await serve({
      port,
      host: '127.0.0.1',
      dataDir: resolve(dataDir),
      logLevel: 'warn',
      adminPassword: password,
      timeZone: process.env.GEARCHECK_TIME_ZONE,
      prepare: async (app) => {
        if ((await prepareDemo(app, language, password)) !== language) print(t('demoInOtherLanguage'));
      },
    });
    print(t('demoSignIn', { logins: DEMO_LOGINS.join(', '), password }));
    return server;
  });
}

export function addDemo(program: Command): void {
  program
    .command('demo')
    .description(t('help.demo'))
    .addOption(portOption())
    .option('--data-dir <folder>', t('help.dataDir'), 'demo-data')
    .action(runDemo);
}
