import { LIMITS } from '../../model/limits.js';
import { addTo } from '../../model/lists.js';
import type { SiteChange } from './changes.js';
import { cover } from './cover.js';
import { inTurns } from './shares.js';
import type { SweptPage } from './sweep.js';

const PAGES_PER_TOUCH = 3;

/**
 * The pages that show what a changed frame or file does: those that hold what its changed part names, those with kinds of
 * element that no `opened` page has, and some of each template. `filesOf` gives the changed files that count for a page.
 */
export function touchedSamples(
  pages: SweptPage[],
  opened: SweptPage[],
  change: SiteChange,
  filesOf: (page: SweptPage) => string[],
): SweptPage[] {
  const { names } = change;
  const isNamed = (name: number): boolean => names?.has(name) === true;
  // A script that differs in no look-up, such as a search index, says nothing about any kind of element.
  const code = new Set(names && change.assets.filter((url) => names.size > 0 || /\.css\b/.test(url)));
  const hasCode = (page: SweptPage): boolean => filesOf(page).some((url) => code.has(url));
  const users = pages.filter(hasCode);
  const named = cover(users, (page) => page.names, isNamed, LIMITS.pagesForNames);
  const seen = new Set([...opened.filter(hasCode), ...named].flatMap(({ elements }) => [...elements]));
  const unlike = cover(
    users,
    (page) => page.elements,
    (element) => !seen.has(element),
    LIMITS.pagesForElements,
  );

  const picked = new Set([...named, ...unlike]);
  const holders = new Set(users.filter((page) => page.names.some(isNamed)));
  const rank = (page: SweptPage): number => (picked.has(page) ? 0 : holders.has(page) ? 1 : 2);
  const groups = new Map<string, SweptPage[]>();
  for (const page of pages.toSorted((a, b) => rank(a) - rank(b))) {
    const kind = change.pages.get(page.print.path)?.kind;
    const files = filesOf(page);
    if (kind === 'layoutChanged' || files.length > 0) addTo(groups, `${page.print.template} ${kind} ${files}`, page);
  }
  const sampled = [...groups.values()].flatMap((group) => group.slice(0, PAGES_PER_TOUCH));
  return [...new Set([...picked, ...inTurns(sampled, ({ print }) => print.template)])];
}
