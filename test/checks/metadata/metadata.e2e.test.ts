import { expect, it } from 'vitest';
import { audit } from '../../support/run.js';
import { answer, html, links, PIXEL, serve, serveThirdParty } from '../../support/site.js';

const rulesByPage = ({ findings }) =>
  findings.map(({ page, rule, severity }) => `${new URL(page).pathname} ${rule} ${severity}`).sort();

it('reports metadata that is broken, absent or duplicated, and no other', async () => {
  const production = await serveThirdParty({});
  const site = await serve({
    '/': html(links('/bare', '/twin-a', '/twin-b', '/broken', '/new', '/new?page=2', '/copy')),
    '/bare': '<!doctype html><title>Bare</title><p>Text</p>',
    '/twin-a': html('', { title: 'Twin' }),
    '/twin-b': html('', { title: 'Twin' }),
    '/broken': html('', {
      head: `<link rel="canonical" href="/gone"><link rel="alternate" hreflang="fr" href="${production.url}fr">
        <meta property="og:image" content="/gone.png"><script type="application/ld+json">{"@type": "Product",}</script>`,
    }),
    '/new': html('', {
      title: 'New',
      head: `<meta name="robots" content="noindex"><link rel="canonical" href="${production.url}new">
        <meta property="og:image" content="${production.url}new.png"><script type="application/ld+json">{}</script>`,
    }),
    '/copy': html('', { title: 'New', head: '<link rel="canonical" href="/new">' }),
    '/new.png': PIXEL,
  });
  expect(rulesByPage(await audit(site.url, 'metadata'))).toEqual([
    '/bare metadata/missing-description info',
    ...['canonical', 'hreflang', 'json-ld', 'social-image'].map((rule) => `/broken metadata/${rule} minor`),
    ...['/twin-a', '/twin-b'].flatMap((path) =>
      ['description', 'title'].map((field) => `${path} metadata/duplicate-${field} info`),
    ),
  ]);
});

it('holds each page against the budgets that are set, cached files included', async () => {
  const heavy = '<script src="/heavy.js"></script>';
  const site = await serve({
    '/': html(heavy + links('/cached', '/light', '/shifts', '/slow')),
    '/cached': html(heavy),
    '/light': html(),
    '/shifts': html(`<div id="late"></div>${'<p>Text that gets pushed down the page.</p>'.repeat(20)}
      <script>requestAnimationFrame(() => setTimeout(() => late.style.height = '400px', 300))</script>`),
    '/slow': (request, response) => setTimeout(() => answer(200, html())(request, response), 4_000),
    '/heavy.js': answer(200, `// ${'x'.repeat(200_000)}`, {
      'content-type': 'text/javascript',
      'cache-control': 'max-age=600',
    }),
  });
  const run = await audit(site.url, 'budgets', '--budgets', 'page-kb=100,requests=1,cls=0.05');
  expect(rulesByPage(run)).toEqual(
    [
      '/ budgets/page-kb',
      '/ budgets/requests',
      '/cached budgets/page-kb',
      '/cached budgets/requests',
      '/shifts budgets/cls',
    ].map((line) => `${line} major`),
  );
  expect(run.pages[1].metrics).toMatchObject({ pageKb: 201, requests: 2, cls: 0 });
  expect(rulesByPage(await audit(site.url, 'budgets', '--page', '/slow', '--budgets', 'lcp-ms=3000'))).toEqual([
    '/slow budgets/lcp-ms major',
  ]);
  expect((await audit(site.url, 'budgets', '--max-pages', '1')).findings).toEqual([]);
});
