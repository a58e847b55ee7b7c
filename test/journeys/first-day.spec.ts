import { launchBrowser, newDevice } from '../support/browser';
import { gaugeTypes, verdictShown } from '../support/entry';
import { expectAccessible, PASSWORD, signInOnScreen, signOut } from '../support/journey';
import { eventually, removeScratch, startServer } from '../support/server';

let server;
let browser;

beforeAll(async () => {
  server = await startServer({ env: { GEARCHECK_ADMIN_PASSWORD: '' } });
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  await server?.stop();
  removeScratch();
});

it('goes from an empty database to a decided rejection, through all the roles on one terminal', async () => {
  const page = await newDevice(browser);
  const dialog = page.getByRole('dialog');
  const press = (name, where = page) => where.getByRole('button', { name, exact: true }).click();
  const go = (name) => page.getByRole('navigation').getByRole('link', { name }).click();
  const switchTo = async (login) => {
    await signOut(page);
    await signInOnScreen(page, login);
  };

  await page.goto(await eventually(() => /http\S+\/setup#\S+/.exec(server.output())[0]));
  await page.getByLabel('Your name').fill('Owner');
  await page.getByLabel('Login').fill('owner');
  await page.locator('[name=password]').fill(PASSWORD);
  await expectAccessible(page);
  await press('Create account');

  // The README's steps to a first verdict, word for word.
  await go('Parts');
  await page.getByRole('link', { name: 'New part' }).click();
  await page.getByLabel('Part number').fill('SH-50');
  await page.getByLabel('Part name').fill('Shaft');
  await page.getByLabel('Designation').fill('50x2x9H/9g');
  await press('Release');
  await press('Release', dialog);
  await page.getByRole('link', { name: 'Open a lot' }).click();
  await dialog.getByLabel('Lot number').fill('L-0');
  await dialog.getByLabel('Quantity').fill('5');
  await press('Open and inspect');
  await page.locator('[data-reading]:focus').waitFor();
  await gaugeTypes(page, '54,120', '54,118', '54,125', '0,02');
  await verdictShown(page, 'pass');
  await gaugeTypes(page, '');
  await page.getByText('1 of 5 inspected').waitFor();

  await go('Users');
  await press('Add a user');
  await dialog.getByLabel(/^Name/).fill('Nobody');
  await dialog.getByLabel('Login').fill('nobody');
  await dialog.locator('[name=password]').fill(PASSWORD);
  await dialog.getByLabel(/^Inspector/).uncheck();
  await press('Save', dialog);
  await dialog.getByText('Tick at least one role.').waitFor();
  await press('Cancel', dialog);
  for (const role of ['engineer', 'inspector', 'manager']) {
    await press('Add a user');
    await dialog.getByLabel(/^Name/).fill(`The ${role}`);
    await dialog.getByLabel('Login').fill(role);
    await dialog.locator('[name=password]').fill(PASSWORD);
    for (const box of await dialog.locator('[type=checkbox][value]').all())
      await box.setChecked((await box.getAttribute('value')) === role);
    await press('Save', dialog);
    await page
      .getByRole('cell', { name: `The ${role}` })
      .first()
      .waitFor();
  }

  await switchTo('engineer');
  await go('Parts');
  await page.getByRole('link', { name: 'New part' }).click();
  await page.getByLabel('Part number').fill('SH-49');
  await page.getByLabel('Part name').fill('Shaft');
  await page.getByLabel('Designation').fill('50×2×9H/9');
  await page.getByText('“9” is not a flank field').first().waitFor();
  await page.getByLabel('Designation').fill('50×2×9H/9g');
  await page.getByText('Shaft', { exact: true }).click();
  await page
    .getByText(/54\.092.+54\.161/)
    .first()
    .waitFor();
  await press('Release');
  await press('Release', dialog);
  await page.getByText(/^Released by The engineer/).waitFor();

  await switchTo('inspector');
  await go('Lots');
  await press('Open a lot');
  await dialog.getByLabel(/^Part/).selectOption({ index: 1 });
  await dialog.getByLabel('Lot number').fill('L-1');
  await dialog.getByLabel('Quantity').fill('2');
  await press('Open and inspect');
  await page.locator('[data-reading]:focus').waitFor();
  await gaugeTypes(page, '54,120', '54.092', '54,161');
  await verdictShown(page, 'incomplete');
  await gaugeTypes(page, '0');
  await verdictShown(page, 'pass');
  await gaugeTypes(page, '', '54,091');
  await verdictShown(page, 'fail');
  await gaugeTypes(page, '54,120', '54,120', '0,02', '');
  await page.getByText('2 of 2 inspected').waitFor();

  await switchTo('manager');
  await go('Rejections');
  await page.getByRole('link', { name: /Size over rollers M/ }).click();
  await page.getByRole('heading', { name: 'Records', level: 1 }).waitFor();
  await page.getByRole('link', { name: '2', exact: true }).click();
  await page.getByText('54.091').first().waitFor();
  await press('Decide');
  await dialog.getByLabel('Scrap').check();
  await dialog.getByLabel('New cause').fill('Tool wear');
  await press('Record the decision');
  await page.getByText(/Scrap.+Tool wear/).waitFor();
  await page.getByRole('link', { name: 'L-1', exact: true }).first().click();
  await press('Close the lot');
  await page.getByRole('button', { name: 'Open it again' }).waitFor();
  await page.getByText('Partly accepted').waitFor();
}, 240_000);
