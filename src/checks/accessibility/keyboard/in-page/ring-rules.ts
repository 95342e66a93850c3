import { type Root, rulesOf } from '../../../../browser/in-page/dom.js';

const selectorsByRoot = new WeakMap<Root, string[]>();

function removesRing({ outlineStyle, outlineWidth, outlineColor }: CSSStyleDeclaration): boolean {
  return outlineStyle === 'none' || outlineWidth === '0px' || outlineColor === 'transparent';
}

function* removers(rules: Iterable<CSSRule>, parent = ''): Generator<string> {
  for (const rule of rules) {
    const { style, selectorText, cssRules, styleSheet, media } = rule as Partial<CSSStyleRule & CSSImportRule>;
    if (media?.mediaText && !matchMedia(media.mediaText).matches) continue;
    const selector = (parent ? selectorText?.replaceAll('&', `:is(${parent})`) : selectorText) ?? parent;
    if (style && selector && removesRing(style)) yield selector;
    if (styleSheet) yield* removers(rulesOf(styleSheet));
    else if (cssRules?.length) yield* removers(cssRules, selector);
  }
}

/** The selector of the last style rule that takes the outline from an element that has the focus. */
export function ringRemoverOf(element: Element): string | undefined {
  const root = element.getRootNode() as Root;
  const selectors =
    selectorsByRoot.get(root) ??
    [...root.styleSheets, ...root.adoptedStyleSheets].flatMap((sheet) => [...removers(rulesOf(sheet))]);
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
