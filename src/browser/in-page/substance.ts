import { drawnChildren, styleOf, tidy } from './dom.js';
import { isForeign } from './foreign.js';
import { isOutOfFlow, isPainted } from './geometry.js';
import { isLoadingSign } from './loading.js';
import { namesOf } from './names.js';

/** What a page has to say for itself: the part that is neither its frame nor a sign of loading. */

export interface Line {
  text: string;
  owner: Element;
  kind: 'heading' | 'control' | 'prose';
}

export interface Substance {
  root: Element;
  lines: Line[];
  /** Pictures, players and form fields, which need no words. */
  exhibits: Element[];
  loadingSigns: Element[];
  /** What holds its place in the flow, and is not painted. */
  veiled: Element[];
  /** There is more than was read. */
  isAmple: boolean;
}

const MOST_LINES = 120;
const MOST_ELEMENTS = 4_000;
const LINE_LENGTH = 400;
const EXHIBIT_SIDE = 80;
const EXHIBITS = /^(?:img|svg|video|audio|canvas|iframe|frame|object|embed|picture|math)$/;
const FIELDS = 'input:not([type=hidden i],[type=button i],[type=submit i]),textarea,select,[contenteditable]';
const LANDMARKS =
  'nav,aside,[role=navigation],[role=banner],[role=contentinfo],[role=complementary],[role=search],:is(header,footer):not(:is(main,article,section) *)';
const DIALOGS = 'dialog[open],[role=dialog],[role=alertdialog],[aria-modal=true],[role=menu],:popover-open';
const FRAME_NAME =
  /(?:^|\s)(?!has-|with-|no-|card-)[\w-]*?(?:side-?bar|nav-?bar|nav|header|footer|masthead|breadcrumbs?)(?:\s|$)/;

export function isFrame(element: Element): boolean {
  return (
    (element.matches(LANDMARKS) || FRAME_NAME.test(namesOf(element))) &&
    !element.querySelector('main,article,[role=main]')
  );
}

export function mainRegion(): Element | undefined {
  const regions = [...document.querySelectorAll('main,[role=main]')].filter((region) => !region.closest('dialog'));
  return regions.find(isPainted) ?? regions[0];
}

export const lengthOf = (lines: Line[]): number => lines.reduce((sum, { text }) => sum + text.length, 0);

export const ofKind = (lines: Line[], ...kinds: Line['kind'][]): Line[] =>
  lines.filter(({ kind }) => kinds.includes(kind));

export function readSubstance(root: Element = mainRegion() ?? document.body ?? document.documentElement): Substance {
  const found: Substance = { root, lines: [], exhibits: [], loadingSigns: [], veiled: [], isAmple: false };
  let elements = 0;
  const visit = (element: Element, inherited: Line['kind']): void => {
    found.isAmple ||= ++elements > MOST_ELEMENTS || found.lines.length >= MOST_LINES;
    const style = styleOf(element);
    if (
      style.display === 'none' ||
      element.localName === 'noscript' ||
      isForeign(element) ||
      isOutOfSight(element, style)
    )
      return;
    if (element !== root && element !== document.body && (isFrame(element) || element.matches(DIALOGS))) return;
    if (isVeiled(element, style)) {
      if (!isOutOfFlow(style)) found.veiled.push(element);
      return;
    }
    if (isLoadingSign(element) && !saysMuch(element)) return void found.loadingSigns.push(element);
    if (isExhibit(element, style)) found.exhibits.push(element);
    if (EXHIBITS.test(element.localName) || element.matches(FIELDS)) return;
    const kind = element.matches('h1,h2,h3,h4,h5,h6,[role=heading]')
      ? 'heading'
      : inherited === 'prose' && element.matches('a[href],button,[role=button],summary')
        ? 'control'
        : inherited;
    const isClosed = element.matches('details:not([open])');
    for (const child of isClosed ? element.querySelectorAll(':scope > summary') : drawnChildren(element)) {
      if (found.isAmple) return;
      if (child.nodeType === Node.ELEMENT_NODE) visit(child as Element, kind);
      const text = child.nodeType === Node.TEXT_NODE ? tidy(child.textContent, LINE_LENGTH) : '';
      if (/[\p{L}\p{N}]/u.test(text) && style.visibility === 'visible')
        found.lines.push({ text, owner: element, kind });
    }
  };
  if (isPainted(root)) visit(root, 'prose');
  else found.veiled.push(root);
  return found;
}

/** A region may stay marked as busy around content that has long come. */
function saysMuch(element: Element): boolean {
  return (
    ((element as HTMLElement).innerText ?? '').length > 100 ||
    element.querySelector('canvas,video,iframe,input') !== null
  );
}

function isVeiled(element: Element, { opacity, visibility }: CSSStyleDeclaration): boolean {
  return Number(opacity) < 0.03 || (visibility !== 'visible' && !(element as HTMLElement).innerText?.trim());
}

/** Text for screen readers, and boxes that are folded shut. */
function isOutOfSight(element: Element, style: CSSStyleDeclaration): boolean {
  if (element === document.body || /^(?:inline|contents)$/.test(style.display)) return false;
  const clips = style.overflowY !== 'visible';
  if (!clips && !isOutOfFlow(style)) return false;
  const { width, height, right, bottom } = element.getBoundingClientRect();
  return (clips && (width <= 1 || height <= 1)) || right + scrollX < 0 || bottom + scrollY < 0;
}

function isExhibit(element: Element, style: CSSStyleDeclaration): boolean {
  if (element.matches(`${FIELDS},audio,math`)) return true;
  if (!EXHIBITS.test(element.localName) && !style.backgroundImage.includes('url(')) return false;
  const { width, height } = element.getBoundingClientRect();
  return Math.min(width, height) >= EXHIBIT_SIDE && (element !== document.body || style.backgroundSize === 'cover');
}

export function screenShare(element: Element): number {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const width = Math.min(right, innerWidth) - Math.max(left, 0);
  const height = Math.min(bottom, innerHeight) - Math.max(top, 0);
  return width > 0 && height > 0 ? (width * height) / (innerWidth * innerHeight) : 0;
}

/** The opacity of the colour that fills it. */
export function fillOf({ backgroundColor }: CSSStyleDeclaration): number {
  return Number(/^rgba\(.*, ([\d.]+)\)$|\/ ([\d.]+)\)$/.exec(backgroundColor)?.slice(1).find(Boolean) ?? 1);
}

/** A modal, a menu or a consent banner, for which a page may rightly lock itself. */
export function awaitsAnswer(elements: Element[]): boolean {
  const asks = (element: Element): boolean =>
    (element.matches(DIALOGS) && !isStandingMenu(element)) ||
    (/^(?:fixed|sticky)$/.test(styleOf(element).position) &&
      !element.matches('html,body') &&
      !isFrame(element) &&
      !element.querySelector('main,[role=main],nav') &&
      (element.localName === 'iframe' ||
        element.querySelector('iframe') !== null ||
        (element.querySelector('button,[role=button],input,a[href],[onclick]') !== null &&
          ((element as HTMLElement).innerText ?? '').trim().length >= 15)));
  const isOnScreen = (element: Element): boolean =>
    isPainted(element) && [element, ...element.children].some((part) => screenShare(part) > 0.01);
  return elements.some((element) => asks(element) && isOnScreen(element));
}

/** Many sidebars call themselves a menu, though nobody has opened them. One that pops up floats within its landmark. */
function isStandingMenu(element: Element): boolean {
  if (!element.matches('[role=menu]')) return false;
  for (let part: Element | null = element; part; part = part.parentElement) {
    if (isFrame(part)) return true;
    if (isOutOfFlow(styleOf(part))) return false;
  }
  return true;
}
