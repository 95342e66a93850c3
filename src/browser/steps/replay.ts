import type { Tab } from '../tab.js';
import { settle } from '../visit/settle.js';
import { restrain } from './clicks.js';

const BOUNDS = { boundMs: 3_000, changesMs: 500 };

/** Does something to a freshly loaded page, and waits for what the page does in turn. */
export async function provoke(tab: Tab, action: () => Promise<unknown>): Promise<void> {
  await tab.hook('restart', BOUNDS.changesMs);
  await action();
  await settle(tab, BOUNDS);
}

/** Clicks on a fresh load what was clicked on an earlier one. */
export async function replayClick(tab: Tab, selector: string): Promise<void> {
  if (!tab.isRestrained) await restrain(tab);
  await provoke(tab, () => tab.inPage.clickAgain(selector));
}
