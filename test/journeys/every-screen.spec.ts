import { readFileSync } from 'node:fs';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { signIn } from '../../apps/api/test/support/client';
import { freshDatabase, sqlOn } from '../../apps/api/test/support/fresh-database';
import { DESKTOP, launchBrowser, newDevice, RUSSIAN } from '../support/browser';
import { expectAccessible, signInOnScreen } from '../support/journey';
import { ADMIN_PASSWORD, gearcheck, removeScratch, startServer } from '../support/server';

const ROUTES = [
  ...readFileSync('apps/web/src/app/routes.tsx', 'utf8').matchAll(/(?:page\(|path:)\s*'([^']+)'/g),
].map(([, path]) => path);

const PHONE = { width: 390, height: 844 };
const DEVICES: [string, BrowserContextOptions][] = [
  ['English on a light desktop', DESKTOP],
  [
    'Russian on a dark tablet',
    { ...RUSSIAN, viewport: { width: 1024, height: 768 }, hasTouch: true, colorScheme: 'dark' },
  ],
  ['Russian on a light phone', { ...RUSSIAN, viewport: PHONE, hasTouch: true }],
  ['English on a dark desktop', { ...DESKTOP, colorScheme: 'dark' }],
];
const ON_EVERY_DEVICE = process.env.EVERY_SCREEN === 'all';

let server;
let untouched: string;
let browser;
let paths: string[];

beforeAll(async () => {
  untouched = await freshDatabase();
  server = await startServer({ command: 'demo', env: { DATABASE_URL: untouched } });
  // Layout and printing are judged in the browser that users have.
  browser = await launchBrowser([], { whole: true });
  const admin = await signIn(server.url, 'admin', ADMIN_PASSWORD);
  const first = async (path) => (await admin.get(path)).items[0];
  const lot = await first('/lots?status=open');
  const examples = {
    parts: lot.part.id,
    revisions: lot.revision.id,
    lots: lot.id,
    pieces: (await first('/pieces?state=rejected')).id,
    gauges: (await first('/gauges')).id,
    'gauge-studies': (await first('/gauge-studies')).id,
    tables: 'bevel.runout',
  };
  paths = ROUTES.map((route) => route.replace(/:\w+/, examples[route.split('/')[1]]));
}, 240_000);
afterAll(async () => {
  await browser?.close();
  await server?.stop();
  removeScratch();
});

it('fills a demo with every family, and keeps away from a real plant', async () => {
  const manager = await signIn(server.url, 'manager', ADMIN_PASSWORD);
  const { breakdowns, outcomes } = await manager.get('/reports/rejections?from=2000-01-01');
  expect([
    breakdowns.part.length,
    Math.min(outcomes.rejected, outcomes.good, outcomes.scrap, outcomes.concession) > 0,
  ]).toEqual([11, true]);
  expect(await gearcheck(['verify', '--data-dir', server.dataDir])).toMatchObject({ status: 0 });
  expect(await sqlOn(untouched, `SELECT FROM pg_tables WHERE schemaname = 'public'`)).toEqual([]);
});

/** Follows an address as a link would, without loading the app again, and waits for all that the screen asks for. */
function visitor(page: Page) {
  const pending = new Set();
  page.on('request', (request) => pending.add(request));
  page.on('requestfinished', (request) => pending.delete(request));
  page.on('requestfailed', (request) => pending.delete(request));
  return async (path: string) => {
    const former = await page.locator('main h1').elementHandle();
    await page.evaluate(
      `history.pushState(null, '', '${path}'); dispatchEvent(new PopStateEvent('popstate'))`,
    );
    await former.waitForElementState('hidden');
    await page.locator('main h1').waitFor();
    do
      await page
        .getByRole('progressbar', { name: /^(Loading|Загрузка)$/ })
        .first()
        .waitFor({ state: 'hidden' });
    while (await page.waitForTimeout(50).then(() => pending.size > 0));
  };
}

/** What sticks out of the screen. A matrix may scroll within its frame; a list may not. */
const offTheSide = (page: Page) =>
  page.$$eval('header *, main *', (elements: any[]) => {
    const view = elements[0].ownerDocument.defaultView;
    const scrolls = (frame) =>
      frame && (/auto|scroll/.test(view.getComputedStyle(frame).overflowX) || scrolls(frame.parentElement));
    return elements
      .filter((element) => element.getBoundingClientRect().right > view.innerWidth + 1)
      .filter(
        (element) =>
          element.checkVisibility({ visibilityProperty: true }) &&
          !element.closest('svg, [aria-hidden=true]'),
      )
      .filter(
        (element) =>
          element.closest('[role=group] > table[class*=_table_]') || !scrolls(element.parentElement),
      )
      .slice(0, 3)
      .map((element) => `off the side: ${element.outerHTML.slice(0, 160)}`);
  });

it.each(DEVICES.map(([name, device], turn) => [name, device, turn] as const))(
  'shows the screens of the demo whole, accessibly and without a fault, in %s',
  async (_, device, turn) => {
    const page = await newDevice(browser, { ...device, baseURL: server.url });
    await page.goto('/no-such-page');
    await page.locator('[autocomplete=username]').waitFor();
    if (turn < 2) await expectAccessible(page);
    await signInOnScreen(page, 'admin');
    const faults = [];
    page.on('pageerror', (error) => faults.push(`${page.url()}: ${error.message}`));
    page.on('console', (line) => line.type() === 'error' && faults.push(`${page.url()}: ${line.text()}`));
    const visit = visitor(page);
    for (const [index, path] of paths.entries()) {
      const audited = ON_EVERY_DEVICE || index % DEVICES.length === turn;
      // Russian on a phone is the tightest fit, so it sees every screen.
      if (!audited && device.viewport !== PHONE) continue;
      await visit(path);
      faults.push(...(await offTheSide(page)).map((fault) => `${path}: ${fault}`));
      if (audited) await expectAccessible(page).catch((error) => faults.push(`${path}: ${error.message}`));
    }
    await page.close();
    expect(paths.length).toBeGreaterThan(20);
    expect(faults).toEqual([]);
  },
  300_000,
);

it('follows the system into the dark, keeps a choice before the app loads, and prints light', async () => {
  const page = await newDevice(browser, { baseURL: server.url, colorScheme: 'dark' });
  const scheme = () => page.locator('html').getAttribute('data-mantine-color-scheme');
  await page.goto('/password');
  await signInOnScreen(page, 'admin');
  expect(await scheme()).toBe('dark');
  await page.evaluate(
    `addEventListener('beforeprint', () => (window.printedIn = getComputedStyle(document.body).colorScheme))`,
  );
  await page.pdf();
  expect([await page.evaluate('printedIn'), await scheme()]).toEqual(['light', 'dark']);

  await page.emulateMedia({ colorScheme: 'light' });
  await page.getByRole('button', { name: 'Dark scheme', pressed: false }).click();
  await page.route('**/assets/*.js', (route) => route.abort());
  await page.reload();
  expect(await scheme()).toBe('dark');
  await page.close();
});
