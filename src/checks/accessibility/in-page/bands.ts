import type { Box } from '../../../browser/in-page/geometry.js';
import { addTo } from '../../../model/lists.js';

const BAND_HEIGHT = 256;
const MOST_BANDS = 4_000;

/** Files things by their height on the page, so that those near a box are found without a look at all the others. */
export class Bands<Item> {
  private readonly items = new Map<number, Item[]>();

  add(box: Box, item: Item): void {
    for (let band = bandAt(box.top - 2), last = bandAt(box.bottom + 2); band <= last; band++)
      addTo(this.items, band, item);
  }

  /** An item may come more than once. */
  near(box: Box): Item[] {
    let found: Item[] = [];
    for (let band = bandAt(box.top - 2), last = bandAt(box.bottom + 2); band <= last; band++)
      found = found.concat(this.items.get(band) ?? []);
    return found;
  }
}

function bandAt(y: number): number {
  return Math.max(-MOST_BANDS, Math.min(MOST_BANDS, Math.floor(y / BAND_HEIGHT)));
}
