import fc from 'fast-check';
import { parse } from 'parse5';
import { expect, it } from 'vitest';
import { scanAnchors } from '../../src/net/anchor-scan.js';

function parsedAnchors(node): string[] {
  const own = (node.attrs ?? []).filter(({ name }) => name === 'id' || (name === 'name' && node.tagName === 'a'));
  return [...own.map(({ value }) => value), ...(node.childNodes ?? []).flatMap(parsedAnchors)];
}

const value = fc.constantFrom('"a"', "'b'", 'c', '"d e"', '"é"', '"f > g"', '"h id=i"', '"it\'s"', 'j=k', '"<l"');
const attributes = fc.uniqueArray(
  fc.tuple(fc.constantFrom('id', 'name', 'title', 'data-id', 'hidden'), fc.constantFrom('=', ' = '), value),
  { selector: ([name]) => name },
);
const element = fc
  .tuple(fc.constantFrom('a', 'A', 'abbr', 'div', 'textarea'), attributes, fc.constantFrom(' ', '\n'))
  .map(([tag, list, space]) => {
    const written = list.map((parts) => space + (parts[0] === 'hidden' ? 'hidden' : parts.join('')));
    return `<${tag}${written.join('')}>Text id=m</${tag}>`;
  });
const wrapped = fc
  .tuple(
    element,
    fc.constantFrom(
      ...Array(8).fill('%'),
      '<!-- % -->',
      '<script>`%`</script>',
      '<template>%</template>',
      '<noscript>%</noscript>',
    ),
  )
  .map(([inner, wrapper]) => wrapper.replace('%', inner));

it('finds no anchor that a parser does not, and all of them unless it is in doubt', () => {
  fc.assert(
    fc.property(fc.array(wrapped, { maxLength: 4 }), (parts) => {
      const html = `<body>${parts.join('')}`;
      const { anchors, hasDoubtfulAnchors } = scanAnchors(html);
      const parsed = parsedAnchors(parse(html));
      expect(parsed).toEqual(expect.arrayContaining(anchors));
      if (!hasDoubtfulAnchors) expect(anchors.sort()).toEqual(parsed.sort());
    }),
    { numRuns: 2_000, seed: 1 },
  );
});

it.each([
  ['<a id="new" name="old">', ['new', 'old'], false],
  ['<h2 class="title"id="minified">', ['minified'], false],
  ['<!-- a note --><h2 id="here">', ['here'], false],
  ['<!-- <h2 id="removed"> -->', [], true],
  ['<h2 id="q&amp;a">', ['q&amp;a'], true],
])('scans %s', (html, anchors, hasDoubtfulAnchors) => {
  expect(scanAnchors(html)).toEqual({ anchors, hasDoubtfulAnchors });
});
