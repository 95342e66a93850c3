import { expect, it } from 'vitest';
import { each, PROSE, rulesOfPages, shopPage } from '../../support/shop.js';

const LONG = `<p>${PROSE}</p>`.repeat(12);
const page = (main, css, tail = '') =>
  shopPage('Tea', { main: `<h1>Tea</h1>${main}`, head: `<style>${css}</style>`, tail });
const toldBy = ({ findings }) => findings.map(({ title, observed }) => `${title}. ${observed}`).join('\n');
const only = (rule, severity) => ['--rules', `layout/*=off,${rule}=${severity}`];

it('finds a dialog that cannot be left', { timeout: 120_000 }, async () => {
  const TEXT = `<p>We use cookies.</p>${`<p>${PROSE}</p>`.repeat(6)}<p><a href="/about">Our policy</a></p>`;
  const VEIL = '.veil{position:fixed;inset:0;background:#0008}.box{background:#fff;padding:16px}';
  const dialog = (css, inside = `${TEXT}<button>Accept</button>`, tail = '') =>
    page(LONG, VEIL + css, `<div class="veil"><div class="box" role="dialog">${inside}</div></div>${tail}`);
  const speaking = {
    'too tall': dialog(''),
    'cut by its own box': dialog('.box{max-height:90vh;overflow:hidden}'),
    'a banner that grows upwards': page(
      LONG,
      '#c{position:fixed;inset:auto 0 0;background:#fff}',
      `<div id="c"><button>Accept</button>${TEXT}</div>`,
    ),
    'no button': dialog('', '<p>Subscribe to read the rest.</p><button hidden>Close</button>'),
  };
  const silent = {
    fits: dialog('', '<p>We use cookies.</p><button>Accept</button>'),
    scrolls: dialog('.box{max-height:90vh;overflow:auto}'),
    'its veil scrolls': dialog('.veil{overflow:auto}'),
    'has a cross at the top': dialog('', `<button aria-label="Close">×</button>${TEXT}<button>Accept</button>`),
    'closes at a click beside it': dialog(
      '.box{margin:0 40px}',
      undefined,
      '<script>document.querySelector(".veil").addEventListener("click", (event) => event.target.remove())</script>',
    ),
    native: page(LONG, '', `<dialog id="d">${TEXT}<button>Accept</button></dialog><script>d.showModal()</script>`),
    'a fixed backdrop': page(LONG, '.sky{position:fixed;inset:0;z-index:-1}', '<div class="sky"></div>'),
  };
  const run = await rulesOfPages(
    { ...speaking, ...silent },
    'layout',
    '--interact',
    ...only('layout/trapped', 'major'),
  );
  expect(run.rules).toEqual({ ...each(speaking, 'layout/trapped'), ...each(silent, '') });
  expect(toldBy(run)).toMatch(/div.veil covers the page and cannot be left at 375 px.*"Accept" is out of sight/);
});

it('finds menus and targets that lie behind something', { timeout: 120_000 }, async () => {
  const MENU =
    '.bar{position:relative;z-index:2}.drop{position:absolute;margin:0;background:#fff}.drop a{display:block}.hero{position:relative;height:300px;background:#cde}';
  const ENTRIES = '<a href="/teas">Green</a><a href="/about">Black</a><a href="/">White</a>';
  const clicked = (css) =>
    page(
      `<nav class="bar"><button aria-expanded="false" data-opens="m">Teas</button><div id="m" class="list drop">${ENTRIES}</div></nav><div class="hero"></div>`,
      MENU + css,
    );
  const hovered = (css) =>
    page(
      `<nav class="bar"><li><a href="/teas">Teas</a><div class="drop">${ENTRIES}</div></li></nav><div class="hero"></div>`,
      `${MENU}li:not(:hover) .drop{display:none}${css}`,
    );
  const jump = (css, tail = '') =>
    page(
      `<a id="go" href="#brew">Brewing</a>${LONG}<h2 id="brew">How to brew</h2>${LONG}${LONG}`,
      `header{position:sticky;top:0;height:60px}${css}`,
      tail,
    );
  const speaking = {
    'menu behind the hero': clicked('.hero{z-index:5}'),
    'hovered menu': hovered('.hero{z-index:5}'),
    jump: jump(''),
    'smooth jump': jump('html{scroll-behavior:smooth}'),
  };
  const silent = {
    'menu above the hero': clicked(''),
    'hovered menu above the hero': hovered(''),
    'lifted by the hover': hovered('.hero{z-index:5}.bar:hover{z-index:9}'),
    'scroll padding': jump('html{scroll-padding-top:100px}'),
    'room for the target': jump(':target::before{content:"";display:block;height:100px;margin-top:-100px}'),
    'clear header': jump('header{background:none}'),
    'offset by a script': jump(
      '',
      '<script>go.onclick = () => { scrollTo(0, brew.offsetTop - 120); return false }</script>',
    ),
  };
  const run = await rulesOfPages(
    { ...speaking, ...silent },
    'layout',
    '--interact',
    '--viewports',
    '1280x800',
    ...only('layout/obscured', 'minor'),
  );
  expect(run.rules).toEqual({ ...each(speaking, 'layout/obscured'), ...each(silent, '') });
  expect(toldBy(run)).toMatch(/div#m opens behind div.hero.*"Green".*\.hero \{ z-index: 5 \}/);
  expect(toldBy(run)).toMatch(/cannot see "How to brew".*top 92 px/);
});

it('finds a box that bursts out of a wrapper which hides it', { timeout: 120_000 }, async () => {
  const wrapped = (inside, css) =>
    page(`<div class="wrap">${inside}</div>`, `main{max-width:none}.wrap{overflow:hidden}${css}`);
  const TABLETS = '@media (min-width:600px) and (max-width:900px)';
  const CARDS = `<div class="row">${'<p>Green tea</p>'.repeat(4)}</div>`;
  const speaking = {
    box: wrapped('<div class="offer">Sale</div>', `.offer{background:#cde}${TABLETS}{.offer{width:1100px}}`),
    'last card': wrapped(CARDS, `.row{display:flex}${TABLETS}{.row p{flex:0 0 300px}}`),
  };
  const silent = {
    'nothing shows it': wrapped('<div class="offer">Sale</div>', `${TABLETS}{.offer{width:1100px}}`),
    slides: wrapped(CARDS, '.row{display:flex}.row p{flex:0 0 100%;background:#cde}'),
    scrolls: wrapped(CARDS, '.row{display:flex;overflow:auto}.row p{flex:0 0 300px}'),
    ornament: wrapped('<div class="band"></div>', '.band{width:2000px;height:20px;background:#cde}'),
  };
  const run = await rulesOfPages(
    { ...speaking, ...silent },
    'layout',
    '--viewports',
    '1280x800,768x1024',
    ...only('layout/clipped', 'minor'),
  );
  expect(Object.keys(run.rules).filter((name) => run.rules[name])).toEqual(Object.keys(speaking));
  expect(toldBy(run)).toMatch(/div.offer bursts out of div.wrap and is cut off at 768 px/);
});
