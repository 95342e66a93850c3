import parseSrcset from 'parse-srcset';
import type { Root } from '../../../browser/in-page/dom.js';
import { absolute, allElements, isShown } from '../../../browser/in-page/dom.js';
import type { Harvest } from '../../../browser/in-page/harvest.js';
import { Harvester } from '../../../browser/in-page/harvest.js';
import { LIMITS } from '../../../model/limits.js';
import type { NamedFile } from '../../../model/snapshot.js';
import { decodeSafely } from '../../../model/urls.js';
import { filesOfOtherStates } from './styles.js';

export interface DeclaredResource extends NamedFile {
  /** An image that arrived, but that the browser could not draw. */
  undecodable?: boolean;
  /** Only a stylesheet names it, for a state such as a hover or another width. */
  isByState?: boolean;
}

type Named = Omit<DeclaredResource, 'selector'>;

const undrawable = new WeakSet<Element>();
const harvester = new Harvester<Named>(LIMITS.resourcesPerPage, ({ url }) => url);

/** `plainSheets` are the stylesheets that are known to name no file. */
export async function resources(
  plainSheets: string[],
  withStyles: boolean,
): Promise<Harvest<Named> & { plainSheets: string[] }> {
  const elements = allElements();
  const images = elements.filter((element): element is HTMLImageElement => element.localName === 'img');
  // An SVG image with no size of its own is as narrow as a broken one, and only decoding tells them apart.
  const unsized = images.filter(
    ({ complete, naturalWidth, currentSrc }) => complete && naturalWidth === 0 && currentSrc,
  );
  await Promise.all(unsized.map((image) => image.decode().catch(() => undrawable.add(image))));
  const named = elements.flatMap((element) => resourcesOf(element).map((file): [Named, Element] => [file, element]));
  const styles = withStyles ? filesOfOtherStates(new Set(plainSheets)) : { files: [], plainSheets: [] };
  const styled = styles.files.map(({ element, ...file }): [Named, Element] => [
    { ...file, kind: 'image', isByState: true },
    element,
  ]);
  return { ...harvester.take([...named, ...styled]), plainSheets: styles.plainSheets };
}

function resourcesOf(element: Element): Named[] {
  const named = (kind: DeclaredResource['kind'], ...attributes: string[]): Named[] =>
    attributes
      .flatMap((name) => addressesIn(element, name))
      .map((written) => ({ url: absolute(written, element), written, kind }))
      .filter(({ url }) => /^https?:/i.test(url) && url.length <= LIMITS.urlLength);

  switch (element.localName) {
    case 'img': {
      const { currentSrc } = element as HTMLImageElement;
      const hasFailed = undrawable.has(element);
      return named('image', 'src', 'srcset').map((image) =>
        hasFailed && image.url === currentSrc ? { ...image, undecodable: true } : image,
      );
    }
    case 'use':
      return symbolOf(element);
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

function symbolOf(use: Element): Named[] {
  const written = (use.getAttribute('href') ?? use.getAttribute('xlink:href') ?? '').trim();
  const id = decodeSafely(/#(.+)/.exec(written)?.[1] ?? '');
  const isLocal = written.startsWith('#');
  const url = absolute(written, use);
  const picture = use.closest('svg');
  if (!id || !/^https?:/.test(url) || !picture || !isShown(picture)) return [];
  const isThere = isLocal && ((use.getRootNode() as Root).getElementById(id) ?? use.ownerDocument.getElementById(id));
  return isThere ? [] : [{ url, written, kind: 'image', symbol: { id, isLocal } }];
}

function addressesIn(element: Element, attribute: string): string[] {
  const value = element.getAttribute(attribute)?.trim();
  if (!value || value.startsWith('#')) return [];
  return attribute === 'srcset' ? parseSrcset(value).map(({ url }) => url) : [value];
}
