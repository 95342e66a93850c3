import pLimit from 'p-limit';
import type { LinkTargets } from '../../crawl/link-targets.js';
import { isOwnPage } from '../../crawl/page-fetcher.js';
import { saysNotFound } from '../../crawl/soft-404.js';
import { SEED_PAGE } from '../../model/finding.js';
import { withoutBuildHashes } from '../../model/identity/build-hash.js';
import type { PageLink, PageSnapshot } from '../../model/snapshot.js';
import { unlessAborted } from '../../model/time.js';
import { pathKey } from '../../model/urls.js';
import type { Target } from '../../triage/compare/side.js';
import type { Visit } from '../../triage/compare/visit-log.js';
import type { RunContext } from '../run.js';
import type { Site } from '../site/open.js';
import { followLinks } from './follow-links.js';
import { judgePage } from './page-judge.js';

interface Revisiting extends Pick<RunContext, 'options' | 'collector'> {
  signal: AbortSignal;
  /** Where links are known to lead, in place of asking again. */
  linkTargets?: LinkTargets;
  /** For a run with no browser: the page as the sweep read it. */
  unopened?(url: string): PageSnapshot | undefined;
}

/** Hosts differ in how they spell one page. */
const bare = (url: string): string => pathKey(url).replace(/(?:\.html?|\/)(?=$|[?#])/, '');

/**
 * Opens pages apart from the crawl and judges them into the collector, on either side of a comparison. The targets' addresses
 * are this site's own. Nothing, where the time ran out.
 */
export async function revisit(site: Site, targets: Target[], run: Revisiting): Promise<Visit[] | undefined> {
  const { options, collector, signal, unopened } = run;
  const following = followLinks(site, options, collector, { signal, onWall: async () => {}, targets: run.linkTargets });
  const { fetcher, ledger } = following;
  const placeOf = (url: string): string => withoutBuildHashes(site.address.placeOf(url));

  const visit = async ({ url, path, checks: asked, passes, clicks, addresses }: Target): Promise<Visit> => {
    // A console error may only follow from a failed load.
    const names = asked.includes('console') ? [...asked, 'resources'] : asked;
    const ending = (outcome: Visit['outcome']): Visit => ({
      path,
      url,
      checks: names,
      passes,
      outcome,
      failedFiles: [],
    });
    if (path === SEED_PAGE) {
      ledger?.track([{ page: SEED_PAGE, link: { url, written: url, text: '', selector: '' } }]);
      return ending('page');
    }
    const plan = {
      ...site.plan,
      readers: site.plan.readers.filter(({ name }) => names.includes(name)),
      interact: clicks,
    };
    let snapshot = unopened?.(url);
    if (!unopened) {
      site.scope.markNamed(url);
      const fetched = await fetcher.fetch(url, plan, (glimpse) => !saysNotFound(glimpse));
      const { outcome } = await following.targets.record(url, fetched);
      if (outcome.kind === 'unverified' || outcome.kind === 'skipped') return ending('failed');
      snapshot = isOwnPage(outcome, site.address) ? fetched.snapshot : undefined;
    }
    if (!snapshot) return ending('no-page');

    const { url: page, requests, unresponsive } = snapshot;
    const wanted = addresses && new Set(addresses.map(withoutBuildHashes));
    const onLinks = (links: PageLink[]): void =>
      ledger?.track(links.filter((link) => wanted?.has(placeOf(link.url)) ?? true).map((link) => ({ page, link })));
    if (names.includes('links')) onLinks(snapshot.links);
    const checks = site.checks.filter(({ name }) => names.includes(name));
    await judgePage(snapshot, { ...site, checks }, collector, { signal, onLinks, passes });
    const failedFiles = requests
      .filter(
        ({ url: file, status, failure }) => site.address.isOwn(file) && (status >= 500 || /^net::/.test(failure ?? '')),
      )
      .map((request) => request.url);
    return {
      ...ending(unresponsive ? 'failed' : bare(page) === bare(url) ? 'page' : 'other-page'),
      url: page,
      failedFiles,
    };
  };

  const work = async (): Promise<Visit[]> => {
    // A page's extra passes come before further pages, whose snapshots would wait in memory.
    const visits = await pLimit(options.concurrency + 1).map(targets, visit);
    await ledger?.finish();
    return visits;
  };
  return unlessAborted(signal, work());
}
