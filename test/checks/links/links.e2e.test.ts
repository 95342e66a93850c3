import { describe, expect, it } from 'vitest';
import { audit } from '../../support/run.js';
import { answer, html, links, redirect, serve, serveThirdParty } from '../../support/site.js';

const verdicts = ({ findings }) =>
  Object.fromEntries(
    findings
      .filter(({ rule }) => rule !== 'links/empty')
      .map(({ target, rule }) => [target.replace(/^http:\/\/[^/]+/, ''), rule]),
  );

describe.each([
  ['within the cap', '50'],
  ['beyond the cap', '1'],
])('links to the site, %s', (_where, cap) => {
  const auditLinks = (url: string) => audit(url, 'links', '--max-pages', cap);

  it('tells dead from alive as a browser would', async () => {
    let warmedUp = false;
    const site = await serve({
      '/': html(
        links(
          'http://',
          'htps://example.invalid/',
          'mailto:a@example.invalid',
          'tel:123',
          'javascript:void(0)',
          '/gone',
        ) +
          links(
            '/gone.pdf',
            '/there.pdf',
            '/download',
            '/failing',
            '/loop',
            '/picky',
            '/warming',
            '/empty',
            '/endless',
            '/reset',
          ),
      ),
      '/there.pdf': '%PDF',
      '/download': answer(200, 'data', { 'content-disposition': 'attachment' }),
      '/failing': 500,
      '/loop': redirect('/loop'),
      '/picky': (request, response) =>
        answer(request.method === 'GET' && request.headers.accept.includes('text/html') ? 200 : 404, html())(
          request,
          response,
        ),
      '/warming': (request, response) => {
        answer(warmedUp ? 200 : 502, html())(request, response);
        warmedUp = true;
      },
      '/empty': 204,
      '/endless': (_request, response) => {
        response.writeHead(200, { 'content-type': 'application/octet-stream' });
        const timer = setInterval(() => response.write(Buffer.alloc(10_000)), 10);
        response.on('close', () => clearInterval(timer));
      },
      '/reset': (request) => request.socket.destroy(),
    });
    const run = await auditLinks(site.url);
    expect(verdicts(run)).toEqual({
      'http://': 'links/broken',
      'htps://example.invalid/': 'links/broken',
      '/gone': 'links/broken',
      '/gone.pdf': 'links/broken',
      '/loop': 'links/broken',
      '/failing': 'links/server-error',
      '/reset': 'links/server-error',
    });
    expect(run.paths).toEqual(cap === '1' ? ['/'] : ['/', '/picky', '/warming']);
    expect(run.findings.find(({ target }) => target.endsWith('/gone'))).toMatchObject({
      type: 'broken_link',
      page: site.url,
      error: '404',
      text: 'Read on',
      severity: 'major',
    });
  });

  it('judges fragments by the rendered page', async () => {
    const site = await serve({
      '/': html(
        links(
          '#',
          '#top',
          '#here',
          '#nowhere',
          '/a#caf%C3%A9',
          '/a#named',
          '/a#added',
          '/a#missing',
          '/plain#missing',
        ) +
          links('/a#:~:text=x', '/doc.pdf#page=2', '/moved#named', '#tab=2') +
          '<a id="here" href="#handle" role="button">Open</a>',
      ),
      '/a': html('<p id="café">x</p><a name="named"></a><script>document.body.id = "added"</script>'),
      '/plain': html(),
      '/moved': redirect('/a'),
      '/doc.pdf': '%PDF',
    });
    expect(verdicts(await auditLinks(site.url))).toEqual({
      '/#nowhere': 'links/fragment',
      '/a#missing': 'links/fragment',
      '/plain#missing': 'links/fragment',
    });
  });

  it.each([1, 200])('judges fragments by the elements of a page of %i sentences', async (sentences) => {
    const targets = '<a id="new" name="old"></a><h2 title="a > b" id="quoted">A</h2><textarea id="field"></textarea>';
    const absent = '<!-- <h2 id="removed"> --><template><p id="unused"></template>';
    const site = await serve({
      '/': html(links(...['new', 'old', 'quoted', 'field', 'removed', 'unused'].map((name) => `/far#${name}`))),
      '/far': html('<p>One more sentence.</p>'.repeat(sentences) + targets + absent),
    });
    expect(verdicts(await auditLinks(site.url))).toEqual({
      '/far#removed': 'links/fragment',
      '/far#unused': 'links/fragment',
    });
  });

  it('reads a page in a legacy encoding as the browser does', async () => {
    const latin = Buffer.from('<meta charset="windows-1252"><title>Menu</title><p id="caf\xe9">x</p>', 'latin1');
    const site = await serve({
      '/': html(links('/menu#caf%C3%A9')),
      '/menu': (_request, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(latin),
    });
    expect((await auditLinks(site.url)).findings).toEqual([]);
  });

  it('knows a served not-found view from an article about one', async () => {
    const site = await serve({
      '/': html(links('/gone', '/article', '/examples/404.html')),
      '/article': html('<p>Check the address first.</p>', { title: 'Fixing 404 Not Found errors' }),
      '/examples/404.html': html('', { title: '404 Not Found' }),
      '*': (request, response) =>
        answer(200, html(`<p>We have no ${request.url}</p>`, { title: 'Hmm' }))(request, response),
    });
    expect(verdicts(await auditLinks(site.url))).toEqual({ '/gone': 'links/soft-404' });
  });

  it('knows a not-found view in one section of a site that otherwise answers 404', async () => {
    const site = await serve({
      '/': html(links('/blog/gone')),
      '/blog/gone': html('', { title: 'Page not found | Blog' }),
    });
    expect(verdicts(await auditLinks(site.url))).toEqual({ '/blog/gone': 'links/soft-404' });
  });

  it('knows the home page standing in for a missing one', async () => {
    const site = await serve({ '*': html(links('/', '/index.html', '/?ref=x', '/gone', '/real')), '/real': html() });
    expect(verdicts(await auditLinks(site.url))).toEqual({ '/gone': 'links/soft-404' });
  });

  it("tells a single-page app's routes from its script-drawn fallback", async () => {
    const site = await serve({
      '*': html(`${links('/about', '/gone')}<p id="view"></p><script>
        view.textContent = { '/': 'Welcome', '/about': 'About us' }[location.pathname] ?? 'Nothing to see';</script>`),
    });
    expect(verdicts(await auditLinks(site.url))).toEqual({ '/gone': 'links/soft-404' });
  });

  it('never requests a link that signs out or deletes', async () => {
    const risky = ['/logout', '/sign-out', '/users/sign_out', '/posts/1/delete', '/wp-login.php?action=logout'];
    const site = await serve({
      '/': html(`${links(...risky, '/hop', '/sql-delete.html')}<a href="/posts/2" data-method="delete">Bin</a>`),
      '/hop': redirect('/logout'),
    });
    const run = await auditLinks(site.url);
    expect(site.requests.filter(({ url }) => [...risky, '/posts/2'].includes(url))).toEqual([]);
    expect(verdicts(run)).toEqual({ '/sql-delete.html': 'links/broken' });
  });

  it('checks, but neither audits nor crawls, a third party that a link redirects to', async () => {
    const other = await serveThirdParty({ '/fine': html(links('/onward')) });
    const site = await serve({
      '/': html(links('/out', '/out-dead')),
      '/out': redirect(`${other.url}fine`),
      '/out-dead': redirect(`${other.url}gone`),
    });
    const run = await auditLinks(site.url);
    expect(verdicts(run)).toEqual({ '/out-dead': 'links/external' });
    expect(run.paths).toEqual(['/']);
    expect(other.requests.map(({ url }) => url).sort()).toEqual(['/fine', '/gone']);
  });
});

it('makes one request and one problem of a dead footer link', async () => {
  const paths = Array.from({ length: 12 }, (_, index) => `/page-${index}`);
  const site = await serve(Object.fromEntries(['/', ...paths].map((path) => [path, html(links(...paths, '/gone'))])));
  const run = await audit(site.url, 'links');
  expect(site.hits('/gone')).toBe(1);
  expect(run.problems).toMatchObject([{ rule: 'links/broken', findings: 13 }]);
  expect(run.problems[0].pages).toHaveLength(13);
});

it('keeps true totals for thousands of broken links', async () => {
  const site = await serve({ '/': html(links(...Array.from({ length: 3_000 }, (_, index) => `/gone-${index}`))) });
  const run = await audit(site.url, 'links', '--max-pages', '5');
  expect(run.summary.counts.major).toBe(3_000);
  expect(run.findings).toHaveLength(3_000);
});

describe('links to other sites', () => {
  it('calls dead only what is proved dead', async () => {
    const other = await serveThirdParty({
      '/fine': html(),
      '/gone': 410,
      '/bots': 999,
      '/private': 401,
      '/forbidden': 403,
      '/down': 503,
      '/challenge': answer(404, '', { 'cf-mitigated': 'challenge' }),
      '/stalls': () => {},
      '/cookie': (request, response) =>
        request.headers.cookie
          ? answer(200)(request, response)
          : response.writeHead(302, { location: '/cookie', 'set-cookie': 'a=1' }).end(),
    });
    const paths = ['fine#unjudged', 'gone', 'bots', 'private', 'forbidden', 'down', 'challenge', 'stalls', 'cookie'];
    const site = await serve({ '/': html(links(...paths.map((path) => other.url + path))) });
    const run = await audit(site.url, 'links', '--page-timeout', '4');
    const unverified = ['/bots', '/private', '/forbidden', '/down', '/challenge', '/stalls'];
    expect(verdicts(run)).toEqual({
      '/gone': 'links/external',
      ...Object.fromEntries(unverified.map((path) => [path, 'links/unverified'])),
    });
    expect(run.problems).toHaveLength(2);
    expect(run.code).toBe(0);
  });

  it('obeys Retry-After, and leaves a host alone that keeps answering 429', async () => {
    const times: number[] = [];
    const patient = await serveThirdParty({
      '*': (request, response) =>
        answer(times.push(Date.now()) > 1 ? 200 : 429, '', { 'retry-after': '1' })(request, response),
    });
    const strict = await serveThirdParty({ '*': answer(429, '', { 'retry-after': '3600' }) });
    const site = await serve({
      '/': html(links(patient.url, ...Array.from({ length: 30 }, (_, index) => strict.url + index))),
    });
    const run = await audit(site.url, 'links');
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(950);
    expect(strict.requests.length).toBeLessThan(10);
    expect(run.problems).toMatchObject([{ rule: 'links/unverified', findings: 30 }]);
  });

  it('leaves them alone with --no-external-links, and says so', async () => {
    const other = await serveThirdParty({});
    const run = await audit((await serve({ '/': html(links(other.url)) })).url, 'links', '--no-external-links');
    expect(other.requests).toEqual([]);
    expect(run.summary.notChecked).toMatchObject([
      { check: 'links', reason: expect.stringContaining('external-links') },
    ]);
  });

  it('checks links to production on the preview', async () => {
    const production = await serveThirdParty({ '/removed': html() });
    const site = await serve({ '/': html(links(`${production.url}new`, `${production.url}removed`)), '/new': html() });
    const run = await audit(site.url, 'links', '--site-url', production.url);
    expect(verdicts(run)).toEqual({ '/removed': 'links/broken' });
    expect(run.paths).toEqual(['/', '/new']);
    expect(production.requests).toEqual([]);
  });
});
