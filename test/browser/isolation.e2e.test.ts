import { describe, expect, it } from 'vitest';
import { audit, told } from '../support/run.js';
import { answer, html, links, redirect, serve, serveThirdParty } from '../support/site.js';

const STORES = {
  'a cookie from the server': {
    set: '',
    read: "document.cookie.includes('lang')",
    headers: { 'set-cookie': 'lang=de' },
  },
  'a cookie from a script': { set: "document.cookie = 'lang=de'", read: "document.cookie.includes('lang')" },
  'local storage': { set: "localStorage.lang = 'de'", read: 'localStorage.lang' },
  'session storage': { set: "sessionStorage.lang = 'de'", read: 'sessionStorage.lang' },
  'storage as it is left': {
    set: "onpagehide = () => { localStorage.lang = 'de'; document.cookie = 'lang=de' }",
    read: 'localStorage.lang || document.cookie',
  },
  IndexedDB: { set: "indexedDB.open('lang')", read: '(await indexedDB.databases()).length' },
  'a cache': { set: "caches.open('lang')", read: "await caches.has('lang')" },
  'a service worker': {
    set: "navigator.serviceWorker.register('/sw.js')",
    read: '(await navigator.serviceWorker.getRegistrations()).length',
  },
};

it.each(Object.entries(STORES))('keeps %s from the next page', async (_name, { set, read, headers }) => {
  const wait = '<script>setTimeout(() => {}, 200)</script>';
  const site = await serve({
    '/': html(links('/?lang=de', '/later')),
    '/?lang=de': answer(200, html(set && `<script>${set}</script>${wait}`), headers),
    '/sw.js': '',
    '/later': html(
      `<p id="text"></p>${wait}<script type="module">text.textContent = ${read} ? 'Hallo' : 'You will recieve it.'</script>`,
    ),
  });
  expect(told(await audit(site.url, 'spelling', '--concurrency', '1'))).toEqual([
    'minor "recieve" should be "receive"',
  ]);
});

it('keeps a cookie from the pages that are open at the same time, and from the probe', async () => {
  const later = (request, response) =>
    answer(request.headers.cookie ? 404 : 200, html(links('/file.pdf')))(request, response);
  const site = await serve({
    '/': html(links('/set', '/slow', '/a', '/b', '/set.pdf')),
    '/set': answer(200, html(), { 'set-cookie': 'lang=de' }),
    '/set.pdf': answer(200, '', { 'set-cookie': 'lang=de', 'content-type': 'application/pdf' }),
    '/slow': (request, response) => setTimeout(() => redirect('/c')(request, response), 700),
    '*': later,
  });
  expect((await audit(site.url, 'links')).findings).toEqual([]);
  // The page that was given the cookie may send it, as it does when Chromium asks for its icon.
  const others = site.requests.filter(({ headers }) => headers.referer !== `${site.origin}/set`);
  expect(others.filter(({ headers }) => headers.cookie)).toEqual([]);
});

it('takes the pointer away before the next page, where it would open menus', async () => {
  // The first page is looked at again, with the pointer and the wheel, for it cannot be scrolled.
  const locked = `<style>html{overflow:hidden}</style>${'<p>A long page about tea.</p>'.repeat(80)}`;
  const hovered = `<p>Our teas.</p><script>setTimeout(() => {}, 300);
    onmouseover = () => { throw new Error('hovered') }</script>`;
  const later = ['/a', '/b', '/c'];
  const site = await serve({ '/': html(`${links(...later)}${locked}<script></script>`), '*': html(hovered) });
  const run = await audit(site.url, 'layout,console', '--concurrency', '1');
  expect([run.paths, told(run)]).toEqual([['/', ...later], ['major The page cannot be scrolled']]);
});

it('lets a page keep what it stores across its own redirect', async () => {
  const site = await serve({
    '/': html(links('/first')),
    '/first': html(
      "<script>sessionStorage.ok = localStorage.ok = 1; document.cookie = 'ok=1'; location = '/second'</script>",
    ),
    '/second': html(
      "<script>if (!sessionStorage.ok || !localStorage.ok || !document.cookie) throw new Error('lost')</script>",
    ),
  });
  const run = await audit(site.url, 'console', '--concurrency', '1');
  expect([run.paths, run.findings]).toEqual([['/', '/second'], []]);
});

it('follows a session whose token the site replaces, and no setting that it changes', async () => {
  let token = 1;
  const page = (request, response) => {
    const isValid =
      request.headers.cookie?.includes(`sid=0123456789abcdef${token}`) && request.headers.cookie.includes('lang=en');
    if (!isValid) return answer(401)(request, response);
    answer(200, html(links('/a', '/b')), {
      'set-cookie': [`sid=0123456789abcdef${++token}`, ...(request.url === '/a' ? ['lang=de'] : [])],
    })(request, response);
  };
  const site = await serve({ '/': page, '/a': page, '/b': page });
  const run = await audit(
    site.url,
    'console',
    '--cookie',
    'sid=0123456789abcdef1; lang=en',
    '--concurrency',
    '1',
    '--sweep',
    '0',
  );
  expect([run.code, run.paths]).toEqual([0, ['/', '/a', '/b']]);
});

it('takes the session that a magic link stores', async () => {
  const site = await serve({
    '/': html(`${links('/a')}<script>localStorage.session = '0123456789abcdef0123'</script>`),
    '/a': html("<script>if (!localStorage.session) throw new Error('signed out')</script>"),
  });
  expect((await audit(`${site.url}?invite=1`, 'console')).findings).toEqual([]);
});

describe('the user agent', () => {
  const picky = (request, response) =>
    answer(
      /headless/i.test(request.headers['user-agent'] + request.headers['sec-ch-ua']) ? 403 : 200,
      html(links('/a.pdf')),
    )(request, response);

  it('does not call itself headless', async () => {
    const run = await audit((await serve({ '*': picky })).url, 'links');
    expect([run.code, run.paths[0]]).toEqual([0, '/']);
  });

  it('is the given one, for the browser and the probe', async () => {
    const site = await serve({ '/': html(links('/a.pdf')), '/a.pdf': '%PDF' });
    await audit(site.url, 'links', '--user-agent', 'Checker/1');
    expect([...new Set(site.requests.map(({ headers }) => headers['user-agent']))]).toEqual(['Checker/1']);
  });
});

it('counts no visit, and lets the page believe that it did', async () => {
  const service = await serveThirdParty({
    '/gtag.js': 'window.ready = true',
    '/data': answer(200, '{}', { 'access-control-allow-origin': '*' }),
  });
  const page = html(`<script src="${service.url}gtag.js"></script><script type="module">
    navigator.sendBeacon('${service.url}g/collect?en=page_view');
    const sent = await fetch('${service.url}g/collect', { method: 'POST', credentials: 'include', headers: { 'x-id': '1' } });
    const pixel = new Image(); pixel.src = '${service.url}matomo.php?rec=1'; await pixel.decode();
    await fetch('/_vercel/insights/view', { method: 'POST' }); await fetch('${service.url}data');
    if (!sent.ok || !ready) throw new Error('not counted')</script>`);
  const [preview, production] = [await serve({ '/': page }), await serve({ '/': page })];
  const run = await audit(preview.url, 'console,resources', '--baseline-url', production.url);
  expect([run.findings, run.summary.notChecked]).toEqual([[], []]);
  expect([...new Set(service.requests.map(({ url }) => url))].sort()).toEqual(['/data', '/gtag.js']);
  expect([...preview.requests, ...production.requests].filter(({ method }) => method !== 'GET')).toEqual([]);
});
