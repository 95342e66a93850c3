import { LIMITS } from '../../model/limits.js';
import { pause } from '../../model/time.js';
import type { Tab } from '../tab.js';

const POLL_MS = 250;
/** A slow load uses up the wait, and yet the page needs time to answer what is done to it here. */
const LEAST_LOOKS = 4;
/** A cause that has outlasted the wait on so many pages is believed on the others. */
const ENOUGH_PAGES = 4;

/**
 * Gives a page every chance to come right, as a visitor would: the pointer moves, held timers run, and time passes.
 * Gives what `read` still finds at the end.
 */
export async function waitForRecovery<Fault>(
  tab: Tab,
  read: () => Promise<Fault | undefined>,
): Promise<Fault | undefined> {
  const activity = await tab.hook('activity');
  await tab.hook('release');
  await tab.pointer.moveTo({ x: 2, y: 2 });
  const { result } = await tab.cdp.send('Runtime.evaluate', { expression: 'performance.now()' });
  const left = activity?.isScripted ? LIMITS.loadingMs + POLL_MS - Number(result.value) : 0;
  const deadline = performance.now() + left;
  for (let looks = 1; ; looks++) {
    await tab.inPage.finishAnimations();
    const fault = await read();
    if (!fault || (looks >= LEAST_LOOKS && performance.now() >= deadline)) return fault;
    await pause(POLL_MS);
  }
}

/** Spares a site that is wrecked as a whole the wait on each of its pages. */
export class Confirmations {
  private readonly counts = new Map<string, number>();

  /** `again` gives nothing where the page could not be looked at, and then the fault stands. */
  async of<Fault>(
    cause: string,
    fault: Fault,
    again: () => Promise<{ fault: Fault | undefined } | undefined>,
  ): Promise<Fault | undefined> {
    if ((this.counts.get(cause) ?? 0) >= ENOUGH_PAGES) return fault;
    const second = await again();
    if (second) this.counts.set(cause, second.fault ? (this.counts.get(cause) ?? 0) + 1 : Number.NEGATIVE_INFINITY);
    return second ? second.fault : fault;
  }
}
