import { findOrInstallBrowser } from '../../browser/install/find.js';
import type { PoolSettings } from '../../browser/pool.js';
import type { Options } from '../../config/options.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { Viewport } from '../../model/viewport.js';
import type { Scope } from '../../net/scope.js';
import type { Connection } from '../../net/start-request.js';

/** For a browser that reaches the site as the connection does. `runs`: whether it will be started at all. */
export async function poolSettings(
  site: SiteAddress,
  scope: Scope,
  { access, guard, http, certificates }: Connection,
  options: Options,
  { note, signal, runs }: { note(text: string): void; signal: AbortSignal; runs: boolean },
): Promise<PoolSettings> {
  const { offline } = options;
  const { proxies } = http.transport;
  const [executablePath = ''] = runs
    ? await Promise.all([findOrInstallBrowser(options.browserPath, signal), certificates.prepareFor(site.origin)])
    : [];
  return {
    size: options.concurrency,
    userAgent: options.userAgent,
    launch: {
      executablePath,
      onlyOrigin: offline ? site.origin : undefined,
      bindsCookies: access.hasSecretCookies,
      proxies,
      trustedKey: certificates.pinnedKey,
      note,
    },
    policy: { site, scope, access, guard, certificates, proxies, offline },
    tab: {
      site,
      access,
      viewport: options.viewports[0] as Viewport,
      memory: { sizes: new Map(), endless: new Set() },
      preloads: [],
      coldCache: false,
    },
  };
}
