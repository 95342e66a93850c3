import fc from 'fast-check';
import { expect, it } from 'vitest';
import { thresholdsOf } from '../../src/model/size-queries.js';
import { joinRanges, rangesOf } from '../../src/model/width-ranges.js';

const SEEDED = { seed: 1, numRuns: 300 };
const WIDTHS = Array.from({ length: 1_700 }, (_, index) => index + 1);
const COMPARE = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '=': (a, b) => a === b,
};

// Quarters of a px are exact in every unit here, so the expected answer owes nothing to rounding.
const length = fc
  .tuple(fc.integer({ min: 1_200, max: 6_400 }), fc.nat(4))
  .map(([quarters, form]) => ({ px: quarters / 4, form }))
  .map(({ px, form }) => ({
    px,
    text: [`${px}px`, `${px / 16}em`, `${px / 16}rem`, `calc(${(px + 1) / 16}em - 1px)`, `calc(2rem + ${px - 32}px)`][
      form
    ],
  }));
const name = fc.constantFrom('width', 'inline-size', 'device-width');
const sign = fc.constantFrom(...Object.keys(COMPARE));
const rising = fc.constantFrom('<', '<=');

/** Each is a query's text, and what it answers at a width. */
const bound = fc.oneof(
  fc.tuple(fc.constantFrom(['min-', '>='], ['max-', '<=']), name, length).map(([[prefix, as], feature, at]) => ({
    text: `(${prefix}${feature}: ${at.text})`,
    holds: (width) => COMPARE[as](width, at.px),
  })),
  fc.tuple(name, sign, length).map(([feature, as, at]) => ({
    text: `(${feature} ${as} ${at.text})`,
    holds: (width) => COMPARE[as](width, at.px),
  })),
  fc.tuple(length, sign, name).map(([at, as, feature]) => ({
    text: `(${at.text} ${as} ${feature})`,
    holds: (width) => COMPARE[as](at.px, width),
  })),
);
const between = fc.tuple(length, rising, name, rising, length).map(([low, above, feature, below, high]) => ({
  text: `(${low.text} ${above} ${feature} ${below} ${high.text})`,
  holds: (width) => COMPARE[above](low.px, width) && COMPARE[below](width, high.px),
}));
const other = fc
  .constantFrom('(min-height: 500px)', '(400px <= height)', '(hover: hover)', '(min-resolution: 2dppx)')
  .map((text) => ({ text, holds: () => true }));
const { query } = fc.letrec((self) => ({
  query: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(bound, between, other),
    self('query').map(({ text, holds }) => ({ text: `(not ${text})`, holds: (width) => !holds(width) })),
    fc.tuple(self('query'), fc.constantFrom('and', 'or'), self('query')).map(([a, word, b]) => ({
      text: `(${a.text} ${word} ${b.text})`,
      holds: (width) => (word === 'and' ? a.holds(width) && b.holds(width) : a.holds(width) || b.holds(width)),
    })),
  ),
}));
const changesOf = ({ holds }) => WIDTHS.filter((width) => holds(width) !== holds(width - 1));

it('names every width at which a query changes its answer', () => {
  fc.assert(
    fc.property(query, (made) => {
      expect(thresholdsOf(`only screen and ${made.text}`)).toEqual(expect.arrayContaining(changesOf(made)));
    }),
    SEEDED,
  );
});

it('names no other width for a single bound', () => {
  const inequality = fc.oneof(bound, other).filter(({ text }) => !text.includes(' = '));
  fc.assert(
    fc.property(inequality, (made) => {
      expect(thresholdsOf(made.text)).toEqual(changesOf(made));
    }),
    SEEDED,
  );
});

it('gives whole numbers or nothing for any text', () => {
  const piece = fc.constantFrom(...'( ) calc( min- width : < >= = 1 . - e999 px em constructor'.split(' '), ' ', ' - ');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14 }), (pieces) =>
      thresholdsOf(`(width${pieces.join('')})`).every(Number.isInteger),
    ),
    { ...SEEDED, numRuns: 2_000 },
  );
});

it('puts a width that was tried in a range if, and only if, the fault showed there', () => {
  const tries = fc.uniqueArray(fc.tuple(fc.integer({ min: 320, max: 360 }), fc.boolean()), { selector: ([at]) => at });
  fc.assert(
    fc.property(tries, (tried) => {
      const shown = new Set(tried.flatMap(([width, shows]) => (shows ? width : [])));
      const ranges = joinRanges(rangesOf(shown, new Map(tried).keys()));
      return tried.every(([width, shows]) => ranges.some(([from, to]) => from <= width && width <= to) === shows);
    }),
    SEEDED,
  );
});
