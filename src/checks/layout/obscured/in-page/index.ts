import { Describer } from '../../../../browser/in-page/describe.js';
import { findElement, Selectors } from '../../../../browser/in-page/selector.js';
import { StyleCauses } from '../../../../browser/in-page/style-causes.js';
import type { ElementFacts } from '../../../../model/snapshot.js';
import { endangeredTarget, liesUnder } from './jumps.js';
import { type BuriedMenu, buriedMenu, endangeredMenu, freshEntries, middleOf } from './menus.js';

export interface Obscured {
  /** What brings it about. */
  by: 'click' | 'hover' | 'jump';
  /** Finds what is clicked or pointed at. */
  trigger: string;
  element: ElementFacts;
  cover: ElementFacts;
  text: string;
  /** The style rule that lifts the cover. */
  lift?: string;
  /** How far down the window a bar reaches. */
  height?: number;
}

function described(by: Obscured['by'], trigger: Element, { menu, cover, text }: BuriedMenu): Obscured {
  const describer = new Describer();
  const [element, upper] = [describer.describe(menu, by), describer.describe(cover, 'cover')];
  return { by, trigger: new Selectors().path(trigger), element, cover: upper, text };
}

/** What a hover or a jump would be likely to leave behind something else. From here on, entries of menus are new. */
export function endangered(): Obscured[] {
  freshEntries();
  const [menu, jump] = [endangeredMenu(), endangeredTarget()];
  const found = menu ? [described('hover', menu.trigger, menu)] : [];
  if (!jump) return found;
  const { link, target, bar, text } = jump;
  const height = Math.ceil(bar.getBoundingClientRect().height);
  return [...found, { ...described('jump', link, { menu: target, cover: bar, text }), height }];
}

export function noteEntries(): void {
  freshEntries();
}

export function placeOf(selector: string): { x: number; y: number } | undefined {
  const element = findElement(selector);
  const [x, y] = element ? middleOf(element) : [];
  return x === undefined || y === undefined ? undefined : { x, y };
}

/** The menu that a click or a hover has just opened, if it lies behind something. */
export function menuOpenedBy(by: Obscured['by'], selector: string): Obscured[] {
  const trigger = findElement(selector);
  const buried = trigger && buriedMenu(trigger);
  if (!buried) return [];
  const causes = new StyleCauses();
  const lift = causes.declarationOf(buried.cover, 'z-index') ?? causes.declarationOf(buried.cover, 'position');
  return [{ ...described(by, trigger, buried), lift }];
}

export function isUnderBar(targetSelector: string, barSelector: string): Promise<boolean> | false {
  const [target, bar] = [findElement(targetSelector), findElement(barSelector)];
  return target !== undefined && bar !== undefined && liesUnder(target, bar);
}
