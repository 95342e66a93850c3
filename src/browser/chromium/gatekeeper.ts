import type { CDPSession } from 'playwright-core';
import { countsVisit, isPreviewToolbar } from '../../model/background-traffic.js';
import type { SiteAddress } from '../../model/site-address.js';
import { isHttp } from '../../model/urls.js';
import { isVendorScript } from '../../model/vendors.js';
import type { Access } from '../../net/access.js';
import type { Certificates } from '../../net/certificates.js';
import type { NetworkGuard } from '../../net/network-guard.js';
import type { Proxies } from '../../net/proxy.js';
import type { Scope } from '../../net/scope.js';
import type { Tab } from '../tab.js';
import { acknowledgement } from './analytics.js';
import { answerProxies, judgeCertificates } from './handshakes.js';
import { isPrefetch } from './request-log.js';

export interface Policy {
  site: SiteAddress;
  scope: Scope;
  access: Access;
  guard: NetworkGuard;
  certificates: Certificates;
  proxies: Proxies;
  offline: boolean;
  /** Is asked first, and leaves to the gatekeeper what it gives no answer on. */
  overrule?(request: Outgoing, isNavigation: boolean): boolean | undefined;
}

export interface Outgoing {
  url: string;
  method: string;
  headers: Record<string, string>;
  postData?: string;
}

interface PausedRequest {
  requestId: string;
  networkId?: string;
  frameId: string;
  resourceType: string;
  /** One of these is set where it is paused a second time, with its answer. */
  responseStatusCode?: number;
  responseErrorReason?: string;
  request: Outgoing;
}

/** `Aborted` leaves the current page in place. `BlockedByClient` is how the recorder knows the audit's own doing. */
type Refusal = 'Aborted' | 'BlockedByClient' | 'AddressUnreachable' | 'ConnectionFailed';

export const READING_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);
const WORKER_NOTE =
  'A shared or service worker tried to send data, and was stopped because a click may have caused that. If pages need it to load, turn interact off.';

/** Passes, refuses or adds credentials to every request of the browser: pages, frames, workers and pop-ups alike. */
export class Gatekeeper {
  private readonly tabs = new Set<Tab>();
  private hasClosedTabClicked = false;

  constructor(
    private readonly cdp: CDPSession,
    private readonly policy: Policy,
    private readonly note: (text: string) => void,
  ) {}

  async start(): Promise<void> {
    // A request of a page that has gone cannot be answered, and needs no answer.
    this.cdp.on('Fetch.requestPaused', (paused) => void this.answer(paused).catch(() => {}));
    const { certificates, proxies } = this.policy;
    if (proxies.hasLogin) answerProxies(this.cdp, proxies);
    if (certificates.isWidened) await judgeCertificates(this.cdp, certificates, this.tabs);
    await this.cdp.send('Fetch.enable', { patterns: [{ urlPattern: '*' }], handleAuthRequests: proxies.hasLogin });
  }

  watch(tab: Tab): void {
    this.tabs.add(tab);
  }

  forget(tab: Tab): void {
    this.hasClosedTabClicked ||= tab.hasClicked;
    this.tabs.delete(tab);
  }

  private async answer(paused: PausedRequest): Promise<void> {
    const {
      requestId,
      networkId = '',
      frameId,
      request,
      resourceType,
      responseStatusCode,
      responseErrorReason,
    } = paused;
    const tab = [...this.tabs].find((candidate) => candidate.frames.has(frameId));
    if (responseStatusCode ?? responseErrorReason) {
      tab?.requests.answerForWorker(networkId, responseStatusCode ?? 0, responseErrorReason);
      return void (await this.cdp.send('Fetch.continueRequest', { requestId }));
    }
    if (resourceType !== 'Document' && countsVisit(request.url, request.method, resourceType))
      return void (await this.cdp.send('Fetch.fulfillRequest', {
        requestId,
        ...acknowledgement(request.headers, resourceType),
      }));
    const errorReason = isHttp(request.url) ? await this.refusalOf(paused, tab) : undefined;
    if (errorReason) return void (await this.cdp.send('Fetch.failRequest', { requestId, errorReason }));
    if (resourceType === 'Script' && isVendorScript(request.url, this.policy.site)) tab?.authors.startTracing();
    const mayBeWorkers =
      tab?.hasWorkers === true &&
      tab.frames.isOwn(frameId) &&
      networkId !== '' &&
      resourceType !== 'Document' &&
      !tab.requests.find(networkId);
    if (mayBeWorkers) tab.requests.openForWorker(networkId, request.url, request.method, resourceType);
    // Overrides made here end at a redirect, so a secret cannot follow one off the site.
    await this.cdp.send('Fetch.continueRequest', {
      requestId,
      headers: this.headersFor(request),
      interceptResponse: mayBeWorkers || undefined,
    });
  }

  private async refusalOf(
    { request, networkId, frameId, resourceType }: PausedRequest,
    tab: Tab | undefined,
  ): Promise<Refusal | undefined> {
    const { site, scope, guard, certificates, offline, overrule } = this.policy;
    const { url, method } = request;
    const isNavigation = resourceType === 'Document' && tab?.frameId === frameId;
    const ruling = overrule?.(request, isNavigation);
    if (ruling !== undefined) return ruling ? undefined : isNavigation ? 'Aborted' : 'BlockedByClient';
    if (tab && isNavigation) {
      return tab.admitsNavigation(url, site.isOwn(url) && !scope.refusal(url)) ? undefined : 'Aborted';
    }
    if (resourceType === 'Document' && !tab && (await this.targetType(frameId)) === 'page') return 'Aborted';

    const isUnsafe = scope.isUnsafe(url);
    if (isUnsafe && (isPrefetch(request.headers) || resourceType === 'Document')) return 'BlockedByClient';
    if (scope.isExcluded(url) || isPreviewToolbar(url)) return 'BlockedByClient';
    if (offline && !site.isOwn(url)) return 'BlockedByClient';
    if (isUnsafe || !READING_METHODS.has(method)) {
      const isCleared = tab ? await tab.vouchesFor(frameId, networkId) : await this.admitsWithoutTab(frameId);
      if (!isCleared) return 'BlockedByClient';
    }
    if (site.isOwn(url)) return undefined;
    if (await guard.forbiddenAddress(new URL(url).hostname)) return 'AddressUnreachable';
    return (await certificates.leansOnPin(url)) ? 'ConnectionFailed' : undefined;
  }

  /** After the run's first click, this may be its doing: a closed page's last request, or one of a worker that pages share. */
  private async admitsWithoutTab(frameId: string): Promise<boolean> {
    if (!this.hasClosedTabClicked && ![...this.tabs].some(({ hasClicked }) => hasClicked)) return true;
    if (/^(?:shared|service)_worker$/.test(await this.targetType(frameId))) this.note(WORKER_NOTE);
    return false;
  }

  private async targetType(frameId: string): Promise<string> {
    const target = await this.cdp.send('Target.getTargetInfo', { targetId: frameId }).catch(() => undefined);
    return target?.targetInfo.type ?? '';
  }

  private headersFor({ url, headers }: Outgoing): { name: string; value: string }[] | undefined {
    const secrets = this.policy.access.headersFor(url);
    if (secrets.length === 0) return undefined;
    const own = Object.entries(headers).map(([name, value]) => ({ name, value }));
    const byName = new Map([...own, ...secrets].map((header) => [header.name.toLowerCase(), header]));
    // An app's own token must still reach its API, as it would past a browser's password prompt.
    const ownToken = own.find(({ name }) => name.toLowerCase() === 'authorization');
    if (ownToken) byName.set('authorization', ownToken);
    return [...byName.values()];
  }
}
