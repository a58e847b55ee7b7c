import { randomUUID } from 'node:crypto';
import example from '../../../libs/quality/src/gauge-studies/aiag-example.json';
import { verifyRecords } from '../src/operations/verify';
import { Database } from '../src/platform/database/database.service';
import { expectToSay, pagesOf } from './support/pdf-text';
import { plantForTests } from './support/plant';

const plant = plantForTests();
const readings = example.parts.flatMap((line, part) =>
  line
    .split(' ')
    .map((value, at) => ({ part: part + 1, operator: `Op ${'ABC'[Math.floor(at / 3)]}`, value })),
);
const values = ['19.998', '20.004', ...Array(17).fill('20,001')];
let gaugeId;
const crossed = (more = {}) => ({ kind: 'crossed', gaugeId, tolerance: '8', readings, ...more });
const type1 = (more = {}) => ({ kind: 'type1', gaugeId, tolerance: '60 µm', reference: 20, values, ...more });
const standing = async () => (await plant.inspector.get(`/gauges/${gaugeId}`)).studies.map(({ id }) => id);

beforeEach(async () => {
  const gauge = {
    number: `G-${Date.now()}`,
    name: 'Micrometer',
    resolution: '0.01',
    calibrationDue: '2999-01-01',
  };
  gaugeId = (await plant.engineer.post('/gauges', gauge)).id;
});

it("gives AIAG's figures, however the names and numbers are typed", async () => {
  const typed = readings.map(({ part, operator, value }, index) => ({
    part: index % 2 ? ` ${part}` : part,
    operator: [operator, operator.toLowerCase(), operator.replace(' ', '')][index % 3],
    value: value.replace('.', ','),
  }));
  const study = await plant.inspector.post('/gauge-studies', crossed({ readings: typed }));
  expect(study).toMatchObject({
    anova: { studyVariation: '27.86', toleranceShare: '22.68', ndc: 4 },
    range: { studyVariation: '26.68', ndc: 5 },
    operators: [{ name: 'Op A' }, { name: 'Op B' }, { name: 'Op C' }],
    verdict: 'conditional',
  });
  expectToSay(study.conclusion, ['conditionally acceptable', '8 mm', 'ANOVA', '22.68%']);
  expect(await plant.admin.get(`/gauge-studies/${study.id}`)).toEqual(study);
});

it('judges a type 1 study, and remarks on a coarse gauge or a tolerance in the wrong unit', async () => {
  const study = await plant.manager.post('/gauge-studies', type1());
  expect(study).toMatchObject({
    tolerance: '0.060',
    cg: '2.000',
    cgk: '1.667',
    bias: '0.001',
    verdict: 'acceptable',
  });
  expect(study.remarks[0]).toContain('The resolution, 0.01 mm');
  const slip = await plant.manager.post('/gauge-studies', type1({ tolerance: '60' }));
  expect(slip.remarks[0]).toContain('Check its unit');
});

it.each([
  [() => crossed({ readings: readings.slice(1) }), 'operator Op A has 2 readings of part 1'],
  [() => crossed({ readings: readings.map((r) => ({ ...r, value: '1' })) }), 'All readings are the same'],
  [
    () => crossed({ readings: readings.with(4, { ...readings[4]!, value: ' ' }) }),
    'Part 1, operator Op B: The value',
  ],
  [() => crossed({ tolerance: '0' }), 'above zero'],
  [() => crossed({ unit: 'HRC' }), 'HRC'],
  [() => type1({ values: ['20', '20.1'] }), 'Too few readings: 2'],
  [() => type1({ values: values.with(2, '20.0.1') }), 'Reading 3'],
])('names the cause of a refusal, and stores nothing (%#)', async (request, cause) => {
  const { status, body } = await plant.engineer.send('POST', '/gauge-studies', request());
  expect([status, body.detail]).toEqual([422, expect.stringContaining(cause)]);
  expect(await standing()).toEqual([]);
});

it('keeps a voided study in the list, and lets the one before it stand again', async () => {
  const first = await plant.engineer.post('/gauge-studies', crossed());
  const master = await plant.engineer.post('/gauge-studies', type1());
  const second = await plant.inspector.post('/gauge-studies', crossed());
  expect(await standing()).toEqual([second.id, master.id]);

  const reason = { reason: 'Wrong gauge' };
  expect(await plant.inspector.refusal('POST', `/gauge-studies/${first.id}/void`, reason)).toBe(
    '403 study.notYours',
  );
  await plant.inspector.post(`/gauge-studies/${second.id}/void`, reason);
  expect(await plant.manager.refusal('POST', `/gauge-studies/${second.id}/void`, reason)).toBe(
    '409 study.isVoid',
  );
  expect(await standing()).toEqual([master.id, first.id]);
  const { items } = await plant.inspector.get(`/gauge-studies?gaugeId=${gaugeId}`);
  expect(items.map(({ voided }) => voided?.reason)).toEqual(['Wrong gauge', undefined, undefined]);
  expect((await plant.manager.get('/audit')).items[0].action).toBe('study.voided');
});

it('stores a study once, however often it is sent under its id', async () => {
  const id = randomUUID();
  const send = () => plant.inspector.post('/gauge-studies', crossed({ id, title: id }));
  const [first, second] = await Promise.all([send(), send()]);
  expect([second, await send()]).toEqual([first, first]);
  const other = crossed({ id, title: id, readings: readings.with(0, { ...readings[0]!, value: '0.3' }) });
  expect(await plant.inspector.refusal('POST', '/gauge-studies', other)).toBe('409 study.idTaken');
  expect((await plant.inspector.get(`/gauge-studies?gaugeId=${gaugeId}`)).items).toMatchObject([{ id }]);
  const { items } = await plant.manager.get('/audit');
  expect(items.filter(({ details }) => details.name === id)).toHaveLength(1);
});

it('prints both kinds', async () => {
  const printed = async (request, language) => {
    const { id } = await plant.engineer.post('/gauge-studies', request);
    const client = plant.inspector.with({ 'accept-language': language });
    return (await pagesOf(await client.get(`/gauge-studies/${id}/report.pdf`))).join(' ');
  };
  expectToSay(await printed(crossed(), 'en'), ['By ANOVA: ndc = 4', '27.86', '26.68', 'Ranges by operator']);
  expectToSay(await printed(type1(), 'ru'), ['пригодно', '1,667', 'Значения по порядку']);
});

it('refuses to change a study, and verifies its figures', async () => {
  const { id } = await plant.engineer.post('/gauge-studies', type1());
  const database = plant.app.get(Database);
  const tamper = `UPDATE gauge_studies SET spread = '0.0001' WHERE id = '${id}'`;
  await expect(database.pool.query(tamper)).rejects.toThrow();
  expect((await verifyRecords(database)).differences).toEqual([]);
  await database.pool.query(`ALTER TABLE gauge_studies DISABLE TRIGGER never_erased; ${tamper}`);
  expect((await verifyRecords(database)).differences).toHaveLength(1);
});
