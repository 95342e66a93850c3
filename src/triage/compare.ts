import { checkOf, type Gap, SEED_PAGE, THEMES_ASPECT, WHOLE_SITE } from '../model/finding.js';
import { addTo } from '../model/lists.js';
import type { AuditScope, FixedProblem, Problem } from '../model/result.js';
import type { SiteFingerprint } from '../model/sweep.js';
import { originOf, pathKey } from '../model/urls.js';
import type { Memory } from '../model/views.js';
import { EMPTYING_RULES, isRegression } from '../model/wrecks.js';
import type { Cause } from './collect/problems.js';
import type { Sighting } from './compare/audit-scope.js';
import { hasSeen, memoryOf, sightingOf, wasLookedAtAsDeeply, whyUnseen } from './compare/audit-scope.js';

/** What is kept of an earlier run's problem. */
export interface PastProblem extends FixedProblem, Sighting {
  aliases?: string[];
  /** Its link's or file's whole address. */
  address?: string;
  /** It was ignored or unsteady, so its absence is no news. */
  wasIgnored?: boolean;
}

/** What a run saw and missed. */
export interface Coverage {
  origin: string;
  lookedAt: AuditScope;
  gaps: Gap[];
  /** Absent where the baseline is another site's very pages, opened for this run. */
  print?: SiteFingerprint;
}

export type Baseline =
  { source: string; problems: PastProblem[]; coverage?: Coverage } | { source: string; unusable: string };

/** A regression holds against its own baseline alone. To the next run, that state of the page is the old one. */
export function pastProblems(problems: Problem[], origin: string): PastProblem[] {
  return problems.flatMap((problem) => {
    const wreck = toPastProblem(problem, origin);
    const followers = (problem.consequences ?? []).map(({ id, aliases, rule, title }) => ({
      ...wreck,
      id,
      aliases,
      rule,
      title,
      check: checkOf(rule),
      wasIgnored: true,
    }));
    return [wreck, ...followers].filter((past) => !isRegression(past));
  });
}

function toPastProblem(
  { id, check, severity, title, pages, examples, state, rule, aliases, unsteady }: Problem,
  origin: string,
): PastProblem {
  const sighting = examples[0] && sightingOf(examples[0], pages, origin);
  return {
    ...sighting,
    id,
    rule,
    check,
    severity,
    title,
    pages,
    aliases,
    address: examples[0]?.target ?? examples[0]?.resource_url,
    wasIgnored: state === 'ignored' || unsteady,
  };
}

export const NOT_OPENED = 'did not open that page, and nothing ties the fault to the change';

/** Other gaps leave most of a page judged, and so must not excuse what is found there later. */
export function isBlindSpot({ check, clicksOnly, failed, thirdPartyOnly, wasSwept }: Gap): boolean {
  return Boolean(failed || thirdPartyOnly || (check === 'all' && !clicksOnly && !wasSwept));
}

/** Marks the problems that the baseline has, and those that it could not have seen. */
export function markKnown(
  problems: Problem[],
  causes: Map<string, Cause[]>,
  past: { problems: PastProblem[]; coverage?: Coverage },
  present: Coverage,
): void {
  const pastIds = new Set(past.problems.flatMap(({ id, aliases = [] }) => [id, ...aliases]));
  const lookedAt = past.coverage?.lookedAt;
  const whyMissed = past.coverage && missedTest(past.coverage, present);
  for (const problem of problems.filter((found) => found.state === 'new' && !isRegression(found))) {
    // One blank page does not excuse the next.
    const isFamilyKnown =
      !EMPTYING_RULES.includes(problem.rule) && [problem.id, ...(problem.aliases ?? [])].some((id) => pastIds.has(id));
    /** Empty for a cause that is old, and undefined for one that is new. */
    const excuse = ({ id, aliases, themes, open }: Cause): string | undefined => {
      if ([id, ...aliases].some((name) => pastIds.has(name))) return '';
      const canTellThemes = themes.size > 0 && lookedAt?.seen !== undefined && lookedAt.aspects.includes(THEMES_ASPECT);
      if (canTellThemes ? [...themes].every((theme) => hasSeen(lookedAt, theme)) : isFamilyKnown)
        return isFamilyKnown ? '' : 'did not show this colour of an unchanged theme';
      const ways = [...open.ways.values()].map(({ finding, pages }) => ({
        standsIn: finding.standsIn,
        reason: whyMissed?.(sightingOf(finding, [...pages], present.origin)),
      }));
      const seeable = ways.filter(({ reason }) => !reason).map(({ standsIn }) => standsIn);
      if (seeable.length === 0) return ways.map(({ reason }) => reason).sort()[0];
      // One sighting in an old part shows that the cause was there, unless the baseline looked somewhere and did not see it.
      return seeable.includes('old part') && !seeable.includes(undefined) ? NOT_OPENED : undefined;
    };
    const excuses = (causes.get(problem.id) ?? []).map(excuse);
    if (excuses.includes(undefined)) continue;
    problem.state = 'known';
    if (!excuses.includes('')) problem.uncompared = `The baseline ${excuses.sort()[0]}.`;
  }
}

/** Gives the reason why the baseline could not have seen something, if it could not. */
function missedTest(past: Coverage, present: Coverage): (sighting: Sighting) => string | undefined {
  // What was found in spite of a gap could have been found with it.
  const gapKey = ({ page, reason }: Gap): string => `${pathKey(page)} ${reason}`;
  const shared = new Set(present.gaps.map(gapKey));
  const gapsAt = gapFinder({ ...past, gaps: past.gaps.filter((gap) => !shared.has(gapKey(gap))) });
  return (sighting) => {
    const wasBlindAt = (place: string): boolean => gapsAt(place).some((gap) => hides(gap, sighting));
    const wasBlind = wasBlindAt(WHOLE_SITE) || sighting.pages.map(pathKey).every(wasBlindAt);
    return (
      whyUnseen(sighting, present.lookedAt, past.lookedAt) ??
      (wasBlind ? 'could not check that part of the site' : undefined)
    );
  };
}

/** The baseline's problems that are gone from pages which the same check has audited again. */
export function fixedProblems(
  past: { problems: PastProblem[]; coverage?: Coverage },
  /** `unverified` holds the targets of links that got no clear answer. */
  present: Coverage & {
    ids: ReadonlySet<string>;
    pages: string[];
    unverified: ReadonlySet<string>;
    wasSweptAgain?(problem: PastProblem): boolean;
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

function gapFinder({ gaps, origin }: Coverage): (place: string) => Gap[] {
  const byPlace = new Map<string, Gap[]>();
  for (const gap of gaps) addTo(byPlace, originOf(gap.page) === origin ? pathKey(gap.page) : gap.page, gap);
  return (place) => byPlace.get(place) ?? [];
}

function hides(gap: Gap, { rule, wasRevealed, isThirdParty }: Sighting): boolean {
  if ((gap.clicksOnly && !wasRevealed) || (gap.thirdPartyOnly && !isThirdParty)) return false;
  return gap.rules ? gap.rules.includes(rule) : gap.check === 'all' || gap.check === checkOf(rule);
}

/** Each problem once, with all its pages. */
export function joinPast(problems: PastProblem[]): PastProblem[] {
  const byId = new Map<string, PastProblem>();
  for (const problem of problems) {
    const first = byId.get(problem.id);
    const aliases = [...new Set([...(first?.aliases ?? []), ...(problem.aliases ?? [])])];
    byId.set(
      problem.id,
      first ? { ...first, aliases, pages: [...new Set([...first.pages, ...problem.pages])].sort() } : problem,
    );
  }
  return [...byId.values()];
}

export function memoryOfBaseline(baseline: Baseline | undefined): Memory | undefined {
  return memoryOf(baseline && 'coverage' in baseline ? baseline.coverage?.lookedAt : undefined);
}

export function printOfBaseline(baseline: Baseline | undefined): SiteFingerprint | undefined {
  return baseline && 'coverage' in baseline ? baseline.coverage?.print : undefined;
}
