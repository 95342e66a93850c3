import { allElements, labelOf, styleOf } from '../../../../browser/in-page/dom.js';
import { type Box, intersection, isPainted, spans } from '../../../../browser/in-page/geometry.js';
import { LIMITS } from '../../../../model/limits.js';
import { isInSight, viewport } from './indicator.js';
import { isJudged } from './kinds.js';
import { ancestorsOf, keepPlacesAround, scrollBack, scrollInstantlyTo } from './traces.js';

/** Finds where the browser's own scrolling leaves a focused control under something that hangs on the window. */

/** A press of Tab or Shift+Tab, and how far each box is scrolled before it. */
export interface Step {
  from: HTMLElement | undefined;
  to: HTMLElement;
  isBackward: boolean;
  places: [box: Element, top: number][];
}

export type Crossing = Step & { bar: Element };

const DIALOG = 'dialog,[role=dialog],[role=alertdialog],[aria-modal=true]';
const DISMISSES =
  /^\W*(?:accept|(?:i )?agree|allow|got it|ok(?:ay)?|(?:i )?understand|understood|reject|decline|dismiss|close|no,? thanks|akzeptieren|alle akzeptieren|zustimmen|(?:tout |j')?accepter?|aceptar|accetta|aceitar)\b|^[×✕✖x]$/i;
const CONSENT = /cookie|consent|gdpr/i;
/** A bar spans much of the window one way. A layer that spans most of it both ways is a dialog or the page itself. */
const SHARE = { leastSpan: 0.5, mostArea: 0.7 };
const OPAQUE = 0.85;
const STEPS_PER_BAR = 2;

const areaOf = (box: Box): number => (spans(box, 0) ? (box.right - box.left) * (box.bottom - box.top) : 0);

/** A notice that a visitor answers and is rid of. */
function isDismissible(bar: Element): boolean {
  if (bar.closest(DIALOG) || [...bar.querySelectorAll(DIALOG)].some(isPainted)) return true;
  if (bar.matches('header,nav,:has(nav)')) return false;
  const buttons = [...bar.querySelectorAll('button,[role=button],[type=submit],a')].filter(isPainted);
  const asksConsent = CONSENT.test(`${bar.id} ${bar.getAttribute('class')} ${bar.textContent}`);
  return buttons.some((button) => DISMISSES.test(labelOf(button)) || (asksConsent && !button.matches('a')));
}

export function barsOfPage(): Element[] {
  const view = viewport();
  return allElements(document, false).filter((element) => {
    if (!/fixed|sticky/.test(styleOf(element).position) || !isPainted(element)) return false;
    const { width, height } = element.getBoundingClientRect();
    const isBar = width >= view.right * SHARE.leastSpan || height >= view.bottom * SHARE.leastSpan;
    return isBar && height > 0 && width * height < areaOf(view) * SHARE.mostArea && !isDismissible(element);
  });
}

function isOpaque(element: Element): boolean {
  const { backgroundColor, backgroundImage, backdropFilter } = styleOf(element);
  const alpha = Number(/(?:^rgba\(.*,|\/) ([\d.]+)\)$/.exec(backgroundColor)?.[1] ?? 1);
  const opacity = [element, ...ancestorsOf(element)].reduce((all, part) => all * Number(styleOf(part).opacity), 1);
  const isPicture = backgroundImage !== 'none' && !/rgba|\/ 0/.test(backgroundImage);
  const isFrosted = Number(/blur\(([\d.]+)/.exec(backdropFilter)?.[1]) >= 8;
  return (isPicture || isFrosted ? 1 : alpha) * opacity >= OPAQUE;
}

/** The bar that hides all of the control that is in the window. */
export function barOver(control: Element, bars: Element[]): Element | undefined {
  const box = intersection(control.getBoundingClientRect(), viewport());
  if (!spans(box, 2)) return undefined;
  const { left, top, right, bottom } = box;
  const points = [left + 1, (left + right) / 2, right - 1].flatMap((x) => [top + 1, bottom - 1].map((y) => ({ x, y })));
  return bars.find((bar) => {
    const edges = bar.getBoundingClientRect();
    if (edges.top > top + 1 || edges.bottom < bottom - 1 || edges.left > left + 1 || edges.right < right - 1)
      return false;
    const around = ancestorsOf(control);
    if (bar === control || around.includes(bar) || !isInSight(control)) return false;
    return points.every(({ x, y }) => {
      const stack = (bar.getRootNode() as Document | ShadowRoot).elementsFromPoint(x, y);
      const depth = stack.findIndex((layer) => control.contains(layer) || around.includes(layer));
      return stack.slice(0, Math.max(0, depth)).some((layer) => bar.contains(layer) && isOpaque(layer));
    });
  });
}

/**
 * Goes through the controls as the keyboard would, from the first or from the last. It only scrolls, and within one
 * task, so nothing is drawn and no script of the page runs.
 */
export function stepsUnderBars(stops: HTMLElement[], bars: Element[], isBackward: boolean): Crossing[] {
  const way = (isBackward ? stops.toReversed() : stops).slice(0, LIMITS.tabStops);
  const scrollers = new Map<Element, boolean>();
  const scrolls = (box: Element): boolean => {
    if (!scrollers.has(box)) scrollers.set(box, box.scrollHeight > box.clientHeight);
    return scrollers.get(box) === true;
  };
  const steps: Crossing[] = [];
  const hits = new Map<Element, number>();
  for (const [index, to] of way.entries()) {
    const open = bars.filter((bar) => (hits.get(bar) ?? 0) < STEPS_PER_BAR);
    if (open.length === 0) break;
    const boxes = ancestorsOf(to).filter(scrolls);
    const places = boxes.map((box): Step['places'][number] => [box, box.scrollTop]);
    keepPlacesAround(to);
    if (boxes.some((box) => styleOf(box).scrollBehavior === 'smooth')) scrollInstantlyTo(to);
    // The same scroll as the one that follows the focus.
    (to as unknown as { scrollIntoViewIfNeeded(): void }).scrollIntoViewIfNeeded();
    const bar = barOver(to, open);
    if (!bar || !isJudged(to) || (isBackward && index === 0)) continue;
    hits.set(bar, (hits.get(bar) ?? 0) + 1);
    steps.push({ from: way[index - 1], to, isBackward, places, bar });
  }
  scrollBack();
  return steps;
}
