import type { CDPSession } from 'playwright-core';
import { isPreviewToolbar } from '../checks/noise.js';
import type { Access } from '../crawl/access.js';
import type { NetworkGuard } from '../crawl/network-guard.js';
import type { Scope } from '../crawl/scope.js';
import type { SiteAddress } from '../crawl/site-address.js';
import { isHttp } from '../crawl/urls.js';
import { isPrefetch } from './request-log.js';
import type { Tab } from './tab.js';

export interface Policy {
  site: SiteAddress;
  scope: Scope;
  access: Access;
  guard: NetworkGuard;
  offline: boolean;
}

interface PausedRequest {
  requestId: string;
  frameId: string;
  resourceType: string;
  request: { url: string; method: string; headers: Record<string, string> };
}

/** `Aborted` leaves the current page in place. `BlockedByClient` is how the recorder knows the audit's own doing. */
type Refusal = 'Aborted' | 'BlockedByClient' | 'AddressUnreachable';

const READING_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);

/** Passes, refuses or adds credentials to every request of the browser: pages, frames, workers and pop-ups alike. */
export class Gatekeeper {
  constructor(
    private readonly cdp: CDPSession,
    private readonly policy: Policy,
    private readonly tabs: ReadonlySet<Tab>,
  ) {}

  async start(): Promise<void> {
    // A request of a page that has gone cannot be answered, and needs no answer.
    this.cdp.on('Fetch.requestPaused', (paused) => void this.answer(paused).catch(() => {}));
    await this.cdp.send('Fetch.enable', { patterns: [{ urlPattern: '*' }] });
  }

  private async answer(paused: PausedRequest): Promise<void> {
    const { requestId, request } = paused;
    const errorReason = isHttp(request.url) ? await this.refusalOf(paused) : undefined;
    if (errorReason) await this.cdp.send('Fetch.failRequest', { requestId, errorReason });
    // Overrides made here end at a redirect, so a secret cannot follow one off the site.
    else await this.cdp.send('Fetch.continueRequest', { requestId, headers: this.headersFor(request) });
  }

  private async refusalOf({ request, frameId, resourceType }: PausedRequest): Promise<Refusal | undefined> {
    const { site, scope, guard, offline } = this.policy;
    const { url, method } = request;
    const tab = [...this.tabs].find((candidate) => candidate.frames.has(frameId));
    if (resourceType === 'Document' && tab?.frameId === frameId) {
      return tab.admitsNavigation(url, site.isOwn(url) && !scope.refusal(url)) ? undefined : 'Aborted';
    }
    if (resourceType === 'Document' && !tab && (await this.isPopUp(frameId))) return 'Aborted';

    const isUnasked = isPrefetch(request.headers) || resourceType === 'Document' || tab?.isRestrained;
    if (isUnasked && scope.isUnsafe(url)) return 'BlockedByClient';
    if (tab?.isRestrained && !READING_METHODS.has(method)) return 'BlockedByClient';
    if (scope.isExcluded(url) || isPreviewToolbar(url)) return 'BlockedByClient';
    if (site.isOwn(url)) return undefined;
    if (offline) return 'BlockedByClient';
    return (await guard.forbiddenAddress(new URL(url).hostname)) ? 'AddressUnreachable' : undefined;
  }

  private async isPopUp(frameId: string): Promise<boolean> {
    const target = await this.cdp.send('Target.getTargetInfo', { targetId: frameId }).catch(() => undefined);
    return target?.targetInfo.type === 'page';
  }

  private headersFor({ url, headers }: PausedRequest['request']): { name: string; value: string }[] | undefined {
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
