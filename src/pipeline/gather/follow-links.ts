import { LinkLedger } from '../../checks/links/ledger.js';
import { isAuthorsAddress } from '../../checks/links/written.js';
import type { Options } from '../../config/options.js';
import { LinkTargets } from '../../crawl/link-targets.js';
import type { Fetched } from '../../crawl/page-fetcher.js';
import { PageFetcher } from '../../crawl/page-fetcher.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { Collector } from '../../triage/collect/collector.js';
import type { Site } from '../site/open.js';

interface Following {
  signal: AbortSignal;
  onWall(): Promise<void>;
  /** What an earlier pass has learnt, in place of asking again. */
  targets?: LinkTargets;
}

/** The means to open a site's pages and, where the links check is on, to follow their links to a verdict. */
export function followLinks(
  { address, visitor, prober, plan, keeper }: Site,
  { checks, dir, maxPages }: Pick<Options, 'checks' | 'dir' | 'maxPages'>,
  collector: Collector,
  { signal, onWall, targets: earlier }: Following,
): { fetcher: PageFetcher; targets: LinkTargets; ledger?: LinkLedger } {
  const fetcher = new PageFetcher(address, visitor, prober, keeper);
  const glimpse = maxPages > 0 ? (url: string): Promise<Fetched> => fetcher.fetch(url, plan, () => false) : undefined;
  const seeksSoft404 = collector.rules.isOn('links/soft-404');
  const targets = earlier ?? new LinkTargets({ site: address, prober, signal, glimpse, seeksSoft404, onWall });
  if (!checks.includes('links')) return { fetcher, targets };
  const isPublic = isPublicSite(address, dir);
  return {
    fetcher,
    targets,
    ledger: new LinkLedger({ site: address, targets, signal, isPublic, report: collector.observe, gap: collector.gap }),
  };
}

/** A folder is served on loopback only for the audit. */
export function isPublicSite({ start }: SiteAddress, dir: string | undefined): boolean {
  return dir !== undefined || !isAuthorsAddress(start);
}
