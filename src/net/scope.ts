import type { Options } from '../config/options.js';
import { LIMITS } from '../model/limits.js';
import { pathGlobs } from '../model/path-globs.js';
import type { Redactor } from '../model/redact.js';
import type { SiteAddress } from '../model/site-address.js';
import type { SkipReason } from '../model/snapshot.js';
import { requestKey } from '../model/urls.js';
import { isUnsafeAddress } from './unsafe.js';

/** What may be requested, and what may be audited. */
export class Scope {
  /** Replaced once robots.txt is read, where it is to be obeyed. */
  robotsAllow: (url: string) => boolean = () => true;
  private readonly isExcludedPath: ReturnType<typeof pathGlobs>;
  private readonly isIncludedPath: ReturnType<typeof pathGlobs>;
  private readonly named = new Set<string>();

  constructor(
    private readonly site: SiteAddress,
    private readonly options: Pick<Options, 'include' | 'exclude' | 'offline' | 'externalLinks' | 'routes' | 'page'>,
    private readonly redactor: Redactor,
  ) {
    this.isExcludedPath = pathGlobs(options.exclude, true);
    this.isIncludedPath = pathGlobs(options.include, true);
    this.markNamed(site.start);
  }

  /** The user asked for this address by name, so it is requested even if it looks unsafe. */
  markNamed(url: string): void {
    this.named.add(requestKey(url));
  }

  isExcluded(url: string): boolean {
    return this.isExcludedPath(url, this.site.isOwn(url));
  }

  isUnsafe(url: string): boolean {
    return isUnsafeAddress(url) && !this.named.has(requestKey(url));
  }

  isIncluded(url: string): boolean {
    const { include, routes, page } = this.options;
    if (include.length > 0) return this.isIncludedPath(url, true);
    return Boolean(routes) || page.length > 0 || this.site.isBelowBase(url);
  }

  /** Why the audit may not ask for this address of its own accord. */
  refusal(url: string): SkipReason | undefined {
    if (url.length > LIMITS.urlLength) return 'too-long';
    if (this.isExcluded(url)) return 'excluded';
    if (this.site.isOwn(url)) {
      if (!this.robotsAllow(url)) return 'robots';
    } else {
      if (this.options.offline) return 'offline';
      if (!this.options.externalLinks) return 'external';
      if (this.redactor.holdsSecret(url)) return 'secret';
    }
    return this.isUnsafe(url) ? 'unsafe' : undefined;
  }
}
