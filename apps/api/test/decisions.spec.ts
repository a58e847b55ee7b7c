import { randomUUID } from 'node:crypto';
import { BAD_BUSH, GOOD_BUSH, goodReadings, inspect, openLot, releasePart, SHAFT } from './support/fixtures';
import { plantForTests } from './support/plant';

const plant = plantForTests();
let revision;
let causeId;

beforeAll(async () => {
  revision = await releasePart(plant.engineer);
  causeId = (await plant.manager.post('/causes', { name: 'Tool wear' })).id;
});

const queueOf = async (lot) =>
  (await plant.manager.get(`/nonconformances?status=open&lotId=${lot.id}`)).items;
const decide = (items, kind, more = {}) =>
  plant.manager.post('/decisions', { nonconformanceIds: items.map(({ id }) => id), kind, causeId, ...more });
const quantitiesOf = async (lot) =>
  Object.fromEntries(
    Object.entries((await plant.manager.get(`/lots/${lot.id}`)).quantities).filter(([, count]) => count),
  );
const close = (lot) => plant.manager.refusal('POST', `/lots/${lot.id}/close`);

async function lotOf(good, bad, options = {}) {
  const lot = await openLot(plant.inspector, revision.id, { quantity: good + bad, ...options });
  for (let index = 0; index < good + bad; index++)
    await inspect(plant.inspector, lot.id, index < good ? GOOD_BUSH : BAD_BUSH);
  return lot;
}

it('adds up ten pieces as 7 good, 2 reworked and 1 scrapped, and only then closes their lot', async () => {
  const lot = await lotOf(7, 3);
  const [first, second, third] = await queueOf(lot);
  expect(first).toMatchObject({
    piece: { serial: '8' },
    failures: [{ key: 'bore', name: 'Bore', readings: [{ excess: '0.005' }] }],
  });
  expect(await close(lot)).toBe('409 lot.notAddedUp');

  await decide([first, second], 'rework');
  await decide([third], 'scrap');
  expect(await quantitiesOf(lot)).toEqual({ good: 7, rework: 2, scrap: 1 });
  expect(await close(lot)).toBe('409 lot.notAddedUp');

  for (const piece of ['8', '9']) await inspect(plant.inspector, lot.id, GOOD_BUSH, { piece });
  const { state, inspections } = await plant.manager.get(`/pieces/${first.piece.id}`);
  expect([state, inspections.map(({ kind, verdict }) => `${kind} ${verdict}`)]).toEqual([
    'good',
    ['initial fail', 'reinspection pass'],
  ]);
  expect(await plant.manager.post(`/lots/${lot.id}/close`)).toMatchObject({
    closedBy: { name: 'Manager 1' },
    quantities: { good: 9, scrap: 1 },
  });
});

it('opens a new nonconformance when a reworked piece fails again', async () => {
  const lot = await lotOf(0, 1);
  await decide(await queueOf(lot), 'rework');
  await inspect(plant.inspector, lot.id, BAD_BUSH, { piece: '1' });
  expect([(await queueOf(lot)).length, await quantitiesOf(lot)]).toEqual([1, { rejected: 1 }]);
  const both = (await plant.manager.get(`/nonconformances?lotId=${lot.id}`)).items;
  expect(both.map(({ failures }) => failures.map(({ key }) => key))).toEqual([['bore'], ['bore']]);
});

it('needs a permit for a concession and a cause in use, and decides all or none', async () => {
  const items = await queueOf(await lotOf(0, 2));
  const ids = items.map(({ id }) => id);
  const refusal = (body) =>
    plant.manager.refusal('POST', '/decisions', { nonconformanceIds: ids, kind: 'scrap', causeId, ...body });
  const retired = await plant.manager.post('/causes', { name: 'Old' });
  await plant.manager.patch(`/causes/${retired.id}`, { retired: true });
  expect([await refusal({ kind: 'concession' }), await refusal({ causeId: retired.id })]).toEqual([
    '422 decision.needsPermit',
    '422 decision.unknownCause',
  ]);
  expect((await decide([items[0]], 'concession', { permit: 'P-17' }))[0].decision).toMatchObject({
    permit: 'P-17',
    cause: { name: 'Tool wear' },
    author: { name: 'Manager 1' },
  });
  expect(await refusal({})).toBe('409 decision.notOpen');
  expect((await plant.manager.get(`/nonconformances/${ids[1]}`)).status).toBe('open');
});

it('lets only one of two managers decide', async () => {
  const [{ id }] = await queueOf(await lotOf(0, 1));
  const answers = await Promise.all(
    ['scrap', 'rework'].map((kind) =>
      plant.manager.send('POST', '/decisions', { nonconformanceIds: [id], kind, causeId }),
    ),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
});

it('writes off a piece that was spoilt in rework, and never a good one', async () => {
  const lot = await lotOf(1, 1);
  await decide(await queueOf(lot), 'rework');
  const [good, spoilt] = (await plant.manager.get(`/lots/${lot.id}/pieces`)).items;
  expect(
    await plant.manager.refusal('POST', '/decisions', { pieceIds: [good.id], kind: 'scrap', causeId }),
  ).toBe('409 decision.notWaiting');
  await decide([], 'scrap', { pieceIds: [spoilt.id] });
  expect(await quantitiesOf(lot)).toEqual({ good: 1, scrap: 1 });
});

it('decides on the rest of a lot whose sample has failed', async () => {
  const lot = await lotOf(4, 1, { quantity: 100, sampling: { mode: 'count', count: 5 } });
  const decided = await decide(await queueOf(lot), 'return');
  expect(decided.map(({ decision }) => decision.quantity)).toEqual([1, 95]);
  expect((await plant.manager.post(`/lots/${lot.id}/close`)).quantities).toMatchObject({
    good: 4,
    return: 96,
  });
});

it('closes a lot that turned out smaller, once its quantity is corrected', async () => {
  const lot = await lotOf(2, 0, { quantity: 3 });
  expect([
    await close(lot),
    await plant.manager.refusal('PATCH', `/lots/${lot.id}`, { quantity: 1 }),
  ]).toEqual(['409 lot.notAddedUp', '409 lot.belowPieces']);
  await plant.manager.patch(`/lots/${lot.id}`, { quantity: 2 });
  expect((await plant.manager.post(`/lots/${lot.id}/close`)).verdict).toBe('pass');
});

describe('a record that arrives after its lot was closed', () => {
  async function late() {
    const lot = await lotOf(2, 0, { quantity: 10, sampling: { mode: 'count', count: 2 } });
    await plant.manager.post(`/lots/${lot.id}/close`);
    const id = randomUUID();
    const send = () =>
      plant.inspector.send('PUT', `/inspections/${id}`, { lotId: lot.id, readings: BAD_BUSH });
    expect([(await send()).body.code, (await send()).body.code]).toEqual([
      'lot.closedRecordHeld',
      'lot.closedRecordHeld',
    ]);
    return { lot, id, send };
  }

  it('waits once for the manager, and is stored under its own author when accepted', async () => {
    const { lot, id, send } = await late();
    expect((await plant.manager.get('/late-records?status=open')).items).toMatchObject([
      { id, verdict: 'fail', author: { name: 'Inspector 1' } },
    ]);
    const withLongDash = encodeURIComponent(lot.number.replace('-', '–'));
    expect((await plant.manager.get(`/late-records?q=${withLongDash}`)).items).toMatchObject([{ id }]);
    await plant.manager.post(`/late-records/${id}/resolution`, { resolution: 'accepted' });
    expect(await send()).toMatchObject({
      status: 200,
      body: { piece: '3', verdict: 'fail', author: { name: 'Inspector 1' } },
    });
    expect(await plant.manager.get(`/lots/${lot.id}`)).toMatchObject({
      closedAt: null,
      quantities: { rejected: 1 },
    });
  });

  it('is dismissed only with a note, and stays on file', async () => {
    const { id } = await late();
    const path = `/late-records/${id}/resolution`;
    expect(await plant.manager.refusal('POST', path, { resolution: 'dismissed' })).toBe('422 late.needsNote');
    await plant.manager.post(path, { resolution: 'dismissed', note: 'Wrong lot' });
    expect(await plant.manager.refusal('POST', path, { resolution: 'accepted' })).toBe('409 late.resolved');
    expect((await plant.manager.get('/late-records?status=resolved')).items[0]).toMatchObject({
      id,
      note: 'Wrong lot',
    });
  });
});

it('finds the hub that a shaft which is too thin would still pair with', async () => {
  const measure = async (member, key, size, piece) => {
    const part = await releasePart(plant.engineer, { ...SHAFT, member });
    const value = size(part.characteristics.find((item) => item.key === key));
    return inspect(
      plant.inspector,
      (await openLot(plant.inspector, part.id)).id,
      { ...goodReadings(part.characteristics), [key]: [value, value, value] },
      { piece },
    );
  };
  // The widest space with a tooth that is too thin has more clearance than the drawing allows.
  await measure('hub', 'sizeBetweenRollers', ({ lower }) => lower, 'narrow');
  await measure('hub', 'sizeBetweenRollers', ({ upper }) => upper, 'wide');
  const shaft = await measure('shaft', 'sizeOverRollers', () => '54.080', 'thin');
  const advice = await plant.manager.get(`/pieces/${shaft.pieceId}/advice`);
  expect([advice.considered, advice.mates.map(({ piece }) => piece.serial)]).toEqual([2, ['narrow']]);
  expect(advice.notes.join()).toContain('9f');
  // No tooth gives this size, so no hub can be tried with it.
  const spoiled = await measure('shaft', 'sizeOverRollers', () => '48', 'spoiled');
  const unknown = await plant.manager.get(`/pieces/${spoiled.pieceId}/advice`);
  expect([advice.matesKnown, unknown.matesKnown, unknown.considered]).toEqual([true, false, 0]);
  expect((await plant.manager.get(`/inspections/${shaft.id}`)).verdict).toBe('fail');
});

it("lists a whole lot's nonconformance apart from its pieces'", async () => {
  const lot = await lotOf(1, 2, { quantity: 100, sampling: { mode: 'count', count: 3 } });
  const serialsOf = async (about) =>
    (await plant.manager.get(`/nonconformances?lotId=${lot.id}&about=${about}`)).items.map(
      ({ piece }) => piece?.serial,
    );
  expect([await serialsOf('lot'), await serialsOf('piece')]).toEqual([[undefined], ['3', '2']]);
});
