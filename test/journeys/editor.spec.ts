import { expectAccessible, journeyForTests } from '../support/journey';

const journey = journeyForTests();
const LAPTOP = { viewport: { width: 1366, height: 768 } };

/** Five minutes at a slow two keys a second. */
const KEYSTROKE_BUDGET = 600;

const SIZES = [
  ['Front journal', '55k6'],
  ['Rear journal', '60k6'],
  ['Seal seat', '52h9'],
  ['Collar', '70h11'],
  ['Length', '240+-0.5'],
  ['Shoulder', '85+-0.1'],
  ['Groove', '3+0.25'],
  ['Chamfer', '45deg+-1deg'],
  ['Finish', 'Ra 0.8'],
  ['Hardness', '56...62 HRC'],
];

/** Counts every key, a held Shift, Ctrl or Alt included. */
function typist(page) {
  const keys = {
    count: 0,
    async type(text) {
      keys.count += text.length + (text.match(/[A-Z+]/g)?.length ?? 0);
      await page.keyboard.type(text);
    },
    async press(...chords) {
      for (const chord of chords) {
        keys.count += chord.split('+').length;
        await page.keyboard.press(chord);
      }
    },
    async goTo(target, chord = 'Tab') {
      await target.waitFor();
      for (let tries = 0; !(await target.evaluate((it) => it.matches(':focus'))); tries += 1) {
        if (tries === 40) throw new Error(`${chord} does not lead to ${target}`);
        await keys.press(chord);
      }
    },
  };
  return keys;
}

async function expectLimitsInView(page, text) {
  const { y, height } = await page.locator('[data-limits]', { hasText: text }).boundingBox();
  expect(y).toBeGreaterThan(0);
  expect(y + height).toBeLessThan(LAPTOP.viewport.height);
}

it('defines a pinion shaft with a spline, ten sizes and three operations by keyboard, then revises and copies it', async () => {
  const page = await journey.open('engineer', '/parts', LAPTOP);
  await page.getByRole('link', { name: 'New part' }).click();
  await page.locator('[name=number]:focus').waitFor();
  const keys = typist(page);
  const button = (name) => page.getByRole('button', { name, exact: true });
  const box = (name) => page.getByRole('checkbox', { name, exact: true });
  const fill = async (name, text, chord?) => {
    await keys.goTo(page.getByRole('textbox', { name, exact: typeof name === 'string' }), chord);
    await keys.type(text);
  };
  const confirmSuggestions = async () => {
    for (const tick of await page.getByLabel('I have checked this value').all()) {
      await keys.goTo(tick);
      await keys.press('Space');
    }
  };

  await keys.type('PS-15\nPinion shaft\n');
  await keys.goTo(button('Bevel pair'));
  await keys.press('Space');
  await fill('Pinion teeth z1', '15');
  await fill('Wheel teeth z2', '30');
  await fill('Outer module me, mm', '5');
  await fill('Accuracy', '8-7-6-B');
  await expectLimitsInView(page, 'chord');
  await confirmSuggestions();

  await keys.press('Alt+KeyN');
  await keys.type('50x2x9H/9g');
  await fill('Name of the feature', 'Spline');
  await expectLimitsInView(page, /54\.092.+54\.161/);
  await confirmSuggestions();

  await keys.press('Control+Enter');
  for (const [name, callout] of SIZES) await keys.type(`${name}\n${callout}\n`);
  await expectAccessible(page);

  await keys.press('Control+Enter', 'Enter');
  await keys.type('Turning\nCutting\nGrinding\n\n');
  await keys.press('ArrowDown', 'Space');
  await keys.goTo(box('010 Turning: Spline'), 'ArrowDown');
  await keys.press('Space');
  await keys.goTo(box('010 Turning: Front journal'), 'ArrowDown');
  await keys.type('\n55.4-0.1\n');
  await keys.goTo(box('010 Turning: Finish'), 'ArrowDown');
  await keys.press('Space', 'ArrowDown', 'Space', 'ArrowRight');
  await keys.goTo(box('020 Cutting: Sizes'), 'ArrowUp');
  await keys.press('Space');
  await fill(/^020 Cutting: Spline: Stock/, '0.1', 'ArrowUp');
  await expectAccessible(page);

  await keys.press('Control+Enter', 'Enter');
  await keys.goTo(page.getByRole('dialog').getByRole('button', { name: 'Release' }));
  await keys.press('Enter');
  await page.getByText(/^Released by/).waitFor();
  expect(keys.count).toBeLessThan(KEYSTROKE_BUDGET);

  const partPath = new URL(page.url()).pathname;
  const { revision } = await journey.engineer.get(partPath);
  const [turning, cutting, grinding] = revision.operations;
  const limits = ({ characteristics }, key) => {
    const { lower, upper } = characteristics.find((item) => item.key === key);
    return [Number(lower), Number(upper)];
  };
  expect(turning.checks).toEqual([
    'front_journal',
    'rear_journal',
    'seal_seat',
    'collar',
    'length',
    'shoulder',
    'groove',
    'chamfer',
  ]);
  expect(limits(turning, 'front_journal')).toEqual([55.3, 55.4]);
  // ISO 286 for 55k6, and M over 4 mm rollers as GOST 6033-80 prints it.
  expect(limits(grinding, 'front_journal')).toEqual([55.002, 55.021]);
  expect(limits(grinding, 'spline.sizeOverRollers')).toEqual([54.092, 54.161]);
  expect(limits(cutting, 'spline.sizeOverRollers')[0]).toBeGreaterThan(54.161);
  expect(cutting.checks).not.toContain('length');

  // Typed work outlives a look at another page and a reload.
  await page.getByRole('link', { name: 'New revision' }).click();
  await page.getByRole('tab', { name: 'Sizes: 10' }).click();
  await page.getByRole('group', { name: 'Length' }).getByLabel('As on the drawing').fill('241±0.5');
  await page.getByRole('link', { name: /^Parts( \d+)?$/ }).click();
  await page.goto(`/revisions/${revision.id}/edit`);
  await page.getByText('This is what you typed earlier').waitFor();
  await page.getByRole('tab', { name: 'What changed' }).click();
  const lengthChanged = page.getByRole('row', { name: /Length 239\.5.+240\.5.+241\.5/ });
  await lengthChanged.waitFor();
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'PS-15.png', mimeType: 'image/png', buffer: await page.screenshot() });
  const sheet = page.locator('[data-placing]');
  await sheet.locator('img').waitFor();
  await page.getByLabel('The balloon in hand').selectOption({ label: '13. Length' });
  await sheet.click({ position: { x: 100, y: 150 } });
  await sheet.click({ position: { x: 300, y: 200 } });
  await expectAccessible(page);
  await button('Save as a draft').click();
  await page.getByText(/^Draft by/).waitFor();
  await lengthChanged.waitFor();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Copy to a new part' }).click();
  await page.getByLabel('Part number').fill('slip');
  await button('Discard what was typed').click();
  await button('Discard').click();
  expect(await page.getByLabel('Part number').inputValue()).toBe('');
  await page.getByLabel('Part number').fill('PS-16');
  await page.keyboard.press('Control+KeyS');
  await page.getByRole('heading', { name: 'PS-16 · Pinion shaft' }).waitFor();
  const copy = (await journey.engineer.get(new URL(page.url()).pathname)).revision;
  expect(copy.choices.balloons.map(({ key }) => key)).toEqual(['length', 'shoulder']);
  expect(copy.choices).toEqual((await journey.engineer.get(partPath)).revision.choices);
}, 240_000);
