import { absolute, isShown, labelOf, type Root } from '../../../../browser/in-page/dom.js';
import { FOREIGN_SELECTOR } from '../../../../browser/in-page/foreign.js';
import type { Leak } from './leak.js';
import { ADDRESS_HINT, leakInAddress } from './signs/address.js';

const ATTRIBUTES = ['href', 'src', 'srcset', 'poster', 'action', 'style', 'content'];
const SUSPECTS = ATTRIBUTES.flatMap((name) =>
  ADDRESS_HINT.source.split('|').map((value) => `[${name}*=${value}]`),
).join();
const NAMES_ADDRESS = /(?:^|:)(?:url|image)$/;
/** These take effect without being drawn. */
const UNDRAWN = 'link,meta,script,source';

function addressesIn(element: Element, attribute: string): string[] {
  const value = element.getAttribute(attribute)?.trim() ?? '';
  if (attribute === 'style') return [...value.matchAll(/url\(["']?([^"')]*)/g)].map(([, address = '']) => address);
  if (attribute === 'srcset') return value.split(/,\s+/).map((candidate) => candidate.replace(/\s+[\d.]+[wx]$/, ''));
  const name = element.getAttribute('property') ?? element.getAttribute('name') ?? '';
  return attribute !== 'content' || NAMES_ADDRESS.test(name) ? [value] : [];
}

export function* addressLeaks(root: Root): Generator<[Omit<Leak, 'element'>, Element]> {
  for (const element of root.querySelectorAll(SUSPECTS)) {
    if (element.closest(FOREIGN_SELECTOR) || !(element.matches(UNDRAWN) || isShown(element))) continue;
    for (const written of ATTRIBUTES.flatMap((attribute) => addressesIn(element, attribute))) {
      const { value, parameter } = leakInAddress(written) ?? {};
      if (!value || isMeant(element, written, value)) continue;
      const address = { url: absolute(written, element), written, parameter };
      yield [{ kind: 'address', text: value, before: '', after: '', place: 'address', address }, element];
    }
  }
}

/** The link is about that word, or the page is, or it leads to a section of that name. */
function isMeant(element: Element, written: string, value: string): boolean {
  const page = element.ownerDocument;
  // A link to nowhere that browsers do not scroll for.
  if (written === '#null' || (written.startsWith('#') && page.getElementById(written.slice(1)))) return true;
  const label = element.localName === 'a' ? labelOf(element) : element.matches(UNDRAWN) ? page.title : '';
  const isNamed = label.toLowerCase().includes(value.toLowerCase());
  return isNamed || (/\.html?(?:$|[?#])/.test(written) && value !== 'undefined' && !written.includes(`=${value}`));
}
