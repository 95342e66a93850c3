import { drawnParent, styleOf } from '../../../../browser/in-page/dom.js';
import { focused } from './tab-order.js';

/** Keeps what moving the focus changes, so that the page can be put back for the clicks that follow. */

const FOCUS_EVENTS = ['focus', 'blur', 'focusin', 'focusout', 'DOMFocusIn', 'DOMFocusOut'];

const places = new Map<Element, { top: number; left: number }>();
let firstFocused: Element | null | undefined;
let instantScrolling: CSSStyleSheet | undefined;

/** Does something of which the page's scripts hear no focus event. */
export function unheard<T>(work: () => T): T {
  firstFocused ??= focused();
  const silence = (event: Event): void => event.stopImmediatePropagation();
  for (const type of FOCUS_EVENTS) addEventListener(type, silence, true);
  try {
    return work();
  } finally {
    for (const type of FOCUS_EVENTS) removeEventListener(type, silence, true);
  }
}

export function blur(): void {
  (focused() as HTMLElement | null)?.blur();
}

export function ancestorsOf(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let parent = drawnParent(element); parent; parent = drawnParent(parent)) ancestors.push(parent);
  return ancestors;
}

/** Call this before anything scrolls to the element. */
export function keepPlacesAround(element: Element): void {
  for (let parent = drawnParent(element); parent && !places.has(parent); parent = drawnParent(parent))
    places.set(parent, { top: parent.scrollTop, left: parent.scrollLeft });
}

export function scrollBack(): void {
  for (const [box, { top, left }] of places) {
    if (box.scrollTop !== top || box.scrollLeft !== left) box.scrollTo({ top, left, behavior: 'instant' });
  }
}

/** A smooth scroll would be caught on its way. Ending it costs a restyle, so only a page that has it pays. */
export function scrollInstantlyTo(element: Element): void {
  if (instantScrolling || !ancestorsOf(element).some((box) => styleOf(box).scrollBehavior === 'smooth')) return;
  instantScrolling = new CSSStyleSheet();
  instantScrolling.replaceSync('*{scroll-behavior:auto!important}');
  document.adoptedStyleSheets.push(instantScrolling);
}

/** The network stops a load of another page. This stops a router too. */
export function stayOnPage(): void {
  (globalThis as { navigation?: EventTarget }).navigation?.addEventListener('navigate', refuse);
}

function refuse(event: Event): void {
  event.preventDefault();
}

export function putBack(): void {
  unheard(() => {
    blur();
    if (firstFocused !== document.body) (firstFocused as HTMLElement | null)?.focus({ preventScroll: true });
  });
  scrollBack();
  document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== instantScrolling);
  instantScrolling = undefined;
  (globalThis as { navigation?: EventTarget }).navigation?.removeEventListener('navigate', refuse);
}
