import { IGNORE_ATTRIBUTE, markSelector } from '../../model/ignore-mark.js';
import { addTo } from '../../model/lists.js';
import { frameDocument, type Root } from './dom.js';

const HOP = ' >>> ';

export function isMarked(element: Element): boolean {
  return element.closest(`[${IGNORE_ATTRIBUTE}]`) !== null;
}

/** Writes selectors for many elements of a page that does not change meanwhile, in time linear in its size. */
export class Selectors {
  private readonly paths = new Map<Element, string>();
  private readonly positions = new Map<Element, string>();

  /** A path from the nearest ancestor with an id of its own. */
  path(element: Element): string {
    let path = this.paths.get(element);
    if (path === undefined) {
      const parent = element.parentElement;
      path = this.anchor(element) ?? (parent ? `${this.path(parent)} > ` : this.entry(element)) + this.step(element);
      this.paths.set(element, path);
    }
    return path;
  }

  /** As short as stays unique, and with classes, for people to read. It costs a few queries. */
  readable(element: Element): string {
    if (isMarked(element)) return this.path(element);
    const root = element.getRootNode() as Root;
    let selector = '';
    for (
      let current: Element | null = element, steps = 0;
      current && steps < 5;
      current = current.parentElement, steps++
    ) {
      const id = current.getAttribute('id');
      const names = id
        ? [`#${CSS.escape(id)}`]
        : [...current.classList].slice(0, 3).map((name) => `.${CSS.escape(name)}`);
      const bare = CSS.escape(current.localName) + names.join('');
      const tail = selector && ` > ${selector}`;
      if (root.querySelectorAll(bare + tail).length === 1) return this.entry(element) + bare + tail;
      const hasTwin = (current.parentElement?.querySelectorAll(`:scope > ${bare}`).length ?? 0) > 1;
      selector = bare + (hasTwin ? this.position(current) : '') + tail;
      if (hasTwin && root.querySelectorAll(selector).length === 1) return this.entry(element) + selector;
    }
    return this.path(element);
  }

  private anchor(element: Element): string | undefined {
    if (isMarked(element)) return undefined;
    if (element === element.ownerDocument.body) return `${this.entry(element)}body`;
    const id = element.getAttribute('id');
    if (!id || (element.getRootNode() as Root).getElementById(id) !== element) return undefined;
    return `${this.entry(element)}${CSS.escape(element.localName)}#${CSS.escape(id)}`;
  }

  /** The way into the shadow root or the frame that holds the element. */
  private entry(element: Element): string {
    const root = element.getRootNode();
    const host =
      root === document ? null : ((root as ShadowRoot).host ?? element.ownerDocument.defaultView?.frameElement);
    return host ? this.path(host) + HOP : '';
  }

  private step(element: Element): string {
    return (
      CSS.escape(element.localName) + markSelector(element.getAttribute(IGNORE_ATTRIBUTE)) + this.position(element)
    );
  }

  private position(element: Element): string {
    if (!this.positions.has(element)) {
      const byTag = new Map<string, Element[]>();
      for (let sibling = element.parentNode?.firstElementChild; sibling; sibling = sibling.nextElementSibling) {
        addTo(byTag, sibling.localName, sibling);
      }
      for (const twins of byTag.values()) {
        for (const [index, twin] of twins.entries())
          this.positions.set(twin, twins.length > 1 ? `:nth-of-type(${index + 1})` : '');
      }
    }
    return this.positions.get(element) ?? '';
  }
}

export function findElement(selector: string | string[]): Element | undefined {
  let root: Root | undefined = document;
  let element: Element | undefined;
  for (const part of Array.isArray(selector) ? selector : selector.split(HOP)) {
    element = root?.querySelector(part) ?? undefined;
    root = element && (element.shadowRoot ?? frameDocument(element));
  }
  return element;
}
