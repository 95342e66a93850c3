import { PROSE } from '../../support/shop.js';

/** Changes to one page of a shop. Each gives the parts of the old page that it needs, and those of the new. */

const TEAS = ['Sencha', 'Assam', 'Oolong', 'Rooibos'];
const card = (tea) => `<li class="card"><h3>${tea}</h3><p>Leaves of ${tea}</p><button>Add to cart</button></li>`;
const NAV = '<nav><a href="/a">Teas</a> <a href="/b">Pots</a> <a href="/c">Visit</a></nav>';
const FORM =
  '<form><label for="n">Your name</label><input id="n" name="name"><input name="mail" required><button>Send</button></form>';
const PHOTO = '<img class="photo" src="/photo.svg" alt="Our garden">';
const STORY = `<section id="story"><h2>Our story</h2><p>${PROSE}</p><a href="/d">Read it all</a></section>`;
const BURGER = '<button class="burger" aria-label="Menu">☰</button>';
const onPhones = (css) => `@media (max-width:500px){${css}}`;
const PHONE_MENU = `.burger{display:none}${onPhones('.burger{display:block}nav{display:none}')}`;

export function shelf({
  css = '',
  nav = NAV,
  main = '',
  cards = TEAS.map(card).join(''),
  tail = '',
  lang = 'en',
  name = '',
}) {
  return `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>Shop</title><style>body{margin:0;font:16px/1.5 sans-serif}
header{padding:12px;background:#eee}ul{display:grid;grid-template-columns:repeat(auto-fit,minmax(150px,1fr))}.photo{width:120px}${css}</style>
<body><header>${nav}</header><main><h1>Tea shop</h1><p class="intro">Fresh from the hills</p><p>Open on weekdays. This is the shelf that we call ${name}.</p>
<ul class="teas">${cards}</ul>${main}</main><footer>Since 1920</footer>${tail}</body></html>`;
}

const fetching = (file) => ({
  cards: '',
  main: STORY,
  tail: `<script>fetch('/${file}.json').then((r) => r.json()).then(({ items = [] }) => {
document.querySelector('ul').innerHTML = items.map((tea) => '<li><h3>' + (tea.title ?? '') + '</h3><p>' + tea.price + ' euros</p></li>').join('') })</script>`,
});
const records = (key = 'title', teas = TEAS) => teas.map((tea, index) => ({ [key]: tea, price: 4 + index }));
export const DATA = {
  before: { items: records() },
  renamed: { products: records() },
  'renamed-other': { products: records('title', ['Matcha', 'Darjeeling', 'Mint']) },
  untitled: { items: records('name') },
  none: { items: [] },
  one: { items: records('title', ['Matcha']) },
};

const css = (text, both = {}) => [both, { ...both, css: (both.css ?? '') + text }];
const data = (file) => [fetching(file), fetching(file)];
const story = { main: STORY };
const menu = { nav: BURGER + NAV, css: PHONE_MENU };
const far = { main: `<div style="height:2000px"></div>${STORY}` };
const CHAPTERS = TEAS.map((tea) => `<section style="margin-top:900px"><p>How ${tea} is grown</p></section>`).join('');
const slides = (shown) => ({
  main: ['First', 'Second']
    .map((word, index) => `<div ${index === shown ? '' : 'hidden'}>${word} quotation</div>`)
    .join(''),
});
const SPANISH = `<p>Nuestros tés vienen de pequeños jardines en las colinas, donde las hojas se recogen a mano cada primavera.</p>`;
const spanish = (main) => (parts) =>
  shelf({ ...parts, lang: 'es' }).replace(/<main>.*<\/main>/s, `<main>${main}</main>`);

/** The old page, the new page, and what is told. */
export const HARMFUL = {
  buttons: [
    ...css('.card button{display:none}'),
    `hidden major Every item's "Add to cart" button can no longer be seen`,
  ],
  'no-nav': [...css(onPhones('nav{visibility:hidden}')), 'hidden major The navigation can no longer be seen at 375 px'],
  'nav-away': [...css('nav{position:absolute;left:-9999px}'), 'hidden major The navigation can no longer be seen'],
  'no-burger': [...css('.burger{display:none}', menu), 'hidden major The menu button can no longer be seen at 375 px'],
  'burger-gone': [menu, { css: PHONE_MENU }, 'hidden major The navigation can no longer be seen at 375 px'],
  'under-header': [
    ...css('header{position:fixed;top:0;width:100%;height:50px}'),
    'hidden minor The text "Tea shop" can no longer be seen',
  ],
  'covered-below': [
    far,
    {
      main: `${far.main}<div class="band" style="position:relative;margin-top:-30px;height:40px;background:#fff"></div>`,
    },
    'hidden minor The link "Read it all" can no longer be seen',
  ],
  overlapping: [
    ...css('.intro{margin-bottom:-24px}.intro+p{margin:0}'),
    'hidden minor The text "Fresh from the hills" can no longer be read',
  ],
  folded: [
    ...css('#story{height:0;overflow:hidden}', story),
    'hidden minor The text "Our story" and 2 more can no longer be seen',
  ],
  form: [...css('form{opacity:0}', { main: FORM }), 'hidden major The form can no longer be seen'],
  'phone-blank': [
    ...css(onPhones('main{display:none}')),
    'hidden major The main content can no longer be seen at 375 px',
  ],
  'tiny-photo': [
    ...css('.photo{height:0}', { main: PHOTO }),
    'hidden minor The picture "Our garden" can no longer be seen',
  ],
  'huge-photo': [
    ...css('.photo{width:auto;max-width:100%}', { main: PHOTO }),
    'overflow minor The picture "Our garden" has grown far too large',
  ],
  'open-link': [
    { main: `<p><a href="/e">Map</a></p>\n<p>Turn left</p>\n<p>Then right</p>` },
    { main: `<p><a href="/e">Map</p>\n<p>Turn left</p>\n<p>Then right</p>` },
    'hidden minor The text "Turn left" and 1 more have run into an unclosed tag',
  ],
  'open-comment': [
    { main: `<!-- story -->${STORY}` },
    { main: `<!-- story ${STORY}` },
    'hidden minor The text "Our story" and 3 more can no longer be seen',
  ],
  'open-box': [
    { main: `<div hidden>Thanks</div>${STORY}` },
    { main: `<div hidden>Thanks${STORY}` },
    'hidden minor The text "Our story" and 2 more can no longer be seen',
  ],
  'no-clicks': [...css('nav{pointer-events:none}'), 'disabled major The navigation can no longer be used'],
  veil: [
    ...css('header{position:relative}header::after{content:"";position:absolute;inset:0}'),
    'disabled major The navigation can no longer be used',
  ],
  'all-off': [
    {},
    { cards: TEAS.map(card).join('').replaceAll('<button', '<button disabled') },
    `disabled major Every item's "Add to cart" button can no longer be used`,
  ],
  renamed: [...data('renamed'), 'emptied major The list ul.teas has lost all its items'],
  'renamed-other': [...data('renamed-other'), 'emptied major The list ul.teas has lost all its items'],
  untitled: [...data('untitled'), 'emptied major Every item in ul.teas has lost its title'],
  wide: [...css('main{min-width:600px}'), 'overflow major main makes the page 600 px wide at 375 px'],
  sideways: [...css('header{width:calc(100% + 60px)}'), 'overflow major header makes the page 1364 px wide'],
  english: [spanish(SPANISH), spanish(`<p>${PROSE}</p>`), 'language minor A page in Spanish now comes out in English'],
};

export const HARMLESS = {
  'no-menu': [{}, { nav: '' }],
  'no-list': [story, { ...story, cards: '' }],
  'new-burger': [{}, menu],
  'plain-burger': [
    {},
    { nav: `<div class="lines" style="cursor:pointer;width:30px;height:30px"></div>${NAV}`, css: 'nav{display:none}' },
  ],
  'until-valid': [{ main: FORM }, { main: FORM.replace('<button', '<button disabled') }],
  'sold-out': [{}, { cards: TEAS.map(card).join('').replace('<button', '<button disabled') }],
  none: data('none'),
  one: data('one'),
  'other-items': [{}, { cards: ['Mint', 'Matcha', 'Chai'].map(card).join('') }],
  redesign: css(
    'body{font:19px serif;color:#311}ul{display:block}header{position:sticky;top:0}.card{position:relative}',
  ),
  details: [story, { main: `<details><summary>More</summary>${STORY}</details>` }],
  tabs: [story, { main: `<button>Shop</button><button>Story</button><div hidden>${STORY}</div>` }],
  turns: [slides(0), slides(1)],
  carousel: [
    slides(0),
    {
      main: `<div class="carousel" style="overflow:hidden;white-space:nowrap"><p>Second quotation</p><p style="margin-left:100%">First quotation</p></div>`,
    },
  ],
  'on-hover': css('.card button{opacity:0}.card:hover button{opacity:1}'),
  'hidden-label': css('label{position:absolute;width:1px;height:1px;overflow:hidden}', { main: FORM }),
  'fades-in': [
    far,
    {
      ...far,
      css: '#story{visibility:hidden}#story.in{visibility:visible}',
      tail: `<script>new IntersectionObserver(([entry]) => story.classList.toggle('in', entry.isIntersecting)).observe(story)</script>`,
    },
  ],
  'slide-in': [
    { main: CHAPTERS },
    {
      main: CHAPTERS,
      css: 'section:not(.in) p{transform:translateX(-200vw)}',
      tail: `<script>for (const part of document.querySelectorAll('section'))
new IntersectionObserver(([entry]) => part.classList.toggle('in', entry.isIntersecting)).observe(part)</script>`,
    },
  ],
  consent: [
    {},
    {
      tail: '<div style="position:fixed;inset:0;background:#000"></div><div style="position:fixed;top:40%;background:#fff">Cookies? <button>Accept</button></div>',
    },
  ],
  'long-line': [{}, { main: `<pre>${'tea '.repeat(30)}</pre>` }],
  quotation: [spanish(SPANISH), spanish(`${SPANISH}<p>${PROSE}</p>`)],
};
