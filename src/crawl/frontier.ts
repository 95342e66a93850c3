import { pageKey, requestKey } from '../model/urls.js';

export interface Target {
  /** As written, without its fragment. */
  url: string;
  depth: number;
  source: 'start' | 'link' | 'route' | 'sitemap' | 'guessed-sitemap' | 'folder' | 'baseline' | 'chosen';
  /** Where the way to it is one that an earlier release did not go. */
  aspect?: string;
}

/** So many pages of one numbered or query-driven family go first; the rest wait until other sections are done. */
const FAMILY_SHARE = 10;

/** The queue of pages to visit. Its order depends only on the order in which targets are added. */
export class Frontier {
  private queue: Target[] = [];
  private head = 0;
  private deferred: Target[] | undefined = [];
  private readonly seen = new Set<string>();
  private readonly families = new Map<string, number>();

  constructor(
    private readonly cap: number,
    private readonly isUrgent: (url: string) => boolean = () => false,
  ) {}

  get waiting(): number {
    return this.queue.length - this.head;
  }

  get hasDeferred(): boolean {
    return (this.deferred?.length ?? 0) > 0;
  }

  /** Returns the targets that are new and joined the queue, in their order there. */
  add(targets: Target[]): Target[] {
    const fresh = targets.filter(({ url }) => {
      const key = requestKey(url);
      return !this.seen.has(key) && this.seen.add(key);
    });
    const urgent = fresh.filter(({ url, source }) => source === 'link' && this.isUrgent(url));
    const others = urgent.length > 0 ? fresh.filter((target) => !urgent.includes(target)) : fresh;
    this.queue.splice(this.head, 0, ...urgent);
    const start = this.queue.length;
    for (const target of fresh[0]?.source === 'link' ? interleaveSections(others) : others) {
      (this.deferred && this.isSurplus(target) ? this.deferred : this.queue).push(target);
    }
    return [...urgent, ...this.queue.slice(start)];
  }

  next(): Target | undefined {
    return this.head < this.queue.length ? this.queue[this.head++] : undefined;
  }

  /** What has not been taken yet. */
  rest(): Target[] {
    return [...this.queue.slice(this.head), ...(this.deferred ?? [])];
  }

  releaseDeferred(): void {
    this.queue = this.rest();
    this.head = 0;
    this.deferred = undefined;
  }

  private isSurplus({ url, source }: Target): boolean {
    if (source !== 'link') return false;
    const segments = new URL(url).pathname.split('/').filter(Boolean);
    // A catch-all route with relative links grows /a/a/a/ for ever.
    if (segments.length - new Set(segments).size >= 2) return true;
    const family = pageKey(url)
      .replace(/\/[\d-]+(?=\/|\.html?|$|\?)/g, '/0')
      .replace(/\?.*/, '?');
    const size = (this.families.get(family) ?? 0) + 1;
    this.families.set(family, size);
    return size > Math.min(FAMILY_SHARE, Math.ceil(this.cap / 3));
  }
}

/** Takes a page's links from each top folder in turn, so that one long list does not use up the cap. */
function interleaveSections(targets: Target[]): Target[] {
  const sizes = new Map<string, number>();
  const ranked = targets.map((target) => {
    const section = /^\/[^/]+\/(?=.)/.exec(new URL(target.url).pathname)?.[0] ?? '/';
    const rank = sizes.get(section) ?? 0;
    sizes.set(section, rank + 1);
    return { target, rank };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ target }) => target);
}
