import { html, links } from '../support/site.js';

/** Changes to a site that is larger than the cap, a page for each. Every page carries the id of its build. */

const script = (code: string) => `<script>${code}</script>`;
const box = '<p id="box">Fresh today</p>';
const data = (tea: string) =>
  `<script type="application/json" id="data">${tea}</script>${script("JSON.parse(document.querySelector('#data').text).tea.length")}`;
const shell = (code: string) => ({ whole: `<!doctype html><html lang="en"><title>App</title><body>${script(code)}` });
const drawn = (words: string) => `document.body.innerHTML = '<main><h1>${words}</h1></main>'`;
const byLot = (folder: string) =>
  script(`document.write('<img alt="Tea" src="/${folder}/tea.svg?lot=' + Math.random().toString(36).slice(2) + '">')`);
const styled = (classes: string) => `<button class="${classes}"></button>`;
const products = (list: string) =>
  `<ul></ul>${script(`fetch('/${list}.json').then((r) => r.json()).then((all) => { document.querySelector('ul').innerHTML = all.join('') })`)}`;

/** By the page's name: before, after, and the rule that must be new there. */
export const HARMFUL = {
  mistyped: [
    box + script("document.getElementById('box')"),
    box + script("document.getElementByID('box')"),
    'console/exception',
  ],
  faded: [
    '<style>p { color: #1a1a1aff }</style><p>Fresh today</p>',
    '<style>p { color: #1a1a1a22 }</style><p>Fresh today</p>',
    'accessibility/color-contrast',
  ],
  zone: ['Europe/Berlin', 'Europe/Berlln']
    .map(
      (zone) =>
        `<p data-timezone="${zone}">Open</p>${script("new Intl.DateTimeFormat('en', { timeZone: document.querySelector('p').dataset.timezone })")}`,
    )
    .concat('console/exception'),
  swapped: [
    script('var kettle = {}') + script('kettle.isOn = true'),
    script('kettle.isOn = true') + script('var kettle = {}'),
    'console/exception',
  ],
  unclosed: [
    `<div hidden><p>Later</p></div><p>${'The leaves are picked by hand in spring, and dried on the same day. '.repeat(6)}</p>`,
    `<div hidden><p>Later</p><p>${'The leaves are picked by hand in spring, and dried on the same day. '.repeat(6)}</p>`,
    'regression/content-lost',
  ],
  json: [data('{"tea":"green"}'), data('{"tea":null}'), 'console/exception'],
  shell: [shell(drawn('Cups')), shell(`${drawn('Cups')}; null.cups`), 'console/exception'],
  label: ['<label for="mail">Mail</label><input id="mail">', '<input id="mail">', 'accessibility/label'],
  needed: [
    box + script("document.getElementById('box').title = 'Box'"),
    script("document.getElementById('box').title = 'Box'"),
    'console/exception',
  ],
  drawn: ['<script src="/drawn.js"></script>', '<script src="/drawn.js"></script>', 'links/broken'],
  lot: [byLot('teas'), byLot('lost'), 'resources/failed'],
  reference: [
    box,
    box + script("throw new Error('No order, see ' + Math.random().toString(36).replace(/\\d|\\./g, '') + 'x')"),
    'console/exception',
  ],
  echo: [box, box + script('var pot = null; pot.lid'), 'console/exception'],
  stock: [script("fetch('/api/stock/999')"), script("fetch('/api/stock/1')"), 'resources/failed'],
};

/** The same, for changes that bring no fault. */
export const INNOCENT = {
  always: [script('null.lid'), `<p>More text</p>${script('null.lid')}`],
  counter: [script('var views = 12; null.count'), script('var views = 13; null.count')],
  styled: [styled('sc-bdVaJa dxIkbc'), styled('sc-bwzfXH kqPwer')],
  word: ['<p>We recieve it.</p>', '<p>We recieve it.</p><p>More text</p>'],
  random: [byLot('gone'), `<p>More text</p>${byLot('gone')}`],
  products: [products('products'), products('products')],
};

const FILLERS = [...'abcdefghijklmnopqrstuvwxyz'].map((letter) => `plain-${letter}`);

export function twoSites(cases: Record<string, unknown[]>) {
  const names = [...Object.keys(cases), ...FILLERS];
  const build = (side: number) => {
    const head = `<meta name="build" content="${['3f2a1b9c', '77e0c4d1'][side]}">`;
    const page = (name: string) => {
      const body = cases[name]?.[side] ?? `<p>The text of ${name}.</p>`;
      return body.whole?.replace('<title>', `${head}<title>`) ?? html(body, { title: name, head });
    };
    return {
      'index.html': html(links(...names.map((name) => `/${name}.html`)), { title: 'Home', head }),
      ...Object.fromEntries(names.map((name) => [`${name}.html`, page(name)])),
      'drawn.js': `document.write('<a href="/${['', 'nowhere.html'][side]}">Read on</a>')`,
      'teas/tea.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
      'products.json': JSON.stringify(
        [['<li>Green tea <a href="/sold-out.html">More</a></li>', '<li>Black tea</li>'], ['<li>White tea</li>']][side],
      ),
      'failure.txt': 'The server has failed.',
      _redirects: '/api/stock/1 /failure.txt 500',
    };
  };
  return [build(0), build(1)];
}
