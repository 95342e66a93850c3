import { keyOf, type Offers } from '../../../model/offers.js';
import { overflow } from '../rules.js';
import type { OfferLoss } from './loss.js';

/** `regression/overflow`. A long line or a wide table in new content is left to `layout/overflow`. */

/** A page that was no further over than this fitted. */
const FITS = 16;
const FAR_WIDER = 1.25;
/** This much is enough where it shows at every width. */
const PLAINLY_WIDER = 40;
/** What holds this share of the offers is the page's layout, and not a piece of its content. */
const LAYOUT_SHARE = 0.5;
const GROWTH = { factor: 3, leastWidth: 300, icon: 64 };

export type ViewPair = [before: Offers, after: Offers];

const excessOf = ({ overflow: own, width }: Offers): number => (own?.extent ?? width) - width;
const isOfLayout = ({ overflow: own }: Offers): boolean => (own?.share ?? 0) > LAYOUT_SHARE;
/** A layout has fitted, though a long line in it may have passed the edge. */
const hasWidened = ([before, after]: ViewPair): boolean =>
  (excessOf(before) <= FITS || (isOfLayout(after) && !isOfLayout(before))) && excessOf(after) >= PLAINLY_WIDER;

export function widenedPage(pair: ViewPair, allViews: ViewPair[]): OfferLoss[] {
  const [before, after] = pair;
  if (!after.overflow || !hasWidened(pair)) return [];
  // What was too wide already may only have come to hold more of the page.
  if (before.overflow?.name === after.overflow.name && excessOf(before) > FITS) return [];
  const { extent, name, selector } = after.overflow;
  const known = new Set(before.items.map(keyOf));
  const isSameContent = !after.isCut && after.items.every((offer) => known.has(keyOf(offer)));
  const isEverywhere = allViews.length > 1 && allViews.every(hasWidened);
  if (!(isOfLayout(after) || isSameContent) || !(isEverywhere || extent >= after.width * FAR_WIDER)) return [];
  // Words that are edited deep in a text are new content too, though its name stays.
  if (!isOfLayout(after) && !isEverywhere && /^(?:pre|code|table|$)/.test(name)) return [];
  return [
    {
      rule: overflow.id,
      severity: 'major',
      cause: name,
      title: `${name || 'Its content'} makes the page ${extent} px wide`,
      message: `A visitor must scroll sideways by ${excessOf(after)} px in a window of ${after.width} px. Before, ${excessOf(before) <= FITS ? 'the page' : 'its layout'} fitted.`,
      selector,
      fault: 'wide',
    },
  ];
}

/** A redesign enlarges pictures too, but gives them a size. */
export function grownPictures(before: Offers, after: Offers): OfferLoss[] {
  const sizes = new Map(before.pictures.map((picture) => [picture.name, picture]));
  const grown = after.pictures.flatMap(({ name, width, height, isUnsized }) => {
    const old = sizes.get(name);
    if (!old || Math.min(old.width, old.height) <= 2 || width < GROWTH.leastWidth) return [];
    const factor = Math.min(width / old.width, height / old.height);
    const hasBurst = width > after.width * FAR_WIDER && old.width <= before.width && factor >= 1.5 && isUnsized;
    const hasLostSize = factor >= GROWTH.factor && (isUnsized || old.width <= GROWTH.icon);
    return hasBurst || hasLostSize
      ? { name, sizes: `${width} by ${height} px. Before, it was ${old.width} by ${old.height}` }
      : [];
  });
  return grown.slice(0, 1).map(({ name, sizes: words }) => ({
    rule: overflow.id,
    severity: 'minor',
    cause: 'pictures',
    title: `The picture "${name}" has grown far too large`,
    message: `It is drawn at ${words}. The likeliest cause: the style that gave it its size no longer applies.`,
  }));
}
