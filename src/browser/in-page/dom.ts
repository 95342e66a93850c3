import { FOREIGN_SELECTOR } from './foreign.js';

export type Root = Document | ShadowRoot;

/** The document of a same-origin frame. */
export function frameDocument(element: Element): Document | undefined {
  const isFrame = element.localName === 'iframe' || element.localName === 'frame';
  const inner = isFrame ? (element as HTMLIFrameElement).contentDocument : null;
  return inner?.documentElement ? inner : undefined;
}

/** Every element in order, those in open shadow roots and, unless left out, in same-origin frames included. */
export function allElements(root: Root = document, intoFrames = true, found: Element[] = []): Element[] {
  const hasForeign = root.querySelector(FOREIGN_SELECTOR) !== null;
  const entersFrames = intoFrames && root.querySelector('iframe,frame') !== null;
  const elements = root.querySelectorAll('*');
  // Every check comes through here, and a NodeList's iterator would double the cost.
  for (let index = 0, { length } = elements; index < length; index++) {
    const element = elements[index] as Element;
    if (hasForeign && element.closest(FOREIGN_SELECTOR)) continue;
    found.push(element);
    if (element.shadowRoot) allElements(element.shadowRoot, intoFrames, found);
    const inner = entersFrames ? frameDocument(element) : undefined;
    if (inner) allElements(inner, intoFrames, found);
  }
  return found;
}

export function documentsOf(elements: Element[]): Document[] {
  return [document, ...elements.flatMap((element) => frameDocument(element) ?? [])];
}

/** The parent as the page is drawn, across slots and shadow roots. */
export function drawnParent(node: Element | Text): Element | null {
  return node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host ?? null;
}

export function drawnChildren(element: Element): Iterable<Node> {
  const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  return assigned.length > 0 ? assigned : (element.shadowRoot ?? element).childNodes;
}

export function isShown(element: Element): boolean {
  if (element.checkVisibility({ visibilityProperty: true })) return true;
  // These have no box of their own.
  const parent = drawnParent(element);
  const isBoxless = element.localName === 'area' || styleOf(element).display === 'contents';
  return parent !== null && isBoxless && isShown(parent);
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return getComputedStyle(element);
}

export function tidy(text: string | null | undefined, length: number): string {
  const line = (text ?? '')
    .slice(0, length * 20)
    .replace(/\s+/g, ' ')
    .trim();
  return line.length > length ? `${line.slice(0, length - 1)}…` : line;
}

export function absolute(address: string, element: Element): string {
  return URL.canParse(address, element.baseURI) ? new URL(address, element.baseURI).href : address;
}

/** What a visitor would call the element. */
export function labelOf(element: Element, length = 80): string {
  const image = element.querySelector('img[alt]');
  const labels = [element.textContent, element.getAttribute('aria-label'), image?.getAttribute('alt')];
  return [...labels, element.getAttribute('title')].map((label) => tidy(label, length)).find(Boolean) ?? '';
}

/** None for another origin's stylesheet, which the page may not read. */
export function rulesOf(sheet: CSSStyleSheet): Iterable<CSSRule> {
  try {
    return sheet.cssRules;
  } catch {
    return [];
  }
}
