import { LIMITS } from '../../model/limits.js';
import type { PageLink } from '../../model/snapshot.js';
import { absolute, allElements, labelOf } from './dom.js';
import type { Harvest } from './harvest.js';
import { Harvester } from './harvest.js';

type Link = Omit<PageLink, 'selector'>;

const ACTING =
  '[data-method]:not([data-method=get i]),[data-turbo-method]:not([data-turbo-method=get i]),[data-confirm],[data-turbo-confirm],[hx-post],[hx-put],[hx-patch],[hx-delete]';
const SCRIPTED =
  '[onclick],[role=button],[role=tab],[aria-expanded],[aria-controls],[aria-haspopup],[data-toggle],[data-bs-toggle],[data-widget],[data-slide],[data-bs-slide],[data-action]';
const LEAVING_TEXT = /^(?:log|sign)[ -]?(?:out|off)$/i;

const harvester = new Harvester<Link>(LIMITS.linksPerPage, ({ acts, url }) => `${acts} ${url}`);

export function links(): Harvest<Link> {
  const anchors = allElements().filter(({ localName }) => localName === 'a' || localName === 'area');
  return harvester.take(anchors.flatMap((element) => linkOf(element).map((link): [Link, Element] => [link, element])));
}

function linkOf(element: Element): Link[] {
  const written = element.getAttribute('href') ?? element.getAttribute('xlink:href');
  if (written === null) return [];
  // The property encodes a query as the page's own encoding demands; an SVG link has no such property.
  const { href } = element as HTMLAnchorElement;
  const url = (typeof href === 'string' ? href : absolute(written, element)).slice(0, LIMITS.urlLength + 1);
  const text = labelOf(element);
  const link = {
    url,
    written: written.slice(0, LIMITS.urlLength),
    text,
    acts: element.matches(ACTING) || (LEAVING_TEXT.test(text) && !/\.html?$|#/.test(url)) || undefined,
    scripted: ((url.includes('#') || /^(?:mailto|tel):/.test(url)) && element.matches(SCRIPTED)) || undefined,
    download: element.hasAttribute('download') || undefined,
  };
  return [link];
}
