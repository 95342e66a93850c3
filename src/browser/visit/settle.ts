import { LIMITS } from '../../model/limits.js';
import { pause, within } from '../../model/time.js';
import type { Tab } from '../tab.js';

export interface SettleBounds {
  boundMs: number;
  /** How long changes to the DOM alone keep the wait going. A clock or a carousel never stops changing it. */
  changesMs: number;
}

export interface Rest {
  /** The DOM was still changing, so later waits on this page need not heed that. */
  isRestless: boolean;
  watchesViewport: boolean;
  hasHeldTimers: boolean;
}

const POLL_MS = 15;
const LOADING_POLL_MS = 100;
/** Some pages start an animation whenever one ends. */
const MOST_ROUNDS = 3;
const QUIET_MS = 50;
const SOCKET_QUIET_MS = 250;
/** A frame never comes where the page may not run scripts. */
const FRAME_WAIT_MS = 1_000;

/**
 * Waits until the page has loaded, its requests are answered, its short timers have fired and its DOM is still.
 * It returns early when another document replaces the page.
 */
export async function settle(tab: Tab, { boundMs, changesMs }: SettleBounds): Promise<Rest> {
  const { document, requests } = tab;
  const deadline = performance.now() + boundMs;
  const rest: Rest = { isRestless: false, watchesViewport: false, hasHeldTimers: false };
  let lastWork = performance.now();
  let hasIdled = false;
  let rounds = 0;
  while (tab.document === document && !tab.isLost) {
    if (performance.now() > deadline) {
      requests.giveUpWaiting();
      document.isLoaded = true;
      break;
    }
    document.isLoaded ||= requests.isStuck;
    const activity = document.isLoaded && !requests.isBusy ? await tab.hook('activity') : undefined;
    const now = performance.now();
    const isWorking = !document.isLoaded || requests.isBusy || (activity?.timersMs ?? 0) > 0;
    if (isWorking) lastWork = now;
    rest.watchesViewport ||= activity?.watchesViewport === true;
    rest.hasHeldTimers = activity?.hasHeldTimers === true || requests.isListening;
    rest.isRestless =
      (activity?.sinceChangeMs ?? QUIET_MS) < QUIET_MS || now - requests.lastSocketActivity < SOCKET_QUIET_MS;

    if (isWorking || (rest.isRestless && now - lastWork < changesMs)) {
      hasIdled = false;
      await tab.nextStage(Math.min(Math.max(POLL_MS, activity?.timersMs ?? 0), 100));
    } else if (hasIdled) {
      // What the last frame set off, such as a fade after a scroll, must not be caught half-way.
      if (++rounds > MOST_ROUNDS || !(await tab.inPage.finishAnimations())) break;
      await within(FRAME_WAIT_MS, tab.inPage.idle());
    } else {
      // The ends of animations and the next frame may each start more work, so the page is asked once more.
      await tab.inPage.finishAnimations();
      if (activity?.isScripted === false && !requests.isBusy) break;
      await within(FRAME_WAIT_MS, tab.inPage.idle());
      hasIdled = true;
    }
  }
  return rest;
}

/** Waits on a page that says it is loading, and says whether that came to an end. */
export async function outlastLoading(tab: Tab, boundMs: number): Promise<boolean> {
  const { document } = tab;
  if (!(await tab.inPage.saysLoading())) return false;
  await tab.hook('release');
  const deadline = performance.now() + Math.min(LIMITS.loadingMs, boundMs);
  while (tab.document === document && performance.now() < deadline) {
    await pause(LOADING_POLL_MS);
    if (await tab.inPage.saysLoading()) continue;
    tab.requests.forgetPolling();
    await settle(tab, { boundMs: boundMs / 2, changesMs: LOADING_POLL_MS * 5 });
    return true;
  }
  return false;
}
