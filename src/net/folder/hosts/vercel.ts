import path from 'node:path';
import { statOf } from '../files.js';
import type { Host, Rule } from '../host.js';
import { type Data, dataOf, listOf, statusOf, textOf } from './config-file.js';
import { pathMatcher } from './path-pattern.js';
import type { Context, DescribedSite } from './reader.js';

const ROUTING_KEYS = ['redirects', 'rewrites', 'routes', 'cleanUrls', 'trailingSlash'];
/** Next.js, Nuxt and SvelteKit tell Vercel the short address of each page themselves. */
const FRAMEWORK_FOLDERS = ['_next', '_nuxt', '_app'];

export function sitesIn(config: Data): DescribedSite[] {
  const hasRouting = ROUTING_KEYS.some((key) => key in config);
  return [{ folder: textOf(config.outputDirectory), hasRouting, read: (context) => read(config, context) }];
}

function read(config: Data, context: Context): Host {
  const { file, home, root, book } = context;
  const isClean = config.cleanUrls === true;
  const hasShortNames = isClean || FRAMEWORK_FOLDERS.some((name) => statOf(path.join(root, name)));
  if (config.bulkRedirectsPath !== undefined) book.remark({ file, label: 'bulkRedirectsPath' }, 'malformed');
  return {
    rules: [
      ...rulesOf(config, 'redirects', context),
      ...routesOf(config, context),
      ...rulesOf(config, 'rewrites', context),
    ],
    spelling: { file: hasShortNames ? 'either' : undefined, folder: 'either', status: 308 },
    respell: (pathname) => withSlashRule(isClean ? shortened(pathname) : pathname, config.trailingSlash),
    reserved: ['/_vercel/', ...(statOf(path.join(home, 'api'))?.isDirectory() ? ['/api/'] : [])],
  };
}

function shortened(pathname: string): string {
  return pathname.replace(/\/index(?:\.html)?\/?$|\.html\/?$/, '') || '/';
}

function withSlashRule(pathname: string, trailingSlash: unknown): string {
  const bare = pathname.replace(/\/$/, '');
  if (!bare || typeof trailingSlash !== 'boolean') return pathname;
  if (!trailingSlash) return bare;
  if (`${bare}/`.startsWith('/.well-known/')) return pathname;
  const last = path.posix.basename(bare);
  return /.\.\w+$/.test(last) ? bare : last.includes('.') ? pathname : `${bare}/`;
}

function hasCondition({ has, missing }: Data): boolean {
  return listOf(has).length + listOf(missing).length > 0;
}

function rulesOf(config: Data, key: 'redirects' | 'rewrites', { file, book }: Context): Rule[] {
  const force = key === 'redirects';
  return listOf(config[key])
    .map(dataOf)
    .flatMap((entry, index) => {
      const from = textOf(entry.source) ?? '';
      const place = { file, label: from || `entry ${index + 1} of ${key}` };
      if (hasCondition(entry)) return book.remark(place, 'condition');
      const status = statusOf(entry.statusCode, force ? (entry.permanent === false ? 307 : 308) : 200);
      const draft = { from, to: textOf(entry.destination) ?? '', status, force, mayMiss: true };
      return book.rule(place, draft, (pattern) => pathMatcher(pattern, book, true));
    });
}

/** The older form: regular expressions, which come before the files until a `handle` entry says otherwise. */
function routesOf(config: Data, { file, book }: Context): Rule[] {
  let force = true;
  return listOf(config.routes)
    .map(dataOf)
    .flatMap((entry, index) => {
      if (entry.handle !== undefined) force = false;
      const isForGet = entry.methods === undefined || listOf(entry.methods).includes('GET');
      if (entry.handle !== undefined || entry.continue === true || !isForGet) return [];
      const from = textOf(entry.src) ?? '';
      const place = { file, label: from || `entry ${index + 1} of routes` };
      if (hasCondition(entry)) return book.remark(place, 'condition');
      const headers = dataOf(entry.headers);
      const to = textOf(headers.Location ?? headers.location ?? entry.dest);
      return book.rule(place, { from, to, status: statusOf(entry.status, 200), force }, (source) => book.regex(source));
    });
}
