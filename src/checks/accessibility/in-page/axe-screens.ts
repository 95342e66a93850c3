import type Axe from 'axe-core';
import { type Colour, ContrastScreen } from './contrast-screen.js';

type Matches = (element: Element, ...rest: unknown[]) => boolean;

interface Rule {
  matches: Matches;
}

/** The parts of axe that its types leave out. */
interface AxeExtras {
  _audit: { checks: { 'link-in-text-block-style': { evaluate(element: Element): boolean | undefined } } };
  utils: { getRule(id: string): Rule };
  commons: {
    color: { Color: new () => { parseString(css: string): Record<'red' | 'green' | 'blue' | 'alpha', number> } };
  };
}

const stockMatches = new WeakMap<Rule, Matches>();

/**
 * Two rules need an element's exact background, and for the first such element axe maps the whole page, which is up to
 * two fifths of its time. For one run, this keeps from them the elements that are sure to pass.
 */
export function screenRules(axe: typeof Axe, target: Document): void {
  const { _audit, utils, commons } = axe as unknown as AxeExtras;
  const parse = (css: string): Colour => {
    const { red, green, blue, alpha } = new commons.color.Color().parseString(css);
    return [red, green, blue, alpha];
  };
  let contrast: ContrastScreen | undefined;
  screen(utils.getRule('color-contrast'), (element) => {
    contrast ??= new ContrastScreen(target, parse);
    return contrast.mayFail(element);
  });

  // A link passes by its style or by its colours, and axe works out the colours even of one that is underlined.
  const { evaluate: standsOutByStyle } = _audit.checks['link-in-text-block-style'];
  const unheard = { relatedNodes(): void {}, data(): void {} };
  screen(utils.getRule('link-in-text-block'), (element) => standsOutByStyle.call(unheard, element) !== true);
}

function screen(rule: Rule, mayFail: (element: Element) => boolean): void {
  const stock = stockMatches.get(rule) ?? rule.matches;
  stockMatches.set(rule, stock);
  rule.matches = (element, ...rest) => mayFail(element) && stock(element, ...rest);
}
