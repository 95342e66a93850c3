// Audits the example site, then rewrites the README's example comment and docs/images/report.png from that run.
// From the repository's root: node scripts/run-ts.mjs scripts/readme-assets.ts
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { findBrowser } from '../src/browser/install/find.js';
import type { Summary } from '../src/model/result.js';
import { renderComment } from '../src/report/comment.js';

const CLI = path.resolve(process.env.SITE_AUDIT_DIST ?? 'dist', 'cli.js');
const IMAGE = 'docs/images/report.png';
const COMMENT_SLOT = /(<!-- example-comment:start -->).*(<!-- example-comment:end -->)/s;

function audit(cwd: string, site: string, out: string, ...flags: string[]): Summary {
  const args = [CLI, site, '--offline', '--out', out, '--report', path.join(out, 'report.md'), ...flags];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  if (status !== 1) throw new Error(`The audit of ${site} should fail on its planted faults:\n${stderr}`);
  return JSON.parse(readFileSync(path.join(cwd, out, 'summary.json'), 'utf8'));
}

function edit(file: string, from: string | RegExp, to: string): void {
  const before = readFileSync(file, 'utf8');
  if (!before.match(from)) throw new Error(`${file} does not hold ${from}.`);
  writeFileSync(file, before.replace(from, to));
}

/** The example site as it was before an imagined pull request, which adds two faults and mends one. */
function writeEarlierSite(site: string): void {
  cpSync('example', site, { recursive: true });
  cpSync(path.join(site, 'images/green.svg'), path.join(site, 'images/mint.svg'));
  edit(path.join(site, 'index.html'), 'recieve', 'receive');
  edit(path.join(site, 'index.html'), 'href="brewing.html">brewing guide', 'href="guide.html">brewing guide');
}

function writeComment(summary: Summary): void {
  const comment = renderComment({ summary, pages: [], screenshots: [] }, {});
  const quoted = comment.replace(/^/gm, '> ').replace(/ $/gm, '');
  edit('README.md', COMMENT_SLOT, `$1\n\n${quoted.replaceAll('$', '$$$$')}\n\n$2`);
}

async function writeImage(report: string): Promise<void> {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const page = await browser.newPage({ viewport: { width: 1160, height: 1200 }, deviceScaleFactor: 1.5 });
    await page.goto(pathToFileURL(report).href);
    const last = await page.locator('article').nth(1).boundingBox();
    if (!last) throw new Error('The report shows fewer than two problems.');
    mkdirSync(path.dirname(IMAGE), { recursive: true });
    await page.screenshot({ path: IMAGE, clip: { x: 0, y: 0, width: 1160, height: last.y + last.height + 12 } });
  } finally {
    await browser.close();
  }
}

const work = mkdtempSync(path.join(tmpdir(), 'site-audit-readme-'));
try {
  writeEarlierSite(path.join(work, 'earlier/example'));
  audit(path.join(work, 'earlier'), 'example', '../current/.baseline', '--screenshots', '0');
  const current = path.join(work, 'current');
  cpSync('example', path.join(current, 'example'), { recursive: true });
  writeComment(audit(current, 'example', '.audit-data', '--baseline', '.baseline'));
  await writeImage(path.join(current, '.audit-data/report.html'));
} finally {
  rmSync(work, { recursive: true, force: true });
}
