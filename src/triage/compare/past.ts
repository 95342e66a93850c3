import { checkOf, type Gap } from '../../model/finding.js';
import { addTo } from '../../model/lists.js';
import type { AuditScope, FixedProblem, Problem } from '../../model/result.js';
import type { SiteFingerprint } from '../../model/sweep.js';
import { originOf, pathKey } from '../../model/urls.js';
import { isRegression } from '../../model/wrecks.js';
import type { Sighting } from './audit-scope.js';
import { sightingOf } from './audit-scope.js';

/** What is kept of an earlier run's problem. */
export interface PastProblem extends FixedProblem, Sighting {
  aliases?: string[];
  /** Its link's or file's whole address. */
  address?: string;
  /** It was ignored or unsteady, so its absence is no news. */
  wasIgnored?: boolean;
  /** A still earlier run found it, on pages whose HTML had not changed since. */
  isCarried?: boolean;
}

/** What a run saw and missed. */
export interface RunExtent {
  origin: string;
  lookedAt: AuditScope;
  gaps: Gap[];
  print?: SiteFingerprint;
}

/** An earlier run's problems, and what it looked at. */
export interface Past {
  problems: PastProblem[];
  coverage?: RunExtent;
}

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

/** Other gaps leave most of a page judged, and so must not excuse what is found there later. */
export function isBlindSpot({ check, clicksOnly, failed, thirdPartyOnly, wasSwept }: Gap): boolean {
  return Boolean(failed || thirdPartyOnly || (check === 'all' && !clicksOnly && !wasSwept));
}

export function gapFinder({ gaps, origin }: Pick<RunExtent, 'gaps' | 'origin'>): (place: string) => Gap[] {
  const byPlace = new Map<string, Gap[]>();
  for (const gap of gaps) addTo(byPlace, originOf(gap.page) === origin ? pathKey(gap.page) : gap.page, gap);
  return (place) => byPlace.get(place) ?? [];
}

export function hides(gap: Gap, { rule, wasRevealed, isThirdParty }: Sighting): boolean {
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
