import { styleOf, tidy } from '../../../../browser/in-page/dom.js';
import { type Box, isOutOfFlow, isTransformed } from '../../../../browser/in-page/geometry.js';
import { fillOf } from '../../../../browser/in-page/substance.js';
import type { Fault } from './fault.js';
import { widthOf } from './glyphs.js';
import { ancestry, type Legibility } from './legible.js';
import { Intent } from './meant-cuts.js';
import { paddingBox, scrolls, type TextLayout } from './survey.js';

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

/** A box with text that is too wide for a wrapper which hides its overflow, though no line of it is cut through. */
export function findBursts({ wrappers, lines }: TextLayout, legibility: Legibility, told: Element[]): Fault<Element>[] {
  const intent = new Intent();
  const isTight = (wrapper: Element): boolean =>
    wrapper.clientWidth >= LEAST_WRAPPER &&
    wrapper.scrollWidth >= wrapper.clientWidth + LEAST_PIXELS &&
    !told.includes(wrapper);
  return wrappers
    .filter(isTight)
    .slice(0, MOST_WRAPPERS)
    .flatMap((wrapper): Fault<Element>[] => {
      const room = paddingBox(wrapper);
      const chain = burstingIn(wrapper, room);
      const [content] = chain;
      // Slides are each as wide as their window.
      const isSlide = (box: Element): boolean =>
        Math.abs(widthOf(box.getBoundingClientRect()) - widthOf(room)) < LEAST_PIXELS;
      if (!content || wrapper.scrollLeft !== 0 || chain.some(isSlide)) return [];
      const own = lines.filter(({ owner }) => content.contains(owner) && legibility.isLegible(owner));
      const lost = own.find((line) => line.left >= room.right || line.right <= room.left);
      const line = lost ?? own[0];
      if (!line || (!lost && !chain.some(hasEdge))) return [];
      const path = ancestry(line.owner);
      path.length = path.indexOf(wrapper);
      const isMovedOrScrolled = (part: Element): boolean =>
        isOutOfFlow(styleOf(part)) || (Boolean(lost) && styleOf(part).overflowX !== 'visible' && !chain.includes(part));
      if (
        path.some(isMovedOrScrolled) ||
        chain.some((box) => lost && scrolls(styleOf(box).overflowX)) ||
        intent.isMeant(wrapper, path, 'x', line)
      )
        return [];
      const pixels = Math.round(beyond(content.getBoundingClientRect(), room));
      return [
        {
          issue: 'clipped',
          element: wrapper,
          content,
          axis: 'x',
          text: tidy(line.node.data, 60),
          isLarge: true,
          isBurst: true,
          pixels,
        },
      ];
    });
}
