import { readersOf } from '../checks/index.js';
import { SEED_PAGE } from '../model/finding.js';
import { stableAddress } from '../model/identity/address.js';
import { LIMITS } from '../model/limits.js';
import { addTo } from '../model/lists.js';
import type { Problem, Summary } from '../model/result.js';
import type { PageLink } from '../model/snapshot.js';
import { count } from '../model/text.js';
import { unlessAborted } from '../model/time.js';
import { isRegression, WRECK_RULES } from '../model/wrecks.js';
import { Collector } from '../triage/collect/collector.js';
import { applyGate } from '../triage/gate.js';
import { followLinks } from './gather/follow-links.js';
import { judgePage } from './gather/page-judge.js';
import type { Survey } from './gather/survey.js';
import { unopenedPage } from './gather/sweep.js';
import type { RunContext } from './run.js';
import { afterCrawl } from './run.js';

/**
 * Loads again the pages of the new problems that would block, and notes those that are gone as unsteady. A problem whose
 * page cannot be judged a second time stands.
 */
export async function lookAgain(
  summary: Summary,
  survey: Survey,
  { options, collector, hooks }: RunContext,
  earlier: () => unknown[],
): Promise<void> {
  const { site, targets } = survey;
  if (!site || !targets || summary.error || summary.stopReason === 'time-limit' || options.problem.length > 0) return;
  // A shard does not gate, but only it has a browser.
  const { blocking } = applyGate(summary.problems, options, true);
  const suspects = summary.problems.filter(
    ({ id, rule, state, pages }) =>
      blocking.has(id) && state === 'new' && !pages.includes(SEED_PAGE) && !isSeenTwice(rule),
  );
  // With no browser and no baseline, a second look would only read the same answers again.
  if (options.maxPages === 0 && summary.baseline === null) return;
  const byPage = fewestPages(suspects);
  if (byPage.size === 0) return;
  if (byPage.size > LIMITS.secondLookPages)
    collector.note(
      `Only ${LIMITS.secondLookPages} pages were loaded a second time, so some problems block though they were seen once.`,
    );

  const signal = afterCrawl({ options, hooks });
  const second = new Collector({ ...options, ignore: [] }, collector.redactor);
  second.base = collector.base;
  // With no baseline every dead address is new, and a site may have thousands: there, the first answer stands.
  const asksAgain = summary.baseline !== null;
  const prober = asksAgain ? site.prober.withoutAnswersFor(suspects.flatMap(addressesOf)) : site.prober;
  const following = { signal, onWall: async () => {}, targets: asksAgain ? undefined : targets };
  const { fetcher, ledger } = followLinks({ ...site, prober }, options, second, following);
  const readers = readersOf(site.checks, second.contextFor(site.address), { earlier: options.reuse ? earlier() : [] });

  const judged = new Map<string, Problem[]>();
  const look = async ([url, problems]: [string, Problem[]]): Promise<void> => {
    const names = new Set(problems.flatMap(({ check }) => (check === 'console' ? [check, 'resources'] : check)));
    const checks = site.checks.filter(({ name }) => names.has(name));
    const plan = {
      ...site.plan,
      readers: readers.filter(({ name }) => names.has(name)),
      interact: problems.some(needsClicks),
    };
    const snapshot =
      options.maxPages > 0
        ? (await fetcher.fetch(url, plan, () => true)).snapshot
        : survey.swept && unopenedPage(survey.swept.sweep, url);
    if (!snapshot || snapshot.unresponsive) return;
    const wanted = new Set(problems.flatMap(addressesOf).map((address) => stableAddress(address, site.address)));
    const onLinks = (links: PageLink[]): void =>
      ledger?.track(
        links.filter((link) => wanted.has(stableAddress(link.url, site.address))).map((link) => ({ page: url, link })),
      );
    onLinks(snapshot.links);
    await judgePage(snapshot, { ...site, checks, prober }, second, { signal, onLinks });
    // A script that fails to arrive this time throws nothing, which is no sign that it would not.
    const subjects = new Set(problems.flatMap(addressesOf));
    const isDisturbed = snapshot.requests.some(
      ({ url: file, status, failure }) =>
        site.address.isOwn(file) && !subjects.has(file) && (status >= 500 || /^net::/.test(failure ?? '')),
    );
    if (!isDisturbed) judged.set(url, problems);
  };
  const work = async (): Promise<boolean> => {
    await Promise.all([...byPage].slice(0, LIMITS.secondLookPages).map((entry) => look(entry).catch(() => {})));
    await ledger?.finish();
    return true;
  };
  if (!(await unlessAborted(signal, work()))) return;

  for (const facts of collector.facts)
    if (!second.facts.some(({ page, check }) => page === facts.page && check === facts.check)) second.addFacts(facts);
  if (suspects.some(({ check }) => site.checks.some(({ name, conclude }) => name === check && conclude)))
    second.conclude(site.address);
  // An address that fails in another way the second time has failed twice.
  const namesOf = (problem: Problem): string[] => [problem.id, ...(problem.aliases ?? []), ...addressesOf(problem)];
  const seen = new Set(second.problemSet.problems().flatMap(namesOf));
  const { gaps } = second;
  for (const [url, problems] of judged) {
    for (const problem of problems) {
      const addresses = addressesOf(problem);
      const isUnjudged = gaps.some(
        (gap) =>
          [url, ...addresses].includes(gap.page) &&
          (gap.check === 'all' || gap.check === problem.check) &&
          (!gap.clicksOnly || needsClicks(problem)) &&
          gap.rules?.length !== 0,
      );
      const isUnanswered = addresses.some((address) => second.unverified.has(address));
      if (!isUnjudged && !isUnanswered && !namesOf(problem).some((name) => seen.has(name)))
        collector.unsteady.add(problem.id);
    }
  }
  if (collector.unsteady.size > 0)
    collector.note(
      `${count(collector.unsteady.size, 'problem')} did not show again on a fresh load. What is unsteady is reported, and does not block.`,
    );
}

/** These rules load the page again themselves, and wait longer than this would. */
function isSeenTwice(rule: string): boolean {
  return WRECK_RULES.includes(rule) || isRegression({ rule });
}

function needsClicks({ examples }: Problem): boolean {
  return examples.some(({ control }) => control);
}

function addressesOf({ examples }: Problem): string[] {
  return examples.flatMap(({ target, resource_url: resource }) => target ?? resource ?? []);
}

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
