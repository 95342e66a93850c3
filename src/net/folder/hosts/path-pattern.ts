import { type Key, pathToRegexp } from 'path-to-regexp';
import type { Matcher } from '../host.js';
import { exactly, type RuleBook } from './rule-book.js';

/** For `/:name`, `/:rest*` and `/(regex)`. Vercel reads them with version 6 of the library; later ones drop that syntax. */
export function pathMatcher(pattern: string, book: RuleBook, strict: boolean): Matcher {
  if (strict && /^[\w/.%~-]*$/.test(pattern)) return exactly(pattern);
  const keys: Key[] = [];
  const { source } = pathToRegexp(pattern, keys, { strict, sensitive: true, delimiter: '/' });
  // Unnamed groups are counted from 0 here, and from 1 in a destination.
  const names = keys.map(({ name }, index) => (typeof name === 'string' ? name : String(index + 1)));
  return book.regex(source, names);
}
