import { readFileSync } from 'node:fs';
import { atTheBench, gaugeTypes, inShort, storedRecords, verdictShown } from '../support/entry';
import { expectAccessible, journeyForTests, openLot, PINION, PINION_SUGGESTED } from '../support/journey';

const journey = journeyForTests();
const WORM = { family: 'worm', type: 'ZA', m: 5, q: 10, z1: 2, z2: 40, x: 0, accuracy: '8-B' };

async function newPart(number, family, fields) {
  const page = await journey.open('engineer', '/parts/new');
  await page.getByLabel('Part number').fill(number);
  await page.getByLabel('Part name').fill(family);
  await page.getByText(family, { exact: true }).click();
  for (const [label, value] of Object.entries(fields))
    await page.getByRole('textbox', { name: label, exact: true }).fill(value as string);
  return page;
}

async function release(page) {
  await page.getByRole('button', { name: 'Release' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Release' }).click();
  await page.getByText(/^Released by/).waitFor();
  const { revisions } = await journey.engineer.get(new URL(page.url()).pathname);
  const { characteristics } = await journey.engineer.get(`/revisions/${revisions[0].id}`);
  return Object.fromEntries(characteristics.map((item) => [item.key, item]));
}

const BEVEL_FIELDS = {
  'Pinion teeth z1': '15',
  'Wheel teeth z2': '30',
  'Outer module me, mm': '5',
  Accuracy: '8-7-6-B',
};

it('releases a bevel pinion only once each suggested limit is confirmed or corrected', async () => {
  const page = await newPart('BV-1', 'Bevel pair', BEVEL_FIELDS);
  await page.getByRole('img', { name: 'Axial section of the pair, to scale' }).waitFor();
  await page
    .getByRole('group', { name: /^Runout/ })
    .getByRole('button', { expanded: false })
    .click();
  await page.getByLabel(/runout.*Upper limit/i).fill('0,045');
  expect(await page.getByRole('button', { name: 'Release' }).isDisabled()).toBe(true);
  await page.getByLabel('I have checked this value').check();
  await expectAccessible(page);
  expect(await release(page)).toMatchObject({
    constantChord: { basis: 'standard' },
    runout: { upper: '0.045', basis: 'drawing' },
    pitchDeviation: { basis: 'suggested', confirmation: { by: 'Engineer 1' } },
  });
});

it("releases a worm from its drawing's limits, on one screen", async () => {
  const page = await newPart('WM-1', 'Worm pair', {
    'Module m, mm': '5',
    'Diameter factor q': '10',
    'Starts z1': '4',
    'Wheel teeth z2': '55',
    'Centre distance, mm': '160',
    Accuracy: '8-B',
    'Upper deviation, mm': '-0,15',
    'Lower deviation, mm': '-0,24',
  });
  await page.getByLabel('Worm type').selectOption('ZI');
  await page.getByLabel(/runout.*Upper limit/i).fill('0.028');
  for (const box of await page.getByLabel('I have checked this value').all()) await box.check();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'CSV for the machine' }).click();
  expect(
    readFileSync(await (await download).path(), 'utf8')
      .trim()
      .split('\n'),
  ).toHaveLength(12);
  await expectAccessible(page);
  expect(await release(page)).toMatchObject({
    chordalThickness: { basis: 'drawing' },
    sizeOverRollers: { basis: 'drawing' },
    runout: { upper: '0.028' },
  });
});

it('defines a helical gear, asks for the edition of its class, and inspects it', async () => {
  const page = await newPart('HG-1', 'Spur or helical gear', {
    'Module m, mm': '3',
    'Teeth z': '40',
    'Face width b, mm': '30',
    'Helix angle β, °': '15',
    'DIN 3967 thickness': 'cd25',
    Accuracy: 'ISO 1328 7',
  });
  await page.getByLabel('Hand of helix').selectOption('left');
  await page.getByRole('button', { name: 'ISO 1328-1:2013 7' }).click();
  await page.getByRole('img', { name: 'Left-hand helix.' }).waitFor();
  await expectAccessible(page);
  expect(await release(page)).toMatchObject({ runout: { upper: '0.037', basis: 'standard' } });

  const { revisions } = await journey.engineer.get(new URL(page.url()).pathname);
  const lot = await openLot(journey.inspector, revisions[0].id);
  const bench = await journey.open('inspector', `/lots/${lot.id}/entry`);
  await bench.getByRole('textbox', { name: /runout/i }).fill('0,038');
  await verdictShown(bench, 'fail');
  await bench.locator('[inert] svg').first().waitFor();
  await bench.locator('[data-save]').click();
  expect((await storedRecords(journey, lot.id, 1)).map(inShort)).toEqual(['1 fail 0.038']);
});

it('computes runout from the dial readings, and keeps them', async () => {
  const { page, lot } = await atTheBench(journey, {
    part: PINION,
    confirm: PINION_SUGGESTED,
  });
  await gaugeTypes(page, '8.05');
  await page.getByRole('button', { name: /Compute from a series.*runout/i }).click();
  await page.locator('textarea:focus').waitFor();
  const dial = [...Array(13).fill('0.010'), '-0.012', '0.041'];
  await page.getByRole('dialog').getByText('µm', { exact: true }).click();
  await gaugeTypes(page, ...Array(13).fill('10'), '-12', '0.041mm');
  await verdictShown(page, 'fail');
  await page.locator('[data-wanted]:focus, [data-save]:focus').waitFor();
  await page.locator('[data-save]').click();
  const [record] = await storedRecords(journey, lot.id, 1);
  expect(inShort(record)).toBe('1 fail 8.05 0.053');
  expect(record.results.find(({ key }) => key === 'runout').readings[0].series).toEqual({ values: dial });
});

it('takes a contact patch drawn on the flank or measured in mm, with a photograph', async () => {
  const keys = [
    'contactPatchLength',
    'contactPatchHeight',
    'backlash',
    'shaftAngleDeviation',
    'axisDistanceDeviation',
  ];
  const { page, lot } = await atTheBench(journey, { part: { ...PINION, member: 'pair' }, confirm: keys });
  const dialog = page.getByRole('dialog');
  await page.getByRole('button', { name: 'Draw or measure the patch' }).first().click();
  await expectAccessible(page);
  const flank = await page.locator('[data-flank]').boundingBox();
  await page.mouse.move(flank.x + 0.1 * flank.width, flank.y + 0.1 * flank.height);
  await page.mouse.down();
  await page.mouse.move(flank.x + 0.8 * flank.width, flank.y + 0.9 * flank.height);
  await page.mouse.up();
  await dialog.getByText(/: 70(\.0+)? %/).waitFor();
  await dialog.getByText(/: 80(\.0+)? %/).waitFor();
  for (const [label, value] of Object.entries({
    'Patch length': '15',
    'Tooth length': '20',
    'Patch height': '4',
    'Active flank height': '8',
  }))
    await dialog.getByLabel(label).fill(value);
  await dialog.getByRole('button', { name: 'Use this' }).click();
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'patch.png', mimeType: 'image/png', buffer: await page.screenshot() });
  await page.getByRole('button', { name: 'Remove photograph 1' }).waitFor();
  await page.locator('[data-save]').click();
  await page.getByRole('link', { name: 'Piece 1' }).click();
  await page.getByRole('img', { name: 'Photograph 1' }).evaluate((image: any) => image.decode());
  const [{ verdict, results }] = await storedRecords(journey, lot.id, 1);
  expect([verdict, ...results.flatMap(({ values }) => values.map(Number))]).toEqual(['fail', 75, 50]);
});

it('gives the profile error of pasted points', async () => {
  const characteristics = [{ key: 'threadProfile', upper: '0.02', reason: 'From the drawing' }];
  const { page } = await atTheBench(journey, {
    part: {
      spec: WORM,
      member: 'worm',
      characteristics,
      omit: ['chordalThickness', 'sizeOverRollers', 'runout', 'axialPitchDeviation'],
    },
  });
  await page.getByRole('button', { name: 'Compute from a series' }).click();
  // The ZA flank is straight at 20°; the middle point stands 0.05 mm proud of it.
  const points = [21, 23, 25, 27, 29].map(
    (radius) =>
      `${radius}\t${(3.927 - (radius - 25) * Math.tan(Math.PI / 9) + (radius === 25 ? 0.05 : 0)).toFixed(4)}`,
  );
  await page.getByRole('dialog').getByRole('textbox').fill(points.join('\n'));
  await page.getByRole('img', { name: /Departure from the nominal profile/ }).waitFor();
  await page.getByRole('button', { name: 'Use this' }).click();
  await verdictShown(page, 'fail');
});

it("loads a plant's checked table, after which its limit needs no confirming", async () => {
  const page = await journey.open('engineer', '/tables/bevel.runout');
  const download = page.waitForEvent('download');
  await page.getByText('Download the template').click();
  const [heading, ...rows] = readFileSync(await (await download).path(), 'utf8')
    .trim()
    .split(/\r?\n/);
  const upload = (lines) =>
    page.locator('[type=file]').setInputFiles({
      name: 'table.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from([heading, ...lines].join('\n')),
    });
  await upload([rows[0], rows[0]]);
  await page.getByText(/Row 3/i).waitFor();
  await upload(rows.map((row) => (/^8,.*\d,,?$/.test(row) ? `${row}x` : row)));
  await page.getByText(/^Differences/).waitFor();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Accept as version 1' }).click();
  await page.getByRole('link', { name: 'Version 1' }).waitFor();
  const { revision } = await journey.engineer.post('/parts', {
    number: 'BV-2',
    name: 'Pinion',
    ...PINION,
  });
  expect(revision.characteristics.find(({ key }) => key === 'runout').basis).toBe('plant');
});

it('corrects a cell and adopts a row on screen, after a slip and a look at another page', async () => {
  const page = await journey.open('engineer', '/tables/bevel.pitch');
  const cell = page.getByLabel(/^mean diameter up to 125, mean module 3.5 – 6.3, .*grade 7$/);
  const save = page.getByRole('button', { name: /^Save for the plant/ });
  await cell.fill('0,017');
  await save.click();
  await page.getByText(/µm/).and(page.locator('[role=alert] *')).first().waitFor();
  expect(await cell.getAttribute('aria-invalid')).toBe('true');
  await cell.fill('17');
  await page.reload();
  await page.getByLabel(/^Adopt the row: mean diameter up to 125, mean module 3.5 – 6.3$/).check();
  await expectAccessible(page);
  await save.click();
  await page.getByText('Cells adopted as they are: 8.').waitFor();
  await page.getByRole('button', { name: 'Accept as version 1' }).click();
  await page.getByRole('link', { name: 'Version 1' }).waitFor();
  const { members } = await journey.engineer.post('/plans', { spec: PINION.spec });
  expect(members.pinion.characteristics.find(({ key }) => key === 'pitchDeviation')).toMatchObject({
    upper: '0.017',
    basis: 'plant',
  });
});
