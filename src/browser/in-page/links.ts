import { LIMITS } from '../../model/limits.js';
import {
  ACTING_ATTRIBUTES,
  METHOD_ATTRIBUTES,
  readsAsSignOut,
  SCRIPTED_ATTRIBUTES,
  SCRIPTED_ROLES,
} from '../../model/link-markup.js';
import type { PageLink } from '../../model/snapshot.js';
import { absolute, allElements, labelOf } from './dom.js';
import type { Harvest } from './harvest.js';
import { Harvester } from './harvest.js';

type Link = Omit<PageLink, 'selector'>;

const ACTING = [
  ...METHOD_ATTRIBUTES.map((name) => `[${name}]:not([${name}=get i])`),
  ...ACTING_ATTRIBUTES.map((name) => `[${name}]`),
].join();
const SCRIPTED = [
  ...SCRIPTED_ROLES.map((role) => `[role=${role}]`),
  ...SCRIPTED_ATTRIBUTES.map((name) => `[${name}]`),
].join();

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
    acts: element.matches(ACTING) || readsAsSignOut(text, url) || undefined,
    scripted: ((url.includes('#') || /^(?:mailto|tel):/.test(url)) && element.matches(SCRIPTED)) || undefined,
    download: element.hasAttribute('download') || undefined,
  };
  return [link];
}
