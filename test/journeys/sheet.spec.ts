import type { Page } from 'playwright-core';
import { atTheBench, comeBackToTab, gaugeTypes, inShort, storedRecords } from '../support/entry';
import { expectAccessible, GOOD_BUSH, inspect, journeyForTests } from '../support/journey';

const journey = journeyForTests();

const cursorAt = (page: Page, cell: string) => page.locator(`[aria-label="Piece ${cell}"]:focus`).waitFor();
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const row = (page: Page, name: RegExp) => page.getByRole('row', { name });
const stored = async (lot, count) => (await storedRecords(journey, lot.id, count)).map(inShort);

async function atTheSheet(quantity: number, direction = 'across') {
  const { page, lot } = await atTheBench(journey, { lot: { quantity } });
  await page.getByRole('link', { name: 'Sheet' }).click();
  await cursorAt(page, '1: Bore');
  await page.getByLabel('Where Enter leads').selectOption(direction);
  await page.getByLabel('Piece 1: Bore').focus();
  return { page, lot };
}

const paste = (page: Page, text: string) =>
  page.evaluate(`{
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', ${JSON.stringify(text)});
    document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }`);

it('takes one characteristic down all pieces and then the next, with no network and across a reload', async () => {
  const { page, lot } = await atTheSheet(3, 'down');
  await page.route('**/api/v1/{inspections,lots}/**', (route) => route.abort());
  await gaugeTypes(page, '4001', '', '40.01', '40.02', '40.00', '');
  await cursorAt(page, '1: Wobble');
  await gaugeTypes(page, '0.01', '0.038');
  await page.reload();
  await cursorAt(page, '3: Wobble');
  await row(page, /^2 .*40\.02 × ?0\.038/).waitFor();
  await expectAccessible(page);
  await gaugeTypes(page, '0.02', '');
  await page.unrouteAll();
  await row(page, /^3 Good 40\.00 0\.02 .*Inspector/).waitFor();
  expect(await stored(lot, 3)).toEqual(['1 pass 40.01 0.01', '2 fail 40.02 0.038', '3 pass 40.00 0.02']);
});

it("shows colleagues' pieces while typing goes on, and gives no reading to a piece unasked", async () => {
  const { page, lot } = await atTheSheet(5, 'down');
  await page.keyboard.type('40.01\n40.0');
  await inspect(journey.inspector, lot.id, { wobble: ['0.02'] });
  await inspect(journey.inspector, lot.id, GOOD_BUSH, { piece: 'K-9' });
  await row(page, /^K-9 Good/).waitFor();
  await page.keyboard.type('2\n');
  await cursorAt(page, '3: Bore');

  await inspect(journey.inspector, lot.id, GOOD_BUSH, { piece: '3' });
  await comeBackToTab(page);
  await row(page, /^3 Good/).waitFor();
  await gaugeTypes(page, '40.015');
  await page.getByText('“40.015” was not recorded').waitFor();

  await page.keyboard.press('Control+Enter');
  await page.getByText('The lot already has piece 1').waitFor();
  await press(page, 'It is piece 1');
  await press(page, 'Save 2 pieces');
  expect(await stored(lot, 4)).toEqual([
    '1 pass 40.01 0.02',
    'K-9 pass 40.010 0.010',
    '3 pass 40.010 0.010',
    '2 incomplete 40.02',
  ]);
});

it('takes a pasted block whole or not at all, and asks about a far value', async () => {
  const { page, lot } = await atTheSheet(3);
  const block = 'A-1\t40,01\t0,01\r\nA-2\t\t0,02\r\nA-3\t41,5\t0,01\r\n';
  await paste(page, block);
  await page.getByText('the block has 3 columns, and from this cell there are 2').waitFor();
  await page.keyboard.press('ArrowLeft');
  await paste(page, block);
  await page.getByText('Pasted: 5 readings').waitFor();
  await press(page, 'Save 3 pieces');
  await cursorAt(page, 'A-3: Bore');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Space');
  await page.keyboard.press('Control+Enter');
  expect(await stored(lot, 3)).toEqual(['A-1 pass 40.01 0.01', 'A-2 incomplete 0.02', 'A-3 fail 41.5 0.01']);
});
