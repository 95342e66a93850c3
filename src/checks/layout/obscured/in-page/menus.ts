import { labelOf, styleOf } from '../../../../browser/in-page/dom.js';
import { containers, isOutOfFlow, isPainted, spans } from '../../../../browser/in-page/geometry.js';
import { awaitsAnswer } from '../../../../browser/in-page/substance.js';
import { addTo } from '../../../../model/lists.js';
import { paintsOver } from '../../painted/in-page/covers.js';
import { ancestry } from '../../painted/in-page/legible.js';

export interface BuriedMenu {
  menu: Element;
  cover: Element;
  /** The first entry that is covered. */
  text: string;
}

const ENTRY = 'a[href],button,[role^=menuitem],[role=option]';
const NAVIGATION = 'nav,header,[role=navigation],[role=menubar],[class*=nav],[class*=menu]';
const SUBMENU = ':is(ul,ol,div):is(li > *,:is(a,button,span) + *)';
/** Their menus are judged when they are clicked. */
const CLICKED = '[aria-expanded=false]:not(a[href]),[data-toggle],[data-bs-toggle]';
const MOST_ENTRIES = 12;
const MOST_SUBMENUS = 40;
/** How far below its trigger a closed menu is likely to reach. */
const REACHES = [40, 90];

const wasPainted = new WeakSet<Element>();
/** The audit leaves each menu open, where a visitor would have closed it. */
const opened: Element[] = [];

/** The links and buttons that show for the first time. */
export function freshEntries(): Element[] {
  const fresh = [...document.querySelectorAll(ENTRY)].filter((entry) => !wasPainted.has(entry) && isPainted(entry));
  for (const entry of fresh) wasPainted.add(entry);
  return fresh;
}

export function middleOf(element: Element): [number, number] {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left + width / 2, top + height / 2];
}

/** What takes the click meant for an element. Nothing, for one that is cut off or outside the window. */
function takerOf(element: Element, own: Element): Element | undefined {
  const stack = document.elementsFromPoint(...middleOf(element));
  const depth = stack.findIndex((layer) => element.contains(layer));
  return stack.slice(0, Math.max(0, depth)).findLast((layer) => !own.contains(layer) && !layer.contains(own));
}

/** The outermost part of the cover that is lifted, and that does not hold the menu too. */
function layerAround(cover: Element, menu: Element): Element {
  const own = ancestry(cover).filter((part) => !part.contains(menu));
  return (
    own.findLast((part) => styleOf(part).zIndex !== 'auto') ??
    own.findLast((part) => styleOf(part).position !== 'static') ??
    cover
  );
}

/** A visitor answers a notice and is rid of it. */
function isPassing(cover: Element): boolean {
  return opened.some((menu) => menu.contains(cover) || cover.contains(menu)) || awaitsAnswer(ancestry(cover));
}

/** A menu that its trigger has just opened, and a good part of whose entries lie behind something else. */
export function buriedMenu(trigger: Element): BuriedMenu | undefined {
  const menus = new Map<Element, Element[]>();
  for (const entry of freshEntries().filter((fresh) => spans(fresh.getBoundingClientRect(), 4))) {
    const around = ancestry(entry).filter((part) => !part.contains(trigger));
    const menu =
      around.findLast((part) => isOutOfFlow(styleOf(part))) ?? (entry.closest(NAVIGATION) ? around.at(-1) : undefined);
    if (menu && menu !== entry) addTo(menus, menu, entry);
  }
  const found = [...menus].flatMap(([menu, all]): BuriedMenu[] => {
    const entries = all.slice(0, MOST_ENTRIES);
    const covered = whileInView(trigger, () =>
      takerOf(trigger, trigger) && !menu.contains(takerOf(trigger, trigger) ?? null)
        ? []
        : entries.flatMap((entry) => {
            const cover = takerOf(entry, menu);
            return cover && !isPassing(cover)
              ? { menu, cover: layerAround(cover, menu), text: labelOf(entry, 40) }
              : [];
          }),
    );
    return covered.length >= entries.length / 3 ? covered : [];
  });
  opened.push(...menus.keys());
  return found[0];
}

/** It scrolls there and back within one task, so nothing is drawn. */
function whileInView<T>(element: Element, work: () => T): T {
  const { top, bottom } = element.getBoundingClientRect();
  if ((top >= 0 && bottom < innerHeight * 0.7) || containers(element).pinned) return work();
  const place = scrollY;
  scrollBy({ top: top - innerHeight / 3, behavior: 'instant' });
  const result = work();
  scrollTo({ top: place, behavior: 'instant' });
  return result;
}

/** A closed menu of the site's navigation that would open behind what lies below it, by the order of painting. */
export function endangeredMenu(): (BuriedMenu & { trigger: Element }) | undefined {
  if (!matchMedia('(hover: hover)').matches) return undefined;
  const bars = [...document.querySelectorAll(NAVIGATION)].filter((bar) => !bar.parentElement?.closest(NAVIGATION));
  const closed = bars
    .filter((bar) => bar.getBoundingClientRect().top < innerHeight / 2)
    .flatMap((bar) => [...bar.querySelectorAll(SUBMENU)])
    .filter((menu) => !isPainted(menu) && menu.parentElement && isPainted(menu.parentElement))
    .slice(0, MOST_SUBMENUS)
    .filter((menu) => styleOf(menu).position === 'absolute' && menu.querySelector('a[href]'))
    .filter((menu) => !menu.previousElementSibling?.matches(CLICKED));
  for (const menu of closed) {
    const trigger = menu.previousElementSibling ?? (menu.parentElement as Element);
    const [x] = middleOf(trigger);
    const { bottom } = trigger.getBoundingClientRect();
    const cover = REACHES.map((reach) => document.elementFromPoint(x, bottom + reach)).find(
      (below) => below && !below.contains(menu) && paintsOver(below, menu) && !isPassing(below),
    );
    if (cover) return { menu, trigger, cover: layerAround(cover, menu), text: '' };
  }
  return undefined;
}
