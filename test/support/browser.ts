import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';
import { lock } from 'proper-lockfile';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** Holds each request for a random time up to this, to bring out races between answers. */
const JITTER_MS = Number(process.env.JOURNEY_JITTER_MS ?? 0);

/** A name for loopback that the browser does not trust as it trusts localhost: plain HTTP on a LAN. */
export const LAN_HOST = 'gearcheck.test';

function installedChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
}

/** Chromium's headless shell with the libraries that it needs, so that `npm test` asks for nothing but Node. */
async function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const unpack = `import('@sparticuz/chromium').then(async (module) => console.log(await module.default.executablePath()))`;
  // Two workers would unpack into the same files.
  const unlock = await lock(join(tmpdir(), 'gearcheck-chromium'), {
    realpath: false,
    stale: 60_000,
    retries: { retries: 120, maxTimeout: 1000 },
  });
  const path = execFileSync(process.execPath, ['-e', unpack], {
    encoding: 'utf8',
    env: { ...process.env, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' },
  }).trim();
  await unlock();
  const libraries = {
    LD_LIBRARY_PATH: join(tmpdir(), 'al2023', 'lib'),
    FONTCONFIG_PATH: join(tmpdir(), 'fonts'),
  };
  return { executablePath: path, env: { ...process.env, ...libraries } };
}

async function findChromium(whole: boolean) {
  const installed = {
    executablePath: process.env.CHROMIUM_PATH ?? installedChromium(),
    env: { ...process.env },
  };
  if (process.env.CHROMIUM_PATH || (whole && installed.executablePath)) return installed;
  const found = (await packagedChromium()) ?? installed;
  if (found.executablePath) return found;
  throw new Error('The browser tests need Chromium or Chrome: put it on PATH or set CHROMIUM_PATH.');
}

/**
 * A whole browser builds a window for each device and takes twice the CPU time of the headless shell, so tests get it
 * only by asking. The benchmarks, which do not run under Jest, measure what users have.
 */
export async function launchBrowser(
  args: string[] = [],
  { whole = !process.env.JEST_WORKER_ID } = {},
): Promise<Browser> {
  return chromium.launch({
    ...(await findChromium(whole)),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-proxy-server',
      `--host-resolver-rules=MAP ${LAN_HOST} 127.0.0.1`,
      ...args,
    ],
  });
}

export const DESKTOP = { viewport: { width: 1366, height: 768 } };
export const TABLET = { viewport: { width: 800, height: 1280 }, hasTouch: true };
export const RUSSIAN = { locale: 'ru-RU' };

/** A page with cookies and storage of its own: an English desktop, unless `options` say otherwise. */
export async function newDevice(browser: Browser, options?: BrowserContextOptions) {
  const context = await browser.newContext({
    ...DESKTOP,
    locale: 'en-GB',
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
    ...options,
  });
  context.setDefaultTimeout(30_000);
  if (JITTER_MS > 0)
    await context.route('**/*', async (route) => {
      await sleep(Math.random() ** 3 * JITTER_MS);
      await route.fallback();
    });
  return context.newPage();
}
