import picomatch from 'picomatch';
import type { Host, Matcher, Rule } from '../host.js';
import { type Data, dataOf, listOf, statusOf, textOf } from './config-file.js';
import { pathMatcher } from './path-pattern.js';
import type { Context, DescribedSite } from './reader.js';
import { ANY_PATH, exactly, type RuleBook } from './rule-book.js';

const ROUTING_KEYS = ['redirects', 'rewrites', 'cleanUrls', 'trailingSlash'];

/** `hosting` is one site or a list of them, and is absent where the project uses only other services. */
export function sitesIn(config: Data): DescribedSite[] {
  return listOf(config.hosting)
    .map(dataOf)
    .map((site) => ({
      folder: textOf(site.public),
      hasRouting: ROUTING_KEYS.some((key) => key in site),
      read: (context) => read(site, context),
    }));
}

function read(site: Data, context: Context): Host {
  const { cleanUrls, trailingSlash } = site;
  if (site.i18n !== undefined) context.book.remark({ file: context.file, label: 'i18n' }, 'condition');
  return {
    rules: [...rulesOf(site, 'redirects', context), ...rulesOf(site, 'rewrites', context)],
    spelling: {
      file: cleanUrls === true ? (trailingSlash === true ? 'add' : 'drop') : undefined,
      folder: trailingSlash === false ? 'drop' : 'add',
      dropsEnding: cleanUrls === true,
      status: 301,
    },
    reserved: ['/__/'],
  };
}

function rulesOf(site: Data, key: 'redirects' | 'rewrites', { file, book }: Context): Rule[] {
  const force = key === 'redirects';
  return listOf(site[key])
    .map(dataOf)
    .flatMap((entry, index) => {
      const regex = textOf(entry.regex);
      const from = regex ?? textOf(entry.source ?? entry.glob) ?? '';
      const place = { file, label: from || `entry ${index + 1} of ${key}` };
      const isRemote = !force && Boolean(entry.function ?? entry.run ?? entry.dynamicLinks);
      const to = isRemote ? undefined : (textOf(entry.destination) ?? '');
      const status = force ? statusOf(entry.type, 301) : 200;
      return book.rule(place, { from, to, status, force, isRemote }, (pattern) =>
        regex ? book.regex(pattern.replaceAll('(?P<', '(?<')) : globMatcher(pattern, book),
      );
    });
}

function globMatcher(source: string, book: RuleBook): Matcher {
  if (source.startsWith('!')) {
    const match = globMatcher(source.replace(/^!+/, ''), book);
    return (path, query) => (match(path, query) ? undefined : new Map());
  }
  const glob = source.replace(/^\/?/, '/');
  if (glob === '/**') return ANY_PATH;
  if (/\/:[a-z]/i.test(glob)) return pathMatcher(glob, book, false);
  if (/^[\w/.%~-]*$/.test(glob)) return exactly(glob, glob.endsWith('/') ? glob.slice(0, -1) : `${glob}/`);
  // Inside braces, picomatch reads `**` as `*`, and `/a{,/**}` is Firebase's own example.
  const [, stem] = /^(.*)\{,\/\*\*\}$/.exec(glob) ?? [];
  // It also lets a first `**` match no folder only where no slash stands before it.
  const globs = (stem === undefined ? [glob] : [stem, `${stem}/**`]).map((part) => part.replace(/^\/(?=\*\*\/)/, ''));
  const sources = globs.map(
    (part) => picomatch.makeRe(part, { dot: true, strictSlashes: true, windows: false, debug: true }).source,
  );
  const match = book.regex(sources.join('|'));
  return (path, query) => match(path, query) ?? match(path.replace(/\/$/, ''), query);
}
