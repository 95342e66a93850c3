import type { ElementFacts } from '../../model/snapshot.js';
import { absolute, tidy } from './dom.js';
import { Selectors } from './selector.js';

const TELLING_ATTRIBUTES = [
  'href',
  'src',
  'name',
  'type',
  'role',
  'for',
  'placeholder',
  'aria-label',
  'title',
  'style',
  'data-testid',
];
const REGIONS = 'header,nav,main,aside,footer,form,dialog';
/** Readable selectors cost queries over the whole page, and nobody reads the hundredth of a rule's. */
const READABLE_PER_KIND = 20;

const NEAR_PER_KIND = 200;

/** Describes the faulty elements of a page that does not change meanwhile. */
export class Describer {
  private readonly selectors = new Selectors();
  private readonly described = new Map<string, number>();

  describe(element: Element, kind: string): ElementFacts {
    const rank = this.described.get(kind) ?? 0;
    this.described.set(kind, rank + 1);
    const parent = element.parentElement;
    return {
      selector: rank < READABLE_PER_KIND ? this.selectors.readable(element) : this.selectors.path(element),
      tag: element.localName,
      id: element.getAttribute('id') ?? '',
      classes: [...element.classList],
      parentClasses: [...(parent?.closest('[class]')?.classList ?? [])],
      isWrapped: parent?.matches('[class]') && parent.childElementCount === 1 && !parent.textContent?.trim(),
      attributes: attributesOf(element),
      contents: firstDescendants(element).map((child) => ({
        tag: child.localName,
        classes: [...child.classList],
        src: attributesOf(child).src ?? attributesOf(child).href ?? child.getAttribute('d')?.slice(0, 60),
      })),
      region: parent?.closest(REGIONS)?.localName ?? '',
      text: tidy(element.textContent, 80),
      near: rank < NEAR_PER_KIND && !element.textContent?.trim() ? textAround(element) : undefined,
      html: markupOf(element),
    };
  }
}

function textAround(element: Element): string | undefined {
  for (let parent = element.parentElement, steps = 0; parent && steps < 4; parent = parent.parentElement, steps++) {
    const text = tidy(parent.innerText, 30);
    if (text) return text;
  }
  return undefined;
}

function attributesOf(element: Element): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (const name of TELLING_ATTRIBUTES) {
    const value = element.getAttribute(name);
    if (value === null) continue;
    const isAddress = (name === 'href' || name === 'src') && value !== '' && !value.startsWith('#');
    attributes[name] = tidy(isAddress ? absolute(value, element) : value, 300);
  }
  return attributes;
}

function firstDescendants(element: Element): Element[] {
  const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_ELEMENT);
  const found: Element[] = [];
  while (found.length < 3 && walker.nextNode()) found.push(walker.currentNode as Element);
  return found;
}

/** The whole of a small element, the opening tag of a large one. */
function markupOf(element: Element): string {
  const isSmall = element.getElementsByTagName('*').item(4) === null;
  const attributes = element.getAttributeNames().map((name) => ` ${name}="${element.getAttribute(name)}"`);
  return tidy(isSmall ? element.outerHTML : `<${element.localName}${attributes.join('')}>`, 250);
}
