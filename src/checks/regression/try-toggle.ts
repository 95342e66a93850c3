import { restrain } from '../../browser/steps/clicks.js';
import type { Tab } from '../../browser/tab.js';
import { settle } from '../../browser/visit/settle.js';
import { pause } from '../../model/time.js';
import { scriptIn } from './index.js';

/** `stirred`: something happened, but nothing new came into view. `absent`: there is no such toggle to try. */
export type Effect =
  { kind: 'opened'; shows: string } | { kind: 'stirred' | 'absent' } | { kind: 'nothing'; selector: string };

const REACTION = { boundMs: 3_000, changesMs: 400 };
/** For a script that is late to listen, as after hydration. */
const SECOND_CLICK_MS = 1_000;

async function act(tab: Tab, action: () => Promise<unknown>): Promise<void> {
  await tab.hook('restart', REACTION.changesMs);
  await action();
  await settle(tab, REACTION);
}

/** Points at a toggle and clicks it, and says what came of that. Nothing that changes data leaves the page. */
export async function tryToggle(tab: Tab, key: string, isThorough: boolean): Promise<Effect> {
  const script = scriptIn(tab);
  if (!tab.isRestrained) await Promise.all([restrain(tab), tab.hook('freeze')]);
  let effect: Effect = { kind: 'absent' };
  for (const selector of (await script.togglesWith(key)).slice(0, isThorough ? undefined : 1)) {
    const point = await script.aimAt(selector);
    if (!point) continue;
    // Scrolling there may bring things in by itself.
    await settle(tab, REACTION);
    const before = await script.view();
    const traces = async (): Promise<string> =>
      `${await tab.hook('refusals')} ${tab.refusedNavigation} ${tab.requests.requests.filter(({ withheld }) => withheld).length}`;
    const tracesBefore = await traces();
    const click = (): Promise<void> => tab.inPage.clickAgain(selector);
    // A menu may have come to open under the pointer.
    const hover = (): Promise<void> => tab.pointer.moveTo(point);
    for (const action of isThorough ? [click, hover, () => pause(SECOND_CLICK_MS).then(click)] : [click]) {
      await act(tab, action);
      const after = await script.view();
      if (after.fresh) {
        await act(tab, click);
        return action === hover ? { kind: 'stirred' } : { kind: 'opened', shows: after.fresh };
      }
      if (after.state !== before.state || (await traces()) !== tracesBefore) return { kind: 'stirred' };
    }
    if (effect.kind === 'absent') effect = { kind: 'nothing', selector };
  }
  return effect;
}
