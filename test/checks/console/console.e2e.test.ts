import { describe, expect, it } from 'vitest';
import { audit } from '../../support/run.js';
import { answer, html, links, serve, serveThirdParty } from '../../support/site.js';

const CHECKS = 'console,resources';
const later =
  (ms: number, status: number, body = '') =>
  (request, response) =>
    setTimeout(() => answer(status, body)(request, response), ms);

describe('console', () => {
  it('grades exceptions, errors, deprecations and warnings', async () => {
    const other = await serveThirdParty({
      '/widget.js': 'console.error("from a widget")',
      '/frame': '<script>throw 1</script><img src="/x.png">',
    });
    const site = await serve({
      '/': html(`<script src="${other.url}widget.js"></script><iframe title="Other" src="${other.url}frame"></iframe><script>
        console.error('%s went %cwrong', 'It', 'color: red'); console.warn('Careful'); console.warn('x() is deprecated');
        Promise.reject(new Error('rejected')); new Worker('/worker.js');
        const request = new XMLHttpRequest(); request.open('GET', '/', false); request.send();
        throw new TypeError('thrown')</script>`),
      '/worker.js': 'throw new Error("in a worker")',
    });
    const run = await audit(site.url, CHECKS);
    expect(run.findings.map(({ rule, severity, message }) => `${rule} ${severity} ${message}`).sort()).toEqual([
      expect.stringMatching(/^console\/deprecation minor The browser has deprecated .*XMLHttpRequestSynchronous/),
      'console/deprecation minor x() is deprecated',
      'console/error major It went wrong',
      'console/error minor from a widget',
      'console/exception critical Error: rejected',
      'console/exception critical TypeError: thrown',
      expect.stringMatching(/^console\/exception critical .*Error: in a worker/),
      'console/warning info Careful',
    ]);
  });

  it('sees late errors and late content, and charges them to their own page', async () => {
    const site = await serve({
      '/': html(links('/timer', '/fetch', '/leaving', '/clean')),
      '/timer': html('<script>onload = () => setTimeout(() => { throw new Error("after load") }, 300)</script>'),
      '/fetch': html(`<script>fetch('/slow').then((answer) => answer.text())
        .then((text) => setTimeout(() => document.body.insertAdjacentHTML('beforeend', text), 100))</script>`),
      '/slow': later(2_000, 200, '<img alt="" src="/late.png">'),
      '/leaving': html('<script>onpagehide = () => { throw new Error("on leaving") }</script>'),
      '/clean': html(),
    });
    const run = await audit(site.url, CHECKS, '--concurrency', '1');
    expect(run.findings.map(({ page, message, resource_url: url }) => [page, message ?? url]).sort()).toEqual([
      [`${site.url}fetch`, `${site.url}late.png`],
      [`${site.url}timer`, 'Error: after load'],
    ]);
  });

  it('keeps an exception that comes after a flood of errors', async () => {
    const site = await serve({
      '/': html('<script>for (let i = 0; i < 3000; i++) console.error("row " + i); throw new Error("last")</script>'),
    });
    const run = await audit(site.url, CHECKS);
    expect(run.problems.map(({ rule }) => rule)).toEqual(['console/exception', 'console/error']);
    expect(run.summary.notChecked).toMatchObject([{ check: 'console' }]);
  });
});

describe('one problem for each cause', () => {
  it('tells a missing script and the exception that follows as one story', async () => {
    const page = () =>
      html(
        `${links('/a')}<script src="/js/jquery-3.7.1.min.js"></script><script>$('p')</script><script>unrelated()</script>`,
      );
    const site = await serve({ '/': page(), '/a': page() });
    const run = await audit(site.url, CHECKS);
    expect(run.problems.map(({ rule, findings }) => [rule, findings]).sort()).toEqual([
      ['console/exception', 2],
      ['resources/failed', 4],
    ]);
    expect(run.problems.find(({ rule }) => rule === 'resources/failed').observed).toContain('$ is not defined');
    const alone = await audit(site.url, CHECKS, '--rules', 'resources/failed=off');
    expect(alone.problems.map(({ rule }) => rule)).toEqual(['console/exception', 'console/exception']);
  });

  it('tells what a script with a syntax error has left undefined with that error', async () => {
    const scripts = ['sites.map(String)', 'prices.map(String)', 'unrelated()'].map(
      (code) => `<script>${code}</script>`,
    );
    const site = await serve({
      '/': html(`<script src="/sites.js"></script><script src="/prices.js"></script>${scripts.join('')}`),
      '/sites.js': 'const sites = [{} {}]',
      '/prices.js': 'JSON.parse("{")',
    });
    const run = await audit(site.url, CHECKS);
    expect(run.problems.map(({ title, findings }) => [title, findings]).sort()).toEqual([
      ['Uncaught ReferenceError: prices is not defined', 1],
      ['Uncaught ReferenceError: unrelated is not defined', 1],
      [expect.stringMatching(/SyntaxError.* in \/prices\.js/), 1],
      [expect.stringMatching(/SyntaxError.* in \/sites\.js/), 2],
    ]);
  });

  it('joins a failed import, and a file that is both linked and embedded', async () => {
    const site = await serve({
      '/': html('<a href="/a.png"><img alt="Photo" src="/a.png"></a><script>import("/chunk.js")</script>'),
    });
    const run = await audit(site.url, `${CHECKS},links`);
    expect(run.problems.map(({ findings }) => findings)).toEqual([2, 2]);
  });
});
