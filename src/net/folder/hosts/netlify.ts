import path from 'node:path';
import { type Host, isOtherSite, type Matcher, type Rule } from '../host.js';
import { type Data, dataOf, listOf, statusOf, textOf } from './config-file.js';
import type { Context, DescribedSite } from './reader.js';
import { type Redirect, readRedirects, splatMatcher } from './redirects-file.js';
import type { RuleBook } from './rule-book.js';

export function sitesIn(config: Data): DescribedSite[] {
  const build = dataOf(config.build);
  const publish = textOf(build.publish);
  const entries = listOf(config.redirects).map(dataOf);
  const folder = publish === undefined ? undefined : path.posix.join(textOf(build.base) ?? '', publish);
  return [{ folder, hasRouting: entries.length > 0, read: (context) => read(entries, context) }];
}

function read(entries: Data[], { file, redirects, book }: Context): Host {
  const all = [...readRedirects(redirects, book), ...entries.map((entry, index) => fromToml(entry, index, file))];
  return {
    rules: all.flatMap((redirect) => ruleOf(redirect, book)),
    spelling: { file: 'drop', folder: 'add', status: 301 },
    reserved: ['/.netlify/'],
  };
}

function fromToml(entry: Data, index: number, file: string): Redirect {
  const from = textOf(entry.from) ?? '';
  return {
    place: { file, label: from || `redirect ${index + 1}` },
    from,
    to: textOf(entry.to),
    status: statusOf(entry.status, 301),
    force: entry.force === true,
    query: Object.entries(dataOf(entry.query)).map(([name, value]) => [name, textOf(value) ?? '']),
    hasCondition: Object.keys(dataOf(entry.conditions)).length > 0,
  };
}

function ruleOf({ place, from, to, status = 301, force, query, hasCondition }: Redirect, book: RuleBook): Rule[] {
  if (hasCondition || isOtherSite(from)) return book.remark(place, 'condition');
  const isRemote = status === 200 && to?.startsWith('/.netlify/');
  return book.rule(place, { from, to, status, force, isRemote }, (pattern) => {
    const match = splatMatcher(pattern.replace(/^\/?/, '/'), book, true);
    return query.length > 0 ? withParameters(match, query) : match;
  });
}

function withParameters(match: Matcher, wanted: Redirect['query']): Matcher {
  return (pathname, search) => {
    const captures = match(pathname, search);
    if (!captures) return undefined;
    const given = new URLSearchParams(search);
    for (const [name, value] of wanted) {
      const actual = given.get(name);
      if (actual === null) return undefined;
      if (value.startsWith(':')) captures.set(value.slice(1), encodeURIComponent(actual));
      else if (value !== actual) return undefined;
    }
    return captures;
  };
}
