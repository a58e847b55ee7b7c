// Makes test/releases/VERSION: the API's description, a small backup, and what the API answers about its content.
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Client, signIn } from '../../apps/api/test/support/client';
import {
  BAD_BUSH,
  GOOD_BUSH,
  goodReadings,
  inspect,
  openLot,
  PINION,
  PINION_SUGGESTED,
  releasePart,
  SHAFT,
} from '../../apps/api/test/support/fixtures';
import { ADMIN_PASSWORD, gearcheck, removeScratch, startServer } from './server';

const folder = join('test', 'releases', JSON.parse(readFileSync('package.json', 'utf8')).version);
if (existsSync(folder))
  throw new Error(`${folder} exists, and a release's fixture never changes. Raise the version.`);

const PARTS = [
  { ...SHAFT, name: 'Вал' },
  PINION,
  {
    spec: {
      family: 'worm',
      type: 'ZI',
      m: 5,
      q: 10,
      z1: 4,
      z2: 55,
      aw: 160,
      thicknessUpper: -0.15,
      thicknessLower: -0.24,
    },
    member: 'worm',
    characteristics: [{ key: 'runout', upper: '0.028' }],
    omit: ['axialPitchDeviation', 'threadProfile'],
  },
  {
    spec: { family: 'cylindrical', m: 6, z: 25, b: 44, accuracy: 'ISO 1328-1:2013 6', thickness: 'cd25' },
    member: 'gear',
  },
];
const OTHER_SPLINES = ['DIN 5480 W 50×2×24×8f', 'EXT 24z × 2.5m × 30R × 5f', 'd-8×36f7×40a11×7f9'];
const SAMPLINGS = [
  { mode: 'zero', aql: '1.0' },
  { mode: 'aql', aql: '1.0', severity: 'tightened' },
  { mode: 'interval', every: 5 },
];

/** Stores sampled lots, fixed control limits, a study, a void and a paper. Answers the paths that show them. */
async function qualityWork(admin: Client, gaugeId: string) {
  const revision = await releasePart(admin);
  const lot = await openLot(admin, revision.id, { quantity: 21 });
  const bores = Array.from({ length: 20 }, (_, index) => `40.01${(index * 3) % 7}`);
  const slip = await inspect(admin, lot.id, BAD_BUSH);
  await admin.post(`/pieces/${slip.pieceId}/void`, { reason: 'Another part' });
  for (const bore of bores) await inspect(admin, lot.id, { ...GOOD_BUSH, bore: [bore] });
  const limits = `/revisions/${revision.id}/characteristics/bore/control-limits`;
  await admin.post(limits, { lotIds: [lot.id] });
  const study = await admin.post('/gauge-studies', {
    kind: 'type1',
    gaugeId,
    tolerance: '0.1',
    reference: '40.013',
    values: bores,
  });
  await admin.get(`/lots/${lot.id}/protocol.pdf`);
  const paths = [
    `/lots/${lot.id}`,
    `/pieces/${slip.pieceId}`,
    limits,
    `/gauge-studies/${study.id}`,
    '/papers',
  ];
  for (const sampling of SAMPLINGS) {
    const sampled = await openLot(admin, revision.id, { sampling });
    await inspect(admin, sampled.id, GOOD_BUSH, { piece: '1' });
    await inspect(admin, sampled.id, BAD_BUSH, { piece: '6' });
    paths.push(`/lots/${sampled.id}`);
  }
  return paths;
}

const server = await startServer();
try {
  const admin = await signIn(server.url, 'admin', ADMIN_PASSWORD);
  const gauge = await admin.post('/gauges', {
    number: 'G-1',
    name: 'Индикатор',
    calibrationDue: '2099-01-01',
  });
  const cause = await admin.post('/causes', { name: 'Износ инструмента' });
  await admin.post(
    '/tables/bevel.runout',
    String(await admin.get('/tables/bevel.runout/file')).replace(/(\d,)(\r?\n)/, '$1x$2'),
  );
  const paths = ['/users', '/gauges', '/causes', '/nonconformances', '/tables/current', '/audit'];
  for (const part of PARTS) {
    const revision = await releasePart(admin, part, part === PINION ? PINION_SUGGESTED : []);
    const lot = await openLot(admin, revision.id, { quantity: 3, machine: 'Станок 1' });
    const good = goodReadings(revision.characteristics);
    const slip = await inspect(admin, lot.id, { ...good, runout: ['0.2'] });
    await inspect(
      admin,
      lot.id,
      { ...good, runout: ['0.020'] },
      { corrects: slip.id, reason: 'A zero was lost' },
    );
    const bad = await inspect(
      admin,
      lot.id,
      { ...good, runout: ['0,090'] },
      { gauges: { runout: gauge.id } },
    );
    await admin.put(`/inspections/${bad.id}/attachments/${randomUUID()}`, Buffer.from('ffd8ffe000', 'hex'));
    const begun = await inspect(admin, lot.id, { runout: ['0'] }, { piece: 'Б-7' });
    const { items } = await admin.get(`/nonconformances?status=open&lotId=${lot.id}`);
    await admin.post('/decisions', {
      nonconformanceIds: [items[0].id],
      kind: 'concession',
      permit: '17',
      causeId: cause.id,
    });
    paths.push(
      `/revisions/${revision.id}`,
      `/lots/${lot.id}`,
      `/pieces/${bad.pieceId}/attachments`,
      ...[slip, bad, begun].map(({ pieceId }) => `/pieces/${pieceId}`),
    );
  }
  for (const spec of OTHER_SPLINES)
    paths.push(`/revisions/${(await releasePart(admin, { spec, member: 'shaft' })).id}`);
  paths.push(...(await qualityWork(admin, gauge.id)));
  mkdirSync(folder, { recursive: true });
  const answers = Object.fromEntries(
    await Promise.all(paths.map(async (path) => [path, await admin.get(path)])),
  );
  writeFileSync(join(folder, 'answers.json'), `${JSON.stringify(answers)}\n`);
  writeFileSync(join(folder, 'openapi.json'), `${JSON.stringify(await admin.get('/openapi.json'))}\n`);
  const { status, stderr } = await gearcheck([
    'backup',
    join(folder, 'plant.backup'),
    '--data-dir',
    server.dataDir,
  ]);
  if (status !== 0) throw new Error(stderr);
} finally {
  await server.stop();
  removeScratch();
}
