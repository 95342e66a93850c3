import { expect, it } from 'vitest';
import { audit } from '../../support/run.js';
import { answer, html, links, PIXEL, serve, serveThirdParty } from '../../support/site.js';

const rulesByPage = ({ findings }) => findings.map(({ page, rule }) => `${new URL(page).pathname} ${rule}`).sort();
const NAMELESS = '<button class="close"></button>';

it('runs under a strict CSP, Trusted Types and hostile globals, and leaves the CSP enforced', async () => {
  const policy = (value: string) => ({ 'content-security-policy': value });
  const site = await serve({
    '/': html(links('/csp', '/types', '/globals')),
    '/csp': answer(200, html(`${NAMELESS}<script>fetch('/ran')</script>`), policy("default-src 'none'")),
    '/types': answer(200, html(NAMELESS), policy("require-trusted-types-for 'script'")),
    '/globals':
      html(`${NAMELESS}<p id="axe">Tool</p><script>window.module = {}; window.define = () => {}; define.amd = {};
      Array.prototype.map = JSON.stringify = Promise = null</script>`),
  });
  const run = await audit(site.url, 'accessibility');
  expect(rulesByPage(run)).toEqual(['/csp', '/globals', '/types'].map((path) => `${path} accessibility/button-name`));
  expect(site.hits('/ran')).toBe(0);
  expect(run.problems).toHaveLength(1);
  expect(run.findings[0]).toMatchObject({
    type: 'accessibility',
    severity: 'critical',
    impact: 'critical',
    element: 'button.close',
    help_url: expect.stringContaining('button-name'),
  });
});

it('judges text in its final state, and never gates on what axe cannot decide', async () => {
  const site = await serve({
    '/': html(`<style>@keyframes in { from { opacity: .2 } } @keyframes out { to { color: #ddd } } @keyframes spin { to { rotate: 1turn } }</style>
      <p style="animation: in 60s">Fading in</p><p id="pale" style="animation: out 60s forwards">Fading out</p>
      <div style="animation: spin 1s infinite; width: 9px; height: 9px"></div>
      <p style="color: #888; background: linear-gradient(#777, #999)">On a gradient</p>`),
  });
  expect((await audit(site.url, 'accessibility')).findings).toMatchObject([
    { rule: 'accessibility/color-contrast', element: 'p#pale' },
  ]);
});

it("looks into its own frames and shadow roots, but not a third party's frame or a preview toolbar", async () => {
  const other = await serveThirdParty({ '/': html('<input>') });
  const site = await serve({
    '/': html(`<iframe src="${other.url}"></iframe><iframe title="Own" src="/own"></iframe><div id="host"></div>
      <vercel-live-feedback><input></vercel-live-feedback><div data-netlify-deploy-id="1"><input></div>
      <script>host.attachShadow({ mode: 'open' }).innerHTML = '<select></select>';
      onmessage = () => { throw new Error('heard the audit') }</script>`),
    '/own': NAMELESS,
  });
  const run = await audit(site.url, 'accessibility,console');
  expect(rulesByPage(run)).toEqual(
    ['button-name', 'frame-title', 'select-name'].map((rule) => `/ accessibility/${rule}`),
  );
  expect(run.findings.find(({ rule }) => rule.endsWith('button-name')).element).toMatch(/iframe.* >>> button\.close/);
});

it('makes one problem of a style or a shared element, and two of two elements', async () => {
  const pale = Array.from(
    { length: 100 },
    (_, index) => `<p><a style="color: #aaa" href="#${index}">Link</a></p>`,
  ).join('');
  const header = '<a href="/"><img src="/logo.png"></a>';
  const site = await serve({
    '/': html(header + pale + links('/a')),
    '/a': html(`${header}<img src="/photo.png">`),
    '/logo.png': PIXEL,
    '/photo.png': PIXEL,
  });
  const run = await audit(site.url, 'accessibility');
  expect(run.problems.map(({ rule, findings, pages }) => [rule, findings, pages.length])).toEqual([
    ['accessibility/image-alt', 4, 2],
    ['accessibility/image-alt', 1, 1],
    ['accessibility/color-contrast', 100, 1],
  ]);
});

it('lists a page that stalls axe as not checked, and lets the other checks stand', async () => {
  // axe compares each with all that lie under it, which no machine finishes in time.
  const pile = '<p style="position: absolute; top: 40px; color: #999">Text</p>'.repeat(20_000);
  const site = await serve({ '/': html(links('/gone') + pile) });
  const run = await audit(site.url, 'accessibility,links', '--page-timeout', '6');
  expect(run.summary.notChecked).toMatchObject([{ page: site.url, check: 'accessibility' }]);
  expect(run.problems).toMatchObject([{ rule: 'links/broken' }]);
});
