import type { GatherPlan } from '../browser/visit/gather.js';
import type { Options } from '../config/options.js';
import type { SiteAddress } from '../model/site-address.js';
import type { Outcome, PageSnapshot } from '../model/snapshot.js';
import { unlessAborted } from '../model/time.js';
import { isHttp, looksLikeFile, pageKey, pathKey, withoutFragment } from '../model/urls.js';
import type { Scope } from '../net/scope.js';
import { Frontier, type Target } from './frontier.js';
import type { LinkTargets } from './link-targets.js';
import { isTurnOf, ListShare } from './list-share.js';
import { isOwnPage, type PageFetcher } from './page-fetcher.js';
import { saysNotFound } from './soft-404.js';

export interface CrawlContext {
  site: SiteAddress;
  scope: Scope;
  fetcher: PageFetcher;
  targets: LinkTargets;
  plan: GatherPlan;
  options: Pick<Options, 'maxPages' | 'maxDepth' | 'concurrency' | 'shard'>;
  signal: AbortSignal;
  /** False where the pages are listed, and so links add none. */
  discovers: boolean;
  /** Whether a page that a link leads to is for the crawl to open. Those that the sweep has read are chosen apart. */
  follows(url: string): boolean;
  /** How many pages the sweep has shown to be there for it. */
  expected?: number;
  /** Whether a linked page goes before the others. */
  isUrgent(url: string): boolean;
  /** Pages that links need not reach: the sitemap's, then a folder's files. */
  readSitemap(): Promise<Target[]>;
  /** For a page that is served in a way that an earlier release did not know. */
  aspectOf(asked: string, reached: string): string | undefined;
  /** Called in an order that depends on the site alone, and not on timing. */
  onPage(snapshot: PageSnapshot, target: Target, durationMs: number): void;
  /** For an address that no link stands for: the start, a listed route or a sitemap entry. */
  onSeed(target: Target, outcome: Outcome): void;
}

interface Flight {
  target: Target;
  /** Whether this shard audits it. The others only need to know where it leads. */
  isMine: boolean;
  result?: { outcome: Outcome; key?: string; snapshot?: PageSnapshot; durationMs: number };
}

/** How far the crawl may run ahead of a slow page. Finished pages wait for it in memory. */
const LOOKAHEAD = 40;

/**
 * Visits several pages at once, yet takes their results in queue order, so that every run picks the same pages as
 * a crawl of one page at a time would.
 */
export class Crawler {
  /** The pages found, by key. In a crawl, other shards' are among them. */
  readonly pages = new Set<string>();
  /** Linked pages of the same origin that lie outside the start address's folder. */
  readonly outside = new Set<string>();
  private readonly frontier: Frontier;
  private readonly flights: Flight[] = [];
  private readonly queuedPages = new Set<string>();
  private share: ListShare | undefined;
  private launched = 0;
  private hasReadSitemap = false;
  private failure: unknown;
  private wake = (): void => {};

  constructor(private readonly context: CrawlContext) {
    this.frontier = new Frontier(context.options.maxPages, context.isUrgent);
  }

  /** The pages that are sure to come. A link may yet prove dead, so a queue counts only where it is far longer than the cap. */
  get planned(): number {
    const { options, discovers, expected = 0 } = this.context;
    const sure = this.pages.size + new Set(this.flights.flatMap(({ result }) => result?.key ?? [])).size;
    const queued = this.claimed + this.frontier.waiting;
    const likely = !discovers || queued >= 2 * options.maxPages ? queued : sure;
    return Math.ceil(Math.min(options.maxPages, Math.max(likely, expected)) / (this.queueShard?.total ?? 1));
  }

  async run(seeds: Target[]): Promise<void> {
    const { signal, options, targets, discovers } = this.context;
    // Which routes of a longer list fall within the cap depends on all that come before them.
    if (options.shard && !discovers && seeds.length <= options.maxPages) {
      this.share = new ListShare(seeds, options.shard, async (url) => (await this.land(url)).key);
    }
    this.enqueue(this.share?.mine ?? seeds);
    while (!signal.aborted) {
      if (this.failure) throw this.failure;
      while (this.flights[0]?.result) this.commit(this.flights.shift() as Flight);
      this.launchMore();
      if (this.flights.length > 0) {
        await unlessAborted(
          signal,
          new Promise<void>((resolve) => {
            this.wake = resolve;
          }),
        );
      } else if (this.pages.size >= options.maxPages || !(await this.refill())) break;
    }
    for (const flight of this.flights.filter(({ result }) => result)) this.commit(flight);
    targets.releaseReservations();
  }

  /** Whether there is a page for any shard. */
  async hasFoundPage(): Promise<boolean> {
    return this.pages.size > 0 || (await this.share?.leavesPagesToOthers()) === true;
  }

  /** The addresses that the crawl would have gone on to. */
  async unvisited(): Promise<Target[]> {
    const isNew = ({ url }: Target): boolean => !this.pages.has(pageKey(url)) && !looksLikeFile(url);
    const open = this.flights.filter(({ result }) => !result).map(({ target }) => target);
    const rest = [...open, ...this.frontier.rest()].filter(isNew);
    return rest.length > 0 || this.hasReadSitemap || this.context.signal.aborted
      ? rest
      : (await this.sitemap()).filter(isNew);
  }

  /** Pages so far, and visits that may still become one. */
  private get claimed(): number {
    return this.pages.size + this.flights.filter(({ result }) => !result || result.key).length;
  }

  /** The shard, where the queue holds the other shards' pages too. */
  private get queueShard(): Options['shard'] {
    return this.share ? undefined : this.context.options.shard;
  }

  private enqueue(candidates: Target[]): void {
    const { options, targets, discovers } = this.context;
    let position = this.claimed + this.frontier.waiting;
    let turn = this.launched + this.frontier.waiting;
    for (const { url } of this.frontier.add(candidates)) {
      const willRender = isTurnOf(this.queueShard, turn++) || discovers;
      const isLikelyPage = !looksLikeFile(url) && !this.queuedPages.has(pageKey(url));
      this.queuedPages.add(pageKey(url));
      // Its visit will tell whether it answers. Beyond the cap a probe is much cheaper, as for thousands of dead links.
      if (position++ < options.maxPages && isLikelyPage && willRender) targets.reserve(url);
    }
  }

  private launchMore(): void {
    const { concurrency, maxPages } = this.context.options;
    const isRendering = ({ result, isMine }: Flight): boolean => !result && (isMine || this.context.discovers);
    const reach = LOOKAHEAD * (this.queueShard?.total ?? 1);
    while (
      this.flights.filter(isRendering).length < concurrency &&
      this.flights.length < reach &&
      this.claimed < maxPages
    ) {
      const target = this.frontier.next();
      if (!target) return;
      const flight: Flight = { target, isMine: isTurnOf(this.queueShard, this.launched++) };
      this.flights.push(flight);
      this.fly(flight)
        .then(
          (result) => {
            flight.result = result;
          },
          (error: unknown) => {
            this.failure ??= error;
          },
        )
        .finally(() => this.wake());
    }
  }

  /** Where an address leads, with the key of its page if that is one to audit. */
  private async land(url: string): Promise<{ outcome: Outcome; key?: string }> {
    const { site, scope, targets } = this.context;
    const { outcome } = await targets.land(url);
    const key = outcome.kind === 'ok' && isOwnPage(outcome, site) ? pageKey(outcome.finalUrl) : undefined;
    return { outcome, key: key && scope.isIncluded(key) ? key : undefined };
  }

  private async fly({ target, isMine }: Flight): Promise<Flight['result']> {
    const { scope, targets, fetcher, plan, discovers } = this.context;
    const { url, source } = target;
    const started = performance.now();
    if (!targets.isReserved(url)) {
      const { outcome, key } = await this.land(url);
      const isWanted = key !== undefined && !this.pages.has(key);
      if (!isWanted || (!isMine && !discovers)) return { outcome, key: isWanted ? key : undefined, durationMs: 0 };
    }
    // A start page that `include` leaves out is still the way to the pages that it takes in.
    const isAudited = isMine && (source !== 'start' || scope.isIncluded(url));
    const fetched = await fetcher.fetch(url, isAudited ? plan : { ...plan, readers: [] }, (glimpse) => {
      const isWanted = source === 'start' || scope.isIncluded(glimpse.url);
      return isWanted && !this.pages.has(pageKey(glimpse.url)) && !saysNotFound(glimpse);
    });
    const { outcome } = await targets.record(url, fetched);
    const snapshot = outcome.kind === 'ok' ? fetched.snapshot : undefined;
    const isCounted = snapshot !== undefined && scope.isIncluded(source === 'start' ? url : snapshot.url);
    const durationMs = Math.round(performance.now() - started);
    const key = isCounted ? pageKey(snapshot.url) : undefined;
    return key && (await this.share?.yields(url, key))
      ? { outcome, durationMs }
      : { outcome, snapshot, key, durationMs };
  }

  private commit({ target, isMine, result }: Flight): void {
    const { discovers, onPage, onSeed } = this.context;
    if (!result) return;
    const { key, snapshot, outcome, durationMs } = result;
    if (target.source === 'start' || (/route|sitemap/.test(target.source) && isMine)) onSeed(target, outcome);
    if (key && this.pages.has(key)) return;
    if (key) this.pages.add(key);
    const aspect = snapshot && (target.aspect ?? this.context.aspectOf(target.url, snapshot.url));
    if (snapshot && aspect) snapshot.aspect = aspect;
    if (snapshot && discovers) this.enqueue(this.linkedFrom(snapshot, target));
    if (snapshot && key && isMine) onPage(snapshot, target, durationMs);
  }

  private linkedFrom({ links, aspect }: PageSnapshot, { depth }: Target): Target[] {
    const { site, options } = this.context;
    if (depth >= (options.maxDepth ?? Number.POSITIVE_INFINITY)) return [];
    return links
      .filter(({ url, acts, download }) => isHttp(url) && !acts && !download)
      .map(
        ({ url }): Target => ({ url: withoutFragment(site.localise(url)), depth: depth + 1, source: 'link', aspect }),
      )
      .filter(({ url }) => {
        const isVisitable = this.isVisitable(url);
        if (!isVisitable && site.isOwn(url) && !site.isBelowBase(url) && !looksLikeFile(url))
          this.outside.add(pathKey(url));
        return isVisitable && this.context.follows(url);
      });
  }

  private isVisitable(url: string): boolean {
    const { site, scope } = this.context;
    return site.isOwn(url) && !scope.refusal(url) && scope.isIncluded(url);
  }

  /** With the links used up, the sitemap's pages come next, and then the families that were held back. */
  private async refill(): Promise<boolean> {
    if (!this.hasReadSitemap) this.enqueue(await this.sitemap());
    else if (this.frontier.hasDeferred) this.frontier.releaseDeferred();
    else return false;
    return true;
  }

  private async sitemap(): Promise<Target[]> {
    this.hasReadSitemap = true;
    return (await this.context.readSitemap()).filter(({ url }) => this.isVisitable(url));
  }
}
