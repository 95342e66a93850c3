import { FOCUSABLE, findControls } from '../../../../browser/in-page/control-finder.js';
import { isShown } from '../../../../browser/in-page/dom.js';

export { FOCUSABLE };

export function isTabStop(element: Element): boolean {
  if (!element.matches(FOCUSABLE) || element.matches(':disabled,[tabindex^="-"]')) return false;
  return isShown(element) && !element.closest('[inert]');
}

/** The controls of the page, in the order in which Tab reaches them. */
export function tabStops(): HTMLElement[] {
  const root = document.querySelector('dialog:modal') ?? document.documentElement;
  const stops = findControls(FOCUSABLE, { root }).filter(isTabStop) as HTMLElement[];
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
