import AxeBuilder from '@axe-core/playwright';
import type { Page } from 'playwright-core';

const GLOVE_PX = 44;
const MOUSE_PX = 32;

/** Controls too small for a gloved finger, or at a desk for a mouse. A box that is ticked through its label counts with the label. */
const smallTargets = (page: Page) =>
  page.$$eval(
    'button, input, select, textarea, summary, nav a, a.mantine-Button-root, td a',
    (controls: any[], { glove, mouse }) =>
      controls
        .filter((control) => control.checkVisibility() && !control.closest('[aria-hidden=true]'))
        .filter((control) =>
          [control, ...(['checkbox', 'radio'].includes(control.type) ? control.labels : [])].every((part) => {
            const byTouch = control.ownerDocument.defaultView.matchMedia('(any-pointer: coarse)').matches;
            const least = byTouch || control.closest('.bench') ? glove : mouse;
            const { width, height } = part.getBoundingClientRect();
            return Math.min(part === control ? width : least, height) < least - 0.5;
          }),
        )
        .map(
          (control) => `too small: ${control.outerHTML.replace(/ (class|style)="[^"]*"/g, '').slice(0, 160)}`,
        ),
    { glove: GLOVE_PX, mouse: MOUSE_PX },
  );

/** The screen as it stands passes axe, has controls large enough, and does not scroll sideways. */
export async function expectAccessible(page: Page) {
  await page
    .getByRole('progressbar', { name: /^(Loading|Загрузка)$/ })
    .first()
    .waitFor({ state: 'hidden' });
  // The builder would send and compile its megabyte of script for each check.
  const axeSource = (await page.evaluate(`'axe' in window`)) ? '/* loaded */' : undefined;
  const { violations } = await new AxeBuilder({ page, axeSource })
    // The app has no frames, and the usual mode opens a second page for each check.
    .setLegacyMode()
    .options({ resultTypes: ['violations'], iframes: false, preload: false })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .analyze();
  const overflow = await page.evaluate<number>('document.documentElement.scrollWidth - innerWidth');
  expect([
    ...violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`),
    ),
    ...(await smallTargets(page)),
    ...(overflow > 0 ? [`the page is ${overflow} px too wide`] : []),
  ]).toEqual([]);
}
