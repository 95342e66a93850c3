import { drawnParent, styleOf, tidy } from '../../../../browser/in-page/dom.js';
import { containers, isOutOfFlow, isPainted, viewportOverflowOwner } from '../../../../browser/in-page/geometry.js';
import { isFrame, screenShare } from '../../../../browser/in-page/substance.js';

/** Less than this below the edge is a footer's margin, or a design that is a little tight. */
const LEAST_PIXELS = 120;
const LEAST_TEXT = 60;
const MOST_ELEMENTS = 400;

export interface Lock {
  element: Element;
  declaration: string;
  pixels: number;
  /** The first text that is out of reach. */
  stranded: Element;
  text: string;
}

const locks = (element: Element): boolean => /hidden|clip/.test(styleOf(element).overflowY);

/** What keeps the window from scrolling to content below its edge. */
function lockOf(): Pick<Lock, 'element' | 'declaration'> | undefined {
  const { body, documentElement: root } = document;
  const owner = viewportOverflowOwner();
  const overflowOf = (element: Element): Pick<Lock, 'element' | 'declaration'> => ({
    element,
    declaration: `overflow: ${styleOf(element).overflowY}`,
  });
  if (locks(owner)) return overflowOf(owner);
  if ((document.scrollingElement ?? root).scrollHeight > innerHeight + LEAST_PIXELS) return undefined;
  if (styleOf(body).position === 'fixed') return { element: body, declaration: 'position: fixed' };
  const wrapper = [body, ...body.querySelectorAll(':scope > *,:scope > * > *')].find(
    (element) =>
      locks(element) && screenShare(element) > 0.9 && element.scrollHeight > element.clientHeight + LEAST_PIXELS,
  );
  return wrapper && overflowOf(wrapper);
}

/** Slides of the window's height, which a script or a link moves through. */
function isSlide(element: Element | null): boolean {
  if (!element || element === document.body) return false;
  const fillsWindow = (other: Element | null): boolean => Math.abs((other?.clientHeight ?? 0) - innerHeight) < 3;
  return (fillsWindow(element) && fillsWindow(element.previousElementSibling)) || isSlide(drawnParent(element));
}

function isInFrame(element: Element | null): boolean {
  return element !== null && element !== document.body && (isFrame(element) || isInFrame(drawnParent(element)));
}

/** A section that fades in once it is scrolled to. Unlike a hidden panel, it holds its place in the page. */
function awaitsItsTurn(owner: Element): boolean {
  if (!owner.checkVisibility({ visibilityProperty: true })) return false;
  for (let part: Element | null = owner; part && part !== document.body; part = drawnParent(part))
    if (isOutOfFlow(styleOf(part)) || part.matches('[inert],[role=tabpanel],[role=dialog]')) return false;
  return true;
}

export function lock(): Lock | undefined {
  const found = document.body && lockOf();
  if (!found) return undefined;
  const { body } = document;
  if (
    found.element !== body &&
    viewportOverflowOwner() !== body &&
    /auto|scroll/.test(styleOf(body).overflowY) &&
    body.scrollHeight > body.clientHeight + 1
  )
    return undefined;
  const stranded: { owner: Element; text: string; bottom: number }[] = [];
  const walker = document.createTreeWalker(body, NodeFilter.SHOW_TEXT);
  for (let tried = 0; tried < MOST_ELEMENTS && walker.nextNode(); ) {
    const owner = walker.currentNode.parentElement;
    const text = tidy(walker.currentNode.textContent, 200);
    if (!owner || !text) continue;
    const { bottom, left, right } = owner.getBoundingClientRect();
    if (bottom < innerHeight + 10 || left > innerWidth || right < 0 || !(isPainted(owner) || awaitsItsTurn(owner)))
      continue;
    tried++;
    const { chain, pinned } = containers(owner);
    // A box of its own scrolls to it or cuts it off, as a pane or a map does.
    const isBoxed = chain.some(
      (box) =>
        !box.contains(found.element) &&
        styleOf(box).overflowY !== 'visible' &&
        box.getBoundingClientRect().bottom < bottom,
    );
    const isPinned = pinned && styleOf(body).position !== 'fixed';
    if (!isBoxed && !isPinned && !owner.closest('svg,[aria-hidden=true]') && !isSlide(owner) && !isInFrame(owner))
      stranded.push({ owner, text, bottom });
  }
  const [first] = stranded;
  const pixels = Math.round(Math.max(...stranded.map(({ bottom }) => bottom)) - innerHeight);
  const length = stranded.reduce((sum, { text }) => sum + text.length, 0);
  return first && pixels >= LEAST_PIXELS && length >= LEAST_TEXT
    ? { ...found, pixels, stranded: first.owner, text: tidy(first.text, 50) }
    : undefined;
}
