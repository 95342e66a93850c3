import { styleOf } from '../../../../browser/in-page/dom.js';
import { FOREIGN_SELECTOR, isForeign } from '../../../../browser/in-page/foreign.js';
import { type Box, intersection } from '../../../../browser/in-page/geometry.js';
import { LIMITS } from '../../../../model/limits.js';

/** The part of a text node that lies on one line. */
export interface Line extends Box {
  node: Text;
  owner: Element;
}

export interface TextLayout {
  lines: Line[];
  /** Those that pass the edge of a box that hides its overflow. */
  straying: Line[];
  /** The boxes that hide what passes their sides. */
  wrappers: Element[];
  images: HTMLImageElement[];
  inputs: HTMLInputElement[];
  isCut: boolean;
}

/** Drawings, formulas and annotations place their glyphs by rules of their own. */
const UNMEASURED = new Set(
  'script style noscript svg math mjx-container rt select textarea canvas video audio object iframe marquee'.split(' '),
);
const EVERYWHERE: Box = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };
const WORDS = /[\p{L}\p{N}]/u;

/** The one pass over the whole page. Everything else looks only at the few lines that this makes suspect. */
export function survey(): TextLayout {
  const found: TextLayout = { lines: [], straying: [], wrappers: [], images: [], inputs: [], isCut: false };
  const hasForeign = document.querySelector(FOREIGN_SELECTOR) !== null;
  const range = document.createRange();
  let texts = 0;

  const measure = (node: Text, owner: Element, room: Box): void => {
    if (!WORDS.test(node.data)) return;
    found.isCut ||= ++texts > LIMITS.measuredTexts;
    range.selectNodeContents(node);
    const boxes = range.getClientRects();
    for (let index = 0, { length } = boxes; index < length; index++) {
      const { left, top, right, bottom } = boxes[index] as DOMRect;
      if (right - left < 2 || bottom - top < 4) continue;
      const line = { left, top, right, bottom, node, owner };
      found.lines.push(line);
      if (left < room.left - 1 || right > room.right + 1 || top < room.top - 1 || bottom > room.bottom + 1)
        found.straying.push(line);
    }
  };

  const visitNode = (node: Node, parent: Element, room: Box): void => {
    const { nodeType } = node;
    if (nodeType === Node.TEXT_NODE) measure(node as Text, parent, room);
    else if (nodeType === Node.ELEMENT_NODE) visit(node as Element, room);
  };

  const visit = (element: Element, outer: Box): void => {
    const tag = element.localName;
    if (tag === 'img') found.images.push(element as HTMLImageElement);
    if (tag === 'input') found.inputs.push(element as HTMLInputElement);
    const first = (element.shadowRoot ?? element).firstChild;
    if ((!first && tag !== 'slot') || UNMEASURED.has(tag) || (hasForeign && isForeign(element))) return;
    const style = styleOf(element);
    const { display } = style;
    if (display === 'none') return;
    // Measuring what the browser has skipped would make it lay that out.
    if (display !== 'inline' && display !== 'contents' && !element.checkVisibility({ contentVisibilityAuto: true }))
      return;
    const room = display === 'inline' || element === document.body ? outer : roomIn(element, style, outer);
    if (room !== outer && /hidden|clip/.test(style.overflowX)) found.wrappers.push(element);
    const assigned = tag === 'slot' ? (element as HTMLSlotElement).assignedNodes() : undefined;
    if (assigned?.length) for (const node of assigned) visitNode(node, element, room);
    else for (let node = first; node && !found.isCut; node = node.nextSibling) visitNode(node, element, room);
  };

  if (document.body) visit(document.body, EVERYWHERE);
  return found;
}

function roomIn(element: Element, style: CSSStyleDeclaration, outer: Box): Box {
  if (style.overflow === 'visible') return outer;
  const box = paddingBox(element);
  const room = intersection(box, outer);
  // What can be scrolled to is not lost, wherever it lies now.
  const across = scrolls(style.overflowX) ? EVERYWHERE : style.overflowX === 'visible' ? outer : room;
  const down = scrolls(style.overflowY) ? EVERYWHERE : style.overflowY === 'visible' ? outer : room;
  return { left: across.left, right: across.right, top: down.top, bottom: down.bottom };
}

export function scrolls(overflow: string): boolean {
  return overflow === 'auto' || overflow === 'scroll';
}

/** Where a box cuts its content off. */
export function paddingBox(element: Element): Box {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const { clientLeft, clientTop } = element;
  return { left: left + clientLeft, top: top + clientTop, right: right - clientLeft, bottom: bottom - clientTop };
}
