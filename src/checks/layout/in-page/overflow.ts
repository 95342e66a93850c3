import { allElements, drawnParent, styleOf, tidy } from '../../../browser/in-page/dom.js';
import {
  type Box,
  clipsSideways,
  containers,
  inkInFlow,
  isOutOfFlow,
  isPainted,
  isTransformed,
  textBoxes,
  viewportOverflowOwner,
  visiblePart,
} from '../../../browser/in-page/geometry.js';

export interface Fault {
  kind: 'overflow' | 'clipped' | 'collapsed';
  element: Element;
  textBlock?: Element;
  pixels: number;
  victim?: string;
  isNested?: boolean;
}

/** Less than this is rounding, or a wobble that nobody notices. */
const TOLERANCE = 2;
/** Text has lost a letter from about here on, and an unseen element makes a margin that shows. */
const CUT_TOLERANCE = 6;
/** Less than this beyond its wrapper is a margin or a border, which goes when the wrapper is mended. */
const WIDER_STILL = 40;
/** The rest of a kind add nothing to its problem, and must not crowd out a culprit of another kind. */
const MOST_OF_A_KIND = 10;
const MOVES_BY_DESIGN = /carousel|slider|slides?\b|swiper|marquee|ticker|off-?canvas|drawer/i;

/** The outermost elements that make the page scroll sideways, or whose text the root cuts off. */
export function findOverflow(): Fault[] {
  const { documentElement: root, body } = document;
  if (!body) return [];
  const width = root.clientWidth;
  const owner = viewportOverflowOwner();
  const isCutting = (element: Element): boolean => /hidden|clip/.test(styleOf(element).overflowX);
  const bodyContains = owner !== body && styleOf(body).overflowX !== 'visible';
  const scrollWidth = Math.max(document.scrollingElement?.scrollWidth ?? 0, bodyContains ? body.scrollWidth : 0);
  if (scrollWidth <= width + TOLERANCE) return [];
  const isCut = bodyContains ? isCutting(body) : isCutting(owner);

  // A page scrolls only towards the end of its lines.
  const isRightToLeft = styleOf(body).direction === 'rtl';
  const excess = (box: Box): number => (isRightToLeft ? -(box.left + scrollX) : box.right + scrollX - width);
  const faults: Fault[] = [];
  const kinds = new Map<string, number>();
  /** For what lies in a culprit: how far it must pass the edge to be one of its own. */
  const covered = new Map<Element, number>();
  for (const element of allElements(document, false)) {
    const parent = drawnParent(element);
    const margin = (parent && covered.get(parent)) ?? 0;
    if (margin > 0) covered.set(element, margin);
    if (margin === Number.POSITIVE_INFINITY) continue;
    const beyond = (box: Box): number => excess(box) - margin;
    const reached = Math.round(reach(element, beyond));
    if (reached <= TOLERANCE) continue;
    const pixels = reached + margin;
    // A wrapper that is too wide must not hide what is wider still.
    const isWrapper = !isCut && excess(element.getBoundingClientRect()) >= pixels - 1;
    covered.set(element, isWrapper ? pixels + WIDER_STILL : Number.POSITIVE_INFINITY);
    if (pixels <= CUT_TOLERANCE && !isPainted(element)) continue;
    const victim = isCut ? cutText(element, excess) : undefined;
    if (isCut && !victim) continue;
    const textBlock = textBlockOf(element, beyond);
    const kind = kindOf(textBlock ?? element);
    const rank = kinds.get(kind) ?? 0;
    kinds.set(kind, rank + 1);
    if (rank < MOST_OF_A_KIND)
      faults.push({ kind: isCut ? 'clipped' : 'overflow', element, textBlock, pixels, victim, isNested: margin > 0 });
  }
  if (covered.size > 0 || isCut) return faults;
  // Generated content has no element to measure, so the innermost one that it overflows stands for it.
  return [{ kind: 'overflow', element: innermostOverflowing(body), pixels: scrollWidth - width }];
}

function kindOf(element: Element): string {
  return [element.localName, element.getAttribute('id'), element.classList, element.parentElement?.classList].join();
}

/** How far the element's box or its own text passes the edge, where nothing around it stops that. */
function reach(element: Element, excess: (box: Box) => number): number {
  const box = element.getBoundingClientRect();
  let pixels = box.width > 0 && box.height > 0 ? excess(box) : 0;
  const mayLeak = element.scrollWidth > element.clientWidth && pixels <= TOLERANCE;
  if (mayLeak && (element === document.body || !clipsSideways(element))) {
    const texts = [...element.childNodes].filter((node): node is Text => node.nodeType === Node.TEXT_NODE);
    pixels = texts.flatMap(textBoxes).reduce((most, line) => Math.max(most, excess(line)), 0);
  }
  if (pixels <= TOLERANCE || !element.checkVisibility()) return 0;
  const { chain, pinned } = containers(element);
  return pinned || chain.some((container) => container !== element && clipsSideways(container)) ? 0 : pixels;
}

/** Where only a line passes the edge, the links and spans in it are not to blame, but the block that does not wrap it. */
function textBlockOf(element: Element, excess: (box: Box) => number): Element | undefined {
  const isInline = (inner: Element): boolean => /^(?:inline|contents)$/.test(styleOf(inner).display);
  if (!element.textContent?.trim() || element.querySelector('img,svg,video,canvas,iframe')) return undefined;
  if (!isInline(element) && excess(element.getBoundingClientRect()) > TOLERANCE) return undefined;
  let block = element;
  for (let parent = drawnParent(block); parent && isInline(block); parent = drawnParent(block)) block = parent;
  return block;
}

/** Text that the edge cuts, unless its element was moved there on purpose. */
function cutText(element: Element, excess: (box: Box) => number): string | undefined {
  const box = element.getBoundingClientRect();
  if (excess(box) >= box.width * 0.9 && element.localName !== 'td' && isMovedAside(element)) return undefined;
  for (const container of containers(element).chain) {
    const style = styleOf(container);
    const isDecoration = container.getAttribute('aria-hidden') === 'true' || container.hasAttribute('inert');
    const isAnimated = container.getAnimations().length > 0 || (container === element && isTransformed(style));
    if (isDecoration || isAnimated || MOVES_BY_DESIGN.test(container.getAttribute('class') ?? '')) return undefined;
  }
  for (const ink of inkInFlow(element)) {
    if (ink.text && excess(visiblePart(ink)) > CUT_TOLERANCE && visiblePart(ink).right > visiblePart(ink).left)
      return tidy(ink.text, 60);
  }
  return undefined;
}

/** An element all but wholly past the edge is lost content if its row pushed it there, and a hidden panel otherwise. */
function isMovedAside(element: Element): boolean {
  const style = styleOf(element);
  const fillsViewport = element.getBoundingClientRect().width >= document.documentElement.clientWidth * 0.75;
  return (
    isOutOfFlow(style) || style.position === 'relative' || fillsViewport || element.previousElementSibling === null
  );
}

function innermostOverflowing(element: Element): Element {
  const child = [...element.children].find(
    (inner) => inner.scrollWidth > inner.clientWidth + TOLERANCE && !clipsSideways(inner),
  );
  return child ? innermostOverflowing(child) : element;
}
