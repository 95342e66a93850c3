import { LIMITS } from '../../model/limits.js';
import type { PageOutline } from '../../model/snapshot.js';
import { pause } from '../../model/time.js';
import { isHashRoute, isHtml, isHttp, requestKey, withoutFragment, withoutHash } from '../../model/urls.js';
import { refreshTarget } from '../../net/static-page.js';
import type { Tab } from '../tab.js';
import { outlastLoading, type Rest, settle } from './settle.js';

export interface Arrival {
  kind: 'page';
  url: string;
  status: number;
  rest: Rest;
  outline: PageOutline;
  elements: number;
  /** A stylesheet ties an animation to the scrolling. */
  followsScrolling: boolean;
  /** It said that it was loading, and then stopped saying so. */
  hasLoadedLate: boolean;
}

/** The address gave no page of the site: an error, a download, or a redirect that the browser may not follow. */
export interface Miss {
  kind: 'miss';
  /** The last address asked for, or the one that was refused. */
  url: string;
  /** 0 where there was none. */
  status: number;
  isLoop?: boolean;
  /** The browser's own, such as `net::ERR_CERT_AUTHORITY_INVALID`. */
  reason?: string;
}

const BLANK = 'about:blank';
const POLL_MS = 15;
const CHANGES_MS = 1_500;

/** Opens an address, follows redirects of every kind, and waits for the page to come to rest. */
export async function load(tab: Tab, address: string, boundMs: number): Promise<Arrival | Miss> {
  await leave(tab);
  let next: string | undefined = address;
  for (let hop = 0; hop <= LIMITS.redirects; hop++) {
    const miss: Miss | undefined = next === undefined ? undefined : await open(tab, next);
    next = miss && onPreview(miss.url, next, tab);
    if (next) continue;
    if (miss) return miss;

    const { document } = tab;
    const response = tab.requests.find(document.loaderId);
    const status = response?.status ?? 0;
    const url = response?.finalUrl ?? document.url;
    if (status < 200 || status >= 400 || !isHtml(response?.contentType ?? '')) return { kind: 'miss', url, status };
    const hasMoved = (): boolean => tab.document !== document;
    try {
      await until(tab, () => document.isParsed || hasMoved());
      const rest = await settle(tab, { boundMs, changesMs: CHANGES_MS });
      const hasLoadedLate = rest.hasHeldTimers && (await outlastLoading(tab, boundMs));
      await until(
        tab,
        () => hasMoved() || tab.navigationId === document.loaderId || !tab.requests.isOpen(tab.navigationId),
      );
      if (hasMoved()) continue;
      // A document that broke off half-way is not the page that its author wrote.
      if (response?.failure) return { kind: 'miss', url, status: 0, reason: response.failure };
      const [here, outline] = await Promise.all([tab.inPage.whereabouts(), tab.inPage.outline()]);
      next = tab.refusedNavigation && onPreview(tab.refusedNavigation, here.url, tab);
      if (next) continue;
      if (tab.refusedNavigation && isHttp(tab.refusedNavigation))
        return { kind: 'miss', url: tab.refusedNavigation, status: 0 };
      const refresh = refreshOf(here);
      next = refresh && (onPreview(refresh, here.url, tab) ?? refresh);
      if (next) continue;
      tab.stayPut();
      tab.mayHaveStored = hop > 0 || here.mayRunScripts;
      await tab.profile.renewSession(tab.inPage.storedItems, address === tab.settings.entry);
      const { elements, followsScrolling } = here;
      return {
        kind: 'page',
        url: pageUrl(document.url, here.url),
        status,
        rest,
        outline,
        elements,
        followsScrolling,
        hasLoadedLate,
      };
    } catch (error) {
      // A call into a document fails as the next one arrives, a moment before that is announced.
      await pause(50);
      if (!hasMoved()) throw error;
    }
  }
  return { kind: 'miss', url: address, status: 0, isLoop: true };
}

/** Ends the last page, and takes away what it has stored and the pointer. */
async function leave(tab: Tab): Promise<void> {
  // A page can write until it is gone. A clicked one is let go nowhere else, and a navigation of its own may cancel this one.
  while ((tab.mayHaveStored || tab.isRestrained) && tab.document.url !== BLANK) await commit(tab, BLANK);
  await Promise.all([tab.profile.reset(tab.mayHaveStored), tab.pointer.withdraw()]);
  tab.mayHaveStored = true;
}

/** The audited site's counterpart of a production address that a redirect leads to. */
function onPreview(target: string, from: string | undefined, tab: Tab): string | undefined {
  const next = tab.settings.site.redirectTarget(from ?? target, target);
  return next === target ? undefined : withoutFragment(next);
}

async function open(tab: Tab, url: string): Promise<Miss | undefined> {
  // A change of hash alone would not load the page afresh.
  if (url.includes('#') && tab.document.url !== BLANK) await commit(tab, BLANK);
  const { hasArrived, errorText } = await commit(tab, url);
  if (hasArrived) return undefined;
  const request = tab.requests.find(tab.navigationId);
  const reason = request?.failure ?? errorText;
  return { kind: 'miss', url: tab.refusedNavigation ?? request?.finalUrl ?? url, status: request?.status ?? 0, reason };
}

async function commit(tab: Tab, url: string): Promise<{ hasArrived: boolean; errorText?: string }> {
  const before = tab.document;
  const { errorText, isDownload } = await tab.navigate(url);
  if (isDownload || errorText === 'net::ERR_ABORTED') return { hasArrived: false };
  // Any other failure shows the browser's error page, which must not be mistaken for the next page to arrive.
  await until(tab, () => tab.document !== before);
  return { hasArrived: !errorText, errorText };
}

async function until(tab: Tab, condition: () => boolean): Promise<void> {
  while (!condition()) {
    if (tab.isLost) throw new Error('the tab crashed');
    await tab.nextStage(POLL_MS);
  }
}

function refreshOf({ url, base, refresh }: { url: string; base: string; refresh: string }): string | undefined {
  const target = refreshTarget(refresh);
  if (!target || !URL.canParse(target, base)) return undefined;
  const next = new URL(target, base).href;
  return isHttp(next) && requestKey(next) !== requestKey(url) ? withoutFragment(next) : undefined;
}

/** A router's redirect counts. State that a script keeps in the query or the fragment does not make another page. */
function pageUrl(loaded: string, current: string): string {
  const { pathname, hash } = new URL(current);
  return pathname !== new URL(loaded).pathname
    ? withoutFragment(current)
    : withoutHash(loaded) + (isHashRoute(hash) ? hash : '');
}
