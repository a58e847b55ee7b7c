import { homedir } from 'node:os';
import { join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { copyOutputTo, logDirOption } from '../log-files';
import { stopSignal } from '../stop-signal';
import { words } from '../watch/log';
import type { WatchOptions } from '../watch/watch';

const TYPES = 'csv,tsv,txt,xlsx,xlsm,xls,dfq,dfd,dfx,qif,zip';

function seconds(text: string): number {
  const value = Number(text.replace(',', '.'));
  if (value >= 0.1 && value <= 3600) return value;
  throw new InvalidArgumentError(words('badSeconds'));
}

function startOfDay(text: string): Date {
  const start = new Date(`${text}T00:00`);
  if (/^\d{4}-\d\d-\d\d$/.test(text) && start.getDate() === Number(text.slice(-2))) return start;
  throw new InvalidArgumentError(words('badDay'));
}

async function run(folder: string, options: WatchOptions & { logDir?: string }): Promise<void> {
  const stop = stopSignal();
  if (options.logDir) await copyOutputTo(options.logDir);
  // Loaded on demand, so that `plan` and `check` start at once.
  await (await import('../watch/watch')).watch(folder, options, stop);
}

export function addWatch(program: Command): void {
  program
    .command('watch <folder>')
    .description(words('help'))
    .addOption(new Option('--server <address>', words('help.server')).env('GEARCHECK_SERVER'))
    .option('--key-file <file>', words('help.keyFile'))
    .option('--state-dir <folder>', words('help.stateDir'), join(homedir(), '.gearcheck', 'watch'))
    .option('--settle <seconds>', words('help.settle'), seconds, 5)
    .option('--types <extensions>', words('help.types'), TYPES)
    .option('--since <day>', words('help.since'), startOfDay)
    .addOption(logDirOption())
    .action(run);
}
