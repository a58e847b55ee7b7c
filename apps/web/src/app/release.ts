import { useSyncExternalStore } from 'react';
import { hasWorkInHand, watchTyping } from '../shared/work-in-hand';

const CHECK_MS = 30_000;
const RETRY_MS = 2000;
const PATIENCE_MS = 8000;
/** Keys pressed during a reload are lost, so it waits for a pause. */
const QUIET_MS = 15_000;
const SAME_RELOAD_MS = 600_000;

/** A release is known by the hashed files that its page names. */
const releaseOf = (html: string): string => html.match(/\/assets\/[^"]+/g)?.join() ?? '';

const running = releaseOf(document.head.innerHTML);

/** Empty when no page of ours came. */
const releaseAt = (url: string): Promise<string> =>
  fetch(url, { cache: 'no-store', signal: AbortSignal.timeout(PATIENCE_MS) })
    .then(async (response) => (response.ok ? releaseOf(await response.text()) : ''))
    .catch(() => '');

/** The release that the server has now, if it is another one and a reload would bring it. */
async function newRelease(): Promise<string | undefined> {
  // The query takes the request past the service worker.
  const served = await releaseAt('/index.html?served');
  if (!served || served === running) return undefined;
  if (!('serviceWorker' in navigator) || !navigator.serviceWorker.controller) return served;
  void navigator.serviceWorker
    .getRegistration()
    .then((registration) => registration?.update())
    .catch(() => undefined);
  return (await releaseAt('/index.html')) === served ? served : undefined;
}

/** False if this tab has just reloaded for that release in vain, as behind a stale cache, or could not tell. */
function claimReload(release: string): boolean {
  const name = `gearcheck.reloaded.${release}`;
  try {
    if (Math.abs(Date.now() - Number(sessionStorage.getItem(name))) < SAME_RELOAD_MS) return false;
    sessionStorage.setItem(name, String(Date.now()));
    return true;
  } catch {
    return false;
  }
}

let isOutdated = false;
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** A new release is there, and its reload is waiting. */
export const useIsOutdated = (): boolean => useSyncExternalStore(subscribe, () => isOutdated);

/** Reloads the tab for a new release, at the first moment when that loses nothing. */
export function followReleases(isSaving: () => boolean): void {
  let quietFrom = 0;
  let isDue = false;
  const isFree = (): boolean =>
    (document.hidden || performance.now() >= quietFrom) && !hasWorkInHand() && !isSaving();

  // The server is asked right before each reload: over plain HTTP a page cannot come back without it.
  const check = async (): Promise<void> => {
    isDue = false;
    const release = await newRelease();
    if (release && isFree()) {
      if (claimReload(release)) return location.reload();
    } else isDue = release !== undefined;
    isOutdated = release !== undefined;
    for (const listener of listeners) listener();
  };
  const checkNow = (): void => void check();

  watchTyping();
  for (const type of ['keydown', 'pointerdown', 'input', 'wheel'])
    addEventListener(type, ({ timeStamp }) => (quietFrom = timeStamp + QUIET_MS), {
      capture: true,
      passive: true,
    });
  // A chunk is gone, and the user is waiting for it.
  addEventListener('vite:preloadError', () => {
    quietFrom = 0;
    checkNow();
  });
  for (const type of ['online', 'visibilitychange']) addEventListener(type, checkNow);
  if ('serviceWorker' in navigator) navigator.serviceWorker.addEventListener('controllerchange', checkNow);
  setInterval(checkNow, CHECK_MS);
  setInterval(() => isDue && isFree() && checkNow(), RETRY_MS);
}
