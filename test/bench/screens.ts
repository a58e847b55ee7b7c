import type { CDPSession, Locator, Page } from 'playwright-core';
import { openLot, releasePart, SHAFT } from '../../apps/api/test/support/fixtures';
import { launchBrowser } from '../support/browser';
import { plantWithHistory } from './plant';
import { note, percentile } from './timing';

const SPECIFICATIONS: [name: string, spec: object, label: string, start: string, keys: string][] = [
  ['spline', { family: 'spline' }, 'Designation', '50x2x9H/9', 'gh'],
  ['din5480', { family: 'spline' }, 'Designation', 'DIN 5480 W 50x2x24x8', 'fh'],
  ['iso4156', { family: 'spline' }, 'Designation', 'EXT 24z x 2.5m x 30R x 5', 'fh'],
  ['straightSided', { family: 'spline' }, 'Designation', 'd-8x36f7x40a11x7f', '98'],
  ['bevel', { family: 'bevel', z1: 15, me: 5, accuracy: '8-7-6-B' }, 'Wheel teeth z2', '3', '05'],
  [
    'cylindrical',
    { family: 'cylindrical', m: 6, b: 44, beta: 15, accuracy: 'ISO 1328-1:2013 6', thickness: 'cd25' },
    'Teeth z',
    '2',
    '56',
  ],
  [
    'worm',
    { family: 'worm', type: 'ZI', m: 5, q: 10, z1: 4, x: 0, accuracy: '8-B' },
    'Wheel teeth z2',
    '5',
    '05',
  ],
  [
    'groundWorm',
    { family: 'worm', type: 'ZK1', m: 5, q: 10, z1: 4, x: 0, toolDiameter: 300 },
    'Wheel teeth z2',
    '5',
    '05',
  ],
];

const SIZES = Array.from({ length: 30 }, (_, index) => ({
  key: `size${index + 1}`,
  name: `Size ${index + 1}`,
  lower: '54.092',
  upper: '54.161',
  positions: index % 3 === 0 ? 3 : 1,
}));

/** As a finger holds it. Released at once, the key's release and the driver's next script would be timed with the frame. */
const KEY_HELD_MS = 100;

const TO_VERDICT = { shown: '[role=status][data-verdict]', rounds: 150 };

/** The least that a page can do for a key: the browser's own share of every figure here. */
const BARE_PAGE = `<main><input oninput="verdict.textContent = this.value.length"><p id="verdict"></p></main>`;

/** The page's own thread, which other load on the machine hardly changes. */
async function threadMs(devTools: CDPSession) {
  const { metrics } = await devTools.send('Performance.getMetrics');
  return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
}

/** Each key turns the verdict of the piece: 54.161 passes and 54.1615 fails. */
async function keystrokeCpu(page: Page, devTools: CDPSession, field: Locator) {
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await field.fill('54.161');
  const times: number[] = [];
  for (let round = 0; round < 40; round++) {
    const before = await threadMs(devTools);
    await page.keyboard.press(round % 2 === 0 ? '5' : 'Backspace');
    await page.waitForTimeout(100);
    times.push((await threadMs(devTools)) - before);
  }
  await devTools.send('Performance.disable');
  return times;
}

/**
 * From each key going down until the frame after it, in which the text of `shown` must have changed, is painted.
 * What the stopwatch needs is made before the key, since it runs on the slowed thread too.
 */
async function keystrokeTimes(
  page: Page,
  field: Locator,
  start: string,
  keys: string,
  { shown = 'main', rounds = 20 } = {},
) {
  const times: number[] = [];
  for (let round = 0; round < rounds; round++) {
    await field.fill(start);
    await page.waitForTimeout(250);
    await page.evaluate(`window.painted = new Promise((done) => {
      const shown = document.querySelector(${JSON.stringify(shown)}), before = shown.textContent;
      const { port1, port2 } = new MessageChannel();
      let pressed;
      port1.onmessage = () => done(performance.now() - pressed);
      const check = () => (shown.textContent === before ? requestAnimationFrame(check) : port2.postMessage(0));
      addEventListener('keydown', ({ timeStamp }) => {
        pressed = timeStamp;
        requestAnimationFrame(check);
      }, { once: true, capture: true });
    }); 0`);
    await page.keyboard.press(keys[round % keys.length], { delay: KEY_HELD_MS });
    times.push(await page.evaluate('window.painted'));
  }
  return times;
}

async function fillLongForm(page: Page) {
  await page.keyboard.type('54.120\n'.repeat(SIZES.reduce((sum, { positions }) => sum + positions, 0)));
  await page.locator('[role=status][data-verdict=pass]').waitFor();
  await page.waitForTimeout(6000);
}

const noteTimes = (name: string, times: number[]) =>
  note(name, percentile(times, 0.5), `ms, median; 90th percentile ${percentile(times, 0.9).toFixed(1)}`);

export async function benchScreens(whole: boolean) {
  const { server, admin } = await plantWithHistory(0);
  const lot = await openLot(admin, (await releasePart(admin, SHAFT)).id);
  const longPlan = await releasePart(admin, { spec: { family: 'drawing' }, characteristics: SIZES });
  const longLot = await openLot(admin, longPlan.id);
  const browser = await launchBrowser([], { whole });
  try {
    const context = await browser.newContext({
      baseURL: server.url,
      viewport: { width: 1280, height: 800 },
      serviceWorkers: 'block',
    });
    const [name, value] = admin.headers.cookie.split('=');
    await context.addCookies([{ name, value, url: server.url }]);
    const page = await context.newPage();
    console.log(`Chromium ${browser.version()}`);
    await page.goto(`/lots/${lot.id}/entry`);
    const reading = page.getByLabel('Size over rollers M, 1');
    await reading.waitFor();
    const scripts = await page.evaluate<number>(
      `performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js')).reduce((sum, entry) => sum + entry.encodedBodySize, 0)`,
    );
    note('entryScriptKb', scripts / 1000, 'kB as sent');

    const devTools = await context.newCDPSession(page);
    const slowDown = (rate: number) => devTools.send('Emulation.setCPUThrottlingRate', { rate });
    await page.locator('[inert] svg').first().waitFor();
    await slowDown(4);
    noteTimes('keystrokeMs', await keystrokeTimes(page, reading, '54.16', '25'));

    // The last field of a full form is the dearest, since the verdict rests on every other reading.
    await slowDown(1);
    await page.goto(`/lots/${longLot.id}/entry`);
    await page.locator('[data-reading]:focus').waitFor();
    await fillLongForm(page);
    const last = page.getByLabel('Size 30', { exact: true });
    noteTimes('keystrokeCpuMs.30', await keystrokeCpu(page, devTools, last));
    await slowDown(4);
    noteTimes('keystrokeMs.30', await keystrokeTimes(page, last, '54.161', '5', TO_VERDICT));

    // A piece that is measured again is judged with its history.
    await slowDown(1);
    await last.fill('54.120');
    await page.locator('[data-save]').click();
    await page
      .getByRole('status')
      .getByText(/1: saved/)
      .waitFor();
    await page.locator('[data-serial]').fill('1');
    await page.keyboard.press('Enter');
    await page.getByRole('status').getByText('Once saved').waitFor();
    await fillLongForm(page);
    await slowDown(4);
    noteTimes('keystrokeMs.30.again', await keystrokeTimes(page, last, '54.161', '5', TO_VERDICT));

    for (const [family, spec, label, start, keys] of SPECIFICATIONS) {
      await page.goto(`/calculator?${new URLSearchParams({ spec: JSON.stringify(spec) })}`);
      noteTimes(
        `planMs.${family}`,
        await keystrokeTimes(page, page.getByRole('textbox', { name: label }), start, keys),
      );
    }

    await page.goto('about:blank');
    await page.setContent(BARE_PAGE);
    await slowDown(4);
    noteTimes('keystrokeMs.bare', await keystrokeTimes(page, page.getByRole('textbox'), '54.161', '5'));
  } finally {
    await browser.close();
    await server.stop();
  }
}
