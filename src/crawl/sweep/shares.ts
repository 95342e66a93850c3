/** What more pages than this have alike is their frame: it is no page's own, and tells none of them apart. */
export const FEW_PAGES = 8;

/** One or two pages are too few to tell what pages have in common. */
export function isNearlyAll(some: number, all: number): boolean {
  return all >= 3 && some >= 0.8 * all;
}

/** How often each item occurs, in the order of their first occurrence. */
export function tally<Item>(items: Iterable<Item>): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** The first item of each group, then the second of each, and so on. */
export function inTurns<Item>(items: Item[], groupOf: (item: Item) => string | undefined): Item[] {
  const turns = new Map<string | undefined, number>();
  const ranked = items.map((item) => {
    const group = groupOf(item);
    const turn = turns.get(group) ?? 0;
    turns.set(group, turn + 1);
    return { item, turn };
  });
  return ranked.sort((a, b) => a.turn - b.turn).map(({ item }) => item);
}
