import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { audit, ROOT } from '../../support/run.js';
import { each, PROSE, rulesOfPages, shopPage } from '../../support/shop.js';
import { html, serve } from '../../support/site.js';

const page = (main, css = '', tail = '') =>
  shopPage('Tea', { main: `<h1>Tea</h1><p>${PROSE}</p>${main}`, head: `<style>${css}</style>`, tail });
const drawing = (shape) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="80" height="80">${shape}</svg>`)}`;
const PHOTO = drawing('<rect width="80" height="80" fill="#345"/>');
const ONE_WIDTH = ['--viewports', '1280x800'];
const toldBy = ({ findings }) =>
  findings.map(({ severity, title, observed }) => `${severity} ${title}. ${observed}`).join('\n');

it('finds what is drawn in the colour of its background', { timeout: 180_000 }, async () => {
  const speaking = {
    'purged class': page(
      '<a class="bg-brand light" href="/teas">Buy tea</a>',
      '.light{color:#fff}.light:hover{background:#123}',
    ),
    'far down': page('<div style="height:2000px"></div><p class="note">Free delivery</p>', '.note{color:oklch(1 0 0)}'),
    'link colour on a button': page('<a class="btn" href="/teas">Buy</a>', '.btn{background:#14468c}'),
    'submit button': page('<input type="submit" value="Send">', 'input{color:#fff;background:none;border:0}'),
    'lost gradient': page('<h2>Spring teas</h2>', 'h2{color:transparent;background-clip:text}'),
    'dark scheme': page(
      '<p class="price">9 euros</p>',
      '.price{color:#111}@media (prefers-color-scheme:dark){body{background:#111}main{color:#eee}}',
    ),
    logo: page(`<img alt="Our logo" src="${drawing('<circle cx="40" cy="40" r="30" fill="#fff"/>')}">`),
    icon: page(
      '<a href="/teas" aria-label="Cart"><svg width="24" height="24" fill="#fff"><rect width="20" height="20"/></svg></a>',
    ),
  };
  const silent = {
    'hidden label': page(
      '<span class="v">Search</span>',
      '.v{color:#fff;position:absolute;width:1px;height:1px;overflow:hidden}',
    ),
    spoiler: page('<p>It was <span class="s">the butler</span></p>', '.s{color:#000;background:#000}'),
    'shown by a hover': page('<p class="a">Forty-two</p>', '.a{color:#fff}.a:hover{color:#000}'),
    'gradient text': page('<h2>Spring teas</h2>', 'h2{color:transparent;background:linear-gradient(red,blue) text}'),
    'over a photograph': page(
      `<div class="h"><img alt="" src="${PHOTO}"><p>Hills</p></div>`,
      '.h{position:relative}.h p{position:absolute;top:0;color:#fff}',
    ),
    'over a backdrop': page('<p class="h">Hills</p>', `.h{color:#fff;background:url("${PHOTO}")}`),
    'over a layer that only pixels show': page(
      '<p class="h">Hills</p><div id="x"></div>',
      '.h{color:#fff;position:relative;z-index:1}#x{box-shadow:0 0 0 90px #000}',
    ),
    outlined: page('<h2>Tea time</h2>', 'h2{color:#fff;text-shadow:0 0 2px #000}'),
    'fades in': page(
      '<p class="f">Welcome</p>',
      '.f{color:#fff;animation:in 3s 1s forwards}@keyframes in{to{color:#000}}',
    ),
    'coloured late': page(
      '<p id="l" style="color:#fff">Welcome</p>',
      '',
      '<script>setTimeout(() => { l.style.color = "#000" }, 2000)</script>',
    ),
    'coloured in view': page(
      '<div style="height:2000px"></div><p id="l" style="color:#fff">Welcome</p>',
      '',
      '<script>new IntersectionObserver(([{ isIntersecting }]) => { l.style.color = isIntersecting ? "#000" : "#fff" }).observe(l)</script>',
    ),
    wave: page('<svg width="300" height="40" fill="#fff"><rect width="300" height="40"/></svg>'),
    'its stylesheet is withheld': page(
      '<link rel="stylesheet" href="http://localhost:1/theme.css"><p style="color:#fff">Sale</p>',
    ),
  };
  const run = await rulesOfPages({ ...speaking, ...silent }, 'content', '--offline', ...ONE_WIDTH);
  expect(run.rules).toEqual({ ...each(speaking, 'content/invisible'), ...each(silent, '') });
  expect(toldBy(run)).toMatch(/major "Buy tea" in a.bg-brand.light is invisible: #ffffff on #ffffff.*class "bg-brand"/);
  expect(toldBy(run)).toMatch(/minor The picture img/);
  expect(toldBy(run)).toMatch(/dark.*\.price \{ color: rgb\(17, 17, 17\) \} over body/);
  expect(run.summary.notChecked.map(({ reason }) => reason).join()).toMatch(/did not load .*theme\.css/);
});

it("tells nearly equal colours once, under axe's id", async () => {
  const site = await serve({ '/': html('<p style="color:#fff;background:#f9fafb">Free delivery</p>') });
  const [both, alone] = [await audit(site.url, 'content,accessibility'), await audit(site.url, 'accessibility')];
  expect(both.findings.map(({ rule }) => rule).sort()).toEqual(['accessibility/color-contrast', 'content/invisible']);
  expect(both.problems.map(({ id }) => id)).toEqual(alone.problems.map(({ id }) => id));
});

it('finds missing icons, leftovers and words that are taken for tags', { timeout: 120_000 }, async () => {
  const vendored = path.join(ROOT, 'node_modules/playwright-core/lib/vite');
  const file = readdirSync(vendored, { recursive: true, encoding: 'utf8' }).find((name) =>
    /codicon.*\.ttf$/.test(name),
  );
  const FONT = `@font-face{font-family:Icons;src:url(data:font/ttf;base64,${readFileSync(path.join(vendored, file), 'base64')})}`;
  const icon = (code) => `.ico::before{font-family:Icons;content:"\\${code}"}`;
  const CZECH = '<p class="t">Příliš žluťoučký kůň úpěl ďábelské ódy</p>';
  const body = (range) =>
    `@font-face{font-family:Body;src:local("Liberation Sans"),local("Arial");unicode-range:${range}}.t{font-family:Body}`;
  const withheld = (address) => `<link rel="stylesheet" href="http://localhost:1/${address}">`;
  const glyphs = {
    'not in the font': page('<i class="ico"></i>', FONT + icon('e123')),
    'no font': page('<i class="ico"></i>', icon('ea60')),
    'no stylesheet': page('<i class="fas fa-fw fa-user"></i>'),
    'spelt out': page(`${withheld('css2?family=Inter')}<span class="material-icons">shopping_cart</span>`),
    letters: page(CZECH, body('U+0-FF')).replace('lang="en"', 'lang="cs"'),
  };
  const unrendered = {
    command: page('<pre><code>curl <URL> --fail</code></pre>'),
    'in prose': page('<p>Replace <your-token> with the real one.</p>'),
    figure: page('<div class="card"><p>This month</p><p style="font-size:2rem">home.cards.monthly_total</p></div>'),
  };
  const silent = {
    'in the font': page('<i class="ico"></i>', FONT + icon('ea60')),
    withheld: page(`${withheld('all.css')}<i class="fa fa-user"></i><span class="material-icons">home</span>`),
    masked: page(
      '<i class="bi bi-cart"></i>',
      `.bi{display:inline-block;width:1em;height:1em;background:url("${PHOTO}")}`,
    ),
    'hidden icon': page('<i class="fa fa-user" hidden></i>'),
    'all letters': page(CZECH, body('U+0-17F')).replace('lang="en"', 'lang="cs"'),
    escaped: page('<pre><code>curl &lt;URL&gt;</code></pre>'),
    'own elements': page(
      '<p>Ask <person>Ada</person></p><p>Rated <stars></stars> by <user-card id="a"></user-card><o:p></o:p></p>',
      'stars::before{content:"**"}',
    ),
    'a table of settings': page('<table><tr><td>home.cards.monthly_total</td></tr></table>'),
    'an example': page('<div class="bd-example"><p>Lorem ipsum dolor sit amet.</p></div>'),
    'on conflicts': page('<p>Git marks a merge conflict so:</p><pre><<<<<<< HEAD\na\n=======\nb\n>>>>>>> main</pre>'),
  };
  const conflict = page('\n<<<<<<< HEAD\n<p>9 euros</p>\n=======\n<p>8 euros</p>\n>>>>>>> prices\n');
  const filler = page('<p>Lorem ipsum dolor sit amet, consectetur adipiscing elit.</p>');
  const run = await rulesOfPages(
    { ...glyphs, ...unrendered, conflict, filler, ...silent },
    'content',
    '--offline',
    ...ONE_WIDTH,
  );
  expect(run.rules).toEqual({
    ...each(glyphs, 'content/missing-glyph'),
    ...each(unrendered, 'content/unrendered'),
    conflict: 'content/conflict-markers',
    filler: 'content/placeholder',
    ...each(silent, ''),
  });
  expect(toldBy(run)).toMatch(/the font Icons has loaded, but lacks it/);
  expect(toldBy(run)).toMatch(/<url> has vanished .* reads "curl --fail"/);
  expect(run.findings.filter(({ rule, aspect }) => rule === 'content/unrendered' && !aspect)).toEqual([]);
});

it('finds pages that reload without end', { timeout: 120_000 }, async () => {
  const script = (code) => page('', '', `<script>${code}</script>`);
  const refresh = (content) => shopPage('Tea', { head: `<meta http-equiv="refresh" content="${content}">` });
  const once = 'if (!sessionStorage.done) { sessionStorage.done = 1; location.reload() }';
  const speaking = {
    'version check': script('fetch("/site.css").then(() => location.reload())'),
    'in the head': shopPage('Tea', { head: '<script>location.reload()</script>' }),
    'by a slow timer': script('setTimeout(() => location.reload(), 1600)'),
    'meta refresh': refresh(2),
    'meta refresh at once': refresh(0),
  };
  const silent = {
    once: script(once),
    'once, by a slow timer': script(`setTimeout(() => { ${once} }, 1600)`),
    'each minute': script('setInterval(() => location.reload(), 60000)'),
    'meta refresh each minute': refresh(60),
    'on a resize': script('addEventListener("resize", () => location.reload())'),
  };
  const run = await rulesOfPages({ ...speaking, ...silent }, 'content,links');
  expect(run.rules).toEqual({ ...each(speaking, 'content/reload-loop'), ...each(silent, '') });
  expect(run.problems.map(({ blocking, unsteady }) => [blocking, unsteady])).toEqual([
    [true, undefined],
    [true, undefined],
  ]);
});
