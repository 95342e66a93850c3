import { Describer } from '../../../../browser/in-page/describe.js';
import { labelOf } from '../../../../browser/in-page/dom.js';
import { isPainted, spans } from '../../../../browser/in-page/geometry.js';
import { namesOf } from '../../../../browser/in-page/names.js';
import { isInSample } from '../../../../browser/in-page/samples.js';
import { LIMITS } from '../../../../model/limits.js';
import type { ElementFacts } from '../../../../model/snapshot.js';

export interface EmptyLink {
  url: string;
  written: string;
  label: string;
  element: ElementFacts;
}

const NO_ADDRESS = /^(?:\/?#|#!|javascript:\s*(?:void\s*\(?0\)?)?;?|)$/i;
/** The marks by which libraries find the elements that they drive. Those of scoped styles and of tests are none. */
const HOOK =
  /^(?:on|@|x-|v-on|ng-|wire:|hx-|phx-|up-|js|aria-(?:controls|expanded|haspopup|pressed)|download$|data-(?!v-|astro-|test|svelte|discover|status|slot))/;
const STANDS_STILL =
  '[aria-current]:not([aria-current=false]),[aria-disabled=true],[disabled],[role=button],[role=tab],[contenteditable] *,astro-island[ssr] *';
const IS_HERE = /\b(?:active|current|selected|disabled|js)\b/;
/** The start of the page, the page anew or the home page is where these mean to lead. */
const MEANS_IT =
  /top\b|\b(?:up|home(?:page)?|start(?:seite)?|accueil|inicio|logo|brand|site-?(?:title|name)|skip|close|dismiss|cancel|reload|refresh|retry|try again|reset|clear|oben|haut|arriba|subir|topo|inizio|boven|upp)\b|наверх|顶部|頂部|トップ|先頭|맨 ?위|^[↑⬆▲⇧^×✕]/i;

const told = new WeakSet<Element>();

function hasPurpose(link: HTMLAnchorElement, label: string): boolean {
  const item = link.parentElement ?? link;
  if (link.matches(STANDS_STILL) || link.getAttributeNames().some((name) => HOOK.test(name)) || isInSample(link))
    return true;
  const wrappers = item.childElementCount === 1 ? [link, item] : [link];
  if (wrappers.some((part) => IS_HERE.test(namesOf(part)) || part.hasAttribute('aria-current'))) return true;
  const names = [label, link.title, link.ariaLabel, ...[...wrappers, ...link.querySelectorAll('*')].map(namesOf)];
  if (
    names.some((name) =>
      MEANS_IT.test(
        (name ?? '').replace(/\b(?:sign.?up|\w+(?<!to|back|go)top|(?:m|p|margin|border|align)-top)\b/gi, ''),
      ),
    )
  )
    return true;
  // It heads a menu that a hover opens.
  if (
    link.nextElementSibling?.matches(':is(ul,ol,div,nav):has(a[href])') &&
    item.matches('li,[class*=drop],[class*=menu]')
  )
    return true;
  // It names this very page or site, as the last of the breadcrumbs does.
  const here = `${document.title} ${document.querySelector('h1')?.textContent}`.replace(/\s+/g, ' ').toLowerCase();
  return (label !== '' && here.includes(label.replace(/…$/, '').toLowerCase())) || link.closest('h1') !== null;
}

/** The links without an address that show now, and that no earlier call returned. */
export function emptyLinks(): { found: EmptyLink[]; isCut: boolean } {
  const links = [
    ...document.querySelectorAll<HTMLAnchorElement>(
      'a:is([href=""],[href=" "],[href$="#"],[href="#!"],[href^="javascript:"]):not(svg *)',
    ),
  ].filter(
    (link) =>
      !told.has(link) &&
      NO_ADDRESS.test(link.getAttribute('href')?.trim() ?? '') &&
      isPainted(link) &&
      spans(link.getBoundingClientRect(), 4),
  );
  const describer = new Describer();
  const found = links.slice(0, LIMITS.emptyLinks).flatMap((link) => {
    told.add(link);
    const label = labelOf(link);
    if (hasPurpose(link, label) || (!label && link.childElementCount === 0)) return [];
    return {
      url: link.href,
      written: link.getAttribute('href')?.trim() ?? '',
      label,
      element: describer.describe(link, 'link'),
    };
  });
  return { found, isCut: links.length > LIMITS.emptyLinks };
}
