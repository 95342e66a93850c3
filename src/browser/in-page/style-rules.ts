import { rulesOf } from './dom.js';

/** A block of declarations, with all that decides where and when it applies. */
export interface StyleRule {
  style: CSSStyleDeclaration;
  selector: string;
  /** The media queries around it, which must all hold. */
  media: string[];
  containers: CSSContainerRule[];
  /** What its addresses are relative to. */
  base: string;
}

export const STATE =
  /:(?:hover|active|focus(?:-visible|-within)?|checked|target|visited|disabled|(?:user-)?invalid|open|popover-open)(?![\w-])/g;
const PSEUDO_ELEMENT = /::?(?:before|after)\b|::[\w-]+/g;

/**
 * Visits the rules of a sheet, of what it imports and of what they nest. `read` gives a sheet's own rules. With
 * `isConditional`, it passes over those that apply in any window.
 */
export function visitRules(
  sheet: CSSStyleSheet,
  visit: (rule: StyleRule) => void,
  { read = rulesOf, isConditional = false } = {},
): void {
  type Around = Omit<StyleRule, 'style'>;
  const enter = (inner: CSSStyleSheet, around: Around, { mediaText } = inner.media): void => {
    const media = mediaText && !/^(?:all|screen)$/.test(mediaText) ? [...around.media, mediaText] : around.media;
    if (!inner.disabled) walk(read(inner), { ...around, media, base: inner.href ?? around.base });
  };
  const walk = (rules: Iterable<CSSRule>, around: Around): void => {
    const isWanted = !isConditional || around.media.length + around.containers.length > 0;
    for (const rule of rules) {
      const { cssRules } = rule as Partial<CSSGroupingRule>;
      if (rule instanceof CSSStyleRule) {
        if (!isWanted && !cssRules?.length) continue;
        const { selectorText } = rule;
        const selector = around.selector ? selectorText.replaceAll('&', `:is(${around.selector})`) : selectorText;
        if (isWanted) visit({ ...around, selector, style: rule.style });
        if (cssRules?.length) walk(cssRules, { ...around, selector });
      } else if (rule instanceof CSSImportRule) {
        if (rule.styleSheet) enter(rule.styleSheet, around, rule.media);
      } else if (rule instanceof CSSMediaRule) {
        walk(rule.cssRules, { ...around, media: [...around.media, rule.conditionText] });
      } else if (rule instanceof CSSContainerRule) {
        walk(rule.cssRules, { ...around, containers: [...around.containers, rule] });
      } else if (cssRules) {
        if (!(rule instanceof CSSSupportsRule) || CSS.supports(rule.conditionText)) walk(cssRules, around);
      } else if (isWanted && around.selector && 'style' in rule) {
        visit({ ...around, style: rule.style as CSSStyleDeclaration });
      }
    }
  };
  enter(sheet, { selector: '', media: [], containers: [], base: document.baseURI });
}

/** The first elements that a selector styles, in any state and through any pseudo-element. */
export function styledBy(selector: string, most: number, root: Document | ShadowRoot = document): Element[] {
  const plain = selector.replace(STATE, ':where(*)').replace(PSEUDO_ELEMENT, ':where(*)');
  try {
    if (root !== document && /^:host$/.test(plain)) return [(root as ShadowRoot).host];
    if (most > 1) return [...root.querySelectorAll(plain)].slice(0, most);
    const first = root.querySelector(plain);
    return first ? [first] : [];
  } catch {
    return [];
  }
}
