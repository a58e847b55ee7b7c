import {
  BAD_BUSH,
  expectAccessible,
  GOOD_BUSH,
  inspect,
  journeyForTests,
  openLot,
  releasePart,
} from '../support/journey';

const journey = journeyForTests();

it('leads from home to a decision, its notice and closing the lots, and finds them again', async () => {
  const { engineer, inspector, manager } = journey;
  const page = await journey.open('manager', '/');
  await page.getByRole('heading', { name: 'Where to start' }).waitFor();
  const revision = await releasePart(engineer);
  const lots = [];
  for (const [number, readings] of [
    ['A-1', GOOD_BUSH],
    ['A-2', GOOD_BUSH],
    ['B-1', BAD_BUSH],
  ] as const) {
    lots.push(await openLot(inspector, revision.id, { number, quantity: 2 }));
    for (const piece of ['x', 'y'])
      await inspect(inspector, lots.at(-1).id, readings, { piece: `${number}${piece}` });
  }
  const dialog = page.getByRole('dialog');
  const follow = (name) => page.getByRole('link', { name }).click();
  const press = (name) => page.getByRole('button', { name }).click();

  await page.reload();
  await page.getByRole('link', { name: 'Decisions 2' }).waitFor();
  await page.getByRole('link', { name: 'A-2' }).waitFor();
  await expectAccessible(page);
  await follow('Decide: Awaiting a decision');
  await page.getByLabel('Tick all').check();
  await press('Decide on the ticked (2)');
  await dialog.getByText(/B-1x.+40\.030.+B-1y.+40\.030/).waitFor();
  await dialog.getByLabel('Scrap').check();
  await dialog.getByLabel('New cause').fill('Wear');
  // A colleague adds the same cause meanwhile, and both clicks of a double click come before the page is drawn again.
  await manager.post('/causes', { name: 'wear' });
  const posts = [];
  page.on('request', (request) => request.method() === 'POST' && posts.push(request.url()));
  await dialog.getByRole('button', { name: 'Record the decision' }).evaluate((button: HTMLElement) => {
    button.click();
    button.click();
  });
  expect(await page.getByRole('link', { name: /notice: B-1/i }).getAttribute('href')).toContain(lots[2].id);
  expect(posts).toEqual([expect.stringMatching(/\/decisions$/)]);

  await follow('Home');
  await follow('Close lots');
  await page.getByLabel('Tick B-1').waitFor();
  await page.getByLabel('Tick all').check();
  await inspect(inspector, lots[1].id, BAD_BUSH, { piece: 'A-2x' });
  await press('Close the ticked (3)');
  await page.getByText('Lots closed: 2').waitFor();
  await page.getByText('A-2 was not closed').waitFor();
  expect((await manager.get('/lots?status=open')).items).toMatchObject([{ number: 'A-2' }]);

  await page.goto('/lots?q=A-1');
  await page.getByRole('cell', { name: /A-1 Closed/ }).waitFor();
  await page.keyboard.press('Control+k');
  await dialog.locator('[type=search]:focus').press('Escape');
  await page.locator('main [type=search]:focus').waitFor();
  await page.keyboard.press('Control+k');
  await dialog.getByRole('searchbox').pressSequentially('b-1');
  await dialog.getByRole('link', { name: /B-1y/ }).waitFor();
  await expectAccessible(page);
  await page.keyboard.type('y\n');
  await page.getByRole('heading', { name: /B-1y/, level: 1 }).waitFor();

  await follow('Records');
  await page.getByRole('link', { name: 'A-1x' }).waitFor();
  await page.getByLabel('Lot', { exact: true }).first().pressSequentially('b-');
  await page.getByRole('option', { name: /B-1/ }).click();
  await page.getByRole('link', { name: 'A-1x' }).waitFor({ state: 'detached' });
  await page.getByRole('link', { name: 'B-1x' }).waitFor();
  await expectAccessible(page);
  await press('Remove the filter Lot');
  await page.getByRole('link', { name: 'A-1x' }).waitFor();

  await page.goto(`/lots/${lots[0].id.slice(0, 20)}`);
  await page.getByRole('heading', { name: 'Not found' }).waitFor();
  await page.getByRole('link', { name: 'Go to the home page' }).click();
  await page.waitForURL('/');
});
