import { type Gap, SEED_PAGE, WHOLE_SITE } from '../model/finding.js';
import { addTo } from '../model/lists.js';
import type { FixedProblem, Problem } from '../model/result.js';
import { isHttp, originOf, pathKey } from '../model/urls.js';

/** What is kept of an earlier run's problem. */
export interface PastProblem extends FixedProblem {
  /** The path or foreign URL that a link or resource problem is about. */
  target?: string;
  isThirdParty?: boolean;
  wasRevealed?: boolean;
  wasIgnored?: boolean;
  viewport?: string;
}

export type Baseline = { source: string; problems: PastProblem[] } | { source: string; unusable: string };

export interface Coverage {
  origin: string;
  pages: string[];
  gaps: Gap[];
  /** Addresses of links that could not be verified. */
  unverified: ReadonlySet<string>;
  interacted: boolean;
  viewports: string[];
  isOn(rule: string): boolean;
}

export function toPastProblem(
  { id, rule, check, severity, title, pages, examples, state }: Problem,
  origin: string,
): PastProblem {
  const [lead] = examples;
  const address = lead?.target ?? lead?.resource_url ?? '';
  const isThirdParty =
    isHttp(address) && originOf(address) !== origin && !/^links\/(?:broken|server-error|soft-404|fragment)$/.test(rule);
  return {
    id,
    rule,
    check,
    severity,
    title,
    pages,
    target: isHttp(address) ? (isThirdParty ? address : pathKey(address)) : undefined,
    isThirdParty: isThirdParty || rule === 'links/external',
    wasRevealed: lead?.control !== undefined,
    wasIgnored: state === 'ignored',
    viewport: lead?.viewport,
  };
}

/** The baseline's problems that are gone from pages which the same check has audited again. */
export function fixedProblems(past: PastProblem[], present: Problem[], coverage: Coverage): FixedProblem[] {
  const presentIds = new Set(present.map(({ id }) => id));
  const audited = new Map(coverage.pages.map((url) => [pathKey(url), url]));
  const gapsByPlace = new Map<string, Gap[]>();
  for (const gap of coverage.gaps) {
    const place = originOf(gap.page) === coverage.origin ? pathKey(gap.page) : gap.page;
    addTo(gapsByPlace, place, gap);
  }

  const wasLookedFor = (problem: PastProblem): boolean => {
    const { rule, target = '', viewport } = problem;
    if (!coverage.isOn(rule) || (problem.wasRevealed && !coverage.interacted) || coverage.unverified.has(target))
      return false;
    if (viewport && !coverage.viewports.includes(viewport)) return false;
    const places = problem.pages.map((page) => (page === SEED_PAGE ? target : pathKey(page)));
    const gapsAt = (place: string): Gap[] => gapsByPlace.get(place) ?? [];
    const gaps = [
      ...[WHOLE_SITE, ...places].flatMap(gapsAt).filter(({ targetOnly }) => !targetOnly),
      ...gapsAt(target),
    ];
    return places.every((place) => audited.has(place)) && !gaps.some((gap) => hides(gap, problem));
  };

  return past
    .filter(
      (problem) =>
        !presentIds.has(problem.id) &&
        !problem.wasIgnored &&
        problem.rule !== 'links/unverified' &&
        wasLookedFor(problem),
    )
    .map(({ id, rule, check, severity, title, pages }) => ({
      id,
      rule,
      check,
      severity,
      title,
      pages: pages.map((page) => audited.get(pathKey(page)) ?? page),
    }));
}

function hides(gap: Gap, problem: PastProblem): boolean {
  if ((gap.clicksOnly && !problem.wasRevealed) || (gap.thirdPartyOnly && !problem.isThirdParty)) return false;
  return gap.rules ? gap.rules.includes(problem.rule) : gap.check === 'all' || gap.check === problem.check;
}
