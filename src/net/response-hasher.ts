import { createHash } from 'node:crypto';
import pLimit from 'p-limit';
import { LIMITS } from '../model/limits.js';
import { type Reply, readUpTo } from './http.js';
import { FILE_ACCEPT, type ProbeContext } from './probe.js';

/** What an address answers, closely enough that a browser would do the same with two equal answers. */
export interface ResponseHash {
  status: number;
  contentType: string;
  digest: string;
}

const AT_ONCE = 8;
/** Those that change what a browser does with the body. */
const HEADERS = [
  'content-type',
  'content-disposition',
  'content-language',
  'content-security-policy',
  'content-security-policy-report-only',
  'cross-origin-embedder-policy',
  'cross-origin-opener-policy',
  'cross-origin-resource-policy',
  'link',
  'permissions-policy',
  'refresh',
  'set-cookie',
  'vary',
  'x-content-type-options',
  'x-frame-options',
  'x-robots-tag',
];

/** Fetches each of the site's files once, to tell whether it is as it was. */
export class ResponseHasher {
  private readonly hashes = new Map<string, Promise<ResponseHash | undefined>>();
  private readonly limit = pLimit(AT_ONCE);
  private bytes = 0;

  constructor(private readonly context: Pick<ProbeContext, 'site' | 'scope' | 'http' | 'timeoutMs'>) {}

  /** Nothing, where it cannot be had whole from the site itself. */
  of(url: string, isDocument: boolean): Promise<ResponseHash | undefined> {
    const hash = this.hashes.get(url) ?? this.limit(() => this.ask(url, isDocument));
    this.hashes.set(url, hash);
    return hash;
  }

  private async ask(url: string, isDocument: boolean): Promise<ResponseHash | undefined> {
    const { site, scope, http, timeoutMs } = this.context;
    if (this.bytes > LIMITS.witnessedBytes) return undefined;
    const hash = await http
      .get<ResponseHash | false>(url, {
        timeoutMs,
        accept: isDocument ? undefined : FILE_ACCEPT,
        beforeHop: (next) => (site.isOwn(next) && !scope.refusal(next) ? undefined : false),
        read: (reply) => this.read(reply),
      })
      .catch(() => undefined);
    return hash || undefined;
  }

  private async read({ status, url, header, body }: Reply): Promise<ResponseHash | false> {
    const { bytes, whole } = await readUpTo(body(), LIMITS.probedHtmlBytes);
    this.bytes += bytes.length;
    const head = JSON.stringify([status, url, HEADERS.map(header)]).replaceAll(this.context.site.origin, '');
    const digest = createHash('sha1').update(head).update(bytes).digest('base64url');
    return whole && { status, contentType: header('content-type').toLowerCase(), digest };
  }
}
