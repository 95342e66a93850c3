import type Axe from 'axe-core';

/** The parts of axe that its types leave out. Its version is pinned, and tests compare our results with a stock run's. */

export type Matches = (element: Element, ...rest: unknown[]) => boolean;

export interface Rule {
  id: string;
  selector: string;
  excludeHidden: boolean;
  matches: Matches;
  run(...args: unknown[]): void;
}

interface Check {
  getOptions(): unknown;
  evaluate(element: Element, options?: unknown, ...rest: unknown[]): boolean | undefined;
}

export interface AxeInternals {
  _audit: { rules: Rule[]; checks: Record<'link-in-text-block-style' | 'region', Check> };
  utils: { getRule(id: string): Rule };
  commons: {
    color: { Color: new () => { parseString(css: string): Record<'red' | 'green' | 'blue' | 'alpha', number> } };
    dom: { isVisibleToScreenReaders(element: Element): boolean };
  };
}

export const internalsOf = (axe: typeof Axe): AxeInternals => axe as unknown as AxeInternals;

const originals = new WeakMap<Rule, Rule>();

/** The rule as axe made it, whatever an earlier run on this page has changed. */
export function stockOf(rule: Rule): Rule {
  const { id, selector, excludeHidden, matches, run } = rule;
  const stock = originals.get(rule) ?? { id, selector, excludeHidden, matches, run };
  originals.set(rule, stock);
  return stock;
}
