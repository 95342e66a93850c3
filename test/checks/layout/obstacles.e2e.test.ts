import { describe, expect, it } from 'vitest';
import { each, PROSE, rulesOfPages, shopPage } from '../../support/shop.js';

const LONG = `<h1>Tea</h1>${`<p>${PROSE}</p>`.repeat(20)}`;
const page = (css, tail = '', main = LONG) => shopPage('Tea', { main, head: `<style>${css}</style>`, tail });
const LAYER = '#layer{position:fixed;inset:0}';
const layer = '<div id="layer"></div>';
const BANNER =
  '<div style="position:fixed;inset:auto 0 0;padding:20px;background:#fff">We use cookies to count visits. <button>Accept</button></div>';
const MODAL = '<dialog id="news">Hear from us <button>Close</button></dialog><script>news.showModal()</script>';

async function expectRule(rule, speaking, silent) {
  const run = await rulesOfPages({ ...speaking, ...silent }, 'layout', '--rules', `layout/*=off,${rule}=major`);
  expect(run.rules).toEqual({ ...each(speaking, rule), ...each(silent, '') });
  return run.problems.map(({ title, observed }) => `${title}. ${observed}`).join('\n');
}

describe('layout/covered', () => {
  it('finds what takes the clicks unseen', { timeout: 120_000 }, async () => {
    const told = await expectRule(
      'layout/covered',
      {
        'transparent layer': page(LAYER, layer),
        'faded backdrop': page(`${LAYER}#layer{background:#000;opacity:0}`, layer),
        'on phones alone': page(
          '@media (max-width:500px){.shade{position:fixed;inset:0}}',
          '<div class="shade"></div>',
        ),
        'pseudo-element': page('body::after{content:"";position:fixed;inset:0}'),
        'pointer events left off': page('body{pointer-events:none}'),
      },
      {
        'lets clicks through': page(`${LAYER}#layer{pointer-events:none}`, layer),
        'lies behind': page(`${LAYER}#layer{z-index:-1}`, layer),
        'under a banner': page(LAYER, layer + BANNER),
        modal: page('', MODAL),
        'leaves after 2 s': page(LAYER, `${layer}<script>setTimeout(() => layer.remove(), 2000)</script>`),
        'stretched link of a card': page(
          '.card{position:relative}.card a::after{content:"";position:absolute;inset:0}',
          '',
          '<div class="card"><a href="/teas">Teas</a> <button>Save</button></div>',
        ),
      },
    );
    expect(told).toMatch(/An unseen layer, div#layer, takes the clicks\. .*div#layer lies over them/);
    expect(told).toMatch(/takes the clicks at 375 px/);
  });
});

describe('layout/unscrollable', () => {
  it('finds content that cannot be scrolled to', { timeout: 120_000 }, async () => {
    const told = await expectRule(
      'layout/unscrollable',
      {
        root: page('html{overflow:hidden}'),
        body: page('body{overflow:hidden}'),
        both: page('html,body{height:100%;overflow:hidden}'),
        'fixed body': page('body{position:fixed;width:100%}'),
        'on phones alone': page('@media (max-width:500px){html{overflow:clip}}'),
        'sections that would fade in': page('html{overflow:hidden}h1{height:100vh}main p{opacity:0}'),
      },
      {
        'all of it fits': page('html{overflow:hidden}', '', '<h1>Tea</h1>'),
        'a faded sheet waits below': page(
          'html{overflow:hidden}#sheet{position:absolute;top:100%;opacity:0}',
          `<div id="sheet">${LONG}</div>`,
          '<h1>Tea</h1>',
        ),
        'sideways alone': page('html,body{overflow-x:hidden}'),
        'the body scrolls': page('html{height:100%;overflow:hidden}body{height:100%;overflow:auto}'),
        'a pane scrolls': page('html{overflow:hidden}main{height:60vh;overflow:auto}'),
        'locked by a banner': page('html{overflow:hidden}', BANNER),
        'locked by a modal': page('html{overflow:hidden}', MODAL),
        'slide deck': page(
          'html{overflow:hidden}section{height:100vh;overflow:hidden}',
          '',
          `<section>${PROSE}</section>`.repeat(4),
        ),
        'scrolled by a script': page(
          'html{overflow:hidden}',
          '<script>addEventListener("wheel", (event) => scrollBy(0, event.deltaY))</script>',
        ),
        // By its clock the page took a minute to load, so no time is left to wait for it.
        'scrolled late by a script, after a slow load': page(
          'html{overflow:hidden}',
          `<script>const now = performance.now.bind(performance); performance.now = () => now() + 60000;
          addEventListener("wheel", (event) => setTimeout(() => scrollBy(0, event.deltaY), 300))</script>`,
        ),
      },
    );
    expect(told).toMatch(/cannot reach the \d+ px below the window, from "Our teas.*overflow: hidden on html/);
  });

  it('looks at a page that may scroll by script, though the same lock has held on many others', {
    timeout: 120_000,
  }, async () => {
    const locked = Object.fromEntries([...'abcd'].map((name) => [name, page('html{overflow:hidden}')]));
    const scripted = page(
      'html{overflow:hidden}',
      '<script>addEventListener("wheel", (event) => scrollBy(0, event.deltaY))</script>',
    );
    const only = ['--rules', 'layout/*=off,layout/unscrollable=major'];
    const run = await rulesOfPages({ ...locked, scripted }, 'layout', ...only, '--concurrency', '1');
    expect(run.rules).toEqual({ ...each(locked, 'layout/unscrollable'), scripted: '' });
  });
});
