import axe from 'axe-core';
import fc from 'fast-check';
import { chromium } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { findBrowser } from '../../../src/browser/install/find.js';
import { audit } from '../../support/run.js';
import { html, serve } from '../../support/site.js';

const colour = fc.constantFrom(
  '#000',
  '#fff',
  '#222',
  '#eee',
  '#767676',
  '#888',
  '#949494',
  '#959595',
  '#c00',
  '#0a0',
  '#00e',
  'rgb(0 0 0 / .5)',
  'rgb(255 255 255 / .6)',
  'oklch(.7 .1 200)',
);
const style = fc
  .tuple(
    fc.option(
      colour.map((value) => `color: ${value}`),
      { freq: 2 },
    ),
    fc.option(
      colour.map((value) => `background: ${value}`),
      { freq: 2 },
    ),
    fc.constantFrom(
      ...Array(8).fill(''),
      'opacity: .6',
      'display: inline',
      'position: relative; top: -18px',
      'position: absolute; margin-top: 18px; width: 300px; z-index: -1',
      'height: 20px; overflow: auto',
      'width: 20px; white-space: nowrap',
      'height: 0',
      'mix-blend-mode: difference',
      'text-shadow: 0 0 3px #888',
      'visibility: hidden',
    ),
    // On both sides of where text counts as large.
    fc.constantFrom(
      '',
      '',
      'font: 23.9px serif',
      'font: 24px serif',
      'font: 700 18.6px serif',
      'font: 700 18.7px serif',
      'font: 600 20px serif',
    ),
  )
  .map((parts) => parts.filter(Boolean).join('; '));

async function expectStockViolations(rules: string[], body: string, least = 20) {
  const site = await serve({
    '/': html(body),
    '/dark': html(body, { head: '<style>body { background: #111; color: #eee }</style>' }),
  });
  const run = await audit(site.url, 'accessibility', '--page', '/', '--page', '/dark', '--viewports', '1280x720');
  expect(run.summary.notChecked).toEqual([]);

  const browser = await chromium.launch({ executablePath: findBrowser() });
  onTestFinished(() => browser.close());
  const tab = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  for (const page of [site.url, `${site.url}dark`]) {
    await tab.goto(page);
    await tab.evaluate(axe.source);
    const { violations } = await tab.evaluate<axe.AxeResults>(`axe.run({ runOnly: ${JSON.stringify(rules)} })`);
    for (const rule of rules) {
      const stock = violations.find(({ id }) => id === rule)?.nodes.map(({ target }) => target[0]) ?? [];
      const ours = run.findings.filter((finding) => finding.page === page && finding.rule.endsWith(`/${rule}`));
      expect(stock.length, rule).toBeGreaterThanOrEqual(least);
      expect(ours.map(({ selector }) => selector.replace(/^\w+/, '')).sort(), rule).toEqual(stock.sort());
    }
  }
}

it('finds the contrast violations that stock axe finds, in layers drawn by lot', async () => {
  let ids = 0;
  const box = (css: string, inner = '') => `<div id="n${ids++}" style="${css}">Some text ${inner}</div>`;
  const stacks = fc.sample(fc.tuple(style, style, style, style), { seed: 1, numRuns: 150 });
  const body = stacks.map(
    ([a, b, c, d]) =>
      `<section style="padding: 24px 0">${box(a, box(b, box(c)) + box(d, `<input aria-label="Field" value="Text" id="n${ids++}" style="${b}">`))}</section>`,
  );
  await expectStockViolations(['color-contrast'], body.join(''));
});

it('finds the links that stock axe cannot tell from their text, in styles drawn by lot', async () => {
  const marking = fc.constantFrom(
    ...Array(5).fill(''),
    'text-decoration: underline',
    'font-weight: bold',
    'border-bottom: 1px solid',
    'border-bottom: 1px solid transparent',
    'display: inline-block',
    'background: #ddd',
  );
  const samples = fc.sample(fc.tuple(colour, marking, colour, marking), { seed: 1, numRuns: 200 });
  const body = samples.map(
    ([text, paragraph, link, own], index) =>
      `<p style="color: ${text}; ${paragraph}">A sentence that is long enough to hold <a id="n${index}" href="/" style="color: ${link}; text-decoration: none; ${own}">a link</a> in it.</p>`,
  );
  await expectStockViolations(['link-in-text-block'], body.join(''));
});

it('sees what lies over and under a few faint texts among many sound ones, as stock axe does', async () => {
  const sound = '<p>Sound text with <b>some</b> <span>parts</span>.</p>'.repeat(12);
  const faint = (id: string, css = '') => `<div id="${id}" style="color: #999; ${css}">Faint text</div>`;
  const layer = (css: string) =>
    `<div><div style="position: absolute; width: 600px; height: 18px; ${css}"></div></div>`;
  const cases = [
    faint('plain'),
    layer('background: #000; z-index: -1') + faint('on-black'),
    layer('background: #aaa; z-index: -1') + faint('on-grey'),
    layer('') + faint('covered'),
    `<div style="height: 60px; overflow: auto; background: #bbb; color: #000">${sound + faint('scrolled') + sound}</div>`,
    faint('fixed', 'position: fixed; top: 0; right: 0; background: #aaa'),
    faint('fixed-bare', 'position: fixed; bottom: 0; right: 0'),
  ];
  await expectStockViolations(['color-contrast'], sound + cases.join(sound) + sound, 3);
});

it('finds what stock axe finds with the rules that are about every element, and leaves out what is hidden', async () => {
  const faults = (name: string) => `
    <p id="${name}1" aria-checked="true">Not allowed</p>
    <p id="${name}2" aria-lable="x">Misspelt</p>
    <p id="${name}3" aria-live="loud">No such value</p>
    <span id="${name}4" aria-label="Prohibited"></span>
    <input id="${name}5" aria-label="Name" autocomplete="nmae">
    <input id="${name}6" aria-label="Agree" type="checkbox" aria-checked="true">
    <div id="${name}7" style="height: 20px; overflow: auto">One<br>Two<br>Three<br>Four</div>
    <button id="${name}8"><span tabindex="0">Inner</span></button>
    <div id="${name}9" role="img" aria-label="Picture"><a href="/">Inner</a></div>
    <button id="${name}10" aria-label="Close">Send</button>`;
  const unseen = `<div hidden>${faults('h')}</div><div aria-hidden="true" inert>${faults('i')}</div>`;
  const outside = '</main><p id="stray">Outside every landmark</p><p id="live" aria-live="polite">Live</p><main>';
  const rules = [
    ...['allowed-attr', 'valid-attr', 'valid-attr-value', 'prohibited-attr', 'conditional-attr'].map(
      (name) => `aria-${name}`,
    ),
    ...['autocomplete-valid', 'scrollable-region-focusable', 'nested-interactive', 'label-content-name-mismatch'],
    'region',
  ];
  await expectStockViolations(rules, faults('n') + unseen + outside, 1);
});

it('says so where a rule of axe breaks off, and keeps the others', async () => {
  // axe asks for the middle of the inner box, which lies beyond all that it has mapped of the outer one.
  const body = `<div style="height: 10px; overflow: auto"><div style="height: 30px; overflow: hidden">
    <div style="height: 3000px; overflow: auto"><div style="color: #bbb">Faint</div><div style="height: 4000px"></div></div>
    </div></div><img src="data:,">`;
  const site = await serve({ '/': html(body) });
  const run = await audit(site.url, 'accessibility', '--viewports', '1280x720');
  expect(run.summary.notChecked).toMatchObject([
    { rules: ['accessibility/color-contrast'], reason: "axe's rule color-contrast broke off on this page." },
  ]);
  expect(run.findings.map(({ rule }) => rule)).toContain('accessibility/image-alt');
});
