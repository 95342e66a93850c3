import parseSrcset from 'parse-srcset';
import { absolute, allElements } from '../../../browser/in-page/dom.js';
import type { Harvest } from '../../../browser/in-page/harvest.js';
import { Harvester } from '../../../browser/in-page/harvest.js';
import { LIMITS } from '../../../model/limits.js';
import type { Revealable } from '../../../model/snapshot.js';

/** A file that the markup names, whether or not the browser asked for it. */
export interface DeclaredResource extends Revealable {
  url: string;
  written: string;
  kind: 'image' | 'icon' | 'script' | 'style' | 'media' | 'frame' | 'other';
  selector: string;
  /** An image that arrived, but that the browser could not draw. */
  undecodable?: boolean;
}

type Named = Omit<DeclaredResource, 'selector'>;

const harvester = new Harvester<Named>(LIMITS.resourcesPerPage, ({ url }) => url);

export function resources(): Harvest<Named> {
  return harvester.take(
    allElements().flatMap((element) => resourcesOf(element).map((file): [Named, Element] => [file, element])),
  );
}

function resourcesOf(element: Element): Named[] {
  const named = (kind: DeclaredResource['kind'], ...attributes: string[]): Named[] =>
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
