import { doubtsIn } from '../../../crawl/sweep/suspects.js';
import type { AuditScope, Summary } from '../../../model/result.js';
import { SiteAddress } from '../../../model/site-address.js';
import type { BaselineState } from '../../../output/coverage-file.js';
import { isBlindSpot, type Past } from '../../../triage/compare/past.js';
import type { RunCoverage } from '../../gather/coverage.js';

/** The baseline's results hold on for the pages that are as they were, so that coverage grows from run to run. */
export function carryForward(
  { site, print, change, opened }: RunCoverage,
  summary: Summary,
  past: Past | undefined,
): BaselineState {
  const before = past?.coverage;
  const blind = new Set(summary.notChecked.filter(isBlindSpot).map(({ page }) => page));
  const judged = new Set(opened.filter((url) => !blind.has(url)).map((url) => site.placeOf(url)));
  const wasCovered = new Set(before?.print?.pages.flatMap(({ path, isCovered }) => (isCovered ? path : [])));
  const way = (lookedAt?: AuditScope): string =>
    JSON.stringify([lookedAt?.rules, lookedAt?.aspects, lookedAt?.widths, lookedAt?.colorSchemes, lookedAt?.states]);
  const looksAlike = way(before?.lookedAt) === way(summary.lookedAt);
  const isAsItWas = (place: string): boolean =>
    change?.pages.get(place)?.kind === 'same' &&
    change.pages.get(place)?.touchedBy.length === 0 &&
    !change.pages.get(place)?.differs;
  const pages = print.pages.map((page) => ({
    ...page,
    isCovered: judged.has(page.path) || (looksAlike && wasCovered.has(page.path) && isAsItWas(page.path)) || undefined,
  }));

  const there = before && new SiteAddress(before.origin, undefined, before.lookedAt.base);
  const doubtBefore = there && doubtsIn(before?.print, there);
  const fixed = new Set(summary.fixed.map(({ id }) => id));
  const carried = (there && change ? (past?.problems ?? []) : []).flatMap((problem) => {
    // What the sweep can see, it has found again or found gone.
    if (doubtBefore?.(problem.address) === 'dead') return [];
    const places = problem.pages.map((page) => there?.placeOf(page) ?? page);
    const unopened = places.filter(
      (place) => !judged.has(place) && /same|layoutChanged/.test(change?.pages.get(place)?.kind ?? ''),
    );
    // Gone from a page that was opened again, it may have gone from the others by the same new frame or stylesheet.
    const left = places.some((place) => judged.has(place)) ? unopened.filter(isAsItWas) : unopened;
    const moved = {
      ...problem,
      pages: left.map((place) => site.origin + site.base + place),
      address: problem.address?.replace(`${there?.origin}/`, `${site.origin}/`),
    };
    return left.length > 0 && !fixed.has(problem.id) ? moved : [];
  });
  return { print: { ...print, pages }, carried };
}
