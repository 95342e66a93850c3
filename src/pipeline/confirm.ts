import { readersOf } from '../checks/index.js';
import { type Finding, SEED_PAGE } from '../model/finding.js';
import { LIMITS } from '../model/limits.js';
import { addTo } from '../model/lists.js';
import type { Problem } from '../model/result.js';
import { isRegression, WRECK_RULES } from '../model/wrecks.js';
import { Collector, FindingList } from '../triage/collect/collector.js';
import type { Again } from '../triage/compare/classify.js';
import { idsOf, type Target } from '../triage/compare/side.js';
import type { Visit } from '../triage/compare/visit-log.js';
import { revisit } from './gather/revisit.js';
import type { Survey } from './gather/survey.js';
import { unopenedPage } from './gather/sweep.js';
import { afterCrawl, type RunContext } from './run.js';

/** Loads again the pages of the problems that would block, and says for each, by its id, what that showed. */
export async function confirm(
  blockers: Problem[],
  { site, targets: linkTargets, swept }: Survey,
  { options, collector, hooks }: RunContext,
  { hasBaseline, reusable }: { hasBaseline: boolean; reusable(): unknown[] },
): Promise<Map<string, Again>> {
  // Wrecks and regressions are loaded again as they are found, with a longer wait than this would give them.
  const suspects = blockers.filter(
    (problem) => !problem.pages.includes(SEED_PAGE) && !WRECK_RULES.includes(problem.rule) && !isRegression(problem),
  );
  const byPage = [...fewestPages(suspects)];
  // With no browser and no baseline, a second look would only read the same answers again.
  if (!site || !linkTargets || byPage.length === 0 || (options.maxPages === 0 && !hasBaseline)) return new Map();
  if (byPage.length > LIMITS.secondLookPages)
    collector.note(
      `Only ${LIMITS.secondLookPages} pages were loaded a second time, so some problems block though they were seen once.`,
    );

  const found = new FindingList();
  const second = new Collector({ ...options, ignore: [] }, collector.redactor, found);
  second.base = collector.base;
  const subjects = new Set(suspects.flatMap(addressesOf));
  // With no baseline every dead address is new, and a site may have thousands: there, the first answer stands.
  const prober = hasBaseline ? site.prober.withoutAnswersFor([...subjects]) : site.prober;
  const readers = readersOf(site.checks, second.contextFor(site.address), { earlier: options.reuse ? reusable() : [] });
  const targets = byPage.slice(0, LIMITS.secondLookPages).map(([url, problems]): Target => {
    const examples = problems.flatMap((problem) => problem.examples);
    return {
      url,
      path: url,
      checks: problems.map(({ check }) => check),
      passes: examples.flatMap(({ page, look }) => (page === url && look) || []),
      clicks: examples.some(({ control }) => control),
      addresses: problems.flatMap(addressesOf).map((address) => site.address.placeOf(address)),
    };
  });
  const visits = await revisit({ ...site, prober, plan: { ...site.plan, readers } }, targets, {
    options,
    collector: second,
    signal: afterCrawl({ options, hooks }),
    linkTargets: hasBaseline ? undefined : linkTargets,
    unopened: options.maxPages > 0 ? undefined : (url) => swept && unopenedPage(swept.sweep, url),
  }).catch(() => undefined);

  if (suspects.some(({ check }) => site.checks.some(({ name, conclude }) => name === check && conclude))) {
    for (const facts of collector.facts)
      if (!second.facts.some(({ page, check }) => page === facts.page && check === facts.check)) second.addFacts(facts);
    second.conclude(site.address);
  }
  const again = found.readFindings();
  // An address that fails in another way the second time has failed twice.
  const shown = new Set(again.flatMap((finding) => [...idsOf(finding), finding.family, ...addressOf(finding)]));
  const answer = (problem: Problem, visit: Visit | undefined): Again => {
    const addresses = addressesOf(problem);
    if ([problem.id, ...(problem.aliases ?? []), ...addresses].some((name) => shown.has(name))) return 'same';
    if (!visit || !wasJudged(problem, visit, second, subjects)) return 'unavailable';
    const isLike = ({ page, rule, group }: Finding): boolean =>
      page === visit.url && rule === problem.rule && !collector.problemSet.shows(group, visit.path);
    return again.some(isLike) ? 'alike' : 'gone';
  };
  return new Map(
    byPage.flatMap(([url, problems]) => {
      const visit = visits?.find(({ path }) => path === url);
      return problems.map((problem) => [problem.id, answer(problem, visit)] as const);
    }),
  );
}

function wasJudged(
  problem: Problem,
  { url, outcome, failedFiles }: Visit,
  { gaps, unverified }: Collector,
  subjects: ReadonlySet<string>,
): boolean {
  const addresses = addressesOf(problem);
  const needsClicks = problem.examples.some(({ control }) => control);
  const hasGap = gaps.some(
    (gap) =>
      [url, ...addresses].includes(gap.page) &&
      (gap.check === 'all' || gap.check === problem.check) &&
      (!gap.clicksOnly || needsClicks) &&
      gap.rules?.length !== 0,
  );
  // A script that fails to arrive this time throws nothing, which is no sign that it would not.
  const isDisturbed = failedFiles.some((file) => !subjects.has(file));
  const isUnanswered = addresses.some((address) => unverified.has(address));
  return (outcome === 'page' || outcome === 'other-page') && !hasGap && !isDisturbed && !isUnanswered;
}

const addressOf = ({ target, resource_url: resource }: Finding): string[] => [target ?? resource ?? []].flat();
const addressesOf = ({ examples }: Problem): string[] => examples.flatMap(addressOf);

/** One page for each problem, among those of its examples, and as few pages as that allows. */
function fewestPages(problems: Problem[]): Map<string, Problem[]> {
  const byPage = new Map<string, Problem[]>();
  for (const problem of problems) {
    const pages = problem.examples.filter(({ consequence }) => !consequence).map(({ page }) => page);
    const page = pages.find((candidate) => byPage.has(candidate)) ?? pages[0];
    if (page) addTo(byPage, page, problem);
  }
  return byPage;
}
