import { drawnChildren, isShown } from '../../../../browser/in-page/dom.js';
import { isForeign } from '../../../../browser/in-page/foreign.js';

export const FOCUSABLE =
  'a[href],area[href],button,input:not([type=hidden i]),select,textarea,details > summary,iframe,audio[controls],video[controls],[tabindex],[contenteditable]:not([contenteditable=false i])';

export function isTabStop(element: Element): boolean {
  if (!element.matches(FOCUSABLE) || element.matches(':disabled,[tabindex^="-"]')) return false;
  return isShown(element) && !element.closest('[inert]');
}

/** The controls of the page, in the order in which Tab reaches them. */
export function tabStops(): HTMLElement[] {
  const stops: HTMLElement[] = [];
  const candidates = new Set(document.querySelectorAll(FOCUSABLE));
  const visit = (element: Element, isInShadow: boolean): void => {
    if ((isInShadow || candidates.has(element)) && isTabStop(element)) stops.push(element as HTMLElement);
    const isHost = element.shadowRoot !== null;
    if (isHost && isForeign(element)) return;
    if (isHost || (isInShadow && element.localName === 'slot')) {
      for (const child of drawnChildren(element)) if (child instanceof Element) visit(child, true);
    } else
      for (let child = element.firstElementChild; child; child = child.nextElementSibling) visit(child, isInShadow);
  };
  visit(document.querySelector('dialog:modal') ?? document.documentElement, false);
  const rank = ({ tabIndex }: HTMLElement): number => (tabIndex > 0 ? tabIndex : 2 ** 31);
  return withOneOfEachGroup(stops).sort((a, b) => rank(a) - rank(b));
}

/** Tab stops at one radio button of a group: the chosen one, or else the first. */
function withOneOfEachGroup(stops: HTMLElement[]): HTMLElement[] {
  const groupOf = (stop: HTMLElement): string =>
    stop instanceof HTMLInputElement && stop.type === 'radio' ? stop.name : '';
  const chosen = new Map<string, HTMLElement>();
  for (const stop of stops.filter(groupOf)) {
    if (!chosen.has(groupOf(stop)) || stop.matches(':checked')) chosen.set(groupOf(stop), stop);
  }
  return stops.filter((stop) => !groupOf(stop) || chosen.get(groupOf(stop)) === stop);
}

export function focused(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
