import { drawnChildren, frameDocument, tidy } from './dom.js';
import { isForeign } from './foreign.js';

/** The one finder of links, buttons and fields, and the kinds that its callers ask it for. */

export const FOCUSABLE =
  'a[href],area[href],button,input:not([type=hidden i]),select,textarea,details > summary,iframe,audio[controls],video[controls],[tabindex],[contenteditable]:not([contenteditable=false i])';
/** What a visitor presses to stay on the page, real buttons or not. */
export const BUTTONS =
  'button,summary,label[for],[role=button],[role=tab],a:is([href^="#"]:not([href^="#/"],[href^="#!/"]),[href^="javascript:" i],[href=""],:not([href])),:is(div,span,i):is([onclick],[class*=burger i],[class*=toggle i]:not(:has(a,button,input)))';
/** What says that it opens something. */
export const OPENERS =
  'summary,[role=tab],[aria-expanded],[aria-haspopup],[aria-controls],[popovertarget],[commandfor]';
export const PAGERS = ':is([class*=pagination i],[class*=pager i],nav[aria-label*=pagina i])';
/** What cannot be pressed, or has been. */
export const SPENT =
  ':disabled,[aria-disabled=true],[aria-selected=true],[aria-expanded=true],.disabled,.disabled > *,details[open] > summary';

/** A phone's menu button seldom says that it opens anything. */
const MENU_WORDS =
  /menu|burger|\bnavigation|(?:toggle|open).?(?:nav|sidebar)|(?:nav|sidebar)(?:bar)?.?(?:toggle|open|trigger)/i;

export function readsAsMenuButton(element: Element): boolean {
  const text = tidy(element.textContent, 20);
  const names = ['class', 'id', 'aria-label', 'data-widget'].map((name) => element.getAttribute(name)).join(' ');
  const isNamedSo = MENU_WORDS.test(names) && !/\bclose|search|theme|dark|full.?screen/i.test(names);
  return /^(?:[☰≡]\s*)?(?:menu)?$/i.test(text) && (text !== '' || isNamedSo);
}

/** The elements that match, shown or not, in the order in which they are drawn: through slots and open shadow roots. */
export function findControls(
  wanted: string,
  { root = document.documentElement as Element, intoFrames = false } = {},
): Element[] {
  const found: Element[] = [];
  // One query is much quicker than a test of each element, and serves for all outside shadow roots.
  const matching = new Set(root.ownerDocument.querySelectorAll(wanted));
  const visit = (element: Element, isInShadow: boolean): void => {
    if (isInShadow ? element.matches(wanted) : matching.has(element)) found.push(element);
    const isHost = element.shadowRoot !== null;
    if (isHost && isForeign(element)) return;
    if (isHost || (isInShadow && element.localName === 'slot')) {
      for (const child of drawnChildren(element))
        if (child.nodeType === Node.ELEMENT_NODE) visit(child as Element, true);
    } else
      for (let child = element.firstElementChild; child; child = child.nextElementSibling) visit(child, isInShadow);
    const inner = intoFrames ? frameDocument(element) : undefined;
    if (inner)
      for (const control of findControls(wanted, { root: inner.documentElement, intoFrames })) found.push(control);
  };
  visit(root, false);
  return found;
}
