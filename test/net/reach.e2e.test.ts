import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { issue } from '../support/certificates.js';
import { proxyVariables, serveProxy, serveTls } from '../support/network.js';
import { audit, cli, folder, told } from '../support/run.js';
import { answer, html, links, PIXEL, serve } from '../support/site.js';

const CHECKS = ['--checks', 'links,resources,console', '--screenshots', '0', '--concurrency', '2'];
const LOGIN = 'runner:pr0xy p@ss';
const authority = issue();
const trusting = () => ({ NODE_EXTRA_CA_CERTS: path.join(folder({ 'ca.pem': authority.cert }), 'ca.pem') });

const routes = (more = '') => ({
  '/': html(`${links('/next', '/gone.pdf')}<img alt="" src="/i.png">${more}`),
  '/next': html('<script>console.error("rendered")</script>'),
  '/i.png': PIXEL,
});
const imagesOf = (...sites) => sites.map(({ url }) => `<img alt="" src="${url}i.png">`).join('');
const failedImages = ({ findings }) =>
  Object.fromEntries(findings.flatMap(({ resource_url: url, error }) => (url ? [[new URL(url).origin, error]] : [])));

describe('a proxy with a password', () => {
  it('carries an http site, without a tunnel', async () => {
    const site = await serve(routes(), 'site.test');
    const proxy = await serveProxy(LOGIN, [site]);
    const run = await cli([site.url, '--offline', ...CHECKS], { env: proxyVariables(proxy.urlWith()) });
    expect(run.paths).toEqual(['/', '/next']);
    expect(run.problems.map(({ check }) => check).sort()).toEqual(['console', 'links']);
    expect(proxy.carried.filter((line) => line.includes('site.test') && !line.startsWith('GET'))).toEqual([]);
    expect(JSON.stringify([site.requests, run.output, run.summary])).not.toMatch(/pr0xy|proxy-authorization/);
  });

  it('carries an https site with a private authority', async () => {
    const site = await serveTls(routes(), issue({ hosts: ['site.test'], issuer: authority }), 'site.test');
    const proxy = await serveProxy(LOGIN, [site]);
    const env = { ...proxyVariables(proxy.urlWith()), ...trusting() };
    const run = await cli([site.url, '--offline', ...CHECKS], { env });
    expect(run.paths).toEqual(['/', '/next']);
    expect(run.problems.map(({ check }) => check).sort()).toEqual(['console', 'links']);
    expect(JSON.stringify(site.requests)).not.toMatch(/proxy-authorization/);
  });

  it('is passed by for NO_PROXY, gives its password to no site, and proves no link or file dead', async () => {
    const exempt = await serve({ '/i.png': PIXEL, '/': html() }, 'localhost');
    const barred = await serveTls({}, issue({ hosts: ['127.0.0.1'], issuer: authority }));
    const site = await serve({
      '/': html(`${imagesOf(exempt, barred)}${links(exempt.url, barred.url)}<script>fetch('/ask')</script>`),
      '/ask': answer(401, '', { 'www-authenticate': 'Basic realm="proxy"' }),
    });
    const proxy = await serveProxy(LOGIN, [site]);
    const run = await cli([site.url, ...CHECKS], { env: proxyVariables(proxy.urlWith(), '<-loopback>,localhost') });
    expect([exempt.hits('/i.png'), exempt.hits('/')]).not.toContain(0);
    expect(proxy.carried).toContain(`GET ${site.url}ask`);
    expect(proxy.carried.filter((line) => line.includes('localhost'))).toEqual([]);
    expect(site.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
    expect(run.findings.filter(({ rule }) => rule.startsWith('links'))).toMatchObject([
      { rule: 'links/unverified', error: expect.stringContaining('opened no tunnel (403)') },
    ]);
    expect(Object.keys(failedImages(run))).toEqual([site.origin]);
    expect(run.summary.notChecked).toMatchObject([{ reason: expect.stringContaining('its proxy refuses them') }]);
  });

  it.each([
    ['http', (proxy) => proxy.urlWith('runner:wr0ng'), /proxy 127\S+ refuses its password\. Set HTTP_PROXY/],
    ['https', ({ port }) => `127.0.0.1:${port}`, /proxy 127\S+ asks for a password\. Set HTTPS_PROXY/],
    ['https', () => 'http://runner:wr0ng/#@proxy:x', /HTTPS_PROXY names no http or https proxy/],
  ])('is named where it stands in the way of %s (%#)', async (scheme, addressOf, message) => {
    const env = proxyVariables(addressOf(await serveProxy(LOGIN)));
    const run = await cli([`${scheme}://site.test:1/`], { env });
    expect([run.code, run.summary.error]).toEqual([2, expect.stringMatching(message)]);
    expect(run.output).not.toContain('wr0ng');
  });

  it.each([
    [401, { server: 'tinyproxy/1.11.1' }, /proxy 127\S+ refuses its password/],
    [403, { 'x-squid-error': 'ERR_ACCESS_DENIED 0' }, /proxy 127\S+ fetched nothing \(403\).*NO_PROXY/],
    [401, { via: '1.1 tinyproxy (tinyproxy/1.11.1)' }, /answers 401: it is behind a login wall/],
  ])("has its own error page told from the site's: %i with %j", async (status, headers, message) => {
    const proxy = await serve({ '*': answer(status, '', headers) });
    const run = await cli(['http://site.test:1/'], { env: proxyVariables(proxy.url.replace('//', '//me:secret@')) });
    expect(run.summary.error).toMatch(message);
  });
});

describe('certificates', () => {
  const hosts = ['127.0.0.1', 'localhost'];
  const image = { '/i.png': PIXEL };
  const WORKER = `<script>navigator.serviceWorker.register('/worker.js')</script>`;

  it('trusts NODE_EXTRA_CA_CERTS for every host, and still minds names and dates', async () => {
    const good = await serveTls(image, issue({ hosts, issuer: authority }), 'localhost');
    const expired = await serveTls(image, issue({ hosts, issuer: authority, isExpired: true }));
    const misnamed = await serveTls(image, issue({ hosts: ['other.test'], issuer: authority }));
    const foreign = await serveTls(image, issue({ hosts }));
    const pages = { ...routes(imagesOf(good, expired, misnamed, foreign) + WORKER), '/worker.js': '' };
    const site = await serveTls(pages, issue({ hosts, issuer: authority }));
    const run = await cli([site.url, ...CHECKS], { env: trusting() });
    expect(run.paths).toEqual(['/', '/next']);
    expect(Object.keys(failedImages(run)).sort()).toEqual(
      [expired, misnamed, foreign].map(({ origin }) => origin).sort(),
    );
    expect(failedImages(run)[foreign.origin]).toMatch(/cert authority invalid|self-signed certificate/);
    expect([expired, misnamed, foreign].flatMap(({ requests }) => requests)).toEqual([]);
    expect(told(run).filter((title) => /worker/i.test(title))).toEqual([]);
  });

  it('accepts with insecure the audited origin, and no other, though it has the same certificate', async () => {
    const own = issue({ hosts, isExpired: true });
    const twin = await serveTls({ ...image, '/': html() }, own);
    const old = await serveTls({ '/': html() }, own);
    const foreign = await serveTls(image, issue({ hosts }), 'localhost');
    const site = await serveTls(
      { ...routes(imagesOf(twin, foreign) + links(twin.url) + WORKER), '/worker.js': '' },
      own,
    );
    const refused = await audit(site.url, 'links');
    expect(refused.summary.error).toMatch(/certificate.*NODE_EXTRA_CA_CERTS, or set insecure/);

    const run = await cli([site.url, '--insecure', '--baseline-url', old.url, ...CHECKS]);
    expect(run.paths).toEqual(['/', '/next']);
    expect(Object.keys(failedImages(run)).sort()).toEqual([twin.origin, foreign.origin].sort());
    expect([twin, old, foreign].flatMap(({ requests }) => requests)).toEqual([]);
    expect(told(run).filter((title) => /worker/i.test(title))).toEqual([]);
    expect(run.output).toMatch(/file in NODE_EXTRA_CA_CERTS\./);
  });
});

it("names the browser's own reason for a page that only the probe can load", async () => {
  const site = await serve({ '/': answer(200, html(), { 'content-disposition': ['inline', 'inline; filename=a'] }) });
  const run = await audit(site.url, 'links');
  expect(run.summary.error).toContain('net::ERR_RESPONSE_HEADERS_MULTIPLE_CONTENT_DISPOSITION');
});

it('sends baseline-header and baseline-cookie to baseline-url alone, and prints neither', async () => {
  const page = html(`${links('/gone')}<script>console.error(document.cookie)</script>`);
  const guarded = (secret: string) => ({
    '*': (request, response) => {
      const isLetIn =
        request.headers['x-key'] === `${secret}-header` && request.headers.cookie === `k=${secret}-cookie`;
      answer(isLetIn ? (request.url === '/' ? 200 : 404) : 401, page)(request, response);
    },
  });
  const [site, old] = [await serve(guarded('new')), await serve(guarded('old'))];
  const own = ['--header', 'X-Key: new-header', '--cookie', 'k=new-cookie', '--baseline-url', old.url];
  const theirs = ['--baseline-header', 'X-Key: old-header', '--baseline-cookie', 'k=old-cookie'];
  const run = await audit(site.url, 'links,console', ...own, ...theirs);
  expect(run.problems.map(({ state }) => state)).toEqual(['known', 'known']);
  expect(JSON.stringify([site.requests, run.summary])).not.toMatch(/old-(?:header|cookie)/);
  expect(JSON.stringify(old.requests)).not.toMatch(/new-(?:header|cookie)/);
  expect((await audit(site.url, 'links', ...own)).output).toContain('baseline-header or baseline-cookie');
});
