import parseSrcset from 'parse-srcset';
import { LIMITS } from '../../model/limits.js';
import type { DeclaredResource, PageLink, Passage } from '../../model/snapshot.js';
import { absolute, allElements, documentsOf, isShown, labelOf } from './dom.js';
import { readPassages } from '../../checks/spelling/in-page/passages.js';
import { Selectors } from './selector.js';

export interface Harvest {
  links: PageLink[];
  resources: DeclaredResource[];
  passages: Passage[];
  codeWords: string[];
  /** The lists that reached their limit. */
  cut: ('links' | 'resources' | 'passages')[];
}

export interface HarvestWants {
  resources: boolean;
  text: boolean;
}

const ACTING =
  '[data-method]:not([data-method=get i]),[data-turbo-method]:not([data-turbo-method=get i]),[data-confirm],[data-turbo-confirm],[hx-post],[hx-put],[hx-patch],[hx-delete]';
const SCRIPTED =
  '[onclick],[role=button],[role=tab],[aria-expanded],[aria-controls],[aria-haspopup],[data-toggle],[data-bs-toggle],[data-widget],[data-slide],[data-bs-slide],[data-action]';
const LEAVING_TEXT = /^(?:log|sign)[ -]?(?:out|off)$/i;

/** Whether each item, by key, was shown when it was last handed out. */
const handedOut = {
  links: new Map<string, boolean>(),
  resources: new Map<string, boolean>(),
  passages: new Map<string, boolean>(),
};
let textLength = 0;

/** What the page holds that no earlier call returned, or that was hidden then and is shown now. */
export function harvest(wants: HarvestWants): Harvest {
  const elements = allElements();
  const selectors = new Selectors();
  const result: Harvest = { links: [], resources: [], passages: [], codeWords: [], cut: [] };

  const take = (
    list: Harvest['cut'][number],
    key: string,
    element: Element | undefined,
    isFull: boolean,
  ): { selector: string; hidden?: true } | undefined => {
    const wasShown = handedOut[list].get(key);
    if (wasShown) return undefined;
    if (wasShown === undefined && isFull) {
      if (!result.cut.includes(list)) result.cut.push(list);
      return undefined;
    }
    const shown = !element || isShown(element);
    if (wasShown === false && !shown) return undefined;
    handedOut[list].set(key, shown);
    return { selector: element ? selectors.path(element) : '', hidden: shown ? undefined : true };
  };

  for (const element of elements) {
    const link = linkOf(element);
    const place =
      link && take('links', `${link.acts} ${link.url}`, element, handedOut.links.size >= LIMITS.linksPerPage);
    if (link && place) result.links.push({ ...link, ...place });
    for (const resource of wants.resources ? resourcesOf(element) : []) {
      const spot = take('resources', resource.url, element, handedOut.resources.size >= LIMITS.resourcesPerPage);
      if (spot) result.resources.push({ ...resource, ...spot });
    }
  }
  for (const { passages, codeWords } of wants.text ? documentsOf(elements).map(readPassages) : []) {
    result.codeWords = result.codeWords.concat(codeWords);
    for (const { element, ...passage } of passages) {
      const key = `${passage.origin} ${passage.lang} ${passage.text}`;
      const place = take('passages', key, element, textLength + passage.text.length > LIMITS.textPerPage);
      if (!place) continue;
      textLength += passage.text.length;
      result.passages.push({ ...passage, ...place });
    }
  }
  return result;
}

function linkOf(element: Element): Omit<PageLink, 'selector'> | undefined {
  if (element.localName !== 'a' && element.localName !== 'area') return undefined;
  const written = element.getAttribute('href') ?? element.getAttribute('xlink:href');
  if (written === null) return undefined;
  // The property encodes a query as the page's own encoding demands; an SVG link has no such property.
  const { href } = element as HTMLAnchorElement;
  const url = (typeof href === 'string' ? href : absolute(written, element)).slice(0, LIMITS.urlLength + 1);
  const text = labelOf(element);
  return {
    url,
    written: written.slice(0, LIMITS.urlLength),
    text,
    acts: element.matches(ACTING) || (LEAVING_TEXT.test(text) && !/\.html?$|#/.test(url)) || undefined,
    scripted: (url.includes('#') && element.matches(SCRIPTED)) || undefined,
    download: element.hasAttribute('download') || undefined,
  };
}

function resourcesOf(element: Element): Omit<DeclaredResource, 'selector'>[] {
  const named = (kind: DeclaredResource['kind'], ...attributes: string[]): Omit<DeclaredResource, 'selector'>[] =>
    attributes
      .flatMap((name) => addressesIn(element, name))
      .map((written) => ({ url: absolute(written, element), written, kind }))
      .filter(({ url }) => /^https?:/i.test(url) && url.length <= LIMITS.urlLength);

  switch (element.localName) {
    case 'img': {
      const { complete, naturalWidth, currentSrc } = element as HTMLImageElement;
      const hasFailed = complete && naturalWidth === 0 && !/\.svg(?:$|[?#])/i.test(currentSrc);
      return named('image', 'src', 'srcset').map((image) =>
        hasFailed && image.url === currentSrc ? { ...image, undecodable: true } : image,
      );
    }
    case 'source':
      return element.parentElement?.localName === 'picture' ? named('image', 'srcset') : named('media', 'src');
    case 'video':
      return [...named('image', 'poster'), ...named('media', 'src')];
    case 'audio':
    case 'track':
      return named('media', 'src');
    case 'input':
      return element.matches('[type=image i]') ? named('image', 'src') : [];
    case 'script':
      // A browser that knows modules never asks for these, nor for a script of another type.
      return element.matches(':not([nomodule]):is(:not([type]),[type=""],[type=module i],[type*=javascript i])')
        ? named('script', 'src')
        : [];
    case 'iframe':
    case 'frame':
    case 'embed':
      return named('frame', 'src');
    case 'object':
      return named('frame', 'data');
    case 'link':
      if (element.matches('[rel~=stylesheet i]')) return named('style', 'href');
      if (element.matches('[rel~=manifest i]')) return named('other', 'href');
      return element.matches('[rel*=icon i]') ? named('icon', 'href') : [];
    default:
      return [];
  }
}

function addressesIn(element: Element, attribute: string): string[] {
  const value = element.getAttribute(attribute)?.trim();
  if (!value || value.startsWith('#')) return [];
  return attribute === 'srcset' ? parseSrcset(value).map(({ url }) => url) : [value];
}
