import { LIMITS } from '../model/limits.js';
import type { SiteAddress } from '../model/site-address.js';
import type { Outcome } from '../model/snapshot.js';
import { isGone } from '../model/snapshot.js';
import { unlessAborted } from '../model/time.js';
import { isHashRoute, isHttp, pageKey, requestKey, withoutHash } from '../model/urls.js';
import { holdingOf } from '../net/holding-page.js';
import { isLoginRedirect } from '../net/login.js';
import type { Probed, Prober } from '../net/probe.js';
import type { StaticPage } from '../net/static-page.js';
import { type Fetched, isOwnPage } from './page-fetcher.js';
import { looksAlike, Soft404Judge, saysNotFound, UNKNOWN_NAME } from './soft-404.js';

/** What following a link gave. */
export interface Landing {
  outcome: Outcome;
  /** The ids of its page, where they are known. */
  anchors?: ReadonlySet<string>;
  /** The status proves nothing, since this site answers 200 to anything. */
  maySoftFail?: boolean;
  /** A browser would show nothing more. */
  isFinal?: boolean;
}

interface TargetsContext {
  site: SiteAddress;
  prober: Prober;
  signal: AbortSignal;
  /** Opens an address in the browser, with no checks. Absent where the run has no browser. */
  glimpse?(url: string): Promise<Fetched>;
  /** Whether soft 404s are worth a request of their own. */
  seeksSoft404: boolean;
  /** Told of each sign of a wall, to find out whether the session is lost. */
  onWall(): Promise<void>;
}

/** With less text than this in its source, a page that has scripts is drawn by them. */
const SERVED_TEXT_LENGTH = 200;

/** Knows where each address leads, asking for it once: by the crawl's own visit where one is coming, else by a probe. */
export class LinkTargets {
  private readonly landings = new Map<string, Promise<Landing>>();
  private readonly reserved = new Map<string, (landing: Landing | Promise<Landing>) => void>();
  private readonly rendered = new Map<string, Landing>();
  private readonly soft404: Soft404Judge;
  private unknown: Promise<Probed> | undefined;
  private renderings = 0;

  constructor(private readonly context: TargetsContext) {
    const { site, prober, glimpse, signal } = context;
    this.soft404 = new Soft404Judge(site, async (url) => {
      const probed = isHashRoute(new URL(url).hash) ? undefined : await prober.probe(url);
      if (probed && !isOwnPage(probed.outcome, site)) return undefined;
      return glimpse
        ? (await unlessAborted(signal, glimpse(url)))?.view
        : probed?.page && { url, outline: probed.page };
    });
  }

  /** The crawl is going to visit this address, so links to it wait for that. Says no where it is being probed already. */
  reserve(url: string): boolean {
    const key = requestKey(url);
    if (this.landings.has(key)) return false;
    this.landings.set(key, new Promise((resolve) => this.reserved.set(key, resolve)));
    return true;
  }

  isReserved(url: string): boolean {
    return this.reserved.has(requestKey(url));
  }

  /** The crawl has ended, and what it did not visit is probed after all. */
  releaseReservations(): void {
    for (const [key, resolve] of this.reserved) resolve(this.probe(key));
    this.reserved.clear();
  }

  land(url: string): Promise<Landing> {
    const key = requestKey(url);
    const landing = this.landings.get(key) ?? this.probe(url);
    this.landings.set(key, landing);
    return landing;
  }

  /** For the sweep. A page may yet be opened, and then the browser's word counts; any other answer is final. */
  async landUnrendered(url: string): Promise<Landing> {
    const landing = await this.probe(url);
    const { outcome } = landing;
    // A site may refuse the probe and let a browser in.
    const isInconclusive =
      outcome.kind === 'unverified' || outcome.kind === 'soft-404' || (outcome.kind === 'dead' && !isGone(outcome));
    const mayBeOpened = isOwnPage(outcome, this.context.site) || (isInconclusive && this.context.site.isOwn(url));
    if (!mayBeOpened) this.landings.set(requestKey(url), Promise.resolve(landing));
    return landing;
  }

  /** Takes in what the browser saw at an address, and judges it. */
  async record(url: string, { outcome, view, snapshot }: Fetched): Promise<Landing> {
    const landing: Landing = { outcome: await this.pastWalls(url, outcome, view?.outline), isFinal: true };
    if (view && landing.outcome.kind === 'ok') {
      // An app that crashes draws the same blank page as an unknown address, and the crash is the better report.
      const hasCrashed = snapshot?.unresponsive || snapshot?.messages.some(({ kind }) => kind === 'exception');
      const evidence = await this.soft404.evidence(url, view, this.context.seeksSoft404 && !hasCrashed);
      if (evidence)
        landing.outcome = { kind: 'soft-404', status: landing.outcome.status, finalUrl: view.url, ...evidence };
      if (!snapshot?.unresponsive) landing.anchors = new Set(view.outline.anchors);
    }
    // A page that was only glimpsed has not shown the ids that its clicks add.
    const known = this.rendered.get(pageKey(view?.url ?? url));
    if (!snapshot && landing.anchors && known?.anchors) landing.anchors = known.anchors;
    if (view && landing.outcome.kind === 'ok') this.rendered.set(pageKey(view.url), landing);
    this.rendered.set(requestKey(url), landing);
    this.reserved.get(requestKey(url))?.(landing);
    this.reserved.delete(requestKey(url));
    return landing;
  }

  /** What a browser shows at the address; nothing where the limit on such renderings is used up. */
  async render(url: string, mayOpen: () => boolean = () => true): Promise<Landing | undefined> {
    const probed = await this.land(url);
    const finalUrl = probed.outcome.kind === 'ok' && !probed.maySoftFail ? probed.outcome.finalUrl : url;
    const known =
      this.rendered.get(requestKey(url)) ??
      this.rendered.get(pageKey(finalUrl)) ??
      (probed.isFinal ? probed : undefined);
    if (known) return known;
    const { glimpse, prober } = this.context;
    if (glimpse)
      return !mayOpen() || ++this.renderings > LIMITS.confirmations ? undefined : this.record(url, await glimpse(url));
    // With no browser the source has the last word, unless scripts draw the page.
    const { outcome, page } = await prober.probe(url);
    const isDrawn =
      !page || isHashRoute(new URL(url).hash) || (page.hasScripts && page.textLength < SERVED_TEXT_LENGTH);
    return isDrawn || outcome.kind !== 'ok'
      ? undefined
      : this.record(url, { outcome, view: { url: outcome.finalUrl, outline: page } });
  }

  private async probe(url: string, refreshesLeft = 3): Promise<Landing> {
    const { site, prober, seeksSoft404 } = this.context;
    const probed = await prober.probe(url);
    const { page } = probed;
    const outcome = await this.pastWalls(url, probed.outcome, page);
    if (outcome.kind !== 'ok' || !isOwnPage(outcome, site)) return { outcome };
    const next =
      page?.refresh && URL.canParse(page.refresh, outcome.finalUrl) ? new URL(page.refresh, outcome.finalUrl).href : '';
    if (isHttp(next) && refreshesLeft > 0 && withoutHash(next) !== outcome.finalUrl)
      return this.probe(site.redirectTarget(outcome.finalUrl, next), refreshesLeft - 1);

    const { hash } = new URL(url);
    const maySoftFail = seeksSoft404 && (isHashRoute(hash) || (await this.mayBeFallback(url, page)));
    if (page && !maySoftFail && saysNotFound({ url, outline: page })) {
      return { outcome: { ...outcome, kind: 'soft-404', evidence: 'it shows a not-found page' } };
    }
    return {
      outcome: { ...outcome, finalUrl: outcome.finalUrl + (isHashRoute(hash) ? hash : '') },
      anchors: page && new Set(page.anchors),
      maySoftFail,
      isFinal: page !== undefined && !page.hasScripts && !page.hasDoubtfulAnchors && !maySoftFail,
    };
  }

  /** On a site that answers anything, a page that is served with content of its own is still no fallback. */
  private async mayBeFallback(url: string, page: StaticPage | undefined): Promise<boolean> {
    const { site, prober } = this.context;
    this.unknown ??= prober.probe(new URL(UNKNOWN_NAME, site.start).href);
    const unknown = await this.unknown;
    if (!isOwnPage(unknown.outcome, site)) return false;
    const isServed = page && unknown.page && page.textLength >= SERVED_TEXT_LENGTH;
    return !(isServed && !looksAlike(url, page, new URL(UNKNOWN_NAME, site.start).href, unknown.page as StaticPage));
  }

  private async pastWalls(
    url: string,
    outcome: Outcome,
    page: Parameters<typeof isLoginRedirect>[2],
  ): Promise<Outcome> {
    const { site, prober } = this.context;
    if (!site.isOwn(url)) return outcome;
    if (page && holdingOf(page) === 'bot challenge')
      return { kind: 'unverified', error: 'bot challenge', finalUrl: url };
    const finalUrl = 'finalUrl' in outcome ? outcome.finalUrl : undefined;
    const isRedirected = finalUrl !== undefined && isLoginRedirect(url, finalUrl, page);
    const isRefused = outcome.kind === 'dead' && (outcome.status === 401 || outcome.status === 403);
    if (isRedirected || isRefused || page?.hasPasswordField) await this.context.onWall();
    // What a lost session shows is no fault of the page.
    if (isRefused && this.context.signal.aborted) return { kind: 'skipped', why: 'stopped' };
    if (isRefused && !isRedirected) {
      // Object stores answer 403 for what they do not have.
      const unknown = outcome.status === 403 && (await prober.probe(new URL(UNKNOWN_NAME, site.start).href)).outcome;
      return { ...outcome, mayBeGuarded: !(unknown && unknown.kind === 'dead' && unknown.status === 403) };
    }
    // A login page that is itself missing or failing is a broken link.
    return isRedirected && (outcome.kind !== 'dead' || isRefused)
      ? { kind: 'skipped', why: 'login', finalUrl }
      : outcome;
  }
}
