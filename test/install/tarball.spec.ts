import { execFileSync, execSync, spawnSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { signIn } from '../../apps/api/test/support/client';
import { runMainJob } from '../support/main-job';
import { ADMIN_PASSWORD, gearcheck, removeScratch, scratchFolder, startServer } from '../support/server';

const NOBODY = 65_534;
const folder = join(scratchFolder(), 'ОТК цех 5');
const npm = (command: string, cwd?: string) =>
  execSync(`npm ${command}`, { cwd, encoding: 'utf8', stdio: 'pipe' });
const pack = () =>
  join(folder, npm(`pack --silent --pack-destination "${folder}"`).trim().split('\n').at(-1));
const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
const bin = join(folder, 'node_modules', 'gearcheck', 'dist', 'cli', 'main.mjs');

beforeAll(() => {
  mkdirSync(folder);
  for (const above of [dirname(folder), dirname(dirname(folder))]) chmodSync(above, 0o755);
  writeFileSync(join(folder, 'package.json'), '{}');
  const tarball = process.env.TEST_TARBALL ?? pack();
  npm(
    `install --ignore-scripts=false --engine-strict --prefer-offline --no-audit --no-fund "${tarball}"`,
    folder,
  );
}, 600_000);

afterAll(removeScratch);

it('installs the command', () => {
  expect(npm('exec --offline -- gearcheck plan 50x2x9g', folder)).toContain('54.161');
});

// Only root can also try another user.
it.each(process.getuid?.() === 0 ? [undefined, NOBODY] : [undefined])(
  'runs the main job from a path with spaces and Cyrillic, as user %s',
  async (uid) => {
    const dataDir = join(folder, `данные ${uid}`);
    mkdirSync(dataDir);
    if (uid) chownSync(dataDir, uid, uid);
    const server = await startServer({
      bin,
      cwd: folder,
      dataDir,
      uid,
      gid: uid,
    });
    try {
      await runMainJob(await signIn(server.url, 'admin', ADMIN_PASSWORD));
      expect(await (await fetch(`${server.url}/lots`)).text()).toContain('<script type="module"');
    } finally {
      expect(await server.stop()).toBe(0);
    }
  },
);

describe('gearcheck/tolerance', () => {
  const evaluate = (code: string) =>
    JSON.parse(node('-p', `const library = require('gearcheck/tolerance'); JSON.stringify(${code})`));

  it('type-checks and runs the example in the manual', () => {
    const example = /```ts\n(.*?)```/s.exec(readFileSync('docs/library.md', 'utf8'))![1]!;
    const misuse =
      '// @ts-expect-error A reading is a string.\nvoid (() => judgePiece([], { runout: [0.02] }));';
    writeFileSync(join(folder, 'example.mts'), example + misuse);
    node(resolve('node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'example.mts');
    const promised = [...example.matchAll(/; \/\/ (.+)/g)].map(([, line]) => `${line}\n`);
    expect(node('example.mjs')).toBe(promised.join(''));
  });

  // Names may be added, and never taken away.
  it('exports these names', () => {
    const values = ['InputError', 'confirmLimits', 'judgePiece', 'planFor'];
    const types = ['Characteristic', 'Judgement', 'Plan', 'Readings', 'Specification'];
    expect(evaluate('Object.keys(library)')).toEqual(values);
    const declared = readFileSync(join(dirname(bin), '../library/tolerance.d.mts'), 'utf8');
    const names = [...declared.matchAll(/^export (?:declare )?\w+ (\w+)/gm)].map(([, name]) => name);
    expect(names.sort()).toEqual([...values, ...types].sort());
  });

  it('plans as the command does', () => {
    const worm = '{"family":"worm","type":"ZI","m":5,"q":10,"z1":4,"z2":55,"aw":160,"accuracy":"8-B"}';
    expect(evaluate(`library.planFor(${worm}, { language: 'ru' })`)).toEqual(
      JSON.parse(node(bin, 'plan', worm, '--json', '--lang', 'ru')),
    );
  });

  it('imports only its arithmetic and its wording', () => {
    const code = readFileSync(join(dirname(bin), '../library/tolerance.mjs'), 'utf8');
    const imported = [...code.matchAll(/(?:^import .*|\bimport\()"(.+?)"/gm)].map(([, name]) => name);
    expect(new Set(imported)).toEqual(new Set(['decimal.js', 'intl-messageformat']));
  });

  it.each(['package.json', 'dist/cli/main.mjs'])('leaves gearcheck/%s within reach', (path) => {
    expect(evaluate(`require.resolve('gearcheck/${path}')`)).toBe(
      join(folder, 'node_modules', 'gearcheck', path),
    );
  });
});

const makesArchives =
  process.platform === 'linux' &&
  process.arch === 'x64' &&
  (Boolean(process.env.CI) || spawnSync('micromamba', ['--version']).status === 0);

(makesArchives ? it : it.skip)(
  'runs the Linux archive with nothing on PATH, on a data folder that npm’s install also opens',
  async () => {
    const archive = execFileSync(process.execPath, ['tools/make-archive.mjs', 'linux-x64', scratchFolder()], {
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
    // Out of reach of the other install's node_modules.
    const unpacked = join(dirname(folder), 'без сети');
    mkdirSync(unpacked);
    execFileSync('tar', ['-xf', archive, '-C', unpacked, '--strip-components=1']);
    for (const name of ['nodejs/LICENSE', 'postgresql/COPYRIGHT'])
      expect(existsSync(join(unpacked, 'licences', name))).toBe(true);

    const bare = {
      launcher: join(unpacked, 'gearcheck'),
      cwd: '/',
      env: { PATH: scratchFolder(), GEARCHECK_TIME_ZONE: 'Asia/Yekaterinburg' },
    };
    const server = await startServer(bare);
    try {
      await runMainJob(await signIn(server.url, 'admin', ADMIN_PASSWORD));
      expect(await (await fetch(`${server.url}/lots`)).text()).toContain('<script type="module"');
      expect(readlinkSync(`/proc/${server.process.pid}/exe`)).toBe(join(unpacked, 'runtime/native/bin/node'));
      expect(readFileSync(join(server.dataDir, 'postgres/cluster/postmaster.opts'), 'utf8')).toContain(
        join(unpacked, 'runtime/native/bin/postgres'),
      );
    } finally {
      expect(await server.stop()).toBe(0);
    }
    expect(await gearcheck(['verify', '--data-dir', server.dataDir], { bin })).toMatchObject({ status: 0 });
  },
  300_000,
);
