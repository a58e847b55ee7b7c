import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { win32 } from 'node:path';
import { loadServer } from '../store-options';
import { type Manager, refusal, type Service, words } from './definition';
import { run, writeVariables } from './host';

// By number, since a Russian Windows translates their names.
const NETWORK_SERVICE = 'S-1-5-20';
const SYSTEM = 'S-1-5-18';
const ADMINISTRATORS = 'S-1-5-32-544';

const programData = (name: string): string =>
  win32.join(process.env.ProgramData ?? 'C:\\ProgramData', 'Gearcheck', name);
const variablesFile = (name: string): string => win32.join(programData(name), 'variables.env');
const taskFile = (name: string): string => win32.join(programData(name), 'task.xml');
const homeFile = (name: string): string => win32.join(programData(name), 'home.txt');

/** As CommandLineToArgvW reads it: backslashes double only before a quote. */
function quote(text: string): string {
  // The scheduler has no way to write a variable's name literally.
  if (/%[a-z_][\w()]*%/i.test(text)) throw refusal('percent', { text });
  return /^[\w:\\.=,-]+$/.test(text) ? text : `"${text.replace(/(\\*)("|$)/g, escapeQuote)}"`;
}
const escapeQuote = (_: string, slashes: string, mark: string): string =>
  `${slashes}${slashes}${mark && '\\"'}`;

const xml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Node's --env-file knows no escapes, but three kinds of quote. Within double ones, \n is a line break. */
function variableLine([name, value]: [string, string]): string {
  const mark = ["'", '`', ...(value.includes('\\n') ? [] : ['"'])].find((one) => !value.includes(one));
  if (!mark) throw refusal('badCharacters', { what: name });
  return `${name}=${mark}${value}${mark}`;
}

/** The scheduler restarts only a task that failed to launch, so a trigger each minute brings back one that died. */
function describe(service: Service, withVariables = Object.keys(service.variables).length > 0): string {
  const { name, user, node, script, args } = service;
  if (user) throw refusal('windowsUser');
  const nodeOptions = withVariables ? [`--env-file=${variablesFile(name)}`] : [];
  return `<?xml version="1.0"?>
<Task version="1.2" xmlns="http://schemas.microsoft.com/windows/2004/02/mit/task">
  <RegistrationInfo>
    <Description>Gearcheck ${args[0]}</Description>
  </RegistrationInfo>
  <Triggers>
    <BootTrigger />
    <TimeTrigger>
      <Repetition>
        <Interval>PT1M</Interval>
      </Repetition>
      <StartBoundary>2000-01-01T00:00:00</StartBoundary>
    </TimeTrigger>
  </Triggers>
  <Principals>
    <Principal id="Service">
      <UserId>${NETWORK_SERVICE}</UserId>
      <RunLevel>LeastPrivilege</RunLevel>
    </Principal>
  </Principals>
  <Settings>
    <MultipleInstancesPolicy>IgnoreNew</MultipleInstancesPolicy>
    <DisallowStartIfOnBatteries>false</DisallowStartIfOnBatteries>
    <StopIfGoingOnBatteries>false</StopIfGoingOnBatteries>
    <StartWhenAvailable>true</StartWhenAvailable>
    <ExecutionTimeLimit>PT0S</ExecutionTimeLimit>
    <Priority>4</Priority>
  </Settings>
  <Actions Context="Service">
    <Exec>
      <Command>${xml(quote(node))}</Command>
      <Arguments>${xml([...nodeOptions, script, ...args].map(quote).join(' '))}</Arguments>
    </Exec>
  </Actions>
</Task>`;
}

/** ProgramData and a disk's root let every user read, so the folder inherits nothing. */
function makePrivate(folder: string, serviceMay: 'F' | 'RX'): void {
  mkdirSync(folder, { recursive: true });
  run('icacls', folder, '/setowner', `*${ADMINISTRATORS}`);
  const grants = [`*${SYSTEM}:(OI)(CI)F`, `*${ADMINISTRATORS}:(OI)(CI)F`];
  run('icacls', folder, '/inheritance:r', '/grant:r', ...grants, `*${NETWORK_SERVICE}:(OI)(CI)${serviceMay}`);
}

function assertAllowed(root?: string): void {
  if (root || process.platform !== 'win32') throw refusal('windowsOnly');
}

/** It fails when the task is not there or not running, which is as good. */
const end = (name: string): void => void spawnSync('schtasks', ['/End', '/TN', name], { windowsHide: true });

function install(service: Service, root?: string): string {
  assertAllowed(root);
  const { name, node, script, args, home, folders, reads, variables } = service;
  const task = describe(service, true);
  const lines = Object.entries(variables).map(variableLine);
  makePrivate(programData(name), 'RX');
  for (const folder of folders.toSorted()) {
    // A share's rights are its own server's to give.
    if (folder.startsWith('\\\\')) continue;
    if (existsSync(folder)) run('icacls', folder, '/grant', `*${NETWORK_SERVICE}:(OI)(CI)M`);
    else makePrivate(folder, 'F');
  }
  writeVariables(variablesFile(name), lines);
  writeFileSync(taskFile(name), `\ufeff${task.replace('?>', ' encoding="UTF-16"?>')}`, 'utf16le');
  writeFileSync(homeFile(name), home);
  end(name);
  run('schtasks', '/Create', '/TN', name, '/XML', taskFile(name), '/F');
  // Should this fail, the trigger starts it within a minute.
  spawnSync('schtasks', ['/Run', '/TN', name], { windowsHide: true });
  for (const path of [node, script, ...reads, ...folders].filter((one) => /^.:\\users\\/i.test(one)))
    process.stderr.write(`${words('unreadable', { path, user: 'NETWORK SERVICE' })}\n`);
  return words('seeLogs', { name, folder: args[args.indexOf('--log-dir') + 1] ?? home });
}

async function remove(name: string, root?: string): Promise<void> {
  assertAllowed(root);
  if (!existsSync(homeFile(name))) throw refusal('notInstalled', { name });
  const home = readFileSync(homeFile(name), 'utf8');
  end(name);
  run('schtasks', '/Delete', '/TN', name, '/F');
  for (const file of [variablesFile(name), taskFile(name), homeFile(name)]) rmSync(file, { force: true });
  // Ending a task kills the server, which then cannot stop its database.
  await (await loadServer()).stopEmbedded(home);
}

export const windowsTask: Manager = {
  paths: win32,
  defaultHome: (name) => win32.join(programData(name), 'data'),
  hasJournal: false,
  describe,
  install,
  remove,
};
