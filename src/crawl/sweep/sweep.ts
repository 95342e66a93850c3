import type { Options } from '../../config/options.js';
import { LIMITS } from '../../model/limits.js';
import type { Outcome, PageLink } from '../../model/snapshot.js';
import { isGone } from '../../model/snapshot.js';
import type { PageFingerprint } from '../../model/sweep.js';
import { detached } from '../../model/text.js';
import { TIMED_OUT, within } from '../../model/time.js';
import { isHashRoute, looksLikeFile, pathKey, withoutFragment, withoutHash } from '../../model/urls.js';
import type { Scope } from '../../net/scope.js';
import type { Target } from '../frontier.js';
import { Frontier } from '../frontier.js';
import type { Landing } from '../link-targets.js';
import { isOwnPage } from '../page-fetcher.js';
import type { Digest } from './digest.js';
import { Digests } from './digests.js';
import { LinkGraph } from './link-graph.js';
import type { PageNames } from './page-names.js';
import { isAsset } from './page-source.js';
import type { VerdictContext } from './verdicts.js';
import { Verdicts } from './verdicts.js';
import { Vocabulary } from './vocabulary.js';

export interface SweptPage extends PageNames {
  url: string;
  depth: number;
  source: Target['source'];
  /** The place of the page whose link led here. */
  referrer?: string;
  print: PageFingerprint;
  /** The addresses of its stylesheets and scripts. */
  assets: string[];
  dataFiles: Digest['dataFiles'];
  isShell: boolean;
  hasScripts: boolean;
  /** Kept where it differs from the baseline's, to tell which part a finding stands in. */
  html?: string;
}

export interface SweepContext extends Omit<VerdictContext, 'isOver'> {
  scope: Scope;
  options: Pick<Options, 'sweep' | 'maxDepth' | 'maxPages'>;
  signal: AbortSignal;
  stopAt: number;
  /** False where the pages are listed, and so links add none. */
  discovers: boolean;
  /** Whether a link is in doubt for its address alone, and so is not to be asked for. */
  isOdd(link: PageLink): boolean;
  /** Pages that links need not reach, for when the links are used up. */
  readLists(known: string[]): Promise<Target[]>;
  /** The baseline's pages, by place. Undefined where they are not known yet. */
  earlier?: ReadonlyMap<string, PageFingerprint>;
}

/** Pages that are asked for ahead of the one being read. Their HTML waits in memory. */
const LOOKAHEAD = 48;
const STALL_MS = 2_000;
const STALL_CHECK_MS = 100;

const addressOf = ({ url }: Target, { outcome }: Landing): string =>
  'finalUrl' in outcome ? (outcome.finalUrl ?? url) : url;

/** Reads a site without a browser, in an order that depends on the site alone. */
export class Sweep {
  readonly pages: SweptPage[] = [];
  readonly words = new Vocabulary();
  readonly verdicts: Verdicts;
  /** Listed addresses that gave no page. */
  readonly deadSeeds: [Target, Outcome][] = [];
  /** Pages that answered, but whose HTML did not arrive whole or in time, and addresses that got no clear answer. */
  readonly unread: Target[] = [];
  /** What was found, but lay beyond the bound or the time. */
  unreached: Target[] = [];
  /** Pages that the options leave out. A later run with wider bounds must not take them for added ones. */
  readonly passedOver = new Set<string>();
  readonly outside = new Set<string>();
  isOutOfTime = false;
  private readonly frontier: Frontier;
  private readonly places = new Set<string>();
  private readonly referrers = new Map<string, string>();
  /** By the address of each link. Only a page of the site has a place. */
  private readonly linked = new Map<string, { isQueued: boolean; place?: string }>();
  private readonly graph = new LinkGraph();
  /** Places whose links were not followed, or cannot be read from their source. */
  private readonly deadEnds = new Set<string>();
  private readonly digests: Digests;
  /** By the address at which they landed, until their turn comes. */
  private readonly arrived = new Map<string, { html: string; digest: Promise<Digest> }>();
  private keptLength = 0;

  constructor(private readonly context: SweepContext) {
    this.frontier = new Frontier(context.options.sweep);
    this.digests = new Digests(context.site);
    this.verdicts = new Verdicts({ ...context, isOver: () => this.isOver });
  }

  /** Ends when the site's own addresses have answered. Those of other sites go on until `verdicts.settle('all')`. */
  run(seeds: Target[]): Promise<void> {
    return this.readAll(seeds).finally(() => this.digests.close());
  }

  /** Says whether links lead to a place from the start page. It cannot say no where a way there may have been missed. */
  linkage(): (place: string) => boolean | undefined {
    const { site, discovers } = this.context;
    const unseen = [...this.unread, ...this.unreached].map(({ url }) => site.placeOf(url));
    const isWhole = ![...unseen, ...this.deadEnds].some((place) => this.graph.has(place));
    return (place) => (discovers ? this.graph.has(place) || (isWhole ? false : undefined) : undefined);
  }

  private async readAll(seeds: Target[]): Promise<void> {
    const { options, prober } = this.context;
    const flights: [Target, Promise<Landing | undefined>][] = [];
    let hasReadLists = false;
    const readLists = async (): Promise<void> => {
      hasReadLists = true;
      const listed = await this.context.readLists(this.pages.map(({ url }) => url));
      for (const { url } of listed.filter((target) => !this.isVisitable(target.url))) this.passOver(url);
      this.frontier.add(listed.filter(({ url }) => this.isVisitable(url)));
    };
    this.frontier.add(seeds);
    for (const { url, source } of seeds) if (source === 'start') this.graph.reach(this.context.site.placeOf(url));
    while (!this.isOver) {
      while (flights.length < Math.min(LOOKAHEAD, options.sweep - this.pages.length)) {
        const target = this.frontier.next();
        if (!target) break;
        flights.push([target, this.fetch(target)]);
      }
      const [target, landing] = flights.shift() ?? [];
      if (target && landing)
        await this.read(
          target,
          await this.unlessStalled(
            landing,
            () => flights.filter(([{ url }]) => !this.verdicts.hasLanded(url)).length + 1,
          ),
        );
      else if (this.pages.length >= options.sweep) break;
      else if (!hasReadLists) await readLists();
      else if (this.frontier.hasDeferred) this.frontier.releaseDeferred();
      else break;
    }
    // A later run must know the pages that this one did not reach, or it would take them for added ones.
    if (!hasReadLists && !this.context.signal.aborted) await readLists();
    const rest = [...this.unreached, ...flights.map(([target]) => target), ...this.frontier.rest()];
    this.unreached = rest.filter(({ url }) => !this.places.has(this.context.site.placeOf(url)));
    prober.keepsSources = false;
    this.arrived.clear();
    await this.unlessStalled(this.verdicts.settle('own'), () => 0);
    prober.endSweep();
  }

  /**
   * Waits, but not beyond the sweep's time. On a site that the browser is going to open whole, a few addresses that hang
   * are left to it. Where most do, the site is only slow to wake.
   */
  private async unlessStalled<T>(work: Promise<T>, unanswered: () => number): Promise<T | undefined> {
    const { maxPages } = this.context.options;
    for (;;) {
      const result = await within(STALL_CHECK_MS, work);
      if (result !== TIMED_OUT) return result;
      const isFew =
        this.verdicts.pagesLanded > unanswered() &&
        this.verdicts.pagesLanded + unanswered() + this.frontier.waiting <= maxPages;
      if (this.isOver || (isFew && Date.now() - this.verdicts.lastAnswerAt > STALL_MS)) return undefined;
    }
  }

  private get isOver(): boolean {
    this.isOutOfTime ||= Date.now() > this.context.stopAt;
    return this.isOutOfTime || this.context.signal.aborted;
  }

  private passOver(url: string): void {
    const { site } = this.context;
    if (site.isOwn(url) && !looksLikeFile(url) && this.passedOver.size < LIMITS.sweepQueue)
      this.passedOver.add(detached(url));
  }

  private isVisitable(url: string): boolean {
    const { site, scope } = this.context;
    return (
      site.isOwn(url) &&
      !looksLikeFile(url) &&
      !isHashRoute(new URL(url).hash) &&
      !scope.refusal(url) &&
      scope.isIncluded(url)
    );
  }

  /** A page is parsed as it arrives, and taken in its turn. */
  private async fetch(target: Target): Promise<Landing | undefined> {
    const { site, scope, prober, earlier } = this.context;
    const landing = await this.verdicts.land(target.url);
    if (!landing) return undefined;
    const url = addressOf(target, landing);
    const html = prober.takeSource(url);
    if (html !== undefined && (target.source === 'start' || scope.isIncluded(url))) {
      const before = earlier?.get(site.placeOf(url));
      const digest = this.digests.of({ html, url, earlierBytes: before?.checksums && before.bytes });
      // Its turn may never come, and no later page will bring its words again.
      digest.then(
        ({ newWords }) => this.words.addHashes(newWords),
        () => {},
      );
      this.arrived.set(url, { html, digest });
    }
    return landing;
  }

  private async read(target: Target, landing: Landing | undefined): Promise<void> {
    const { site, scope, earlier } = this.context;
    if (!landing) return void (this.isOver ? this.unreached : this.unread).push(target);
    const { outcome } = landing;
    const url = addressOf(target, landing);
    const arrived = this.arrived.get(url);
    this.arrived.delete(url);
    const place = site.placeOf(url);
    if (site.isOwn(url) && (outcome.kind === 'unverified' || (outcome.kind === 'dead' && !isGone(outcome))))
      this.unread.push(target);
    if (!isOwnPage(outcome, site)) return void (target.source !== 'link' && this.deadSeeds.push([target, outcome]));
    if (url !== target.url) this.graph.connect(site.placeOf(target.url), place);
    if (this.places.has(place) || (target.source !== 'start' && !scope.isIncluded(url))) return;
    if (!arrived) return void this.unread.push(target);
    this.places.add(place);

    const before = earlier?.get(place);
    const { html } = arrived;
    const source = await arrived.digest;
    this.follow(source.links, url, target, place);
    if (source.isShell) this.deadEnds.add(place);
    // A start page that `include` leaves out is only the way to the others.
    if (!scope.isIncluded(url)) return;
    for (const file of source.files) this.verdicts.addFile(url, file);
    for (const [file, name] of source.dataFiles) this.verdicts.addDataFile(file, name);
    // The same bytes keep the baseline's prints, which an earlier release made without checksums.
    const prints = { ...source.print, ...(source.print && source.print.bytes !== before?.bytes ? {} : before) };
    const print = { ...prints, path: place, traits: source.traits, isCovered: undefined, isLinked: undefined };
    // A change of the menu alone must not use up the room.
    const room = LIMITS.keptSourceLength * (before?.order === print.order ? 0.5 : 1);
    const differs = before ? before.order !== print.order || before.frame !== print.frame : earlier !== undefined;
    const isKept = differs && this.keptLength + html.length <= room;
    if (isKept) this.keptLength += html.length;
    const assets = source.files.filter(isAsset).map((file) => withoutHash(site.localise(file.url)));
    const { depth, source: how } = target;
    this.pages.push({
      url,
      depth,
      source: how,
      referrer: this.referrers.get(target.url),
      print,
      assets,
      dataFiles: source.dataFiles,
      names: source.names,
      elements: source.elements,
      isShell: source.isShell,
      hasScripts: source.hasScripts,
      html: isKept ? html : undefined,
    });
  }

  private follow(links: PageLink[], page: string, { depth }: Target, place: string): void {
    const { site, scope, options, discovers, isOdd } = this.context;
    const follows = discovers && depth < (options.maxDepth ?? Number.POSITIVE_INFINITY);
    const isAudited = scope.isIncluded(page);
    const found: Target[] = [];
    for (const link of links) {
      if (isOdd(link) || link.acts) {
        if (isAudited) this.verdicts.addOddLink(page, link);
        continue;
      }
      if (!link.url.startsWith('http')) continue;
      const url = withoutFragment(site.localise(link.url));
      let known = this.linked.get(url);
      if (!known) {
        const isPage = this.isVisitable(url);
        if (site.isOwn(url) && !site.isBelowBase(url) && !isPage && !looksLikeFile(url)) this.outside.add(pathKey(url));
        const isQueued = isPage && follows && !link.download && this.linked.size < LIMITS.sweepQueue;
        if (isQueued) found.push({ url: detached(url), depth: depth + 1, source: 'link' });
        if (isQueued) this.referrers.set(detached(url), place);
        if (!isQueued) this.passOver(url);
        known = { isQueued, place: isPage ? detached(site.placeOf(url)) : undefined };
        if (known.place && !isQueued && !link.download) this.deadEnds.add(known.place);
        this.linked.set(detached(url), known);
      }
      if (known.place) this.graph.connect(place, known.place);
      if (isAudited) this.verdicts.addLink(page, link, url, known.isQueued);
    }
    this.frontier.add(found);
  }
}
