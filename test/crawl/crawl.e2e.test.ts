import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { audit, folder } from '../support/run.js';
import { answer, html, links, redirect, serve, serveThirdParty } from '../support/site.js';

const range = (length: number) => Array.from({ length }, (_, index) => index);
const sitemap = (...urls: string[]) => `<urlset>${urls.map((url) => `<url><loc>${url}</loc></url>`).join('')}</urlset>`;

describe('discovery', () => {
  it('goes breadth first, and picks the same pages however slowly each answers', async () => {
    const slowly = (body: string) => (_request, response) =>
      setTimeout(() => answer(200, body)(_request, response), Math.random() * 300);
    const site = await serve({
      '/': html(links('/a', '/b', '/c')),
      '/a': slowly(html(links('/a-one', '/a-two'))),
      '/b': slowly(html(links('/b-one'))),
      '/c': slowly(html(links('/c-one'))),
      ...Object.fromEntries(['/a-one', '/a-two', '/b-one', '/c-one'].map((path) => [path, html()])),
    });
    for (const concurrency of ['1', '4']) {
      const run = await audit(site.url, 'links', '--max-pages', '6', '--concurrency', concurrency);
      expect(run.paths).toEqual(['/', '/a', '/b', '/c', '/a-one', '/a-two']);
      expect(run.pages.map(({ depth }) => depth)).toEqual([0, 1, 1, 1, 2, 2]);
      expect(run.summary.stopReason).toBe('page-limit');
    }
  });

  it('reads links from the rendered DOM, shadow roots and same-origin frames', async () => {
    const site = await serve({
      '/': html(`<div id="host"></div><iframe title="Inner" src="/frame"></iframe><script>
        document.querySelector('main').insertAdjacentHTML('beforeend', '<a href="/scripted">A</a>');
        host.attachShadow({ mode: 'open' }).innerHTML = '<a href="/shadow">B</a>';</script>`),
      '/frame': html(links('/framed')),
      '/scripted': html(),
      '/shadow': html(),
      '/framed': html(),
    });
    expect((await audit(site.url, 'links')).paths.sort()).toEqual(['/', '/framed', '/scripted', '/shadow']);
  });

  it('resolves links as the browser does, and takes spellings of one page for one', async () => {
    const site = await serve({
      '/': html(links('/api', '/a', '/a/', '/a#x', '/a?utm_source=y', '/based', '/index.html')),
      '/index.html': html(),
      '/api': redirect('/api/'),
      '/api/': html(links('guide')),
      '/api/guide': html(),
      '/a': html('<p id="x">Here</p>'),
      '/a/': redirect('/a'),
      '/based': html(links('deep'), { head: '<base href="/sub/">' }),
      '/sub/deep': html(),
    });
    const run = await audit(site.url, 'links');
    expect(run.paths).toEqual(['/', '/api/', '/a', '/based', '/api/guide', '/sub/deep']);
    expect(run.problems).toEqual([]);
    expect(run.summary.stopReason).toBe('exhausted');
    // Once by the sweep, and once by the browser.
    expect(site.hits('/api/guide')).toBe(2);
  });

  it('takes hash routes for pages of their own', async () => {
    const site = await serve({
      '/': html(`${links('#/a', '#!/b', '#/gone')}<p id="view"></p><script>
        view.textContent = { '': 'Home', '#/a': 'First', '#!/b': 'Second' }[location.hash] ?? 'Nothing here';</script>`),
    });
    const run = await audit(site.url, 'links');
    expect(run.paths).toEqual(['/', '/#/a', '/#!/b']);
    expect(run.findings).toMatchObject(range(3).map(() => ({ rule: 'links/soft-404', target: `${site.url}#/gone` })));
  });

  it('audits the target of a meta refresh or a script redirect once', async () => {
    const site = await serve({
      '/': html(links('/meta', '/slow-meta', '/script', '/late', '/target')),
      '/meta': '<meta http-equiv="refresh" content="0; url=/target">',
      '/slow-meta': '<meta http-equiv="refresh" content="5; url=/target">',
      '/script': '<script>location.replace("/target")</script>',
      '/late': '<script>setTimeout(() => location.href = "/target", 200)</script>',
      '/target': html(),
    });
    const run = await audit(site.url, 'links,accessibility,console');
    expect(run.paths).toEqual(['/', '/target']);
    expect(run.problems).toEqual([]);
  });

  it('follows the start address to another host, and says so', async () => {
    const www = await serve({ '/': html(links('/a')), '/a': html() }, 'www.localhost');
    const apex = await serveThirdParty({ '/': redirect(www.url) });
    const run = await audit(apex.url, 'links');
    expect(run.pages.map(({ url }) => url)).toEqual([www.url, `${www.url}a`]);
    expect(run.summary.notes.join()).toContain(`redirects to ${www.url}`);
  });

  it('reaches other sections past a calendar and a catch-all route', async () => {
    const site = await serve({
      '/': html(links(...range(60).map((month) => `/calendar?month=${month}`), '/loop/', '/docs')),
      '/calendar': (request, response) => answer(200, html(links(`${request.url}1`)))(request, response),
      '/docs': html(links('/docs/deep')),
      '/docs/deep': html(),
      '*': (request, response) =>
        answer(request.url.startsWith('/loop/') ? 200 : 404, html(links('loop/')))(request, response),
    });
    const run = await audit(site.url, 'links', '--max-pages', '12');
    expect(run.paths).toHaveLength(12);
    expect(run.paths).toContain('/docs/deep');
  });
});

describe('bounds and filters', () => {
  it('checks the links beyond max-depth without rendering them', async () => {
    const site = await serve({ '/': html(links('/a')), '/a': html(links('/b', '/gone')), '/b': html() });
    const run = await audit(site.url, 'links', '--max-depth', '1');
    expect(run.paths).toEqual(['/', '/a']);
    expect(run.findings).toMatchObject([{ target: `${site.url}gone`, error: '404' }]);
  });

  it('stops at max-duration, and says what it did not reach', async () => {
    const site = await serve({ '/': html(links('/stalls', '/gone')), '/stalls': () => {} });
    const run = await audit(site.url, 'links', '--max-duration', '8');
    expect(run.summary).toMatchObject({ stopReason: 'time-limit', status: 'failed', pagesAudited: 1 });
    expect(run.summary.notChecked.map(({ page }) => page)).toContain(`${site.url}stalls`);
  });

  it('never requests an excluded path, as a link, a redirect or a resource', async () => {
    const site = await serve({
      '/': html(`${links('/private/a', '/hop', '/open')}<img alt="" src="/private/b.png">`),
      '/hop': redirect('/private/c'),
      '/open': html(),
    });
    const run = await audit(site.url, 'links,resources,console', '--exclude', '/private/**');
    expect(site.requests.filter(({ url }) => url.startsWith('/private'))).toEqual([]);
    expect(run.paths).toEqual(['/', '/open']);
    expect(run.problems).toEqual([]);
  });

  it('audits only what include names, going through the start page', async () => {
    const site = await serve({
      '/': html(links('/docs/a', '/blog')),
      '/docs/a': html(links('/gone')),
      '/blog': html(),
    });
    const run = await audit(site.url, 'links', '--include', '/docs/**');
    expect(run.paths).toEqual(['/docs/a']);
    expect(run.findings).toMatchObject([{ target: `${site.url}gone` }]);
  });

  it('obeys robots.txt only when asked', async () => {
    const site = await serve({ '/': html(links('/no')), '/no': html(), '/robots.txt': 'User-agent: *\nDisallow: /no' });
    expect((await audit(site.url, 'links', '--robots')).paths).toEqual(['/']);
    expect(site.hits('/no')).toBe(0);
    expect((await audit(site.url, 'links')).paths).toEqual(['/', '/no']);
  });

  it('audits a routes file in place of discovery, and charges a dead route to the seed', async () => {
    const site = await serve({ '/': html(), '/a': html(links('/b')), '/b': html(), '/c': html() });
    const routes = `${folder({ 'routes.txt': `/a\n${site.url}c\n/gone\n` })}/routes.txt`;
    const run = await audit(site.url, 'links', '--routes', routes);
    expect(run.paths).toEqual(['/a', '/c']);
    expect(run.findings).toMatchObject([{ page: '(seed)', target: `${site.url}gone`, error: '404' }]);
  });

  it('contacts no other host when offline, and blames the site for none of it', async () => {
    const other = await serveThirdParty({ '*': 404 });
    let connections = 0;
    other.server.on('connection', () => connections++);
    const site = await serve({
      '/': html(
        `${links(`${other.url}a`, '/hop')}<img alt="" src="${other.url}i.png"><script src="${other.url}lib.js"></script>
        <iframe title="Other" src="${other.url}f"></iframe><script>new WebSocket('${other.url.replace('http', 'ws')}');
        fetch('${other.url}api')</script><script>Library.start()</script>`,
        { head: `<link rel="preconnect" href="${other.url}">` },
      ),
      '/hop': redirect(other.url),
    });
    const run = await audit(site.url, 'links,resources,console', '--offline');
    expect(connections).toBe(0);
    expect(run.problems).toEqual([]);
    expect(run.summary.notChecked.map(({ reason }) => reason).join()).toMatch(/Library is not defined.*not judged/);
  });
});

describe('sitemaps', () => {
  it('follows an index and a gzipped child onto the preview, and warns of a missing child', async () => {
    const production = 'https://www.example.invalid';
    const children = ['one.xml.gz', 'missing.xml'].map((name) => `<sitemap><loc>${production}/${name}</loc></sitemap>`);
    const site = await serve({
      '/': html(links('/linked')),
      '/linked': html(),
      '/orphan': html(),
      '/sitemap.xml': `<?xml version="1.0"?><sitemapindex>${children.join('')}</sitemapindex>`,
      '/one.xml.gz': gzipSync(sitemap(`${production}/orphan`, `${production}/linked`)),
    });
    const run = await audit(site.url, 'links', '--offline');
    expect(run.paths).toEqual(['/', '/linked', '/orphan']);
    expect(run.summary.notes).toEqual(['The sitemap /missing.xml could not be read (404).']);
    expect((await audit(site.url, 'links', '--max-pages', '2')).paths).toEqual(['/', '/linked']);
    expect((await audit(site.url, 'links', '--no-sitemap')).paths).toEqual(['/', '/linked']);
  });

  it('stops reading a sitemap that unpacks without end, and says so', async () => {
    const filler = gzipSync(' '.repeat(10_000_000));
    const bomb = Buffer.concat([gzipSync('<urlset><url><loc>/first</loc></url>'), ...range(100).map(() => filler)]);
    const site = await serve({ '/': html(), '/first': html(), '/sitemap.xml': bomb });
    const run = await audit(site.url, 'links');
    expect(run.paths).toEqual(['/', '/first']);
    expect(run.summary.notes.join()).toContain('the rest was not read');
  });
});
