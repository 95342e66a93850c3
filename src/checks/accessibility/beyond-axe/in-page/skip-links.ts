import { isShown, labelOf } from '../../../../browser/in-page/dom.js';
import { decodeSafely } from '../../../../model/urls.js';
import { focused, isTabStop } from '../../keyboard/in-page/tab-order.js';
import { keepPlacesAround, stayOnPage, unheard } from '../../keyboard/in-page/traces.js';

export type DeadEnd = 'no target' | 'other page' | 'hidden target' | 'skips nothing';

const SKIPS =
  /^\W*(?:(?:skip|jump|go)(?: \w+)? to (?:the )?(?:(?:main|page|primary) )?(?:content|main\W*$)|skip (?:the |over |past )?(?:main )?(?:nav|menu|header)|(?:direkt |springe |weiter )?zum (?:haupt)?inhalt|navigation überspringen|(?:aller|passer) au contenu|(?:saltar|ir|pular) (?:al|para o) conte|(?:vai|salta) al contenuto|(?:ga |direct )?naar (?:de )?(?:hoofd)?inhoud)/i;
const FIRST_LINKS = 10;

export function skipLink(): HTMLAnchorElement | undefined {
  const first = [...document.querySelectorAll<HTMLAnchorElement>('a[href]')].slice(0, FIRST_LINKS);
  return first.find((link) => SKIPS.test(labelOf(link)) && isTabStop(link));
}

const follows = (element: Element, link: Element): boolean =>
  (link.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
const pageOf = ({ origin, pathname }: Pick<URL, 'origin' | 'pathname'>): string =>
  origin + pathname.replace(/(?:\/index)?(?:\.html?)?\/?$/, '');

/** What is wrong with the link's address. An id that the page lacks is left to the link check and to axe. */
export function deadEndOf(link: HTMLAnchorElement): DeadEnd | undefined {
  const name = decodeSafely(link.hash?.slice(1) ?? '');
  if (/^(?:#!?|javascript:.*|)$/i.test(link.getAttribute('href')?.trim() ?? '')) return 'no target';
  const target = name ? (document.getElementById(name) ?? document.getElementsByName(name)[0]) : undefined;
  if (!target) return name === 'top' ? 'no target' : undefined;
  if (pageOf(link) !== pageOf(location)) return 'other page';
  if (!isShown(target)) return 'hidden target';
  return follows(target, link) ? undefined : 'skips nothing';
}

let wasSteered = false;

/** Follows the link, for a script that may do what its address does not. The page is kept from going anywhere. */
export function follow(link: HTMLAnchorElement): void {
  const note = (event: Event): void => {
    const { url } = (event as Event & { destination: { url: string } }).destination;
    wasSteered ||= url !== link.href && url.includes('#');
  };
  (globalThis as { navigation?: EventTarget }).navigation?.addEventListener('navigate', note);
  stayOnPage();
  keepPlacesAround(link);
  unheard(() => link.focus({ preventScroll: true }));
  link.click();
}

export function hasSkipped(link: HTMLAnchorElement): boolean {
  const now = focused();
  return wasSteered || (now !== null && follows(now, link));
}
