import { LIMITS } from '../../model/limits.js';
import { pause } from '../../model/time.js';
import type { Viewport } from '../../model/viewport.js';
import type { Tab } from '../tab.js';

const POLL_MS = 250;
/** A slow load uses up the wait, and yet the page needs time to answer what is done to it here. */
const LEAST_LOOKS = 4;
/** A cause that has outlasted the wait on so many pages is believed on the others. */
const ENOUGH_PAGES = 4;
const ENOUGH_TO_CLEAR = 2;

/** Faults that one load has shown, and that count only if a fresh one shows them too. */
export interface Suspicion<Fault> {
  suspects: Fault[];
  viewport: Viewport;
  /** Equal for faults that would fare alike on pages with the same scripts. */
  causeOf(fault: Fault): string;
  /** Gives what the fresh load shows. */
  look(tab: Tab): Promise<Fault[]>;
  /** Sound sites raise it on every page, and what clears it is a script or a style that those pages share. */
  isOftenCleared?: boolean;
}

/** Gives nothing where the page could not be looked at. */
export type Confirm = <Fault>(suspicion: Suspicion<Fault>) => Promise<Fault[] | undefined>;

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

/** Spares a site that has one fault throughout a second load of each of its pages. */
export class Confirmations {
  private readonly outcomes = new Map<string, { shown: number; cleared: number }>();

  /** The one way to confirm a fault. `again` gives nothing where the page could not be looked at, and then so does this. */
  async confirm<Fault>(
    { suspects, causeOf, isOftenCleared }: Pick<Suspicion<Fault>, 'suspects' | 'causeOf' | 'isOftenCleared'>,
    again: () => Promise<Fault[] | undefined>,
  ): Promise<Fault[] | undefined> {
    const outcomeOf = (cause: string): { shown: number; cleared: number } =>
      this.outcomes.get(cause) ?? { shown: 0, cleared: 0 };
    const verdictOn = (fault: Fault): boolean | undefined => {
      const { shown, cleared } = outcomeOf(causeOf(fault));
      if (shown >= ENOUGH_PAGES && cleared === 0) return true;
      return isOftenCleared && cleared >= ENOUGH_TO_CLEAR && shown === 0 ? false : undefined;
    };
    if (suspects.every((fault) => verdictOn(fault) !== undefined)) return suspects.filter(verdictOn);
    const found = await again();
    if (!found) return undefined;
    const causes = new Set(found.map(causeOf));
    for (const cause of new Set(suspects.map(causeOf))) {
      const outcome = outcomeOf(cause);
      outcome[causes.has(cause) ? 'shown' : 'cleared']++;
      this.outcomes.set(cause, outcome);
    }
    return found;
  }

  /** For a single fault, which stands where the page could not be looked at. */
  async of<Fault>(
    cause: string,
    fault: Fault,
    again: () => Promise<{ fault: Fault | undefined } | undefined>,
  ): Promise<Fault | undefined> {
    const found = await this.confirm({ suspects: [fault], causeOf: () => cause }, async () => {
      const second = await again();
      return second && (second.fault ? [second.fault] : []);
    });
    return found ? found[0] : fault;
  }
}
