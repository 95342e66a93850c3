import { setImmediate as nextTurn } from 'node:timers/promises';
import pLimit, { type LimitFunction } from 'p-limit';
import type { SiteAddress } from '../model/site-address.js';
import type { Outcome } from '../model/snapshot.js';
import { hashOf, SITE_PRINTS } from '../model/sweep.js';
import { pause } from '../model/time.js';
import { isHtml, isHttp, originOf, requestKey, withoutHash } from '../model/urls.js';
import { scanAnchors } from './anchor-scan.js';
import { type NameChecksums, namesInScript, namesInStylesheet } from './code-names.js';
import { isChallenge } from './holding-page.js';
import { type HttpClient, type Reply, readHtml } from './http.js';
import { type Keeper, type Sight, sightOfOutcome } from './login.js';
import type { NetworkGuard } from './network-guard.js';
import { Pace } from './pace.js';
import { hashOfReply, type ResponseHash } from './response-hash.js';
import { describeFailure, type Failure, retryDelay } from './retry.js';
import type { Scope } from './scope.js';
import type { Answer } from './start-request.js';
import { decodeHtml, readStaticPage, type StaticPage } from './static-page.js';

export interface Probed {
  outcome: Outcome;
  /** For the site's own HTML, where all of it arrived. */
  page?: StaticPage;
  /** For the site's own HTML, and while sweeping for its scripts and stylesheets. */
  hash?: ResponseHash;
  /** For the site's own script or stylesheet, while sweeping: see `SiteFingerprint.swept.assets`. */
  prints?: [exact: string, plain: string];
  names?: NameChecksums;
  /** Of the bytes of what was asked for with `DATA_ACCEPT`. */
  checksum?: number;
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
  keeper?: Keeper;
}

const AT_ONCE = { eachThirdParty: 3, allThirdParties: 32 };
const THIRD_PARTY_TIMEOUT_MS = 15_000;
/** After so many time-outs or 429s in a row, a third party's other links are unverified without asking. */
const PATIENCE = 3;
const STOPPED: Probed = { outcome: { kind: 'skipped', why: 'stopped' } };

/** What a browser sends for a file, where a page's `Accept` would get a single-page app's fallback. */
export const FILE_ACCEPT = 'image/avif,image/webp,*/*;q=0.8';
export const DATA_ACCEPT = 'application/json,*/*;q=0.8';
const HASHED_NAME = /[.-][\w-]{8,32}(?=\.(?:m?js|css|map|woff2?|png|jpe?g|svg|webp|avif)\b)/g;

const keyOf = (url: string, accept?: string): string => `${accept} ${withoutHash(requestKey(url))}`;

/** Finds out, without a browser, whether addresses answer. */
export class Prober {
  /** Whether the HTML of each page is kept until `takeSource`. */
  keepsSources = false;
  private isSweeping = false;
  private readonly sources = new Map<string, string>();
  private readonly pace: Pace;
  private readonly hosts = new Map<string, { limit: LimitFunction; strikes: number; lastError: string }>();
  private readonly parsing = pLimit(1);
  private readonly thirdParties = pLimit(AT_ONCE.allThirdParties);

  constructor(
    private readonly context: ProbeContext,
    readonly results = new Map<string, Promise<Probed>>(),
  ) {
    this.pace = new Pace(context.signal);
  }

  takeSource(url: string): string | undefined {
    const html = this.sources.get(url);
    this.sources.delete(url);
    return html;
  }

  endSweep(): void {
    this.isSweeping = false;
    this.sources.clear();
  }

  /** From here on, sources are kept and assets fingerprinted. `start` has been asked for already. */
  beginSweep(url: string, start: Answer | undefined): void {
    this.keepsSources = true;
    this.isSweeping = true;
    if (start?.status !== 200 || start.html === undefined) return;
    const { status, url: finalUrl, contentType, page, html } = start;
    this.sources.set(finalUrl, html);
    const result = Promise.resolve<Probed>({ outcome: { kind: 'ok', status, finalUrl, contentType }, page });
    for (const address of [url, finalUrl]) this.results.set(keyOf(address), result);
  }

  /** Asks for each address once in a run. `accept` is what a browser would send for a file that is not a page. */
  probe(url: string, accept?: string): Promise<Probed> {
    const key = keyOf(url, accept);
    let result = this.results.get(key);
    if (!result) {
      result = this.probeAfresh(url, accept);
      this.results.set(key, result);
    }
    return result;
  }

  /** Nothing, where the address has not been asked for. */
  answerSoFar(url: string, accept?: string): Promise<Probed> | undefined {
    return this.results.get(keyOf(url, accept));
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
    if (site.isOwn(url)) return this.probeOwn(url, accept);
    const host = this.hostOf(url);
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

  private probeOwn(url: string, accept: string | undefined): Promise<Probed> {
    const ask = (): Promise<Probed> =>
      this.withRetries((attempt) => this.pace.run(() => this.attempt(url, accept, attempt)));
    const sightOf = ({ outcome, page }: Probed): Sight | undefined => sightOfOutcome(url, outcome, page);
    // The keeper has ended the run by the time that it throws.
    return this.context.keeper?.attend('probe', ask, sightOf).catch(() => STOPPED) ?? ask();
  }

  private hostOf(url: string): { limit: LimitFunction; strikes: number; lastError: string } {
    const origin = originOf(url);
    const host = this.hosts.get(origin) ?? {
      limit: pLimit(AT_ONCE.eachThirdParty),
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
        read: (reply) => this.judgeReply(reply, accept, attempt),
      });
    } catch (error) {
      if (signal.aborted) return STOPPED;
      const failure = describeFailure(error);
      if (site.isOwn(hop)) this.pace.heedFailure();
      return { outcome: await this.judgeFailure(failure, hop), retryInMs: retryDelay(attempt, failure) };
    }
  }

  private async judgeReply(reply: Reply, accept: string | undefined, attempt: number): Promise<Attempt> {
    const { status, url: finalUrl } = reply;
    const isOwn = this.context.site.isOwn(finalUrl);
    if (isChallenge(reply)) {
      return { outcome: { kind: 'unverified', error: 'bot challenge', finalUrl } };
    }
    const retryInMs = retryDelay(attempt, { status, retryAfter: reply.header('retry-after') }, isOwn);
    if (isOwn) this.pace.heed(status, retryInMs);
    if (status >= 400) {
      const isProved = isOwn ? status !== 429 && status !== 408 && status < 600 : status === 404 || status === 410;
      return {
        outcome: isProved
          ? { kind: 'dead', status, error: String(status), finalUrl }
          : { kind: 'unverified', error: String(status), finalUrl },
        retryInMs,
      };
    }
    const isDownload = /^\s*attachment/i.test(reply.header('content-disposition')) || status === 204 || status === 205;
    const contentType = isDownload ? 'application/octet-stream' : reply.header('content-type');
    const outcome: Outcome = { kind: 'ok', status, finalUrl, contentType };
    const hashIfWhole = ({ bytes, whole }: { bytes: Buffer; whole: boolean }): ResponseHash | undefined =>
      whole ? hashOfReply(reply, bytes, this.context.site.origin) : undefined;
    if (accept === DATA_ACCEPT) {
      const data = isOwn && !isHtml(contentType) ? await readHtml(reply, this.context.timeoutMs) : undefined;
      return { outcome, checksum: data && hashOf(data.bytes.toString('latin1')) };
    }
    if (isOwn && contentType.startsWith('image/svg')) {
      const sprite = await readHtml(reply, this.context.timeoutMs);
      const { anchors, hasDoubtfulAnchors } = scanAnchors(sprite?.bytes.toString() ?? '');
      return { outcome: sprite?.whole && !hasDoubtfulAnchors ? { ...outcome, ids: anchors } : outcome };
    }
    if (isOwn && this.isSweeping && /javascript|css/.test(contentType)) {
      const file = await readHtml(reply, this.context.timeoutMs);
      if (!file) return { outcome };
      const code = file.bytes.toString('latin1');
      const plain = code.replace(HASHED_NAME, '');
      const names = contentType.includes('css') ? namesInStylesheet(plain) : namesInScript(plain);
      return { outcome, prints: [SITE_PRINTS.of(code), SITE_PRINTS.of(plain)], names, hash: hashIfWhole(file) };
    }
    if (!isOwn || !isHtml(contentType)) return { outcome };
    // The status has settled the link. A body that is endless or cut short only leaves the page's outline unknown.
    const body = await readHtml(reply, this.context.timeoutMs);
    if (!body?.whole) return { outcome };
    return { outcome, hash: hashIfWhole(body), page: await this.readInTurn(body.bytes, contentType, finalUrl) };
  }

  /** One page in each turn of the event loop. A dozen at once would keep every tab waiting for its next command. */
  private readInTurn(bytes: Buffer, contentType: string, url: string): Promise<StaticPage> {
    return this.parsing(async () => {
      await nextTurn();
      const html = decodeHtml(bytes, contentType);
      if (this.keepsSources) this.sources.set(url, html);
      return readStaticPage(html);
    });
  }

  private async judgeFailure({ kind, error }: Failure, finalUrl: string): Promise<Outcome> {
    const { site, guard } = this.context;
    if (error === 'host not found' && !(await guard.hasDns())) return { kind: 'unverified', error, noNetwork: true };
    // Third parties drop the connections of clients that they take for bots.
    const isProved = kind === 'dropped' ? site.isOwn(finalUrl) : kind !== 'timeout' && kind !== 'unclear';
    return isProved ? { kind: 'dead', status: 0, error, finalUrl } : { kind: 'unverified', error, finalUrl };
  }
}
