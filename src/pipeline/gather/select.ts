import type { Options } from '../../config/options.js';
import type { Target } from '../../crawl/frontier.js';
import { choosePages } from '../../crawl/sweep/choose.js';
import type { SweptPage } from '../../crawl/sweep/sweep.js';
import { distinctBy } from '../../model/lists.js';
import type { SiteAddress } from '../../model/site-address.js';
import { PAGE_ASPECTS } from '../../model/snapshot.js';
import { pageKey } from '../../model/urls.js';
import type { Swept } from './sweep.js';

/** Which pages the browser opens, and in which order. */
export interface RoutePlan {
  seeds: Target[];
  follows(url: string): boolean;
  /** What fills the cap once the seeds and their links are used up. Absent where the site's own lists do. */
  rest?: Target[];
  /** How many pages that is sure to give. */
  expected?: number;
  /** The places of the old pages that are to be looked at as deeply as the added ones made from them. */
  models?: string[];
}

/** Unchanged pages that a run with changes opens as well, so that the baseline's coverage grows. */
const FOR_COVERAGE = 3;

/**
 * A site that fits the cap, or that scripts draw, is crawled from its start with the changed pages in front. A larger one
 * has its pages chosen, and only links that the sweep did not see add to them.
 */
export function planRoutes(
  start: Target[],
  { sweep, change, before, changedData = [] }: Swept,
  site: SiteAddress,
  { maxPages, hasOwnCap, growsCoverage }: Pick<Options, 'maxPages' | 'hasOwnCap'> & { growsCoverage: boolean },
  isLikely: (url: string) => boolean,
): RoutePlan {
  const pages = sweep.pages.filter(({ isShell }) => !isShell);
  const covered = new Set(before?.pages.flatMap(({ path, isCovered }) => (isCovered ? path : [])));
  const { first, models, samples, repeats, rest } = choosePages(sweep.pages, change, {
    isCovered: ({ print }) => covered.has(print.path),
    isLikely,
    changedData,
  });
  const toTarget = ({ url, depth, source }: SweptPage): Target => ({
    url,
    depth,
    source: 'chosen',
    aspect: source === 'folder' ? PAGE_ASPECTS.unlinked : undefined,
  });
  const modelPlaces = models.map(({ print }) => print.path);
  if (pages.length + sweep.unreached.length <= maxPages || pages.length <= 1)
    return {
      seeds: [...start, ...[...first, ...repeats].map(toTarget)],
      follows: () => true,
      expected: pages.length,
      models: modelPlaces,
    };

  const known = new Set([...pages, ...sweep.unreached].map(({ url }) => site.placeOf(url)));
  // The start page is what every visitor sees, but it does not take the place of a changed one.
  const isStartChanged = first.some(({ source }) => source === 'start');
  const seeds = isStartChanged || first.length < maxPages ? [...start, ...first.map(toTarget)] : first.map(toTarget);
  const hasNews =
    first.length > 0 ||
    [...(change?.pages.values() ?? [])].some(({ kind, touchedBy }) => kind === 'layoutChanged' || touchedBy.length > 0);
  const fillsCap = hasOwnCap || !change || (!hasNews && growsCoverage);
  // With nothing to compare sources with, templates that the baseline never opened would only crowd out those it did.
  const [early, late] =
    change || covered.size === 0
      ? [[...samples, ...repeats], rest]
      : [
          [],
          [...samples, ...rest].toSorted(
            (a, b) => Number(covered.has(b.print.path)) - Number(covered.has(a.print.path)),
          ),
        ];
  const chosen = distinctBy([...seeds, ...early.map(toTarget)], ({ url }) => pageKey(url));
  const filling = (fillsCap ? late : late.slice(0, growsCoverage ? FOR_COVERAGE : 0)).map(toTarget);
  return {
    seeds: chosen,
    follows: (url) => !known.has(site.placeOf(url)),
    rest: filling,
    models: modelPlaces,
    expected: new Set([...chosen, ...filling].map(({ url }) => pageKey(url))).size,
  };
}
