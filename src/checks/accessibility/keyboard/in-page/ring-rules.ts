import type { Root } from '../../../../browser/in-page/dom.js';
import { visitRules } from '../../../../browser/in-page/style-rules.js';

const selectorsByRoot = new WeakMap<Root, string[]>();

function removesRing({ outlineStyle, outlineWidth, outlineColor }: CSSStyleDeclaration): boolean {
  return outlineStyle === 'none' || outlineWidth === '0px' || outlineColor === 'transparent';
}

function removersIn(root: Root): string[] {
  const selectors: string[] = [];
  for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets]) {
    visitRules(sheet, ({ style, selector, media }) => {
      if (removesRing(style) && media.every((query) => matchMedia(query).matches)) selectors.push(selector);
    });
  }
  return selectors;
}

/** The selector of the last style rule that takes the outline from an element that has the focus. */
export function ringRemoverOf(element: Element): string | undefined {
  const root = element.getRootNode() as Root;
  const selectors = selectorsByRoot.get(root) ?? removersIn(root);
  selectorsByRoot.set(root, selectors);
  return selectors.findLast((selector) => {
    try {
      return element.matches(selector);
    } catch {
      // A stylesheet may name a namespace, which a query cannot.
      return false;
    }
  });
}
