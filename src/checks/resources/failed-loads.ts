import { isBackgroundTraffic } from '../../model/background-traffic.js';
import type { Control } from '../../model/finding.js';
import { deadAddressCause } from '../../model/identity/address.js';
import { withoutBuildHashes } from '../../model/identity/build-hash.js';
import { stableEndpoint } from '../../model/identity/message.js';
import { ignoredRulesIn } from '../../model/ignore-mark.js';
import type { Outcome, PageRequest, PageSnapshot } from '../../model/snapshot.js';
import { isHtml, withoutHash } from '../../model/urls.js';
import type { CheckContext } from '../check.js';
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
  aspect?: string;
  isSocket?: boolean;
  /** The page may do without it, or the audit may be why it failed. */
  isDoubtful?: boolean;
}

export const ASPECTS = {
  production: "files named by production's address",
  svg: 'the content of SVG files',
  states: 'files that only some state loads',
  sourceless: 'images without an address',
  background: 'sockets and workers',
};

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
  WebSocket: 'api',
};
const FILE_TYPES = new Set(['Image', 'Script', 'Stylesheet', 'Font', 'Media']);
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
/** A runner's proxy may admit only some hosts, which says nothing about what a visitor gets. */
const STOPPED_AT_PROXY = /TUNNEL_CONNECTION_FAILED|ERR_PROXY_/;

export function declaredOn(page: PageSnapshot): DeclaredResource[] {
  return (page.readings.resources ?? []) as DeclaredResource[];
}

export function kindOf(request: PageRequest): LoadKind {
  return KINDS[request.type] ?? 'other';
}

/** Failed requests that a probe can say more about. A new file may be missing from production, yet be on the preview,
 * and production may still have a file that the preview has lost. */
export function addressesToRecheck(page: PageSnapshot, { site, options }: CheckContext): string[] {
  const isUnclear = ({ url, method, type, status, failure, withheld, isWorker }: PageRequest): boolean =>
    method === 'GET' &&
    type !== 'WebSocket' &&
    (isWorker ||
      NEEDS_SECOND_LOOK.test(failure ?? '') ||
      (site.localise(url) !== url &&
        (status >= 400 || Boolean(failure ?? withheld) || (options.siteUrl !== undefined && FILE_TYPES.has(type)))));
  return page.requests
    .filter((request) => isUnclear(request) && !isBackgroundTraffic(request.url))
    .map(({ url }) => url);
}

export function sortLoads(
  page: PageSnapshot,
  { site, options }: CheckContext,
  outcomes: ReadonlyMap<string, Outcome>,
): Loads {
  // The last of an address stands for it, and that must not be one which its author has left out.
  const byMark = declaredOn(page).toSorted(
    (a, b) => ignoredRulesIn(b.selector).length - ignoredRulesIn(a.selector).length,
  );
  const declarations = new Map(
    byMark.filter(({ isByState }) => !isByState).map((resource) => [withoutHash(resource.url), resource]),
  );
  const loads: Loads = { failed: [], withheld: [] };
  const succeeded = new Set<string>();
  for (const request of page.requests) {
    const { url, method, control } = request;
    const declared = declarations.get(url);
    const isBrowsersIcon = request.type === 'Other' && !declared && /\/favicon\.ico$/.test(url);
    if (request.isPage || request.speculative || UNSEEN_TYPES.has(request.type) || isBrowsersIcon) continue;
    const second = outcomes.get(url);
    const hasArrived = request.status > 0 && request.status < 400 && !request.failure;
    const isFallback = second?.kind === 'ok' && isHtml(second.contentType) && FILE_TYPES.has(request.type);
    const isOnPreview = site.localise(url) !== url && second?.kind === 'ok' && !hasArrived && !isFallback;
    // No gatekeeper sees a socket, so offline it fails for want of a name.
    const isCutOff =
      request.type === 'WebSocket' &&
      !site.isOwn(url) &&
      (options.offline || NEEDS_SECOND_LOOK.test(request.failure ?? ''));
    const isBarred = !site.isOwn(url) && STOPPED_AT_PROXY.test(request.failure ?? '');
    const isWithheld =
      request.withheld || isOnPreview || isCutOff || isBarred || (second?.kind === 'unverified' && second.noNetwork);
    if (isWithheld && second?.kind !== 'dead') loads.withheld.push(request);
    if (isBackgroundTraffic(url) || (isWithheld && second?.kind !== 'dead')) continue;

    const status = second?.kind === 'dead' ? second.status : request.status;
    const isLostHere = hasArrived && site.localise(url) !== url && (second?.kind === 'dead' || isFallback);
    const fault =
      status >= 400
        ? { error: String(status) }
        : isLostHere
          ? { error: 'not on the preview' }
          : faultOf(request, declared, page);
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
      aspect: isLostHere ? ASPECTS.production : aspectOf(request, fault.error),
      isSocket: request.type === 'WebSocket',
      isDoubtful: isDoubtful(request, page, options.dir !== undefined),
    });
  }
  // A page that tries again, and then gets its answer, has not failed its visitor.
  loads.failed = loads.failed.filter(({ method, url }) => !succeeded.has(`${method} ${url}`));
  return loads;
}

function aspectOf({ url, type, fromWorker }: PageRequest, error: string): string | undefined {
  if (type === 'WebSocket' || fromWorker) return ASPECTS.background;
  return error === 'not a valid image' && /\.svg(?:$|\?)/i.test(url) ? ASPECTS.svg : undefined;
}

function isDoubtful(request: PageRequest, { requests }: PageSnapshot, isFolder: boolean): boolean {
  const { url, method, type, status } = request;
  const stem = (address: string): string => address.replace(/[?#].*/, '').replace(/\.\w+$/, '');
  const hasStandIn = requests.some(
    (other) => other !== request && other.status === 200 && other.type !== 'Document' && stem(other.url) === stem(url),
  );
  // Another format of a font or a film, or polling in place of a socket.
  if (/^(?:Font|Media|WebSocket)$/.test(type) && hasStandIn) return true;
  // A handshake carries none of the audit's headers, and a host may answer anything to that.
  if (type === 'WebSocket') return isFolder || (status !== 404 && status < 500);
  // A folder has no functions, and the audit's pace can run into a rate limit.
  const isBackend = method !== 'GET' || /\/(?:api|graphql|\.netlify\/functions)(?:\/[^.?]*)?(?:\?|$)/.test(url);
  return status === 429 || (kindOf(request) === 'api' && (status === 401 || status === 403 || (isFolder && isBackend)));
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
