import type { Options } from '../../config/options.js';
import type { Target } from '../../crawl/frontier.js';
import { readRobots } from '../../crawl/robots.js';
import { SitemapReader } from '../../crawl/sitemap.js';
import { PAGE_ASPECTS } from '../../model/snapshot.js';
import { decodeSafely, pathKey, withoutFragment } from '../../model/urls.js';
import type { Site } from '../site/open.js';

type ListOptions = Pick<Options, 'sitemap' | 'maxDepth' | 'pageTimeout'>;

/** The pages that links need not reach: the sitemap's, and a folder's files. Each is read once. */
export class PageLists {
  private sitemap: Promise<Target[]> | undefined;
  private files: string[] | undefined;

  constructor(
    private readonly site: Site,
    private readonly options: ListOptions,
    private readonly note: (text: string) => void,
  ) {}

  /** `known` are the addresses of the pages that links have reached. */
  async read(known: Iterable<string>): Promise<Target[]> {
    const { address, folder } = this.site;
    // A page that no link reaches has no depth to hold against max-depth.
    if (this.options.maxDepth !== undefined) return [];
    this.sitemap ??= this.readSitemap();
    const listed = await this.sitemap;
    this.files ??= (folder?.pages() ?? []).map((path) => address.origin + path);
    // One file answers for /a and /a.html.
    const fileOf = (url: string): string =>
      decodeSafely(pathKey(url))
        .replace(/[?#].*/, '')
        .replace(/\.html?$|\/$/, '');
    const taken = new Set([...known, ...listed.map(({ url }) => url)].map(fileOf));
    const unlinked = this.files.filter((url) => !taken.has(fileOf(url)));
    return [
      ...listed,
      ...unlinked.map((url): Target => ({ url, depth: 1, source: 'folder', aspect: PAGE_ASPECTS.unlinked })),
    ];
  }

  private async readSitemap(): Promise<Target[]> {
    const { address: site, scope, http } = this.site;
    if (!this.options.sitemap) return [];
    const timeoutMs = this.options.pageTimeout * 1000;
    const { sitemaps } = await readRobots(site, scope, http, timeoutMs);
    const entries = await new SitemapReader({ site, scope, http, timeoutMs, note: this.note }).read(sitemaps);
    return entries.map(({ url, guessed }) => ({
      url: withoutFragment(url),
      depth: 1,
      source: guessed ? 'guessed-sitemap' : 'sitemap',
    }));
  }
}
