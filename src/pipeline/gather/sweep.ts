import type { LinkLedger } from '../../checks/links/ledger.js';
import { lacksAnchor } from '../../checks/links/ledger.js';
import { isOdd } from '../../checks/links/written.js';
import type { Options } from '../../config/options.js';
import type { Target } from '../../crawl/frontier.js';
import type { LinkTargets } from '../../crawl/link-targets.js';
import { isOwnPage } from '../../crawl/page-fetcher.js';
import type { SiteChange } from '../../crawl/sweep/changes.js';
import { compareSites } from '../../crawl/sweep/changes.js';
import { printOfSweep } from '../../crawl/sweep/fingerprint.js';
import { doubtsIn } from '../../crawl/sweep/suspects.js';
import { Sweep } from '../../crawl/sweep/sweep.js';
import { WHOLE_SITE } from '../../model/finding.js';
import { LIMITS } from '../../model/limits.js';
import type { PageSnapshot } from '../../model/snapshot.js';
import { emptySnapshot, PAGE_ASPECTS } from '../../model/snapshot.js';
import type { SiteFingerprint } from '../../model/sweep.js';
import { compareText, count, truncate } from '../../model/text.js';
import { pageKey, pathKey } from '../../model/urls.js';
import type { Collector } from '../../triage/collect/collector.js';
import type { Site } from '../site/open.js';
import { isPublicSite } from './follow-links.js';
import { judgePage } from './page-judge.js';
import type { PageLists } from './page-lists.js';
import type { BaselineInputs } from './survey.js';

/** What the sweep gave, and what it says about the change. */
export interface Swept {
  sweep: Sweep;
  print: SiteFingerprint;
  change?: SiteChange;
  before?: SiteFingerprint;
  changedData?: string[];
}

interface SweepRun {
  site: Site;
  options: Options;
  collector: Collector;
  signal: AbortSignal;
  targets: LinkTargets;
  lists: PageLists | undefined;
  baseline: BaselineInputs;
  /** The old side's, which may be being swept meanwhile. */
  before: Promise<SiteFingerprint | undefined>;
}

/** The sweep's share of `max-duration`, where a browser needs the rest. */
const TIME_SHARE = 0.5;

/** Sweeps the site and compares it with the baseline. */
export async function sweepSite(seeds: Target[], run: SweepRun): Promise<Swept> {
  const { site, options, signal, targets, lists } = run;
  const { address, prober, scope } = site;
  const stored = run.baseline.fingerprint?.stored;
  const isPublic = isPublicSite(address, options.dir);
  const sweep = new Sweep({
    site: address,
    scope,
    prober,
    targets,
    options,
    signal,
    stopAt: Date.now() + options.maxDuration * 1000 * (options.maxPages > 0 ? TIME_SHARE : 0.9),
    discovers: lists !== undefined,
    checksLinks: options.checks.includes('links'),
    checksFiles: options.checks.includes('resources'),
    earlier: stored && new Map(stored.pages.map((page) => [page.path, page])),
    isOdd: (link) => isOdd(link, address, isPublic),
    isInDoubt: (link, landing) =>
      landing.maySoftFail === true || (isOwnPage(landing.outcome, address) && lacksAnchor({ page: '', link }, landing)),
    readLists: async (known) => {
      if (!lists) return [];
      // A page that has lost its last link is not removed, so the baseline's pages are asked for too.
      const earlier =
        options.maxDepth === undefined ? ((await run.before)?.pages ?? []).filter(({ own }) => own !== undefined) : [];
      const places = new Set(known.map((url) => address.placeOf(url)));
      const listed = await lists.read(known);
      const lost = earlier.filter(({ path }) => !places.has(path) && path.startsWith('/'));
      return [
        ...listed,
        ...lost.map(
          ({ path }): Target => ({ url: address.origin + address.base + path, depth: 1, source: 'baseline' }),
        ),
      ];
    },
  });
  prober.beginSweep(site.given, site.startPage.first);
  await sweep.run(seeds);

  const print = printOfSweep(sweep, address);
  const before = await run.before;
  const change = before?.swept && compareSites(before, print, sweep.pages, sweep.verdicts.assets);
  // A run of listed pages, or one with narrower bounds, has not looked for the others.
  if (change)
    change.removed =
      lists && options.maxDepth === undefined ? change.removed.filter((path) => isInScope(site, path)) : [];
  return { sweep, print, change, before, changedData: run.baseline.changedData };
}

function isInScope({ address, scope }: Site, path: string): boolean {
  const url = address.origin + address.base + path;
  return !scope.refusal(url) && scope.isIncluded(url);
}

/** A page with only those of its links and files that may be faults. */
export function unopenedPage({ verdicts }: Sweep, url: string): PageSnapshot {
  const { links = [], files = [] } = verdicts.suspects.get(url) ?? {};
  return {
    ...emptySnapshot(url, 200),
    links: links.toSorted((a, b) => compareText(a.url, b.url)),
    readings: { resources: files },
  };
}

/** Reports what the sweep found on the pages that no browser opened. On the others, what the browser saw stands. */
export async function judgeUnopened(
  { sweep, before }: Swept,
  opened: ReadonlySet<string>,
  { site, collector, ledger }: { site: Site; collector: Collector; ledger?: LinkLedger },
): Promise<void> {
  const doubtBefore = doubtsIn(before, site.address);
  const checks = site.checks.filter(({ name }) => name === 'links' || name === 'resources');
  const judgements = sweep.pages.flatMap(({ url, source }) => {
    if (!sweep.verdicts.suspects.has(url) || opened.has(pageKey(url))) return [];
    const page = unopenedPage(sweep, url);
    const aspect = source === 'folder' ? PAGE_ASPECTS.unlinked : undefined;
    ledger?.track(
      page.links.map((link) => ({
        page: url,
        link,
        aspect,
        isSwept: doubtBefore(link.url) ? 'old' : 'new',
      })),
    );
    return judgePage({ ...page, aspect }, { ...site, checks }, collector);
  });
  await Promise.all(judgements);
}

export function noteSweepBounds(
  { unreached, unread, verdicts, isOutOfTime }: Sweep,
  opened: ReadonlySet<string>,
  { sweep }: Pick<Options, 'sweep'>,
  collector: Collector,
): void {
  const examples = unreached
    .slice(0, 3)
    .map(({ url }) => truncate(pathKey(url), 60))
    .join(', ');
  if (unreached.length > 0) {
    const [bound, fix] = isOutOfTime
      ? ['its share of max-duration', 'max-duration']
      : [`its limit of ${count(sweep, 'page')}`, 'sweep'];
    collector.note(
      `The sweep stopped at ${bound}, and did not read ${count(unreached.length, 'more address', 'more addresses')} (${examples}). Raise ${fix}.`,
    );
  }
  if (verdicts.unasked > 0)
    collector.gap({
      page: WHOLE_SITE,
      check: 'links',
      reason: `The sweep ran out of time with ${count(verdicts.unasked, 'address', 'addresses')} unchecked. Raise max-duration.`,
    });
  if (verdicts.assets.size >= LIMITS.sweptAssets)
    collector.note(`Only the first ${LIMITS.sweptAssets} stylesheets and scripts were compared with the baseline.`);
  if (verdicts.dataFiles.size >= LIMITS.sweptDataFiles)
    collector.note(`Only the first ${LIMITS.sweptDataFiles} data files were compared with the baseline.`);
  // What is dead or got no clear answer is reported as a link.
  for (const { url } of unread.filter((target) => !opened.has(pageKey(target.url)) && verdicts.gavePage(target.url)))
    collector.gap({
      page: url,
      check: 'links',
      reason: 'The sweep could not read it whole, so its links were not checked.',
    });
}
