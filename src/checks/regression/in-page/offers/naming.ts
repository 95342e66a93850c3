import { OPENERS, readsAsMenuButton } from '../../../../browser/in-page/control-finder.js';
import { labelOf, tidy } from '../../../../browser/in-page/dom.js';
import { namesOf } from '../../../../browser/in-page/names.js';
import { withoutBuildHashes } from '../../../../model/identity/build-hash.js';
import { stableClasses, stableId } from '../../../../model/identity/element.js';
import type { Place, Role } from '../../../../model/offers.js';

/** What a visitor would call an element, and the part of the page that it opens. */

const NAME_LENGTH = 40;
const PICTURES = /^(?:img|svg|video|canvas|iframe|object|embed)$/;
const OPENING_NAME = /toggl|dropdown|drawer|accordion|collaps|expand|offcanvas|disclos/;
const OTHER_SWITCH = /theme|dark|search|lang/;
/** By tag, and by ARIA role. */
const LANDMARKS = new Map(
  Object.entries<Place>({
    main: 'main',
    form: 'form',
    nav: 'nav',
    navigation: 'nav',
    header: 'header',
    banner: 'header',
    aside: 'sidebar',
    complementary: 'sidebar',
    footer: 'footer',
    contentinfo: 'footer',
    search: 'search',
    dialog: 'dialog',
    alertdialog: 'dialog',
  }),
);
const MAY_BE_NAMED = /nav|menu|head|sidebar|footer/i;
const NAMED_LANDMARK =
  /(?:^|\s)(?:(?:site|main|top|page|primary|global)[-_]?)?(nav(?:bar|igation)?|menu|header|masthead|sidebar|footer)(?:\s|$)/;

/** It ends with a whole word, so that no part of a secret is left for the redactor to miss. */
export function shorten(text: string | null | undefined): string {
  const line = tidy(text, NAME_LENGTH);
  return line.length < NAME_LENGTH ? line : line.replace(/ \S*…$/, ' …');
}

/** `isButton`: it is one of `BUTTONS`, or shows the pointer of one. */
export function roleOf(element: Element, isButton: boolean): Role | undefined {
  const tag = element.localName;
  if (PICTURES.test(tag)) return 'picture';
  if (tag === 'select' || tag === 'textarea') return 'field';
  const { type, form } = element as HTMLInputElement;
  if (tag === 'input' && !/^(?:submit|image|button|reset)$/.test(type)) return type === 'hidden' ? undefined : 'field';
  if (form && /^(?:submit|image)$/.test(type)) return 'submit';
  if (!isButton && tag !== 'input') return tag === 'a' ? 'link' : undefined;
  const names = `${namesOf(element)} ${element.getAttributeNames().join(' ')}`;
  const saysItOpens = element.matches(OPENERS) || (OPENING_NAME.test(names) && !OTHER_SWITCH.test(names));
  // A label that shows no words most often works a menu that needs no script.
  const isBareSwitch =
    tag === 'label' && saysItOpens && !element.textContent?.trim() && element.closest('nav,header,[class*=nav]');
  if (isBareSwitch || readsAsMenuButton(element) || (saysItOpens && /navigation|menu$/i.test(labelOf(element))))
    return 'menu button';
  if (saysItOpens) return 'toggle';
  if (tag === 'label' && element.textContent?.trim()) return undefined;
  if (tag !== 'a') return 'button';
  const href = element.getAttribute('href');
  // An anchor with no address is a place to jump to.
  if (href === null) return element.matches('[onclick],[role],[class]:not(:empty,[name],[id])') ? 'button' : undefined;
  return /^#./.test(href) ? 'link' : 'button';
}

export function nameOf(element: Element, role: Role): string {
  const attribute = (...names: string[]): string => names.map((name) => element.getAttribute(name)).find(Boolean) ?? '';
  if (role === 'field') return shorten(attribute('aria-label', 'placeholder', 'name', 'type'));
  if (role !== 'picture') return shorten(labelOf(element) || attribute('value'));
  const file = /[^/]*$/.exec(attribute('src', 'data').replace(/^data:.*|[?#].*/s, ''))?.[0] ?? '';
  return shorten(attribute('alt', 'aria-label', 'title') || withoutBuildHashes(file));
}

/** `isInContent`: within `main` or an article, whose headers and footers are their own. */
export function placeOf(element: Element, around: Place, isInContent: boolean): Place {
  let own = LANDMARKS.get(element.getAttribute('role') ?? element.localName);
  if (!own && MAY_BE_NAMED.test(`${element.getAttribute('class')} ${element.getAttribute('id')}`)) {
    const word = NAMED_LANDMARK.exec(namesOf(element))?.[1];
    const named = word?.replace(/^nav.*|menu/, 'nav').replace('masthead', 'header') as Place | undefined;
    own = named && !element.querySelector('main,article') ? named : undefined;
  }
  if (!own || around === 'dialog') return around;
  if (own === 'main' || own === 'dialog' || own === 'search') return own;
  if (own === 'form')
    return around === 'main' && !/search/.test(namesOf(element) + element.getAttribute('action')) ? own : 'search';
  if (around === 'footer' || around === 'sidebar' || (own === 'header' && around === 'nav')) return around;
  const isLesserMenu = isInContent || /breadcrumb|pagina|pager|toc\b/i.test(`${namesOf(element)} ${element.ariaLabel}`);
  if (own === 'nav' && isLesserMenu) return 'sidebar';
  return isInContent && own !== 'sidebar' ? around : own;
}

/** `button#menu`, `div.card`, `a in nav`. Only ever used within one side. */
export function kindName(element: Element): string {
  const own = (part: Element): string => {
    const id = part.getAttribute('id') ?? '';
    const classes = [...part.classList].flatMap((name) => stableClasses([name])).slice(0, 2);
    const isTelling = id && stableId(id) === id && (classes.length === 0 || !/^(?:h\d|section)$/.test(part.localName));
    return isTelling ? `${part.localName}#${id}` : [part.localName, ...classes].join('.');
  };
  const name = own(element);
  const holder = name === element.localName && element.parentElement?.closest('[class],nav,header,footer,form,main');
  return tidy(holder && holder !== document.body ? `${name} in ${own(holder)}` : name, 80);
}
