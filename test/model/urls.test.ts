import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pathGlobs } from '../../src/model/path-globs.js';
import { isSameSiteMove, pageKey, requestKey } from '../../src/model/urls.js';
import { isUnsafeAddress } from '../../src/net/unsafe.js';

const SEEDED = { seed: 1, numRuns: 300 };
const anyUrl = fc.webUrl({ withQueryParameters: true });
const ORIGIN = 'https://example.invalid';

describe('keys', () => {
  it('are their own keys, and keep the origin', () => {
    fc.assert(
      fc.property(fc.webUrl({ withQueryParameters: true, withFragments: true }), (url) => {
        expect(requestKey(requestKey(url))).toBe(requestKey(url));
        expect(new URL(pageKey(url)).origin).toBe(new URL(url).origin);
      }),
      SEEDED,
    );
  });

  it('ignore fragments and tracking, but not hash routes or other parameters', () => {
    fc.assert(
      fc.property(anyUrl, fc.stringMatching(/^[a-z]{1,8}$/), (url, word) => {
        const joiner = url.includes('?') ? '&' : '?';
        expect(requestKey(`${url}#${word}`)).toBe(requestKey(url));
        expect(requestKey(`${url}${joiner}utm_source=${word}`)).toBe(requestKey(url));
        expect(requestKey(`${url}#/${word}`)).not.toBe(requestKey(url));
        expect(requestKey(`${url}${joiner}page=${word}`)).not.toBe(requestKey(url));
      }),
      SEEDED,
    );
  });

  it('take an index file for its folder only as a page', () => {
    expect(pageKey(`${ORIGIN}/a/index.html?x`)).toBe(pageKey(`${ORIGIN}/a/?x`));
    expect(requestKey(`${ORIGIN}/a/index.html`)).not.toBe(requestKey(`${ORIGIN}/a/`));
    expect(requestKey(`${ORIGIN}/%7eme/caf%c3%a9`)).toBe(requestKey(`${ORIGIN}/~me/café`));
  });
});

it.each([
  ['http://a.test/', 'https://www.a.test/', true],
  ['https://www.a.test/', 'https://a.test/x', true],
  ['https://a.test/', 'http://a.test/', false],
  ['https://a.test/', 'https://a.test:8443/', false],
  ['https://a.test/', 'https://login.a.test/', false],
])('secrets may follow %s to %s: %s', (from, to, expected) => {
  expect(isSameSiteMove(from, to)).toBe(expected);
});

it.each([
  ['/docs/**', ['/docs', '/docs/', '/docs/a/b.html'], ['/docs-old', '/a/docs/b']],
  ['/admin', ['/admin', '/admin/', '/admin/users', '//admin', '/%61dmin'], ['/administer']],
  ['blog/*', ['/blog/a', '/blog/a/'], ['/blog/a/b']],
  ['*.pdf', ['/a.pdf', '/a/b/c.pdf'], ['/pdf']],
  ['**/draft/**', ['/a/draft/b', '/draft/b'], ['/drafts']],
  ['/**', ['/', '/a'], []],
  ['/', ['/'], ['/a']],
  ['/search?q=*', ['/search?q=tea'], ['/search']],
  ['/wiki/Tea_(drink)', ['/wiki/Tea_(drink)'], ['/wiki/Tea_drink']],
])('the glob %s', (glob, matching, other) => {
  const matches = pathGlobs([glob], true);
  expect([...matching, ...other].filter((path) => matches(ORIGIN + path, true))).toEqual(matching);
  expect(matches(ORIGIN + matching[0], false)).toBe(false);
});

it('matches another site by a whole URL', () => {
  expect(pathGlobs([`${ORIGIN}/**`], true)(`${ORIGIN}/a/b`, false)).toBe(true);
});

it('knows addresses that act from pages about acting', () => {
  const acting = [
    '/logout',
    '/logout.php',
    '/auth/sign-out/',
    '/user_logout',
    '/posts/1/delete',
    '/delete/42',
    '/delete-account',
    '/unsubscribe?id=1',
    '/?action=delete&id=1',
    '/?logout',
    '/#/logout',
  ];
  const reading = [
    '/sql-delete.html',
    '/docs/delete',
    '/reference/auth/logout',
    '/blog/how-to-delete-a-branch',
    '/deleted-scenes',
    '/cancellation-policy',
    '/search?q=delete',
    '/api/remove.html',
  ];
  expect([...acting, ...reading].filter((path) => isUnsafeAddress(ORIGIN + path))).toEqual(acting);
});
