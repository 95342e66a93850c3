import { describe, expect, it } from 'vitest';
import { audit } from '../../support/run.js';
import { answer, html, links, PIXEL, serve, serveThirdParty } from '../../support/site.js';

const CHECKS = 'console,resources';
const failures = ({ findings }) =>
  Object.fromEntries(
    findings.map(({ resource_url: url, message, severity }) => [
      url?.replace(/^http:\/\/[^/]+/, '') ?? message,
      severity,
    ]),
  );

describe('resources', () => {
  it('reports each missing file once, whether or not the browser needed it', async () => {
    const site = await serve({
      '/': html(
        `<img alt="" src="/plain.png"><img alt="" src="/ok.png" srcset="/ok.png 1x, /w_2,h_2/big.png 2x">
        <picture><source media="(min-width: 9000px)" srcset="/wide.png"><img alt="" src="/ok.png"></picture>
        <div style="height: 20000px; background: url(/back.png); font-family: Brand">Text</div>
        <img alt="" loading="lazy" src="/lazy.png"><video preload="none" src="/film.mp4" poster="/poster.png"></video>
        <iframe title="Inner" src="/frame"></iframe><script src="/app.js"></script><script nomodule src="/legacy.js"></script>
        <script>new Worker('/worker.js')</script>`,
        {
          head: '<link rel="icon" href="/icon.png"><link rel="stylesheet" href="/a.css"><style>@font-face { font-family: Brand; src: url(/brand.woff2) }</style>',
        },
      ),
      '/ok.png': PIXEL,
    });
    const run = await audit(site.url, CHECKS);
    const major = [
      'plain.png',
      'w_2,h_2/big.png',
      'wide.png',
      'back.png',
      'lazy.png',
      'film.mp4',
      'poster.png',
      'frame',
      'icon.png',
      'brand.woff2',
    ];
    expect(failures(run)).toEqual({
      ...Object.fromEntries(major.map((name) => [`/${name}`, 'major'])),
      '/app.js': 'critical',
      '/worker.js': 'critical',
      '/a.css': 'critical',
    });
    expect(run.findings).toHaveLength(13);
    expect(run.findings).toContainEqual(
      expect.objectContaining({ type: 'broken_resource', resource_type: 'font', status: '404' }),
    );
  });

  it('loads what waits to be scrolled into view', async () => {
    const site = await serve({
      '/': html(`<div style="height: 5000px"></div><img alt="" id="far" width="9" height="9" data-src="/far.png"><script>
        new IntersectionObserver(([entry]) => entry.isIntersecting && (far.src = far.dataset.src)).observe(far)</script>`),
    });
    expect(failures(await audit(site.url, CHECKS))).toEqual({ '/far.png': 'major' });
  });

  it('says nothing of what no visitor suffers', async () => {
    const site = await serve({
      '/': html(
        `<script src="/_vercel/insights/script.js"></script><script src="/.netlify/scripts/cdp"></script><script>
        const controller = new AbortController();
        fetch('/slow', { signal: controller.signal }).catch(() => {});
        setTimeout(() => controller.abort(), 50);
        navigator.sendBeacon('/beacon');
        new WebSocket('ws://' + location.host + '/_next/webpack-hmr');
        console.error('[vite] failed to connect to websocket.');
        console.log('Hello');
        const handledLate = Promise.reject(new Error('handled late'));
        setTimeout(() => handledLate.catch(() => {}), 50);
        </script><iframe title="Note" sandbox srcdoc="<p>Hello</p>"></iframe>`,
        { head: '<link rel="prefetch" href="/next.js"><link rel="preconnect" href="http://localhost:1">' },
      ),
      '/slow': () => {},
    });
    const run = await audit(site.url, CHECKS);
    expect(run.findings).toEqual([]);
    expect(run.summary.notChecked).toEqual([]);
    expect(run.pages[0].console).toContainEqual({
      level: 'log',
      text: 'Hello',
      location: expect.stringContaining(site.url),
    });
    expect(run.pages[0].responses[0]).toMatchObject({
      url: site.url,
      method: 'GET',
      status: 200,
      contentType: 'text/html',
    });
  });

  it('names the cause of a blocked or wrong file', async () => {
    const other = await serveThirdParty({ '/cors.js': '', '/gone.png': 404 });
    const site = await serve({
      '/': html(
        `${links('/strict')}<img alt="" src="/fallback.png"><img alt="" src="/corrupt.png"><img alt="" src="${other.url}gone.png">
        <script type="module" src="${other.url}cors.js"></script><script src="/fallback.js"></script>
        <script src="/tampered.js" integrity="sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU="></script>`,
        { head: '<link rel="stylesheet" href="/fallback.css">' },
      ),
      '/strict': answer(200, html('<script src="/banned.js"></script>'), {
        'content-security-policy': "script-src 'none'",
      }),
      '/corrupt.png': 'not a picture',
      '/tampered.js': 'void 0',
      '/banned.js': '',
      '*': answer(200, html()),
    });
    const run = await audit(site.url, CHECKS);
    const causes = Object.fromEntries(
      run.problems.map(({ examples: [lead] }) => [lead.resource_url?.split('/').pop() ?? lead.message, lead.error]),
    );
    expect(causes).toEqual({
      'fallback.png': 'answers with an HTML page',
      'fallback.js': 'answers with an HTML page',
      'fallback.css': 'answers with an HTML page',
      'corrupt.png': 'not a valid image',
      'tampered.js': 'refused by the browser',
      'gone.png': '404',
      'cors.js': 'blocked by CORS',
      'banned.js': 'blocked by the Content Security Policy',
    });
    expect(failures(run)).toMatchObject({ '/gone.png': 'minor', '/cors.js': 'minor', '/banned.js': 'critical' });
  });

  it('grades failed API calls, and forgives one that fails once', async () => {
    let calls = 0;
    const site = await serve({
      '/': html(`<script>for (const path of ['failing', 'gone', 'me', 'warming']) fetch('/api/' + path)</script>`),
      '/api/failing': 500,
      '/api/me': 401,
      '/api/warming': (request, response) => answer(calls++ ? 200 : 502)(request, response),
    });
    expect(failures(await audit(site.url, CHECKS))).toEqual({
      '/api/failing': 'critical',
      '/api/gone': 'major',
      '/api/me': 'minor',
    });
  });
});
