import { describe, expect, it } from 'vitest';
import { audit, cli, folder, told } from '../support/run.js';
import { answer, html, links, redirect, serve, serveThirdParty } from '../support/site.js';

describe('a site below a base path', () => {
  const below = (base: string, extra = '') => ({
    [`${base}/`]: html(`${links(`${base}/a`, `${base}/gone`)}<img src="${base}/gone.png">`),
    [`${base}/a`]: html(`<script src="${base}/app.js"></script>${extra}`),
    [`${base}/app.js`]: 'null.x',
  });

  it.each([
    ['baseline-url', '/docs'],
    ['baseline-url', ''],
    ['baseline', '/docs'],
  ])('is compared below each base, with %s at "%s"', async (option, base) => {
    const production = await serveThirdParty(below(base, links(`${base}/mended`)));
    const start = `${production.origin}${base}/`;
    const baseline = option === 'baseline' ? (await cli([start, '--screenshots', '0'])).out : start;
    const preview = await serve(below('/pr-7', links('/pr-7/planted')));
    const run = await cli([`${preview.url}pr-7/`, `--${option}`, baseline, '--screenshots', '0']);
    expect(run.problems.map(({ state }) => state)).toEqual(['new', 'known', 'known', 'known', 'known']);
    expect(run.summary.fixed).toMatchObject([{ title: expect.stringContaining('/mended') }]);
  });

  it('is compared path for path where production has the same paths', async () => {
    const production = await serveThirdParty({ '/': html(), ...below('/docs') });
    const run = await cli([
      `${(await serve(below('/docs'))).url}docs/`,
      '--baseline-url',
      production.url,
      '--screenshots',
      '0',
    ]);
    expect([run.code, run.problems.length]).toEqual([0, 4]);
  });

  it('checks the links that leave it, and audits their pages only where include names them', async () => {
    const site = await serve({ '/docs/': html(links('/shop/', '/gone')), '/shop/': html(links('/shop/gone')) });
    const run = await audit(`${site.url}docs/`, 'links');
    expect([run.paths, told(run)]).toEqual([['/docs/'], ['major Broken link to /gone (404)']]);
    expect(run.summary.notes).toEqual([expect.stringMatching(/outside \/docs\/.*\/shop\/.*include/)]);
    expect((await audit(`${site.url}docs/`, 'links', '--include', '/docs,/shop')).paths).toEqual(['/docs/', '/shop/']);
  });
});

it('follows a redirect to production on the preview', async () => {
  const production = await serveThirdParty({ '/lost': html() });
  const refresh = (path: string) =>
    html('', { head: `<meta http-equiv="refresh" content="0; url=${production.url}${path}">` });
  const site = await serve({
    '/': html(links('/old', '/moved', '/stale')),
    '/old': refresh('new'),
    '/moved': redirect(`${production.url}new`),
    '/stale': refresh('lost'),
    '/new': html(),
  });
  for (const cap of ['50', '1']) {
    const run = await audit(site.url, 'links', '--site-url', production.url, '--max-pages', cap);
    expect(told(run)).toEqual(['major Broken link to /stale (404)']);
  }
  expect((await audit(`${site.url}old`, 'links', '--site-url', production.url)).paths).toEqual(['/new']);
  expect(production.requests).toEqual([]);
});

describe('a start page that is not the site', () => {
  it.each([
    ['Just a moment...', /bot challenge/],
    ['Your deployment is building', /still being built/],
  ])('is an error that names it: %s', async (title, error) => {
    const run = await audit((await serve({ '/': html('', { title }) })).url, 'links', '--page-timeout', '2');
    expect([run.code, run.summary.error]).toEqual([2, expect.stringMatching(error)]);
  });

  it('is waited for while it is built, or while its challenge solves itself', async () => {
    let asked = 0;
    const building = await serve({
      '/': (request, response) =>
        answer(200, html('', asked++ < 2 ? { title: 'Site is being deployed' } : {}))(request, response),
    });
    expect((await audit(building.url, 'links')).code).toBe(0);
    const challenge = html(
      `<script>setTimeout(() => { document.cookie = 'pass=0123456789abcdef0'; location.reload() }, 2000)</script>`,
      { title: 'Just a moment...' },
    );
    const guarded = await serve({
      '*': (request, response) =>
        answer(200, request.headers.cookie ? html(links('/a')) : challenge)(request, response),
    });
    expect(await audit(guarded.url, 'console')).toMatchObject({ code: 0, paths: ['/', '/a'] });
  });

  it.each([
    ['Building', ''],
    ['Site built', ''],
    ['Are you a robot?', '<p>A long essay on the question.</p>'.repeat(40)],
  ])('is not a page titled "%s"', async (title, body) => {
    expect((await audit((await serve({ '/': html(body, { title }) })).url, 'links')).code).toBe(0);
  });
});

describe('a folder', () => {
  it('has its unlinked pages audited, but not its error page or fragments', async () => {
    const site = folder({
      'index.html': html(),
      'orphan.html': html(links('/gone')),
      '404.html': html(links('/nowhere')),
      'part.html': links('/nowhere'),
    });
    const run = await audit(site, 'links');
    expect([run.paths, told(run)]).toEqual([['/', '/orphan.html'], ['major Broken link to /gone (404)']]);
  });

  it("follows its host's redirects, and is served under the base that it was built for", async () => {
    expect(
      (
        await audit(
          folder({ 'index.html': html(links('/old')), 'new.html': html(), _redirects: '/old /new 301' }),
          'links',
        )
      ).findings,
    ).toEqual([]);
    const page = () =>
      html(links('/garden/', '/garden/a.html'), { head: '<link rel="stylesheet" href="/garden/a.css">' });
    const run = await audit(folder({ 'index.html': page(), 'a.html': page(), 'a.css': '' }), 'links,resources');
    expect([run.findings, run.paths, run.summary.notes]).toEqual([
      [],
      ['/garden/', '/garden/a.html'],
      [expect.stringContaining('/garden/')],
    ]);
  });

  it("has a single-page app's routes audited, unless spa is off", async () => {
    const app = folder({
      'index.html':
        '<!doctype html><html lang="en"><title>App</title><div id="root"></div><script type="module" src="/app.js"></script>',
      'app.js': `root.innerHTML = '${links('/about', '/gone')}<img alt="" src="/gone.png"><h1>' + ({ '/': 'Home', '/about': 'About' }[location.pathname] ?? 'Not found')`,
    });
    const run = await audit(app, 'links,resources');
    expect([run.paths, run.problems.map(({ rule }) => rule).sort()]).toEqual([
      ['/', '/about'],
      ['links/soft-404', 'resources/failed'],
    ]);
    expect(run.summary.notes).toEqual([expect.stringContaining('spa')]);
    expect((await audit(app, 'links', '--no-spa')).paths).toEqual(['/']);
  });
});
