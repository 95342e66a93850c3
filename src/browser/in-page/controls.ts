import type { Control } from '../../model/finding.js';
import { findControls, PAGERS, readsAsMenuButton, SPENT } from './control-finder.js';
import { allElements, drawnParent, isShown, labelOf, tidy } from './dom.js';
import { FOREIGN_SELECTOR } from './foreign.js';
import { RISKY_LABEL } from './risky-label.js';
import { findElement, Selectors } from './selector.js';

const TOGGLES = ['tab', 'pill', 'list', 'collapse', 'dropdown'].flatMap((kind) => [
  `[data-toggle=${kind}]`,
  `[data-bs-toggle=${kind}]`,
]);
const PAGINATION = `${PAGERS} :is(button,a,[role=button])`;
const CONTROLS = [
  '[role=tab]',
  ':is([role=tablist],[class~=tabs],[class~=tab-list]) button',
  'details > summary',
  ':is(button,a,[role=button],[role=combobox],[role=menuitem])[aria-expanded=false]',
  'button:is([aria-haspopup],[aria-controls],[popovertarget])',
  'button[class*=accordion i]',
  'select:not([multiple])',
  PAGINATION,
  ...TOGGLES,
].join();
const PRESSABLE = 'button,a,label,[role=button],[onclick]';
const NOTHING_TO_REVEAL = `${SPENT},[aria-current=page]`;
const FILTER_WORDS = /filter|sort|categor|order.?by|per.?page|show/i;

const MOST_LISTED = 500;

const clicked = new WeakSet<Element>();
const clickedNames = new Set<string>();
const everShown = new WeakSet<Element>();
let lastRevealed: Element[] = [];
let chosen: Element | undefined;
let isPhone = false;

function safeControls(): Element[] {
  return findControls(isPhone ? `${CONTROLS},${PRESSABLE}` : CONTROLS, { intoFrames: true }).filter(isSafeControl);
}

function isSafeControl(element: Element): boolean {
  const isControl = element.matches(CONTROLS) || (!element.closest('form') && readsAsMenuButton(element));
  if (!isControl || element.matches(NOTHING_TO_REVEAL) || !isShown(element) || element.closest(FOREIGN_SELECTOR))
    return false;
  if (element.localName === 'select') return isFilter(element as HTMLSelectElement);
  const href = element.getAttribute('href') ?? '#';
  // The crawl follows a real link by itself.
  if (!/^(?:#(?![/!].)|javascript:|$)/i.test(href) && !element.matches(TOGGLES.join())) return false;
  // A question such as "Delete my account?" heads many an accordion, and opening one does nothing.
  return element.matches('summary,[role=tab]') || !RISKY_LABEL.test(labelOf(element));
}

function isFilter(select: HTMLSelectElement): boolean {
  const names = ['name', 'id', 'class', 'aria-label'].map((attribute) => select.getAttribute(attribute));
  return FILTER_WORDS.test([...names, select.labels[0]?.textContent].join(' ')) && otherOption(select) !== undefined;
}

function otherOption(select: HTMLSelectElement): HTMLOptionElement | undefined {
  return [...select.options].find((option) => !option.selected && !option.disabled);
}

/**
 * The next control to try. What the last click revealed comes first, since the next may hide it again; then the
 * page's own content, since menus repeat on every page.
 */
function pendingControl(): { element: Element; control: Control } | undefined {
  const selectors = new Selectors();
  const rank = (element: Element): number =>
    lastRevealed.some((part) => part.contains(element))
      ? 0
      : element.closest('header,nav,aside,footer') && !element.matches(PAGINATION)
        ? 2
        : 1;
  return (
    safeControls()
      .filter((element) => !clicked.has(element))
      .sort((a, b) => rank(a) - rank(b))
      .map((element) => ({ element, control: { label: nameOf(element), selector: selectors.path(element) } }))
      // A framework may draw the same control anew after each click.
      .find(({ control }) => !clickedNames.has(JSON.stringify(control)))
  );
}

function nameOf(element: Element): string {
  if (element.localName !== 'select') return labelOf(element, 60) || `<${element.localName}>`;
  return tidy(otherOption(element as HTMLSelectElement)?.textContent, 60);
}

/** The controls that are still to be tried. */
export function controls(): Control[] {
  const selectors = new Selectors();
  return safeControls()
    .slice(0, MOST_LISTED)
    .map((element) => ({ label: nameOf(element), selector: selectors.path(element) }))
    .filter((control) => !clickedNames.has(JSON.stringify(control)));
}

/** From here on the menu button is a control, and those that the desktop has too are left alone. */
export function turnToPhone(onDesktop: Control[]): void {
  isPhone = true;
  for (const control of onDesktop) clickedNames.add(JSON.stringify(control));
}

export function chooseControl(): Control | undefined {
  const next = pendingControl();
  chosen = next?.element;
  if (next) {
    clicked.add(next.element);
    clickedNames.add(JSON.stringify(next.control));
  }
  return next?.control;
}

export function clickChosen(): void {
  if (chosen) operate(chosen);
}

export function clickAgain(selector: string): void {
  const element = findElement(selector);
  if (element) operate(element);
}

/** Events go to the element itself: a real pointer could land on whatever covers it. */
function operate(element: Element): void {
  const bubbling = { bubbles: true, cancelable: true, composed: true };
  if (element.localName === 'select') {
    const option = otherOption(element as HTMLSelectElement);
    if (option) option.selected = true;
    for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, bubbling));
    return;
  }
  const { left, top, width, height } = element.getBoundingClientRect();
  const view = element.ownerDocument.defaultView;
  const pointer = {
    ...bubbling,
    view,
    detail: 1,
    clientX: left + width / 2,
    clientY: top + height / 2,
    pointerId: 1,
    pointerType: 'mouse',
    isPrimary: true,
  };
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']) {
    element.dispatchEvent(new PointerEvent(type, pointer));
  }
}

/** Notes the outermost elements that are shown for the first time, and says how many there are. */
export function noteRevealed(): number {
  const fresh = new Set(
    allElements().filter((element) => !everShown.has(element) && element.checkVisibility({ visibilityProperty: true })),
  );
  for (const element of fresh) everShown.add(element);
  lastRevealed = [...fresh].filter((element) => !fresh.has(drawnParent(element) as Element));
  return lastRevealed.length;
}

/** What was last revealed, with the frame standing for what lies inside one. */
export function revealedParts(): Element[] {
  const inTopDocument = (element: Element): Element => {
    const frame = element.ownerDocument.defaultView?.frameElement;
    return frame ? inTopDocument(frame) : element;
  };
  return [...new Set(lastRevealed.filter(({ isConnected }) => isConnected).map(inTopDocument))];
}
