import { drawnParent, styleOf } from '../../../../browser/in-page/dom.js';
import { type Box, containers, intersection, isOutOfFlow, isPainted } from '../../../../browser/in-page/geometry.js';
import { fillOf } from '../../../../browser/in-page/substance.js';
import { LIMITS } from '../../../../model/limits.js';
import { heightOf, type Obstacle, widthOf } from './sight.js';
import type { Found, Layer } from './walk.js';

/** What lies over what. Boxes say where to look, and hit tests decide. */

const ACROSS = [0.5, 0.15, 0.85];
const OPAQUE = 0.85;
const LEAST_OVERLAP = 14;

const middleOf = (box: Box): { x: number; y: number } => ({
  x: (box.left + box.right) / 2,
  y: (box.top + box.bottom) / 2,
});
const holds = (box: Box, x: number, y: number): boolean =>
  x >= box.left && x < box.right && y >= box.top && y < box.bottom;
const isAction = ({ offer }: Found): boolean => offer.role !== 'text' && offer.role !== 'picture';

function isWithin(element: Element, ancestor: Element): boolean {
  for (let part: Element | null = element; part; part = drawnParent(part)) if (part === ancestor) return true;
  return false;
}

/** Whether no scrolling takes a point of the page out from under a box that stays on the screen. */
function staysUnder(box: Box, x: number, pageY: number, scrollRange: number): boolean {
  return holds(box, x, Math.max(0, pageY - scrollRange)) && holds(box, x, Math.min(innerHeight - 1, pageY));
}

function isOpaque(element: Element, covered: Element): boolean {
  // What lies over its own content is most often a box that it generates.
  const generated = isWithin(covered, element)
    ? ['::after', '::before'].map((pseudo) => getComputedStyle(element, pseudo))
    : [];
  const style = generated.find((other) => other.content !== 'none' && isOutOfFlow(other)) ?? styleOf(element);
  const isPhoto =
    element.localName === 'video' ||
    /\.jpe?g/i.test(`${(element as HTMLImageElement).currentSrc} ${style.backgroundImage}`);
  return isPainted(element) && Number(style.opacity) >= OPAQUE && (fillOf(style) >= OPAQUE || isPhoto);
}

function isSticking(element: Element): boolean {
  const { chain, pinned } = containers(element);
  return pinned || chain.some((part) => styleOf(part).position === 'sticky');
}

/** The outermost part of a cover that is positioned, or else the whole of it, short of what it covers. */
function wholeOf(cover: Element, covered: Element): Element {
  const parts: Element[] = [];
  for (let part: Element | null = cover; part && !isWithin(covered, part); part = drawnParent(part)) parts.push(part);
  return parts.findLast((part) => styleOf(part).position !== 'static') ?? parts.at(-1) ?? cover;
}

function obstacleAt(found: Found, x: number, y: number, scrollRange: number): Obstacle | undefined {
  const { element, sight } = found;
  const root = element.getRootNode() as Document | ShadowRoot;
  const top = root.elementFromPoint(x, y);
  if (!top || isWithin(top, element)) return undefined;
  const stack = root.elementsFromPoint(x, y);
  const above = stack
    .slice(
      0,
      Math.max(
        0,
        stack.findIndex((part) => isWithin(part, element)),
      ),
    )
    .filter(
      (part) =>
        sight.isPinned || !isSticking(part) || staysUnder(part.getBoundingClientRect(), x, y + scrollY, scrollRange),
    );
  const cover = above.find((part) => isOpaque(part, element));
  if (cover) return { kind: 'covered', culprit: wholeOf(cover, element) };
  const [shield] = above;
  // A link may be stretched over its card, and a label may lie in its field.
  if (!shield || !isAction(found) || shield.closest('a[href],label,button')) return undefined;
  return { kind: 'shielded', culprit: wholeOf(shield, element) };
}

function test(found: Found, box: Box, scrollRange: number): Obstacle | undefined {
  const obstacles: Obstacle[] = [];
  for (const share of ACROSS) {
    const obstacle = obstacleAt(found, box.left + widthOf(box) * share, middleOf(box).y, scrollRange);
    if (obstacle) obstacles.push(obstacle);
    else if (share === ACROSS[0]) return undefined;
  }
  return obstacles.length >= (found.offer.role === 'text' ? 2 : ACROSS.length) ? obstacles[0] : undefined;
}

/** Scrolling needs no layout, and the page is back in its place before a script or a frame can see it. */
export function markCovered(all: Found[], layers: Layer[]): void {
  const start = { left: scrollX, top: scrollY };
  const height = innerHeight;
  const scrollRange = Math.max(0, (document.scrollingElement?.scrollHeight ?? 0) - height);
  /** Those that have proved to generate a box over their own content. */
  const hosts = new Set<Element>();
  const isSuspect = (found: Found): boolean => {
    const { element, sight, boxes, obstacle } = found;
    if (obstacle || !boxes[0]) return false;
    const { x, y } = middleOf(boxes[0]);
    // A footer may wait behind the page until its end is reached.
    if (sight.isPinned && found.offer.place === 'footer') return false;
    // Lower down in a box that scrolls, it can be moved out from under anything.
    if (sight.porthole && !(holds(sight.porthole, x, y) && y < middleOf(sight.porthole).y)) return false;
    const isUnder = (layer: Layer): boolean =>
      layer.isPinned && !sight.isPinned ? staysUnder(layer.box, x, y + start.top, scrollRange) : holds(layer.box, x, y);
    const isApart = (layer: Layer): boolean => !layer.element.contains(element) && !element.contains(layer.element);
    // Generated content has no box to go by, and a test on the first screen is cheap.
    if ([...hosts].some((host) => host.contains(element))) return true;
    return (isAction(found) && y > 0 && y < height) || layers.some((layer) => isUnder(layer) && isApart(layer));
  };
  let tests = 0;
  for (const found of all) {
    if (!isSuspect(found)) continue;
    if (++tests > LIMITS.hitTests) break;
    const { left, right, top, bottom } = found.boxes[0] as Box;
    // What stays on the screen is judged where the page began, before any content has scrolled over it.
    const y = (top + bottom) / 2;
    const isAtHand = y + start.top - scrollY >= 0 && y + start.top - scrollY < height;
    const place = found.sight.isPinned ? start.top : isAtHand ? scrollY : y + start.top - height / 4;
    if (place !== scrollY) scrollTo({ top: place, behavior: 'instant' });
    const shift = start.top - scrollY;
    found.obstacle = test(found, { left, right, top: top + shift, bottom: bottom + shift }, scrollRange);
    if (found.obstacle?.culprit.contains(found.element)) hosts.add(found.obstacle.culprit);
  }
  if (scrollY !== start.top) scrollTo({ ...start, behavior: 'instant' });
}

/** Words that are drawn over other words. */
export function markOverlapped(all: Found[]): void {
  const hasWords = ({ offer, element }: Found): boolean =>
    offer.role === 'text' ||
    (offer.role === 'link' && !element.firstElementChild && /\S/.test(element.textContent ?? ''));
  const lines = all
    .filter((found) => !found.obstacle && hasWords(found))
    .flatMap((found) => found.boxes.map((box) => ({ found, box: inkOf(found, box) })))
    .sort((a, b) => a.box.top - b.box.top);
  for (const [index, upper] of lines.entries()) {
    for (let next = index + 1, lower = lines[next]; lower && lower.box.top < upper.box.bottom; lower = lines[++next]) {
      const shared = intersection(upper.box, lower.box);
      const [least, most] = [heightOf(upper.box), heightOf(lower.box)].sort((a, b) => a - b) as [number, number];
      // A large letter or quotation mark behind a text is an ornament.
      if (widthOf(shared) < LEAST_OVERLAP || heightOf(shared) <= least * 0.55 || most > least * 3) continue;
      const [under, over] =
        all.indexOf(upper.found) < all.indexOf(lower.found) ? [upper.found, lower.found] : [lower.found, upper.found];
      const scrollsFree = under.sight.isPinned !== over.sight.isPinned && shared.top + scrollY > innerHeight / 4;
      if (under.offer.name === over.offer.name || scrollsFree) continue;
      under.obstacle ??= { kind: 'overlapped', culprit: wholeOf(over.element, under.element) };
    }
  }
}

/** A line as far as it is shown. A link's own box may be far larger than its words. */
function inkOf({ offer, element, sight }: Found, box: Box): Box {
  let ink = box;
  if (offer.role === 'link') {
    const range = document.createRange();
    range.selectNodeContents(element);
    ink = range.getClientRects()[0] ?? box;
  }
  return intersection(intersection(ink, sight.clip.box), sight.porthole ?? ink);
}
