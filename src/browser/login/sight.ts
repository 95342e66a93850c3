import type { PageRequest } from '../../model/snapshot.js';
import { TIMED_OUT, within } from '../../model/time.js';
import { isLoginRedirect, type Sight } from '../../net/login.js';
import type { TabPool } from '../pool.js';
import type { Tab } from '../tab.js';
import { load } from '../visit/load.js';

/** The site's own requests that were answered as if nobody had logged in. */
export function refusedAmong(requests: PageRequest[], isOwn: (url: string) => boolean): string[] {
  const refused = requests.filter(
    ({ url, finalUrl, status, type }) =>
      isOwn(url) && (status === 401 || (type !== 'Document' && finalUrl !== url && isLoginRedirect(url, finalUrl))),
  );
  // An app that refreshes its token asks again.
  const hasPassed = (url: string): boolean => requests.some((other) => other.finalUrl === url && other.status === 200);
  return refused.filter(({ url }) => !hasPassed(url)).map(({ url }) => url.replace(/\?.*/, ''));
}

/** Opens an address with the session as it stands, and no checks. */
export async function sightOf(tab: Tab, asked: string, settleMs: number): Promise<Sight & { reason?: string }> {
  const seen = await load(tab, asked, settleMs);
  const { url, status } = seen;
  if (seen.kind === 'miss') return { asked, url, status, reason: seen.reason };
  const refused = refusedAmong(tab.requests.requests, (address) => tab.settings.site.isOwn(address));
  return { asked, url, status, page: seen.outline, refused };
}

/** As `sightOf`, in a tab of the pool. Nothing where the page hangs. */
export function sightIn(pool: TabPool, url: string, timeoutMs: number, settleMs: number): Promise<Sight | undefined> {
  return pool.use(async (tab) => {
    const sight = await within(timeoutMs, tab.unlessLost(sightOf(tab, url, settleMs))).catch(() => undefined);
    const value = sight === TIMED_OUT ? undefined : sight;
    return { value, isTabSound: value !== undefined };
  });
}
