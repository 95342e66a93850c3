import pLimit from 'p-limit';
import { LIMITS } from '../model/limits.js';
import { type Reply, readUpTo } from './http.js';
import { FILE_ACCEPT, type ProbeContext, type Prober } from './probe.js';
import { hashOfReply, type ResponseHash } from './response-hash.js';

const AT_ONCE = 8;
/** Tells whether each of the site's files is as it was, fetching once those that the sweep has not read. */
export class ResponseHasher {
  private readonly hashes = new Map<string, Promise<ResponseHash | undefined>>();
  private readonly limit = pLimit(AT_ONCE);
  private bytes = 0;

  constructor(
    private readonly context: Pick<ProbeContext, 'site' | 'scope' | 'http' | 'timeoutMs'>,
    private readonly prober: Prober,
  ) {}

  /** Nothing, where it cannot be had whole from the site itself. */
  of(url: string, isDocument: boolean): Promise<ResponseHash | undefined> {
    const hash = this.hashes.get(url) ?? this.limit(() => this.ask(url, isDocument));
    this.hashes.set(url, hash);
    return hash;
  }

  private async ask(url: string, isDocument: boolean): Promise<ResponseHash | undefined> {
    const { site, scope, http, timeoutMs } = this.context;
    const swept = await this.prober.answerSoFar(url, isDocument ? undefined : FILE_ACCEPT);
    if (swept?.hash) return swept.hash;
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

  private async read(reply: Reply): Promise<ResponseHash | false> {
    const { bytes, whole } = await readUpTo(reply.body(), LIMITS.probedHtmlBytes);
    this.bytes += bytes.length;
    return whole && hashOfReply(reply, bytes, this.context.site.origin);
  }
}
