import { expectAccessible, inspect, journeyForTests, openLot, releasePart } from '../support/journey';

const journey = journeyForTests();

it('ranks a part, opens pieces from its charts, and fixes limits that a later shift breaks', async () => {
  const { engineer, inspector } = journey;
  const revision = await releasePart(engineer);
  // Bores scatter by 1 µm about 40.006 in the first lot and 40.020 in the second: Ppk is 12 / (3 × 7.14) = 0.56.
  for (const [number, machine, centre] of [
    ['A', 'Hobber 1', 6],
    ['B', 'Hobber 2', 20],
  ] as const) {
    const lot = await openLot(inspector, revision.id, { number, machine });
    for (let piece = 1; piece <= 21; piece++) {
      const bore = (40 + (centre + (piece % 3) - 1) / 1000).toFixed(3);
      await inspect(
        inspector,
        lot.id,
        { bore: [bore], wobble: [`0.00${3 + (piece % 4)}`] },
        { piece: `${number}${piece}` },
      );
    }
  }
  const page = await journey.open('engineer', `/revisions/${revision.id}/statistics`);
  const dialog = page.getByRole('dialog');
  const press = (name) => page.getByRole('button', { name }).first().click();
  const see = (text) => page.getByText(text).first().waitFor();
  const readings = page.getByRole('slider', { name: 'Readings in measuring order' });

  await see('percentile method');
  expect(await page.locator('tbody tr').allInnerTexts()).toEqual([
    expect.stringMatching(/^Bore.*Not capable.*0\.56/is),
    expect.stringMatching(/^Wobble.*Highly capable/is),
  ]);
  await page.getByRole('link', { name: 'Bore' }).click();
  await see('Method: normal distribution');
  await see('fail the check of normality');
  await see(/^95%: 0\.40 … 0\.72$/);

  await press('Zoom in');
  await see('22–42 of 42');
  await readings.press('ArrowLeft');
  await readings.press('Enter');
  await page.getByRole('heading', { name: /B20/, level: 1 }).waitFor();
  await page.goBack();
  await see('22–42 of 42');
  await readings.click({ position: { x: 75, y: 100 } });
  await page.getByRole('heading', { name: /B1\b/, level: 1 }).waitFor();
  await page.goBack();

  await page.getByLabel('Split').selectOption('By machine');
  await page.getByRole('row', { name: /Hobber 2.*Highly capable/i }).waitFor();

  await press('Fix the limits');
  await dialog.getByLabel('Lots').first().click();
  await page.getByRole('option', { name: 'A', exact: true }).last().click();
  await dialog.getByText('Choose the baseline').click();
  await dialog.getByRole('button', { name: 'Fix the limits' }).click();
  await see('n = 21');
  await see('beyond 3σ: 21');
  await expectAccessible(page);
  await press('Replace the limits');
  await dialog.getByLabel('From').fill('2020-01-01');
  await dialog.getByLabel('Reason').fill('Both machines');
  await dialog.getByRole('button', { name: 'Replace the limits' }).click();
  await see('Earlier limits: 1');
  await press('Withdraw the limits');
  await dialog.getByLabel('Reason').fill('New hob');
  await dialog.getByRole('button', { name: 'Withdraw the limits' }).click();
  await see('The control limits are not fixed');

  await page.getByLabel('Subgroup', { exact: true }).selectOption('5');
  await page.getByLabel('Subgroups run').selectOption('Within lots');
  await page.locator('[role=slider][aria-valuetext^="40.0202,"]').press('Enter');
  await dialog.getByRole('link', { name: 'B20' }).waitFor();
  expect(await dialog.getByRole('link').allInnerTexts()).toEqual(['B16', 'B17', 'B18', 'B19', 'B20']);
  await page.keyboard.press('Escape');

  const report = await page.getByRole('link', { name: 'Capability report' }).getAttribute('href');
  expect((await page.request.get(report)).headers()['content-type']).toBe('application/pdf');
});
