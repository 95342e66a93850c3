import { traitsOf } from '../../checks/regression/index.js';
import { learnToggles } from '../../checks/regression/toggle-trials.js';
import type { SiteChange } from '../../crawl/sweep/changes.js';
import { AuditError } from '../../model/errors.js';
import type { Finding } from '../../model/finding.js';
import type { Portrait } from '../../model/pictures.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { SiteFingerprint } from '../../model/sweep.js';
import { originOf, pathKey } from '../../model/urls.js';
import { nameOf } from '../../net/folder/files.js';
import type { Prober } from '../../net/probe.js';
import { isMedia } from '../../output/keep-site.js';
import { Collector, FindingList } from '../../triage/collect/collector.js';
import { scopeOf } from '../../triage/compare/audit-scope.js';
import { type Past, pastProblems } from '../../triage/compare/past.js';
import type { Observed, Side, Target, Unavailable } from '../../triage/compare/side.js';
import { isFailure, observedIn, type Visit, type VisitLog } from '../../triage/compare/visit-log.js';
import { revisit } from '../gather/revisit.js';
import { describeError } from '../gather/stopper.js';
import { surveySite } from '../gather/survey.js';
import { photographer } from '../publish/pictures.js';
import { pagesNow, stageOf } from '../regressions.js';
import { afterCrawl, type RunContext } from '../run.js';
import { type Cleanups, openSite, type Site, startAddress } from '../site/open.js';
import { type Location, pathBelow, type Source } from './source.js';

/** What the old site's pages were read for where the audited one is not swept: enough to know it again. */
const PAGES_TO_RECOGNISE = 30;

export interface OldSweep {
  past: Past;
  /** Against the fingerprint that it was given. */
  change?: SiteChange;
}

/** What the audited site's run has that saves the old side work. */
export interface Shared {
  reusable(): unknown[];
  /** Known once the audited site's browser has started. */
  userAgent(): string | undefined;
}

interface Session extends RunContext {
  site: Site;
  location: Location;
  found: FindingList;
}

/** An old version of the site that is opened, no sooner and no further than it is needed. */
export class OpenedSite implements Side {
  private readonly cleanups: Cleanups = [];
  private readonly visits: Visit[] = [];
  private location: Promise<Location> | undefined;
  private session: Promise<Session> | undefined;
  private probed: Prober['results'] | undefined;
  /** What `observe` has shown so far. */
  log: VisitLog | undefined;

  constructor(
    readonly source: Source,
    private readonly audited: SiteAddress,
    private readonly run: RunContext,
    private readonly shared: Shared,
  ) {}

  /** Nothing, where it cannot be swept. Opening its pages will then say why. */
  async sweep(recorded?: SiteFingerprint): Promise<OldSweep | undefined> {
    const location = await this.locate([this.audited.start]).catch(() => undefined);
    if (!location) return undefined;
    const { base, folder, options: there } = location;
    const url = there.url && withPath(there.url, pathBelow(base, this.audited.start, this.audited));
    const options = {
      ...there,
      url,
      maxPages: 0,
      maxDuration: there.maxDuration / 2,
      sweep: there.sweep || PAGES_TO_RECOGNISE,
    };
    const collector = new Collector(options, this.run.collector.redactor);
    const inputs = { reuse: { earlier: [] }, base, folder, fingerprint: { stored: recorded } };
    const survey = await surveySite({ options, collector, hooks: { signal: this.run.hooks.signal } }, inputs);
    await survey.close();
    if (survey.error || survey.stopReason === 'time-limit' || !survey.swept) return undefined;
    this.probed = survey.site?.prober.results;
    const origin = originOf(survey.url);
    const coverage = { origin, lookedAt: { ...scopeOf(this.run.options), base }, gaps: [], print: survey.swept.print };
    return {
      past: { problems: pastProblems(collector.problemSet.problems(), origin), coverage },
      change: survey.swept.change,
    };
  }

  /** Gives all that this and the earlier calls have shown. */
  async observe(targets: Target[]): Promise<Observed | Unavailable> {
    try {
      const session = await this.open(targets.map(({ url }) => url));
      const { site, options, collector } = session;
      const signal = afterCrawl(session);
      const there = targets.map((target) => ({ ...target, url: this.addressOf(target.url, site) }));
      const visits = await revisit(site, there, { options, collector, signal });
      if (!visits) throw new AuditError('Opening its pages took longer than max-duration.');
      const isFirst = this.visits.length === 0;
      this.visits.push(...visits);
      if (isFirst && options.interact) await this.learnToggles(session, signal);
      this.log = this.logOf(session);
      this.noteFailures(this.log);
      return observedIn(this.log, options);
    } catch (error) {
      return { unavailable: this.run.collector.redactor.text(describeError(error)) };
    }
  }

  /** The old side of a page of the audited site, where it has that page. */
  async photograph(url: string, signal: AbortSignal): Promise<Portrait | undefined> {
    const path = this.audited.placeOf(url);
    if (this.visits.some((visit) => visit.path === path && visit.outcome !== 'page')) return undefined;
    const session = await this.open([url]).catch(() => undefined);
    return session && photographer(session.site, this.run, signal)(this.addressOf(url, session.site));
  }

  async close(): Promise<void> {
    // A folder is removed only once nothing reads it.
    for (const cleanup of this.cleanups.splice(0).reverse()) await Promise.allSettled([(async () => cleanup())()]);
  }

  private locate(samples: string[]): Promise<Location> {
    this.location ??= this.source.locate(this.audited, samples, this.cleanups);
    return this.location;
  }

  private addressOf(url: string, { address }: Site): string {
    return address.origin + pathBelow(address.base, url, this.audited);
  }

  private open(samples: string[]): Promise<Session> {
    this.session ??= this.start(samples);
    return this.session;
  }

  private async start(samples: string[]): Promise<Session> {
    const { cleanups, probed, shared } = this;
    const location = await this.locate(samples);
    // Its pages are named one by one, so its start address need not be a page.
    const options = { ...location.options, routes: undefined, page: samples, include: [] };
    const found = new FindingList();
    const collector = new Collector(options, this.run.collector.redactor, found);
    const hooks = { signal: this.run.hooks.signal };
    const site = await openSite(await startAddress(options, cleanups, location.folder), options, {
      collector,
      reuse: { earlier: options.reuse ? shared.reusable() : [] },
      signal: hooks.signal ?? new AbortController().signal,
      fail: () => {},
      cleanups,
      base: location.base,
      probed,
    });
    const userAgent = shared.userAgent();
    if (!userAgent) await Promise.all(site.checks.map((check) => check.prepare?.(options)));
    site.http.userAgent = userAgent ?? (await site.pool.open(1));
    return { site, location, found, options, collector, hooks };
  }

  /** Only a control that has not opened anything on the audited site raises the question of what it opened here. */
  private async learnToggles({ site, options, collector }: Session, signal: AbortSignal): Promise<void> {
    const working = new Set(
      pagesNow(this.run.collector).flatMap(({ toggles, opens }) =>
        toggles
          .filter((toggle) => opens.some(({ key, width }) => key === toggle.key && width === toggle.width))
          .flatMap(({ key, make, width }) => [`${width} ${key}`, `${width} ${make ?? key}`]),
      ),
    );
    const pages = pagesNow(collector);
    for (const page of pages)
      page.toggles = page.toggles.filter(
        ({ key, make, width }) => ![key, make].some((name) => working.has(`${width} ${name}`)),
      );
    await learnToggles(pages, stageOf(site, options, signal));
  }

  private logOf({ site: { address }, location: { folder, lacking }, found, collector }: Session): VisitLog {
    const needed = [...(lacking ?? [])].find((name) => !isMedia(name) && folder?.served.has(name));
    if (needed) throw new AuditError(`It lacks ${needed}, which was too large to keep, a dot file, or held a secret.`);
    const isOfStandIn = ({ resource_url: url }: Finding): boolean =>
      Boolean(url && folder && address.isOwn(url) && lacking?.has(nameOf(new URL(url).pathname, folder.base) ?? ''));
    return {
      origin: address.origin,
      base: address.base,
      visits: this.visits,
      findings: found.readFindings().filter((finding) => !isOfStandIn(finding)),
      facts: collector.facts.filter(({ check }) => check !== 'regression'),
      gaps: collector.gaps,
      seen: [...collector.seen],
      traits: pagesNow(collector).map(traitsOf),
    };
  }

  private noteFailures({ visits, gaps }: VisitLog): void {
    const pages = [
      ...visits.filter(({ outcome }) => outcome === 'failed').map(({ url }) => url),
      ...gaps.filter(isFailure).map(({ page }) => page),
    ];
    const examples = [...new Set(pages.map(pathKey))].slice(0, 5).join(', ');
    if (examples)
      this.run.collector.note(
        `Not all of the baseline could be audited (${examples}), so problems there count as new.`,
      );
  }
}

/** Another page of a site, with the credentials of the address that was given for it. */
function withPath(given: string, path: string): string {
  const [from, to] = [new URL(given), new URL(originOf(given) + path)];
  return Object.assign(to, { username: from.username, password: from.password, search: from.search || to.search }).href;
}
