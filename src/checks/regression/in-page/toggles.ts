import { BUTTONS, findControls, OPENERS, SPENT } from '../../../browser/in-page/control-finder.js';
import { allElements, labelOf, tidy } from '../../../browser/in-page/dom.js';
import { isPainted, spans, visiblePart } from '../../../browser/in-page/geometry.js';
import { namesOf } from '../../../browser/in-page/names.js';
import { RISKY_LABEL } from '../../../browser/in-page/risky-label.js';
import { findElement, Selectors } from '../../../browser/in-page/selector.js';
import { stableClasses } from '../../../model/identity/element.js';
import { BLOCK_PRINTS, SITE_PRINTS } from '../../../model/sweep.js';

/** The buttons of a page, and what a click on one brings into view. */

export interface ToggleOnPage {
  key: string;
  label: string;
  /** For one that looks as if it opened something: what those of its make share. */
  make?: string;
}

const MOST_TOGGLES = 80;
const MOST_TWINS = 3;
const MOST_TEXTS = 3_000;
const IS_DONE = `${SPENT},[aria-current],.active,form button:not([type=button])`;
const NAMED_SO = /menu|burger|bars|toggle(?!.*(?:theme|dark))|dropdown|drawer|accordion|collaps|offcanvas/;

function isInSight(element: Element): boolean {
  if (!isPainted(element)) return false;
  const part = visiblePart({ box: element.getBoundingClientRect(), owner: element, text: '' });
  return spans(part, 1) && part.right > 1 && part.left < innerWidth - 1 && part.bottom + scrollY > 1;
}

/** Counts on badges change from day to day. */
const nameOf = (element: Element): string => tidy(labelOf(element, 60).replace(/\d+/g, ' '), 60);

function iconOf(element: Element): string {
  const parts = [...element.querySelectorAll('i,svg,use,path,img,span')].slice(0, 2);
  const classes = stableClasses((parts.length > 0 ? parts : [element]).flatMap(({ classList }) => [...classList]));
  return classes.join('.') || (element.querySelector('path')?.getAttribute('d')?.slice(0, 20) ?? '');
}

export function toggleOf(element: Element): ToggleOnPage {
  const name = nameOf(element);
  const region = element.closest('header,nav,aside,footer')?.localName ?? 'page';
  return {
    key: `${region} ${SITE_PRINTS.of(name || iconOf(element))}`,
    label: name ? `"${labelOf(element, 60)}"` : `The ${iconOf(element).slice(0, 40) || 'unnamed'} button`,
  };
}

function makeOf(element: Element): string | undefined {
  const data = element.getAttributeNames().filter((name) => /^data-(?!v-|astro)/.test(name));
  const words = [
    namesOf(element),
    iconOf(element),
    element.getAttribute('aria-label'),
    ...data.map((name) => `${name} ${element.getAttribute(name)}`),
  ];
  const next = element.nextElementSibling;
  const headsList = next?.querySelector('a[href]') && !isInSight(next);
  const isMenuWord = /^(?:☰|menu)$/i.test(nameOf(element));
  if (!element.matches(OPENERS) && !headsList && !isMenuWord && !NAMED_SO.test(words.join(' ').toLowerCase()))
    return undefined;
  const part = ['toggle', 'bs-toggle', 'widget'].map((name) => element.getAttribute(`data-${name}`));
  return [element.localName, ...stableClasses([...element.classList]), ...data, ...part].join(' ');
}

function ready(): Element[] {
  const found: Element[] = [];
  for (const element of findControls(BUTTONS).slice(0, 10 * MOST_TOGGLES)) {
    if (found.length >= MOST_TOGGLES) break;
    // A link to a place on the page scrolls there, and an anchor is no control.
    const isPlainLink =
      element.matches('a:is([href^="#"]:not([href="#"]),:not([href]))') &&
      !element.matches(`${OPENERS},[role=button]`) &&
      !element.getAttributeNames().some((name) => name.startsWith('data-'));
    const isFieldLabel = element.localName === 'label' && !NAMED_SO.test(namesOf(element));
    if (
      !isPlainLink &&
      !isFieldLabel &&
      !element.matches(IS_DONE) &&
      isInSight(element) &&
      (element.localName === 'summary' || !RISKY_LABEL.test(labelOf(element)))
    )
      found.push(element);
  }
  return found;
}

export function toggles(): ToggleOnPage[] {
  return ready().map((element) => ({ ...toggleOf(element), make: makeOf(element) }));
}

/** The selectors of the toggles that go by a key. */
export function togglesWith(key: string): string[] {
  const selectors = new Selectors();
  return ready()
    .filter((element) => toggleOf(element).key === key)
    .slice(0, MOST_TWINS)
    .map((element) => selectors.readable(element));
}

/** Brings a toggle on screen, and gives its middle. Nothing, where a visitor could not reach it. */
export function aimAt(selector: string): { x: number; y: number } | undefined {
  const element = findElement(selector);
  element?.scrollIntoView({ block: 'center', behavior: 'instant' });
  const box = element?.getBoundingClientRect();
  if (!element || !box || element.closest('[inert]') || document.querySelector(':modal')) return undefined;
  return { x: box.left + box.width / 2, y: box.top + box.height / 2 };
}

const everInSight = new WeakSet<Element>();

export interface View {
  /** Differs where anything has moved, come or gone. */
  state: string;
  /** The first words that are in sight for the first time. */
  fresh: string;
}

export function view(): View {
  const speaks = (element: Element): boolean =>
    element.matches('input,img,iframe,canvas,video,textarea') ||
    [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.textContent?.trim());
  const seen = allElements()
    .filter((element) => speaks(element) && isPainted(element))
    .slice(0, MOST_TEXTS)
    .filter(isInSight);
  const fresh = seen.filter(
    (element) => !everInSight.has(element) && !element.closest('[role=tooltip],[class*=tooltip i]'),
  );
  for (const element of seen) everInSight.add(element);
  const placeOf = (element: Element): string => {
    const { left, top } = element.getBoundingClientRect();
    return `${Math.round(left / 4)},${Math.round(top / 4)},${element.textContent?.slice(0, 40)}`;
  };
  return {
    state: BLOCK_PRINTS.of(
      location.href +
        seen
          .filter((element) => !element.closest(BUTTONS))
          .map(placeOf)
          .join() +
        seen.length,
    ),
    fresh: tidy(
      fresh
        .slice(0, 4)
        .map((element) => element.textContent || element.getAttribute('placeholder'))
        .join(' '),
      50,
    ),
  };
}
