import { expect, it } from 'vitest';
import { audit, rulesByPage } from '../../support/run.js';
import { answer, html, links, serve } from '../../support/site.js';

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
