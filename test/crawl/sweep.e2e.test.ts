import { expect, it } from 'vitest';
import { audit, cli, folder, told } from '../support/run.js';
import { answer, html, links, PIXEL, serve, serveThirdParty } from '../support/site.js';
import { manual } from './manual.js';

const SMALL = ['--max-pages', '2', '--sweep', '100'];

it('checks the links, fragments and files of pages that no browser opens, each address once', async () => {
  const other = await serveThirdParty({ '/fine': html() });
  const faults = `${links('/gone', '/c#nowhere', '/c#here', 'mailto:', `${other.url}gone`, `${other.url}fine`, '/logout')}<a href="/posts/1" data-method="delete">Bin</a>
    <img alt="" src="/gone.png"><img alt="" src="/ok.png"><template>${links('/unused')}</template><!-- ${links('/old')} --><div data-site-audit-ignore>${links('/demo')}</div>`;
  const site = await serve({
    ...manual({ c: '<p id="here">Here</p>', j: faults, k: links('/gone') }),
    '/ok.png': PIXEL,
  });
  const run = await audit(site.url, 'links,resources', ...SMALL);
  expect(run.problems.map(({ title, state }) => `${state} ${title}`).sort()).toEqual([
    'ignored Broken link to /demo (404)',
    'new Broken link to /gone (404)',
    `new Broken link to ${other.url}gone (404)`,
    'new Image /gone.png fails to load (404)',
    'new Link to missing anchor /c#nowhere',
    'new Malformed link: mailto:',
  ]);
  expect([run.summary.pagesSwept, run.paths]).toEqual([15, ['/', '/l']]);
  expect(['/gone', '/f', '/k', '/logout', '/posts/1', '/unused'].map(site.hits)).toEqual([1, 1, 1, 0, 0, 0]);
  expect(other.requests).toHaveLength(2);

  const opened = await audit(site.url, 'links,resources', '--page', '/j');
  expect(opened.problems.map(({ id }) => id).sort()).toEqual(run.problems.map(({ id }) => id).sort());
});

it('starts no browser with max-pages 0, and finds pages by links, the sitemap and files', async () => {
  const site = folder({
    'index.html': html(links('a.html#gone')),
    'a.html': html('<script>void 0</script><p>A sentence.</p>'.repeat(30)),
    'orphan.html': html(links('gone.html')),
    'sitemap.xml': '<urlset><url><loc>/listed</loc></url></urlset>',
  });
  const run = await cli([site, '--max-pages', '0', '--browser-path', '/no/such/chrome']);
  expect(told(run)).toEqual([
    'major Broken link to /gone.html (404)',
    'major Broken link to /listed (404)',
    'minor Link to missing anchor /a.html#gone',
  ]);
  expect(run.summary).toMatchObject({
    status: 'failed',
    pagesAudited: 0,
    pagesSwept: 3,
    settings: { checks: ['links', 'resources'] },
  });
  expect(run.stdout).toContain('3 pages swept, with no browser');
  expect((await cli([folder({ 'index.html': html() }), '--max-pages', '0'])).code).toBe(0);
  expect((await cli([site, '--max-pages', '0', '--checks', 'layout'])).stderr).toContain('starts no browser');
  expect((await cli([site, '--max-pages', '0', '--sweep', '0'])).stderr).toContain('nothing to do');
});

it('does not sweep for a workflow with bounds of its own, and says where its own bound ends', async () => {
  const site = await serve(manual({ n: links('/gone') }));
  for (const bound of [
    ['--max-pages', '2'],
    ['--max-depth', '1'],
    ['--page', '/a'],
  ]) {
    expect(await audit(site.url, 'links', ...bound)).toMatchObject({ code: 0, summary: { pagesSwept: 0 } });
  }
  expect(site.hits('/e')).toBe(0);
  const bounded = await audit(site.url, 'links', '--max-pages', '0', '--sweep', '5');
  expect([bounded.summary.pagesSwept, bounded.summary.notes]).toEqual([
    5,
    [expect.stringMatching(/limit of 5 pages.*\/e.*Raise sweep/)],
  ]);
});

it('keeps to the scope and sends the credentials', async () => {
  const pages = manual({ b: links('/private/x') });
  const site = await serve({
    '*': (request, response) =>
      answer(request.headers['x-key'] ? (pages[request.url] ? 200 : 404) : 401, pages[request.url])(request, response),
  });
  const run = await audit(
    site.url,
    'links',
    '--max-pages',
    '0',
    '--header',
    'X-Key: 0123456789',
    '--exclude',
    '/private,/h',
  );
  expect([run.code, run.summary.pagesSwept, site.hits('/private/x'), site.hits('/h')]).toEqual([0, 8, 0, 0]);
});

it('backs off while the site says that it is busy', async () => {
  const paths = Array.from(
    { length: 40 },
    (_, index) => `/page-${String.fromCharCode(97 + (index % 26))}${'x'.repeat(index / 26)}`,
  );
  let open = 0;
  let refused = 0;
  const page = (request, response) => {
    if (open >= 3 && ++refused) return answer(429, '', { 'retry-after': '0' })(request, response);
    open++;
    setTimeout(() => open-- && answer(request.url.includes('page-') ? 200 : 404, html())(request, response), 20);
  };
  const site = await serve({ '/': html(links(...paths)), '*': page });
  const run = await audit(site.url, 'links', '--max-pages', '0');
  expect([run.findings, run.summary.pagesSwept]).toEqual([[], 41]);
  expect(refused).toBeLessThan(30);
});

it('leaves the browser its share of the time, and says what it did not reach', async () => {
  const pages = manual();
  const site = await serve({
    '/': pages['/'],
    '*': (request, response) =>
      setTimeout(
        () => answer(pages[request.url] ? 200 : 404, pages[request.url])(request, response),
        request.url.length > 2 ? 0 : 1_000,
      ),
  });
  const run = await audit(site.url, 'links', '--max-pages', '1', '--sweep', '100', '--max-duration', '16');
  expect([run.paths, run.summary.notes]).toEqual([['/'], [expect.stringMatching(/share of max-duration/)]]);
});

it('lets the browser try a page that refuses the sweep', async () => {
  const guarded = (request, response) =>
    answer(request.headers['upgrade-insecure-requests'] ? 200 : 403, html(links('/gone')))(request, response);
  const run = await audit((await serve({ '/': html(links('/a')), '/a': guarded })).url, 'links');
  expect([run.paths, told(run)]).toEqual([['/', '/a'], ['major Broken link to /gone (404)']]);
});

it('does not block on a link that a script takes away', async () => {
  const site = await serve(manual({ j: `<a id="old" href="/gone">Old</a><script>old.remove()</script>` }));
  expect(await audit(site.url, 'links', ...SMALL)).toMatchObject({ code: 0, problems: [{ unsteady: true }] });
});

it('opens the pages that the changed files suggest first', async () => {
  const site = await serve(manual());
  expect(
    (await audit(site.url, 'links', ...SMALL, '--changed-files', 'src/content/docs/h.md,README.md')).paths,
  ).toEqual(['/', '/h']);
  const flat = await serve({ '/': html(links('/a', '/b', '/pricing')), '*': html() });
  expect(
    (await audit(flat.url, 'console', '--max-pages', '2', '--changed-files', 'app/(shop)/pricing/page.tsx')).paths,
  ).toEqual(['/', '/pricing']);
});
