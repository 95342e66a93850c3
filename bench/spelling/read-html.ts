import { Parser } from 'htmlparser2';
import type { Passage } from '../../src/checks/spelling/in-page/passages.js';
import type { PageText } from '../../src/checks/spelling/read-page.js';

export interface ReadDocument {
  url: string;
  reading: PageText;
  links: { url: string }[];
}

interface Scope {
  kind: 'prose' | 'code' | 'unread';
  tag: string;
  lang: string;
  emphasised: boolean;
}

const tags = (names: string): Set<string> => new Set(names.split(' '));
const INTERRUPTION = '\uFFFC';
const UNREAD = tags('script style template noscript textarea svg del sup sub');
const CODE = tags('code pre kbd samp tt var xmp listing math');
const CODE_CLASS = /(?:^|\s)(?:pre|code|hljs|sig|mono|monospace|notranslate|katex|MathJax\w*)(?:\s|$)/;
const EMPHASIS = tags('em i cite dfn q abbr');
const INLINE = tags(
  'a abbr acronym b big br cite code del dfn em font i img ins kbd label mark q s samp small span strong sub sup tt u var wbr',
);

/** What the check's reader takes from a page, as nearly as markup alone tells it: no style or script is run. */
export function readHtml(url: string, html: string): ReadDocument {
  const passages: Passage[] = [];
  const codeWords = new Set<string>();
  const links: { url: string }[] = [];
  const scopes: Scope[] = [{ kind: 'prose', tag: 'body', lang: '', emphasised: false }];
  const scope = (): Scope => scopes.at(-1) as Scope;
  let [text, code] = ['', ''];
  let emphasised: string[] = [];

  const add = (raw: string, origin: Passage['origin'], more: Partial<Passage> = {}): void => {
    const { lang, tag } = scope();
    if (/\p{L}/u.test(raw)) passages.push({ text: tidy(raw), lang, origin, tag, selector: tag, ...more });
  };
  const flush = (): void => {
    add(text, scope().tag === 'title' ? 'title' : 'text', { emphasised });
    text = '';
    emphasised = [];
  };
  const open = (tag: string, attributes: Record<string, string>): void => {
    const outer = scope();
    const isCode = CODE.has(tag) || CODE_CLASS.test(attributes.class ?? '') || attributes.translate === 'no';
    const kind = outer.kind !== 'prose' ? outer.kind : UNREAD.has(tag) ? 'unread' : isCode ? 'code' : 'prose';
    if (outer.kind === 'prose' && !INLINE.has(tag)) flush();
    if (tag === 'br') text += ' ';
    if (outer.kind === 'prose' && kind === 'code') text += INTERRUPTION;
    else if (outer.kind === 'prose' && (kind === 'unread' || tag === 'img')) text += ` ${INTERRUPTION} `;
    const lang = attributes.lang?.toLowerCase() ?? outer.lang;
    scopes.push({ kind, tag, lang, emphasised: outer.emphasised || EMPHASIS.has(tag) });
    if (tag === 'a' && attributes.href && URL.canParse(attributes.href, url))
      links.push({ url: new URL(attributes.href, url).href });
    if (kind !== 'prose' || tag === 'link') return;
    add(attributes.alt ?? '', 'alt');
    add(attributes.title ?? '', 'label');
  };
  const close = (tag: string): void => {
    if (scope().kind === 'prose' && !INLINE.has(tag)) flush();
    if (scopes.length > 1) scopes.pop();
    if (scope().kind !== 'prose') return;
    for (const word of code.match(/[A-Za-z]{3,40}/g) ?? []) codeWords.add(word.toLowerCase());
    code = '';
  };
  const write = (data: string): void => {
    if (scope().kind === 'code') code += data;
    if (scope().kind !== 'prose') return;
    if (scope().emphasised && data.trim()) emphasised.push(tidy(data));
    text += data;
  };

  new Parser({ onopentag: open, onclosetag: close, ontext: write }).end(html);
  flush();
  return { url, reading: { passages, codeWords: [...codeWords] }, links };
}

function tidy(text: string): string {
  return text
    .replace(/[\u00AD\u200B-\u200F\u2060\uFEFF]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize();
}
