import type { SiteAddress } from '../site-address.js';
import { isHttp, originOf, requestKey } from '../urls.js';
import { withoutBuildHashes } from './build-hash.js';

/** An address without the site's host, its fragment, tracking parameters and build hashes. */
export function stableAddress(url: string, site: SiteAddress): string {
  return isHttp(url) ? withoutBuildHashes(site.display(requestKey(url))) : url;
}

/** The cause of every finding about one address that does not answer, be it linked to, embedded or named in metadata. */
export function deadAddressCause(url: string, status: number, site: SiteAddress): string {
  return `${status >= 500 ? 'failing' : 'missing'} ${stableAddress(url, site)}`;
}

/** As `deadAddressCause`, but a third party whose host fails as a whole is one cause for all its addresses. */
export function deadLinkCause(url: string, status: number, error: string, site: SiteAddress): string {
  const isHostDead = !site.isOwn(site.localise(url)) && /host not found|connection refused|certificate/.test(error);
  return isHostDead ? `dead host ${originOf(url)}` : deadAddressCause(url, status, site);
}
