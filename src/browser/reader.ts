import type { Control } from '../model/finding.js';
import { ignoredRulesIn } from '../model/ignore-mark.js';
import type { PageSnapshot } from '../model/snapshot.js';
import type { Viewport } from '../model/viewport.js';
import type { ExtraPass } from '../model/views.js';
import type { Tab } from './tab.js';
import type { Confirm } from './visit/confirm.js';

/**
 * `load`: before the audit has touched the page. `rest`: once it has been scrolled through. `each-width`: at the other
 * viewports. `each-click`: after a safe click. `each-reveal`: after one that showed something new.
 *
 * Two come on a second load, which only some pages get, and whose reading is judged apart. `keyboard`: after `load` and
 * `rest`, with the page to itself, so that it may scroll, press keys or restyle, and then put things back.
 * `each-breakpoint`: at 320 px and beside the site's own breakpoints, in any order.
 */
export type Moment = 'load' | 'rest' | 'each-width' | 'each-breakpoint' | 'keyboard' | 'each-click' | 'each-reveal';

export interface Look<Reading> {
  tab: Tab;
  snapshot: PageSnapshot;
  viewport: Viewport;
  control?: Control;
  /** What this reader gave at the moment before. */
  earlier?: Reading;
}

/** What a check hands the browser to run on each page. */
export interface Reader<Reading = unknown> {
  /** Its check. */
  name: string;
  /** Where a snapshot keeps its reading. */
  key: string;
  at: Moment[];
  /** The views in whose loads it runs too, with their clicks. What the first load has shown already is not reported again. */
  alsoIn?: ('phone' | 'dark')[];
  read(look: Look<Reading>): Promise<Reading>;
  /** Runs after the visit, for what needs a load of its own. */
  confirm?(reading: Reading, snapshot: PageSnapshot, confirm: Confirm): Promise<Reading>;
  /** Runs in place of both, where the baseline's reading serves. So a reading must be plain JSON. */
  onRecall?(reading: Reading): void;
  /** Where this reader runs out of time, the page is opened again without it, and this is the gap. */
  whenStalled?: string;
  /** A library's file. Keeping it in the tab saves sending it with each page, but costs every page that does not run it. */
  preload?: string;
  needsColdCache?: boolean;
}

/** For a check that judges what every load gathers by itself: its links, messages and requests. */
export function readingNothingIn(...alsoIn: ('phone' | 'dark')[]): Omit<Reader<never>, 'name' | 'key'> {
  return { at: [], alsoIn, read: () => Promise.reject(new Error('it has no moment')) };
}

export function takesPartIn({ at, alsoIn = [] }: Reader, look: ExtraPass): boolean {
  if (look === 'widths') return at.includes('each-breakpoint');
  return look === 'closer' ? at.includes('keyboard') : alsoIn.includes(look);
}

/** An item that a click has shown replaces its hidden self. */
export function merged<Item extends { selector: string; control?: Control }>(
  known: Item[] = [],
  found: Item[],
  keyOf: (item: Item) => string,
  control?: Control,
): Item[] {
  const items = [...known, ...(control ? found.map((item) => ({ ...item, control })) : found)];
  return found.length === 0
    ? known
    : [...new Map(items.map((item) => [keyOf(item) + ignoredRulesIn(item.selector), item])).values()];
}
