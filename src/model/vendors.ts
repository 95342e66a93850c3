import type { SiteAddress } from './site-address.js';
import type { PageRequest } from './snapshot.js';
import { isHttp, originOf } from './urls.js';

/** Hosts that serve libraries which a site has chosen, and builds its own pages with. */
const LIBRARY_HOST =
  /^(?:unpkg\.com|(?:\w+\.)?jsdelivr\.net|cdnjs\.cloudflare\.com|code\.jquery\.com|ajax\.(?:googleapis|aspnetcdn)\.com|esm\.(?:sh|run)|cdn\.skypack\.dev|ga\.jspm\.io|\w+\.bootstrapcdn\.com|cdn\.(?:tailwindcss\.com|datatables\.net))$/;
const BUILD_FOLDER = /\/(?:_next|_nuxt|_astro|_app\/immutable)\//;

/**
 * Whether a script is a service's, such as a chat widget's, in which the site has no say. A site's own code may come from
 * another host too: a subdomain, a library's host, or one that also serves the stylesheets in its markup.
 */
export function isVendorScript(url: string, site: SiteAddress, requests: PageRequest[] = []): boolean {
  if (!isHttp(url) || site.isOwn(site.localise(url))) return false;
  const { hostname, origin, pathname } = new URL(url);
  const domains = [site.origin, site.production ?? site.origin].map((address) =>
    new URL(address).hostname.replace(/^www\./, ''),
  );
  if (
    LIBRARY_HOST.test(hostname) ||
    BUILD_FOLDER.test(pathname) ||
    domains.some((domain) => hostname.endsWith(`.${domain}`))
  )
    return false;
  return !requests.some(
    (request) => request.type === 'Stylesheet' && originOf(request.url) === origin && site.isOwn(request.initiator),
  );
}
