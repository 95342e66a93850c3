import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Files } from '../../src/net/folder/files.js';
import * as azure from '../../src/net/folder/hosts/azure.js';
import * as cloudflare from '../../src/net/folder/hosts/cloudflare.js';
import * as firebase from '../../src/net/folder/hosts/firebase.js';
import * as netlify from '../../src/net/folder/hosts/netlify.js';
import { RuleBook } from '../../src/net/folder/hosts/rule-book.js';
import { compileRegex } from '../../src/net/folder/hosts/safe-regex.js';
import * as vercel from '../../src/net/folder/hosts/vercel.js';
import { Router } from '../../src/net/folder/router.js';
import { folder } from '../support/run.js';
import { SITE } from './folder-support.js';

const SEEDED = { seed: 1, numRuns: 500 };
const made = (...pieces: string[]) => fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((all) => all.join(''));

it('matches and captures as the built-in engine does', () => {
  const atom = fc.constantFrom('a', 'b', '/', '\\/', '.', '[^/]', '(a|ab)', '([ab]+?)', '(?:b|a/)');
  const repeated = fc.tuple(atom, fc.constantFrom('', '', '*', '+', '?', '*?', '{1,2}')).map((pair) => pair.join(''));
  const part = fc.oneof(repeated, repeated, repeated, fc.constantFrom('(?!a)', '(?=.*b)', '|', '$'));
  fc.assert(
    fc.property(fc.array(part, { maxLength: 4 }), made('a', 'b', '/'), (parts, text) => {
      const source = parts.join('');
      const captures = new RuleBook(() => {}).regex(source)(text, '');
      const native = new RegExp(`^(?:${source})$`).exec(text);
      expect(captures && [...captures.values()]).toEqual(native?.slice(1).map((value) => value ?? ''));
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

it('matches nothing once its steps are spent', () => {
  let steps = 80;
  const match = compileRegex('(?!.*b).*', () => steps-- > 0);
  expect(match(`${'a'.repeat(100)}b`)).toBeUndefined();
});

it('answers soundly whatever the rules say', () => {
  const files = new Files(folder(SITE));
  const pieces = [
    '/',
    '/a',
    '*',
    '**',
    ':x',
    ':splat',
    '(',
    ')',
    '.*',
    '{',
    '}',
    '!',
    '$1',
    '..',
    '\\',
    'é',
    '\uD800',
    '%',
    '?',
    '#',
    '\r',
  ];
  const address = made(...pieces).map((text) => `/a${text}`);
  const field = fc.oneof({ arbitrary: address, weight: 5 }, fc.jsonValue({ maxDepth: 1 }));
  const status = fc.constantFrom(undefined, 200, 301, 404, 0, '302', {});
  const rule = fc.tuple(field, field, status).map(([from, to, code]) => ({
    ...{ from, source: from, src: from, route: from },
    ...{ to, destination: to, dest: to, rewrite: to },
    ...{ status: code, statusCode: code, type: code },
  }));
  const rules = fc.oneof({ arbitrary: fc.array(rule, { maxLength: 3 }), weight: 5 }, fc.jsonValue({ maxDepth: 1 }));
  const line = fc.tuple(address, address, fc.constantFrom('', '200', '301!', '404', 'a=b')).map((all) => all.join(' '));
  const reader = fc.constantFrom(netlify, cloudflare, vercel, firebase, azure);
  fc.assert(
    fc.property(reader, rules, fc.array(line), address, ({ sitesIn }, list, lines, target) => {
      const routing = { redirects: list, rewrites: list, routes: list };
      const note = () => {};
      const [site] = sitesIn({ ...routing, hosting: routing, assets: {} });
      const context = { file: 'a', home: files.root, root: files.root, redirects: lines.join('\n') };
      const host = site?.read({ ...context, book: new RuleBook(note) }) ?? expect.unreachable();
      const { pathname, search } = new URL(`http://host${target}`);
      const answer = new Router({ files, host, base: '/', note }).answer({ pathname, search, isPage: true });
      expect(String(answer.status)).toMatch(/^[2-5]\d\d$/);
      expect(answer.location ?? '/').toMatch(/^[!-~]+$/);
      expect((answer.file ?? files.root).startsWith(files.root)).toBe(true);
    }),
    SEEDED,
  );
});
