import fc from 'fast-check';
import { expect, it } from 'vitest';
import { resolverFor } from '../../src/crawl/sweep/resolver.js';

it('resolves an address as a browser does, whichever pages came before', () => {
  const base = fc
    .constantFrom('/', '/a', '/a/', '/a/b?q=/x/', '/a/c', '/a b/c')
    .map((path) => new URL(path, 'http://h').href);
  const part = fc.constantFrom('', 'x', '.', '..', '/', '//', '?', '?q', '#', '#id', 'http:', 'https://o', 'a b', '\\');
  const address = fc.array(part, { maxLength: 3 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(base, address, (page, written) => {
      const expected = URL.canParse(written, page) ? new URL(written, page).href : written;
      expect(resolverFor(page)(written)).toBe(expected);
    }),
    { seed: 1, numRuns: 3_000 },
  );
});
