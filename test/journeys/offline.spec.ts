import { createHash, randomUUID, X509Certificate } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from 'selfsigned';
import { signIn } from '../../apps/api/test/support/client';
import { freshDatabase, sqlOn } from '../../apps/api/test/support/fresh-database';
import { LAN_HOST, launchBrowser } from '../support/browser';
import {
  atTheBench,
  comeBackToTab,
  gaugeTypes,
  inShort,
  scan,
  storedRecords,
  typedValues,
  verdictShown,
} from '../support/entry';
import {
  addUser,
  expectAccessible,
  GOOD_BUSH,
  inspect,
  journeyForTests,
  openLot,
  releasePart,
  signInOnScreen,
} from '../support/journey';
import { ADMIN_PASSWORD, scratchFolder, startServer } from '../support/server';

const journey = journeyForTests();
const SAVES = '**/api/v1/inspections/*';
const unsent = (page, count) => page.getByRole('button', { name: `Not sent: ${count}` });

it('queues over plain HTTP while the network is cut, and delivers each piece once', async () => {
  const { page, lot } = await atTheBench(journey, {
    device: { baseURL: journey.url.replace(/\/\/[^:]+/, `//${LAN_HOST}`) },
  });
  expect(await page.evaluate('isSecureContext')).toBe(false);
  await page.context().setOffline(true);
  await gaugeTypes(page, '40.01', '0.01', '', '40.03', '0.01', '');
  await verdictShown(page, 'fail');
  await unsent(page, 2).click();
  await expectAccessible(page);
  expect((await journey.manager.get(`/lots/${lot.id}`)).pieceCount).toBe(0);
  await page.context().setOffline(false);
  await page.getByText('Everything has been sent.').waitFor();
  expect((await storedRecords(journey, lot.id, 2)).map(inShort)).toEqual([
    '1 pass 40.01 0.01',
    '2 fail 40.03 0.01',
  ]);
});

it('counts unsent pieces toward a full lot', async () => {
  const { page } = await atTheBench(journey, { lot: { quantity: 1 } });
  await page.context().setOffline(true);
  await gaugeTypes(page, '40.01', '0.01', '');
  await page.getByText('Every piece of the lot is entered').waitFor();
  await gaugeTypes(page, '40.02', '0.02', '');
  expect(await typedValues(page)).toEqual(['40.02', '0.02']);
});

it('stores a piece once when the answer is lost after the server has committed', async () => {
  const { page, lot } = await atTheBench(journey);
  const answers = [];
  await page.route(SAVES, async (route) => {
    const response = await route.fetch();
    await (answers.push(response.status()) === 1 ? route.abort() : route.fulfill({ response }));
  });
  await gaugeTypes(page, '40.01', '0.01', '');
  await page.getByRole('link', { name: 'Piece 1' }).waitFor();
  expect(answers).toEqual([201, 200]);
  await storedRecords(journey, lot.id, 1);
});

it('delivers under the author after a reload, an expired sign-in and a change of user', async () => {
  await addUser(journey.admin, 'relief', ['inspector'], 'Inspector 2');
  const { page, lot } = await atTheBench(journey);
  await page.route(SAVES, (route) => route.abort());
  await gaugeTypes(page, '40.01', '0.01', '');
  await unsent(page, 1).waitFor();
  await sqlOn(
    journey.databaseUrl,
    'UPDATE sessions SET expires_at = now() WHERE delivers_until = (SELECT max(delivers_until) FROM sessions)',
  );
  await page.reload();
  await signInOnScreen(page, 'relief');
  await unsent(page, 1).waitFor();
  await page.unroute(SAVES);
  expect(await storedRecords(journey, lot.id, 1)).toMatchObject([{ author: { name: 'Inspector 1' } }]);
});

it('queues while the disk is full, and recovers unaided', async () => {
  const { page, lot } = await atTheBench(journey);
  await sqlOn(
    journey.databaseUrl,
    `CREATE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
     CREATE TRIGGER no_space BEFORE INSERT ON readings EXECUTE FUNCTION no_space()`,
  );
  const answer = page.waitForResponse(SAVES);
  await gaugeTypes(page, '40.01', '0.01', '');
  const status = (await answer).status();
  await unsent(page, 1).waitFor();
  await sqlOn(journey.databaseUrl, 'DROP FUNCTION no_space CASCADE');
  expect(status).toBe(503);
  expect((await storedRecords(journey, lot.id, 1)).map(inShort)).toEqual(['1 pass 40.01 0.01']);
});

async function mend(page) {
  await page.getByRole('button', { name: 'Refused: 1' }).click();
  await page.getByRole('button', { name: 'Mend' }).click();
  return page.getByRole('dialog', { name: 'Mend a refused piece' });
}

it('finishes a queued piece offline, and sends both records after the refused one is renumbered', async () => {
  const { page, lot } = await atTheBench(journey);
  await page.context().setOffline(true);
  await scan(page, 'SN-1');
  await gaugeTypes(page, '40.02', '', '');
  await unsent(page, 1).waitFor();
  await scan(page, 'sn-1');
  await page.getByText('This piece is begun').waitFor();
  await gaugeTypes(page, '0.02', '');
  await unsent(page, 2).waitFor();
  await verdictShown(page, 'pass');
  await inspect(journey.inspector, lot.id, GOOD_BUSH, { piece: 'SN-1' });
  await page.context().setOffline(false);
  await verdictShown(page, 'refused');
  await page.goto('/parts');
  const dialog = await mend(page);
  await dialog.getByLabel('It is the same piece').waitFor();
  await expectAccessible(page);
  await dialog.getByLabel('Serial number').fill('SN-2');
  await dialog.getByRole('button', { name: 'Send again' }).click();
  await page.getByText('Everything has been sent.').waitFor();
  expect((await storedRecords(journey, lot.id, 2)).map(inShort)).toEqual([
    'SN-1 pass 40.010 0.010',
    'SN-2 pass 40.02 0.02',
  ]);
});

it('asks about the other layout once a serial scanned offline reaches the server', async () => {
  const { page, lot } = await atTheBench(journey);
  await inspect(journey.inspector, lot.id, { bore: ['40.01'] }, { piece: 'A-17' });
  await page.context().setOffline(true);
  await scan(page, 'Ф-17');
  await gaugeTypes(page, '', '0.02', '');
  await unsent(page, 1).waitFor();
  await page.context().setOffline(false);
  const dialog = await mend(page);
  await dialog.getByRole('button', { name: 'It is piece A-17' }).click();
  await dialog.getByLabel('It is the same piece').check();
  await dialog.getByRole('button', { name: 'Send again' }).click();
  await page.getByText('Everything has been sent.').waitFor();
  expect((await storedRecords(journey, lot.id, 1)).map(inShort)).toEqual(['A-17 pass 40.01 0.02']);
});

it("tells of a retired gauge, and changes a refused piece's gauge, lot and reading", async () => {
  const details = { name: 'Bore gauge', calibrationDue: '2099-01-01' };
  const old = await journey.engineer.post('/gauges', { ...details, number: 'B-1' });
  const spare = await journey.engineer.post('/gauges', { ...details, number: 'B-2' });
  const { page, lot, revision } = await atTheBench(journey);
  const other = await openLot(journey.inspector, revision.id);
  await page.getByRole('button', { name: 'Gauge and set-up: Bore' }).click();
  await page.getByLabel('Gauge', { exact: true }).selectOption(old.id);
  await page.getByRole('button', { name: 'Apply' }).click();
  await page.context().setOffline(true);
  await journey.engineer.put(`/gauges/${old.id}`, { ...details, number: 'B-1', retired: true });
  await page.getByLabel('Bore', { exact: true }).focus();
  await gaugeTypes(page, '40.01', '0.01', '');
  await page.context().setOffline(false);
  await verdictShown(page, 'refused');
  await comeBackToTab(page);
  await page.getByText('Gauge B-1 is retired. Take another.').waitFor();

  const dialog = await mend(page);
  await dialog.getByLabel('Gauge: Bore').selectOption(spare.id);
  await dialog.getByLabel('Lot').selectOption(other.id);
  await dialog.getByLabel('Wobble', { exact: true }).fill('0.02');
  await dialog.getByRole('button', { name: 'Send again' }).click();
  const [record] = await storedRecords(journey, other.id, 1);
  expect([inShort(record), record.results[0].readings[0].gauge.number]).toEqual(['1 pass 40.01 0.02', 'B-2']);
  await storedRecords(journey, lot.id, 0);
});

it('delivers what release 0.1.0 left in the queue', async () => {
  const { page, lot } = await atTheBench(journey);
  const { user } = await journey.inspector.get('/sessions/current');
  const bore = { values: ['40.01'], terms: { nominal: '40', lower: '40.000', upper: '40.025', setup: {} } };
  const wobble = { values: ['0.02'], terms: { nominal: null, lower: null, upper: '0.035', setup: {} } };
  const queued = (request, verdict, readings) => ({
    id: randomUUID(),
    request: {
      lotId: lot.id,
      measuredAt: new Date().toISOString(),
      piece: 'SN-1',
      series: {},
      gauges: {},
      setups: {},
      ...request,
    },
    author: { id: user.id, name: user.name },
    photos: [],
    lotNumber: lot.number,
    verdict,
    readings,
    names: { bore: 'Bore', wobble: 'Wobble' },
  });
  const begun = queued({ newPiece: true, readings: { bore: ['40.01'] } }, 'incomplete', { bore });
  const finished = queued({ continues: begun.id, readings: { wobble: ['0.02'] } }, 'pass', { bore, wobble });
  await page.evaluate(`indexedDB.open('gearcheck', 1).onsuccess = ({ target }) => {
    const queue = target.result.transaction('queue', 'readwrite').objectStore('queue');
    for (const item of ${JSON.stringify([begun, finished])}) queue.put(item);
  }`);
  await page.getByText('1 of 100 inspected').waitFor();
  expect((await storedRecords(journey, lot.id, 1)).map(inShort)).toEqual(['SN-1 pass 40.01 0.02']);
});

it('hands the manager a piece that arrives after its lot was closed', async () => {
  const { page, lot } = await atTheBench(journey, {
    lot: { sampling: { mode: 'count', count: 1, acceptNumber: 0 } },
  });
  await page.context().setOffline(true);
  await gaugeTypes(page, '40.02', '0.02', '');
  await unsent(page, 1).waitFor();
  await inspect(journey.inspector, lot.id, GOOD_BUSH);
  await journey.manager.post(`/lots/${lot.id}/close`);
  await page.context().setOffline(false);
  await page.getByRole('button', { name: 'Refused: 1' }).waitFor();

  const desk = await journey.open('manager', '/decisions');
  await desk.getByRole('button', { name: 'Accept' }).click();
  await desk.getByRole('dialog').getByText(lot.number).waitFor();
  await desk.getByRole('dialog').getByRole('button', { name: 'Accept the record' }).click();
  expect((await storedRecords(journey, lot.id, 2)).map(inShort)).toContain('2 pass 40.02 0.02');
});

it('installs over TLS, and opens and inspects with the server stopped', async () => {
  const [certPath, keyPath] = ['cert.pem', 'key.pem'].map((name) => join(scratchFolder(), name));
  const certificate = await generate([{ name: 'commonName', value: LAN_HOST }], { algorithm: 'sha256' });
  writeFileSync(certPath, certificate.cert);
  writeFileSync(keyPath, certificate.private);
  const env = { DATABASE_URL: await freshDatabase() };
  const servers = [
    await startServer({ env }),
    await startServer({ env, args: ['--tls-cert', certPath, '--tls-key', keyPath] }),
  ];
  const publicKey = new X509Certificate(certificate.cert).publicKey.export({ type: 'spki', format: 'der' });
  const fingerprint = createHash('sha256').update(publicKey).digest('base64');
  const browser = await launchBrowser([`--ignore-certificate-errors-spki-list=${fingerprint}`], {
    whole: true,
  });
  try {
    const admin = await signIn(servers[0].url, 'admin', ADMIN_PASSWORD);
    const lot = await openLot(admin, (await releasePart(admin)).id);
    const { port } = new URL(servers[1].url);
    const page = await browser.newPage({ locale: 'en-GB' });
    await page.goto(`https://${LAN_HOST}:${port}/lots/${lot.id}/entry`);
    await signInOnScreen(page, 'admin');
    await page.locator('[data-reading]:focus').waitFor();
    await page.evaluate('navigator.serviceWorker.ready.then(() => true)');
    const { installabilityErrors } = await (
      await page.context().newCDPSession(page)
    ).send('Page.getInstallabilityErrors');
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

    await servers[1].stop();
    await page.reload();
    await page.locator('[data-reading]:focus').waitFor();
    await gaugeTypes(page, '40.01', '0.01', '');
    await unsent(page, 1).waitFor();
    servers[1] = await startServer({
      env,
      port: Number(port),
      args: ['--tls-cert', certPath, '--tls-key', keyPath],
    });
    expect((await storedRecords({ manager: admin }, lot.id, 1)).map(inShort)).toEqual(['1 pass 40.01 0.01']);
  } finally {
    await browser.close();
    await Promise.all(servers.map((server) => server.stop()));
  }
});
