import type { Options } from '../../config/options.js';
import type { SiteChange } from '../../crawl/sweep/changes.js';
import { doubtsIn } from '../../crawl/sweep/suspects.js';
import { distinctBy } from '../../model/lists.js';
import type { AuditScope, Summary } from '../../model/result.js';
import { SiteAddress } from '../../model/site-address.js';
import type { SiteFingerprint } from '../../model/sweep.js';
import { compareText } from '../../model/text.js';
import type { BaselineState } from '../../output/coverage-file.js';
import type { Collector } from '../../triage/collect/collector.js';
import type { Baseline } from '../../triage/compare.js';
import { isBlindSpot } from '../../triage/compare.js';
import type { RunMetadata } from '../../triage/summary.js';

/** What a run says about the change, and what it hands on to the next. */

export interface Seen {
  site: SiteAddress;
  /** This run's pages, none of them marked as covered yet. */
  print: SiteFingerprint;
  change?: SiteChange;
  /** The addresses of the pages that the browser judged. */
  opened: string[];
}

const BEYOND_CAP = 'It has changed, but did not fit within max-pages, so only its links and files were checked.';

/** The pages of a run that did not sweep, or that the browser alone found, beside those that were swept. */
export function printOfRun(
  swept: SiteFingerprint | undefined,
  known: string[],
  isExhausted: boolean,
  site: SiteAddress,
): SiteFingerprint {
  const pages = distinctBy(
    [...(swept?.pages ?? []), ...known.map((url) => ({ path: site.placeOf(url) }))],
    ({ path }) => path,
  );
  return { ...swept, pages, isComplete: swept?.isComplete ?? isExhausted };
}

export function describeSweep(
  { site, print, change, opened }: Seen,
  baseline: Baseline | undefined,
): RunMetadata['sweep'] {
  if (!print.swept) return undefined;
  const read = new Set(print.pages.flatMap(({ path, own }) => (own === undefined ? [] : path)));
  const past = baseline && 'coverage' in baseline ? baseline.coverage : undefined;
  if (!change || !past?.print) return { pages: read.size };
  const openedPlaces = new Set(opened.map((url) => site.placeOf(url)));
  const placesThatAre = (wanted: string): string[] =>
    [...change.pages].flatMap(([place, { kind }]) => (kind === wanted ? place : []));
  const paths = (places: string[]): string[] => places.map((place) => site.base + place).sort(compareText);
  const [added, changed] = [placesThatAre('added'), placesThatAre('changed')];

  const there = new SiteAddress(past.origin, undefined, past.lookedAt.base);
  const [doubtBefore, doubtNow] = [doubtsIn(past.print, there), doubtsIn(print, there)];
  return {
    pages: read.size,
    changes: {
      added: paths(added),
      changed: paths(changed),
      removed: paths(change.removed),
      notRendered: paths([...added, ...changed].filter((place) => !openedPlaces.has(place))),
      assets: change.assets.map((url) => site.display(url)).sort(compareText),
      reframed: placesThatAre('layoutChanged').length,
    },
    wasSweptAgain: ({ address, pages }) =>
      doubtBefore(address) !== undefined && !doubtNow(address) && pages.every((page) => read.has(site.placeOf(page))),
  };
}

/** A changed page that no browser saw must not pass in silence. */
export function noteUnopened(
  sweep: RunMetadata['sweep'],
  site: SiteAddress,
  { maxPages }: Pick<Options, 'maxPages'>,
  collector: Collector,
): void {
  for (const path of maxPages > 0 ? (sweep?.changes?.notRendered ?? []) : [])
    collector.gap({ page: site.origin + path, check: 'all', reason: BEYOND_CAP, wasSwept: true });
}

/** The baseline's results hold on for the pages that are as they were, so that coverage grows from run to run. */
export function legacyOf(
  { site, print, change, opened }: Seen,
  summary: Summary,
  baseline: Baseline | undefined,
): BaselineState {
  const past = baseline && 'problems' in baseline ? baseline : undefined;
  const before = past?.coverage;
  const blind = new Set(summary.notChecked.filter(isBlindSpot).map(({ page }) => page));
  const judged = new Set(opened.filter((url) => !blind.has(url)).map((url) => site.placeOf(url)));
  const wasCovered = new Set(before?.print?.pages.flatMap(({ path, isCovered }) => (isCovered ? path : [])));
  const way = (lookedAt?: AuditScope): string =>
    JSON.stringify([lookedAt?.rules, lookedAt?.aspects, lookedAt?.widths, lookedAt?.colorSchemes, lookedAt?.states]);
  const looksAlike = way(before?.lookedAt) === way(summary.lookedAt);
  const isAsItWas = (place: string): boolean =>
    change?.pages.get(place)?.kind === 'same' && change.pages.get(place)?.touchedBy.length === 0;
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
