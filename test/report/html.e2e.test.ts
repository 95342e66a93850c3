import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { findBrowser } from '../../src/browser/install/find.js';
import { LIMITS } from '../../src/model/limits.js';
import { renderHtml } from '../../src/report/html.js';
import { folder } from '../support/run.js';
import { COMPARED, many, problem, result, resultQuoting, SITE, screenshotOf } from './results.js';

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findBrowser() });
});
afterAll(() => browser.close());

/** Opens a report from disk with no network. The test fails if the report asks for anything, or logs an error. */
async function open(run, { hash = '', ...options } = {}) {
  const source = typeof run === 'string' ? run : renderHtml(run);
  const url = pathToFileURL(path.join(folder({ 'report.html': source }), 'report.html')).href;
  const context = await browser.newContext({ offline: true, ...options });
  const page = await context.newPage();
  const faults: string[] = [];
  page.on('request', (request) => request.url().startsWith(url) || faults.push(request.url()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => faults.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url + hash);
  return page;
}

const titles = (page: Page) => page.locator('article:visible h3').allTextContents();
const showing = (page: Page) => page.getByRole('status').textContent();

const crash = problem({ title: 'Crash', rule: 'console/exception', severity: 'critical', pages: [`${SITE}/plans`] });
const footer = problem({
  title: 'Footer',
  state: 'known',
  pages: ['', 'a', 'b', 'c', 'plans'].map((p) => `${SITE}/${p}`),
});
const typo = problem({ title: 'Typo', rule: 'spelling/typo', severity: 'minor' }, { context: 'You will recieve it' });
const ignored = problem({ title: 'Vendor', state: 'ignored', ignoredBy: { reason: 'Not ours' } });
const SAMPLE = {
  ...result([crash, typo, footer, ignored], {
    ...COMPARED,
    fixed: [problem({ title: 'Mended link' })],
    notChecked: [{ page: `${SITE}/a`, check: 'layout', reason: 'The page timed out' }],
  }),
  screenshots: [screenshotOf(typo)],
};

describe('report.html', () => {
  it('opens on the verdict and the problems, in order', async () => {
    const page = await open(SAMPLE);
    expect(await page.locator('.verdict').innerText()).toMatch(/^Site audit failed.*2 new, 1 fixed, 1 known/s);
    expect(await titles(page)).toEqual(['Crash', 'Typo', 'Footer', 'Vendor']);
  });

  it('filters by severity, check and state, alone and together', async () => {
    const page = await open(SAMPLE);
    await page.getByRole('checkbox', { name: 'Critical' }).check();
    await page.getByRole('checkbox', { name: 'Minor' }).check();
    expect(await titles(page)).toEqual(['Crash', 'Typo']);
    await page.getByLabel('Check', { exact: true }).selectOption('spelling');
    expect([await titles(page), await showing(page)]).toEqual([['Typo'], '1 of 4 problems']);
    await page.getByLabel('State').selectOption('known');
    expect(await page.getByText('No problem matches').isVisible()).toBe(true);

    await page.getByRole('button', { name: 'Clear the filters' }).click();
    for (const [state, expected] of Object.entries({ known: 'Footer', blocking: 'Crash', ignored: 'Vendor' })) {
      await page.getByLabel('State').selectOption(state);
      expect(await titles(page)).toEqual([expected]);
    }
  });

  it('filters by one rule of a check that broke several', async () => {
    const rules = ['accessibility/label', 'accessibility/list'];
    const page = await open(result(rules.map((rule) => problem({ rule, title: rule }))));
    await page.getByLabel('Check', { exact: true }).selectOption({ label: 'list (1)' });
    expect(await titles(page)).toEqual(['accessibility/list']);
  });

  it('searches titles, evidence, ids and pages for every word', async () => {
    const page = await open(SAMPLE);
    const searches = {
      RECIEVE: ['Typo'],
      '/plans': ['Crash', 'Footer'],
      'plans foot': ['Footer'],
      [crash.id]: ['Crash'],
    };
    for (const [words, expected] of Object.entries(searches)) {
      await page.getByRole('searchbox').fill(words);
      expect(await titles(page)).toEqual(expected);
    }
  });

  it("goes from the page view to a page's problems, and back", async () => {
    const page = await open(SAMPLE);
    await page.getByRole('link', { name: 'Pages' }).click();
    await page.getByRole('button', { name: 'Show problems' }).first().click();
    expect([await titles(page), await showing(page)]).toEqual([['Crash', 'Footer'], '2 of 4 problems, on /plans']);
    await page.goBack();
    await expect.poll(() => page.locator('#pages').isVisible()).toBe(true);
  });

  it('shows what was fixed and what was not checked', async () => {
    const page = await open(SAMPLE, { hash: '#fixed' });
    expect(await page.getByText('Mended link').isVisible()).toBe(true);
    await page.getByRole('link', { name: 'Not everything could be checked' }).click();
    await expect.poll(() => page.getByText('The page timed out').isVisible()).toBe(true);
  });

  it('follows a link to a problem that the filters hide', async () => {
    const page = await open(SAMPLE);
    await page.getByRole('link', { name: `Link to problem ${footer.id}` }).click();
    const link = page.url();
    await page.getByRole('link', { name: 'Problems' }).click();
    await page.getByRole('searchbox').fill('Crash');
    await page.goto(link);
    await expect.poll(() => page.locator('article:focus h3').allTextContents()).toEqual(['Footer']);
  });

  it('works by keyboard alone', async () => {
    const page = await open(SAMPLE);
    const tabTo = async (selector: string) => {
      for (let presses = 0; presses < 40 && (await page.locator(`${selector}:focus`).count()) === 0; presses++) {
        await page.keyboard.press('Tab');
      }
    };
    await tabTo('[value=minor]');
    await page.keyboard.press('Space');
    expect(await titles(page)).toEqual(['Typo']);
    await tabTo('[data-zoom]');
    await page.keyboard.press('Enter');
    expect(await page.getByRole('dialog').getByRole('img').isVisible()).toBe(true);
    await page.keyboard.press('Escape');
    await tabTo('summary');
    await page.keyboard.press('Enter');
    expect(await page.getByText('You will recieve it').isVisible()).toBe(true);
  });

  it('lists all pages of a problem on request, and copies its ignore entry', async () => {
    const page = await open(SAMPLE, { permissions: ['clipboard-read', 'clipboard-write'] });
    const card = page.locator(`#problem-${footer.id}`);
    await card.getByRole('button', { name: 'and 2 more' }).click();
    expect(await card.locator('.paths a').allTextContents()).toEqual(['/', '/a', '/b', '/c', '/plans']);
    await card.locator('summary').click();
    await card.getByRole('button', { name: 'Copy the entry' }).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain(`group: "${footer.id}"`);
  });

  it("follows the system's colour scheme until the reader chooses", async () => {
    const page = await open(SAMPLE, { colorScheme: 'dark' });
    const scheme = () => page.evaluate(() => getComputedStyle(document.documentElement).colorScheme);
    expect(await scheme()).toBe('dark');
    await page.getByRole('button', { name: 'Dark', pressed: true }).click();
    expect(await scheme()).toBe('light');
  });

  it('can be read without JavaScript', async () => {
    const page = await open(SAMPLE, { javaScriptEnabled: false });
    expect(await titles(page)).toHaveLength(4);
    expect(await page.getByText('The page timed out').isVisible()).toBe(true);
  });

  it('shows markup from the page as text, in the problems that its script draws too', async () => {
    const markup = '</script><img src=x onerror=alert(1)>"\'<!--';
    const run = resultQuoting(markup);
    run.summary.problems.unshift(...many(50));
    const page = await open(run);
    await page.getByRole('searchbox').fill('onerror');
    expect(await titles(page)).toEqual(Array(3).fill(`T ${markup}`));
    expect(await page.locator('img').count()).toBe(0);
  });
});

describe('report.html with 5,000 problems', () => {
  const pages = Array.from({ length: 1000 }, (_, index) => `${SITE}/section/${1000 + index}/index.html`);

  function crowded(text: string) {
    const problems = many(5000, (index) =>
      problem(
        { title: `Fault ${index}.`, observed: text, fix: text, pages: pages.slice(index % 900, (index % 900) + 100) },
        { selector: text, html: text },
      ),
    );
    const image = randomBytes(LIMITS.screenshotBytes / 30);
    const screenshots = problems.slice(0, 30).map((found) => screenshotOf(found, image));
    return { problems, source: renderHtml({ ...result(problems), screenshots }) };
  }

  it('stays under 15 MB beside the most screenshots allowed, and draws a batch at a time', async () => {
    const { problems, source } = crowded('A long sentence about <b>what</b> was seen. '.repeat(20));
    expect(Buffer.byteLength(source)).toBeLessThan(15_000_000);

    const page = await open(source, { hash: `#problem-${problems[4999].id}` });
    expect(await titles(page)).toEqual(['Fault 4999.']);
    await page.getByRole('button', { name: 'Clear the filters' }).click();
    expect([await page.locator('article').count(), await showing(page)]).toEqual([50, '5,000 problems']);
    await page.getByRole('button', { name: 'Show 50 more of 4,950' }).click();
    expect(await page.locator('article:focus h3').textContent()).toBe('Fault 50.');
    await page.getByRole('searchbox').fill('fault 4321.');
    expect(await titles(page)).toEqual(['Fault 4321.']);
    expect(await page.getByText(/has less detail on [\d,]+ problems/).isVisible()).toBe(true);
  });
});
