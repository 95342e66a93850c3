import { refusedAmong } from '../browser/login/sight.js';
import type { GatherPlan } from '../browser/visit/gather.js';
import type { Miss } from '../browser/visit/load.js';
import type { Admission, Visitor } from '../browser/visit/visit.js';
import type { SiteAddress } from '../model/site-address.js';
import type { Outcome, PageRequest, PageSnapshot } from '../model/snapshot.js';
import { isGone } from '../model/snapshot.js';
import { pause } from '../model/time.js';
import { isHtml } from '../model/urls.js';
import { type Keeper, type Sight, sightOfOutcome } from '../net/login.js';
import type { Prober } from '../net/probe.js';
import type { View } from './soft-404.js';

export interface Fetched {
  outcome: Outcome;
  /** Where the address showed a page of the site. */
  view?: View;
  /** Where that page was admitted, too. */
  snapshot?: PageSnapshot;
}

const LOADS = 3;
const RELOAD_PAUSE_MS = 250;
const PASSING_FAILURE =
  /CONNECTION_(?:RESET|CLOSED|REFUSED)|EMPTY_RESPONSE|CONTENT_LENGTH_MISMATCH|INCOMPLETE_CHUNKED|HTTP2_|NETWORK_CHANGED/;

export function isOwnPage(outcome: Outcome, site: SiteAddress): boolean {
  return outcome.kind === 'ok' && site.isOwn(outcome.finalUrl) && isHtml(outcome.contentType);
}

/** Gets a page in the browser, and tells a server's passing hiccup from a fault that stays. */
export class PageFetcher {
  /** Requests that failed on every load of some page, and so are no reason to load another again. */
  private readonly lastingFailures = new Set<string>();

  constructor(
    private readonly site: SiteAddress,
    private readonly visitor: Visitor,
    private readonly prober: Prober,
    private readonly keeper?: Keeper,
  ) {}

  fetch(url: string, plan: GatherPlan, admit: Admission): Promise<Fetched> {
    const ask = (): Promise<Fetched> => this.fetchSteadily(url, plan, admit);
    const sightOf = ({ outcome, view, snapshot }: Fetched): Sight | undefined => {
      const sight = sightOfOutcome(url, outcome, view?.outline);
      return (
        sight && { ...sight, refused: refusedAmong(snapshot?.requests ?? [], (address) => this.site.isOwn(address)) }
      );
    };
    return this.keeper?.attend('browser', ask, sightOf) ?? ask();
  }

  private async fetchSteadily(url: string, plan: GatherPlan, admit: Admission): Promise<Fetched> {
    let stumbles: string[] | undefined;
    for (let load = 1; ; load++) {
      const visit = await this.visitor.visit(url, plan, admit);
      if (visit.kind === 'miss') {
        const outcome = await this.explain(visit, url);
        if (!isOwnPage(outcome, this.site)) return { outcome };
        if (load < LOADS) continue;
        const error = `the browser could not load it${visit.reason ? `: ${visit.reason}` : ''}`;
        return { outcome: { kind: 'unverified', error, finalUrl: visit.url } };
      }
      const page = visit.kind === 'page' ? visit.snapshot : visit;
      const now = visit.kind === 'page' ? visit.snapshot.requests.flatMap((request) => this.stumbleOf(request)) : [];
      stumbles = stumbles?.filter((request) => now.includes(request)) ?? now;
      if (now.length > 0 && load < LOADS) {
        await pause(RELOAD_PAUSE_MS);
        continue;
      }
      for (const request of stumbles) this.lastingFailures.add(request);
      return {
        outcome: { kind: 'ok', status: page.status, finalUrl: page.url, contentType: 'text/html' },
        view: { url: page.url, outline: page.outline },
        snapshot: visit.kind === 'page' ? visit.snapshot : undefined,
      };
    }
  }

  /** The browser's 404 needs no second opinion. For the rest, the probe retries, and follows where the browser may not. */
  private async explain({ url, status, isLoop }: Miss, asked: string): Promise<Outcome> {
    if (isLoop) return { kind: 'dead', status: 0, error: 'redirect loop', finalUrl: asked };
    if (isGone({ status })) return { kind: 'dead', status, error: String(status), finalUrl: url };
    const { outcome } = await (this.site.isOwn(url) ? this.prober.probeAfresh(url) : this.prober.probe(url));
    return outcome.kind === 'skipped' ? { ...outcome, finalUrl: outcome.finalUrl ?? url } : outcome;
  }

  private stumbleOf({ url, method, status, failure, speculative, isPage }: PageRequest): string[] {
    const key = url.replace(/\?.*/, '');
    const mayPass = (status >= 502 && status <= 504) || status === 429 || PASSING_FAILURE.test(failure ?? '');
    const counts = mayPass && method === 'GET' && !speculative && !isPage && this.site.isOwn(url);
    return counts && !this.lastingFailures.has(key) ? [key] : [];
  }
}
