import { expectAccessible, journeyForTests } from '../support/journey';

const journey = journeyForTests();

it('leads a crossed study through a slip, a reload and a lost answer, and keeps its result with the gauge', async () => {
  const gauge = await journey.engineer.post('/gauges', {
    number: 'M-1',
    name: 'Micrometer',
    calibrationDue: '2099-01-01',
  });
  const page = await journey.open('inspector', `/gauges/${gauge.id}`);
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const send = async (text) => {
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  };
  await page.getByRole('link', { name: 'Start a study' }).click();
  await page.getByLabel('Tolerance, mm').fill('69 µm');
  await page.getByLabel('Operators', { exact: true }).fill('A\nB');
  await page.getByLabel('Parts', { exact: true }).fill('5');
  await page.getByLabel('Trials').fill('2');
  await press('Start measuring');

  for (let done = 0; done < 20; done += 1) {
    await page.getByText(`${done} of 20 readings taken`).waitFor();
    const [, trial, part] = /trial (\d)\s*Part (\d)/.exec(
      await page.locator('form [role=status]').innerText(),
    )!;
    if (done === 3) {
      await send('5.412');
      await page.getByText('5.412 mm is far from the earlier readings').waitFor();
      await send('54.125');
      await press('Take back the last reading');
      await page.reload();
      await page.getByText(`Part ${part}`, { exact: true }).waitFor();
      expect(await page.locator('main').innerText()).not.toContain('54.1');
    }
    await send(`54,1${part}${trial === '1' ? 0 : 8}`);
  }
  await page.route(/gauge-studies$/, (route) => route.fetch().then(() => route.abort()), { times: 1 });
  const answerLost = page.waitForEvent('requestfailed', (request) => request.method() === 'POST');
  await press('Save and see the result');
  await answerLost;
  await page.reload();
  await press('Save and see the result');

  // Every cell's two trials are 8 µm apart. Pooled, σ² = 10 × 32 / 14 µm², and 6σ is 41.57% of 69 µm.
  await page.getByText('41.57% of the tolerance').waitFor();
  expect((await journey.engineer.get(`/gauge-studies?gaugeId=${gauge.id}`)).items).toHaveLength(1);
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 844 });
  await page.waitForFunction(() => document.documentElement.scrollWidth <= 390);
  await page.getByRole('link', { name: 'M-1 · Micrometer' }).click();
  await page.getByRole('link', { name: 'Start a study' }).waitFor();
  await page.getByText('Not acceptable').waitFor();
});
