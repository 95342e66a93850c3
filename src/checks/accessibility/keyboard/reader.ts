import type { Crop } from '../../../browser/in-page/spotlight.js';
import type { Look } from '../../../browser/reader.js';
import { restrain } from '../../../browser/steps/clicks.js';
import { ignoredRulesIn } from '../../../model/ignore-mark.js';
import { LIMITS } from '../../../model/limits.js';
import { addTo, distinctBy } from '../../../model/lists.js';
import type { ElementFault } from '../element-fault.js';
import { Reactions } from '../reactions.js';
import { withVendors } from '../vendors.js';
import { ringCause } from './grouping.js';
import type * as InPage from './in-page/index.js';
import type { FocusCandidates, Obscured, Suspect } from './in-page/index.js';

export interface UnseenFocus extends Omit<Suspect, 'step'>, ElementFault {
  isDropped: boolean;
}

export type HiddenFocus = Obscured & ElementFault & { isBackward: boolean };

export interface FocusReading {
  unseen: UnseenFocus[];
  obscured: HiddenFocus[];
  isCut: boolean;
}

/** Where so many controls of one cause turn out to show their focus, a script draws it for all of them. */
const TRIALS_PER_CAUSE = 3;
/** The browser also stops at boxes that scroll, and at each part of a date field. */
const MOST_PRESSES = 5;
const SHIFT = 8;

export async function readFocus(
  { tab, snapshot }: Look<FocusReading>,
  asks: { rings: boolean; bars: boolean },
): Promise<FocusReading> {
  const { hasScripts } = snapshot.outline;
  const keyboard = new Keyboard(tab, hasScripts);
  const heedsScrolling = asks.bars && hasScripts && (await tab.listensTo('scroll'));
  const { suspects, crossings, isCut } = await keyboard.inPage.survey({ ...asks, heedsScrolling });
  if (suspects.length + crossings.length === 0) {
    if (heedsScrolling) await keyboard.rest();
    return { unseen: [], obscured: [], isCut };
  }
  if (!tab.isRestrained) await restrain(tab);
  await keyboard.inPage.stayOnPage();
  try {
    const obscured = await confirmObscured(keyboard, crossings);
    const { unseen, hasUntried } = await confirmUnseen(keyboard, suspects);
    return {
      unseen: await withVendors(unseen, tab),
      obscured: await withVendors(obscured, tab),
      isCut: isCut || hasUntried,
    };
  } finally {
    await keyboard.react(keyboard.inPage.putBack);
  }
}

async function confirmObscured(keyboard: Keyboard, crossings: FocusCandidates['crossings']): Promise<HiddenFocus[]> {
  const found: HiddenFocus[] = [];
  for (const { step, isBackward, bar } of crossings) {
    if (found.some(({ element }) => element.selector === bar)) continue;
    // A header may slide in or out as the page scrolls, and must have done so before the key is pressed.
    await keyboard.react(() => keyboard.inPage.standBefore(step));
    const isFocused = (await keyboard.tabTo(step, isBackward)) === 'focused';
    const obscured = isFocused ? await keyboard.inPage.obscuring(step) : undefined;
    if (obscured) found.push({ ...obscured, isBackward });
    await keyboard.inPage.leave();
  }
  return distinctBy(found, ({ element }) => element.selector);
}

/** One control that shows nothing proves its cause. Each cause gets its first trial before any gets a second. */
async function confirmUnseen(
  keyboard: Keyboard,
  suspects: Suspect[],
): Promise<{ unseen: UnseenFocus[]; hasUntried: boolean }> {
  const byCause = new Map<string, Suspect[]>();
  for (const suspect of suspects)
    addTo(byCause, ringCause(suspect) + ignoredRulesIn(suspect.element.selector), suspect);
  const unseen: UnseenFocus[] = [];
  let trials = 0;
  for (let round = 0; round < TRIALS_PER_CAUSE; round++) {
    for (const [cause, { [round]: suspect }] of byCause) {
      if (!suspect) continue;
      if (++trials > LIMITS.focusTrials) return { unseen, hasUntried: round === 0 };
      const fault = await tryFocus(keyboard, suspect);
      if (fault) unseen.push(fault);
      // A box that opens for its first control is open for the rest.
      if (fault || suspect.hideout) byCause.delete(cause);
    }
  }
  return { unseen, hasUntried: false };
}

async function tryFocus(keyboard: Keyboard, { step, ...suspect }: Suspect): Promise<UnseenFocus | undefined> {
  const { inPage } = keyboard;
  await inPage.standBefore(step);
  if (suspect.hideout) await keyboard.react(() => inPage.announceStart(step));
  const outcome = await keyboard.tabTo(step, false);
  if (outcome === 'dropped') return { element: suspect.element, isDropped: true };
  const { crop, isInSight, showsFocus } = await inPage.sightOf(step);
  if (outcome !== 'focused' || showsFocus) return void (await inPage.leave());
  const withFocus = await keyboard.photograph(crop);
  await keyboard.react(inPage.leave);
  if (withFocus !== (await keyboard.photograph(crop))) return undefined;
  return { ...suspect, hideout: isInSight ? undefined : suspect.hideout, isDropped: false };
}

class Keyboard extends Reactions {
  readonly inPage = this.tab.script<typeof InPage>('keyboard');

  async tabTo(step: number, isBackward: boolean): Promise<ReturnType<typeof InPage.outcomeOf>> {
    const key = { key: 'Tab', code: 'Tab', windowsVirtualKeyCode: 9, modifiers: isBackward ? SHIFT : 0 };
    await this.react(async () => {
      for (let presses = 0; presses < MOST_PRESSES; presses++) {
        await Promise.all(
          (['rawKeyDown', 'keyUp'] as const).map((type) =>
            this.tab.cdp.send('Input.dispatchKeyEvent', { type, ...key }),
          ),
        );
        if ((await this.inPage.outcomeOf(step)) !== 'not reached') return;
      }
    });
    return this.inPage.outcomeOf(step);
  }

  async photograph(crop: Crop): Promise<string> {
    const how = { format: 'png', optimizeForSpeed: true, clip: { ...crop, scale: 1 } } as const;
    return (await this.tab.cdp.send('Page.captureScreenshot', how)).data;
  }
}
