import { styleOf, tidy } from '../../../../browser/in-page/dom.js';
import { type Box, intersection, isOutOfFlow, isTransformed } from '../../../../browser/in-page/geometry.js';
import { fillOf } from '../../../../browser/in-page/substance.js';
import type { Fault } from './fault.js';
import { widthOf } from './glyphs.js';
import { ancestry, type Legibility } from './legible.js';
import { Intent } from './meant-cuts.js';
import { type Line, paddingBox, scrolls, type TextLayout } from './survey.js';

/** Less than this is a row's negative margin, or a shadow's room. */
const LEAST_PIXELS = 32;
/** A smaller box is a widget, which may well hide a part of itself. */
const LEAST_WRAPPER = 280;
const MOST_WRAPPERS = 20;
const MOST_STEPS = 12;

const beyond = (inner: Box, outer: Box): number => Math.max(inner.right - outer.right, outer.left - inner.left);

function hasEdge(element: Element): boolean {
  const style = styleOf(element);
  return (
    fillOf(style) > 0 ||
    style.borderRightWidth !== '0px' ||
    style.boxShadow !== 'none' ||
    style.backgroundImage !== 'none'
  );
}

/** The boxes in the flow that pass a wrapper's edge, from the outermost inwards. */
function burstingIn(wrapper: Element, room: Box): Element[] {
  const passes = (element: Element): boolean => beyond(element.getBoundingClientRect(), room) >= LEAST_PIXELS;
  const chain: Element[] = [];
  let current: Element | undefined = wrapper;
  for (let step = 0; current && step < MOST_STEPS; step++) {
    const children: Element[] = [...current.children].filter((child) => {
      const style = styleOf(child);
      const isMoved =
        isOutOfFlow(style) || isTransformed(style) || /-/.test(style.marginLeft + style.marginRight + style.left);
      return !isMoved && style.display !== 'inline' && !child.matches('pre,img,svg,video,canvas,picture');
    });
    const child = children.find(passes);
    if (child) chain.push(child);
    current =
      child ??
      children.find(
        (inner) => styleOf(inner).overflowX === 'visible' && inner.scrollWidth >= inner.clientWidth + LEAST_PIXELS,
      );
    if (current && scrolls(styleOf(current).overflowX)) break;
  }
  return chain;
}

/** Slides are as wide as their window, or fill it so that the next begins at its edge. */
function isSlide(element: Element, room: Box): boolean {
  const box = element.getBoundingClientRect();
  const shown = widthOf(intersection(box, room));
  return Math.abs(widthOf(box) - widthOf(room)) < LEAST_PIXELS || shown < LEAST_PIXELS;
}

function burstOf(wrapper: Element, lines: Line[], legibility: Legibility, intent: Intent): Fault<Element> | undefined {
  const room = paddingBox(wrapper);
  const chain = burstingIn(wrapper, room);
  const [content] = chain;
  if (!content || wrapper.scrollLeft !== 0 || chain.some((box) => isSlide(box, room))) return undefined;
  const pathOf = ({ owner }: Line): Element[] => ancestry(owner).filter((part) => !part.contains(wrapper));
  const isLost = (line: Line): boolean =>
    (line.left >= room.right || line.right <= room.left) &&
    pathOf(line).every((part) => !isOutOfFlow(styleOf(part)) && !scrolls(styleOf(part).overflowX));
  // The boxes after it in its row are pushed out wholly.
  const inRow = lines.filter(({ owner }) => content.parentElement?.contains(owner) && legibility.isLegible(owner));
  const line =
    inRow.find(isLost) ?? (chain.some(hasEdge) ? inRow.find(({ owner }) => content.contains(owner)) : undefined);
  if (!line || intent.isMeant(wrapper, pathOf(line), 'x', line)) return undefined;
  const pixels = Math.round(Math.max(beyond(content.getBoundingClientRect(), room), beyond(line, room)));
  const text = tidy(line.node.data, 60);
  return { issue: 'clipped', element: wrapper, content, axis: 'x', text, isLarge: true, isBurst: true, pixels };
}

/** A box with text that is too wide for a wrapper which hides its overflow, though no line of it is cut through. */
export function findBursts({ wrappers, lines }: TextLayout, legibility: Legibility, told: Element[]): Fault<Element>[] {
  const intent = new Intent();
  return wrappers
    .filter(({ clientWidth, scrollWidth }) => clientWidth >= LEAST_WRAPPER && scrollWidth >= clientWidth + LEAST_PIXELS)
    .filter((wrapper) => !told.includes(wrapper))
    .slice(0, MOST_WRAPPERS)
    .flatMap((wrapper) => burstOf(wrapper, lines, legibility, intent) ?? []);
}
