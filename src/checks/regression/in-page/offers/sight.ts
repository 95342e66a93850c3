import { drawnParent, styleOf } from '../../../../browser/in-page/dom.js';
import { type Box, containers, intersection, viewportOverflowOwner } from '../../../../browser/in-page/geometry.js';
import type { BarrierKind } from '../../../../model/offers.js';

/** Whether a box can be brought into view. What limits that is handed down the tree, so each element is asked once. */

export interface Obstacle {
  kind: BarrierKind;
  culprit: Element;
}

/** All that scrolling can show of an element's content, or of the page where there is no `owner`. */
interface Clip {
  box: Box;
  owner?: Element;
  outer?: Clip;
}

export interface Sight {
  /** What hides everything from here down. */
  obstacle?: Obstacle;
  /** Where `visibility: hidden` began, which a descendant may undo. */
  invisibleFrom?: Element;
  clip: Clip;
  /** The clip of the nearest positioned ancestor, since an absolute box escapes those in between. */
  absoluteClip: Clip;
  /** What the scrolling boxes around it show just now. */
  porthole?: Box;
  isPinned?: boolean;
}

const FAR = 1e9;
const NOTHING: Box = { left: 0, top: 0, right: 0, bottom: 0 };
/** A box up to this size shows nothing. */
const SPECK = 2;
/** So much of a line is enough to know it by, as where it ends in an ellipsis. */
const ENOUGH = { width: 24, height: 10 };
const PAINTED = { visibilityProperty: true, opacityProperty: true };

export const widthOf = ({ left, right }: Box): number => right - left;
export const heightOf = ({ top, bottom }: Box): number => bottom - top;
const isSpeck = (box: Box): boolean => widthOf(box) <= SPECK || heightOf(box) <= SPECK;

export function scrollsSideways(): boolean {
  const isVertical = styleOf(document.body).writingMode !== 'horizontal-tb';
  return !isVertical && !/hidden|clip/.test(styleOf(viewportOverflowOwner()).overflowX);
}

export function pageSight(): Sight {
  const { scrollWidth } = document.scrollingElement ?? document.documentElement;
  const { direction, writingMode } = styleOf(document.body);
  const extent = scrollsSideways() || writingMode !== 'horizontal-tb' ? Math.max(scrollWidth, innerWidth) : innerWidth;
  const left = (direction === 'rtl' || writingMode === 'vertical-rl' ? innerWidth - extent : 0) - scrollX;
  const clip = { box: { left, right: left + extent, top: -scrollY, bottom: FAR } };
  return { clip, absoluteClip: clip };
}

/** The sight within an element. `box` is absent for an inline one, which neither clips nor is placed. */
export function sightIn(
  element: Element,
  style: CSSStyleDeclaration,
  around: Sight,
  box?: Box,
  position = 'static',
): Sight {
  let sight = around;
  if (!element.checkVisibility(PAINTED)) {
    if (style.display === 'none') return { ...around, obstacle: { kind: 'undisplayed', culprit: element } };
    if (style.opacity === '0') return { ...around, obstacle: { kind: 'transparent', culprit: element } };
    const invisibleFrom = style.visibility === 'visible' ? undefined : (around.invisibleFrom ?? element);
    sight = { ...around, invisibleFrom };
  } else if (around.invisibleFrom) sight = { ...around, invisibleFrom: undefined };
  if (!box) return sight;

  let { clip } = sight;
  if (position === 'absolute') clip = sight.absoluteClip;
  if (position === 'fixed' && containers(element).pinned) {
    clip = { box: { left: 0, top: 0, right: innerWidth, bottom: innerHeight } };
    sight = { ...sight, isPinned: true, porthole: undefined };
  }
  const isCutAway =
    position !== 'static' &&
    /^rect\((?:[01]px,? ?){4}\)|inset\((?:50|100)%\)|circle\(0/.test(style.clip + style.clipPath);
  if (isCutAway) return { ...sight, obstacle: { kind: 'collapsed', culprit: element } };
  const { overflow } = style;
  if (overflow !== 'visible' && element !== viewportOverflowOwner()) {
    const [across = '', down = across] = overflow.split(' ');
    const scrolls = /auto|scroll/.test(overflow) && !isSpeck(box) && !cutting(box, clip, true);
    clip = { box: reachOf(element, box, scrolls, across, down), owner: element, outer: scrolls ? undefined : clip };
    if (scrolls) sight = { ...sight, porthole: intersection(box, sight.porthole ?? box) };
  }
  const absoluteClip = position === 'static' ? sight.absoluteClip : clip;
  return clip === sight.clip && absoluteClip === sight.absoluteClip ? sight : { ...sight, clip, absoluteClip };
}

function reachOf(element: Element, box: Box, scrolls: boolean, across: string, down: string): Box {
  const slackOf = (overflow: string, hidden: number): number =>
    overflow === 'visible' ? FAR : scrolls && /auto|scroll/.test(overflow) ? hidden : 0;
  const x = slackOf(across, element.scrollWidth - element.clientWidth);
  const y = slackOf(down, element.scrollHeight - element.clientHeight);
  return { left: box.left - x, right: box.right + x, top: box.top - y, bottom: box.bottom + y };
}

/** The innermost clip that leaves too little of a box. */
function cutting(box: Box, innermost: Clip, isContainer = false): Clip | undefined {
  for (let clip: Clip | undefined = innermost; clip; clip = clip.outer) {
    const part = intersection(box, clip.box);
    const width = Math.min(widthOf(box) / 2, clip.owner || isContainer ? ENOUGH.width : innerWidth / 2);
    if (widthOf(part) < width || heightOf(part) < Math.min(heightOf(box) / 2, ENOUGH.height)) return clip;
  }
  return undefined;
}

function outermost(element: Element, holds: (box: Box) => boolean): Element {
  let found = element;
  for (let parent = drawnParent(found); parent && parent !== document.body; parent = drawnParent(parent)) {
    if (!holds(parent.getBoundingClientRect())) break;
    found = parent;
  }
  return found;
}

/** What keeps a visitor from seeing a box that `owner` draws. */
export function obstacleTo(owner: Element, sight: Sight, box: Box = NOTHING): Obstacle | undefined {
  if (sight.obstacle) return sight.obstacle;
  if (sight.invisibleFrom) return { kind: 'invisible', culprit: sight.invisibleFrom };
  if (isSpeck(box)) return { kind: 'collapsed', culprit: outermost(owner, isSpeck) };
  const clip = cutting(box, sight.clip);
  if (!clip) return undefined;
  if (clip.owner) return { kind: isSpeck(clip.box) ? 'collapsed' : 'clipped', culprit: clip.owner };
  const { left, top, right, bottom } = clip.box;
  const sticksOut = (other: Box): boolean =>
    Math.max(left - other.left, top - other.top, other.right - right, other.bottom - bottom) > ENOUGH.width;
  return { kind: 'offscreen', culprit: outermost(owner, sticksOut) };
}

/** What keeps a visitor from using a link, button or field that they can see. */
export function obstacleToUse(element: Element): Obstacle | undefined {
  if (element.matches(':disabled,[aria-disabled=true]'))
    return { kind: 'disabled', culprit: element.closest('fieldset:disabled') ?? element };
  const inert = element.closest('[inert]');
  if (inert) return { kind: 'disabled', culprit: inert };
  const passesClicks = (part: Element | null): part is Element =>
    part !== null && styleOf(part).pointerEvents === 'none';
  if (!passesClicks(element) || ![...element.children].every(passesClicks)) return undefined;
  let culprit: Element = element;
  for (let parent = drawnParent(culprit); passesClicks(parent); parent = drawnParent(parent)) culprit = parent;
  return { kind: 'unclickable', culprit };
}
