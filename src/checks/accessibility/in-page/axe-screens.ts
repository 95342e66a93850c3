import type Axe from 'axe-core';
import { type AxeInternals, internalsOf, type Matches, type Rule, stockOf } from './axe-internals.js';
import { withSmallMap } from './axe-map.js';
import { type Colour, ContrastScreen } from './contrast-screen.js';

/** Their own test of an element is quick, and spares most elements the slow one of whether they are hidden. */
const QUICK_TO_MATCH = [
  'aria-allowed-attr',
  'aria-conditional-attr',
  'aria-prohibited-attr',
  'aria-valid-attr',
  'aria-valid-attr-value',
  'autocomplete-valid',
  'scrollable-region-focusable',
];

/** Without a role of the author's, none of these is a control that hides its children. */
const PLAIN = /^(?:a|div|span|p|li|ul|ol|d[ltd]|t[rdh]|tbody|code|pre|em|strong|b|i|h\d|section|br)$/;

const UNHEARD = { relatedNodes(): void {}, data(): void {} };

/**
 * axe asks much of every element before it finds that a rule is not about it. For one run, this keeps from its slowest
 * rules the elements that are sure to pass, so the violations are the same.
 */
export function screenRules(axe: typeof Axe, target: Document, hasWholeMap: boolean): void {
  const internals = internalsOf(axe);
  const { _audit, utils, commons } = internals;
  const screen = (id: string, mayFail: Matches): void => {
    const rule = utils.getRule(id);
    const { matches, excludeHidden } = stockOf(rule);
    rule.excludeHidden = false;
    rule.matches = (element, ...rest) =>
      mayFail(element, ...rest) &&
      matches(element, ...rest) &&
      (!excludeHidden || commons.dom.isVisibleToScreenReaders(element));
  };
  for (const id of QUICK_TO_MATCH) screen(id, () => true);
  screen('label-content-name-mismatch', (element) => element.matches('[aria-label],[aria-labelledby]'));
  screen('nested-interactive', (element) => !PLAIN.test(element.localName) || element.hasAttribute('role'));

  // What a frame holds is judged by where the frame stands.
  const { region, 'link-in-text-block-style': linkStyle } = _audit.checks;
  const regionOptions = region.getOptions();
  screen(
    'region',
    (element, node) =>
      /^i?frame$/.test(element.localName) || !region.evaluate.call(UNHEARD, element, regionOptions, node),
  );

  const isFaint = remembered(contrastScreen(internals, target));
  // A link passes by its style or by its colours, and axe works out the colours even of one that is underlined.
  const links = utils.getRule('link-in-text-block');
  const { selector, matches: isInText } = stockOf(links);
  const isDoubtfulLink = remembered(
    (element) => element.matches(selector) && linkStyle.evaluate.call(UNHEARD, element) !== true && isInText(element),
  );
  screen('color-contrast', isFaint);
  links.matches = isDoubtfulLink;
  for (const rule of [utils.getRule('color-contrast'), links]) {
    const run = (...args: unknown[]): void => stockOf(rule).run.apply(rule, args);
    rule.run = hasWholeMap ? run : (...args) => withSmallMap(target, { isFaint, isDoubtfulLink }, () => run(...args));
  }
}

/** The rules that no element of the page is subject to. axe's own search for their elements is slower than the browser's. */
export function idleRules(axe: typeof Axe): string[] {
  // The browser ignores the case of some values, so with `:not` it may find fewer elements than axe.
  const isIdle = ({ selector }: Rule): boolean => !selector.includes(':not') && !document.querySelector(selector);
  return internalsOf(axe)
    ._audit.rules.filter(isIdle)
    .map(({ id }) => id);
}

function contrastScreen({ commons }: AxeInternals, target: Document): (element: Element) => boolean {
  const parse = (css: string): Colour => {
    const { red, green, blue, alpha } = new commons.color.Color().parseString(css);
    return [red, green, blue, alpha];
  };
  let contrast: ContrastScreen | undefined;
  return (element) => {
    contrast ??= new ContrastScreen(target, parse);
    return contrast.mayFail(element);
  };
}

function remembered(test: (element: Element) => boolean): (element: Element) => boolean {
  const answers = new Map<Element, boolean>();
  return (element) => {
    const answer = answers.get(element) ?? test(element);
    answers.set(element, answer);
    return answer;
  };
}
