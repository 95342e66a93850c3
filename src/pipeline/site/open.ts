import { TabPool } from '../../browser/pool.js';
import type { GatherPlan } from '../../browser/visit/gather.js';
import { Visitor } from '../../browser/visit/visit.js';
import type { Check, Reuse } from '../../checks/check.js';
import { checksNamed, readersOf } from '../../checks/index.js';
import type { Options } from '../../config/options.js';
import { checkLogin, readCredentials, withoutCredentials } from '../../config/secrets.js';
import { StartPage } from '../../crawl/start-page.js';
import { AuditError } from '../../model/errors.js';
import { baseOf, isPreviewBase, SiteAddress } from '../../model/site-address.js';
import { originOf, withoutFragment } from '../../model/urls.js';
import type { FolderOptions, FolderServer } from '../../net/folder-server.js';
import type { Keeper } from '../../net/login.js';
import { Prober } from '../../net/probe.js';
import { Scope } from '../../net/scope.js';
import { type Connection, openConnection } from '../../net/start-request.js';
import type { Collector } from '../../triage/collect/collector.js';
import { gatherPlan } from '../gather/gather-plan.js';
import { visitCacheFor } from '../gather/visit-memory.js';
import { SiteLogin } from './login.js';
import { poolSettings } from './pool-settings.js';
import { SessionRenewingVisitor } from './session-renewing-visitor.js';

/** A site that has let the audit in, with the means to ask it for things. */
export interface Site extends Connection {
  address: SiteAddress;
  /** The start address before any redirect. */
  given: string;
  scope: Scope;
  startPage: StartPage;
  prober: Prober;
  pool: TabPool;
  visitor: Visitor;
  folder?: FolderServer;
  checks: Check[];
  plan: GatherPlan;
  /** Where the audit has logged in. */
  keeper?: Keeper;
}

/** Things to undo when the run ends, however it ends. */
export type Cleanups = (() => unknown)[];

/** The address to start from, with the folder served where one was given. */
export async function startAddress(
  options: Options,
  cleanups: Cleanups,
  served?: FolderServer,
): Promise<{ given: string; folder?: FolderServer }> {
  const { url, dir, spa } = options;
  if (served) return { given: served.url, folder: served };
  if (url && spa) throw new AuditError('spa says how a folder is served, and url names no folder. Remove spa.');
  if (url) return { given: withoutCredentials(url) };
  if (!dir)
    throw new AuditError('There is nothing to audit. Give a URL or the folder of a built site. See site-audit --help.');
  const folder = await serve(options, {}, cleanups);
  return { given: folder.url, folder };
}

export async function serve(
  { dir = '', siteUrl, spa }: Options,
  more: FolderOptions,
  cleanups: Cleanups,
): Promise<FolderServer> {
  const { serveFolder } = await import('../../net/folder-server.js');
  // A site built for https://example.com/docs/ names its own files as /docs/…, so its folder is served there.
  const folder = await serveFolder(dir, {
    base: siteUrl && `${pathOf(siteUrl)}/`,
    spa,
    project: process.cwd(),
    ...more,
  });
  cleanups.push(folder.close);
  return folder;
}

export function pathOf(url: string): string {
  return new URL(url).pathname.replace(/\/(?:index\.html?)?$/, '');
}

export function siteAddress(
  start: string,
  base: string,
  options: Pick<Options, 'dir' | 'siteUrl' | 'baselineUrl'>,
): SiteAddress {
  const production = options.siteUrl ?? options.baselineUrl;
  if (!production) return new SiteAddress(start, undefined, base);
  const there = pathOf(production);
  // Production's root stands for a base only where that base is no part of the site.
  const isMoved = there ? base !== '' || options.dir !== undefined : isPreviewBase(base);
  return new SiteAddress(start, originOf(production) + (isMoved ? there : ''), base, isMoved);
}

export async function openSite(
  { given, folder }: { given: string; folder?: FolderServer },
  options: Options,
  run: {
    collector: Collector;
    reuse: Reuse;
    signal: AbortSignal;
    /** Ends the run with an error. */
    fail(error: unknown): void;
    cleanups: Cleanups;
    /** Given for the old side alone. */
    base?: string;
    probed?: Prober['results'];
  },
): Promise<Site> {
  const { collector, signal, fail, cleanups } = run;
  checkLogin(options);
  const connection = openConnection(options, given, signal);
  cleanups.push(() => connection.http.close());
  const startPage = new StartPage(given, connection, options, run.base !== undefined);
  const { login: form } = readCredentials(options);
  const login = form && new SiteLogin(form, { connection, options, collector, signal, fail });
  const start = await startPage.enter(Boolean(options.routes) || options.page.length > 0, signal, login?.enter);
  if (originOf(start) !== originOf(given)) {
    const left = connection.access.covers(start) ? '' : ' Credentials are not sent there.';
    collector.note(`${given} redirects to ${start}, so the audit followed it there.${left}`);
  }
  if (connection.access.sessionIsForeign)
    collector.note(`The storage-state file holds nothing for ${originOf(start)}.`);

  const address = siteAddress(start, run.base ?? baseOf(given, start), options);
  collector.base = address.base;
  const scope = new Scope(address, options, collector.redactor);
  const timeoutMs = options.pageTimeout * 1000;
  const checks = checksNamed(options.checks);
  const readers = readersOf(checks, collector.contextFor(address), run.reuse);
  const runs = options.maxPages > 0;
  const settings = await poolSettings(address, scope, connection, options, { note: collector.note, signal, runs });
  const pool = new TabPool({
    ...settings,
    tab: {
      ...settings.tab,
      entry: startPage.opensSession ? withoutFragment(start) : undefined,
      preloads: readers.flatMap(({ preload }) => preload ?? []),
      coldCache: readers.some(({ needsColdCache }) => needsColdCache),
    },
  });
  cleanups.push(() => pool.close());
  const keeper = login?.keeper(pool);
  const prober = new Prober({ site: address, scope, ...connection, signal, timeoutMs, keeper }, run.probed);
  const hasSession = Boolean(login || options.storageState || options.cookie.length > 0 || startPage.opensSession);
  const memory = visitCacheFor(
    options,
    { site: address, scope, http: connection.http, timeoutMs },
    { reuse: run.reuse, redactor: collector.redactor, hasSession, prober },
  );
  const visitor = keeper
    ? new SessionRenewingVisitor(keeper, pool, timeoutMs, memory)
    : new Visitor(pool, timeoutMs, memory);
  const plan = gatherPlan(readers, options, visitor.settleMs);
  return { ...connection, address, given, scope, startPage, prober, pool, visitor, folder, checks, plan, keeper };
}
