import { walkHtml } from '../html-walk.js';
import type { Files } from './files.js';
import { isOtherSite } from './host.js';

/** What a page's source says before any script has run. */
export interface Markup {
  /** Of links and files, as they are written. */
  addresses: string[];
  baseHref?: string;
  /** What a visitor could read. */
  text: string;
  /** The elements that a visitor could see. */
  tags: Set<string>;
  hasOwnScript: boolean;
}

const READ_BYTES = 1_000_000;
const UNSEEN = new Set(['script', 'style', 'noscript', 'template', 'title', 'svg']);

export function readMarkup(files: Files, name: string): Markup {
  const markup: Markup = { addresses: [], text: '', tags: new Set(), hasOwnScript: false };
  walkHtml(files.startOf(name, READ_BYTES), {
    unseen: UNSEEN,
    openTag(tag, { href, src, type = '' }, { isUnseen }) {
      const address = (src ?? href)?.trim();
      if (tag === 'base') markup.baseHref ??= address;
      else if (address) markup.addresses.push(address);
      if (tag === 'script' && /^(?:module)?$|javascript/i.test(type) && !isOtherSite(src ?? ''))
        markup.hasOwnScript = true;
      if (!isUnseen) markup.tags.add(tag);
    },
    text(text, { isUnseen }) {
      if (!isUnseen) markup.text += text;
    },
  });
  return { ...markup, text: markup.text.replace(/\s+/g, ' ').trim() };
}
