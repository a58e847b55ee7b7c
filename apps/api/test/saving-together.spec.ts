import { randomUUID } from 'node:crypto';
import { Client } from 'pg';
import { InspectionsService } from '../src/inspections/inspections.service';
import { Groups } from '../src/platform/database/groups';
import { addUser, BAD_BUSH, GOOD_BUSH, inspect, openLot, releasePart } from './support/fixtures';
import { plantForTests } from './support/plant';

const plant = plantForTests();
let revisionId: string;
beforeAll(async () => void (revisionId = (await releasePart(plant.engineer)).id));

/** A lot that holds piece 1, and that the server therefore knows. */
async function begunLot(quantity = 100): Promise<string> {
  const { id } = await openLot(plant.inspector, revisionId, { quantity });
  await inspect(plant.inspector, id, GOOD_BUSH);
  return id;
}

/** Past HTTP, so that saves begun together are sure to meet. Answers the serial number or the refusal's code. */
const save = (lotId: string, more: object = {}, id: string = randomUUID()) =>
  plant.app
    .get(InspectionsService)
    .save(plant.inspector.session.user, id, { lotId, readings: GOOD_BUSH, ...more })
    .then(
      ({ inspection }) => inspection.piece,
      ({ code }) => code,
    );

it('numbers the saves of several lots in one commit, each with its own readings', async () => {
  const [a, b] = [await begunLot(), await begunLot()];
  const lots = [a, b, a.toUpperCase(), a, b];
  const saves = lots.map((lot, n) => save(lot, { readings: { ...GOOD_BUSH, bore: [`40.02${n}`] } }));
  // An id in capitals is new to the server, so that save may come a moment later.
  const serials = await Promise.all(saves);
  expect([serials[0], serials[1], serials[4]]).toEqual(['2', '2', '3']);
  expect([serials[2], serials[3]].sort()).toEqual(['3', '4']);
  const rows = await plant.sql(
    `SELECT p.xmin::text AS commit, p.serial, p.ordinal::text FROM pieces p
     JOIN readings r ON r.inspection_id = p.latest_inspection_id
     WHERE p.lot_id = ANY ($1) AND r.value >= 40.02 ORDER BY r.value`,
    [[a, b]],
  );
  expect(rows).toMatchObject(serials.map((serial) => ({ serial, ordinal: serial })));
  expect(new Set([0, 1, 3, 4].map((n) => rows[n].commit)).size).toBe(1);
  expect([await save(a), await save(b)]).toEqual(['5', '4']);
});

it('fails no save for the fault of another, and overfills no lot', async () => {
  const [free, small] = [await begunLot(), await begunLot(3)];
  const taken = randomUUID();
  await save(free, {}, taken);
  const clashing = [save(free, { readings: { bore: ['40.011'] } }, taken), save(free), save(free, {}, taken)];
  expect(await Promise.all(clashing)).toEqual(['inspection.idTaken', '3', '2']);
  const [other, ...crowd] = await Promise.all([free, small, small, small].map((lot) => save(lot)));
  expect([other, ...crowd.sort()]).toEqual(['4', '2', '3', 'lot.full']);
});

it('gives each number once among named, failed and repeated saves', async () => {
  const lot = await begunLot();
  const twice = randomUUID();
  const serials = await Promise.all([
    save(lot, { piece: '2' }),
    save(lot),
    save(lot, { piece: 'A7' }),
    save(lot, {}, twice),
    save(lot, {}, twice),
  ]);
  serials.push(...(await Promise.all([save(lot), save(lot, { readings: BAD_BUSH }), save(lot)])));
  expect(serials[3]).toBe(serials[4]);
  expect([...new Set(serials)].sort()).toEqual(['2', '3', '4', '5', '6', '7', 'A7']);
  expect(await plant.sql('SELECT piece_count, last_ordinal FROM lots WHERE id = $1', [lot])).toEqual([
    { piece_count: 8, last_ordinal: 8 },
  ]);
});

it('keeps no save waiting for the lock of another lot', async () => {
  const [held, free] = [await begunLot(), await begunLot()];
  const holder = new Client(plant.databaseUrl);
  await holder.connect();
  await holder.query(`BEGIN; SELECT FROM lots WHERE id = '${held}' FOR NO KEY UPDATE`);
  const waiting = save(held);
  expect(await save(free)).toBe('2');
  await holder.end();
  expect(await waiting).toBe('2');
});

it('tells apart callers who arrive together, and refuses one as soon as they are disabled', async () => {
  const leaver = await addUser(plant.admin, 'leaver', ['inspector']);
  const callers = [plant.inspector, leaver, plant.manager, leaver.with({ cookie: 'gearcheck_session=old' })];
  const lotId = await begunLot();
  const round = () =>
    Promise.all(
      callers.map(async (caller) => {
        const path = `/inspections/${randomUUID()}`;
        const { status, body } = await caller.send('PUT', path, { lotId, readings: GOOD_BUSH });
        return body.author?.name ?? status;
      }),
    );
  expect(await round()).toEqual(['Inspector 1', 'leaver', 403, 401]);
  // As another server would do it.
  await plant.sql(`UPDATE users SET disabled = true WHERE login = 'leaver'`);
  expect(await round()).toEqual(['Inspector 1', 401, 403, 401]);
});

it('never answers from a statement that began before the question, nor waits long for a stuck one', async () => {
  const sent: string[][] = [];
  const groups = new Groups<string, string>((group) =>
    sent.push(group) === 1 ? new Promise(() => undefined) : Promise.resolve(group),
  );
  void groups.ask('a');
  await new Promise(setImmediate);
  expect(await Promise.all([groups.ask('a'), groups.ask('b')])).toEqual(['a', 'b']);
  expect(sent).toEqual([['a'], ['a', 'b']]);
});
