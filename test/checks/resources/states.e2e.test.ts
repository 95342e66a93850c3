import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { audit, folder, told } from '../../support/run.js';
import { html, PIXEL, serve, serveThirdParty } from '../../support/site.js';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg"><symbol id="there"/></svg>';
const use = (href: string) => `<svg width="9" height="9"><use href="${href}"/></svg>`;

it("looks for production's files on the preview", async () => {
  const production = await serveThirdParty({ '/lost.png': PIXEL, '/lost.js': '', '/lost.css': '', '/both.png': PIXEL });
  const named = (name: string) =>
    `<img alt="" src="${production.url}${name}.png"><script src="${production.url}${name}.js"></script><link rel="stylesheet" href="${production.url}${name}.css">`;
  const site = await serve({
    '/': html(`${named('lost')}${named('new')}<img alt="" src="${production.url}both.png">`),
    '/new.png': PIXEL,
    '/new.js': '',
    '/new.css': '',
    '/both.png': PIXEL,
  });
  expect(told(await audit(site.url, 'resources', '--site-url', production.url))).toEqual([
    'critical Script /lost.js fails to load (404)',
    'critical Stylesheet /lost.css fails to load (404)',
    'major Image /lost.png fails to load (404)',
  ]);
});

it('reads SVG files and their symbols', async () => {
  const site = await serve({
    '/': html(`<img alt="" src="/text.svg"><img alt="" src="/unsized.svg"><img alt="" src="/empty.svg">${['/icons.svg#gone', '/icons.svg#there', '#local', '#absent', '#'].map(use).join('')}
      <svg hidden style="display: none"><symbol id="local"/><use href="#unused"/></svg>`),
    '/text.svg': 'Not a picture',
    '/unsized.svg': SVG,
    '/empty.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="0" height="0"/>',
    '/icons.svg': SVG,
  });
  expect(told(await audit(site.url, 'resources'))).toEqual([
    'major Image /#absent fails to load (the page has no such id)',
    'major Image /icons.svg#gone fails to load (the file has no such id)',
    'major Image /text.svg fails to load (not a valid image)',
  ]);
});

it('finds the files of other states, and none that no state loads', async () => {
  const site = await serve({
    '/': html(
      `<p class="a b c d e f">Text</p><p class="shut" hidden>Shut</p><div style="height: 99px; overflow: auto"><div style="height: 2000px"></div><img alt="" id="far" width="9" height="9"></div>
      <script>new IntersectionObserver(([entry]) => entry.isIntersecting && (far.src = '/scrolled.png')).observe(far)</script>`,
      { head: '<link rel="stylesheet" href="/css/a.css">' },
    ),
    '/css/a.css': `@media (max-width: 300px) { .a { background: url(narrow.png) } .absent { background: url(unused.png) } }
      .b:hover::before { content: url(hover.png) } .absent:hover { background: url(unused-hover.png) }
      .c { background-image: url(overruled.png) } .d { background-image: image-set('ok.png' 1x, 'dense.png' 2x) }
      .e { &:focus { mask-image: url(nested.png) } } .shut { background: url(hidden.png) }
      @supports (no-such: thing) { .f:hover { background: url(unsupported.png) } } @font-face { font-family: Unused; src: url(unused.woff2) }`,
    '/css/ok.png': PIXEL,
  });
  expect(told(await audit(site.url, 'resources'))).toEqual(
    ['css/dense', 'css/hidden', 'css/hover', 'css/narrow', 'css/nested', 'scrolled'].map(
      (name) => `major Image /${name}.png fails to load (404)`,
    ),
  );
});

it("reports a failed socket and a worker's failed request, and neither where it works", async () => {
  const site = await serve({
    '/': html(`<script>for (const path of ['gone', 'live']) new WebSocket('ws://' + location.host + '/' + path);
      new WebSocket('ws://' + location.host + '/dropped').close(); new Worker('/worker.js')</script>`),
    '/worker.js': "fetch('/data.json'); fetch('/missing.json')",
    '/data.json': '{}',
  });
  site.server.on('upgrade', ({ url, headers }, socket) => {
    const accept = createHash('sha1')
      .update(`${headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`)
      .digest('base64');
    socket.on('error', () => {});
    if (url === '/live')
      socket.write(
        `HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: ${accept}\r\n\r\n`,
      );
    else socket.end('HTTP/1.1 404 Not Found\r\n\r\n');
  });
  expect(told(await audit(site.url, 'resources,console'))).toEqual([
    'major API call GET /missing.json fails (404)',
    'major WebSocket /gone fails (404)',
  ]);
});

it('does not block on what a visitor may never suffer', async () => {
  const run = await audit(
    folder({
      'index.html': html(
        `<p style="font-family: Brand">Text</p><script>fetch('/api/me'); fetch('/form', { method: 'POST' }); fetch('/data.json');
        Promise.reject(new DOMException('play() failed because the user did not interact', 'NotAllowedError'))</script>`,
        {
          head: `<meta http-equiv="Content-Security-Policy" content="frame-ancestors 'none'"><style>@font-face { font-family: Brand; src: url(a.woff2), url(a.woff) }</style>`,
        },
      ),
      'a.woff': 'wOFF',
    }),
    'resources,console',
  );
  expect(run.problems.filter(({ blocking }) => blocking)).toMatchObject([
    { title: 'API call GET /data.json fails (404)' },
  ]);
  expect(run.problems.filter(({ severity }) => severity === 'minor')).toHaveLength(5);
});
