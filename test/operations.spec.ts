import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client, signIn } from '../apps/api/test/support/client';
import { png } from '../apps/api/test/support/drawings';
import { PASSWORD } from '../apps/api/test/support/fixtures';
import { freshDatabase, sqlOn } from '../apps/api/test/support/fresh-database';
import { runMainJob } from './support/main-job';
import {
  ADMIN_PASSWORD,
  eventually,
  gearcheck,
  removeScratch,
  scratchFolder,
  type Server,
  startServer,
} from './support/server';

const servers: Server[] = [];
const start = async (options?: Parameters<typeof startServer>[0]) =>
  servers[servers.push(await startServer(options)) - 1];
const on = (url: string) => ({ env: { DATABASE_URL: url } });
const PHOTO = Buffer.concat([
  Buffer.from('ffd8ffe0', 'hex'),
  Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)),
]);

afterAll(async () => {
  await Promise.all(servers.map((server) => server.stop()));
  removeScratch();
});

describe('a plant on the embedded database', () => {
  let server: Server;
  let job: Awaited<ReturnType<typeof runMainJob>>;
  let drawingId: string;
  const [photoId, backup, dailyFolder] = [randomUUID(), join(scratchFolder(), 'копия 1'), scratchFolder()];

  beforeAll(async () => {
    writeFileSync(join(dailyFolder, 'gearcheck-2020-01-02.backup'), 'of unknown origin');
    server = await start({ args: ['--backup-dir', dailyFolder, '--backup-keep', '1'] });
    job = await runMainJob(await signIn(server.url, 'admin', ADMIN_PASSWORD));
    await job.inspector.put(`/inspections/${job.records[1].id}/attachments/${photoId}`, PHOTO);
    drawingId = (await job.engineer.post('/drawings', png(30, 20))).id;
    expect(await gearcheck(['backup', backup, '--data-dir', server.dataDir])).toMatchObject({ status: 0 });
  });

  it('says plainly that its port or its data folder is taken', async () => {
    await expect(startServer({ port: Number(new URL(server.url).port) })).rejects.toThrow(
      /Port \d+ is in use/,
    );
    await expect(startServer({ dataDir: server.dataDir })).rejects.toThrow(
      'Another Gearcheck is using the data folder',
    );
  });

  it('refuses a backup folder that it cannot write', async () => {
    const args = ['--backup-dir', join(backup, 'below a file')];
    await expect(startServer({ args, ...on(await freshDatabase()) })).rejects.toThrow(
      'Backups cannot be written to',
    );
  });

  it('takes a daily backup, and leaves a file that is not its own', async () => {
    await eventually(() =>
      expect(readdirSync(dailyFolder).sort()).toEqual([
        'gearcheck-2020-01-02.backup',
        `gearcheck-${new Date().toISOString().slice(0, 10)}.backup`,
      ]),
    );
  });

  it.each(['embedded', 'external'])(
    'is restored whole into an %s database, and only into an empty one',
    async (kind) => {
      const [dataDir, options] = [scratchFolder(), on(kind === 'external' ? await freshDatabase() : '')];
      const restore = () => gearcheck(['restore', backup, '--data-dir', dataDir], options);
      expect([await restore(), await restore()]).toMatchObject([
        { status: 0 },
        { status: 2, stderr: expect.stringContaining('not empty') },
      ]);
      const copy = await start({ dataDir, ...options });
      const [manager, inspector] = [
        await signIn(copy.url, 'manager', PASSWORD),
        await signIn(copy.url, 'inspector', PASSWORD),
      ];
      for (const record of job.records)
        expect(await manager.get(`/inspections/${record.id}`)).toEqual(record);
      expect(await manager.get(`/attachments/${photoId}`)).toEqual(PHOTO);
      for (const part of ['file', 'sheets/1'])
        expect(await manager.get(`/drawings/${drawingId}/${part}`)).toEqual(png(30, 20));
      await inspector.put(`/inspections/${randomUUID()}`, {
        lotId: job.lot.id,
        readings: { runout: ['0.05'] },
      });
      expect(
        (await manager.get('/nonconformances')).items.map(({ number, piece }) => [number, piece.serial]),
      ).toEqual([
        [2, '3'],
        [1, '2'],
      ]);
      const admin = await signIn(copy.url, 'admin', ADMIN_PASSWORD);
      await eventually(async () =>
        expect((await admin.get('/status')).backup.file).toContain(join(dataDir, 'backups')),
      );
      await copy.stop();
    },
  );

  it.each<[string, (bytes: Buffer) => Uint8Array]>([
    ['truncated', (bytes) => bytes.subarray(0, -40)],
    ['altered', (bytes) => bytes.map((byte, index) => (index === bytes.length >> 1 ? byte ^ 1 : byte))],
  ])('refuses a backup that is %s, and loads nothing', async (_, damage) => {
    const [file, url] = [join(scratchFolder(), 'bad'), await freshDatabase()];
    writeFileSync(file, damage(readFileSync(backup)));
    expect(await gearcheck(['restore', file], on(url))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Nothing was loaded'),
    });
    expect(await sqlOn(url, `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`)).toEqual([]);
  });

  it('is verified, and a tampered verdict or limit is found', async () => {
    const url = await freshDatabase();
    await gearcheck(['restore', backup], on(url));
    const verify = async () => {
      const { status, stdout } = await gearcheck(['verify', '--json'], on(url));
      return { status, ...JSON.parse(stdout) };
    };
    expect(await verify()).toEqual({
      status: 0,
      records: { checked: 2, differences: [] },
      revisions: { checked: 1, differences: [], findings: [] },
      pieces: { checked: 2, differences: [], faults: 0 },
      controlLimits: { checked: 0, differences: [] },
    });
    await sqlOn(url, `SET session_replication_role = replica; UPDATE inspections SET verdict = 'pass'`);
    expect(await verify()).toMatchObject({
      status: 1,
      records: { differences: [expect.stringContaining('stored as pass')] },
    });
    await sqlOn(
      url,
      `SET session_replication_role = replica; UPDATE revisions SET characteristics = replace(characteristics::text, '54.161', '54.160')::json`,
    );
    expect((await verify()).revisions.differences).toEqual([expect.stringContaining('54.161')]);
  });

  it('lets a locked-out admin in again from the command line', async () => {
    const { stdout } = await gearcheck(['reset-password', 'admin', '--data-dir', server.dataDir]);
    await expect(signIn(server.url, 'admin', ADMIN_PASSWORD)).rejects.toThrow('signIn.wrong');
    expect((await signIn(server.url, 'admin', / ([\w-]{16})(\s|$)/.exec(stdout)[1])).session.user.login).toBe(
      'admin',
    );
  });

  it('logs JSON without secrets, and stops cleanly with its database', async () => {
    const lines = server
      .output()
      .trim()
      .split('\n')
      .filter((line) => !line.includes('running at'));
    expect(lines.map((line) => JSON.parse(line))).toContainEqual(
      expect.objectContaining({ path: '/api/v1/sessions', status: 201 }),
    );
    for (const secret of [PASSWORD, ADMIN_PASSWORD, job.manager.headers.cookie.split('=')[1]])
      expect(server.output()).not.toContain(secret);
    expect([
      await server.stop(),
      existsSync(join(server.dataDir, 'postgres', 'cluster', 'postmaster.pid')),
    ]).toEqual([0, false]);
  });
});

it('serves from two processes that start together on one empty database', async () => {
  const options = on(await freshDatabase());
  const pair = await Promise.all([start(options), start(options)]);
  let turn = 0;
  const alternating = (client: Client) =>
    Object.defineProperty(new Client('', client.headers), 'url', { get: () => pair[turn++ % 2].url });
  const { measure } = await runMainJob(await signIn(pair[0].url, 'admin', ADMIN_PASSWORD), alternating);
  const records = await Promise.all(Array.from({ length: 20 }, () => measure('54.120')));
  expect(new Set(records.map(({ piece }) => piece)).size).toBe(20);
  for (const server of pair) expect(server.output()).toContain('/api/v1/inspections/');
});

it('makes no demo in the folder of a real plant', async () => {
  await expect(startServer({ command: 'demo', dataDir: servers[0].dataDir })).rejects.toThrow(
    'something other than a finished demo',
  );
});
