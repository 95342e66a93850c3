import { allElements, documentsOf, type Root } from '../../../browser/in-page/dom.js';
import { withoutBuildHashes } from '../../../model/identity/build-hash.js';
import { LIMITS } from '../../../model/limits.js';
import { isBehindDialog } from './dialog.js';
import { noteSheet, themesOfPage } from './themes.js';

/** These draw nothing, no rule looks at them, and they are where builds put their ids and hashes. */
const INERT = 'script,link,style,noscript,template,meta:not([name=viewport i],[http-equiv=refresh i])';
const BUILD_ATTRIBUTES = new Set(['nonce', 'integrity']);
const ADDRESS_ATTRIBUTES = new Set(['src', 'srcset', 'href', 'poster', 'action', 'data', 'style']);

export interface Rendering {
  /** All that an accessibility result can depend on, as text. */
  text: string;
  /** Stylesheets of other origins, which the page may not read. */
  unreadable: string[];
  themes: string[];
}

/** The elements by whose position a stored result names its own. */
export function significantElements(): Element[] {
  return allElements().filter((element) => !element.matches(INERT));
}

export function rendering(): Rendering {
  // Whether axe runs or not, this is the first look at the page.
  isBehindDialog();
  const elements = significantElements();
  // axe would use up the page's time, and finish nothing.
  if (elements.length > LIMITS.elementsForAxe) throw new Error(`the page has over ${LIMITS.elementsForAxe} elements`);
  const roots: Root[] = [...documentsOf(elements), ...elements.flatMap(({ shadowRoot }) => shadowRoot ?? [])];
  const unreadable: string[] = [];
  const sheets = roots.flatMap((root) => [...root.styleSheets, ...root.adoptedStyleSheets]);
  const css = sheets
    .map((sheet) => {
      const text = portable(sheetText(sheet, unreadable));
      noteSheet(sheet, text);
      return text;
    })
    .join('\n');
  const isStyledBy = new Map<string, boolean>();
  // A data attribute can change a result only through a selector that names it.
  const matters = (name: string): boolean => {
    if (BUILD_ATTRIBUTES.has(name)) return false;
    if (!name.startsWith('data-') || (unreadable.length > 0 && !/build|nonce|hash|commit|version/.test(name)))
      return true;
    if (!isStyledBy.has(name)) isStyledBy.set(name, css.includes(name));
    return isStyledBy.get(name) === true;
  };
  const positions = new Map(elements.map((element, index) => [element, index]));
  const lines = elements.map(
    (element) => `${positions.get(element.parentElement as Element)} ${elementText(element, matters)}`,
  );
  const animations = roots
    .flatMap((root) => root.getAnimations())
    .map(({ effect }) => [
      positions.get((effect as KeyframeEffect).target as Element),
      (effect as KeyframeEffect).getKeyframes(),
    ]);
  const state = [
    location.pathname,
    location.hash,
    document.compatMode,
    positions.get(document.activeElement as Element),
  ];
  return { text: [JSON.stringify([state, animations]), css, ...lines].join('\n'), unreadable, themes: themesOfPage() };
}

function elementText(element: Element, matters: (attribute: string) => boolean): string {
  let text = element.localName;
  for (const name of element.getAttributeNames()) {
    if (!matters(name)) continue;
    const value = element.getAttribute(name) ?? '';
    const isToken = name === 'value' && element.matches('input[type=hidden i]');
    if (!isToken) text += ` ${name}=${JSON.stringify(ADDRESS_ATTRIBUTES.has(name) ? portable(value) : value)}`;
  }
  // Boxes catch what markup and styles do not say: the size of an image, a font that changed, an open popover.
  const { x, y, width, height } = element.getBoundingClientRect();
  text += ` ${x},${y},${width},${height}`;
  if (element.matches('input:not([type=hidden i]),select,textarea')) {
    const { value, checked, indeterminate } = element as HTMLInputElement;
    text += JSON.stringify([value, checked, indeterminate]);
  }
  for (let child = element.firstChild; child; child = child.nextSibling) {
    if (child.nodeType === Node.TEXT_NODE) text += (child as Text).data;
    else if (child.nodeType === Node.ELEMENT_NODE && !(child as Element).matches(INERT)) text += '\0';
  }
  for (const child of element.shadowRoot?.childNodes ?? [])
    if (child.nodeType === Node.TEXT_NODE) text += child.textContent;
  return text.replace(/\s+/g, ' ');
}

function sheetText(sheet: CSSStyleSheet, unreadable: string[]): string {
  let text = `${sheet.disabled} ${sheet.media.mediaText}`;
  try {
    for (const rule of sheet.cssRules) {
      const imported = (rule as CSSImportRule).styleSheet;
      text += rule.cssText + (imported ? sheetText(imported, unreadable) : '');
    }
  } catch {
    unreadable.push(sheet.href ?? '');
  }
  return text;
}

function portable(text: string): string {
  const local = text.replaceAll(location.origin, '');
  if (!local.includes('url(')) return local.length > 2_000 ? local : withoutBuildHashes(local);
  return local.replace(/url\("(?!data:)[^"]*"\)/g, withoutBuildHashes);
}
