import { traitsOf } from '../checks/regression/index.js';
import type { Options } from '../config/options.js';
import { withoutCredentials } from '../config/secrets.js';
import { formerAddresses, type SiteChange } from '../crawl/sweep/changes.js';
import { SEED_PAGE } from '../model/finding.js';
import type { SiteAddress } from '../model/site-address.js';
import type { SiteFingerprint } from '../model/sweep.js';
import type { PageTraits } from '../model/traits.js';
import { originOf, pathKey } from '../model/urls.js';
import { EXTRA_PASSES, MARKS, type Memory } from '../model/views.js';
import { EMPTYING_RULES } from '../model/wrecks.js';
import type { Prober } from '../net/probe.js';
import type { PageFacts } from '../triage/collect/collector.js';
import { Collector } from '../triage/collect/collector.js';
import { memoryIn, scopeOf } from '../triage/compare/audit-scope.js';
import type { Baseline, PastProblem } from '../triage/compare.js';
import { joinPast, pastProblems } from '../triage/compare.js';
import { gapsOfWrecks } from '../triage/wrecks.js';
import { counterparts, optionsThere } from './counterparts.js';
import { surveySite } from './gather/survey.js';
import { completeTraits, pagesNow } from './regressions.js';
import type { RunContext } from './run.js';
import { lookedAtOf } from './run.js';
import type { Site } from './site/open.js';
import { siteAddress } from './site/open.js';

/** What auditing `baseline-url` gave. A shard leaves the facts unconcluded, for the merge. */
export interface LiveBaseline {
  baseline: Baseline;
  url: string;
  facts: PageFacts[];
  /** Where its pages were opened. The site stays open, for pictures, until `close`. */
  opened?: { traits: PageTraits[]; site: Site; urls: string[]; close(): Promise<void> };
}

/** The sweep of `baseline-url`, which runs beside that of the audited site. */
export interface OldSweep {
  base: string;
  print?: SiteFingerprint;
  problems: PastProblem[];
  probed?: Prober['results'];
}

/** It never rejects. Where the old site cannot be swept, there is no print, and opening its pages will say why. */
export async function sweepBaselineUrl(
  { options, collector: audited, hooks }: RunContext,
  site: SiteAddress,
): Promise<OldSweep> {
  const there = optionsThere(options);
  const { base, paths } = await counterparts([site.start], site, { ...there, url: there.url ?? '' }, hooks.signal);
  const swept = {
    ...there,
    url: withCredentialsOf(there.url ?? '', paths[0] ?? ''),
    maxPages: 0,
    maxDuration: options.maxDuration / 2,
  };
  const collector = new Collector(swept, audited.redactor);
  const survey = await surveySite(
    { options: swept, collector, hooks: { signal: hooks.signal } },
    { reuse: { earlier: [] }, base },
  );
  await survey.close();
  if (survey.error || survey.stopReason === 'time-limit') return { base, problems: [] };
  return {
    base,
    print: survey.swept?.print,
    problems: pastProblemsOf(collector, survey.url),
    probed: survey.site?.prober.results,
  };
}

function withCredentialsOf(given: string, address: string): string {
  const [from, to] = [new URL(given), new URL(address)];
  return Object.assign(to, { username: from.username, password: from.password, search: from.search || to.search }).href;
}

/** Audits the paths that `audited` holds, or that its pages have moved from, at `baseline-url`. The audited origin's credentials stay behind. */
export async function auditBaselineUrl(
  { options, collector: audited, hooks }: RunContext,
  site: SiteAddress,
  reuse: unknown[],
  old?: OldSweep,
  change?: SiteChange,
): Promise<LiveBaseline> {
  const url = options.baselineUrl ?? '';
  const source = audited.redactor.text(withoutCredentials(url));
  const deadSeeds = audited.problemSet.problems().filter(({ pages }) => pages.includes(SEED_PAGE));
  const urls = audited.pages.map((page) => page.url);
  const former = formerAddresses(urls, change, site);
  const addresses = [...urls, ...former.values(), ...deadSeeds.flatMap(({ examples }) => examples[0]?.target ?? [])];
  const sweptOnly = (): LiveBaseline => {
    const lookedAt = { ...scopeOf(options), base: old?.base };
    const coverage = old?.print && { origin: originOf(url), lookedAt, gaps: [], print: old.print };
    return { baseline: { source, problems: old?.problems ?? [], coverage }, url: source, facts: [] };
  };
  if (options.maxPages === 0 && !old?.print)
    return { baseline: { source, unusable: `${source} could not be swept.` }, url: source, facts: [] };
  if (addresses.length === 0 || options.maxPages === 0) return sweptOnly();
  const { base, paths } = await counterparts(addresses, site, { ...options, url }, hooks.signal);
  const there: Options = {
    ...optionsThere(options),
    routes: undefined,
    page: paths,
    maxPages: paths.length,
    sweep: 0,
    include: [],
  };
  const collector = new Collector(there, audited.redactor);
  const run = { options: there, collector, hooks: { signal: hooks.signal } };
  const survey = await surveySite(run, {
    reuse: { earlier: options.reuse ? reuse : [] },
    base,
    probed: old?.probed,
    leader: alsoAtFormerPlaces(memoryIn(audited.seen), former, site),
  });
  const { site: oldSite, error, close } = survey;
  if (error || !oldSite) {
    await close();
    return { baseline: { source, unusable: error ?? `${source} could not be opened.` }, url: source, facts: [] };
  }
  await completeTraits(run, oldSite);

  const unseen = collector.gaps.filter(({ check, clicksOnly, failed }) => failed || (check === 'all' && !clicksOnly));
  if (unseen.length > 0) {
    const examples = [...new Set(unseen.map(({ page }) => pathKey(page)))].slice(0, 5).join(', ');
    audited.note(`Not all of the baseline could be audited (${examples}), so problems there count as new.`);
  }
  if (!options.shard) collector.conclude(siteAddress(survey.url, base, there));
  // A page that production does not have yet was never a problem there.
  const seedIds = new Set(deadSeeds.map(({ id }) => id));
  const problems = pastProblemsOf(collector, survey.url).flatMap((problem) => {
    const pages = problem.pages.filter((page) => page !== SEED_PAGE || seedIds.has(problem.id));
    return pages.length > 0 ? [{ ...problem, pages }] : [];
  });
  const coverage = {
    origin: originOf(survey.url),
    lookedAt: lookedAtOf({ options, collector }),
    gaps: gapsOfWrecks(collector.problemSet.problems(), EMPTYING_RULES),
    print: old?.print,
  };
  // On a page that was opened, what the browser saw stands.
  const opened = new Set(collector.pages.map((page) => pathKey(page.url)));
  const swept = (old?.problems ?? []).map((problem) => ({
    ...problem,
    pages: problem.pages.filter((page) => !opened.has(pathKey(page))),
  }));
  const all = joinPast([...problems, ...swept.filter(({ pages }) => pages.length > 0)]);
  return {
    baseline: { source, problems: all, coverage },
    url: survey.url,
    facts: options.shard ? collector.facts : [],
    opened: {
      traits: pagesNow(collector).map(traitsOf),
      site: oldSite,
      urls: collector.pages.map((page) => page.url),
      close,
    },
  };
}

/** A page that has moved gets the same extra passes at its old address. */
function alsoAtFormerPlaces(memory: Memory, former: Map<string, string>, site: SiteAddress): Memory {
  const marks = [...former].flatMap(([now, was]) =>
    EXTRA_PASSES.filter((look) => memory(MARKS.looked(look, site.placeOf(now)))).map((look) =>
      MARKS.looked(look, site.placeOf(was)),
    ),
  );
  return (mark) => marks.includes(mark) || memory(mark);
}

export function pastProblemsOf(collector: Collector, url: string): PastProblem[] {
  return pastProblems(collector.problemSet.problems(), originOf(url));
}
