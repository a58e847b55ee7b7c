import { SHAFT } from '../../apps/api/test/support/fixtures';
import { atTheBench } from '../support/entry';
import { expectAccessible, journeyForTests } from '../support/journey';

const journey = journeyForTests();

it('asks which standard a designation follows, and keeps the options of the one that was left', async () => {
  const page = await journey.open('engineer', '/calculator');
  const box = page.getByRole('textbox', { name: 'Designation' });
  const tips = page.getByLabel('Field of the shaft’s tips');
  await box.fill('50x2x8f');
  await page.getByText('Standard: GOST 6033-80').waitFor();
  await page.getByText('Teeth, rollers and other options').click();
  await tips.selectOption('h12');

  await box.fill('50x2x24x8f');
  await page.getByRole('button', { name: 'DIN 5480 – W 50×2×24×8f' }).click();
  await page.getByText('Standard: DIN 5480-1:2006').waitFor();
  await page.getByRole('img', { name: /^Section of the shaft with 24 teeth/ }).waitFor();
  await page.getByText(/^Set aside.*Field of the shaft’s tips/).waitFor();
  expect(await tips.count()).toBe(0);
  await expectAccessible(page);

  await box.fill('d-8x36f7x40a11x7f9');
  await page.getByRole('row', { name: /35\.950.*35\.975/ }).waitFor();

  await box.fill('50x2x8f');
  expect(await tips.inputValue()).toBe('h12');
});

it("sketches the limits that judge, on the part's page and at the bench", async () => {
  const narrowed = { key: 'sizeOverRollers', lower: '54.100', upper: '54.150', reason: 'The drawing' };
  const { page, revision } = await atTheBench(journey, { part: { ...SHAFT, characteristics: [narrowed] } });
  const size = page.locator('svg').getByText('M 54.100 … 54.150');
  await size.waitFor();
  await page.goto(`/parts/${revision.part.id}`);
  await page.getByRole('heading', { name: 'Teeth and rollers' }).waitFor();
  expect(await size.count()).toBe(1);
});
