import { rulesOf } from '../../../browser/in-page/dom.js';

interface StyledFile {
  url: string;
  written: string;
  element: Element;
}

const IMAGE_PROPERTIES = ['background-image', 'mask-image', 'border-image-source', 'list-style-image', 'content'];
const STATE =
  /:(?:hover|active|focus(?:-visible|-within)?|checked|target|visited|disabled|(?:user-)?invalid|open|popover-open)(?![\w-])/g;
const PSEUDO_ELEMENT = /::?(?:before|after)\b|::[\w-]+/g;

/**
 * The images that the page's styles would load in another state: at another width, on a hover, on a denser screen, or
 * once a hidden element is shown. A rule that matches nothing, or that another overrules, loads nothing.
 */
export function filesOfOtherStates(known: Set<string>): { files: StyledFile[]; plainSheets: string[] } {
  const files: StyledFile[] = [];
  const plainSheets: string[] = [];
  const take = (
    style: CSSStyleDeclaration,
    base: string,
    elements: () => Element[],
    appliesNow: boolean,
    pseudo?: string,
  ): void => {
    const named = IMAGE_PROPERTIES.flatMap((property) =>
      [...style.getPropertyValue(property).matchAll(/url\("((?!data:|#)[^"\\]+)"\)/g)].map(([, written = '']) => ({
        property,
        written,
      })),
    );
    for (const { property, written } of named.filter((file) => URL.canParse(file.written, base))) {
      const url = new URL(written, base).href;
      const element = elements().find(
        (candidate) => !appliesNow || getComputedStyle(candidate, pseudo).getPropertyValue(property).includes(url),
      );
      if (element && url.startsWith('http')) files.push({ url, written, element });
    }
  };

  /** Says whether the rules name any file. */
  const walk = (rules: Iterable<CSSRule>, base: string, appliesNow: boolean, parent = ''): boolean => {
    let namesFile = false;
    for (const rule of rules) {
      let applies = appliesNow;
      let selector = parent;
      if (rule instanceof CSSImportRule && rule.styleSheet)
        namesFile = walkSheet(rule.styleSheet, appliesNow) || namesFile;
      if (rule instanceof CSSSupportsRule && !CSS.supports(rule.conditionText)) continue;
      if (rule instanceof CSSMediaRule) applies &&= matchMedia(rule.conditionText).matches;
      if (rule instanceof CSSContainerRule) applies = false;
      if (rule instanceof CSSStyleRule)
        selector = parent ? rule.selectorText.replaceAll('&', `:is(${parent})`) : rule.selectorText;
      const { style, cssRules } = rule as Partial<CSSStyleRule>;
      if (style?.cssText.includes('url(') && selector) {
        const stateless = selector.replace(STATE, ':where(*)');
        const pseudo = /::?(?:before|after)\b/.exec(selector)?.[0];
        take(
          style,
          base,
          () => matching(stateless.replace(PSEUDO_ELEMENT, ':where(*)')),
          applies && stateless === selector,
          pseudo,
        );
        namesFile = true;
      }
      if (cssRules?.length) namesFile = walk(cssRules, base, applies, selector) || namesFile;
    }
    return namesFile;
  };
  const walkSheet = (sheet: CSSStyleSheet, appliesNow: boolean): boolean => {
    const { href, media } = sheet;
    if (sheet.disabled || (href && known.has(href))) return false;
    const namesFile = walk(rulesOf(sheet), href ?? document.baseURI, appliesNow && matchMedia(media.mediaText).matches);
    if (href && !namesFile) plainSheets.push(href);
    return namesFile;
  };

  for (const sheet of [...document.styleSheets, ...document.adoptedStyleSheets]) walkSheet(sheet, true);
  for (const element of document.querySelectorAll<HTMLElement>('[style*="url("],[style*="image-set("]'))
    take(element.style, element.baseURI, () => [element], true);
  return { files, plainSheets };
}

function matching(selector: string): Element[] {
  try {
    return [...document.querySelectorAll(selector)].slice(0, 20);
  } catch {
    return [];
  }
}
