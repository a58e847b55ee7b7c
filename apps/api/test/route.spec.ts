import { randomUUID } from 'node:crypto';
import { inspect, openLot, releasePart } from './support/fixtures';
import { plantForTests } from './support/plant';

const plant = plantForTests();
const SHAFT = {
  spec: { family: 'drawing' },
  characteristics: [
    { key: 'journal', name: 'Journal', lower: '40.00', upper: '40.02' },
    { key: 'length', name: 'Length', lower: '99', upper: '101' },
  ],
  operations: [
    { key: 'turn', name: 'Turning', characteristics: [{ key: 'journal', lower: '40.30', upper: '40.40' }] },
    { key: 'grind', name: 'Grinding', checks: ['journal'] },
  ],
};
const TURNED = { journal: ['40.35'], length: ['100'] };
const GROUND = { journal: ['40.01'] };
const LOST = '409 piece.writtenOffEarlier';

let revision, causeId;
beforeAll(async () => (causeId = (await plant.manager.post('/causes', { name: 'Set-up' })).id));
beforeEach(async () => (revision = await releasePart(plant.engineer, SHAFT)));

const lotAt = (operation, more = {}) => openLot(plant.inspector, revision.id, { operation, ...more });
const save = (lot, readings, piece?) => inspect(plant.inspector, lot.id, readings, { piece });
const refused = (lot, readings, piece?) =>
  plant.inspector.refusal('PUT', `/inspections/${randomUUID()}`, { lotId: lot.id, readings, piece });
const passOn = (lot, body?) => plant.inspector.post(`/lots/${lot.id}/pass-on`, body);
async function scrap({ pieceId }) {
  const [{ id }] = (await plant.manager.get(`/nonconformances?pieceId=${pieceId}`)).items;
  await plant.manager.post('/decisions', { kind: 'scrap', causeId, nonconformanceIds: [id] });
  return id;
}
/** Three pieces, of which the second is scrapped. */
async function turned(serials = [], more = {}) {
  const lot = await lotAt('turn', { quantity: 3, machine: 'Lathe', ...more });
  const first = await save(lot, TURNED, serials[0]);
  const matter = await scrap(await save(lot, { ...TURNED, ...GROUND }, serials[1]));
  await save(lot, TURNED, serials[2]);
  return { lot, first, matter };
}

it("judges a lot by its operation's plan, and any other by the whole plan", async () => {
  const [turn, grind, final] = [await lotAt('turn'), await lotAt('grind'), await lotAt('Final')];
  const record = await save(turn, TURNED);
  expect(record).toMatchObject({ verdict: 'pass', results: [{ lower: '40.30' }, {}] });
  expect(await plant.inspector.get(`/inspections/${record.id}`)).toEqual(record);
  expect((await save(grind, GROUND)).verdict).toBe('pass');
  expect((await save(final, GROUND)).verdict).toBe('incomplete');
  expect((await save(final, TURNED)).verdict).toBe('fail');
  const file = 'piece,journal,length\nA,40.35,100\nB,40.25,100\n';
  expect(await plant.inspector.post(`/lots/${turn.id}/imports`, file)).toMatchObject({
    passed: 1,
    failed: 1,
  });
  const exported = String(await plant.inspector.get(`/exports/readings?format=csv&lotId=${grind.id}`));
  expect(exported).toContain('Operation');
  expect(exported).not.toContain('Length');
});

it('lets a lot change its plan only while it has no records, whatever a server remembers', async () => {
  const lot = await lotAt('turn');
  await refused(lot, { journal: ['a slip'] });
  await plant.inspector.patch(`/lots/${lot.id}`, { operation: '' });
  expect((await save(lot, TURNED)).verdict).toBe('fail');
  expect(await plant.inspector.refusal('PATCH', `/lots/${lot.id}`, { operation: 'turn' })).toBe(
    '409 lot.fixedOperation',
  );
  expect((await plant.inspector.patch(`/lots/${lot.id}`, { operation: 'Final' })).operation).toBe('Final');
});

it('passes a finished lot on once, and again after the next lot is voided', async () => {
  const unfinished = await lotAt('turn');
  expect(await plant.inspector.refusal('POST', `/lots/${unfinished.id}/pass-on`)).toBe('409 lot.notFinished');
  const { lot } = await turned(['S-1', 'S-2', 'S-3']);
  const next = await passOn(lot);
  expect(next).toMatchObject({ number: lot.number, operation: 'grind', quantity: 2, machine: '' });
  await save(next, GROUND, 's-1');
  expect(await plant.inspector.get(`/lots/${next.id}/awaited`)).toEqual({
    serials: ['S-3'],
    writtenOff: ['S-2'],
  });
  expect(await plant.inspector.refusal('POST', `/lots/${lot.id}/pass-on`, { number: 'X' })).toBe(
    '409 lot.passedOn',
  );
  expect(await plant.manager.refusal('POST', `/lots/${lot.id}/void`, { reason: 'A slip' })).toBe(
    '409 lot.passedOn',
  );
  await plant.manager.post(`/lots/${next.id}/void`, { reason: 'A slip' });
  expect((await passOn(lot)).previousId).toBe(lot.id);
});

it("previews a closed lot's late record by the lot's operation", async () => {
  const lot = await lotAt('turn', { quantity: 1 });
  await save(lot, TURNED, 'S-1');
  await plant.manager.post(`/lots/${lot.id}/close`);
  expect(await refused(lot, TURNED, 'S-1')).toBe('409 lot.closedRecordHeld');
  expect((await plant.manager.get('/late-records')).items).toMatchObject([{ verdict: 'pass' }]);
});

it('passes on the rest that a sample accepted', async () => {
  const lot = await lotAt('turn', { quantity: 50, sampling: { mode: 'count', count: 1 } });
  await save(lot, TURNED);
  expect((await passOn(lot)).quantity).toBe(50);
});

it('refuses a scrapped serial in any later lot, until the decision is withdrawn', async () => {
  const { matter } = await turned(['S-1', 'S-2', 'S-3']);
  const later = await lotAt('grind');
  expect(await refused(later, GROUND, 's-2')).toBe(LOST);
  expect(await refused(await lotAt(''), GROUND, 'S-2')).toBe(LOST);
  const answer = await plant.inspector.send(
    'POST',
    `/lots/${later.id}/imports`,
    'piece,journal\nS-2,40.01\n',
  );
  expect(JSON.stringify(answer.body)).toContain('was scrapped');
  const { pieceId } = await save(later, GROUND, 'S-1');
  expect(
    await plant.inspector.refusal('PATCH', `/pieces/${pieceId}`, { serial: 'S-2', reason: 'A slip' }),
  ).toBe(LOST);
  expect(await plant.inspector.get(`/pieces/${pieceId}/route`)).toMatchObject([
    { operationName: 'Turning', machine: 'Lathe', state: 'good' },
    { operationName: 'Grinding', pieceId },
  ]);
  await plant.manager.post(`/nonconformances/${matter}/reopen`, { reason: 'Measured wrongly' });
  expect((await save(later, GROUND, 'S-2')).verdict).toBe('pass');
});

it('keeps automatic numbers to their own batch', async () => {
  const next = await passOn((await turned()).lot, { number: 'Renamed' });
  expect(await refused(next, GROUND, '2')).toBe(LOST);
  expect([(await save(next, GROUND)).piece, (await save(next, GROUND)).piece]).toEqual(['1', '3']);
  const unrelated = await lotAt('grind');
  const { pieceId } = await save(unrelated, GROUND, '2');
  expect(await plant.inspector.get(`/pieces/${pieceId}/route`)).toHaveLength(1);
});

it('does not close a lot with a piece that an earlier operation has scrapped since', async () => {
  const { lot, first } = await turned();
  const next = await passOn(lot);
  const { pieceId } = await save(next, GROUND);
  await save(next, GROUND);
  await scrap(await plant.inspector.post(`/pieces/${first.pieceId}/defects`, { description: 'A crack' }));
  expect((await plant.inspector.get(`/lots/${next.id}/route`)).strays).toEqual([
    { id: pieceId, serial: '1' },
  ]);
  expect(await plant.manager.refusal('POST', `/lots/${next.id}/close`)).toBe('409 lot.holdsWrittenOff');
  await scrap(await plant.inspector.post(`/pieces/${pieceId}/defects`, { description: 'A crack' }));
  expect((await plant.manager.post(`/lots/${next.id}/close`)).shippable).toBe(1);
});

it('reports each operation on its own machine, and never pools different limits', async () => {
  const next = await passOn((await turned([], { supplier: 'Forge' })).lot, { machine: 'Grinder' });
  await save(next, GROUND);
  const { breakdowns } = await plant.manager.get(`/reports/rejections?revisionId=${revision.id}`);
  const rows = (by) => breakdowns[by].map(({ label, inspected, rejected }) => [label, inspected, rejected]);
  expect(rows('machine')).toEqual([
    ['Lathe', 3, 1],
    ['Grinder', 1, 0],
  ]);
  expect(rows('operation')).toEqual([
    ['Turning', 3, 1],
    ['Grinding', 1, 0],
  ]);
  expect(rows('supplier')).toEqual([['Forge', 4, 1]]);
  const statistics = (query) =>
    plant.manager.get(`/revisions/${revision.id}/characteristics/journal/statistics${query}`);
  expect(await statistics('')).toMatchObject({ n: 1, upper: '40.02' });
  expect(await statistics('?operation=turn')).toMatchObject({ n: 3, upper: '40.40' });
});

it('tells apart two operations of one name in a report', async () => {
  const machine = 'Two of a name';
  await save(await lotAt('turn', { machine }), TURNED);
  const unrouted = await releasePart(plant.engineer, { ...SHAFT, operations: [] });
  await save(await openLot(plant.inspector, unrouted.id, { operation: 'Turning', machine }), {
    ...TURNED,
    ...GROUND,
  });
  const { breakdowns } = await plant.manager.get(`/reports/rejections?machine=${machine}`);
  expect(breakdowns.operation.map(({ label }) => label).sort()).toEqual(['Turning', 'turn — Turning']);
});

it('places a file among the lots of one number only when its name gives the operation', async () => {
  await lotAt('turn', { number: 'R-77' });
  const grind = await lotAt('grind', { number: 'R-77' });
  const send = (name, piece) =>
    plant.inspector.post(`/inbox?name=${name}`, `piece,journal\n${piece},40.01\n`);
  expect((await send('R-77.csv', 'F-1')).status).not.toBe('placed');
  expect((await send('R-77_grinding.csv', 'F-2')).status).toBe('placed');
  expect((await plant.inspector.get(`/lots/${grind.id}`)).pieceCount).toBe(1);
});
