import { styleOf } from '../../../browser/in-page/dom.js';
import { type Box, intersection, spans } from '../../../browser/in-page/geometry.js';
import { Bands } from './bands.js';

/** The elements whose backgrounds axe may ask for. */
export interface Doubts {
  isFaint(element: Element): boolean;
  isDoubtfulLink(element: Element): boolean;
}

/** What axe takes for the text block of a link. */
const BLOCK = /^(?:block|list-item|table|flex|grid|inline-block)$|^table-/;

/**
 * For the first background that a rule needs, axe maps every element of the page, which is up to a third of its time.
 * While `work` runs, its walk meets only the elements that lie at a doubtful one, and their ancestors.
 */
export function withSmallMap(target: Document, doubts: Doubts, work: () => void): void {
  const { createTreeWalker } = target;
  // The page's own scripts live in another world, and do not see this.
  target.createTreeWalker = (root, whatToShow, filter) => {
    const needed = root === target.body && !filter ? neededElements(target, doubts) : undefined;
    const isNeeded = (node: Node): number => (needed?.has(node) ? NodeFilter.FILTER_ACCEPT : NodeFilter.FILTER_REJECT);
    return createTreeWalker.call(target, root, whatToShow, needed ? isNeeded : filter);
  };
  try {
    work();
  } finally {
    target.createTreeWalker = createTreeWalker;
  }
}

/** Nothing, where axe has other uses for its map, or its walk does not follow the tree. */
function neededElements(target: Document, { isFaint, isDoubtfulLink }: Doubts): Set<Node> | undefined {
  const elements = [...target.querySelectorAll('*')];
  if (target.querySelector('dialog[open]') || elements.some(({ shadowRoot }) => shadowRoot)) return undefined;

  const asked = new Set(elements.filter(isFaint));
  for (const link of elements.filter(isDoubtfulLink)) asked.add(link).add(blockOf(link));
  const needed = new Set<Element>();
  const need = (element: Element | null): void => {
    for (let current = element; current && !needed.has(current); current = current.parentElement) needed.add(current);
  };
  const places = new Bands<Box>();
  const askAt = (box: Box): void => places.add(box, box);
  for (const element of asked) {
    need(element);
    askAt(element.getBoundingClientRect());
  }
  // Behind what is fixed, or in a box that scrolls, axe sees what lies at the middle of the page or of that box.
  for (const element of needed) {
    if (element === target.documentElement || styleOf(element).overflow !== 'visible') askAt(middleOf(element));
  }
  for (const element of elements) {
    if (needed.has(element)) continue;
    const box = element.getBoundingClientRect();
    if (places.near(box).some((place) => spans(intersection(place, box), -2))) need(element);
  }
  return needed;
}

function blockOf(link: Element): Element {
  let block = link.parentElement ?? link;
  while (block.parentElement && !BLOCK.test(styleOf(block).display)) block = block.parentElement;
  return block;
}

function middleOf(element: Element): Box {
  const { left, top, width, height } = element.getBoundingClientRect();
  return new DOMRect(left + width / 2, top + height / 2, 0, 0);
}
