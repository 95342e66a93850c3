import { describe, expect, it } from 'vitest';
import { audit, cli } from '../support/run.js';
import { html, links, serve } from '../support/site.js';

const PATHS = ['/a', '/b', '/c', '/d', '/e'];
const CSS = `body{margin:0;font:16px monospace}.menu{display:none}@media (max-width:600px){.menu{display:block}}
  @media (prefers-color-scheme:dark){body{background:#111;color:#eee}a{color:#9cf}}`;
const TABLET = '@media (min-width:768px) and (max-width:867px){.article{width:3000px}}';
/** It fits 375 px, and not 320. */
const LONG_WORD = `<p>${'m'.repeat(36)}</p>`;

const article = (title: string, body = '') =>
  html(
    `<button class="menu">Menu</button><div class="article"><p>All about ${title}.</p>${body}</div>${links(...PATHS)}`,
    {
      title,
      head: '<link rel="stylesheet" href="/site.css">',
    },
  );
const start = (pages = {}) =>
  serve({
    '/site.css': CSS,
    ...Object.fromEntries(['/', ...PATHS].map((path) => [path, article(`Page ${path}`)])),
    ...pages,
  });
const states = ({ problems }) =>
  problems.map(({ state, rule, pages, uncompared }) =>
    [uncompared ? 'uncompared' : state, rule, ...pages.map((page) => new URL(page).pathname)].join(' '),
  );

it('looks deeper at one page of a template, and at one with a new kind of element', async () => {
  const site = await start({
    '/site.css': `${CSS}.sm\\:wide{width:90%}[class*="col-"]{float:left}`,
    '/a': article('Page /a', '<div class="about-teas" id="teas">No rule knows these names.</div>'),
    '/b': article('Page /b', '<div class="sm:wide">Text</div>'),
    '/c': article('Page /c', '<div class="col-half">Text</div>'),
    '/d': article('Page /d', '<table><tr><td>One</td></tr></table>'),
  });
  await audit(site.url, 'layout,accessibility', '--sweep', '0');
  const loads = (path: string) =>
    site.requests.filter(({ url, headers }) => url === path && headers['sec-fetch-dest'] === 'document');
  expect(PATHS.filter((path) => loads(path).length > 1)).toEqual(['/b', '/c', '/d']);
  expect(site.requests.filter(({ headers }) => /Mobile/.test(headers['user-agent'])).map(({ url }) => url)).toContain(
    '/',
  );
});

describe.each([
  ['a sweep', []],
  ['no sweep', ['--sweep', '0']],
])('against a stored baseline with %s', (_, args) => {
  const run = (site, baseline?) =>
    audit(site.url, 'layout', ...args, ...(baseline ? ['--baseline', baseline.out] : []));

  it('finds an old fault on an edited page without calling it new, and keeps it until it is mended', async () => {
    const site = await start({ '/c': article('Page /c', LONG_WORD) });
    const first = await run(site);
    expect(states(first)).toEqual([]);

    site.routes['/c'] = article('Page /c', LONG_WORD).replace('All about', 'More about');
    const edited = await run(site, first);
    expect(states(edited)).toEqual(['uncompared layout/overflow /c']);
    const unchanged = await run(site, edited);
    expect([states(unchanged), unchanged.summary.fixed]).toEqual([['known layout/overflow /c'], []]);

    const narrower = await audit(
      site.url,
      'layout',
      ...args,
      '--baseline',
      unchanged.out,
      '--viewports',
      '1280x720,375x667',
    );
    expect([states(narrower), narrower.summary.fixed]).toEqual([[], []]);
    site.routes['/c'] = article('Page /c');
    expect((await run(site, unchanged)).summary.fixed).toHaveLength(1);
  });

  it('calls new what an element or a stylesheet has brought', async () => {
    const site = await start();
    const first = await run(site);
    site.routes['/d'] = article('Page /d', '<div class="banner" style="min-width:350px">Sale</div>');
    site.routes['/site.css'] = CSS + TABLET;
    expect(states(await run(site, first)).map((line) => line.replace(/ \/.*/, ''))).toEqual([
      'new layout/overflow',
      'new layout/overflow',
    ]);
  });
});

it('gives the old side of baseline-url the same looks, on the same pages alone', async () => {
  const old = await start({ '/c': article('Page /c', LONG_WORD) });
  const site = await start({
    '/c': article('Page /c', `${LONG_WORD}<div class="banner" style="min-width:350px">Sale</div>`),
  });
  const run = await audit(site.url, 'layout', '--baseline-url', old.url);
  expect(states(run)).toEqual(['new layout/overflow /c', 'known layout/overflow /c']);
  expect(old.hits('/c')).toBeGreaterThan(old.hits('/e'));
});

it('calls nothing new that a shard finds because another page stands for the template there', async () => {
  const site = await start(Object.fromEntries(PATHS.map((path) => [path, article(`Page ${path}`, LONG_WORD)])));
  const whole = await audit(site.url, 'layout');
  const shards = [await audit(site.url, 'layout', '--shard', '1/2'), await audit(site.url, 'layout', '--shard', '2/2')];
  const merged = await cli(['merge', ...shards.map(({ out }) => out), '--baseline', whole.out]);
  expect([states(whole), states(merged)]).toEqual([[], ['uncompared layout/overflow /a']]);
  expect((await audit(site.url, 'layout', '--baseline', merged.out)).summary.fixed).toEqual([]);
});
