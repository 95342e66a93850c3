import { isShown } from './dom.js';
import { isMarked, Selectors } from './selector.js';

export interface Harvest<Item> {
  items: (Item & { selector: string; hidden?: true })[];
  /** Whether the limit was reached. */
  isCut: boolean;
}

/** Hands out what a page holds that no earlier call returned, or that was hidden then and is shown now. */
export class Harvester<Item> {
  private readonly wasShown = new Map<string, boolean>();
  private size = 0;

  constructor(
    private readonly limit: number,
    private readonly keyOf: (item: Item) => string,
    private readonly sizeOf: (item: Item) => number = () => 1,
  ) {}

  take(found: [Item, Element | undefined][]): Harvest<Item> {
    const selectors = new Selectors();
    const harvest: Harvest<Item> = { items: [], isCut: false };
    for (const [item, element] of found) {
      // What an author has left out must not stand for the same thing elsewhere on the page.
      const key = this.keyOf(item) + (element && isMarked(element) ? selectors.path(element) : '');
      const wasShown = this.wasShown.get(key);
      if (wasShown) continue;
      const size = wasShown === undefined ? this.sizeOf(item) : 0;
      harvest.isCut ||= this.size + size > this.limit;
      const shown = !element || isShown(element);
      if (this.size + size > this.limit || wasShown === shown) continue;
      this.size += size;
      this.wasShown.set(key, shown);
      harvest.items.push({
        ...item,
        selector: element ? selectors.path(element) : '',
        hidden: shown ? undefined : true,
      });
    }
    return harvest;
  }
}
