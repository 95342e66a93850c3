import type { ResultStore } from '../checks/accessibility/reader.js';
import { findOrInstallBrowser } from '../browser/find.js';
import { TabPool } from '../browser/tab-pool.js';
import { Visitor } from '../browser/visit.js';
import type { Options } from '../config/options.js';
import { withoutCredentials } from '../config/secrets.js';
import { Entrance } from '../crawl/start-page.js';
import { type Door, openDoor } from '../net/start-request.js';
import { Prober } from '../net/probe.js';
import { Scope } from '../net/scope.js';
import { SiteAddress } from '../model/site-address.js';
import { originOf } from '../model/urls.js';
import { AuditError } from '../model/errors.js';
import type { Collector } from '../triage/collector.js';

/** A site that has let the audit in, with the means to ask it for things. */
export interface Site extends Door {
  address: SiteAddress;
  /** The start address before any redirect. */
  given: string;
  scope: Scope;
  entrance: Entrance;
  prober: Prober;
  pool: TabPool;
  visitor: Visitor;
}

/** Things to undo when the run ends, however it ends. */
export type Cleanups = (() => unknown)[];

/** The address to start from, with the folder served where one was given. */
export async function startAddress(options: Options, cleanups: Cleanups): Promise<string> {
  if (options.url) return withoutCredentials(options.url);
  if (!options.dir)
    throw new AuditError('There is nothing to audit. Give a URL or the folder of a built site. See site-audit --help.');
  const { serveFolder } = await import('../net/folder-server.js');
  const server = await serveFolder(options.dir, basePath(options));
  cleanups.push(server.close);
  return server.url;
}

/** A site built for https://example.com/docs/ names its own files as /docs/…, so its folder is served there. */
function basePath({ dir, siteUrl }: Options): string {
  return dir && siteUrl ? new URL(siteUrl).pathname.replace(/\/?$/, '/') : '/';
}

export function siteAddress(start: string, options: Options): SiteAddress {
  const production = options.siteUrl ?? options.baselineUrl;
  return new SiteAddress(start, production && originOf(production) + basePath(options).slice(0, -1));
}

export async function openSite(
  given: string,
  options: Options,
  run: { collector: Collector; store: ResultStore; signal: AbortSignal; cleanups: Cleanups },
): Promise<Site> {
  const { collector, signal, cleanups } = run;
  const door = openDoor(options, given, signal);
  cleanups.push(() => door.http.close());
  const entrance = new Entrance(given, door, options);
  const start = await entrance.enter(Boolean(options.routes) || options.page.length > 0, signal);
  if (originOf(start) !== originOf(given)) {
    const left = door.access.covers(start) ? '' : ' Credentials are not sent there.';
    collector.note(`${given} redirects to ${start}, so the audit followed it there.${left}`);
  }
  if (door.access.sessionIsForeign) collector.note(`The storage-state file holds nothing for ${originOf(start)}.`);

  const address = siteAddress(start, options);
  const scope = new Scope(address, options, collector.redactor);
  const timeoutMs = options.pageTimeout * 1000;
  const pool = new TabPool({
    size: options.concurrency,
    launch: {
      executablePath: await findOrInstallBrowser(options.browserPath, signal),
      onlyOrigin: options.offline ? address.origin : undefined,
      bindsCookies: door.access.hasGivenCookies,
      note: collector.note,
    },
    policy: { site: address, scope, ...door, offline: options.offline },
    tab: {
      site: address,
      viewport: options.viewports[0] as Options['viewports'][number],
      memory: { sizes: new Map(), endless: new Set() },
      preloadsAxe: options.checks.includes('accessibility') && run.store.isEmpty,
      // From a warm cache, every page but the first would paint sooner than it does for a first visitor.
      coldCache: options.checks.includes('budgets') && options.budgets.some(({ name }) => name === 'lcp-ms'),
    },
  });
  cleanups.push(() => pool.close());
  const prober = new Prober({ site: address, scope, ...door, signal, timeoutMs });
  return { ...door, address, given, scope, entrance, prober, pool, visitor: new Visitor(pool, timeoutMs) };
}
