import { SEED_PAGE, WHOLE_SITE } from '../../model/finding.js';
import type { FixedProblem } from '../../model/result.js';
import type { PageTraits } from '../../model/traits.js';
import { pathKey } from '../../model/urls.js';
import { WRECK_RULES } from '../../model/wrecks.js';
import { hasSeen, wasLookedAtAsDeeply, whyUnseen } from './audit-scope.js';
import { gapFinder, hides, type Past, type PastProblem, type RunExtent } from './past.js';

/** The baseline's problems that are gone from pages which the same check has audited again. */
export function fixedProblems(
  past: Past,
  /** `unverified` holds the targets of links that got no clear answer. */
  present: RunExtent & {
    ids: ReadonlySet<string>;
    pages: string[];
    unverified: ReadonlySet<string>;
    wasSweptAgain?(problem: PastProblem): boolean;
    /** Whether a page now shows other things, such as other products, so that what it has lost says nothing. */
    hasOtherContent(url: string): boolean;
  },
): FixedProblem[] {
  const { lookedAt } = present;
  const audited = new Map(present.pages.map((url) => [pathKey(url), url]));
  const gapsAt = gapFinder(present);
  const [from, to] = [past.coverage?.lookedAt.base ?? '', lookedAt.base ?? ''];
  const here = (place: string): string => {
    const path = pathKey(place);
    return from !== to && path.startsWith(`${from}/`) && !audited.has(path) ? to + path.slice(from.length) : place;
  };
  const wasLookedFor = (problem: PastProblem): boolean => {
    const { target = '', word } = problem;
    if (whyUnseen(problem, past.coverage?.lookedAt ?? lookedAt, lookedAt) || present.unverified.has(target))
      return false;
    if (!wasLookedAtAsDeeply(problem, past.coverage?.lookedAt ?? lookedAt, lookedAt)) return false;
    // A word that is still there has been accepted, and not mended.
    if (word && hasSeen(lookedAt, word)) return false;
    const places = problem.pages.map((page) => (page === SEED_PAGE ? target : pathKey(page)));
    const isOfContent = !WRECK_RULES.includes(problem.rule) && problem.check !== 'console';
    if (isOfContent && places.some((place) => present.hasOtherContent(audited.get(place) ?? place))) return false;
    const gaps = [
      ...[WHOLE_SITE, ...places].flatMap(gapsAt).filter(({ targetOnly, wasSwept }) => !targetOnly && !wasSwept),
      ...gapsAt(target),
    ];
    return (
      (places.every((place) => audited.has(place)) || present.wasSweptAgain?.(problem) === true) &&
      !gaps.some((gap) => hides(gap, problem))
    );
  };

  return past.problems
    .filter(
      ({ id, aliases = [], rule, wasIgnored }) =>
        ![id, ...aliases].some((name) => present.ids.has(name)) && !wasIgnored && rule !== 'links/unverified',
    )
    .map((problem) => ({ ...problem, pages: problem.pages.map(here), target: problem.target && here(problem.target) }))
    .filter(wasLookedFor)
    .map(({ id, rule, check, severity, title, pages }) => ({
      id,
      rule,
      check,
      severity,
      title,
      pages: pages.map((page) => audited.get(pathKey(page)) ?? page),
    }));
}

/** Whether a page has lost lines of text that its source did not hold, or most of its lines. */
export function showsOtherContent(before: PageTraits, now: PageTraits, isSourceSame: boolean): boolean {
  const present = new Set(now.content.lines.map(([print]) => print));
  const lost = before.content.lines.filter(([print]) => !present.has(print)).length;
  return isSourceSame ? lost > 0 : lost >= Math.max(2, before.content.lines.length / 2);
}
