import { styleOf, tidy } from '../../../../browser/in-page/dom.js';
import {
  type Box,
  containers,
  isOutOfFlow,
  isPainted,
  isTransformed,
  spans,
  textBoxes,
} from '../../../../browser/in-page/geometry.js';

/** Finds text that a box shows whole as the page is, and cuts off once it takes more room. */

export interface Cut {
  /** The box that cuts it. */
  element: Element;
  text: string;
  axis: 'x' | 'y';
}

/** Scripts size and move these, and would do so anew for a visitor whose text is larger from the start. */
const SCRIPTED =
  /carousel|slider|swiper|slick|splide|glide|embla|flickity|marquee|ticker|simplebar|scrollbar|(?:^| )ps(?: |$)|CodeMirror|monaco|ace_editor|leaflet|mapbox|maplibre|chart|clamp|excerpt/i;
const ICON_FONT = /icon|symbols|awesome/i;
/** The share of a line's height that must be gone: across, that is about one letter. */
const LOST = { x: 0.6, y: 0.35 };
const TOUCHED = { x: 0.1, y: 0.25 };
/** A smaller box hides its content on purpose. */
const SMALLEST_BOX = 8;
const TEXTS_PER_BOX = 1_000;

const hides = (overflow: string): boolean => overflow === 'hidden' || overflow === 'clip';

/** Whether the element is a box that may come to cut its text off. */
export function mayCut(element: Element): boolean {
  const style = styleOf(element);
  if (style.overflow === 'visible' || !(element instanceof HTMLElement) || element.matches('html,body,textarea,select'))
    return false;
  if (!hides(style.overflowX)) {
    const sizes = element.computedStyleMap();
    if (!hides(style.overflowY) || `${sizes.get('height')} ${sizes.get('max-height')}` === 'auto none') return false;
  }
  if (Math.min(element.clientWidth, element.clientHeight) < SMALLEST_BOX || !isPainted(element)) return false;
  // A panel that slides open has its height from a script.
  const slides = style.transitionDuration !== '0s' && (element.style.height || element.style.maxHeight).endsWith('px');
  return !slides && !isShortened(element) && /\S/.test(element.textContent ?? '') && !cutIn(element, TOUCHED);
}

function isShortened(element: Element): boolean {
  const { textOverflow, webkitLineClamp, overflowX } = styleOf(element);
  if (webkitLineClamp !== 'none' || (textOverflow !== 'clip' && overflowX !== 'visible')) return true;
  return (
    SCRIPTED.test(element.getAttribute('class') ?? '') || element.matches('[aria-hidden=true],[aria-expanded=false]')
  );
}

export function cutIn(element: Element, share = LOST): Cut | undefined {
  const { overflowX, overflowY } = styleOf(element);
  const { scrollWidth, scrollHeight, clientWidth, clientHeight } = element;
  const axes = (['x', 'y'] as const).filter((axis) =>
    axis === 'x'
      ? hides(overflowX) && scrollWidth > clientWidth + 1
      : hides(overflowY) && scrollHeight > clientHeight + 1,
  );
  if (axes.length === 0 || Math.min(clientWidth, clientHeight) < SMALLEST_BOX) return undefined;
  const edges = element.getBoundingClientRect();
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let texts = 0; texts < TEXTS_PER_BOX && walker.nextNode(); ) {
    const node = walker.currentNode as Text;
    if (!node.parentElement || !/[\p{L}\p{N}]/u.test(node.data)) continue;
    texts++;
    const lines = textBoxes(node).filter((line) => spans(line, 2));
    const axis = axes.find((way) => lines.some((line) => outside(line, edges, way) > line.height * share[way]));
    if (!axis) continue;
    const showsInPart = lines.some((line) => outside(line, edges, axis) < (axis === 'x' ? line.width : line.height));
    if (isMissed(node.parentElement, element, axis, showsInPart)) return { element, axis, text: tidy(node.data, 60) };
  }
  return undefined;
}

function outside(line: Box, edges: Box, axis: Cut['axis']): number {
  const [start, end] = axis === 'x' ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
  return Math.max(0, edges[start] - line[start]) + Math.max(0, line[end] - edges[end]);
}

/** Not where a box further in scrolls or shortens it, nor where it waits outside as a drawer does. */
function isMissed(owner: Element, clipper: Element, axis: Cut['axis'], showsInPart: boolean): boolean {
  const { chain } = containers(owner);
  if (!chain.includes(clipper) || !isPainted(owner) || ICON_FONT.test(styleOf(owner).fontFamily.split(',')[0] ?? ''))
    return false;
  return chain.slice(0, chain.indexOf(clipper)).every((part) => {
    const style = styleOf(part);
    const isMoved = isOutOfFlow(style) || isTransformed(style);
    const overflow = axis === 'x' ? style.overflowX : style.overflowY;
    return (overflow === 'visible' || style.display === 'inline') && !isShortened(part) && (showsInPart || !isMoved);
  });
}
