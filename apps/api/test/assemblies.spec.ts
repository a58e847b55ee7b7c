import { goodReadings, inspect, openLot } from './support/fixtures';
import { expectToSay, pagesOf } from './support/pdf-text';
import { plantForTests } from './support/plant';

const plant = plantForTests();
const SPEC = { family: 'bevel', z1: 15, z2: 30, me: 5, accuracy: '8-7-6-B', patchLength: 65 };
const why = { reason: 'A slip' };

async function bench(member, spec = SPEC) {
  const omit = member === 'pair' ? ['axisDistanceDeviation'] : [];
  const number = `${member}-${spec.z1}`;
  const { revision: draft } = await plant.engineer.post('/parts', {
    number,
    name: member,
    spec,
    member,
    omit,
  });
  const confirm = draft.characteristics.filter(({ basis }) => basis === 'suggested').map(({ key }) => key);
  const revision = await plant.engineer.post(`/revisions/${draft.id}/release`, { confirm });
  const open = async () => {
    const lot = await openLot(plant.inspector, revision.id, { quantity: 50 });
    const save = (piece, more = {}) =>
      inspect(plant.inspector, lot.id, goodReadings(revision.characteristics), { piece, ...more });
    return { lot, save };
  };
  return { revision, open, ...(await open()) };
}

let pinions, wheels, pairs;
beforeAll(async () => {
  pinions = await bench('pinion');
  wheels = await bench('wheel');
  pairs = await bench('pair');
});
const assemblyOf = ({ pieceId }) => plant.inspector.get(`/pieces/${pieceId}/assembly`);
const links = async (pair) =>
  (await assemblyOf(pair)).members.map(({ piece, doubts }) => [piece?.id, ...doubts]);
const pairsOf = async (gear) => (await assemblyOf(gear)).partOf.map(({ id }) => id);
const correct = ({ pieceId }, body) =>
  plant.inspector.patch(`/pieces/${pieceId}/assembly`, { ...body, ...why });

it('leads from a pair to its gears and back, also to one that is entered later', async () => {
  expect([pairs, pinions].map(({ revision }) => revision.assembledFrom)).toEqual([['pinion', 'wheel'], []]);
  const pinion = await pinions.save('P-1');
  await (await bench('pinion', { ...SPEC, z1: 16 })).save('P-1');
  const members = { pinion: 'р-1', wheel: 'W-1' };
  const pair = await pairs.save('A', { members });
  expect(pair).toMatchObject({ verdict: 'pass', members });
  expect(await plant.inspector.get(`/inspections/${pair.id}`)).toEqual(pair);
  expect(await links(pair)).toEqual([[pinion.pieceId], [undefined, 'unknown']]);
  const wheel = await wheels.save('W-1');
  expect(await links(pair)).toEqual([[pinion.pieceId], [wheel.pieceId]]);
  expect([await pairsOf(pinion), await pairsOf(wheel)]).toEqual([[pair.pieceId], [pair.pieceId]]);
  const second = await pairs.save('B', { members: { pinion: 'P-1', wheel: '' } });
  expect(await links(second)).toEqual([[pinion.pieceId, 'taken'], [undefined]]);
  await plant.inspector.post(`/pieces/${second.pieceId}/void`, why);
  expect(await pairsOf(pinion)).toEqual([pair.pieceId]);
});

it('notices swapped serials, and keeps them when they are corrected', async () => {
  const [pinion, wheel] = [await pinions.save('P-2'), await wheels.save('W-2')];
  const swapped = { pinion: 'W-2', wheel: 'P-2' };
  const pair = await pairs.save('C', { members: swapped });
  expect(await links(pair)).toEqual([
    [undefined, 'swapped'],
    [undefined, 'swapped'],
  ]);
  const { namings } = await correct(pair, { members: { pinion: 'P-2', wheel: 'W-2' } });
  expect(namings.map(({ serial, reason }) => `${serial} ${reason}`)).toEqual([
    'W-2 null',
    'P-2 null',
    'P-2 A slip',
    'W-2 A slip',
  ]);
  await pairs.save('C', { members: swapped, measuredAt: new Date(Date.now() - 60_000).toISOString() });
  expect(await links(pair)).toEqual([[pinion.pieceId], [wheel.pieceId]]);
  await correct(pair, { members: { wheel: '' } });
  expect(await pairsOf(wheel)).toEqual([]);
});

it('lets a person choose among namesakes, and follows the gear and the pair afterwards', async () => {
  const other = await pinions.open();
  const [first, second] = [await pinions.save('P-3'), await other.save('P-3')];
  const pair = await pairs.save('D', { members: { pinion: 'P-3' } });
  expect((await links(pair))[0]).toEqual([undefined, 'ambiguous']);
  const wrong = { members: {}, pieceIds: { pinion: pair.pieceId }, ...why };
  expect(await plant.inspector.refusal('PATCH', `/pieces/${pair.pieceId}/assembly`, wrong)).toBe(
    '422 assembly.notACandidate',
  );
  await correct(pair, { members: {}, pieceIds: { pinion: first.pieceId } });
  expect([await pairsOf(first), await pairsOf(second)]).toEqual([[pair.pieceId], []]);
  await plant.inspector.patch(`/pieces/${first.pieceId}`, { serial: 'P-33', ...why });
  expect((await links(pair))[0]).toEqual([first.pieceId, 'renumbered']);
  const move = ({ pieceId }, { lot }) =>
    plant.inspector.post(`/pieces/${pieceId}/move`, { lotId: lot.id, ...why });
  const gear = await move(first, other);
  const moved = await move(pair, await pairs.open());
  await plant.inspector.post(`/pieces/${gear.id}/void`, why);
  expect((await links({ pieceId: moved.id }))[0]).toEqual([gear.id, 'renumbered', 'unfit']);
  expect((await plant.inspector.get(`/pieces/${moved.id}`)).state).toBe('good');
});

it("takes a serial at two operations for one gear, but not two lots' own numbers", async () => {
  const operations = ['cut', 'lap'].map((key) => ({ key, name: key }));
  const part = { number: 'Routed', name: 'Pinion', spec: SPEC, member: 'pinion', operations };
  const { revision: draft } = await plant.engineer.post('/parts', part);
  const confirm = draft.characteristics.filter(({ basis }) => basis === 'suggested').map(({ key }) => key);
  const revision = await plant.engineer.post(`/revisions/${draft.id}/release`, { confirm });
  const gears = [];
  for (const { key: operation, characteristics } of revision.operations) {
    const { id } = await openLot(plant.inspector, revision.id, { operation });
    gears.push(await inspect(plant.inspector, id, goodReadings(characteristics), { piece: 'P-9' }));
    await inspect(plant.inspector, id, goodReadings(characteristics), { piece: '7' });
  }
  const pair = await pairs.save('F', { members: { pinion: 'P-9' } });
  expect((await links(pair))[0]).toEqual([gears[1].pieceId]);
  expect(await pairsOf(gears[0])).toEqual([pair.pieceId]);
  expect((await links(await pairs.save('G', { members: { pinion: '7' } })))[0]).toEqual([
    undefined,
    'ambiguous',
  ]);
});

it("lists each pair's members in the lot's protocol, which a correction then outdates", async () => {
  const { lot, save } = await pairs.open();
  const protocol = async () =>
    (await pagesOf(await plant.manager.get(`/lots/${lot.id}/protocol.pdf?lang=en`))).join(' ');
  await save('H');
  expect(await protocol()).not.toContain('Assembled from');
  await pinions.save('P-10');
  const pair = await save('I', { members: { pinion: 'P-10', wheel: 'W-10' } });
  expectToSay(await protocol(), [
    'Assembled from',
    'H not named not named',
    `I P-10 (pinion-15, lot ${pinions.lot.number})`,
    'W-10 No such piece',
  ]);
  await correct(pair, { members: { wheel: 'W-11' } });
  const { items } = await plant.manager.get(`/papers?lotId=${lot.id}`);
  expect(items.map(({ changed }) => changed)).toEqual([true, true]);
});

it('refuses a member that the part does not have', async () => {
  await expect(pairs.save('E', { members: { worm: '1' } })).rejects.toThrow('assembly.noSuchMember');
  await expect(pinions.save('E', { members: { wheel: '1' } })).rejects.toThrow('assembly.isNone');
  expect((await pairs.save('E')).kind).toBe('initial');
});
