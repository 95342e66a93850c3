import { Parser } from 'htmlparser2';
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
  let unseen = 0;
  new Parser({
    onopentag(tag, { href, src, type = '' }) {
      const address = (src ?? href)?.trim();
      if (tag === 'base') markup.baseHref ??= address;
      else if (address) markup.addresses.push(address);
      if (tag === 'script' && /^(?:module)?$|javascript/i.test(type) && !isOtherSite(src ?? ''))
        markup.hasOwnScript = true;
      if (UNSEEN.has(tag)) unseen++;
      else if (unseen === 0) markup.tags.add(tag);
    },
    onclosetag(tag) {
      if (UNSEEN.has(tag)) unseen--;
    },
    ontext(text) {
      if (unseen === 0) markup.text += text;
    },
  }).end(files.startOf(name, READ_BYTES));
  return { ...markup, text: markup.text.replace(/\s+/g, ' ').trim() };
}
