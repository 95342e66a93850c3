import { setImmediate as nextTurn } from 'node:timers/promises';
import pLimit, { type LimitFunction } from 'p-limit';
import type { SiteAddress } from '../model/site-address.js';
import type { Outcome } from '../model/snapshot.js';
import { pause } from '../model/time.js';
import { isHtml, isHttp, originOf, requestKey, withoutHash } from '../model/urls.js';
import { scanAnchors } from './anchor-scan.js';
import { isChallenge } from './holding-page.js';
import { type HttpClient, type Reply, readHtml } from './http.js';
import type { NetworkGuard } from './network-guard.js';
import { describeFailure, type Failure, retryDelay } from './retry.js';
import type { Scope } from './scope.js';
import { readStaticPage, type StaticPage } from './static-page.js';

export interface Probed {
  outcome: Outcome;
  /** For the site's own HTML, where all of it arrived. */
  page?: StaticPage;
}

interface Attempt extends Probed {
  retryInMs?: number;
}

export interface ProbeContext {
  site: SiteAddress;
  scope: Scope;
  http: HttpClient;
  guard: NetworkGuard;
  signal: AbortSignal;
  timeoutMs: number;
}

const AT_ONCE = { own: 12, eachThirdParty: 3, allThirdParties: 32 };
const THIRD_PARTY_TIMEOUT_MS = 15_000;
/** After so many time-outs or 429s in a row, a third party's other links are unverified without asking. */
const PATIENCE = 3;
const STOPPED: Probed = { outcome: { kind: 'skipped', why: 'stopped' } };

/** Finds out, without a browser, whether addresses answer. */
export class Prober {
  private readonly results = new Map<string, Promise<Probed>>();
  private readonly hosts = new Map<string, { limit: LimitFunction; strikes: number; lastError: string }>();
  private readonly parsing = pLimit(1);
  private readonly thirdParties = pLimit(AT_ONCE.allThirdParties);

  constructor(private readonly context: ProbeContext) {}

  /** Asks for each address once in a run. `accept` is what a browser would send for a file that is not a page. */
  probe(url: string, accept?: string): Promise<Probed> {
    const key = `${accept} ${withoutHash(requestKey(url))}`;
    let result = this.results.get(key);
    if (!result) {
      result = this.probeAfresh(url, accept);
      this.results.set(key, result);
    }
    return result;
  }

  /** A prober that asks for these again, and knows the rest. */
  withoutAnswersFor(urls: string[]): Prober {
    const stale = new Set(urls.filter(isHttp).map((url) => withoutHash(requestKey(this.context.site.localise(url)))));
    const prober = new Prober(this.context);
    for (const [key, result] of this.results)
      if (!stale.has(key.slice(key.lastIndexOf(' ') + 1))) prober.results.set(key, result);
    return prober;
  }

  async probeAfresh(url: string, accept?: string): Promise<Probed> {
    const { site, scope, signal } = this.context;
    const why = scope.refusal(url);
    if (why) return { outcome: { kind: 'skipped', why } };
    const isOwn = site.isOwn(url);
    const host = this.hostOf(url, isOwn);
    if (isOwn) return this.withRetries((attempt) => host.limit(() => this.attempt(url, accept, attempt)));
    // A third party keeps its place while it waits, so that Retry-After slows all requests to it.
    return host.limit(async (): Promise<Probed> => {
      if (signal.aborted) return STOPPED;
      if (host.strikes >= PATIENCE) return { outcome: { kind: 'unverified', error: host.lastError } };
      const result = await this.withRetries((attempt) => this.thirdParties(() => this.attempt(url, accept, attempt)));
      const error = result.outcome.kind === 'unverified' ? result.outcome.error : '';
      host.strikes = error === '429' || error === 'timeout' ? host.strikes + 1 : 0;
      host.lastError = error;
      return result;
    });
  }

  private hostOf(url: string, isOwn: boolean): { limit: LimitFunction; strikes: number; lastError: string } {
    const origin = originOf(url);
    const host = this.hosts.get(origin) ?? {
      limit: pLimit(isOwn ? AT_ONCE.own : AT_ONCE.eachThirdParty),
      strikes: 0,
      lastError: '',
    };
    this.hosts.set(origin, host);
    return host;
  }

  private async withRetries(tryOnce: (attempt: number) => Promise<Attempt>): Promise<Probed> {
    for (let attempt = 0; ; attempt++) {
      const { retryInMs, ...result } = await tryOnce(attempt);
      if (retryInMs === undefined) return result;
      await pause(retryInMs, this.context.signal);
    }
  }

  private async attempt(url: string, accept: string | undefined, attempt: number): Promise<Attempt> {
    const { site, scope, http, guard, signal, timeoutMs } = this.context;
    if (signal.aborted) return STOPPED;
    let hop = url;
    try {
      return await http.get<Attempt>(url, {
        accept,
        timeoutMs: site.isOwn(url) ? timeoutMs : Math.min(timeoutMs, THIRD_PARTY_TIMEOUT_MS),
        redirect: (from, to) => site.redirectTarget(from, to),
        beforeHop: async (next) => {
          hop = next;
          const why = scope.refusal(next);
          if (why) return { outcome: { kind: 'skipped', why, finalUrl: next } };
          const address = await guard.forbiddenAddress(new URL(next).hostname);
          return address ? { outcome: { kind: 'private', address } } : undefined;
        },
        read: (reply) => this.judgeReply(reply, attempt),
      });
    } catch (error) {
      if (signal.aborted) return STOPPED;
      const failure = describeFailure(error);
      return { outcome: await this.judgeFailure(failure, hop), retryInMs: retryDelay(attempt, failure) };
    }
  }

  private async judgeReply(reply: Reply, attempt: number): Promise<Attempt> {
    const { status, url: finalUrl } = reply;
    const isOwn = this.context.site.isOwn(finalUrl);
    if (isChallenge(reply)) {
      return { outcome: { kind: 'unverified', error: 'bot challenge', finalUrl } };
    }
    if (status >= 400) {
      const isProved = isOwn ? status !== 429 && status !== 408 && status < 600 : status === 404 || status === 410;
      return {
        outcome: isProved
          ? { kind: 'dead', status, error: String(status), finalUrl }
          : { kind: 'unverified', error: String(status), finalUrl },
        retryInMs: retryDelay(attempt, { status, retryAfter: reply.header('retry-after') }),
      };
    }
    const isDownload = /^\s*attachment/i.test(reply.header('content-disposition')) || status === 204 || status === 205;
    const contentType = isDownload ? 'application/octet-stream' : reply.header('content-type');
    const outcome: Outcome = { kind: 'ok', status, finalUrl, contentType };
    if (isOwn && contentType.startsWith('image/svg')) {
      const sprite = await readHtml(reply, this.context.timeoutMs);
      const { anchors, hasDoubtfulAnchors } = scanAnchors(sprite?.bytes.toString() ?? '');
      return { outcome: sprite?.whole && !hasDoubtfulAnchors ? { ...outcome, ids: anchors } : outcome };
    }
    if (!isOwn || !isHtml(contentType)) return { outcome };
    // The status has settled the link. A body that is endless or cut short only leaves the page's outline unknown.
    const body = await readHtml(reply, this.context.timeoutMs);
    return { outcome, page: body?.whole ? await this.readInTurn(body.bytes, contentType) : undefined };
  }

  /** One page in each turn of the event loop. A dozen at once would keep every tab waiting for its next command. */
  private readInTurn(bytes: Buffer, contentType: string): Promise<StaticPage> {
    return this.parsing(() => nextTurn().then(() => readStaticPage(bytes, contentType)));
  }

  private async judgeFailure({ kind, error }: Failure, finalUrl: string): Promise<Outcome> {
    const { site, guard } = this.context;
    if (error === 'host not found' && !(await guard.hasDns())) return { kind: 'unverified', error, noNetwork: true };
    // Third parties drop the connections of clients that they take for bots.
    const isProved = kind === 'dropped' ? site.isOwn(finalUrl) : kind !== 'timeout' && kind !== 'unclear';
    return isProved ? { kind: 'dead', status: 0, error, finalUrl } : { kind: 'unverified', error, finalUrl };
  }
}
