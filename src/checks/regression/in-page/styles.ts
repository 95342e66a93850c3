import { rulesOf, styleOf } from '../../../browser/in-page/dom.js';
import type { StyleTraits } from '../../../model/traits.js';

const SAMPLES = 120;
const MOST_SHEETS = 40;
/** For another origin's stylesheet, whose rules may not be read. */
const UNREAD_RULES = 100;
const OWN_FONT = /^"?(?:times|monospace|serif)/i;
const OWN_LINK_COLOUR = /^rgb\((?:0, 0, 238|158, 158, 255)\)$/;
const SAMPLED = 'div,section,article,header,footer,nav,main,aside,p,a,li,h1,h2,h3,span,td,label,pre';

function stylingOf(element: Element): number {
  const style = styleOf(element);
  const isBox = element.matches('div,section,article,header,footer,nav,main,aside,a,span,li');
  return [
    !OWN_FONT.test(style.fontFamily),
    style.color !== 'rgb(0, 0, 0)' && !OWN_LINK_COLOUR.test(style.color),
    style.backgroundColor !== 'rgba(0, 0, 0, 0)',
    style.lineHeight !== 'normal' && style.fontSize !== '16px',
    /flex|grid|inline-block/.test(style.display) || style.float !== 'none',
    style.position !== 'static' || style.maxWidth !== 'none',
    isBox && style.padding !== '0px',
    style.borderBottomWidth !== '0px' || style.borderRadius !== '0px',
  ].filter(Boolean).length;
}

function countRules(rules: Iterable<CSSRule>): number {
  let count = 0;
  for (const rule of rules) {
    const { styleSheet, cssRules } = rule as CSSImportRule & CSSGroupingRule;
    count += styleSheet
      ? countIn(styleSheet)
      : Math.max(1, rule instanceof CSSStyleRule ? 1 : countRules(cssRules ?? []));
  }
  return count;
}

function countIn(sheet: CSSStyleSheet): number {
  return sheet.href && new URL(sheet.href).origin !== location.origin ? UNREAD_RULES : countRules(rulesOf(sheet));
}

export function styleTraits(): StyleTraits {
  const elements = document.body?.querySelectorAll(SAMPLED) ?? [];
  const step = Math.max(1, elements.length / SAMPLES);
  const sample = Array.from(
    { length: Math.min(SAMPLES, elements.length) },
    (_, index) => elements[Math.floor(index * step)] as Element,
  );
  const link = document.querySelector('a[href]');
  const sheets = new Map<string, number>();
  for (const sheet of [...document.styleSheets, ...document.adoptedStyleSheets]) {
    if (sheet.disabled || (sheet.media.length > 0 && !matchMedia(sheet.media.mediaText).matches)) continue;
    const name = sheet.href?.startsWith('http') ? sheet.href : '';
    sheets.set(name, (sheets.get(name) ?? 0) + countIn(sheet));
  }
  const total = sample.reduce((sum, element) => sum + stylingOf(element), 0);
  return {
    styling: Math.round((100 * total) / Math.max(1, sample.length)) / 100,
    isPlain:
      OWN_FONT.test(styleOf(document.body ?? document.documentElement).fontFamily) &&
      (!link || OWN_LINK_COLOUR.test(styleOf(link).color)),
    sheets: [...sheets].sort((a, b) => b[1] - a[1]).slice(0, MOST_SHEETS),
  };
}
