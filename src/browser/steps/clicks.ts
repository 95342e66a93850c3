import type { Control } from '../../model/finding.js';
import { LIMITS } from '../../model/limits.js';
import { withoutHash } from '../../model/urls.js';
import type { Tab } from '../tab.js';
import type { Gatherer } from '../visit/gather.js';

/** From here on, nothing that changes data leaves the page. */
export async function restrain(tab: Tab): Promise<void> {
  tab.isRestrained = true;
  tab.hasClicked = true;
  // With no history, a control cannot go back to the page before.
  await Promise.all([tab.hook('restrain'), tab.cdp.send('Page.resetNavigationHistory')]);
}

/** Clicks the page's tabs, accordions, menus and pagination, and adds what each reveals to the snapshot. */
export async function clickThrough(gatherer: Gatherer, stopAt: number): Promise<void> {
  const { tab, snapshot } = gatherer;
  await restrain(tab);
  await tab.inPage.noteRevealed();
  const { url: home } = await tab.inPage.whereabouts();
  const giveUp = (reason: string): void => void snapshot.gaps.push({ check: 'all', clicksOnly: true, reason });

  for (let clicks = 0; ; clicks++) {
    const control = await tab.inPage.chooseControl();
    if (!control) return;
    if (clicks >= LIMITS.clicksPerPage || performance.now() > stopAt) {
      const bound = clicks >= LIMITS.clicksPerPage ? `the limit of ${LIMITS.clicksPerPage} clicks` : 'page-timeout';
      return giveUp(`Some tabs, accordions or menus were not opened within ${bound}.`);
    }
    await click(gatherer, control);
    // A router has drawn another page, which is not this one's to answer for.
    if (placeOf((await tab.inPage.whereabouts()).url) !== placeOf(home)) {
      tab.console.discard(control);
      return giveUp('A control led to another page, so any after it were not opened.');
    }
    await Promise.all([gatherer.readLinks(control), gatherer.read('each-click', control)]);
    if ((await tab.inPage.noteRevealed()) === 0) continue;
    snapshot.outline.anchors = [...new Set(snapshot.outline.anchors.concat((await tab.inPage.outline()).anchors))];
    await gatherer.read('each-reveal', control);
  }
}

async function click(gatherer: Gatherer, control: Control): Promise<void> {
  const { tab } = gatherer;
  const refusalsBefore = await tab.hook('refusals');
  tab.console.control = control;
  tab.requests.control = control;
  tab.isRecording = true;
  await gatherer.react(() => tab.inPage.clickChosen());
  tab.isRecording = false;
  const wasRefused =
    (await tab.hook('refusals')) !== refusalsBefore ||
    tab.requests.requests.some(
      (request) => request.control === control && request.withheld && request.method !== 'GET',
    );
  if (wasRefused) tab.console.discard(control);
}

function placeOf(url: string): string {
  return withoutHash(url).replace(/\?.*/, '') + (/#[/!][^?]*/.exec(url)?.[0] ?? '');
}
