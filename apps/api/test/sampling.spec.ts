import { randomUUID } from 'node:crypto';
import { BAD_BUSH, GOOD_BUSH, inspect, openLot, releasePart } from './support/fixtures';
import { pagesOf } from './support/pdf-text';
import { plantForTests } from './support/plant';

const plant = plantForTests();
let revisionId, causeId;
beforeAll(async () => (causeId = (await plant.manager.post('/causes', { name: 'Wear' })).id));
beforeEach(async () => (revisionId = (await releasePart(plant.engineer)).id));

const open = (facts) => openLot(plant.inspector, revisionId, facts);
const read = ({ id }) => plant.inspector.get(`/lots/${id}`);
const measure = ({ id }, piece, readings = GOOD_BUSH) => inspect(plant.inspector, id, readings, { piece });
const textOf = async (path) => (await pagesOf(await plant.manager.get(path))).join(' ');

it('keeps a zero-acceptance or tightened plan through a change of quantity', async () => {
  const resized = async (sampling) => {
    const { id } = await open({ sampling });
    return (await plant.inspector.patch(`/lots/${id}`, { quantity: 500 })).sampling;
  };
  expect(await resized({ mode: 'zero', aql: '1,0' })).toMatchObject({
    mode: 'zero',
    sampleSize: 29,
    acceptNumber: 0,
    severity: null,
  });
  expect(await resized({ mode: 'aql', aql: '1.0', severity: 'tightened' })).toMatchObject({
    sampleSize: 80,
    acceptNumber: 1,
    severity: 'tightened',
  });
  expect(await resized({ mode: 'aql', aql: '1.0' })).toMatchObject({ sampleSize: 50, severity: 'normal' });
  const unknown = { number: 'Z', revisionId, quantity: 9, sampling: { mode: 'zero', aql: '3' } };
  expect(await plant.inspector.refusal('POST', '/lots', unknown)).toBe('422 sampling.unknownAql');
});

it('scraps only the pieces in doubt, goes on checking, and says the same on every paper', async () => {
  const lot = await open({ quantity: 35, sampling: { mode: 'interval', every: 10 } });
  const unnumbered = { lotId: lot.id, readings: GOOD_BUSH };
  expect(await plant.inspector.refusal('PUT', `/inspections/${randomUUID()}`, unnumbered)).toBe(
    '409 lot.needsPieceNumber',
  );
  await measure(lot, '20', BAD_BUSH);
  for (const piece of ['10', '1']) await measure(lot, piece);
  expect(await read(lot)).toMatchObject({
    waiting: true,
    coverage: { due: 21, covered: 8, doubtedStretches: [{ from: 11, to: 19 }] },
  });

  const { items } = await plant.manager.get(`/nonconformances?status=open&lotId=${lot.id}`);
  await plant.manager.post('/decisions', {
    nonconformanceIds: items.map(({ id }) => id),
    kind: 'scrap',
    causeId,
  });
  for (const piece of ['21', '30']) await measure(lot, piece);
  expect(await plant.manager.refusal('POST', `/lots/${lot.id}/close`)).toBe('409 lot.notAddedUp');
  await measure(lot, '35');
  expect(await plant.manager.post(`/lots/${lot.id}/close`)).toMatchObject({
    outcome: 'partlyAccepted',
    quantities: { good: 5, acceptedBySample: 20, scrap: 10 },
  });

  const certificate = await plant.manager.post(`/lots/${lot.id}/certificate`);
  for (const path of [`/lots/${lot.id}/protocol.pdf`, `/papers/${certificate.id}/file`]) {
    const text = await textOf(path);
    for (const words of ['every 10th', '25 of 35', 'pieces 11–19', 'without being measured: 20'])
      expect(text).toContain(words);
  }
});

it('calls for tightened inspection by the lots of one supplier at one operation', async () => {
  const source = { supplier: 'Forge', operation: 'Incoming' };
  const next = (other = {}) =>
    plant.inspector.get(`/lots/switching?${new URLSearchParams({ revisionId, ...source, ...other })}`);
  const present = async (readings, severity = 'normal') => {
    const lot = await open({ ...source, quantity: 1, sampling: { mode: 'aql', aql: '2.5', severity } });
    if (readings) await measure(lot, '1', readings);
    return lot;
  };
  const first = await present(BAD_BUSH);
  await plant.manager.post(`/lots/${(await present(BAD_BUSH)).id}/void`, { reason: 'Another part' });
  await present(undefined);
  expect((await next()).state).toBe('normal');

  const second = await present(BAD_BUSH);
  expect(await next({ supplier: 'FORGE' })).toEqual({
    state: 'tightened',
    because: [first, second].map(({ id, number }) => ({ id, number })),
    acceptedInARow: 0,
    aql: '2.5',
  });
  for (const other of [{ supplier: 'Mill' }, { operation: '' }])
    expect((await next(other)).state).toBe('normal');
  for (let count = 0; count < 5; count++) await present(GOOD_BUSH, 'tightened');
  expect((await next()).state).toBe('normal');
});
