import {
  atTheBench,
  comeBackToTab,
  decide,
  gaugeTypes,
  inShort,
  scan,
  storedRecords,
  typedValues,
  verdictShown,
} from '../support/entry';
import {
  addUser,
  BAD_BUSH,
  BUSH,
  expectAccessible,
  GOOD_BUSH,
  inspect,
  journeyForTests,
  RUSSIAN,
  SHAFT,
  signInOnScreen,
} from '../support/journey';

const journey = journeyForTests();

it('takes fifty pieces from a keyboard gauge at full speed, with no mouse', async () => {
  const { page, lot } = await atTheBench(journey, { lot: { quantity: 50 } });
  const bores = Array.from({ length: 50 }, (_, index) => `40.0${String(index % 27).padStart(2, '0')}`);
  for (const bore of bores) await gaugeTypes(page, bore, '0.035', '');
  expect((await storedRecords(journey, lot.id, 50)).map(inShort)).toEqual(
    bores.map((bore, index) => `${index + 1} ${bore === '40.026' ? 'fail' : 'pass'} ${bore} 0.035`),
  );
  await page.getByText('Every piece of the lot is entered').waitFor();
});

it('fills three positions in order under a Russian layout, and saves nothing early', async () => {
  const { page, lot } = await atTheBench(journey, { part: SHAFT, device: RUSSIAN });
  await page.getByText(/54,092.+54,161/).waitFor();
  await gaugeTypes(page, '54ю150', '54б150', '54.150');
  await verdictShown(page, 'incomplete');
  expect((await journey.manager.get(`/lots/${lot.id}`)).pieceCount).toBe(0);
  await gaugeTypes(page, '0', '');
  expect((await storedRecords(journey, lot.id, 1)).map(inShort)).toEqual(['1 pass 54.150 54.150 54.150 0']);
});

it('stops at text that is no number, and lets no Enter accept a far value', async () => {
  const { page, lot } = await atTheBench(journey);
  await gaugeTypes(page, '40,0,1');
  expect(await page.locator(':focus').getAttribute('aria-invalid')).toBe('true');
  await gaugeTypes(page, '4001', '', '', '40.01', '0.01', '');
  await gaugeTypes(page, '4001');
  await page.getByText('is far from the limits').waitFor();
  await page.getByLabel('Wobble', { exact: true }).fill('0.01');
  await page.locator('[data-save]').click();
  await page.getByRole('button', { name: 'It is right' }).press('Enter');
  await expectAccessible(page);
  await storedRecords(journey, lot.id, 1);
  await page.getByRole('button', { name: 'It is right' }).press('Space');
  await page.keyboard.press('Enter');
  expect((await storedRecords(journey, lot.id, 2)).map(inShort)).toEqual([
    '1 pass 40.01 0.01',
    '2 fail 4001 0.01',
  ]);
});

it('shows a whole spline on a tablet, and clears a piece and brings it back', async () => {
  const device = { ...RUSSIAN, viewport: { width: 1024, height: 768 } };
  const { page, lot } = await atTheBench(journey, { part: SHAFT, device });
  await gaugeTypes(page, '54,12', '54,13', '54,14', '0,01', '');
  await page.locator('[role=listitem] a').waitFor();
  await page.locator('[inert] svg').first().waitFor();
  expect(await page.evaluate('scrollY')).toBe(0);
  for (const element of await page.locator('[data-wanted], [data-save], [role=listitem]').all()) {
    const { y, height } = await element.boundingBox();
    expect(y + height).toBeLessThan(768);
  }

  await scan(page, 'A-2');
  await gaugeTypes(page, '54,19', '541,20');
  await page.getByRole('button', { name: 'Очистить' }).click();
  expect((await typedValues(page)).join('')).toBe('');
  await page.getByRole('button', { name: 'Вернуть' }).click();
  expect((await typedValues(page)).slice(0, 2)).toEqual(['54,19', '541,20']);
  await page.getByRole('button', { name: 'Очистить' }).click();
  await gaugeTypes(page, '54,15', '54,15', '54,15', '0,02', '');
  expect((await storedRecords(journey, lot.id, 2)).map(inShort)[1]).toBe('2 pass 54.15 54.15 54.15 0.02');
});

it('keeps positions and a note through entry, finishing and a guarded correction', async () => {
  const { page, lot } = await atTheBench(journey, { part: SHAFT });
  const size = (position) => page.getByLabel(`Size over rollers M, ${position}`);
  await page.getByLabel('Note').fill('Burr on tooth 3');
  await size(2).focus();
  await gaugeTypes(page, '54.120', '54.130', '0.01', '');
  const link = page.getByRole('link', { name: 'Piece 1' });
  await link.waitFor();
  await scan(page, '1');
  await page.getByText('This piece is begun').waitFor();
  expect((await typedValues(page)).slice(0, 3)).toEqual(['', '54.120', '54.130']);
  await gaugeTypes(page, '54.120', '');
  await page.getByText('1 of 100 inspected').waitFor();

  await link.first().click();
  await page.getByRole('button', { name: 'Correct' }).click();
  await page.getByLabel('Reason').fill('Read again');
  await size(1).fill('');
  await size(3).fill('5414');
  await page.getByRole('button', { name: 'Save' }).click();
  await gaugeTypes(page, '', '54.140');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  const [{ verdict, note, results }] = await storedRecords(journey, lot.id, 1);
  expect([verdict, note]).toEqual(['incomplete', 'Burr on tooth 3']);
  expect(results[0].readings).toMatchObject([
    { position: 2, value: '54.120' },
    { position: 3, value: '54.140' },
  ]);
});

it('requires at a reinspection the optional size that failed', async () => {
  const tip = { key: 'tip', name: 'Tip', lower: '49.4', upper: '49.6', required: false };
  const { page, lot } = await atTheBench(journey, {
    part: { ...BUSH, characteristics: [...BUSH.characteristics, tip] },
  });
  await inspect(journey.inspector, lot.id, { ...GOOD_BUSH, tip: ['49.900'] }, { piece: 'S-1' });
  await decide(journey, lot.id, 'rework');
  await scan(page, 's-1');
  await page.getByText('Failed before the rework').waitFor();
  await gaugeTypes(page, '40.01', '0.01');
  await verdictShown(page, 'incomplete');
  await gaugeTypes(page, '49.5', '');
  await page.getByText(/1 of 100, 1 after rework/).waitFor();
  expect((await storedRecords(journey, lot.id, 1)).map(inShort)).toEqual(['S-1 pass 40.01 0.01 49.5']);
});

it('knows a scrapped piece in look-alike letters, and asks about the other layout', async () => {
  const { page, lot } = await atTheBench(journey);
  await inspect(journey.inspector, lot.id, BAD_BUSH, { piece: 'A-17' });
  await decide(journey, lot.id, 'scrap');
  await scan(page, 'а-17');
  await page.getByText('piece A-17 takes no more readings').waitFor();
  await scan(page, 'Ф-17');
  await page.getByRole('button', { name: 'It is piece A-17' }).waitFor();
  await gaugeTypes(page, '40.01', '0.01', '', '');
  await verdictShown(page, 'refused');
  await expectAccessible(page);
  await storedRecords(journey, lot.id, 1);
  await page.getByRole('button', { name: 'It is a new piece' }).click();
  await page.keyboard.press('Enter');
  expect((await storedRecords(journey, lot.id, 2)).map(inShort)).toContain('Ф-17 pass 40.01 0.01');
});

it('frees the serial of a piece voided from the saved list, and tells of a scrapped or void lot', async () => {
  const { page, lot } = await atTheBench(journey, {
    lot: { sampling: { mode: 'count', count: 2, acceptNumber: 0 } },
  });
  await scan(page, 'A-71');
  await gaugeTypes(page, '40.01', '0.01', '');
  await page.getByRole('link', { name: 'Piece A-71' }).click();
  await journey.inspector.post(`${new URL(page.url()).pathname}/void`, { reason: 'Another lot' });
  await inspect(journey.inspector, lot.id, BAD_BUSH);
  await decide(journey, lot.id, 'scrap');
  await page.getByRole('heading', { level: 1, name: /A-71/ }).waitFor();
  await page.goBack();
  await page.getByRole('listitem').getByText('Void').waitFor();
  await page.getByText('This lot was scrapped or returned').waitFor();
  await scan(page, 'A-71');
  await gaugeTypes(page, '40.01', '0.01');
  await verdictShown(page, 'refused');
  await journey.manager.post(`/lots/${lot.id}/void`, { reason: 'Another part' });
  await comeBackToTab(page);
  await page.getByText(`Lot ${lot.number} is void`).waitFor();
});

it('says which piece is due, and which a failed check puts in doubt', async () => {
  const { page } = await atTheBench(journey, { lot: { sampling: { mode: 'interval', every: 10 } } });
  await gaugeTypes(page, '1', '40.01', '0.01', '');
  await page.getByText('Next to check: piece 10').waitFor();
  await gaugeTypes(page, '10', '40.03', '0.01', '');
  await page.getByText('In doubt (8): 2–9.').waitFor();
  await page.getByText('Next to check: piece 11').waitFor();
});

it('reads a serial gauge whose lines arrive in pieces', async () => {
  const { page, lot } = await atTheBench(journey);
  await page.addInitScript(`{
    const port = {
      open: async (options) => { window.openedWith = options; },
      close: async () => {},
      readable: new ReadableStream({ start: (line) => { window.gaugeSends = (text) => line.enqueue(new TextEncoder().encode(text)); } }),
    };
    Object.defineProperty(navigator, 'serial', { value: { requestPort: async () => port } });
  }`);
  await page.reload();
  await page.getByRole('button', { name: 'Serial gauge' }).click();
  await page.waitForFunction('window.openedWith?.baudRate === 9600');
  await page.evaluate(`['ERROR\\r'].forEach(gaugeSends)`);
  await page.getByText('The gauge sent “ERROR”').waitFor();
  await page.evaluate(`['01A+0040.', '012\\r01A+0000.020\\r'].forEach(gaugeSends)`);
  await verdictShown(page, 'pass');
  await page.keyboard.press('Enter');
  expect((await storedRecords(journey, lot.id, 1)).map(inShort)).toEqual(['1 pass 40.012 0.020']);
});

it('takes other rollers, a gauge and deviations in µm, and keeps them in the record', async () => {
  // It comes after the register's first page.
  await Promise.all(
    Array.from({ length: 200 }, (_, index) =>
      journey.engineer.post('/gauges', {
        number: `A-${index}`,
        name: 'Bore gauge',
        calibrationDue: '2099-01-01',
      }),
    ),
  );
  const gauge = await journey.engineer.post('/gauges', {
    number: 'C-1',
    name: 'Calliper',
    resolution: '0.05',
    calibrationDue: '2099-01-01',
  });
  const { page, lot } = await atTheBench(journey, { part: SHAFT });
  await page.getByRole('button', { name: 'Gauge and set-up: Size over rollers M' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('textbox').fill('9');
  await dialog.getByRole('alert').waitFor();
  await dialog.getByRole('textbox').fill('4,5');
  await dialog.getByText('Nominal 55.593').waitFor();
  await dialog.getByLabel('Gauge', { exact: true }).selectOption(gauge.id);
  await dialog.getByLabel('Readings are typed as').selectOption('deviationMicrons');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await page.getByText('Too coarse').waitFor();
  await page.locator('[data-reading]').first().focus();
  await gaugeTypes(page, '-80', '-90', '-93', '0.01', '');
  const [record] = await storedRecords(journey, lot.id, 1);
  expect(inShort(record)).toBe('1 pass 55.513 55.503 55.500 0.01');
  expect(record.results[0]).toMatchObject({
    setup: { rollerDiameter: '4.5' },
    readings: Array(3).fill({ gauge: { number: 'C-1' } }),
  });
});

it('opens a lot from its scanned label, and lets someone else finish a piece', async () => {
  const { page, lot } = await atTheBench(journey);
  const other = await addUser(journey.admin, 'second', ['inspector'], 'Inspector 2');
  await inspect(other, lot.id, { bore: ['40.011'] }, { piece: 'SN-7' });
  await page.goto('/lots');
  // On a slow network the search as you type fires while the entry screen is still loading.
  await page.route('**/entry-page-*.js', (route) => setTimeout(() => route.continue(), 1000));
  await page.getByRole('searchbox').focus();
  await gaugeTypes(page, `${journey.url}/lots/${lot.id}/entry`);
  await page.getByLabel('Serial number').focus();
  await gaugeTypes(page, 'SN-7');
  await page.getByText('This piece is begun').waitFor();
  await gaugeTypes(page, '0.02', '');
  await page.getByText('1 of 100 inspected').waitFor();
  const [record] = await storedRecords(journey, lot.id, 1);
  expect(record.results.map(({ readings: [{ value, author }] }) => [value, author.name])).toEqual([
    ['40.011', 'Inspector 2'],
    ['0.02', 'Inspector 1'],
  ]);
});

it('keeps a half-entered piece through a reload and an idle lock', async () => {
  const { page } = await atTheBench(journey);
  await gaugeTypes(page, '40,012');
  await page.clock.install();
  await page.reload();
  await page.locator('[data-reading]').first().waitFor();
  expect(await typedValues(page)).toEqual(['40,012', '']);
  await page.clock.runFor(6000);
  await page.clock.fastForward('04:00:00');
  await page.getByText('The screen is locked').waitFor();
  expect((await page.request.get('/api/v1/lots')).status()).toBe(401);
  await signInOnScreen(page, 'inspector');
  expect(await typedValues(page)).toEqual(['40,012', '']);
});

it('warns of drift towards a limit while every piece still passes', async () => {
  const { page, lot } = await atTheBench(journey);
  for (let size = 10; size < 23; size++)
    await inspect(journey.inspector, lot.id, { bore: [`40.0${size}`], wobble: ['0.010'] });
  await gaugeTypes(page, '40.023', '0.010', '');
  await page.getByText(/Bore.+upper limit/).waitFor();
  expect((await storedRecords(journey, lot.id, 14)).filter(({ verdict }) => verdict !== 'pass')).toEqual([]);
});
