import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { findBrowser } from '../../src/browser/install/find.js';
import { cli, readLines } from '../support/run.js';
import { PROSE, shopPage, shopRoutes } from '../support/shop.js';
import { serve } from '../support/site.js';

const PARAGRAPHS = ['First', 'Second', 'Third', 'Fourth'].map(
  (word) => `<p>${word} of all: ${PROSE.split(' ').slice(word.length).join(' ')}</p>`,
);
const teas = (extra = '', price = 'four') => ({
  '/teas': shopPage('Teas', {
    main: `<h1>Teas</h1><p>A tin of green tea costs ${price} pounds.</p>${extra}${PARAGRAPHS.join('')}`,
  }),
});
const CHANGED = teas('<p>New: &lt;img src=x onerror=alert(1)&gt; oolong</p>', 'five');
const run = (url, ...args) => cli([url, '--checks', 'links,regression', ...args]);
const reportOf = ({ out }) => path.join(out, 'report.html');
const picturesOf = ({ out }) =>
  readLines(path.join(out, 'pictures.jsonl'))
    .map((line) => line.path)
    .sort();

describe('"What changed"', { timeout: 120_000 }, () => {
  it('shows a changed page before and after, by keyboard and with no network', async () => {
    const site = await serve({ ...shopRoutes(), ...teas() });
    const baseline = await run(site.url);
    Object.assign(site.routes, CHANGED);
    const changed = await run(site.url, '--baseline', baseline.out);
    expect([changed.code, picturesOf(changed)]).toEqual([0, ['/', '/about', '/teas']]);

    const browser = await chromium.launch({ executablePath: findBrowser() });
    onTestFinished(() => browser.close());
    const page = await (await browser.newContext({ offline: true, viewport: { width: 1280, height: 900 } })).newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error)).on('console', (message) => faults.push(message.text()));
    await page.goto(`${pathToFileURL(reportOf(changed))}#changes`);
    expect(await page.locator('.change h3').allInnerTexts()).toEqual(['/teas Changed']);
    expect(await page.locator('.change del').allInnerTexts()).toEqual([expect.stringContaining('four')]);
    expect((await page.locator('.change ins').allInnerTexts()).join()).toMatch(
      /five.*<img src=x onerror=alert\(1\)> oolong/,
    );

    // The paragraphs that have only moved down are not marked.
    const stage = page.locator('.stage:visible');
    await stage.getByText(/regions? differs?/).waitFor();
    const marks = await stage
      .locator('.after .mark')
      .evaluateAll((all) => all.map(({ style }) => parseFloat(style.top) + parseFloat(style.height)));
    expect(marks.length).toBeGreaterThan(0);
    expect(Math.max(...marks)).toBeLessThan(45);

    const lefts = () =>
      stage.locator('img').evaluateAll((all) => all.map((image) => image.getBoundingClientRect().left));
    expect(new Set(await lefts()).size).toBe(2);
    await page.getByRole('radio', { name: 'Desktop' }).focus();
    for (const key of ['ArrowRight', 'Tab', 'ArrowRight', 'Tab', 'Space', 'Tab', 'End']) await page.keyboard.press(key);
    expect(await stage.locator('img').first().getAttribute('alt')).toBe('Before: /teas at 375 px');
    expect(new Set(await lefts()).size).toBe(1);
    expect(await stage.locator('.after').evaluate((side) => getComputedStyle(side).clipPath)).toContain('100%');
    expect([await page.locator('.mark:visible').count(), faults]).toEqual([0, []]);

    const report = await serve({
      '/': readFileSync(reportOf(changed), 'utf8')
        .replace('location.hash.slice(1)', '"changes"')
        .replace(/<meta http-equiv="Content-Security-Policy"[^>]*>/, ''),
    });
    const judged = await cli([
      report.url,
      '--checks',
      'accessibility,layout,console',
      '--max-pages',
      '1',
      '--screenshots',
      '0',
    ]);
    expect(judged.problems.map(({ title }) => title)).toEqual([]);
  });

  it('takes the old side from baseline-url, and obeys changes and screenshots', async () => {
    const production = await serve({ ...shopRoutes(), ...teas() });
    const preview = await serve({ ...shopRoutes(), ...CHANGED, '/about': shopPage('About us') });
    const imagesIn = (result) =>
      readFileSync(reportOf(result), 'utf8').match(/(?<=alt=")(?:Before|After): [^"]*/g) ?? [];
    const against = ['--baseline-url', production.url];
    expect(imagesIn(await run(preview.url, ...against))).toHaveLength(8);
    expect(imagesIn(await run(preview.url, ...against, '--changes', '1'))).toHaveLength(4);
    expect(imagesIn(await run(preview.url, ...against, '--screenshots', '0'))).toEqual([]);
    for (const flag of ['--screenshots', '--changes'])
      expect(picturesOf(await run(preview.url, flag, '0'))).toEqual([]);
  });

  it('keeps no picture or text of a page that shows a secret', async () => {
    const site = await serve({ ...shopRoutes(), ...teas('<p>Your key is hunter2-secret</p>') });
    const result = await run(site.url, '--header', 'X-Key: hunter2-secret');
    expect(picturesOf(result)).toEqual(['/', '/about']);
    expect(readFileSync(path.join(result.out, 'traits.jsonl'), 'utf8')).not.toContain('hunter2');
  });
});
