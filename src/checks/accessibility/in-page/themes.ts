import { rulesOf, styleOf } from '../../../browser/in-page/dom.js';

/** Tells which stylesheets colour a code sample, so that a colour which a page only now shows is known for an old one. */

const marks = new WeakMap<CSSStyleSheet, string>();

/** FNV-1a. An insecure page has no `crypto.subtle`. */
function hash(text: string): string {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return `${value >>> 0}`;
}

/** Called with the text that the fingerprint has made of a stylesheet anyway. */
export function noteSheet(sheet: CSSStyleSheet, text: string): void {
  marks.set(sheet, hash(text));
}

function colours(rules: Iterable<CSSRule>, element: Element): boolean {
  return [...rules].some((rule) => {
    const { style, selectorText, cssRules = [] } = rule as Partial<CSSStyleRule>;
    const imported = (rule as CSSImportRule).styleSheet;
    return (
      (style?.color && selectorText && element.matches(selectorText)) ||
      colours(imported ? rulesOf(imported) : cssRules, element)
    );
  });
}

/** For colours that stand in the markup, or in a stylesheet that cannot be read. */
function inlineTheme(block: Element): string {
  const foreign = [...document.styleSheets].filter((sheet) => sheet.href && !sheet.href.startsWith(location.origin));
  return hash([styleOf(block).backgroundColor, styleOf(block).color, ...foreign.map(({ href }) => href)].join());
}

export function themesOfPage(): string[] {
  const sheets = [...document.styleSheets].flatMap((sheet) => marks.get(sheet) ?? []);
  return [...new Set([...sheets, ...[...document.querySelectorAll('pre')].slice(0, 20).map(inlineTheme)])];
}

/** Undefined outside a code sample. */
export function themesOf(element: Element): string[] | undefined {
  const block = element.closest('pre');
  if (!block) return undefined;
  const isInline = /color|--/.test(element.getAttribute('style') ?? '');
  const sheets = isInline ? [] : [...document.styleSheets].filter((sheet) => colours(rulesOf(sheet), element));
  return sheets.length > 0 ? sheets.map((sheet) => marks.get(sheet) ?? '') : [inlineTheme(block)];
}
