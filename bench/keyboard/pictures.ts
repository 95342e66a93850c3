// node scripts/run-ts.mjs bench/keyboard/pictures.ts site...
// After `keyboard.ts unchanged`: photographs each unlabelled problem as a visitor meets it, without the audit's own code.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { findBrowser } from '../../src/browser/install/find.js';
import type { Finding } from '../../src/model/finding.js';
import type { Summary } from '../../src/model/result.js';
import { serveSite } from '../harness.js';
import { CACHE } from '../packages.js';
import { DEVELOPMENT, HELD_OUT } from '../rules/sites.js';

const WINDOW = { width: 1280, height: 720 };
const CROP = { width: 380, height: 130 };
const PER_SHEET = 20;
const MOST_PRESSES = 500;
const SPACING =
  '*{line-height:1.5!important;letter-spacing:.12em!important;word-spacing:.16em!important}p{margin-bottom:2em!important}';

/** The element's surroundings, with a dashed frame well clear of any ring. */
async function pictureOf(page: Page, selector: string): Promise<string> {
  const box = await page.evaluate((own) => document.querySelector(own)?.getBoundingClientRect().toJSON(), selector);
  const { x = 0, y = 0, width = 0, height = 0 } = box ?? {};
  const zoom = Math.max(1, (width + 30) / CROP.width, (height + 30) / CROP.height);
  const size = {
    width: Math.min(WINDOW.width, CROP.width * zoom),
    height: Math.min(WINDOW.height, CROP.height * zoom),
  };
  const start = (middle: number, side: 'width' | 'height'): number =>
    Math.max(0, Math.min(WINDOW[side] - size[side], middle - size[side] / 2));
  const clip = { x: start(x + width / 2, 'width'), y: start(y + height / 2, 'height'), ...size };
  const data = (await page.screenshot({ clip, animations: 'disabled' })).toString('base64');
  const frame = `left:${x - clip.x - 9}px;top:${y - clip.y - 9}px;width:${width + 16}px;height:${height + 16}px`;
  return `<span style="zoom:${1 / zoom}"><img src="data:image/png;base64,${data}"><i style="${frame}"></i></span>`;
}

async function walkTo(page: Page, selector: string, key: string): Promise<void> {
  for (let presses = 0; presses < MOST_PRESSES; presses++) {
    await page.keyboard.press(key);
    if (await page.evaluate((own) => document.activeElement?.matches(own), selector)) return;
  }
}

async function picturesOf(
  page: Page,
  url: string,
  { rule, selector = '', element = '', title, observed }: Finding,
): Promise<string> {
  const centre = (): Promise<void> =>
    page.evaluate(
      (own) => document.querySelector(own)?.scrollIntoView({ block: 'center', behavior: 'instant' }),
      selector,
    );
  await page.goto(url);
  await page.waitForTimeout(1_200);
  if (rule.endsWith('obscured')) {
    await page.addStyleTag({ content: '*{scroll-behavior:auto!important}' });
    await walkTo(page, element, observed.startsWith('Shift') ? 'Shift+Tab' : 'Tab');
    return pictureOf(page, element);
  }
  await centre();
  const before = await pictureOf(page, selector);
  if (rule.endsWith('focus-visible')) {
    await page.keyboard.press('Shift');
    await page.evaluate((own) => document.querySelector<HTMLElement>(own)?.focus(), selector);
  } else if (!rule.endsWith('text-lost')) return before;
  else if (title.includes('it is spaced')) await page.addStyleTag({ content: SPACING });
  else
    await (await page.context().newCDPSession(page)).send('Page.setFontSizes', {
      fontSizes: { standard: 32, fixed: 26 },
    });
  await page.waitForTimeout(300);
  await centre();
  return before + (await pictureOf(page, selector));
}

const labels = JSON.parse(readFileSync('bench/keyboard/labels.json', 'utf8'));
const browser = await chromium.launch({ executablePath: findBrowser() });
const context = await browser.newContext({ viewport: WINDOW });
await context.route(
  ({ hostname }) => hostname !== '127.0.0.1',
  (route) => route.abort(),
);
const cells: string[] = [];

async function writeSheet(): Promise<void> {
  const sheet = await context.newPage();
  await sheet.setViewportSize({ width: 1560, height: 200 });
  const style =
    'body{margin:0;font:12px sans-serif}div{float:left;width:775px;height:150px;overflow:hidden;white-space:nowrap}span{position:relative;display:inline-block;overflow:hidden;margin-right:4px}i{position:absolute;border:1px dashed #f0f}';
  await sheet.setContent(`<style>${style}</style>${cells.splice(0).join('')}`);
  const file = path.join(CACHE, 'keyboard', `sheet-${Date.now()}.png`);
  await sheet.screenshot({ path: file, fullPage: true });
  console.log(file);
}

for (const name of process.argv.slice(2)) {
  const site = { ...DEVELOPMENT, ...HELD_OUT }[name]?.();
  if (!site) throw new Error(`Unknown site: ${name}`);
  const server = await serveSite(site.folder);
  const { problems }: Summary = JSON.parse(readFileSync(path.join(CACHE, 'keyboard', name, 'summary.json'), 'utf8'));
  for (const { id, title, examples } of problems) {
    const [finding] = examples;
    if (!finding || labels[`${name} ${id}`]) continue;
    const page = await context.newPage();
    const pictures = await picturesOf(page, server.origin + new URL(finding.page).pathname, finding);
    await page.close();
    if (cells.push(`<div>${name} ${id} ${title.replaceAll('<', '&lt;')}<br>${pictures}</div>`) === PER_SHEET)
      await writeSheet();
  }
  server.close();
}
if (cells.length > 0) await writeSheet();
await browser.close();
