import { expect, it } from 'vitest';
import { splitLiterals, TECHNICAL } from '../../src/report/literals.js';

it.each([
  ['Give each <dt> a <dd>. The element is <dl><dt>One term</dt></dl>', ['<dt>', '<dd>', '<dl><dt>One term</dt></dl>']],
  [
    'Move the <li> into a <ul>. The element is <li class="a">Green tea</li>',
    ['<li>', '<ul>', '<li class="a">Green tea</li>'],
  ],
  ['Both <b>this one</b> and <b>that one</b> are bold', ['<b>this one</b>', '<b>that one</b>']],
  ['It is <div>a <div>b <div>c</div> d</div> e</div>.', ['<div>a <div>b <div>c</div> d</div> e</div>']],
  ['It is <a>an <abbr>b c</abbr> <a-b>d e</a-b></a>.', ['<a>an <abbr>b c</abbr> <a-b>d e</a-b></a>']],
  [
    'No <dd> follows. It is <dl class="toc"><dd>One two</dd><dd>Three…',
    ['<dd>', '<dl class="toc"><dd>One two</dd><dd>Three…'],
  ],
])('sets the markup apart from the sentence in: %s', (prose, markup) => {
  const literals = splitLiterals(prose, TECHNICAL).filter(({ literal }) => literal);
  expect(literals.map(({ text }) => text)).toEqual(markup);
});
