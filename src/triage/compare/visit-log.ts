import type { Options } from '../../config/options.js';
import { checkOf, type Finding, type Gap, SEED_PAGE } from '../../model/finding.js';
import { addTo } from '../../model/lists.js';
import { Redactor } from '../../model/redact.js';
import { SiteAddress } from '../../model/site-address.js';
import type { PageTraits } from '../../model/traits.js';
import { pathKey } from '../../model/urls.js';
import { EMPTYING_RULES } from '../../model/wrecks.js';
import { Collector, FindingList, type PageFacts } from '../collect/collector.js';
import { gapsOfWrecks } from '../wrecks.js';
import { fingerprintOf, joinFingerprints, scopeOf } from './audit-scope.js';
import type { Coverage } from './classify.js';
import { hides, pastProblems } from './past.js';
import { idsOf, type Observed, type PlacedFinding, type Target } from './side.js';

/** What came of opening one target. */
export interface Visit extends Pick<Target, 'path' | 'checks' | 'passes'> {
  /** Where it led. */
  url: string;
  /** `other-page`: it redirects to a page that is not this one. */
  outcome: 'page' | 'other-page' | 'no-page' | 'failed';
  /** The site's own files that failed in a way that may pass. */
  failedFiles: string[];
}

/** All that the visits to a site have shown. It is plain data, so that a shard can hand it to the merge. */
export interface VisitLog {
  origin: string;
  base: string;
  visits: Visit[];
  findings: Finding[];
  facts: PageFacts[];
  gaps: Gap[];
  seen: string[];
  traits: PageTraits[];
}

/** Runs the checks that need all the pages together, and indexes the result. */
export function observedIn(log: VisitLog, options: Options): Observed {
  const { origin, base, visits, traits } = log;
  const list = new FindingList();
  const collector = new Collector({ ...options, ignore: [] }, new Redactor([]), list);
  collector.addFindings(log.findings);
  for (const facts of log.facts) collector.addFacts(facts);
  const site = new SiteAddress(`${origin}${base}/`, options.siteUrl, base);
  collector.conclude(site);
  const problems = collector.problemSet.problems();
  const wrecks = gapsOfWrecks(problems, EMPTYING_RULES);

  const [byPage, byPath] = [new Map<string, Finding[]>(), new Map<string, Visit[]>()];
  for (const finding of list.readFindings()) addTo(byPage, finding.page, finding);
  for (const visit of visits) addTo(byPath, visit.path, visit);
  const findingsAt = (path: string): Finding[] =>
    [...new Set(byPath.get(path)?.map(({ url }) => (path === SEED_PAGE ? path : url)))].flatMap(
      (url) => byPage.get(url) ?? [],
    );
  const coverage = ({ path, rule, look, control }: PlacedFinding): Coverage | undefined => {
    const visit = byPath
      .get(path)
      ?.find(({ checks, passes }) => checks.includes(checkOf(rule)) && (!look || passes.includes(look)));
    if (!visit) return undefined;
    if (visit.outcome === 'no-page' || visit.outcome === 'other-page') return { kind: 'no-page' };
    if (wrecks.some(({ page }) => page === visit.url))
      return { kind: 'unavailable', why: 'could not check that part of the site' };
    const sighting = { rule, pages: [], wasRevealed: control !== undefined };
    const hasFailed = log.gaps.some((gap) => gap.page === visit.url && isFailure(gap) && hides(gap, sighting));
    return visit.outcome === 'failed' || hasFailed
      ? { kind: 'unavailable', why: 'could not be audited on that page', presumed: 'new' }
      : { kind: 'absent' };
  };
  const seen = new Set(log.seen);
  const opened = new Set(visits.map(({ url }) => pathKey(url)));
  return {
    ids: new Set(problems.flatMap(({ id, aliases = [] }) => [id, ...aliases])),
    idsAt: (path) => new Set(findingsAt(path).flatMap(idsOf)),
    findingsAt,
    coverage,
    hasSeen: (text) => seen.has(fingerprintOf(text)),
    hasOpened: (url) => opened.has(pathKey(url)),
    traits,
    past: {
      problems: pastProblems(problems, origin),
      coverage: { origin, lookedAt: { ...scopeOf(options), base, seen: joinFingerprints(seen) }, gaps: wrecks },
    },
  };
}

export function isFailure({ check, clicksOnly, failed }: Gap): boolean {
  return Boolean(failed || (check === 'all' && !clicksOnly));
}
