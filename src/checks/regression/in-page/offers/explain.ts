import { drawnParent, styleOf, tidy } from '../../../../browser/in-page/dom.js';
import { containers } from '../../../../browser/in-page/geometry.js';
import { findElement } from '../../../../browser/in-page/selector.js';
import { type StyleRule, visitRules } from '../../../../browser/in-page/style-rules.js';
import type { BarrierKind } from '../../../../model/offers.js';

/** Questions that are too dear for every page, and are asked on a second look at one that has lost something. */

export type Fault = BarrierKind | 'wide';

export interface Explanation {
  /** Such as `.card button { display: none }`. */
  rule?: string;
  /** The same for all that one declaration styles. */
  declaration?: string;
  /** The address of its stylesheet. */
  sheet?: string;
  /** Another rule shows it under the pointer or the focus. */
  showsOnHover: boolean;
}

const NOUGHT = /^0(?:px|%)?$/;
const SET = /^(?!auto$|none$|0px$|static$|visible$|initial$)./;
const LAYERING = { 'z-index': SET, position: /absolute|fixed|sticky/, 'margin-top': /^-/, transform: SET };
/** The declarations that can bring each fault about, the likeliest first. */
const SUSPECTS: Partial<Record<Fault, Record<string, RegExp>>> = {
  undisplayed: { display: /^none$/ },
  invisible: { visibility: /hidden|collapse/ },
  transparent: { opacity: NOUGHT },
  collapsed: {
    ...Object.fromEntries(
      ['height', 'max-height', 'width', 'max-width', 'font-size', 'scale'].map((name) => [name, NOUGHT]),
    ),
    transform: /scale/,
    clip: SET,
    'clip-path': SET,
  },
  clipped: { 'max-height': SET, height: SET, overflow: /hidden|clip/, 'overflow-x': /hidden|clip/ },
  offscreen: {
    transform: SET,
    translate: SET,
    left: SET,
    right: SET,
    top: SET,
    'margin-left': SET,
    'margin-top': /^-/,
  },
  covered: LAYERING,
  overlapped: LAYERING,
  shielded: LAYERING,
  unclickable: { 'pointer-events': /^none$/ },
  wide: { 'min-width': SET, width: /px|vw|em|calc|^1\d[1-9]%|^1[1-9]\d%/, 'white-space': /nowrap/ },
};
const POINTED_AT = /:(?:hover|focus(?:-visible|-within)?)(?![\w-])/g;

function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    return false;
  }
}

export function explain(selector: string, fault: Fault): Explanation {
  const element = findElement(selector);
  const suspects = Object.entries(SUSPECTS[fault] ?? {});
  if (!element || suspects.length === 0) return { showsOnHover: false };
  const applying: Pick<StyleRule, 'selector' | 'style' | 'media' | 'base'>[] = [];
  const onHover: CSSStyleDeclaration[] = [];
  const root = element.getRootNode() as Document | ShadowRoot;
  for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets]) {
    visitRules(sheet, (rule) => {
      if (!suspects.some(([name]) => rule.style.getPropertyValue(name))) return;
      if (!rule.media.every((query) => matchMedia(query).matches)) return;
      if (matches(element, rule.selector)) applying.push(rule);
      else if (matches(element, rule.selector.replace(POINTED_AT, ':where(*)'))) onHover.push(rule.style);
    });
  }
  const { style } = element as HTMLElement;
  if (style) applying.push({ selector: '', style, media: [], base: document.baseURI });
  for (const [name, harmful] of suspects) {
    const guilty = applying.findLast((rule) => harmful.test(rule.style.getPropertyValue(name)));
    if (!guilty) continue;
    const value = guilty.style.getPropertyValue(name);
    const own = guilty.selector.split(/,(?![^(]*\))/).find((part) => matches(element, part)) ?? guilty.selector;
    const block = own ? `${tidy(own, 80)} { ${name}: ${value} }` : `style="${name}: ${value}"`;
    return {
      rule: tidy([...guilty.media.map((query) => `@media ${query}`), block].join(' '), 200),
      declaration: guilty.selector ? `${tidy(guilty.selector, 200)} ${name}` : undefined,
      sheet: guilty.base === document.baseURI ? undefined : guilty.base,
      showsOnHover: onHover.some((other) => ![value, ''].includes(other.getPropertyValue(name))),
    };
  }
  return { rule: element.hasAttribute('hidden') ? 'the hidden attribute' : undefined, showsOnHover: false };
}

/** Scrolls as a visitor can, and so never a box that hides its overflow. */
export function scrollNear(selector: string): void {
  let element: Element | null | undefined = findElement(selector);
  while (element && element.getClientRects().length === 0) element = drawnParent(element);
  if (!element) return;
  const { chain, pinned } = containers(element);
  const scrollers = chain.slice(1).filter((part) => /auto|scroll/.test(styleOf(part).overflowY));
  for (const scroller of pinned ? scrollers : [...scrollers, window])
    scroller.scrollBy({ top: element.getBoundingClientRect().top - innerHeight / 3, behavior: 'instant' });
}
