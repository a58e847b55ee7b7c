import { spawnSync } from 'node:child_process';
import { chownSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { type Manager, refusal, type Service, words } from './definition';
import { run, writeVariables } from './host';

interface Account {
  uid: number;
  gid: number;
}

const FIRST_OPEN_PORT = 1024;

const userOf = ({ user }: Service): string => user ?? 'gearcheck';
const unitFile = (name: string): string => `/etc/systemd/system/${name}.service`;
const variablesFile = (name: string): string => `/etc/gearcheck/${name}.env`;

// systemd.syntax(7) and systemd.service(5): % starts a specifier everywhere, and $ a variable in arguments.
const quote = (text: string): string =>
  /^[\w/.:=,-]+$/.test(text) ? text : `"${text.replace(/["\\]/g, '\\$&').replaceAll('%', '%%')}"`;
const commandLine = (program: string, ...args: string[]): string =>
  [quote(program), ...args.map((arg) => quote(arg).split('$').join('$$'))].join(' ');

function describe(service: Service): string {
  const { name, node, script, args, home, folders, port } = service;
  const user = userOf(service);
  const makeFolders = `for f; do [ -d "$f" ] || install -d -m 700 -o ${user} "$f" || exit; done`;
  return [
    `# ${unitFile(name)}`,
    `# ${words('unit.account')} useradd --system ${user}`,
    `# ${words('unit.secrets', { file: variablesFile(name) })}`,
    '[Unit]',
    `Description=Gearcheck ${args[0]}`,
    'Wants=network-online.target',
    'After=network-online.target',
    `RequiresMountsFor=${quote(home)}`,
    'StartLimitIntervalSec=0',
    '',
    '[Service]',
    `User=${user}`,
    `EnvironmentFile=-${variablesFile(name)}`,
    `ExecStartPre=+${commandLine('/bin/sh', '-c', makeFolders, 'sh', ...folders)}`,
    `ExecStart=${commandLine(node, script, ...args)}`,
    // Only the server gets SIGTERM: it finishes its requests, and then stops PostgreSQL.
    'KillMode=mixed',
    'Restart=always',
    'RestartSec=5',
    'UMask=0077',
    'NoNewPrivileges=yes',
    ...(port && port < FIRST_OPEN_PORT ? ['AmbientCapabilities=CAP_NET_BIND_SERVICE'] : []),
    '',
    '[Install]',
    'WantedBy=multi-user.target',
  ].join('\n');
}

function findAccount(user: string, root?: string): Account | undefined {
  const passwd = join(root ?? '/', 'etc', 'passwd');
  const known = root
    ? existsSync(passwd) && readFileSync(passwd, 'utf8')
    : spawnSync('getent', ['passwd', user], { encoding: 'utf8' }).stdout;
  const fields = (known || '')
    .split('\n')
    .map((line) => line.split(':'))
    .find(([name]) => name === user);
  return fields && { uid: Number(fields[2]), gid: Number(fields[3]) };
}

function ensureAccount(user: string, root?: string): Account {
  if (!findAccount(user, root))
    run('systemd-sysusers', ...(root ? [`--root=${root}`] : []), '--inline', `u ${user} - Gearcheck`);
  const account = findAccount(user, root);
  if (!account) throw refusal('noAccount', { user });
  return account;
}

/** A folder that is there keeps its owner: it may be a whole disk, or somebody's share. */
function assertWritable(folder: string, user: string, account?: Account): void {
  const found = statSync(folder, { throwIfNoEntry: false });
  if (!found) return;
  let bit = 0o002;
  if (found.uid === account?.uid) bit = 0o200;
  else if (found.gid === account?.gid) bit = 0o020;
  if (!found.isDirectory() || !(found.mode & bit || account?.uid === 0))
    throw refusal('notOwned', { folder, user });
}

/** A Node under /root or a private key of root's would otherwise fail only in the journal. */
function warnOfUnreadable({ node, script, reads }: Service, user: string, account: Account): void {
  if (process.getuid?.() !== 0) return;
  for (const path of [node, script, ...reads]) {
    if (spawnSync('test', ['-r', path], { ...account, cwd: '/' }).status !== 0)
      process.stderr.write(`${words('unreadable', { path, user })}\n`);
  }
}

function assertAllowed(root?: string): void {
  if (root) return;
  if (!existsSync('/run/systemd/system')) throw refusal('noSystemd');
  if (process.getuid?.() !== 0) throw refusal('needsRoot');
}

function install(service: Service, root?: string): string {
  assertAllowed(root);
  const { name, folders, variables } = service;
  const user = userOf(service);
  const under = (path: string): string => join(root ?? '/', path);
  const known = findAccount(user, root);
  for (const folder of folders) assertWritable(under(folder), user, known);

  for (const file of [unitFile(name), variablesFile(name)])
    mkdirSync(dirname(under(file)), { recursive: true });
  const account = ensureAccount(user, root);
  for (const folder of folders.map(under).toSorted()) {
    if (existsSync(folder)) continue;
    mkdirSync(dirname(folder), { recursive: true });
    mkdirSync(folder, 0o700);
    chownSync(folder, account.uid, account.gid);
  }
  writeVariables(
    under(variablesFile(name)),
    Object.entries(variables).map(([key, value]) => `${key}="${value.replace(/["\\`$]/g, '\\$&')}"`),
  );
  writeFileSync(under(unitFile(name)), `${describe(service)}\n`);
  warnOfUnreadable(service, user, account);
  if (!root) {
    run('systemctl', 'daemon-reload');
    for (const action of ['enable', 'restart']) run('systemctl', action, `${name}.service`);
  }
  return words('seeJournal', { file: under(unitFile(name)), name });
}

function remove(name: string, root?: string): void {
  assertAllowed(root);
  const unit = join(root ?? '/', unitFile(name));
  const variables = join(root ?? '/', variablesFile(name));
  if (!existsSync(unit) || !readFileSync(unit, 'utf8').includes('Gearcheck'))
    throw refusal('notInstalled', { name });
  if (!root) run('systemctl', 'disable', '--now', `${name}.service`);
  for (const file of [unit, variables]) rmSync(file, { force: true });
  if (!root) run('systemctl', 'daemon-reload');
}

export const systemd: Manager = {
  paths: posix,
  defaultHome: (name) => `/var/lib/${name}`,
  hasJournal: true,
  describe,
  install,
  remove,
};
