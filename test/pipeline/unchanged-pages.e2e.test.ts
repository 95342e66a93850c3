import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli } from '../support/run.js';
import { PROSE, STYLES, shopPage, shopRoutes } from '../support/shop.js';
import { serve } from '../support/site.js';

const FAULTY = `<h1>Teas</h1><p>You recieve it soon. ${PROSE}</p><button></button><a href="/guide">Guide</a>
<p style="width:600px">Wide</p><script>console.error('Old')</script>`;
const TYPE = { 'content-type': 'text/html' };

/** Serves the shop, and notes the pages that a browser loads. */
async function shop(more = {}) {
  const opened = new Set();
  const pages = { ...shopRoutes(), '/teas': shopPage('Teas', { main: FAULTY }), '/guide': shopPage('Guide'), ...more };
  const headers = {};
  const watched = (page) => (request, response) => {
    if (request.headers['sec-fetch-dest'] === 'document') opened.add(page);
    response.writeHead(200, { ...TYPE, ...headers[page] }).end(pages[page]);
  };
  const site = await serve({
    ...pages,
    ...Object.fromEntries(['/teas', '/about'].map((page) => [page, watched(page)])),
  });
  const run = async (baseline, ...args) => {
    opened.clear();
    const listed = ['--page', '/teas', '--page', '/about', '--no-interact', '--screenshots', '0'];
    const result = await cli([site.url, ...listed, '--baseline', baseline?.out ?? 'none', ...args]);
    return { ...result, opened: [...opened].sort() };
  };
  return { site, pages, headers, run };
}
const told = ({ findings }) => findings.map((finding) => JSON.stringify({ ...finding, timestamp: '' })).sort();
const news = ({ problems }) => problems.filter(({ state }) => state === 'new').map(({ rule }) => rule);

describe('a page that is as it was', { timeout: 240_000 }, () => {
  it('is not opened, on another host too, and gives the findings of a fresh run', async () => {
    const baseline = await (await shop()).run();
    const { run } = await shop();
    const [first, fresh] = [await run(baseline), await run(baseline, '--no-reuse')];
    expect([first.opened, fresh.opened, first.summary.pagesReused]).toEqual([[], ['/about', '/teas'], 2]);
    expect(told(first)).toEqual(told(fresh));
    expect(new Set(first.problems.map(({ check }) => check))).toEqual(
      new Set(['spelling', 'accessibility', 'layout', 'console']),
    );
    expect((await run(first)).opened).toEqual([]);

    const file = path.join(first.out, 'reuse.jsonl');
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('"snapshot":"H4', '"snapshot":"AA'));
    expect(told(await run(first))).toEqual(told(fresh));
  });

  it('is opened when its headers, a file that it loads or the options differ, and its links are asked for afresh', async () => {
    const { site, headers, run } = await shop({ '/site.css': `@import "more.css";${STYLES}`, '/more.css': 'p{}' });
    const baseline = await run();
    expect((await run(baseline, '--viewports', '900x600')).opened).toEqual(['/about', '/teas']);

    headers['/about'] = { 'content-security-policy': "script-src 'none'" };
    expect(news(await run(baseline))).toContain('resources/failed');
    delete headers['/about'];

    site.routes['/more.css'] = 'footer{color:#ddd}';
    expect(news(await run(baseline))).toEqual(['accessibility/color-contrast']);
    site.routes['/more.css'] = 'p{}';

    delete site.routes['/guide'];
    const dead = await run(baseline);
    expect([dead.code, news(dead), dead.opened]).toEqual([1, ['links/broken'], ['/teas']]);
  });

  it('is opened where it has what its bytes cannot vouch for', async () => {
    const vendor = await serve({ '/widget.js': '1' });
    const { run } = await shop({
      '/teas': shopPage('Teas', { tail: `<script src="${vendor.origin}/widget.js"></script>` }),
      '/about': shopPage('About', { tail: "<script>fetch('/site.js', { method: 'POST' })</script>" }),
    });
    expect((await run(await run())).opened).toEqual(['/about', '/teas']);
  });
});
