import type { LinkLedger } from '../checks/links/ledger.js';
import type { Options } from '../config/options.js';
import type { ListedRoute } from '../config/routes.js';
import { Crawler } from '../crawl/crawler.js';
import type { Target } from '../crawl/frontier.js';
import type { LinkTargets } from '../crawl/link-targets.js';
import { isOwnPage } from '../crawl/page-fetcher.js';
import { readRobots } from '../crawl/robots.js';
import { listedTargets } from '../crawl/seeds.js';
import { SitemapReader } from '../crawl/sitemap.js';
import { loginWall } from '../crawl/start-page.js';
import { AuditError } from '../model/errors.js';
import { SEED_PAGE } from '../model/finding.js';
import type { Outcome, PageSnapshot } from '../model/snapshot.js';
import { PAGE_ASPECTS } from '../model/snapshot.js';
import { count, truncate } from '../model/text.js';
import { pause } from '../model/time.js';
import { decodeSafely, pathKey, withoutFragment } from '../model/urls.js';
import { holdingFault, holdingOf } from '../net/holding-page.js';
import { HOW_TO_GET_IN } from '../net/login.js';
import { pageRecord } from '../output/page-record.js';
import type { Collector } from '../triage/collector.js';
import { followLinks } from './follow-links.js';
import type { Site } from './open-site.js';
import { judgePage } from './page-judge.js';
import type { RunHooks } from './run.js';

export interface SiteCrawlContext {
  site: Site;
  options: Options;
  routes: ListedRoute[] | undefined;
  collector: Collector;
  signal: AbortSignal;
  /** Ends the run with an error. */
  fail(error: unknown): void;
  onProgress?: RunHooks['onProgress'];
}

export interface Crawled {
  /** Whether pages were left over. */
  isCutShort: boolean;
  /** What every shard must agree on: the listed paths, or those that the crawl found. */
  paths: string[];
  targets: LinkTargets;
}

const BROWSER_SPAWN_MS = 60;

/** Crawls one site and runs the checks on it, into the collector. */
export class SiteCrawl {
  private readonly judgements = new Set<Promise<void>>();
  private ledger: LinkLedger | undefined;
  private crawler: Crawler | undefined;
  private done = 0;

  constructor(private readonly context: SiteCrawlContext) {}

  async run(): Promise<Crawled> {
    const { site, options, routes, collector, signal } = this.context;
    [site.http.userAgent] = await Promise.all([site.pool.startBrowser(), this.obeyRobots(), this.prepareChecks()]);
    const plan = site.plan;
    const { fetcher, targets, ledger } = followLinks(site, options, collector, {
      signal,
      onWall: () => this.checkSession(),
    });
    this.ledger = ledger;
    const crawler = new Crawler({
      site: site.address,
      scope: site.scope,
      fetcher,
      targets,
      plan,
      options,
      signal,
      discovers: routes === undefined,
      readSitemap: async () => this.withFolderPages(await this.readSitemap()),
      aspectOf: (asked, reached) => this.aspectOf(asked, reached),
      onPage: (snapshot, target, durationMs) => this.takePage(snapshot, target, durationMs),
      onSeed: (target, outcome) => this.takeSeed(target, outcome),
    });
    this.crawler = crawler;

    const seeds = routes ? listedTargets(routes, site.address, site.scope, site.given) : this.startTargets();
    await crawler.run(seeds);
    await Promise.all([this.ledger?.finish(), ...this.judgements]);
    const unvisited = await crawler.unvisited();
    if (signal.aborted) {
      for (const { url } of unvisited)
        collector.gap({ page: url, check: 'all', reason: 'The run stopped before it reached this page.' });
    } else if (!(await crawler.hasFoundPage())) throw new AuditError(this.whyNoPage(seeds));
    if (routes && unvisited.length > 0 && !signal.aborted) {
      collector.note(`${unvisited.length} listed pages are beyond max-pages, and were not audited.`);
    }
    if (crawler.outside.size > 0 && options.include.length === 0) {
      const examples = [...crawler.outside]
        .slice(0, 3)
        .map((path) => truncate(path, 60))
        .join(', ');
      collector.note(
        `Links to ${count(crawler.outside.size, 'page')} outside ${site.address.base}/ (${examples}) were checked, but those pages were not audited. To audit them too, name both with include.`,
      );
    }
    return {
      targets,
      isCutShort: unvisited.length > 0,
      paths: (routes ? seeds.map(({ url }) => url) : [...crawler.pages]).map(pathKey),
    };
  }

  private async prepareChecks(): Promise<void> {
    const { site, options } = this.context;
    // Loading dictionaries holds this thread, so the browser's process is started first, and boots meanwhile.
    await pause(BROWSER_SPAWN_MS);
    await Promise.all(site.checks.map((check) => check.prepare?.(options)));
  }

  private startTargets(): Target[] {
    const { address, scope } = this.context.site;
    return scope.refusal(address.start) ? [] : [{ url: withoutFragment(address.start), depth: 0, source: 'start' }];
  }

  private async obeyRobots(): Promise<void> {
    const { site, options } = this.context;
    if (!options.robots) return;
    const robots = await readRobots(site.address, site.scope, site.http, options.pageTimeout * 1000);
    if (robots.unreadable)
      throw new AuditError(
        'robots.txt could not be read, so what it forbids is not known. Mend it, or turn robots off.',
      );
    site.scope.robotsAllow = robots.allows;
  }

  private async readSitemap(): Promise<Target[]> {
    const { site, options, routes, collector } = this.context;
    // A page that no link reaches has no depth to hold against max-depth.
    if (!options.sitemap || routes || options.maxDepth !== undefined) return [];
    const timeoutMs = options.pageTimeout * 1000;
    const { sitemaps } = await readRobots(site.address, site.scope, site.http, timeoutMs);
    const reader = new SitemapReader({
      site: site.address,
      scope: site.scope,
      http: site.http,
      timeoutMs,
      note: collector.note,
    });
    const entries = await reader.read(sitemaps);
    return entries.map(({ url, guessed }) => ({
      url: withoutFragment(url),
      depth: 1,
      source: guessed ? 'guessed-sitemap' : 'sitemap',
    }));
  }

  private withFolderPages(listed: Target[]): Target[] {
    const { site, options, routes } = this.context;
    const paths = routes || options.maxDepth !== undefined ? [] : (site.folder?.pages() ?? []);
    // One file answers for /a and /a.html.
    const fileOf = (url: string): string =>
      decodeSafely(pathKey(url))
        .replace(/[?#].*/, '')
        .replace(/\.html?$|\/$/, '');
    const known = new Set([...(this.crawler?.pages ?? []), ...listed.map(({ url }) => url)].map(fileOf));
    const unlinked = paths.map((path) => site.address.origin + path).filter((url) => !known.has(fileOf(url)));
    return [
      ...listed,
      ...unlinked.map((url): Target => ({ url, depth: 1, source: 'folder', aspect: PAGE_ASPECTS.unlinked })),
    ];
  }

  private aspectOf(asked: string, reached: string): string | undefined {
    const { site, options } = this.context;
    const isMovedByGuess = site.folder && site.address.base !== '' && !options.siteUrl;
    return isMovedByGuess || [asked, reached].some((url) => site.folder?.hasFile(new URL(url).pathname) === false)
      ? PAGE_ASPECTS.hosted
      : undefined;
  }

  private takePage(snapshot: PageSnapshot, { depth, source }: Target, durationMs: number): void {
    const { site, collector, onProgress, fail } = this.context;
    const { url } = snapshot;
    const holding = source === 'start' && holdingOf(snapshot.outline);
    if (holding) throw new AuditError(holdingFault(url, holding));
    collector.addPage(pageRecord(snapshot, depth, durationMs));
    this.ledger?.track(snapshot.links.map((link) => ({ page: url, link, aspect: snapshot.aspect })));
    const judgement = judgePage(snapshot, site, collector)
      .then((findings) => {
        const done = ++this.done;
        onProgress?.({
          url: collector.redactor.text(url),
          done,
          planned: Math.max(done, this.crawler?.planned ?? 0),
          findings,
          durationMs,
        });
      }, fail)
      .finally(() => this.judgements.delete(judgement));
    this.judgements.add(judgement);
  }

  private takeSeed({ url, source }: Target, outcome: Outcome): void {
    const { site, collector } = this.context;
    if (isOwnPage(outcome, site.address)) return;
    if (source === 'start') throw new AuditError(startFault(url, outcome));
    if (source === 'guessed-sitemap' && outcome.kind !== 'ok') {
      const reason =
        'The sitemap names this path on another host, and here it gave no page. Set site-url to have that reported.';
      collector.gap({ page: url, check: 'links', targetOnly: true, reason });
    } else if (this.ledger) {
      this.ledger.track([{ page: SEED_PAGE, link: { url, written: url, text: '', selector: '' } }]);
    } else if (outcome.kind !== 'ok') {
      collector.gap({
        page: url,
        check: 'all',
        reason: `It gave no page (${'error' in outcome ? outcome.error : outcome.kind}).`,
      });
    }
  }

  private async checkSession(): Promise<void> {
    const { site, fail, signal } = this.context;
    if (signal.aborted || !(await site.startPage.isSessionLost())) return;
    fail(
      new AuditError(
        `The session was lost during the audit: ${site.given} now asks for a login. Use credentials that last for the whole run.`,
      ),
    );
  }

  private whyNoPage(seeds: Target[]): string {
    const { options, routes, collector } = this.context;
    const filters = [
      options.include.length > 0 && 'include',
      options.exclude.length > 0 && 'exclude',
      options.robots && 'robots',
    ].filter(Boolean);
    if (routes && seeds.length > 0) {
      const isWalled = collector.gaps.some(({ reason }) => reason.includes('login page'));
      return `None of the listed addresses gave a page to audit. ${isWalled ? `They redirect to a login page. ${HOW_TO_GET_IN}` : 'Check routes and page.'}`;
    }
    return `No page is left to audit. ${filters.length > 0 ? `Loosen ${filters.join(' or ')}.` : 'Check url.'}`;
  }
}

function startFault(url: string, outcome: Outcome): string {
  if (outcome.kind === 'unverified' && outcome.error === 'bot challenge') return holdingFault(url, outcome.error);
  if (outcome.kind === 'soft-404') return `The start page ${url} is an error page: ${outcome.evidence}. Check url.`;
  if (outcome.kind === 'skipped' && outcome.why === 'login') return loginWall(url, outcome.finalUrl ?? url);
  if ('error' in outcome)
    return `The start page ${url} did not load in the browser: ${outcome.error}. Check url, and that the site is up.`;
  const destination = 'finalUrl' in outcome && outcome.finalUrl !== url ? `leads to ${outcome.finalUrl}, which ` : '';
  return `The start page ${url} ${destination}is no page of the site that may be audited. Give the address of one as url.`;
}
