import parseSrcset from 'parse-srcset';
import { LIMITS } from '../../model/limits.js';
import {
  ACTING_ATTRIBUTES,
  METHOD_ATTRIBUTES,
  readsAsSignOut,
  SCRIPTED_ATTRIBUTES,
  SCRIPTED_ROLES,
} from '../../model/link-markup.js';
import type { NamedFile, PageLink } from '../../model/snapshot.js';
import { truncate } from '../../model/text.js';
import { decodeSafely, fragmentOf } from '../../model/urls.js';
import type { Attributes } from './normalise.js';

/** The links and files that a page's source names, as the browser would find them before any script has run. */

export function linkIn(attributes: Attributes, url: string, text: string, mark: string): PageLink {
  const written = (attributes.href ?? '').slice(0, LIMITS.urlLength);
  const label = truncate(text.replace(/\s+/g, ' ').trim() || (attributes['aria-label'] ?? attributes.title ?? ''), 80);
  const acts =
    METHOD_ATTRIBUTES.some((name) => (attributes[name] ?? 'get').toLowerCase() !== 'get') ||
    ACTING_ATTRIBUTES.some((name) => name in attributes) ||
    readsAsSignOut(label, url);
  const scripted =
    SCRIPTED_ROLES.includes(attributes.role ?? '') || SCRIPTED_ATTRIBUTES.some((name) => name in attributes);
  return {
    url: url.slice(0, LIMITS.urlLength + 1),
    written,
    text: label,
    selector: selectorFor('a', 'href', written, mark),
    // Whether it is shown only a browser can tell, and nothing may block for being taken as shown.
    hidden: true,
    acts: acts || undefined,
    scripted: scripted || undefined,
    download: 'download' in attributes || undefined,
  };
}

export function filesIn(
  tag: string,
  attributes: Attributes,
  parent: string,
  resolve: (address: string) => string,
  mark: string,
): NamedFile[] {
  const named = (kind: NamedFile['kind'], ...names: string[]): NamedFile[] =>
    names.flatMap((name) => {
      const value = attributes[name]?.trim();
      if (!value || value.startsWith('#')) return [];
      return (name === 'srcset' ? parseSrcset(value).map(({ url }) => url) : [value])
        .map((written) => ({ url: resolve(written), written, kind, selector: selectorFor(tag, name, value, mark) }))
        .filter(
          ({ url, written }) =>
            /^https?:/i.test(url) && url.length <= LIMITS.urlLength && !/\{\{|\$\{|<%/.test(written),
        );
    });
  switch (tag) {
    case 'img':
      return named('image', 'src', 'srcset');
    case 'source':
      return parent === 'picture' ? named('image', 'srcset') : named('media', 'src');
    case 'video':
      return [...named('image', 'poster'), ...named('media', 'src')];
    case 'audio':
    case 'track':
      return named('media', 'src');
    case 'input':
      return attributes.type?.toLowerCase() === 'image' ? named('image', 'src') : [];
    case 'script':
      return !('nomodule' in attributes) && /^$|^module$|javascript/i.test(attributes.type ?? '')
        ? named('script', 'src')
        : [];
    case 'iframe':
    case 'frame':
    case 'embed':
      return named('frame', 'src');
    case 'object':
      return named('frame', 'data');
    case 'use':
      return named('image', 'href', 'xlink:href').map((file) => ({
        ...file,
        symbol: file.url.includes('#') ? { id: decodeSafely(fragmentOf(file.url)), isLocal: false } : undefined,
      }));
    case 'link': {
      const rel = attributes.rel ?? '';
      if (/\bstylesheet\b/i.test(rel)) return named('style', 'href');
      return /\bmanifest\b/i.test(rel) ? named('other', 'href') : /icon/i.test(rel) ? named('icon', 'href') : [];
    }
    default:
      return [];
  }
}

function selectorFor(tag: string, name: string, value: string, mark: string): string {
  const own = /["\\\n:]/.test(value + name) && !/^https?:[^"\\\n]*$/.test(value) ? tag : `${tag}[${name}="${value}"]`;
  return mark ? `${own}:is(${mark}, ${mark} *)` : own;
}
