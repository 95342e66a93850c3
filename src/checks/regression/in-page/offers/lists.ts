import { styleOf } from '../../../../browser/in-page/dom.js';
import type { Selectors } from '../../../../browser/in-page/selector.js';
import { LIMITS } from '../../../../model/limits.js';
import { addTo } from '../../../../model/lists.js';
import type { Collection } from '../../../../model/offers.js';
import { kindName, shorten } from './naming.js';

/** Repeated siblings, and what each of them has filled in. */

export interface List {
  element: Element;
  key: string;
  items: Element[];
}

const LEAST_ITEMS = 3;
const MOST_SPOTS = 24;
const SAMPLES = 3;
const NO_ITEM = /^(?:p|td|th|span|code|em|b|i|strong|pre|h[1-6]|option|script|br)$/;
const HOLDS_NO_WORDS =
  /^(?:img|svg|input|select|textarea|br|hr|i|video|canvas|iframe|picture|progress|meter|script|style)$/;

/** The most numerous kind of child, where there are enough of it. */
export function itemsOf(element: Element): Element[] {
  if (element.childElementCount < LEAST_ITEMS) return [];
  const kinds = new Map<string, Element[]>();
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    const tag = child.localName;
    if (tag === 'li' || tag === 'tr') addTo(kinds, tag, child);
    else if (!NO_ITEM.test(tag) && (child.firstElementChild || child.shadowRoot))
      addTo(kinds, `${tag} ${child.getAttribute('class')?.split(' ', 1)[0]}`, child);
  }
  const [items = []] = [...kinds.values()].sort((a, b) => b.length - a.length);
  return items.length >= LEAST_ITEMS ? items : [];
}

/** The innermost elements of an item, by the tags that lead to them. */
function spotsOf(element: Element, path = element.localName, spots = new Map<string, Element>()): Map<string, Element> {
  if (HOLDS_NO_WORDS.test(element.localName)) return spots;
  if (!element.firstElementChild) return spots.set(path, element);
  let position = 0;
  for (
    let child: Element | null = element.firstElementChild;
    child && spots.size < MOST_SPOTS;
    child = child.nextElementSibling
  )
    spotsOf(child, `${path}/${child.localName}${position++}`, spots);
  return spots;
}

/** An icon or a swatch has no words either. */
function isDrawnByStyle(element: Element): boolean {
  const hasContent = (pseudo: string): boolean => !/^(?:none|normal)$/.test(getComputedStyle(element, pseudo).content);
  const { backgroundImage, maskImage } = styleOf(element);
  return backgroundImage !== 'none' || maskImage !== 'none' || hasContent('::before') || hasContent('::after');
}

function fieldsOf(items: Element[]): Collection['fields'] {
  const [first, ...others] = items.slice(0, LIMITS.itemsPerList / 2).map((item) => spotsOf(item));
  const isFilled = (spot?: Element): boolean => /\S/.test(spot?.textContent ?? '');
  return [...(first ?? [])].flatMap(([path, spot]): Collection['fields'] => {
    const isAlike = others.every((spots) => spots.has(path) && isFilled(spots.get(path)) === isFilled(spot));
    return isAlike && (isFilled(spot) || !isDrawnByStyle(spot)) ? [[path, shorten(spot.textContent)]] : [];
  });
}

function firstWords(item: Element): string {
  const texts = document.createTreeWalker(item.querySelector('h1,h2,h3,h4,h5,h6') ?? item, NodeFilter.SHOW_TEXT);
  while (texts.nextNode())
    if (/\p{L}{2}/u.test(texts.currentNode.nodeValue ?? '')) return shorten(texts.currentNode.nodeValue);
  return '';
}

export function collectionsOf(lists: List[], selectors: Selectors): Collection[] {
  return lists.slice(0, LIMITS.listsPerPage).map(({ element, key, items }) => ({
    key,
    name: kindName(element),
    selector: selectors.path(element),
    count: items.length,
    samples: items.slice(0, SAMPLES).map(firstWords).filter(Boolean),
    fields: fieldsOf(items),
  }));
}
