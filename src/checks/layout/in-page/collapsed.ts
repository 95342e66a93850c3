import { allElements, drawnChildren, drawnParent, styleOf, tidy } from '../../../browser/in-page/dom.js';
import {
  type Box,
  type Ink,
  inkInFlow,
  intersection,
  isOutOfFlow,
  spans,
  union,
  visiblePart,
} from '../../../browser/in-page/geometry.js';
import type { Fault } from './overflow.js';

/** Lines of text may touch by this much and both stay readable. */
const TOUCH = 4;
const MOST_INK = 200;
const MOST_CANDIDATES = 500;

/** Containers of no height or no width whose content is drawn over what follows them. */
export function findCollapsed(): Fault[] {
  const faults: Fault[] = [];
  const candidates = allElements(document, false).filter(hasCollapsed).slice(0, MOST_CANDIDATES);
  for (const element of candidates) {
    if (faults.some((fault) => fault.element.contains(element))) continue;
    const spill = spillOf(element);
    if (spill.length === 0) continue;
    const lowest = Math.max(...spill.map(({ bottom }) => bottom));
    const victim = shownInk(inkAfter(element), lowest).find(({ box }) => spill.some((spilt) => overlaps(spilt, box)));
    if (!victim) continue;
    const pixels = Math.round(lowest - element.getBoundingClientRect().top);
    faults.push({ kind: 'collapsed', element, pixels, victim: tidy(victim.text, 60) || `<${victim.owner.localName}>` });
  }
  return faults;
}

function hasCollapsed(element: Element): boolean {
  if (!element.hasChildNodes() && !element.shadowRoot) return false;
  const spills =
    element.clientHeight === 0
      ? element.scrollHeight > TOUCH
      : element.clientWidth === 0 && element.scrollWidth > TOUCH;
  if (!spills) return false;
  const style = styleOf(element);
  // A positioned or sticky box of no size is an anchor for an overlay, which is meant to cover things.
  const isAnchor = isOutOfFlow(style) || style.position === 'sticky';
  return style.overflowX === 'visible' && style.overflowY === 'visible' && style.display !== 'inline' && !isAnchor;
}

/** Text that follows flows around floats, so those count line by line. The rest counts as one block, gaps included. */
function spillOf(element: Element): Box[] {
  const floats = (inner: Element | null): boolean =>
    inner !== null && inner !== element && (styleOf(inner).float !== 'none' || floats(drawnParent(inner)));
  const ink = shownInk(inkInFlow(element));
  const floating = ink.filter(({ owner }) => floats(owner)).map(({ box }) => box);
  const inFlow = ink.filter(({ owner }) => !floats(owner)).map(({ box }) => box);
  return inFlow.length > 0 ? [inFlow.reduce(union), ...floating] : floating;
}

function overlaps(a: Box, b: Box): boolean {
  return spans(intersection(a, b), TOUCH);
}

/** The first ink that can be seen, as far down as `lowest`. */
function shownInk(source: Iterable<Ink>, lowest = Number.POSITIVE_INFINITY): Ink[] {
  const shown: Ink[] = [];
  let seen = 0;
  for (const ink of source) {
    if (++seen > MOST_INK) break;
    if (ink.box.top >= lowest) continue;
    const box = visiblePart(ink);
    if (spans(box, TOUCH)) shown.push({ ...ink, box });
  }
  return shown;
}

function* inkAfter(element: Element): Generator<Ink> {
  for (let current = element, parent = drawnParent(current); parent; current = parent, parent = drawnParent(current)) {
    let isAfter = false;
    for (const sibling of drawnChildren(parent)) {
      if (isAfter) yield* inkInFlow(sibling);
      isAfter ||= sibling === current;
    }
    if (isOutOfFlow(styleOf(parent))) return;
  }
}
