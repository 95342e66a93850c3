import { Describer } from '../../../../browser/in-page/describe.js';
import { styleOf } from '../../../../browser/in-page/dom.js';
import { type Box, intersection, spans, union } from '../../../../browser/in-page/geometry.js';
import { nextFrame } from '../../../../browser/in-page/motion.js';
import type { Crop } from '../../../../browser/in-page/spotlight.js';
import { LIMITS } from '../../../../model/limits.js';
import type { ElementFacts } from '../../../../model/snapshot.js';
import { barOver, barsOfPage, type Crossing, type Step, stepsUnderBars } from './bars.js';
import {
  finishTransitions,
  hasCaret,
  isInSight,
  labelsOf,
  looksOf,
  neighbourhoodOf,
  outlineOf,
  showsRing,
  viewport,
} from './indicator.js';
import { oneOfEachKind } from './kinds.js';
import { ringRemoverOf } from './ring-rules.js';
import { focused, tabStops } from './tab-order.js';
import { ancestorsOf, blur, keepPlacesAround, putBack, scrollBack, scrollInstantlyTo, unheard } from './traces.js';

export { putBack, stayOnPage } from './traces.js';

/** A control whose styles show nothing of its focus. `step` names the key press that reaches it. */
export interface Suspect {
  step: number;
  element: ElementFacts;
  /** The selector of the style rule that removes its outline. */
  remover?: string;
  /** Where it is out of sight even with the focus: the outermost box that is. */
  hideout?: ElementFacts;
}

export interface FocusCandidates {
  suspects: Suspect[];
  /** Key presses that may end under a bar. */
  crossings: { step: number; isBackward: boolean; bar: string }[];
  isCut: boolean;
}

export interface Obscured {
  /** The bar. */
  element: ElementFacts;
  hidden: ElementFacts;
  edge: 'top' | 'bottom' | 'side';
  /** How far the bar reaches into the window. */
  depth: number;
}

/** Room for a ring, and for a parent that shows the focus of what it holds. */
const PICTURE_MARGIN = 48;

let steps: Step[] = [];
let wasReached = false;
let outlineBefore = '';

/**
 * Gives the focus to one control of each kind, and follows the keyboard's way past the bars. Most pages need no more,
 * and their scripts have then heard nothing. What looks wrong here is tried with real key presses.
 */
export async function survey(asks: {
  rings: boolean;
  bars: boolean;
  heedsScrolling: boolean;
}): Promise<FocusCandidates> {
  steps = [];
  const stops = tabStops();
  const kinds = asks.rings ? oneOfEachKind(stops) : [];
  const describer = new Describer();
  try {
    const suspects = unheard(() => {
      blur();
      return kinds.slice(0, LIMITS.focusedKinds).flatMap((control) => suspectOf(control, stops, describer) ?? []);
    });
    scrollBack();
    const crossings = asks.bars ? await crossingsOf(stops, asks.heedsScrolling) : [];
    return {
      suspects,
      crossings: crossings.map((step) => ({
        step: steps.push(step) - 1,
        isBackward: step.isBackward,
        bar: describer.describe(step.bar, 'bar').selector,
      })),
      isCut: kinds.length > LIMITS.focusedKinds,
    };
  } finally {
    putBack();
  }
}

function suspectOf(control: HTMLElement, stops: HTMLElement[], describer: Describer): Suspect | undefined {
  const outline = outlineOf(control);
  keepPlacesAround(control);
  control.focus({ preventScroll: true });
  try {
    if (focused() !== control) return undefined;
    control.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    const dropsFocus = /\bblur\(/.test(control.getAttribute('onfocus') ?? '');
    if (!dropsFocus && (showsRing(control, outline) || (hasCaret(control) && isInSight(control)))) return undefined;
    finishTransitions(control);
    const neighbours = neighbourhoodOf(control);
    const looks = looksOf(neighbours);
    const remover = ringRemoverOf(control);
    const hideout = hideoutOf(control);
    blur();
    finishTransitions(control);
    if (!dropsFocus && looks !== looksOf(neighbours)) return undefined;
    const from = stops[stops.indexOf(control) - 1];
    return {
      step: steps.push({ from, to: control, isBackward: false, places: [] }) - 1,
      element: describer.describe(control, 'control'),
      remover: hideout || dropsFocus ? undefined : remover,
      hideout: hideout && describer.describe(hideout, 'hideout'),
    };
  } finally {
    blur();
  }
}

function hideoutOf(control: Element): Element | undefined {
  if ([control, ...labelsOf(control)].some(isInSight)) return undefined;
  let hideout = control;
  for (const parent of ancestorsOf(control)) {
    if (styleOf(hideout).position === 'fixed' || isInSight(parent)) break;
    // A wrapper that has no size only because its content is out of the flow hides nothing.
    if (spans(parent.getBoundingClientRect(), 0) || styleOf(parent).overflow !== 'visible') hideout = parent;
  }
  return hideout;
}

async function crossingsOf(stops: HTMLElement[], heedsScrolling: boolean): Promise<Crossing[]> {
  let bars = barsOfPage();
  const forward = stepsUnderBars(stops, bars, false);
  // A script may pin a header only once the page has been scrolled.
  if (heedsScrolling && stops[0] && document.documentElement.scrollHeight > innerHeight * 1.5) {
    keepPlacesAround(stops[0]);
    scrollTo({ top: innerHeight / 2, behavior: 'instant' });
    await nextFrame();
    await nextFrame();
    finishTransitions(document.documentElement);
    bars = barsOfPage();
  }
  const backward = stepsUnderBars(stops, bars, true);
  scrollBack();
  return [...forward, ...backward];
}

/** Puts the page as it is just before the key press. */
export function standBefore(index: number): void {
  const { from, to, places } = steps[index] as Step;
  scrollInstantlyTo(to);
  scrollBack();
  for (const [box, top] of places) box.scrollTo({ top, behavior: 'instant' });
  unheard(() => {
    if (from) return from.focus({ preventScroll: true });
    // Tab goes on from where the focus last was, even after a blur.
    const root = document.documentElement;
    const isFocusable = root.hasAttribute('tabindex');
    if (!isFocusable) root.tabIndex = 1;
    root.focus({ preventScroll: true });
    if (!isFocusable) addEventListener('keyup', () => root.removeAttribute('tabindex'), { once: true, capture: true });
  });
  wasReached = false;
  outlineBefore = outlineOf(to);
  to.addEventListener('focus', noteArrival, { once: true });
}

function noteArrival(): void {
  wasReached = true;
}

/** A menu may open when its button gets the focus, so the page must hear of that. */
export function announceStart(index: number): void {
  const { from } = steps[index] as Step;
  if (!from) return;
  unheard(blur);
  from.focus({ preventScroll: true });
}

/** `dropped`: the control got the focus, and a script took it away and gave it to nothing. */
export function outcomeOf(index: number): 'focused' | 'dropped' | 'passed on' | 'not reached' {
  if (focused() === steps[index]?.to) return 'focused';
  if (!wasReached) return 'not reached';
  return focused() === document.body ? 'dropped' : 'passed on';
}

/** `crop` is where the control's focus would show: all the window, where the control is not in it. */
export function sightOf(index: number): { crop: Crop; isInSight: boolean; showsFocus: boolean } {
  const { to } = steps[index] as Step;
  const parts = [to, ...labelsOf(to)].filter(isInSight);
  const boxes = parts.map((part): Box => part.getBoundingClientRect());
  const { left, top, right, bottom } = boxes.reduce(union, boxes[0] ?? to.getBoundingClientRect());
  const around = intersection(viewport(), {
    left: left - PICTURE_MARGIN,
    top: top - PICTURE_MARGIN,
    right: right + PICTURE_MARGIN,
    bottom: bottom + PICTURE_MARGIN,
  });
  const box = spans(around, 2) ? around : viewport();
  const [x, y] = [Math.round(box.left + scrollX), Math.round(box.top + scrollY)];
  const crop = { x, y, width: Math.round(box.right - box.left), height: Math.round(box.bottom - box.top) };
  return { crop, isInSight: parts.length > 0, showsFocus: showsRing(to, outlineBefore) };
}

/** The page hears this, so that it takes back what it drew for the focus. */
export function leave(): void {
  blur();
}

export function obscuring(index: number): Obscured | undefined {
  const { to } = steps[index] as Step;
  const bar = barOver(to, barsOfPage());
  if (!bar) return undefined;
  const { top, bottom, width, height } = bar.getBoundingClientRect();
  const edge = height > width ? 'side' : top < innerHeight - bottom ? 'top' : 'bottom';
  const describer = new Describer();
  return {
    element: describer.describe(bar, 'bar'),
    hidden: describer.describe(to, 'control'),
    edge,
    depth: Math.ceil({ top: bottom, bottom: innerHeight - top, side: width }[edge]),
  };
}
