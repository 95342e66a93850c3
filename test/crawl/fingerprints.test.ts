import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Normaliser } from '../../src/crawl/sweep/normalise.js';
import { printOf, readSource } from '../../src/crawl/sweep/page-source.js';
import { SiteAddress } from '../../src/model/site-address.js';
import { BLOCK_PRINTS } from '../../src/model/sweep.js';

const RUNS = { seed: 18, numRuns: 200 };
const word = fc.stringMatching(/^[g-z]{2,9}$/);
const passages = fc.uniqueArray(
  fc.array(word, { minLength: 1, maxLength: 8 }).map((words) => words.join(' ')),
  { minLength: 2, maxLength: 6 },
);

function print(html, origin = 'https://one.example') {
  const normaliser = new Normaliser(new SiteAddress(`${origin}/`, undefined, ''));
  const { checksums: _checksums, ...prints } = printOf('/', '', readSource(html, `${origin}/`, normaliser));
  return prints;
}

const page = (texts, { origin = 'https://one.example', menu = 'Home', hash = '3f9a1c7e', gap = ' ' } = {}) =>
  `<html><title>Page</title><script src="/app.${hash}.js"></script><nav><a href="${origin}/">${menu}</a></nav>
  <main><h1>Page</h1>${texts.map((text) => `<p>${text.replaceAll(' ', gap)}</p>`).join(gap)}</main></html>`;

describe("a page's fingerprints", () => {
  it('outlast another host, other build hashes and other white space', () => {
    const hash = fc.stringMatching(/^[a-f]\d[a-f]\d[\da-f]{4,12}$/);
    fc.assert(
      fc.property(passages, word, hash, fc.constantFrom(' ', '\n', ' \t '), (texts, host, hash, gap) => {
        const origin = `https://${host}.example`;
        expect(print(page(texts, { origin, hash, gap }), origin)).toEqual(print(page(texts)));
      }),
      RUNS,
    );
  });

  it('tell an edit of its content from one of its menu, and from a new order', () => {
    fc.assert(
      fc.property(passages, word, (texts, added) => {
        const before = print(page(texts));
        const differing = (html) => ['own', 'frame', 'order'].filter((key) => print(html)[key] !== before[key]);
        expect(differing(page(texts.with(0, `${texts[0]} ${added} end`)))).toEqual(['own', 'order']);
        expect(differing(page(texts, { menu: added }))).toEqual(['frame']);
        expect(differing(page(texts.toReversed()))).toEqual(['order']);
      }),
      RUNS,
    );
  });

  it('can be taken of any markup, and stored and read back', () => {
    const scraps =
      '<a href=|<base href="|//|%|"|>|</|<main|<nav>|<script>|</script>|<template>|<!--|<img srcset="|&#x'.split('|');
    const soup = fc.array(fc.oneof(fc.constantFrom(...scraps), fc.string({ unit: 'binary' })), { maxLength: 40 });
    fc.assert(
      fc.property(soup, (parts) => {
        const { own } = print(parts.join(''));
        expect(BLOCK_PRINTS.join(BLOCK_PRINTS.split(own))).toBe(own);
      }),
      RUNS,
    );
  });
});
