import axe from 'axe-core';
import fc from 'fast-check';
import { chromium } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { findBrowser } from '../../../src/browser/find.js';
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

async function expectStockViolations(rule: string, body: string) {
  const site = await serve({
    '/': html(body),
    '/dark': html(body, { head: '<style>body { background: #111; color: #eee }</style>' }),
  });
  const run = await audit(site.url, 'accessibility', '--page', '/', '--page', '/dark', '--viewports', '1280x720');

  const browser = await chromium.launch({ executablePath: findBrowser() });
  onTestFinished(() => browser.close());
  const tab = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  for (const page of [site.url, `${site.url}dark`]) {
    await tab.goto(page);
    await tab.evaluate(axe.source);
    const stock = await tab.evaluate<string[]>(
      `axe.run({ runOnly: ['${rule}'] }).then(({ violations }) => violations[0].nodes.map(({ target }) => target[0]))`,
    );
    const ours = run.findings.filter((finding) => finding.page === page && finding.rule.endsWith(rule));
    expect(stock.length).toBeGreaterThan(20);
    expect(ours.map(({ selector }) => selector.replace(/^\w+/, '')).sort()).toEqual(stock.sort());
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
  await expectStockViolations('color-contrast', body.join(''));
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
  await expectStockViolations('link-in-text-block', body.join(''));
});
