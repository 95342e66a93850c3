import type { Host, Matcher, Rule } from '../host.js';
import type { Spelling } from '../spelling.js';
import { type Data, dataOf, listOf, statusOf, textOf } from './config-file.js';
import type { Context, DescribedSite } from './reader.js';
import { ANY_PATH, type Draft, exactly, literal, type RuleBook } from './rule-book.js';

const ROUTING_KEYS = ['routes', 'navigationFallback', 'responseOverrides', 'trailingSlash'];
const UNSET: Spelling = { file: 'drop', folder: 'either', status: 301 };
const TRAILING_SLASH = new Map<unknown, Spelling>([
  ['always', { file: 'add', folder: 'add', dropsEnding: true, status: 301 }],
  ['never', { file: 'drop', folder: 'drop', dropsEnding: true, status: 301 }],
  ['auto', { file: 'drop', folder: 'add', dropsEnding: true, status: 301 }],
]);

export function sitesIn(config: Data): DescribedSite[] {
  return [{ hasRouting: ROUTING_KEYS.some((key) => key in config), read: (context) => read(config, context) }];
}

function read(config: Data, context: Context): Host {
  return {
    rules: listOf(config.routes).flatMap((entry, index) => routeOf(dataOf(entry), index, context)),
    lastRules: [...navigationFallback(config, context), ...notFoundOverride(config, context)],
    spelling: TRAILING_SLASH.get(config.trailingSlash) ?? UNSET,
    reserved: ['/.auth/', '/api/'],
  };
}

function actionOf({ redirect, rewrite, statusCode }: Data, usualStatus: number): Pick<Draft, 'to' | 'status'> {
  return { to: textOf(redirect ?? rewrite), status: statusOf(statusCode, redirect === undefined ? usualStatus : 302) };
}

/** A route that only sets headers is kept too, since the first match ends the search. */
function routeOf(entry: Data, index: number, { file, book }: Context): Rule[] {
  if (entry.methods !== undefined && !listOf(entry.methods).includes('GET')) return [];
  const from = textOf(entry.route) ?? '';
  const place = { file, label: from || `entry ${index + 1} of routes` };
  const roles = listOf(entry.allowedRoles);
  if (roles.length > 0 && !roles.includes('anonymous')) book.remark(place, 'role');
  return book.rule(place, { from, ...actionOf(entry, 200), force: true }, (route) => routeMatcher(route, book));
}

function navigationFallback(config: Data, { file, book }: Context): Rule[] {
  if (config.navigationFallback === undefined) return [];
  const { rewrite, exclude } = dataOf(config.navigationFallback);
  const place = { file, label: 'navigationFallback' };
  const excluded = listOf(exclude).flatMap((route) =>
    book.rule(place, { from: textOf(route) ?? '', status: 200, force: false }, (from) => routeMatcher(from, book)),
  );
  const unlessExcluded: Matcher = (path) => (excluded.some(({ match }) => match(path, '')) ? undefined : new Map());
  return book.rule(place, { from: '/*', to: textOf(rewrite) ?? '', status: 200, force: false }, () => unlessExcluded);
}

function notFoundOverride(config: Data, { file, book }: Context): Rule[] {
  const override = dataOf(config.responseOverrides)['404'];
  if (override === undefined) return [];
  const draft = { from: '/*', ...actionOf(dataOf(override), 404), force: false };
  return book.rule({ file, label: 'responseOverrides' }, draft, () => ANY_PATH);
}

/** For `/a*` and `/a/*.{png,jpg}`. A rule for an index file also holds for its folder. */
function routeMatcher(route: string, book: RuleBook): Matcher {
  const pattern = route.replace(/^\/?/, '/');
  if (!/[*{]/.test(pattern)) {
    const folder = pattern.replace(/\/(?:index\.html)?$/, '');
    return exactly(pattern, folder, `${folder}/`);
  }
  const parts = pattern.split(/(\*+|\{[^{}]*\})/).map((part, index) => {
    if (index % 2 === 0) return literal(part);
    if (part.startsWith('*')) return '.*';
    const endings = part.slice(1, -1).replaceAll('%20', '').split(',');
    return `(?:${endings.map(literal).join('|')})`;
  });
  return book.regex(parts.join(''));
}
