import { isBackgroundTraffic } from '../../model/background-traffic.js';
import type { Control } from '../../model/finding.js';
import { deadAddressCause } from '../../model/identity/address.js';
import { withoutBuildHashes } from '../../model/identity/build-hash.js';
import { stableEndpoint } from '../../model/identity/message.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { Outcome, PageRequest, PageSnapshot } from '../../model/snapshot.js';
import { isHtml, withoutHash } from '../../model/urls.js';
import type { DeclaredResource } from './in-page/index.js';

/** Sorts a page's requests into those that failed and those that the audit withheld, for the checks that share them. */

export type LoadKind = DeclaredResource['kind'] | 'font' | 'api';

export interface FailedLoad {
  url: string;
  kind: LoadKind;
  method: string;
  status: number;
  /** A status, or a few words. */
  error: string;
  /** The browser's own account, where it gave one. */
  detail?: string;
  cause: string;
  declared?: DeclaredResource;
  /** The script or stylesheet that asked for it. */
  initiator?: string;
  control?: Control;
}

export interface Loads {
  failed: FailedLoad[];
  /** Kept from the page by the audit, or by a runner without a network. */
  withheld: PageRequest[];
}

const KINDS: Record<string, LoadKind> = {
  Script: 'script',
  Stylesheet: 'style',
  Image: 'image',
  Font: 'font',
  Media: 'media',
  TextTrack: 'media',
  Document: 'frame',
  Fetch: 'api',
  XHR: 'api',
  EventSource: 'api',
};
const UNSEEN_TYPES = new Set(['Ping', 'Preflight', 'CSPViolationReport']);
const BLOCKS: Record<string, string> = {
  cors: 'blocked by CORS',
  csp: 'blocked by the Content Security Policy',
  'mixed-content': 'blocked as mixed content',
  'content-type': 'refused for its content type',
  'net::ERR_BLOCKED_BY_ORB': 'refused for its content type',
  'net::ERR_ADDRESS_UNREACHABLE': 'private or unreachable address',
  'net::ERR_NAME_NOT_RESOLVED': 'host not found',
};
/** The browser hides the status behind the first, and cannot tell the others from a runner without DNS. */
const NEEDS_SECOND_LOOK = /BLOCKED_BY_ORB|NAME_NOT_RESOLVED|NAME_RESOLUTION_FAILED|INTERNET_DISCONNECTED/;

export function declaredOn(page: PageSnapshot): DeclaredResource[] {
  return (page.readings.resources ?? []) as DeclaredResource[];
}

export function kindOf(request: PageRequest): LoadKind {
  return KINDS[request.type] ?? 'other';
}

/** Failed requests that a probe can say more about. A new file may be missing from production, yet be on the preview. */
export function addressesToRecheck(page: PageSnapshot, site: SiteAddress): string[] {
  const isUnclear = ({ url, method, status, failure, withheld, isWorker }: PageRequest): boolean =>
    method === 'GET' &&
    (isWorker ||
      NEEDS_SECOND_LOOK.test(failure ?? '') ||
      (site.localise(url) !== url && (status >= 400 || Boolean(failure ?? withheld))));
  return page.requests
    .filter((request) => isUnclear(request) && !isBackgroundTraffic(request.url))
    .map(({ url }) => url);
}

export function sortLoads(page: PageSnapshot, site: SiteAddress, outcomes: ReadonlyMap<string, Outcome>): Loads {
  const declarations = new Map(declaredOn(page).map((resource) => [withoutHash(resource.url), resource]));
  const loads: Loads = { failed: [], withheld: [] };
  const succeeded = new Set<string>();
  for (const request of page.requests) {
    const { url, method, control } = request;
    const declared = declarations.get(url);
    const isBrowsersIcon = request.type === 'Other' && !declared && /\/favicon\.ico$/.test(url);
    if (request.isPage || request.speculative || UNSEEN_TYPES.has(request.type) || isBrowsersIcon) continue;
    const second = outcomes.get(url);
    const isOnPreview = site.localise(url) !== url && second?.kind === 'ok';
    const isWithheld = request.withheld || isOnPreview || (second?.kind === 'unverified' && second.noNetwork);
    if (isWithheld && second?.kind !== 'dead') loads.withheld.push(request);
    if (isBackgroundTraffic(url) || (isWithheld && second?.kind !== 'dead')) continue;

    const status = second?.kind === 'dead' ? second.status : request.status;
    const fault = status >= 400 ? { error: String(status) } : faultOf(request, declared, page);
    if (!fault) {
      if (status > 0) succeeded.add(`${method} ${url}`);
      continue;
    }
    const kind = declared?.kind ?? kindOf(request);
    const cause =
      kind === 'api'
        ? `api ${method} ${stableEndpoint(withoutBuildHashes(site.display(url)))}`
        : deadAddressCause(url, status, site);
    loads.failed.push({
      url,
      kind,
      method,
      status,
      ...fault,
      cause,
      declared,
      initiator: request.initiator,
      control: control ?? declared?.control,
    });
  }
  // A page that tries again, and then gets its answer, has not failed its visitor.
  loads.failed = loads.failed.filter(({ method, url }) => !succeeded.has(`${method} ${url}`));
  return loads;
}

/** What went wrong with a request that has no error status. */
function faultOf(
  request: PageRequest,
  declared: DeclaredResource | undefined,
  page: PageSnapshot,
): Pick<FailedLoad, 'error' | 'detail'> | undefined {
  const { url, failure, contentType } = request;
  const kind = kindOf(request);
  const complaint = page.messages.find(
    ({ fromBrowser, kind: level, text }) =>
      fromBrowser && level === 'error' && mentions(text, url) && !/report.only/i.test(text),
  );
  if (failure) {
    const error =
      BLOCKS[failure] ??
      failure
        .replace(/^net::ERR_/, '')
        .replace(/[_-]/g, ' ')
        .toLowerCase();
    return { error, detail: complaint?.text };
  }
  if (isHtml(contentType)) {
    // Browsers run a script, and draw an image, whatever type it claims to have.
    const hasTrippedOver = page.messages.some(
      (message) => message.url === url && /SyntaxError|MIME type/.test(message.text),
    );
    const isUseless =
      kind === 'image'
        ? !declared || declared.undecodable
        : kind === 'script'
          ? hasTrippedOver || complaint
          : kind === 'style' || kind === 'font';
    if (isUseless) return { error: 'answers with an HTML page' };
  }
  if (declared?.undecodable && request.status === 200) return { error: 'not a valid image' };
  const isRefused = complaint && (kind === 'script' || kind === 'style') && /MIME type|integrity/.test(complaint.text);
  return isRefused ? { error: 'refused by the browser', detail: complaint.text } : undefined;
}

/** Whether text names the address, and not a longer one that starts like it. */
export function mentions(text: string, address: string): boolean {
  for (let at = text.indexOf(address); at >= 0; at = text.indexOf(address, at + 1)) {
    if (!/^[\w/-]|^\.\w/.test(text.slice(at + address.length, at + address.length + 2))) return true;
  }
  return false;
}
