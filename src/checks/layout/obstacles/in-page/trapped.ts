import { allElements, drawnParent, labelOf, type Root, styleOf } from '../../../../browser/in-page/dom.js';
import {
  type Box,
  containers,
  intersection,
  isPainted,
  spans,
  viewportOverflowOwner,
} from '../../../../browser/in-page/geometry.js';
import { isLoadingSign } from '../../../../browser/in-page/loading.js';
import { namesOf } from '../../../../browser/in-page/names.js';
import { Selectors } from '../../../../browser/in-page/selector.js';
import { ancestry } from '../../painted/in-page/legible.js';
import { scrolls } from '../../painted/in-page/survey.js';

export interface Trap {
  element: Element;
  /** The label of a button that is out of reach. None, where there is no button. */
  exit?: string;
  /** Where that button is, to see whether the wheel moves it. */
  top: number;
  height: number;
  /** Finds the bare part of the layer, a click on which may close it. */
  backdrop?: string;
}

const DIALOG = 'dialog,[role=dialog],[role=alertdialog],[aria-modal=true]';
const DIALOG_NAME = /modal|dialog|consent|cookie|gdpr|overlay|pop-?up|interstitial|\bgate\b/;
const CONSENT = /cookie|consent|privacy/i;
const BUTTON =
  'button,[role=button],input:is([type=button],[type=submit],[type=image]),[onclick],[class*=close i],a:is(:not([href]),[href=""],[href^="#"],[href^="javascript:"],[class*=btn],[class*=button])';
/** These change something inside the dialog. */
const SETTING = '[role=switch],[role=checkbox],[role=tab],[aria-expanded],[aria-pressed]';
const DISMISSES =
  /^\W*(?:accept|(?:i )?agree|allow|got it|ok|reject|decline|dismiss|close|continue|enter|no,? thanks)\b|^[×✕✖x]$/i;
const SHARES = [0.1, 0.3, 0.5, 0.7, 0.9];
/** With less of the window taken, a visitor can read the page beside it. */
const COVERED_SHARE = 0.6;
const LEAST_TARGET = 6;
const LEAST_TEXT = 15;

function topmostAt(x: number, y: number, root: Root = document): Element | undefined {
  const element = root.elementFromPoint(x * innerWidth, y * innerHeight) ?? undefined;
  const inner = element?.getRootNode() === root ? element.shadowRoot : null;
  return (inner && topmostAt(x, y, inner)) ?? element;
}

/** The outermost box around an element that hangs on the window, unless that is the page itself. */
function layerOf(element: Element | undefined): Element | undefined {
  const isLayer = (part: Element): boolean =>
    styleOf(part).position === 'fixed' && !part.matches('html,body') && !part.querySelector('main,[role=main]');
  return element && ancestry(element).findLast(isLayer);
}

/** A dialog that covers the page, and of which no button can be pressed. */
export function trap(): Trap | undefined {
  if (!layerOf(topmostAt(0.5, 0.5))) return undefined;
  const hits = SHARES.flatMap((y) => [0.02, 0.3, 0.5, 0.7].map((x) => topmostAt(x, y)));
  const covering = hits.flatMap((hit) => layerOf(hit) ?? []);
  if (covering.length < hits.length * COVERED_SHARE) return undefined;

  const all = allElements(document, false);
  const layers = new Set([...covering, ...all.filter((element) => element.matches(DIALOG) && isPainted(element))]);
  const inside = new Set<Element | null>();
  for (const element of all) if (layers.has(element) || inside.has(drawnParent(element))) inside.add(element);
  const parts = all.filter((element) => inside.has(element) && isPainted(element));
  const textOf = (element: Element): string => ((element as HTMLElement).innerText ?? '').trim();
  const [element] = [...layers].sort((a, b) => textOf(b).length - textOf(a).length);
  const hidesPage = all.some((other) => !inside.has(other) && other.matches('h1,h2,p,a[href]') && isPainted(other));
  if (!element || !hidesPage || parts.some((part) => part.matches('iframe') || isLoadingSign(part))) return undefined;
  const isDeclared = parts.some((part) => part.matches(DIALOG)) || CONSENT.test(textOf(element).slice(0, 300));
  if (!isDeclared && ![...layers, ...element.children].some((part) => DIALOG_NAME.test(namesOf(part))))
    return undefined;

  const exits = parts.filter((part) => !layers.has(part) && isExit(part));
  if (exits.some(isReachable)) return undefined;
  const [exit] = exits;
  const offersSomething = (part: Element): boolean =>
    part.matches('a[href],button,input,select,label') || styleOf(part).cursor === 'pointer';
  if (!exit && (!isDeclared || textOf(element).length < LEAST_TEXT || parts.some(offersSomething))) return undefined;
  const backdrop = hits.find((hit) => hit && layers.has(hit));
  return {
    element,
    exit: exit && (labelOf(exit, 40) || (exit as HTMLInputElement).value || exit.localName),
    top: (exit ?? element).getBoundingClientRect().top,
    height: Math.max(...parts.slice(0, 50).map(({ scrollHeight }) => scrollHeight)),
    backdrop: backdrop && new Selectors().path(backdrop),
  };
}

function isExit(element: Element): boolean {
  if (element.matches(SETTING) || !spans(element.getBoundingClientRect(), 1)) return false;
  return element.matches(BUTTON) || (element.childElementCount === 0 && saysDismiss(element));
}

function saysDismiss(element: Element): boolean {
  const label = labelOf(element);
  return label.length < 30 && DISMISSES.test(label) && styleOf(element).cursor === 'pointer';
}

/** Scrolls every box that a visitor could towards the button, and back again before anything is drawn. */
function isReachable(button: Element): boolean {
  const { chain, pinned } = containers(button);
  if (!pinned && !/hidden|clip/.test(styleOf(viewportOverflowOwner()).overflowY)) return true;
  const clippers = chain.slice(1).filter((box) => styleOf(box).overflow !== 'visible');
  const view: Box = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const places = clippers.map((box) => ({ box, top: box.scrollTop, left: box.scrollLeft }));
  for (const box of clippers) {
    const [own, target] = [box.getBoundingClientRect(), button.getBoundingClientRect()];
    const room = spans(intersection(own, view), 0) ? intersection(own, view) : own;
    const { overflowX, overflowY } = styleOf(box);
    box.scrollBy({
      top: scrolls(overflowY) ? (target.top + target.bottom - room.top - room.bottom) / 2 : 0,
      left: scrolls(overflowX) ? (target.left + target.right - room.left - room.right) / 2 : 0,
      behavior: 'instant',
    });
  }
  const shown = [button, ...clippers].map((box): Box => box.getBoundingClientRect()).reduce(intersection, view);
  for (const { box, ...place } of places) box.scrollTo({ ...place, behavior: 'instant' });
  return spans(shown, LEAST_TARGET);
}
