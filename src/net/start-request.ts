import type { Options } from '../config/options.js';
import type { CredentialOptions } from '../config/secrets.js';
import { readCredentials, withoutCredentials } from '../config/secrets.js';
import { AuditError } from '../model/errors.js';
import { pathGlobs } from '../model/path-globs.js';
import { isHtml, isSameSiteMove } from '../model/urls.js';
import { Access } from './access.js';
import { Certificates } from './certificates.js';
import type { Holding } from './holding-page.js';
import { holdingOf, isChallenge } from './holding-page.js';
import { HttpClient, readHtml } from './http.js';
import { isLoginAddress } from './login.js';
import { NetworkGuard } from './network-guard.js';
import { describeFailure, type Failure, unreachable } from './retry.js';
import { decodeHtml, readStaticPage, type StaticPage } from './static-page.js';

export interface Answer {
  /** 0 where there was none, or where a redirect was not followed. */
  status: number;
  /** The last address reached, or the one not followed to. */
  url: string;
  contentType: string;
  retryAfter: string;
  page?: StaticPage;
  /** Where all of it arrived. */
  html?: string;
  holding?: Holding;
  failure?: Failure;
  unfollowed?: boolean;
}

export type StartOptions = Pick<Options, 'exclude' | 'offline' | 'pageTimeout' | 'userAgent' | 'insecure'>;

/** The means to ask a site for things without a browser. */
export interface Connection {
  access: Access;
  guard: NetworkGuard;
  http: HttpClient;
  certificates: Certificates;
}

export function openConnection(
  options: CredentialOptions & Pick<Options, 'userAgent' | 'insecure'>,
  start: string,
  signal: AbortSignal,
): Connection {
  const access = new Access(readCredentials(options), start);
  const guard = new NetworkGuard(new URL(start).hostname);
  const http = new HttpClient(access, guard, signal, options.userAgent, options.insecure);
  return { access, guard, http, certificates: new Certificates(http.transport) };
}

/** One GET of the start address. It stops short of excluded paths, others' login pages and, offline, other sites. */
export async function requestStart(
  start: string,
  { access, guard, http }: Connection,
  options: StartOptions,
): Promise<Answer> {
  const silence = { status: 0, contentType: '', retryAfter: '' };
  const isExcluded = pathGlobs(options.exclude, true);
  const timeoutMs = options.pageTimeout * 1000;
  try {
    return await http.get<Answer>(start, {
      timeoutMs,
      beforeHop: async (url) => {
        access.follow(url);
        if (isSameSiteMove(start, url))
          return isExcluded(url, true) ? { ...silence, url, unfollowed: true } : undefined;
        const stops = options.offline || isLoginAddress(url) || (await guard.forbiddenAddress(new URL(url).hostname));
        return stops ? { ...silence, url, unfollowed: true } : undefined;
      },
      read: async (reply) => {
        const contentType = reply.header('content-type');
        const answer = { status: reply.status, url: reply.url, contentType, retryAfter: reply.header('retry-after') };
        if (isChallenge(reply)) return { ...answer, holding: 'bot challenge' };
        if (!isHtml(contentType)) return answer;
        const body = await readHtml(reply, timeoutMs);
        const html = body && decodeHtml(body.bytes, contentType);
        const page = html === undefined ? undefined : readStaticPage(html);
        return { ...answer, page, html: body?.whole ? html : undefined, holding: page && holdingOf(page) };
      },
    });
  } catch (error) {
    return { ...silence, url: start, failure: describeFailure(error) };
  }
}

/** Whether the site answers yet. A redirect that is not followed counts as an answer, for the audit to judge. */
export async function pingSite(
  options: StartOptions & CredentialOptions,
  signal = new AbortController().signal,
): Promise<{ status: number; error?: string }> {
  const start = withoutCredentials(options.url ?? '');
  const connection = openConnection(options, start, signal);
  const { status, unfollowed, failure, holding } = await requestStart(start, connection, options);
  connection.http.close();
  if (failure?.isLasting) throw new AuditError(unreachable(start, failure));
  // A host may show a stand-in until it has been issued the preview's own certificate.
  if (failure?.isCertificate) return { status, error: `${failure.error}; insecure would accept it` };
  if (holding && holding !== 'bot challenge') return { status: 0, error: `a ${holding}` };
  return { status: unfollowed ? 302 : status, error: failure?.error };
}
