import { LIMITS } from '@gearcheck/contracts';
import { verifyControlLimits } from '../src/operations/verify-control-limits';
import { Database } from '../src/platform/database/database.service';
import { inspect, openLot, releasePart } from './support/fixtures';
import { plantForTests } from './support/plant';

const plant = plantForTests();
const PIN = {
  spec: { family: 'drawing' },
  characteristics: [
    { key: 'size', name: 'Size', lower: '9.900', upper: '10.100' },
    { key: 'burr', name: 'Burr', upper: '1', required: false },
  ],
};
const why = { reason: 'A new tool' };

/** 2 µm to either side in turn: every moving range is 4 µm, so the limits lie 3 × 0.004 / 1.128 from the centre. */
const near = (centre, count = 20) =>
  Array.from({ length: count }, (_, index) => (centre + (index % 2 ? 0.002 : -0.002)).toFixed(3));

async function measure(lot, values, more = {}) {
  const records = [];
  for (const value of values) records.push(await inspect(plant.inspector, lot.id, { size: [value] }, more));
  return records;
}

async function pins(values = near(10.005), lotFields = {}) {
  const revision = await releasePart(plant.engineer, PIN);
  const lot = await openLot(plant.inspector, revision.id, lotFields);
  const path = `/revisions/${revision.id}/characteristics/size`;
  return {
    revision,
    lot,
    records: await measure(lot, values),
    limitsPath: `${path}/control-limits`,
    fix: (more = {}) => plant.engineer.post(`${path}/control-limits`, { lotIds: [lot.id], ...more }),
    chart: (query = '') => plant.manager.get(`${path}/statistics?${query}`),
    nextLot: (fields = {}) => openLot(plant.inspector, revision.id, fields),
  };
}

const signals = async (lot) =>
  (await plant.inspector.get(`/lots/${lot.id}/drift`)).warnings.filter(({ chart }) => chart);

it('raises the alarm when 20 values near 10.045 follow a baseline of 20 near 10.005', async () => {
  const { lot, fix, chart, nextLot } = await pins();
  const limits = await fix();
  expect(limits).toMatchObject({
    n: 20,
    signals: 0,
    changed: 0,
    ended: null,
    fixedBy: { name: 'Engineer 1' },
    lots: [{ id: lot.id }],
  });
  expect(Number(limits.meanChart.lower)).toBeCloseTo(9.994362, 6);
  expect(Number(limits.meanChart.upper)).toBeCloseTo(10.015638, 6);
  expect(await signals(lot)).toEqual([]);

  const later = await nextLot();
  const [first] = await measure(later, near(10.045, 1));
  expect(first.verdict).toBe('pass');
  const signal = { key: 'size', message: { code: 'signal.shift', params: { rule: 1, side: 'upper' } } };
  expect(await signals(later)).toMatchObject([signal]);
  expect((await chart(`lotId=${later.id}`)).meanChart.points).toMatchObject([{ rules: [1] }]);

  await measure(later, near(10.045, 19));
  const { meanChart, baseline, mean } = await chart();
  expect(baseline).toEqual(limits);
  expect(meanChart).toMatchObject(limits.meanChart);
  expect(meanChart.points.map(({ rules }) => rules.includes(1))).toEqual([
    ...Array(20).fill(false),
    ...Array(20).fill(true),
  ]);
  expect(Number(mean)).toBeCloseTo(10.0249, 6);
  expect(await plant.manager.get('/drift')).toMatchObject([
    { ...signal, lot: { id: later.id }, chart: { subgroupSize: 1 } },
  ]);
  expect((await chart('subgroupSize=5')).baseline).toBeNull();
  expect((await chart('position=2')).baseline).toBeNull();
  expect((await chart('variant=roller%3D5')).baseline).toBeNull();

  await measure(later, ['10.005']);
  expect(await signals(later)).toEqual([]);
});

it('keeps the limits when their pieces change, and replaces or withdraws them with a reason', async () => {
  const { lot, records, fix, chart, limitsPath } = await pins(near(10.005, 22));
  const first = await fix();
  await plant.manager.post(`/pieces/${records[0].pieceId}/void`, why);
  await measure(lot, ['10.004'], { corrects: records[1].id, ...why });
  expect((await chart()).baseline).toEqual({ ...first, changed: 2 });

  expect(await plant.engineer.refusal('POST', limitsPath, { lotIds: [lot.id] })).toBe(
    '422 baseline.reasonNeeded',
  );
  await Promise.all([fix(why), fix(why)]);
  const history = await plant.manager.get(limitsPath);
  expect(history).toMatchObject([
    { n: 21, changed: 0, ended: null },
    { ended: { kind: 'replaced' } },
    { id: first.id, ended: { kind: 'replaced', ...why } },
  ]);
  await measure(lot, ['10.045']);
  expect(await signals(lot)).toHaveLength(1);

  const withdrawal = `/control-limits/${history[0].id}/withdrawal`;
  expect((await plant.manager.post(withdrawal, why)).ended).toMatchObject({
    kind: 'withdrawn',
    by: { name: 'Manager 1' },
  });
  expect(await plant.manager.refusal('POST', withdrawal, why)).toBe('409 baseline.ended');
  expect((await chart()).baseline).toBeNull();
  expect(await signals(lot)).toEqual([]);
  expect((await plant.manager.get('/audit')).items.slice(0, 2)).toMatchObject([
    { action: 'controlLimits.withdrawn', details: why },
    { action: 'controlLimits.replaced' },
  ]);

  const database = plant.app.get(Database);
  for (const table of ['control_limits', 'control_limit_endings'])
    await expect(database.pool.query(`DELETE FROM ${table}`)).rejects.toThrow();
  expect((await verifyControlLimits(database)).differences).toEqual([]);
  await database.pool.query(
    `INSERT INTO control_limits SELECT (jsonb_populate_record(c, jsonb_build_object('id', gen_random_uuid(), 'centre', 11))).*
     FROM control_limits c WHERE id = $1`,
    [first.id],
  );
  expect((await verifyControlLimits(database)).differences).toHaveLength(1);
});

it("judges full subgroups, of the baseline's machine and revision, measured after it", async () => {
  const { revision, fix, chart, nextLot } = await pins(near(10.005), { machine: 'A' });
  await fix({ subgroupSize: 4, machine: 'A' });
  const [same, other, earlier] = [
    await nextLot({ machine: 'A' }),
    await nextLot({ machine: 'B' }),
    await nextLot({ machine: 'A' }),
  ];
  await measure(same, near(10.045, 3));
  expect(await signals(same)).toEqual([]);
  await measure(same, near(10.045, 2));
  expect(await signals(same)).toMatchObject([{ chart: { subgroupSize: 4, machine: 'A' } }]);
  await measure(other, near(10.045, 4));
  await measure(earlier, near(10.045, 4), { measuredAt: new Date(Date.now() - 3_600_000).toISOString() });
  expect([await signals(other), await signals(earlier)]).toEqual([[], []]);
  expect((await chart(`subgroupSize=4&lotId=${same.id}`)).baseline).toMatchObject({ machine: 'A' });
  expect((await chart('subgroupSize=4&machine=B')).baseline).toBeNull();

  const draft = await plant.engineer.post(`/parts/${revision.part.id}/revisions`, PIN);
  await plant.engineer.post(`/revisions/${draft.id}/release`, { confirm: [] });
  const renewed = await openLot(plant.inspector, draft.id, { machine: 'A' });
  await measure(renewed, near(10.045, 4));
  expect(await signals(renewed)).toEqual([]);
});

it('makes subgroups of the pieces on which the size was read', async () => {
  const { fix, nextLot } = await pins();
  await fix({ subgroupSize: 2 });
  const lot = await nextLot();
  await measure(lot, ['10.045']);
  for (let piece = 0; piece < 16; piece++) await inspect(plant.inspector, lot.id, { burr: ['0.1'] });
  await measure(lot, ['10.045']);
  expect(await signals(lot)).toHaveLength(1);
});

it('refuses a baseline that can give no limits', async () => {
  const { lot, limitsPath, nextLot } = await pins(Array(20).fill('10.005'));
  const refusal = (body) => plant.engineer.refusal('POST', limitsPath, body);
  const stranger = (await pins(['10.005'])).lot;
  expect(await refusal({})).toBe('422 baseline.unchosen');
  expect(await refusal({ from: '2020-01-01' })).toBe('422 baseline.constant');
  expect(await refusal({ from: '2020-01-01', to: '2020-01-31' })).toBe('422 baseline.tooShort');
  expect(await refusal({ lotIds: [lot.id], subgroupSize: 10 })).toBe('422 baseline.tooShort');
  expect(await refusal({ lotIds: [lot.id, stranger.id] })).toBe('422 baseline.emptyLot');
  expect(await refusal({ lotIds: [(await nextLot()).id] })).toBe('422 baseline.emptyLot');
  expect(await plant.engineer.get(limitsPath)).toEqual([]);
});

it('notices a period that is too long, also for a size that only some pieces have', async () => {
  const { revision, lot } = await pins(near(10.005, 3));
  for (const burr of ['0.1', '0.2']) await inspect(plant.inspector, lot.id, { size: ['10'], burr: [burr] });
  const path = `/revisions/${revision.id}/characteristics/burr`;
  expect(await plant.manager.get(`${path}/statistics`)).toMatchObject({ n: 2, truncated: false });
  const limit = jest.replaceProperty<any, string>(LIMITS, 'statisticsPieces', 4);
  try {
    expect(await plant.manager.get(`${path}/statistics`)).toMatchObject({ n: 2, truncated: true });
    expect(await plant.engineer.refusal('POST', `${path}/control-limits`, { lotIds: [lot.id] })).toBe(
      '422 baseline.tooLong',
    );
  } finally {
    limit.restore();
  }
});
