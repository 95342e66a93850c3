import type { Remote, Tab } from '../../../browser/tab.js';
import { settle } from '../../../browser/visit/settle.js';
import { withheldFrom } from '../../../model/causes.js';
import { LIMITS } from '../../../model/limits.js';
import type { SiteAddress } from '../../../model/site-address.js';
import type { PageSnapshot } from '../../../model/snapshot.js';
import { truncate } from '../../../model/text.js';
import type { Viewport } from '../../../model/viewport.js';
import type { Part, Rule } from '../../check.js';
import type * as InPage from './in-page/index.js';
import { mayReloadByTimer } from './in-page/signs.js';

const reloadLoop: Rule = {
  id: 'content/reload-loop',
  severity: 'major',
  meaning:
    'The page loads itself again and again, within a few seconds each time. One that reloads once, or refreshes at longer intervals, is fine.',
  fix: 'Make the condition of the reload come right after one reload, or remember in sessionStorage that it was tried.',
  grouping: 'These pages all reload themselves.',
};

interface Loop {
  /** `timer`: one that the first load has held back, so that only a second load can tell. */
  by: 'script' | 'timer' | 'refresh';
  seconds?: number;
  awaitsWorker?: boolean;
}

/** A framework's bundle always has a timer and a reload somewhere, which says nothing. */
const LARGEST_SCRIPT = 30_000;
/** A timer's reloads are slow, so fewer of them must do. */
const TIMED_RELOADS = 3;
const POLL_MS = 100;

const scriptIn = (tab: Tab): Remote<typeof InPage> => tab.script<typeof InPage>('reloads');

/** Lets the page's timers run and the page go, for as long as it keeps coming back. */
async function keepsReloading(tab: Tab): Promise<boolean> {
  tab.letGo();
  while (tab.reloads.count < TIMED_RELOADS) {
    const { document, reloads } = tab;
    const { count } = reloads;
    await tab.hook('release');
    const deadline = performance.now() + LIMITS.reloadMs;
    while (tab.document === document && performance.now() < deadline) await tab.nextStage(POLL_MS);
    if (reloads.count <= count) return false;
    // A call into a document fails as the next one arrives.
    await settle(tab, { boundMs: LIMITS.reloadMs, changesMs: 0 }).catch(() => {});
  }
  return true;
}

function causeOf({ by, seconds }: Loop, { requests }: PageSnapshot, site: SiteAddress): string {
  if (by === 'refresh') return `The cause: <meta http-equiv="refresh"> leads back to the page after ${seconds} s.`;
  const asked = requests.findLast(({ type, url }) => /^(?:Fetch|XHR)$/.test(type) && site.isOwn(url));
  const after = asked ? ` after it has asked for ${truncate(site.display(asked.url).replace(/\?.*/, ''), 100)}` : '';
  return `The likeliest cause: a script reloads it${after}, on a condition that the reload does not change.`;
}

export const reloadsPart: Part<Loop | undefined> = {
  name: 'reloads',
  rules: [reloadLoop],
  reader: ({ isOn, site, options }) => {
    const verdicts = new Map<string, Promise<boolean>>();
    const hasReloadingFile = async (tab: Tab): Promise<boolean> => {
      const files = tab.requests.requests.filter(
        ({ type, url, bytes }) => type === 'Script' && site.isOwn(url) && bytes < LARGEST_SCRIPT,
      );
      for (const { url } of files.filter((file) => !verdicts.has(file.url)))
        verdicts.set(
          url,
          tab.resourceText(url).then((text = '') => text.length < LARGEST_SCRIPT && mayReloadByTimer(text)),
        );
      return (await Promise.all(files.map(({ url }) => verdicts.get(url)))).includes(true);
    };
    return {
      at: isOn(reloadLoop.id) ? ['rest'] : [],
      async read({ tab, snapshot }) {
        const [{ refreshSeconds: seconds, mayReload }, activity] = await Promise.all([
          scriptIn(tab).reloadSigns(),
          snapshot.outline.hasScripts ? tab.hook('activity') : undefined,
        ]);
        if (seconds !== undefined && seconds * 1000 < LIMITS.reloadMs) return { by: 'refresh', seconds };
        if (tab.reloads.isEndless) return { by: 'script', awaitsWorker: await scriptIn(tab).awaitsWorker() };
        return activity?.hasHeldTimers && (mayReload || (await hasReloadingFile(tab))) ? { by: 'timer' } : undefined;
      },
      async confirm(loop, { gaps }, confirm) {
        if (loop?.by !== 'timer') return loop;
        const found = await confirm({
          suspects: [loop],
          viewport: options.viewports[0] as Viewport,
          causeOf: ({ by }) => by,
          look: async (tab) => ((await keepsReloading(tab)) ? [loop] : []),
          isOftenCleared: true,
        });
        const reason = 'The page may reload itself by a timer, and could not be watched for long enough.';
        if (!found) gaps.push({ check: 'content', rules: [reloadLoop.id], reason });
        return found?.[0];
      },
    };
  },
  judge(page, { site }) {
    const { url, reading: loop } = page;
    if (!loop) return { observations: [] };
    if (loop.awaitsWorker || (loop.by !== 'refresh' && withheldFrom(page))) {
      const reason =
        'The page reloads itself without end, but may wait for a service worker or a request that the audit holds back.';
      return { observations: [], gaps: [{ page: url, check: 'content', rules: [reloadLoop.id], reason }] };
    }
    const message = `A visitor cannot read or use the page, since it starts over again and again. ${causeOf(loop, page, site)}`;
    const title = `${truncate(site.display(url).replace(/\?.*/, ''), 80)} reloads itself without end`;
    // The query may be new with each reload.
    const cause = site.placeOf(url).replace(/\?.*/, '');
    const family = loop.by === 'refresh' ? 'refresh' : 'script';
    return { observations: [{ page: url, rule: reloadLoop.id, cause, family, title, observed: message, message }] };
  },
};
