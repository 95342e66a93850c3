import type { Matcher } from '../host.js';
import { exactly, literal, type Place, type RuleBook } from './rule-book.js';

/** A rule of `_redirects` or of netlify.toml, before a host has said what it means. */
export interface Redirect {
  place: Place;
  from: string;
  to?: string;
  status?: number;
  force: boolean;
  /** Parameters that the request must have, each with a value or a `:placeholder`. */
  query: [name: string, value: string][];
  hasCondition: boolean;
}

const STATUS = /^(\d{3})(!?)$/;
const PAIR = /^([^/=]+)=(.*)$/;

/** Reads lines of `from [name=value…] to [status[!]] [condition=value…]`. */
export function readRedirects(text: string, book: RuleBook): Redirect[] {
  return text.split('\n').flatMap((line, index) => {
    const place = { file: '_redirects', label: `line ${index + 1}` };
    const uncommented = line.replace(/(?:^|\s)#.*/s, '').trim();
    const [from, ...words] = uncommented.split(/\s+/);
    if (!from) return [];
    const queryLength = words.findIndex((word) => !PAIR.test(word));
    if (queryLength < 0) return book.remark(place, 'malformed');
    const query = words.splice(0, queryLength).map((word) => PAIR.exec(word)?.slice(1) as [string, string]);
    const to = STATUS.test(words[0] ?? '') ? undefined : words.shift();
    const [, status, force] = STATUS.exec(words[0] ?? '') ?? [];
    const extras = words.slice(status ? 1 : 0);
    if (!extras.every((word) => PAIR.test(word))) return book.remark(place, 'malformed');
    // A signature is sent to the proxied server, and does not narrow the rule.
    const hasCondition = extras.some((word) => !/^sign(?:ed)?=/i.test(word));
    return { place, from, to, status: status ? Number(status) : undefined, force: force === '!', query, hasCondition };
  });
}

/** For `*` and `:placeholder`. With `ignoresSlash`, `/a` and `/a/` are one path, and `/a/*` matches both. */
export function splatMatcher(from: string, book: RuleBook, ignoresSlash: boolean): Matcher {
  const pattern = ignoresSlash ? from.replace(/\/$/, '') : from;
  const parts = pattern.split(ignoresSlash ? /(\/\*$|\*|:[a-z]\w*)/i : /(\*|:[a-z]\w*)/i);
  if (parts.length === 1) return ignoresSlash ? exactly(pattern, `${pattern}/`) : exactly(pattern);
  const names: string[] = [];
  const source = parts.map((part, index) => {
    if (index % 2 === 0) return literal(part);
    names.push(part.startsWith(':') ? part.slice(1) : 'splat');
    return part === '/*' ? '(?:/(.*))?' : part === '*' ? '(.*)' : '([^/]+)';
  });
  return book.regex(source.join('') + (ignoresSlash ? '/?' : ''), names);
}
