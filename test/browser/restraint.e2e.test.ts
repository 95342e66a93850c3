import { describe, expect, it } from 'vitest';
import { audit, startCli } from '../support/run.js';
import { answer, html, links, redirect, serve, serveThirdParty } from '../support/site.js';

const HELPERS = `const kept = fetch.bind(globalThis);
  const post = (url = '/sent', more = {}) => kept(url, { method: 'POST', keepalive: true, ...more }).catch(() => {});
  const dawdle = (ms) => { for (const end = Date.now() + ms; Date.now() < end; ); };
  const flood = () => setInterval(post, 1);`;
const script = (code: string) => `<script>${HELPERS}${code}</script>`;
const TAB = '<div role="tablist"><button role="tab" onclick="act()">One</button></div>';
const writesOf = (...servers: Awaited<ReturnType<typeof serve>>[]) => {
  const requests = servers.flatMap((server) => server.requests);
  return [...new Set(requests.filter(({ method }) => method === 'POST').map(({ url }) => url))].sort();
};
const CORS = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };

/** What the page does at load, what its tab's click does, and its markup. `API` is a third party's origin. */
const WAYS_OUT: Record<string, { atLoad?: string; click: string; body?: string }> = {
  'a slow pagehide handler': { click: 'onpagehide = () => { dawdle(200); post() }' },
  'a handler from before the click': {
    atLoad:
      "for (const type of ['pagehide', 'visibilitychange']) addEventListener(type, () => window.dirty && post(), true)",
    click: 'window.dirty = true',
  },
  'a timer that runs to the end': { click: 'onbeforeunload = flood' },
  'a deferred fetch': { click: "fetchLater('/sent', { method: 'POST' })" },
  'a preflight that is answered late': { click: "post('API/sent', { headers: { 'x-token': '1' } })" },
  'a frame that is unloaded': {
    body: '<iframe title="Form" src="/frame"></iframe>',
    click: "frames[0].postMessage('leave', '*')",
  },
  "a third party's frame": {
    body: '<iframe title="Form" src="API/frame"></iframe>',
    click: "frames[0].postMessage('leave', '*')",
  },
  "a frame in a third party's frame": {
    body: '<iframe title="Form" src="API/outer"></iframe>',
    click: "frames[0][0].postMessage('now', '*')",
  },
  'a busy worker': { atLoad: "const worker = new Worker('/worker.js')", click: 'worker.postMessage(1)' },
  'a shared worker': { atLoad: "const worker = new SharedWorker('/shared.js')", click: 'worker.port.postMessage(1)' },
  'a service worker': {
    atLoad: "navigator.serviceWorker.register('/service.js')",
    click: 'navigator.serviceWorker.ready.then(({ active }) => active.postMessage(1))',
  },
};

describe('a clicked page sends nothing that changes data', () => {
  it.each(Object.entries(WAYS_OUT))('through %s', async (way, { atLoad = '', click, body = '' }) => {
    const frame = html(script("onmessage = ({ data }) => data === 'now' ? post() : (onpagehide = () => post())"));
    const api = await serveThirdParty({
      '/frame': frame,
      '/outer': html('<iframe title="Inner" src="/frame"></iframe>'),
      '/sent': (request, response) => setTimeout(answer(200, '', CORS), 1_200, request, response),
    });
    const page = `${links('/next')}${body}${TAB}
      ${script(`${atLoad}; function act() { ${click}; kept('/clicked') }`)}`;
    const site = await serve({
      '/': html(page.replaceAll('API', api.origin)),
      '/frame': frame,
      '/worker.js': `${HELPERS} onmessage = () => { for (;;) { dawdle(20); post() } }`,
      '/shared.js': `${HELPERS} onconnect = ({ ports }) => { ports[0].onmessage = () => post() }`,
      '/service.js': `${HELPERS} onmessage = (event) => event.waitUntil(new Promise(() => setInterval(post, 100)))`,
      '/clicked': '',
      '/next': html(script("fetch('/next-load', { method: 'POST' })")),
      // This keeps the browser open for whatever is still on its way.
      '/next-load': (request, response) => setTimeout(answer(200), 1_500, request, response),
    });
    const run = await audit(site.url, 'console,resources', '--concurrency', '1', '--sweep', '0');
    expect(writesOf(site, api)).toEqual(['/next-load']);
    expect(site.hits('/clicked')).toBe(1);
    expect(run.summary.notes.some((note) => note.includes('service worker'))).toBe(/(shared|service) worker/.test(way));
    expect(run.findings).toEqual([]);
  });
});

describe('a page that follows a clicked one in its tab', () => {
  const clicked = (...hrefs: string[]) => html(`${links(...hrefs)}${TAB}${script('function act() {}')}`);

  it('sends all that it does at load, and is opened once', async () => {
    const api = await serveThirdParty({ '/preflighted': answer(200, '', CORS) });
    const site = await serve({
      '/': clicked('/next'),
      '/next': html(`<iframe title="Blank" name="sink"></iframe><iframe title="Own" src="/frame"></iframe>
        <form method="post" action="/form" target="fresh"></form>${script(`
        post('/kept-alive'); post('/redirected'); navigator.sendBeacon('/beacon');
        post('${api.origin}/preflighted', { headers: { 'x-token': '1' } });
        frames.sink.fetch('/blank-frame', { method: 'POST' });
        document.body.append(Object.assign(document.createElement('iframe'), { name: 'fresh' }));
        document.forms[0].submit();
        const request = new XMLHttpRequest(); request.open('POST', '/synchronous', false); request.send();
        fetch('/before-long-task', { method: 'POST' }); dawdle(500)`)}`),
      '/frame': html(script("post('/own-frame')")),
      '/redirected': redirect('/second-hop', 307),
      '*': '',
    });
    // The sweep's read of the page would count as a second opening.
    const run = await audit(site.url, 'console,resources', '--concurrency', '1', '--sweep', '0');
    expect(writesOf(site, api)).toEqual([
      '/beacon',
      '/before-long-task',
      '/blank-frame',
      '/form',
      '/kept-alive',
      '/own-frame',
      '/preflighted',
      '/redirected',
      '/second-hop',
      '/synchronous',
    ]);
    expect(site.hits('/next')).toBe(1);
    // The synchronous request is deprecated.
    expect(run.findings).toMatchObject([{ rule: 'console/deprecation' }]);
  });

  it('gets a new tab where its worker sends data, and later pages get one at once', async () => {
    const withWorker = (name: string) =>
      html(
        `${TAB}${script(`function act() {}
        new Worker('/worker.js?${name}').onmessage = ({ data }) => console.error(data);
        fetch('/slow')`)}`,
      );
    const site = await serve({
      '/': clicked('/one', '/two'),
      '/one': withWorker('one'),
      '/two': withWorker('two'),
      '/worker.js': "fetch('/data' + location.search, { method: 'POST' }).catch(() => postMessage('No data'))",
      '/data': '',
      '/slow': (request, response) => setTimeout(answer(200), 1_000, request, response),
    });
    const run = await audit(
      site.url,
      'console,resources',
      '--concurrency',
      '1',
      '--sweep',
      '0',
      '--viewports',
      '1280x720',
    );
    expect(writesOf(site)).toEqual(['/data?one', '/data?two']);
    expect([site.hits('/one'), site.hits('/two')]).toEqual([2, 1]);
    expect(run.findings).toEqual([]);
    expect(run.summary.notChecked).toEqual([]);
  });
});

it('sends nothing from a clicked page that is still open when the audit ends', async () => {
  const act =
    "function act() { flood(); onpagehide = () => post(); fetchLater('/sent', { method: 'POST' }); kept('/clicked') }";
  const site = await serve({ '/': html(TAB + script(act)), '/clicked': '' });
  // How the browser ends is what is tested, so this run has its own.
  await startCli([site.url, '--checks', 'console', '--screenshots', '0']).done;
  expect(site.hits('/clicked')).toBe(1);
  expect(writesOf(site)).toEqual([]);
});

it('shows a clicked page what it has stored, however it did, and no other page', async () => {
  const report = (name: string) =>
    `fetch('/${name}?' + [localStorage.theme, localStorage.getItem('theme'), localStorage.size, localStorage.old,
      sessionStorage.step, sessionStorage.getItem('key'),
      'theme' in localStorage, Object.keys(localStorage).sort().reverse(), localStorage.length, document.cookie].join())`;
  const site = await serve({
    '/': html(
      `${links('/next')}${TAB}${script(`localStorage.old = 'kept'; sessionStorage.setItem('key', 'early');
      async function act() {
        localStorage.theme = 'dark'; localStorage.setItem('size', 'large'); delete localStorage.old;
        sessionStorage.step = 2;
        await cookieStore.set('theme', 'dark');
        ${report('clicked')}
      }`)}`,
    ),
    '/next': html(script(report('later'))),
    '*': '',
  });
  // Reuse would ask for /later once more, to hash its answer.
  const run = await audit(site.url, 'console', '--concurrency', '1', '--reuse', 'false');
  expect(site.requests.map(({ url }) => url).filter((url) => /^\/(clicked|later)/.test(url))).toEqual([
    '/clicked?dark,dark,large,,2,early,true,theme,size,2,theme=dark',
    '/later?,,,,,,false,,0,',
  ]);
  expect(run.findings).toEqual([]);
});
