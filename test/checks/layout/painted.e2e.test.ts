import path from 'node:path';
import { expect, it } from 'vitest';
import { bitmap } from '../../support/bitmap.js';
import { audit, cli, readLines, told } from '../../support/run.js';
import { answer, html, links, PIXEL, serve } from '../../support/site.js';

const LINE = 'Words that a visitor needs to read, running on for a good while. ';
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90" viewBox="0 0 9 9"><circle r="4"/></svg>';
const FILES = {
  '/photo.bmp': answer(200, bitmap(200, 100), { 'content-type': 'image/bmp' }),
  '/pixel.png': PIXEL,
  '/drawing': answer(200, SVG, { 'content-type': 'image/svg+xml' }),
};
const CUTS = 'overflow: hidden; white-space: nowrap; width: 90px';
const OVER = 'position: absolute; left: 0; top: 0';
const stack = (...layers) => `<div style="position: relative">${layers.join('')}</div>`;
const photo = (attributes) => `<img src="/photo.bmp" alt="A field" ${attributes}>`;

async function auditOf(cases, viewports = '1280x720') {
  const pages = Object.entries(cases).map(([name, body]) => [`/${name}`, html(body)]);
  const site = await serve({ '/': html(links(...Object.keys(cases))), ...Object.fromEntries(pages), ...FILES });
  const run = await audit(site.url, 'layout', '--viewports', viewports, '--max-pages', '100');
  expect(run.pages).toHaveLength(pages.length + 1);
  expect(run.summary.notChecked).toEqual([]);
  const own = run.findings.filter(({ issue }) => /overlap|clipped|distorted-image/.test(issue));
  return {
    ...run,
    lines: own.map(({ page, issue, element }) => `${page.slice(site.url.length)} ${issue} ${element}`).sort(),
  };
}

/** In each case, the element to blame has the id `it`. */
async function expectFound(issue, cases) {
  const { lines } = await auditOf(cases);
  expect(lines.map((line) => line.replace(/\w+#it$/, 'it'))).toEqual(
    Object.keys(cases)
      .map((name) => `${name} ${issue} it`)
      .sort(),
  );
}

it('finds text that is painted over text', () =>
  expectFound('overlap', {
    absolute: stack(LINE, `<span id="it" style="${OVER}; left: 30px">Sale ends today</span>`),
    margin: `<p>${LINE}</p><p id="it" style="margin-top: -32px">Another paragraph</p>`,
    transform: `<div>${LINE}</div><div id="it" style="translate: 0 -16px">Another paragraph</div>`,
    tall: `<div id="it" style="width: 200px; height: 20px">${LINE}</div><div style="background: #eee">What follows it</div>`,
    wide: `<div style="display: flex"><div id="it" style="width: 60px; white-space: nowrap">${LINE}</div><div>Next</div></div>`,
    grid: '<div style="display: grid"><p style="grid-area: 1/1">First of two</p><p id="it" style="grid-area: 1/1">And more</p></div>',
    leading: `<h2 id="it" style="width: 300px; line-height: 8px">${LINE}</h2>`,
    card: `<div style="position: relative; background: #eee">${LINE}</div><div id="it" style="position: relative; top: -17px">On a card</div>`,
    bar: '<div id="it" style="position: fixed; top: 30px; font-size: 24px">A bar with no background</div>',
    far: `<div style="height: 3000px"></div>${stack(LINE, `<b id="it" style="${OVER}">Far down</b>`)}`,
    click: `<details><summary>More</summary>${stack(LINE, `<b id="it" style="${OVER}">Inside</b>`)}</details>`,
    slot: `<div><template shadowrootmode="open"><slot></slot></template>${stack(LINE, `<b id="it" style="${OVER}">Slotted</b>`)}</div>`,
  }));

it('finds text that a box cuts off', () =>
  expectFound('clipped', {
    label: `<button id="it" style="${CUTS}">Continue to payment</button>`,
    input: '<input id="it" type="submit" style="width: 60px" value="Continue to payment">',
    half: '<div id="it" style="height: 9px; overflow: hidden">Half a line</div>',
    wrapped: '<div id="it" style="width: 70px; height: 20px; line-height: 20px; overflow: hidden">Opening hours</div>',
    card: `<div id="it" style="width: 200px; height: 62px; overflow: clip"><div><p>${LINE.repeat(3)}</p></div></div>`,
    wrapper: `<div id="it" style="width: 200px; overflow: hidden"><div><p style="width: 600px">${LINE}</p></div></div>`,
    table: `<div id="it" style="width: 200px; overflow: hidden"><table width="600"><tr><td>One<td>Two</table></div>`,
    left: '<div id="it" style="overflow: hidden"><p style="margin-left: -30px">Opening hours</p></div>',
    flex: `<div id="it" style="${CUTS}; display: flex; text-overflow: ellipsis">${LINE}</div>`,
    scroller: `<div style="height: 50px; overflow: auto"><div style="height: 300px"></div><p id="it" style="${CUTS}">${LINE}</p></div>`,
    pre: `<pre id="it" style="width: 200px; overflow: hidden"><span>${LINE}</span></pre>`,
  }));

it('finds stretched pictures', () =>
  expectFound('distorted-image', {
    attributes: photo('id="it" width="100" height="100"'),
    shrunk: `<div style="width: 120px">${photo('id="it" width="200" height="100" style="max-width: 100%"')}</div>`,
    flex: `<div style="display: flex; height: 200px">${photo('id="it" width="200"')}</div>`,
    scaled: photo('id="it" style="scale: 1 .5"'),
  }));

it('is silent about what is meant, and about boxes whose glyphs do not meet', async () => {
  const slides = (style) => `<div style="${style}">${`<p style="flex: 0 0 180px">${LINE}</p>`.repeat(4)}</div>`;
  const { lines } = await auditOf({
    boxes: stack('Left', `<div style="${OVER}; width: 100%; text-align: right">Right</div>`),
    tight: `<h2 style="width: 300px; font-size: 40px; line-height: .85">${LINE}</h2>`,
    badge: stack(LINE, `<span style="${OVER}; background: red">99</span>`),
    menu: stack(`<ul style="${OVER}; margin: 0; background: #fff; z-index: 2"><li>One<li>Two</ul>`, LINE),
    caption: stack(photo(''), `<p style="${OVER}">A caption</p>`),
    slides: stack(
      ...['One', 'Two'].map((text) => `<div style="${OVER}">${photo('')}<p style="${OVER}">${text}</p></div>`),
    ),
    modal: `<p>${LINE}</p><div style="position: fixed; inset: 0; background: #000c"></div><p style="position: fixed; top: 20px; color: #fff">${LINE}</p>`,
    unseen: stack(
      LINE,
      ...['opacity: 0', 'visibility: hidden', 'color: transparent', 'opacity: .1', 'clip-path: inset(50%)'].map(
        (style) => `<b style="${OVER}; ${style}">Unseen</b>`,
      ),
    ),
    shadow: stack('<div>Glow</div>', `<div style="${OVER}; left: 1px; top: 1px">Glow</div>`),
    flip: stack(
      '<div>Front</div>',
      `<div style="${OVER}; transform: rotateY(180deg); backface-visibility: hidden">Back</div>`,
    ),
    closed: `<details><summary hidden></summary><p>${LINE}</p></details><p>Below it</p><div style="height: 0; overflow: hidden">${LINE}</div><p>Next</p>`,
    scrolled: `<div style="height: 40px; width: 200px; overflow: auto">${LINE.repeat(4)}</div><p>${LINE}</p>`,
    footer: `${`<div>${LINE}</div>`.repeat(60)}<div style="position: fixed; bottom: 9px">Stays in the window</div>`,
    collapsed: `<div style="height: 0"><div>${LINE}</div></div><div>That is another rule</div>`,
    initial: `<style>p::first-letter { float: left; font-size: 60px; line-height: 40px }</style><p style="width: 200px">${LINE.repeat(2)}</p>`,
    ellipsis: `<p style="${CUTS}; text-overflow: ellipsis"><a href="/">${LINE}</a></p>`,
    clamp: `<p style="width: 200px; overflow: hidden; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2">${LINE.repeat(3)}</p>`,
    excerpt: `<p style="width: 200px; overflow: hidden; line-height: 20px; max-height: 60px">${LINE.repeat(3)}</p>`,
    more: `<div style="width: 200px; height: 45px; overflow: hidden">${LINE.repeat(3)}</div><button>Read more</button>`,
    fade: `<p style="${CUTS}; mask-image: linear-gradient(90deg, #000, transparent)">${LINE}</p>`,
    hover: `<style>.tip { ${CUTS} } .tip:hover { overflow: visible }</style><p class="tip">${LINE}</p>`,
    titled: `<p style="${CUTS}" title="${LINE}">${LINE}</p>`,
    reader: `<span style="position: absolute; width: 1px; height: 1px; overflow: hidden">${LINE}</span><p>Shown</p>`,
    logo: `<p style="${CUTS}; text-indent: 100%">Our name</p><p style="${CUTS}; text-indent: -9999px">Our name</p>`,
    carousel: `<div class="carousel" style="width: 300px; overflow: hidden">${slides('display: flex')}</div>`,
    track: `<div style="width: 300px; overflow: hidden">${slides('display: flex; transform: translateX(-50px)')}</div>`,
    pages: `<div style="width: 180px; overflow: hidden">${slides('display: flex')}</div>`,
    marquee: `<style>@keyframes go { to { translate: -100% } }</style><div style="${CUTS}"><p style="animation: go 9s infinite">${LINE}</p></div>`,
    descenders: '<p style="overflow: hidden; line-height: 1; font-size: 30px">Typography</p>',
    escapes: `<div style="${CUTS}; height: 20px"><p style="position: absolute; top: 300px">${LINE}</p></div>`,
    under: stack(`<div style="${CUTS}">${LINE}</div>`, `<div style="${OVER}; inset: 0; background: #fff"></div>`),
    sliding: `<div style="overflow: hidden; height: 9.3712px">${LINE}</div>`,
    icon: `<i class="material-icons" style="display: block; ${CUTS}; width: 24px">expand_more</i>`,
    spelt: `<div style="display: flex"><div style="width: 70px; white-space: nowrap"><i class="material-icons">shopping_cart</i> Cart</div><div>${LINE}</div></div>`,
    backdrop: `<img src="/photo.bmp" style="${OVER}; width: 300px; height: 300px">`,
    fitted: ['cover', 'contain', 'none']
      .map((fit) => photo(`width="99" height="99" style="object-fit: ${fit}"`))
      .join(''),
    kept: photo('width="101" height="50" style="padding: 0 40px; border: 9px solid"') + photo('style="rotate: 90deg"'),
    spacer: '<img src="/pixel.png" alt="" width="300" height="20"><img src="/drawing" alt="" width="300" height="40">',
  });
  expect(lines).toEqual([]);
});

it('tells one cause once, at the width where it shows', async () => {
  const tags = `<style>@media (width < 500px) { .tag { ${CUTS} } }</style>${`<p class="tag">${LINE}</p>`.repeat(30)}`;
  const { problems, findings } = await auditOf({ a: tags, b: tags }, '1280x720,375x667');
  expect(problems).toMatchObject([{ rule: 'layout/clipped', severity: 'minor', fix: expect.stringContaining('wrap') }]);
  expect(problems[0].pages).toHaveLength(2);
  expect(findings[0]).toMatchObject({
    type: 'visual_issue',
    issue: 'clipped',
    viewport: '375x667',
    selector: expect.stringContaining('p.tag'),
    details: expect.stringContaining('Words that a visitor'),
  });
});

it('names the range of widths, and shows each fault in a screenshot', async () => {
  const body = `<style>@media (700px <= width <= 800px) { .tag { ${CUTS} } .sale { ${OVER} } .photo { width: 90px; height: 90px } }</style>
    <p class="tag">${LINE}</p>${stack(LINE, '<div class="sale">Sale ends today</div>')}${photo('class="photo"')}`;
  const site = await serve({ '/': html(body), ...FILES });
  const run = await cli([site.url, '--checks', 'layout']);
  expect(told(run)).toEqual([
    'info Text in div.sale overlaps other text from 700 to 800 px',
    'info img.photo is stretched out of shape from 700 to 800 px',
    'minor p.tag cuts off "Words that a visitor needs to…" from 700 to 800 px',
  ]);
  const shots = readLines(path.join(run.out, 'screenshots.jsonl'));
  expect(shots.map(({ viewport }) => Number.parseInt(viewport, 10))).toEqual([700, 700, 700]);
});

it('does not blame a label that a script placed for a wider window', async () => {
  const body = `${stack('<b id="a">The first label</b>', `<b id="b" style="${OVER}">The second label</b>`)}
    <script>b.style.right = (innerWidth - 300) + 'px'; b.style.left = 'auto'; b.style.whiteSpace = 'nowrap'; b.style.translate = '0'</script>`;
  expect((await auditOf({ chart: body }, '1280x720,1100x720')).lines).toEqual([]);
});

it('points at the words that a large box cuts, and not at their twin', async () => {
  const { findings } = await auditOf({
    twin: `<article style="width: 300px; height: 500px; overflow: hidden"><p>Sarah Kowalski</p>
      <section style="width: 400px; padding-left: 240px">Sarah Kowalski</section></article>`,
  });
  expect(findings).toMatchObject([{ element: 'article', selector: 'section', word: 'Sarah Kowalski' }]);
});
