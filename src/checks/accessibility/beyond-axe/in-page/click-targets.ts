import { drawnParent, labelOf, styleOf } from '../../../../browser/in-page/dom.js';
import { isPainted, spans, visiblePart } from '../../../../browser/in-page/geometry.js';
import { FOCUSABLE, isTabStop } from '../../keyboard/in-page/tab-order.js';
import { ancestorsOf } from '../../keyboard/in-page/traces.js';

/** Finds what offers itself to the mouse, and has no control for the keyboard in it or around it. */

const SAYS_SO = '[onclick],[role=button],[role=link],[role=checkbox],[role=switch],a:not([href],[name])';
const NAMED_SO = /(?:^|[ _-])(?:btn|button)(?: |$)/;
/** Bootstrap listens for these on the document. */
const TOGGLES =
  ':is([data-toggle],[data-bs-toggle]):not([data-toggle=tooltip],[data-bs-toggle=tooltip],[data-toggle=popover],[data-bs-toggle=popover]),[data-dismiss],[data-bs-dismiss]';
/** Arrow keys reach the items of these, and the rest are out of use or out of the keyboard's way on purpose. */
const NOT_JUDGED = [
  ...'listbox menu menubar tablist tree treegrid grid radiogroup toolbar combobox slider application'
    .split(' ')
    .map((role) => `[role=${role}]`),
  '[aria-hidden=true],[inert],[aria-disabled=true],[disabled],.disabled,[contenteditable]',
].join();
const CONTROL = 'a[href],button,summary,select,[tabindex]:is([role],:not([tabindex^="-"]))';
/** A target of more than this share of the window is a backdrop, or a region that listens for its parts. */
const LARGEST_SHARE = 0.3;

export interface ClickTarget {
  element: Element;
  /** `certain`: its markup says that a click does something. Otherwise only its listeners can. */
  evidence: 'certain' | 'own listener' | "own or parent's listener";
  /** It is the label of a field that is not drawn. */
  hidesField: boolean;
}

function hasHandCursor(element: Element): boolean {
  const parent = drawnParent(element);
  return styleOf(element).cursor === 'pointer' && parent !== null && styleOf(parent).cursor !== 'pointer';
}

function holdsControl(element: Element): boolean {
  const inside = [...element.querySelectorAll('*'), ...(element.shadowRoot?.querySelectorAll('*') ?? [])];
  // A component may keep its button where no query finds it.
  const isSealed = (part: Element): boolean => part.localName.includes('-') && part.matches(':defined:empty');
  return isSealed(element) || inside.some((part) => isTabStop(part) || isSealed(part) || part.shadowRoot !== null);
}

/** The arrow of a picker, or the picture beside a link, does what its neighbour does. */
function repeatsNeighbour(element: Element): boolean {
  const parent = element.parentElement;
  if (!parent || element.textContent?.trim() || parent.childElementCount > 4) return false;
  const isPicture = element.matches('img,picture,:has(img)');
  return [...parent.querySelectorAll(isPicture ? 'a[href]' : 'input,select,[role=combobox]')].some(isTabStop);
}

function isInReach(element: Element): boolean {
  const box = element.getBoundingClientRect();
  if (!isPainted(element) || styleOf(element).pointerEvents === 'none') return false;
  if (box.width * box.height > innerWidth * innerHeight * LARGEST_SHARE) return false;
  if (box.right + scrollX <= 0 || box.left + scrollX >= document.documentElement.scrollWidth) return false;
  return spans(visiblePart({ box, owner: element, text: '' }), 4);
}

function hidesItsField(label: HTMLLabelElement): boolean {
  const { control } = label;
  if (!control?.matches(':enabled:is([type=checkbox i],[type=radio i],[type=file i])') || isTabStop(control))
    return false;
  const hasOtherWay = [...((control as HTMLInputElement).labels ?? [])].some((other) => other.matches(FOCUSABLE));
  // A widget that hides the field may draw a control of its own beside it.
  const hasStandIn = control.parentElement?.querySelector('[role=checkbox],[role=radio],[role=switch],button');
  return !hasOtherWay && !hasStandIn && !control.matches('[tabindex^="-"]');
}

export function clickTargetOf(element: Element): ClickTarget | undefined {
  if ((element as SVGElement).ownerSVGElement || element.localName === 'canvas') return undefined;
  const isLabel = element instanceof HTMLLabelElement && element.control !== null;
  const looksSo = isLabel || hasHandCursor(element) || element.matches(`${SAYS_SO},${TOGGLES}`);
  if (!looksSo && !NAMED_SO.test(element.getAttribute('class') ?? '')) return undefined;
  if (element.matches(FOCUSABLE) || element.closest(NOT_JUDGED) || (isLabel && !hidesItsField(element)))
    return undefined;
  const isInControl = ancestorsOf(element).some(
    (parent) =>
      (parent as HTMLLabelElement).control ||
      (parent.matches(CONTROL) && !parent.matches('main,[role=main],[role$=dialog],[role=tabpanel],[role=region]')),
  );
  if (isInControl || !isInReach(element) || holdsControl(element)) return undefined;
  if (isLabel) return { element, evidence: 'certain', hidesField: true };
  if (repeatsNeighbour(element) || (element.matches('[onclick]') && onlyStopsClicks(element))) return undefined;
  if (element.matches(`[onclick],${TOGGLES}`)) return { element, evidence: 'certain', hidesField: false };
  const parent = element.parentElement;
  const isItem = parent !== null && labelOf(element) !== '' && parent.querySelector(FOCUSABLE) === null;
  return { element, evidence: isItem ? "own or parent's listener" : 'own listener', hidesField: false };
}

function onlyStopsClicks(element: Element): boolean {
  const idle = /\w+\.(?:stopPropagation|preventDefault)\(\)|return (?:false|true)|(?:javascript:)?void\(0\)|[;\s]/g;
  return element.getAttribute('onclick')?.replace(idle, '') === '';
}
