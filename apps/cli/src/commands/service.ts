import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { print, Refusal, t } from '../console';
import { type Manager, refusal, type Service, words } from '../service/definition';
import { carriedVariables } from '../service/host';
import { systemd } from '../service/systemd';
import { windowsTask } from '../service/windows-task';

const MANAGERS = { systemd, windows: windowsTask };
const HOME_OPTIONS = { serve: '--data-dir', watch: '--state-dir' };

interface ServiceFlags {
  system: keyof typeof MANAGERS;
  name: string;
  user?: string;
  root?: string;
  install?: boolean;
  remove?: boolean;
  port?: number;
}

function plainName(text: string): string {
  if (/^[a-z_][\w-]{0,30}$/i.test(text)) return text;
  throw new InvalidArgumentError(words('badName'));
}

// The day as it was typed, which is a local one.
const asTyped = (value: unknown): string =>
  value instanceof Date ? value.toLocaleDateString('sv') : String(value);

/** The service repeats the options of `serve` or `watch` that it was given, with every path made absolute. */
function serviceOf(command: Command, original: Command, manager: Manager): Service {
  const { name, user, port } = command.opts<ServiceFlags>();
  const { paths, hasJournal } = manager;
  const kind = original.name() as keyof typeof HOME_OPTIONS;
  const given = new Map<string, string[]>();
  const watched = command.args.map((folder) => paths.resolve(folder));
  const folders = new Set<string>();
  const reads = [...watched];
  for (const option of original.options) {
    const key = option.attributeName();
    const { flags, long = '' } = option;
    if (!['cli', 'env'].includes(command.getOptionValueSource(key) ?? '')) continue;
    const typed = asTyped(command.getOptionValue(key));
    const value = /<(file|folder)>/.test(flags) ? paths.resolve(typed) : typed;
    given.set(long, option.required ? [value] : []);
    if (flags.includes('<folder>')) folders.add(value);
    if (flags.includes('<file>')) reads.push(value);
  }
  const home = given.get(HOME_OPTIONS[kind])?.[0] ?? manager.defaultHome(name);
  given.set(HOME_OPTIONS[kind], [home]);
  if (!hasJournal && !given.has('--log-dir')) given.set('--log-dir', [paths.join(home, 'logs')]);

  const node = process.execPath;
  const script = realpathSync(process.argv[1] ?? '');
  const args = [kind, ...watched, ...[...given].flat(2)];
  const variables = carriedVariables(process.env);
  const named = args.map((arg): [string, string] => [JSON.stringify(arg), arg]);
  for (const [what, text] of [...Object.entries(variables), ...named])
    if (/\p{Cc}/u.test(text)) throw refusal('badCharacters', { what });
  if (given.has('--tls-cert') !== given.has('--tls-key')) throw new Refusal('serve.tlsPair', t('tlsPair'));
  return {
    name,
    user,
    port,
    node,
    script,
    args,
    home,
    folders: [...new Set([home, ...folders])],
    reads,
    variables,
  };
}

async function act(command: Command, original: Command): Promise<void> {
  const flags = command.opts<ServiceFlags & { server?: string }>();
  const manager = MANAGERS[flags.system];
  const root = flags.root && resolve(flags.root);
  if (flags.remove) {
    await manager.remove(flags.name, root);
    return print(words('removed', { name: flags.name }));
  }
  if (original.name() === 'watch' && !(command.args[0] && flags.server)) throw refusal('watchNeeds');
  const service = serviceOf(command, original, manager);
  if (flags.install) return print(manager.install(service, root));
  print(manager.describe(service));
  const names = Object.keys(service.variables).join(', ');
  if (names) process.stderr.write(`${words('variablesLeftOut', { names })}\n`);
}

/** Add it after `serve` and `watch`, whose options it takes. */
export function addService(program: Command): void {
  const service = program
    .command('service')
    .description(words('help'))
    .addHelpText('after', `\n${words('help.more')}`);
  for (const original of program.commands.filter((one) => one.name() in HOME_OPTIONS)) {
    const serves = original.name() === 'serve';
    const command = service
      .command(serves ? 'serve' : 'watch [folder]', { isDefault: serves })
      .description(original.description())
      .addOption(new Option('--install', words('help.install')).conflicts('remove'))
      .option('--remove', words('help.remove'))
      .addOption(
        new Option('--system <kind>', words('help.system'))
          .choices(Object.keys(MANAGERS))
          .default(process.platform === 'win32' ? 'windows' : 'systemd'),
      )
      .option('--name <name>', words('help.name'), plainName, serves ? 'gearcheck' : 'gearcheck-watch')
      .option('--user <account>', words('help.user'), plainName)
      .option('--root <folder>', words('help.root'))
      .action((): Promise<void> => act(command, original));
    for (const option of original.options) command.addOption(option);
  }
}
