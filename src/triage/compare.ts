import { checkOf, type Gap, SEED_PAGE, WHOLE_SITE } from '../model/finding.js';
import { addTo } from '../model/lists.js';
import type { FixedProblem, LookedAt, Problem } from '../model/result.js';
import { originOf, pathKey } from '../model/urls.js';
import type { Sighting } from './looked-at.js';
import { holdsWord, sightingOf, whyUnseen } from './looked-at.js';

/** What is kept of an earlier run's problem. */
export interface PastProblem extends FixedProblem, Sighting {
  wasIgnored?: boolean;
}

/** What a run saw and missed. */
export interface Coverage {
  origin: string;
  lookedAt: LookedAt;
  gaps: Gap[];
}

/** With no `coverage`, the baseline was audited just as this run was. */
export type Baseline =
  { source: string; problems: PastProblem[]; coverage?: Coverage } | { source: string; unusable: string };

export function toPastProblem(
  { id, check, severity, title, pages, examples, state, rule }: Problem,
  origin: string,
): PastProblem {
  const sighting = examples[0] && sightingOf(examples[0], pages, origin);
  return { ...sighting, id, rule, check, severity, title, pages, wasIgnored: state === 'ignored' };
}

/** Other gaps leave most of a page judged, and so must not excuse what is found there later. */
export function isBlindSpot({ check, clicksOnly, failed, thirdPartyOnly }: Gap): boolean {
  return Boolean(failed || thirdPartyOnly || (check === 'all' && !clicksOnly));
}

/** Gives the reason why the baseline could have seen none of a problem's sightings, if it could not. */
export function uncomparedTest(past: Coverage, present: Coverage): (sightings: Sighting[]) => string | undefined {
  // What was found in spite of a gap could have been found with it.
  const gapKey = ({ page, reason }: Gap): string => `${pathKey(page)} ${reason}`;
  const shared = new Set(present.gaps.map(gapKey));
  const gapsAt = gapFinder({ ...past, gaps: past.gaps.filter((gap) => !shared.has(gapKey(gap))) });
  const whyMissed = (sighting: Sighting): string | undefined => {
    const wasBlindAt = (place: string): boolean => gapsAt(place).some((gap) => hides(gap, sighting));
    const wasBlind = wasBlindAt(WHOLE_SITE) || sighting.pages.map(pathKey).every(wasBlindAt);
    return (
      whyUnseen(sighting, present.lookedAt, past.lookedAt) ??
      (wasBlind ? 'could not check that part of the site' : undefined)
    );
  };
  return (sightings) => {
    const reasons = sightings.map(whyMissed).sort();
    return reasons.length > 0 && reasons.every(Boolean) ? `The baseline ${reasons[0]}.` : undefined;
  };
}

/** The baseline's problems that are gone from pages which the same check has audited again. */
export function fixedProblems(
  past: { problems: PastProblem[]; coverage?: Coverage },
  /** `unverified` holds the targets of links that got no clear answer. */
  present: Coverage & { ids: ReadonlySet<string>; pages: string[]; unverified: ReadonlySet<string> },
): FixedProblem[] {
  const { lookedAt } = present;
  const audited = new Map(present.pages.map((url) => [pathKey(url), url]));
  const gapsAt = gapFinder(present);
  const wasLookedFor = (problem: PastProblem): boolean => {
    const { target = '', word } = problem;
    if (whyUnseen(problem, past.coverage?.lookedAt ?? lookedAt, lookedAt) || present.unverified.has(target))
      return false;
    // A word that is still there has been accepted, and not mended.
    if (word && holdsWord(lookedAt, word)) return false;
    const places = problem.pages.map((page) => (page === SEED_PAGE ? target : pathKey(page)));
    const gaps = [
      ...[WHOLE_SITE, ...places].flatMap(gapsAt).filter(({ targetOnly }) => !targetOnly),
      ...gapsAt(target),
    ];
    return places.every((place) => audited.has(place)) && !gaps.some((gap) => hides(gap, problem));
  };

  return past.problems
    .filter(({ id, rule, wasIgnored }) => !present.ids.has(id) && !wasIgnored && rule !== 'links/unverified')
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
