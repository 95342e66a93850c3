import { PassChooser } from '../../browser/visit/pass-chooser.js';
import type { LinkLedger } from '../../checks/links/ledger.js';
import type { Options } from '../../config/options.js';
import type { ListedRoute } from '../../config/routes.js';
import { Crawler } from '../../crawl/crawler.js';
import type { Target } from '../../crawl/frontier.js';
import type { LinkTargets } from '../../crawl/link-targets.js';
import { readRobots } from '../../crawl/robots.js';
import { printOfSweep } from '../../crawl/sweep/fingerprint.js';
import { likelyPages } from '../../crawl/sweep/likely-pages.js';
import { AuditError } from '../../model/errors.js';
import type { PageLink, PageSnapshot } from '../../model/snapshot.js';
import { PAGE_ASPECTS } from '../../model/snapshot.js';
import { count, truncate } from '../../model/text.js';
import { pause, TIMED_OUT, within } from '../../model/time.js';
import { pageKey, pathKey } from '../../model/urls.js';
import { holdingFault, holdingOf } from '../../net/holding-page.js';
import { pageRecord } from '../../output/page-record.js';
import type { Collector } from '../../triage/collect/collector.js';
import type { RunHooks } from '../run.js';
import type { Site } from '../site/open.js';
import { followLinks } from './follow-links.js';
import { judgePage } from './page-judge.js';
import { PageLists } from './page-lists.js';
import { Seeds } from './seeds.js';
import type { RoutePlan } from './select.js';
import { planRoutes } from './select.js';
import type { BaselineInputs } from './survey.js';
import type { Swept } from './sweep.js';
import { judgeUnopened, noteSweepBounds, sweepSite } from './sweep.js';

export interface SiteCrawlContext {
  site: Site;
  options: Options;
  routes: ListedRoute[] | undefined;
  collector: Collector;
  signal: AbortSignal;
  /** Ends the run with an error. */
  fail(error: unknown): void;
  hooks: RunHooks;
  baseline: BaselineInputs;
}

export interface Crawled {
  /** Whether pages were left over. */
  isCutShort: boolean;
  /** What every shard must agree on: the listed paths, or those that the crawl found. */
  paths: string[];
  targets: LinkTargets;
  swept?: Swept;
  /** The addresses that the crawl knew of, and did not open. */
  unvisited: string[];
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
    const { site, options, routes, collector, signal, hooks, baseline } = this.context;
    const { fetcher, targets, ledger } = followLinks(site, options, collector, {
      signal,
      onWall: () => this.checkSession(),
    });
    this.ledger = ledger;
    const seeding = new Seeds(this.context, ledger);
    const lists = routes ? undefined : new PageLists(site, options, collector.note);
    // A workflow with bounds of its own keeps its pages, whatever the pull request's files are.
    const isLikely = likelyPages(
      options.changedFiles.length > 0 || options.sweep === 0 ? options.changedFiles : (hooks.changedFiles ?? []),
    );

    // Both sides' sweeps run beside the browser's start.
    const before = baseline.fingerprint?.sweep?.(site.address) ?? Promise.resolve(baseline.fingerprint?.stored);
    const sweeping = this.obeyRobots().then(async () => {
      const seeds = seeding.first();
      const swept =
        options.sweep > 0
          ? await sweepSite(seeds, { site, options, collector, signal, targets, lists, baseline, before })
          : undefined;
      return { seeds, swept };
    });
    const starting = options.maxPages > 0 ? this.prepareBrowser() : undefined;
    // A sweep that is still going by then has a site large enough to use every tab.
    const opening = starting
      ?.then(() => within(0, sweeping))
      .then((state) => (state === TIMED_OUT ? site.pool.open(options.concurrency) : undefined));
    const [{ seeds, swept }] = await Promise.all([sweeping, opening]);
    // Where the old side can be opened, no page is opened for the sake of a later run.
    const selection = { ...options, growsCoverage: !baseline.isOpenable };
    const plan: RoutePlan =
      swept && !routes ? planRoutes(seeds, swept, site.address, selection, isLikely) : { seeds, follows: () => true };
    const chooser = new PassChooser(site.plan.chooser.looks, {
      isForEveryPage: options.page.length > 0,
      baseline: baseline.memory,
      changeKindOf: (place) => swept?.change?.pages.get(place)?.kind,
      models: plan.models,
    });

    const crawler: Crawler = new Crawler({
      site: site.address,
      scope: site.scope,
      fetcher,
      targets,
      plan: { ...site.plan, chooser },
      options,
      signal,
      discovers: routes === undefined,
      follows: plan.follows,
      expected: plan.expected,
      isUrgent: isLikely,
      readSitemap: async () => plan.rest ?? (await lists?.read(crawler.pages)) ?? [],
      aspectOf: (asked, reached) => this.aspectOf(asked, reached),
      onPage: (snapshot, target, durationMs) => this.takePage(snapshot, target, durationMs),
      onSeed: (target, outcome) => seeding.take(target, outcome),
    });
    this.crawler = crawler;
    if (options.maxPages > 0) await crawler.run(plan.seeds);
    if (swept) await this.finishSweep(swept, crawler.pages, seeding);
    // A phone may yet show more links.
    await Promise.all(this.judgements);
    await Promise.all([ledger?.finish(), before]);

    const unvisited = options.maxPages > 0 ? await crawler.unvisited() : [];
    const hasPage =
      options.maxPages > 0 ? signal.aborted || (await crawler.hasFoundPage()) : Boolean(swept?.sweep.pages.length);
    if (!hasPage && !signal.aborted) throw new AuditError(seeding.whyNoPage(seeds));
    this.noteLeftOut(unvisited, new Set([...crawler.outside, ...(swept?.sweep.outside ?? [])]));
    const unopened =
      options.maxPages > 0
        ? plan.rest && swept?.sweep.pages.some(({ url }) => !crawler.pages.has(pageKey(url)))
        : swept?.sweep.unreached.length;
    return {
      targets,
      swept,
      unvisited: unvisited.map(({ url }) => url),
      isCutShort: unvisited.length > 0 || Boolean(unopened),
      paths: (routes ? seeds.map(({ url }) => url) : [...crawler.pages]).map(pathKey),
    };
  }

  private async finishSweep(swept: Swept, opened: ReadonlySet<string>, seeding: Seeds): Promise<void> {
    const { site, options, collector } = this.context;
    await swept.sweep.verdicts.settle('all');
    swept.print = printOfSweep(swept.sweep, site.address);
    noteSweepBounds(swept.sweep, opened, options, collector);
    // Every shard sweeps, to choose the same pages, and one reports.
    if ((options.shard?.index ?? 1) > 1) return;
    for (const [target, outcome] of swept.sweep.deadSeeds) {
      if (/route|sitemap/.test(target.source) || (target.source === 'start' && options.maxPages === 0))
        seeding.take(target, outcome);
    }
    await judgeUnopened(swept, opened, { site, collector, ledger: this.ledger });
  }

  private noteLeftOut(unvisited: Target[], outside: ReadonlySet<string>): void {
    const { site, options, routes, collector, signal } = this.context;
    if (signal.aborted) {
      for (const { url } of unvisited)
        collector.gap({ page: url, check: 'all', reason: 'The run stopped before it reached this page.' });
    } else if (routes && unvisited.length > 0) {
      collector.note(`${unvisited.length} listed pages are beyond max-pages, and were not audited.`);
    }
    if (outside.size > 0 && options.include.length === 0) {
      const examples = [...outside]
        .slice(0, 3)
        .map((path) => truncate(path, 60))
        .join(', ');
      collector.note(
        `Links to ${count(outside.size, 'page')} outside ${site.address.base}/ (${examples}) were checked, but those pages were not audited. To audit them too, name both with include.`,
      );
    }
  }

  private async prepareBrowser(): Promise<void> {
    const { site, options } = this.context;
    // Loading dictionaries holds this thread, so the browser's process is started first, and boots meanwhile.
    const preparing = pause(BROWSER_SPAWN_MS).then(() =>
      Promise.all(site.checks.map((check) => check.prepare?.(options))),
    );
    [site.http.userAgent] = await Promise.all([site.pool.open(1), preparing]);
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

  private aspectOf(asked: string, reached: string): string | undefined {
    const { site, options } = this.context;
    const isMovedByGuess = site.folder && site.address.base !== '' && !options.siteUrl;
    return isMovedByGuess || [asked, reached].some((url) => site.folder?.hasFile(new URL(url).pathname) === false)
      ? PAGE_ASPECTS.hosted
      : undefined;
  }

  private takePage(snapshot: PageSnapshot, { depth, source }: Target, durationMs: number): void {
    const { site, collector, hooks, fail, signal } = this.context;
    const { url } = snapshot;
    const holding = source === 'start' && holdingOf(snapshot.outline);
    if (holding) throw new AuditError(holdingFault(url, holding));
    collector.addPage(pageRecord(snapshot, depth, durationMs));
    this.ledger?.track(snapshot.links.map((link) => ({ page: url, link, aspect: snapshot.aspect })));
    const onLinks = (links: PageLink[]): void =>
      this.ledger?.track(links.map((link) => ({ page: url, link, aspect: PAGE_ASPECTS.phoneLinks })));
    const judgement = judgePage(snapshot, site, collector, { signal, onLinks })
      .then((findings) => {
        const done = ++this.done;
        hooks.onProgress?.({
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

  private async checkSession(): Promise<void> {
    const { site, fail, signal } = this.context;
    // The keeper of a login has seen every answer before this.
    if (signal.aborted || site.keeper || !(await site.startPage.isSessionLost())) return;
    fail(
      new AuditError(
        `The session was lost during the audit: ${site.given} now asks for a login. Use credentials that last for the whole run, or a login with username and password, which is renewed.`,
      ),
    );
  }
}
