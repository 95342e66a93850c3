import { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Parser } from 'htmlparser2';
import { LIMITS } from '../model/limits.js';
import type { SiteAddress } from '../model/site-address.js';
import { isHttp, originOf } from '../model/urls.js';
import type { HttpClient, Reply } from '../net/http.js';
import { describeFailure } from '../net/retry.js';
import type { Scope } from '../net/scope.js';

export interface SitemapEntry {
  url: string;
  /** It named another host, which is taken for production with no `site-url` to confirm it. */
  guessed: boolean;
}

interface SitemapContext {
  site: SiteAddress;
  scope: Scope;
  http: HttpClient;
  timeoutMs: number;
  note(text: string): void;
}

interface Listing {
  pages: string[];
  sitemaps: string[];
}

/** Reads a site's sitemaps from the audited origin, whatever host they name. */
export class SitemapReader {
  private readonly entries: SitemapEntry[] = [];
  private readonly seen = new Set<string>();
  private bytesLeft: number = LIMITS.sitemapBytes;
  private guessedOrigin: string | undefined;

  constructor(private readonly context: SitemapContext) {}

  /** `announced` are those of robots.txt. The usual places are tried too, and may be empty without a note. */
  async read(announced: string[]): Promise<SitemapEntry[]> {
    const { site } = this.context;
    for (const url of announced) await this.readFile(url, 0, true);
    for (const name of ['/sitemap.xml', 'sitemap.xml']) await this.readFile(new URL(name, site.start).href, 0, false);
    return this.entries;
  }

  private async readFile(address: string, nesting: number, isExpected: boolean): Promise<void> {
    const { site, scope, http, timeoutMs, note } = this.context;
    const url = this.onSite(address)?.url;
    if (!url || this.seen.has(url) || scope.isExcluded(url) || this.isFull()) return;
    if (nesting > LIMITS.sitemapNesting)
      return note(`Sitemaps nested over ${LIMITS.sitemapNesting} deep were not read.`);
    if (this.seen.size >= LIMITS.sitemapFiles) return note(`Only the first ${LIMITS.sitemapFiles} sitemaps were read.`);
    this.seen.add(url);

    const listing: Listing = { pages: [], sitemaps: [] };
    const fault = await http
      .get<string>(url, {
        timeoutMs,
        beforeHop: (next) => (site.isOwn(next) && !scope.isExcluded(next) ? undefined : 'it redirects elsewhere'),
        read: async (reply) => (reply.status === 200 ? this.parse(reply, listing) : String(reply.status)),
      })
      .catch((error: unknown) => describeFailure(error).error);
    const isAbsent = /^(?:4\d\d|not a sitemap|it redirects elsewhere)$/.test(fault);
    if (fault && (isExpected || !isAbsent)) note(`The sitemap ${site.display(url)} could not be read (${fault}).`);

    for (const entry of listing.pages.map((page) => this.onSite(page))) if (entry) this.entries.push(entry);
    if (this.bytesLeft <= 0)
      note(`The sitemaps unpack to over ${LIMITS.sitemapBytes / 1e6} MB; the rest was not read.`);
    else if (this.isFull()) note(`Only the first ${LIMITS.sitemapEntries} sitemap entries were read.`);
    for (const child of listing.sitemaps) await this.readFile(child, nesting + 1, true);
  }

  private isFull(pending = 0): boolean {
    return this.bytesLeft <= 0 || this.entries.length + pending >= LIMITS.sitemapEntries;
  }

  /** Fills the listing, and returns what was wrong, if anything. */
  private async parse(reply: Reply, listing: Listing): Promise<string> {
    const open: string[] = [];
    let root = '';
    let location = '';
    const parser = new Parser(
      {
        onopentagname: (name) => {
          open.push(name.replace(/.*:/, ''));
          root ||= open[0] ?? '';
          location = '';
        },
        ontext: (text) => {
          if (open.at(-1) === 'loc' && location.length <= LIMITS.urlLength) location += text;
        },
        onclosetag: () => {
          // The <loc> of an image or a video lies deeper.
          if (open.pop() !== 'loc' || open.length !== 2 || this.isFull(listing.pages.length)) return;
          if (root === 'urlset') listing.pages.push(structuredClone(location.trim()));
          else if (listing.sitemaps.length <= LIMITS.sitemapFiles) listing.sitemaps.push(location.trim());
        },
      },
      { xmlMode: true },
    );
    const isSitemap = (): boolean => root === 'urlset' || root === 'sitemapindex';
    const decoder = new TextDecoder();
    for await (const chunk of gunzipped(reply.body())) {
      parser.write(decoder.decode(chunk, { stream: true }));
      this.bytesLeft -= chunk.length;
      if (this.isFull(listing.pages.length) || (root && !isSitemap()) || open.length > 50) break;
    }
    return isSitemap() || this.bytesLeft <= 0 ? '' : 'not a sitemap';
  }

  /** A preview's sitemap names production. With no `site-url`, the first other host in it is taken for that. */
  private onSite(address: string): SitemapEntry | undefined {
    const { site } = this.context;
    const absolute = address.startsWith('/') ? site.origin + address : address;
    if (!isHttp(absolute)) return undefined;
    const url = site.localise(new URL(absolute).href);
    if (site.isOwn(url)) return { url, guessed: false };
    this.guessedOrigin ??= originOf(url);
    if (originOf(url) !== this.guessedOrigin) return undefined;
    const { pathname, search, hash } = new URL(url);
    return { url: site.origin + pathname + search + hash, guessed: true };
  }
}

/** A `.gz` file comes without a Content-Encoding, and sometimes under another name, so its first bytes decide. */
async function* gunzipped(body: Readable): AsyncGenerator<Buffer> {
  const chunks = body[Symbol.asyncIterator]();
  const first = await chunks.next();
  if (first.done) return;
  const whole = (async function* (): AsyncGenerator<Buffer> {
    yield first.value;
    yield* chunks;
  })();
  yield* first.value[0] === 0x1f ? Readable.from(whole).compose(createGunzip()) : whole;
}
