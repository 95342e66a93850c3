import fc from 'fast-check';
import { expect, it } from 'vitest';
import { deadAddressCause } from '../../src/model/identity/address.js';
import { withoutBuildHashes } from '../../src/model/identity/build-hash.js';
import { stableClasses, stableId } from '../../src/model/identity/element.js';
import { stableMessage } from '../../src/model/identity/message.js';
import { problemIdOf } from '../../src/model/identity/problem-id.js';
import { SiteAddress } from '../../src/model/site-address.js';

const SEEDED = { seed: 1, numRuns: 500 };
const site = new SiteAddress('https://preview.test/');
const idOf = (origin: string, path: string) =>
  problemIdOf({
    rule: 'resources/failed',
    cause: deadAddressCause(origin + path, 404, new SiteAddress(`${origin}/`)),
    anyRule: true,
  });

it('gives an id that depends on neither host, port nor build hash, but on the name', () => {
  const origin = fc
    .tuple(fc.domain(), fc.integer({ min: 1024, max: 65_535 }))
    .map(([host, port]) => `http://${host}:${port}`);
  const hash = fc.oneof(fc.stringMatching(/^\.[0-9a-f]{8,20}$/), fc.stringMatching(/^-[A-D][\w-]{5}[A-Z0-9][\w-]$/));
  const name = fc.stringMatching(/^[g-z]{3,8}$/);
  fc.assert(
    fc.property(origin, origin, hash, hash, name, (one, other, before, after, stem) => {
      expect(idOf(one, `/js/${stem}${before}.js`)).toBe(idOf(other, `/js/${stem}${after}.js`));
      expect(idOf(one, `/js/${stem}${before}.js`)).not.toBe(idOf(one, `/js/${stem}x${before}.js`));
    }),
    SEEDED,
  );
});

it('keeps the ids that users have stored', () => {
  expect(idOf('https://preview.test', '/gone')).toMatchInlineSnapshot(`"cc20bdc2db28"`);
});

it.each([
  ['/assets/index-BkX3a_9z.js', '/assets/index-D-wrgTda.js'],
  ['/_next/static/chunks/app/page-3f2a1b9c77e0c4d1.js', '/_next/static/chunks/app/page-0011223344556677.js'],
  ['/_next/static/Xk3_ab9QzLm2/_buildManifest.js', '/_next/static/aaaabbbbcccc/_buildManifest.js'],
  ['/_next/static/chunks/29nned_vs2_36.js', '/_next/static/chunks/0ab-cdefg~hi.j.js'],
  ['/_nuxt/abcdefgh.js', '/_nuxt/B-x_a9Qz.js'],
  ['/img/logo.3f2a1b9c.png', '/img/logo.77e0c4d1.png'],
  ['/site.css?v=12', '/site.css?v=13'],
  ['/chunk-ABCD1234.js', '/chunk-ZZ9YXW8V.js'],
])('takes %s and %s for one file', (a, b) => expect(withoutBuildHashes(a)).toBe(withoutBuildHashes(b)));

it.each([
  ['/img/photo-20240101.jpg', '/img/photo-20240102.jpg'],
  ['/icon-32x32.png', '/icon-16x16.png'],
  ['/img/user1-128x128.jpg', '/img/user2-128x128.jpg'],
  ['/js/app-settings.js', '/js/app-checkout.js'],
  ['/img/team-NewYork.jpg', '/img/team-SanDiego.jpg'],
  ['/uploads/3f2a1b9c77e0.jpg', '/uploads/77e0c4d13f2a.jpg'],
  ['/post/abc12345', '/post/def67890'],
])('keeps %s and %s apart', (a, b) => expect(withoutBuildHashes(a)).not.toBe(withoutBuildHashes(b)));

it("keeps an author's classes and ids, and drops generated ones", () => {
  const classes = [
    'btn',
    'col-md-6',
    'myButton',
    'active',
    'css-1x2y3z',
    'sc-bdVaJa',
    'kXyZab',
    'svelte-1abc23',
    'Card_root__a1B2c',
    '_title_1a2b3_7',
    'card__title',
  ];
  expect(stableClasses(classes)).toEqual(['Card_root', 'btn', 'card__title', 'col-md-6', 'myButton', 'title']);
  expect(['search', 'tab-2', ':r1:', 'radix-7', 'mui-12', 'ember431', 'field-3f2a1b9c'].filter(stableId)).toEqual([
    'search',
    'tab-2',
  ]);
});

it('takes messages that differ only in numbers, ids or minified names for one', () => {
  const stable = (text: string) => stableMessage(text, site);
  expect(stable('Order 17 failed after 250ms at https://preview.test/a.3f2a1b9c.js:1:9')).toBe(
    stable('Order 4 failed after 9ms at /a.77e0c4d1.js:80:2'),
  );
  expect(stable('TypeError: t.map is not a function')).toBe(stable('TypeError: e.map is not a function'));
  expect(stable('Minified React error #418')).not.toBe(stable('Minified React error #423'));
  expect(stable('ReferenceError: foo is not defined')).not.toBe(stable('ReferenceError: bar is not defined'));
});
