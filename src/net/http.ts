import { pipeline, type Readable } from 'node:stream';
import { constants, createBrotliDecompress, createUnzip } from 'node:zlib';
import { CookieJar } from 'tough-cookie';
import type { Dispatcher } from 'undici';
import { LIMITS } from '../model/limits.js';
import { TIMED_OUT, within } from '../model/time.js';
import { isHttp, withoutHash } from '../model/urls.js';
import type { Access } from './access.js';
import type { NetworkGuard } from './network-guard.js';
import { Transport } from './transport.js';

export interface Reply {
  status: number;
  /** After redirects, without a fragment. */
  url: string;
  header(name: string): string;
  /** Decompressed. */
  body(): Readable;
}

export interface Exchange<T> {
  timeoutMs: number;
  accept?: string;
  /** Asked before each hop. A result ends the exchange with nothing sent to that address. */
  beforeHop?(url: string): T | undefined | Promise<T | undefined>;
  /** Where to go in place of a redirect's target. */
  redirect?(from: string, to: string): string;
  /** What it leaves of the body is cancelled. */
  read(reply: Reply): T | Promise<T>;
}

export class RedirectError extends Error {}

/** Until the browser has said what it is. */
const CHROME = 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/156.0.0.0 Safari/537.36';

/** Servers answer a bare client differently, and only what a browser would get proves a link dead. */
const BROWSER_HEADERS = {
  accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,*/*;q=0.8',
  'accept-language': 'en-US,en;q=0.9',
  'accept-encoding': 'gzip, br',
};

const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
/** Reading a short body to its end keeps the connection for the next request. */
const DRAIN = { limit: 64_000, ms: 200 };
const HTML_WAIT_MS = 5_000;

/** Browser-like GETs that follow redirects by hand, so that each hop gets its own credentials or none. */
export class HttpClient {
  readonly transport: Transport;

  constructor(
    private readonly access: Access,
    guard: NetworkGuard,
    private readonly signal: AbortSignal,
    public userAgent = CHROME,
    insecure = false,
  ) {
    this.transport = new Transport(guard, (origin) => insecure && access.covers(origin));
  }

  async get<T>(address: string, exchange: Exchange<T>): Promise<T> {
    // AbortSignal.any would leave a listener on the run's signal for each of many thousand requests.
    const controller = new AbortController();
    const stop = (): void => controller.abort(this.signal.reason);
    const timer = setTimeout(() => controller.abort(new DOMException('timed out', 'TimeoutError')), exchange.timeoutMs);
    this.signal.throwIfAborted();
    this.signal.addEventListener('abort', stop);
    // A request that is still connecting does not heed its signal.
    const aborted = new Promise<never>((_, reject) => {
      controller.signal.addEventListener('abort', () => reject(controller.signal.reason));
    });
    try {
      return await Promise.race([this.follow(withoutHash(address), exchange, controller.signal), aborted]);
    } finally {
      clearTimeout(timer);
      this.signal.removeEventListener('abort', stop);
    }
  }

  close(): void {
    this.transport.close();
  }

  private async follow<T>(address: string, exchange: Exchange<T>, signal: AbortSignal): Promise<T> {
    // Some sites redirect until their cookie comes back.
    const passingJar = new CookieJar();
    let ownJar = this.access.openJar();
    const { epoch } = this.access;
    let url = address;
    for (let hop = 0; hop <= LIMITS.redirects; hop++) {
      const verdict = await exchange.beforeHop?.(url);
      if (verdict !== undefined) return verdict;
      // The start address may have moved to its twin, and the session with it.
      if (!this.access.isSettled) ownJar = this.access.openJar();
      const jar = this.access.covers(url) ? ownJar : passingJar;
      const response = await this.send(url, jar, exchange.accept, signal);
      this.takeCookies(url, response, jar, epoch);
      const header = (name: string): string => [response.headers[name] ?? []].flat()[0] ?? '';
      try {
        if (!REDIRECT_STATUSES.has(response.statusCode) || !header('location')) {
          const body = (): Readable => decompressed(response.body, header('content-encoding'));
          return await exchange.read({ status: response.statusCode, url, header, body });
        }
        // Header bytes arrive as Latin-1, and browsers read them as UTF-8.
        const location = header('location').replace(/[\x80-\xFF]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
        if (!URL.canParse(location, url)) throw new RedirectError('malformed redirect');
        const next = new URL(location, url).href;
        // A redirect into an app, such as to mailto:, has done its job.
        if (!isHttp(next))
          return await exchange.read({ status: 204, url, header: () => '', body: () => response.body });
        url = exchange.redirect?.(url, withoutHash(next)) ?? withoutHash(next);
      } finally {
        await within(
          DRAIN.ms,
          response.body.dump({ limit: DRAIN.limit }).catch(() => {}),
        );
        response.body.destroy();
      }
    }
    throw new RedirectError('redirect loop');
  }

  private send(
    url: string,
    jar: CookieJar,
    accept: string | undefined,
    signal: AbortSignal,
  ): Promise<Dispatcher.ResponseData> {
    const headers: Record<string, string> = {
      ...BROWSER_HEADERS,
      'user-agent': this.userAgent,
      ...(accept && { accept }),
    };
    const cookie = jar.getCookieStringSync(url);
    if (cookie) headers.cookie = cookie;
    for (const { name, value } of this.access.headersFor(url)) headers[name.toLowerCase()] = value;
    return this.transport.get(url, headers, signal);
  }

  private takeCookies(url: string, response: Dispatcher.ResponseData, jar: CookieJar, epoch: number): void {
    const lines = [response.headers['set-cookie'] ?? []].flat();
    if (lines.length === 0) return;
    const before = { cookies: this.access.cookiesFor(url, jar), storage: [] };
    for (const line of lines) jar.setCookieSync(line, url, { ignoreError: true });
    if (epoch === this.access.epoch)
      this.access.renew(before, { cookies: this.access.cookiesFor(url, jar), storage: [] });
  }
}

function decompressed(body: Readable, encoding: string): Readable {
  if (encoding === 'br') return pipeline(body, createBrotliDecompress(), () => {});
  return /gzip|deflate/.test(encoding)
    ? pipeline(body, createUnzip({ finishFlush: constants.Z_SYNC_FLUSH }), () => {})
    : body;
}

/** Reads up to a limit, and says whether that was all. */
export async function readUpTo(body: Readable, limit: number): Promise<{ bytes: Buffer; whole: boolean }> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > limit) break;
  }
  return { bytes: Buffer.concat(chunks), whole: size <= limit };
}

/** The HTML of a reply, as far as its limit. Nothing where the body breaks off, or does not come in time. */
export async function readHtml(
  reply: Reply,
  timeoutMs: number,
): Promise<{ bytes: Buffer; whole: boolean } | undefined> {
  const reading = readUpTo(reply.body(), LIMITS.probedHtmlBytes).catch(() => undefined);
  const body = await within(Math.min(HTML_WAIT_MS, timeoutMs / 2), reading);
  return body === TIMED_OUT ? undefined : body;
}
