import { styleOf } from '../../../../browser/in-page/dom.js';
import { Selectors } from '../../../../browser/in-page/selector.js';
import { groupBy } from '../../../../model/group-by.js';
import { LIMITS } from '../../../../model/limits.js';
import { addTo } from '../../../../model/lists.js';
import { type Barrier, keyOf, type Offers, type Picture } from '../../../../model/offers.js';
import { BLOCK_PRINTS } from '../../../../model/sweep.js';
import { markCovered, markOverlapped } from './covers.js';
import { Excuses } from './excuses.js';
import { collectionsOf } from './lists.js';
import { findSwallower } from './markup.js';
import { kindName } from './naming.js';
import { heightOf, scrollsSideways, widthOf } from './sight.js';
import { type Found, Walk } from './walk.js';

const MOST_CULPRITS = 20;
const MOST_PICTURES = 30;
const TYPE_SAMPLES = 24;
const COLUMNS = 'abcdefghijklmnopqrstuvwxyz';
/** Frequent in English, and in no other widely written language. */
const ENGLISH =
  /(?<!\p{L})(?:the|and|with|your|you|our|this|that|from|are|have|about|which|what|how|their|they|when|more)(?!\p{L})/giu;
const LETTERS_PER_WORD = 5;
const LEAST_LETTERS = 60;

const printOf = (values: string[]): string => BLOCK_PRINTS.of([...new Set(values)].sort().join());

/** Obstacles of one kind, in elements of one kind, are one barrier. */
function barriersOf(walk: Walk, selectors: Selectors): Map<Found, Barrier> {
  const byCulprit = new Map<Element, Found[]>();
  for (const found of walk.found) if (found.obstacle) addTo(byCulprit, found.obstacle.culprit, found);
  const barriers = new Map<Found, Barrier>();
  if (byCulprit.size === 0) return barriers;
  const excuses = new Excuses(walk);
  const known = new Map<string, Barrier>();
  for (const [culprit, all] of byCulprit) {
    const name = kindName(culprit);
    let tags = '';
    for (let part = culprit.parentElement; part; part = part.parentElement) tags += `${part.localName} `;
    for (const [kind = 'undisplayed', barred] of groupBy(all, ({ obstacle }) => obstacle?.kind)) {
      const excuse = excuses.of({ kind, culprit }, barred);
      const selector = selectors.path(culprit);
      const key = `${kind} ${name} ${excuse} ${selector.includes('[')}`;
      const barrier = known.get(key) ?? { kind, name, selector, within: BLOCK_PRINTS.of(tags), excuse };
      known.set(key, barrier);
      for (const found of barred) barriers.set(found, barrier);
    }
  }
  return barriers;
}

function picturesOf(all: Found[]): Picture[] {
  return all
    .flatMap(({ offer, element, boxes: [box] }): Picture | [] => {
      if (offer.role !== 'picture' || !offer.name || !box) return [];
      const [width, height] = [Math.round(widthOf(box)), Math.round(heightOf(box))];
      const isUnsized = width === (element as HTMLImageElement).naturalWidth && !element.hasAttribute('width');
      return { name: offer.name, width, height, isUnsized: isUnsized || undefined };
    })
    .slice(0, MOST_PICTURES);
}

function overflowOf({ tooWide, found }: Walk, selectors: Selectors): Offers['overflow'] {
  const { scrollWidth } = document.scrollingElement ?? document.documentElement;
  if (scrollWidth <= innerWidth + 1 || !scrollsSideways()) return undefined;
  const [widest] = tooWide
    .slice(0, MOST_CULPRITS)
    .map(({ element, box }) => ({ element, box, held: found.filter((one) => element.contains(one.element)).length }))
    .sort((a, b) => b.held - a.held);
  const { element: culprit, held = 0 } = widest ?? {};
  const extent = widest && held > found.length / 2 ? Math.round(widest.box.right + scrollX) : scrollWidth;
  return {
    extent,
    share: Math.round((100 * held) / Math.max(1, found.length)) / 100,
    name: culprit ? kindName(culprit) : '',
    selector: selectors.path(culprit ?? document.body),
  };
}

function lookOf(kept: Found[], fills: string[]): Offers['look'] {
  const width = innerWidth;
  const columnOf = ({ boxes: [box], obstacle }: Found): string =>
    (box && !obstacle && COLUMNS[Math.floor((COLUMNS.length * (box.left + scrollX)) / width)]) || '-';
  const worded = kept.filter(({ offer, obstacle }) => !obstacle && offer.role !== 'picture');
  const step = Math.ceil(worded.length / TYPE_SAMPLES);
  const styles = worded.filter((_, index) => index % step === 0).map(({ element }) => styleOf(element));
  return {
    columns: kept.map(columnOf).join(''),
    height: document.body.scrollHeight,
    colours: printOf([...fills, ...styles.map(({ color }) => color)]),
    type: printOf(styles.map(({ fontFamily, fontSize, fontWeight }) => `${fontFamily} ${fontSize} ${fontWeight}`)),
  };
}

function languageOf(all: Found[]): Offers['language'] {
  const [marked = ''] = document.documentElement.lang.toLowerCase().split(/[-_]/);
  if (!/^(?!en)[a-z]{2,3}$/.test(marked)) return undefined;
  const text = all
    .filter(
      ({ offer, element, obstacle }) =>
        !obstacle && offer.role !== 'picture' && !element.closest('pre,code,blockquote,body [lang]'),
    )
    .map(({ element }) => element.textContent?.slice(0, 300))
    .join(' ');
  const letters = text.replace(/\P{L}/gu, '').length;
  const english = ((text.match(ENGLISH)?.length ?? 0) * LETTERS_PER_WORD) / letters;
  return letters < LEAST_LETTERS ? undefined : { marked, english: Math.round(100 * english) / 100 };
}

function dataOf(): Offers['data'] {
  return (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
    .filter(
      ({ initiatorType, decodedBodySize }) => /^(?:fetch|xmlhttprequest)$/.test(initiatorType) && decodedBodySize > 0,
    )
    .sort((a, b) => b.decodedBodySize - a.decodedBodySize)
    .slice(0, LIMITS.dataResponses)
    .map(({ name, decodedBodySize }) => [name.replace(/\?.*/, ''), decodedBodySize]);
}

/** Nothing for a document without a body. Addresses are absolute. */
export function offers(isMainView: boolean): Offers | undefined {
  if (!document.body) return undefined;
  // A window that has just been narrowed may have set a menu sliding.
  for (const animation of isMainView ? [] : document.getAnimations())
    if (animation instanceof CSSTransition && animation.playbackRate !== 0) animation.finish();
  const walk = new Walk(isMainView);
  markCovered(walk.found, walk.layers);
  markOverlapped(walk.found);
  const selectors = new Selectors();
  const barriers = barriersOf(walk, selectors);
  const twinsKey = (found: Found): string => {
    const { kind, name, excuse } = barriers.get(found) ?? {};
    return `${keyOf(found.offer)} ${kind} ${name} ${excuse}`;
  };
  const twins = [...groupBy(walk.found, twinsKey).values()];
  const kept = twins.flatMap((all) => all[0] ?? []);
  const swallower = findSwallower();
  return {
    width: innerWidth,
    items: kept.map((found, index) => ({ ...found.offer, count: twins[index]?.length, barrier: barriers.get(found) })),
    isCut: walk.isCut || undefined,
    overflow: overflowOf(walk, selectors),
    pictures: picturesOf(kept),
    swallower: swallower && {
      kind: swallower.kind,
      name: swallower.name,
      selector: selectors.path(swallower.culprit),
      within: '',
    },
    look: lookOf(kept, walk.fills),
    ...(isMainView && { lists: collectionsOf(walk.lists, selectors), language: languageOf(kept), data: dataOf() }),
  };
}
