import { expect, it } from 'vitest';
import { each, PROSE, rulesOfPages, shopPage } from '../../support/shop.js';
import { PIXEL } from '../../support/site.js';

const page = (main, script = '', head = '') =>
  shopPage('Shop', { main: `<h1>Shop</h1><p>${PROSE}</p>${main}`, head, tail: `<script>${script}</script>` });
const PICTURE = `data:image/png;base64,${PIXEL.toString('base64')}`;

it('finds addresses that are empty or lead nowhere', { timeout: 120_000 }, async () => {
  const DELEGATE =
    'document.addEventListener("click", (event) => event.target.closest(".more") && event.preventDefault())';
  const links = {
    empty: page('<a href="">Prices</a>'),
    root: page('<a href="/#">Prices</a>'),
    hash: page('<a href="#">Prices</a>'),
    'beside a listener for others': page('<a href="">Prices</a>', DELEGATE),
  };
  const silent = {
    'own listener': page('<a id="a" href="#">Prices</a>', 'a.addEventListener("click", () => {})'),
    delegated: page('<a class="more" href="">Prices</a>', DELEGATE),
    'perhaps delegated': page('<a href="#">Prices</a>', DELEGATE),
    'a hook': page('<a href="#" data-bs-toggle="modal">Prices</a>'),
    'to the top': page('<a href="#">Back to top</a> <a href="#" class="scrollToTop">Again</a> <a href="#">↑</a>'),
    home: page('<a href="/#" class="navbar-brand">Leaf</a> <a href="">Home</a>'),
    'this page': page('<a href="">Shop</a> <a href="#" aria-current="page">2</a>'),
    'head of a menu': page('<ul><li><a href="#">Kinds</a><ul><li><a href="/teas">Green</a></li></ul></li></ul>'),
    'lazy image': page(
      `<img alt="Tea" src="" data-src="${PICTURE}"><img id="preview" src=""><img hidden src="" alt="Large">`,
    ),
    'live feed': page(
      '',
      '',
      '<link rel="alternate" href="/site.css"><link rel="alternate" href="android-app://shop/tea">',
    ),
  };
  const image = page('<img alt="Green tea" src="">');
  const feed = page('', '', '<link rel="alternate" type="application/rss+xml" href="feed.xml">');
  const quiet = ['--viewports', '1280x800', '--rules', 'metadata/duplicate-*=off'];
  const run = await rulesOfPages({ ...links, image, feed, ...silent }, 'links,resources,metadata', ...quiet);
  expect(run.rules).toEqual({
    ...each(links, 'links/empty'),
    image: 'resources/failed',
    feed: 'metadata/alternate',
    ...each(silent, ''),
  });
  expect(run.code).toBe(0);
});
