import { setMaxListeners } from 'node:events';
import { LinkTargets } from '../../src/crawl/link-targets.js';
import { compareSites } from '../../src/crawl/sweep/changes.js';
import { printOfSweep } from '../../src/crawl/sweep/fingerprint.js';
import { Sweep } from '../../src/crawl/sweep/sweep.js';
import { Redactor } from '../../src/model/redact.js';
import { SiteAddress } from '../../src/model/site-address.js';
import { Access } from '../../src/net/access.js';
import { HttpClient } from '../../src/net/http.js';
import { NetworkGuard } from '../../src/net/network-guard.js';
import { Prober } from '../../src/net/probe.js';
import { Scope } from '../../src/net/scope.js';
import { planRoutes } from '../../src/pipeline/gather/select.js';
import { type Routes, serve } from '../support/site.js';

/** Serves a site on a port of its own and sweeps it, with no browser. `listed` stands for its sitemap. */
export async function sweepOf(
  routesAt: (origin: string) => Routes,
  { listed = [], before = undefined, exclude = [], discovers = true, maxDepth = undefined } = {},
) {
  const server = await serve({});
  Object.assign(server.routes, routesAt(server.origin));
  const site = new SiteAddress(server.url);
  const { signal } = new AbortController();
  setMaxListeners(0, signal);
  const options = { include: [], exclude, page: [], offline: true, externalLinks: false, routes: undefined };
  const scope = new Scope(site, options, new Redactor([]));
  const guard = new NetworkGuard('127.0.0.1');
  const http = new HttpClient(new Access({ headers: [], cookies: [] }, server.url), guard, signal);
  const prober = new Prober({ site, scope, http, guard, signal, timeoutMs: 30_000 });
  const sweep = new Sweep({
    site,
    scope,
    prober,
    signal,
    discovers,
    targets: new LinkTargets({ site, prober, signal, seeksSoft404: false, onWall: async () => {} }),
    options: { sweep: 2_000, maxPages: 0, maxDepth },
    stopAt: Date.now() + 60_000,
    checksLinks: true,
    checksFiles: true,
    earlier: before && new Map(before.pages.map((page) => [page.path, page])),
    isOdd: () => false,
    isInDoubt: () => false,
    readLists: async () => listed.map((path) => ({ url: server.origin + path, depth: 1, source: 'sitemap' })),
  });
  const start = [{ url: server.url, depth: 0, source: 'start' as const }];
  prober.beginSweep(server.url, undefined);
  await sweep.run(start);
  const print = printOfSweep(sweep, site);
  const change = before && compareSites(before, print, sweep.pages, sweep.verdicts.assets);
  const pathsWhere = (test) => [...change.pages].flatMap(([path, page]) => (test(page) ? path : []));
  /** The pages that are opened for a reason, and not to fill the cap. */
  const chosen = (changedData = [], maxPages = 20) =>
    planRoutes(start, { sweep, print, change, before, changedData }, site, { maxPages, hasOwnCap: false }, () => false)
      .seeds.map(({ url }) => new URL(url).pathname)
      .slice(1);
  return { server, sweep, print, change, pathsWhere, chosen };
}
