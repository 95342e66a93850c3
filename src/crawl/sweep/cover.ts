import { tally } from './shares.js';

/**
 * Picks at most `most` pages that together hold all they can of `wanted`. What few pages hold weighs more, and of equals
 * the earlier is taken.
 */
export function cover<Page>(
  pages: Page[],
  heldBy: (page: Page) => Int32Array,
  isWanted: (item: number) => boolean,
  most: number,
): Page[] {
  const holdings = pages.map((page) => ({ page, items: [...heldBy(page).filter(isWanted)] }));
  const open = tally(holdings.flatMap(({ items }) => items));
  const picked: Page[] = [];
  while (open.size > 0 && picked.length < most) {
    const weights = holdings.map(({ items }) =>
      items.reduce((sum, item) => sum + 1 / (open.get(item) ?? Number.POSITIVE_INFINITY), 0),
    );
    const best = holdings[weights.indexOf(weights.reduce((a, b) => Math.max(a, b)))];
    if (!best) break;
    picked.push(best.page);
    for (const item of best.items) open.delete(item);
  }
  return picked;
}
