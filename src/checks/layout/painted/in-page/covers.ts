import { allElements, drawnParent, styleOf } from '../../../../browser/in-page/dom.js';
import {
  type Box,
  containers,
  isOutOfFlow,
  isPainted,
  isTransformed,
  visiblePart,
} from '../../../../browser/in-page/geometry.js';
import { alphaOf, ancestry } from './legible.js';

/** A place in the order of painting: by level first, and within a level by the order of the page. */
type Step = [level: number, element: Element];

/** What lies between the negative z-indexes and zero. */
const LEVELS = { background: -0.75, float: -0.5, inline: -0.25 };
const PICTURES = /^(?:img|video|canvas|iframe|svg)$/;
/** From here on a veil makes what is under it part of the background. */
const VEIL = 0.4;

export function holds({ left, top, right, bottom }: Box, [x, y]: [number, number]): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** Works out what hides what. The browser's own hit test reaches only the part of the page that is in the window. */
export class Covers {
  private boxes: [Element, Box][] | undefined;

  /** Whether something opaque lies over the text of either element at a point. */
  hidesEither(a: Element, b: Element, point: [number, number]): boolean {
    const texts = [a, b].map((owner) => stepsTo(owner, LEVELS.inline));
    const [aboveA, aboveB] = [ancestry(a), ancestry(b)];
    const hides = (element: Element): boolean => {
      if (aboveA.includes(element) && aboveB.includes(element)) return false;
      const level = coverLevel(element);
      if (level === undefined) return false;
      const steps = stepsTo(element, level);
      const hidden = texts.filter((text) => isAbove(steps, text)).length;
      // A visitor scrolls both out from under a fixed bar, or closes the dialog.
      if (hidden === 0 || (hidden === 2 && containers(element).pinned)) return false;
      return holds(visiblePart({ box: element.getBoundingClientRect(), owner: element, text: '' }), point);
    };
    // Nearly always it is the background of a menu or a badge, which spares a look at the whole page.
    if ([...aboveA, ...aboveB].some(hides)) return true;
    this.boxes ??= allElements(document, false).map((element) => [element, element.getBoundingClientRect()]);
    return this.boxes.some(([element, box]) => holds(box, point) && hides(element));
  }
}

/** Whether one element is painted over another where they meet. It holds for one that is not displayed yet, too. */
export function paintsOver(upper: Element, lower: Element): boolean {
  return isAbove(stepsTo(upper, LEVELS.background), stepsTo(lower, LEVELS.background));
}

/** The level at which an element paints something opaque, if it does. */
export function coverLevel(element: Element): number | undefined {
  if (!isPainted(element) || Number(styleOf(element).opacity) < VEIL) return undefined;
  const isOpaque = (style: CSSStyleDeclaration): boolean =>
    style.backgroundClip !== 'text' &&
    (alphaOf(style.backgroundColor) >= VEIL || style.backgroundImage !== 'none' || style.backdropFilter !== 'none');
  const hasBackdrop = ['::before', '::after'].some((pseudo) => {
    const style = getComputedStyle(element, pseudo);
    const isFull = Number.parseFloat(style.height) >= element.clientHeight * 0.8;
    return style.content !== 'none' && isOutOfFlow(style) && isFull && isOpaque(style);
  });
  if (PICTURES.test(element.localName)) return LEVELS.inline;
  return hasBackdrop || isOpaque(styleOf(element)) ? LEVELS.background : undefined;
}

/** The layers that something of an element is painted in, outermost first. */
function stepsTo(element: Element, level: number): Step[] {
  const steps: Step[] = [[level, element]];
  // What is positioned leaves all around it but a stacking context.
  let isLifted = false;
  for (const current of ancestry(element).slice(0, -1)) {
    const style = styleOf(current);
    const parent = drawnParent(current);
    const isItem = parent !== null && /flex|grid/.test(styleOf(parent).display);
    const isPositioned = style.position !== 'static';
    const hasIndex = (isPositioned || isItem) && style.zIndex !== 'auto';
    if (current.matches(':modal,:popover-open')) return [[Number.MAX_SAFE_INTEGER, current], ...steps];
    if (hasIndex || isStackingContext(style)) steps.unshift([hasIndex ? Number(style.zIndex) : 0, current]);
    else if (isLifted) continue;
    else if (isPositioned) steps.unshift([0, current]);
    else if (isItem || style.display.startsWith('inline')) steps.unshift([LEVELS.inline, current]);
    else if (style.float !== 'none') steps.unshift([LEVELS.float, current]);
    isLifted ||= isPositioned || hasIndex || isStackingContext(style);
  }
  return steps;
}

function isStackingContext(style: CSSStyleDeclaration): boolean {
  return (
    /fixed|sticky/.test(style.position) ||
    style.opacity !== '1' ||
    isTransformed(style) ||
    style.filter !== 'none' ||
    style.isolation === 'isolate' ||
    /transform|opacity/.test(style.willChange)
  );
}

function isAbove(a: Step[], b: Step[]): boolean {
  for (const [index, [level, element]] of a.entries()) {
    const [otherLevel, other] = b[index] ?? [];
    if (otherLevel === undefined || !other) return true;
    if (level !== otherLevel) return level > otherLevel;
    if (element !== other) return Boolean(other.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING);
  }
  return false;
}
