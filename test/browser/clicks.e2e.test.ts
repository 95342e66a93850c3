import { expect, it } from 'vitest';
import { audit } from '../support/run.js';
import { html, links, serve } from '../support/site.js';

const tab = (label: string, handler: string) => `<button role="tab" onclick="${handler}">${label}</button>`;
const tabs = (...buttons: string[]) => `<div role="tablist">${buttons.join('')}</div><div id="panel"></div>`;

it('audits what a control reveals, and names the control', async () => {
  const site = await serve({
    '/': html(`${tabs(
      tab('Link', "panel.innerHTML = '<a href=/gone>Old</a> <a href=/found>New</a>'"),
      tab('Throw', 'setTimeout(() => missing.call(), 100)'),
      tab('Fetch', "fetch('/part').then((r) => r.text()).then((text) => panel.innerHTML = text)"),
    )}<details><summary>More</summary><p>You will recieve it.</p><input></details>
      <nav class="pagination"><button onclick="panel.innerHTML = '<a href=/page-two>Two</a>'">2</button></nav>
      <select aria-label="Filter" onchange="console.error('no filter')"><option>All<option>Green</select>`),
    '/part': '<img alt="" src="/gone.png">',
    '/found': html(),
  });
  const checks = 'links,console,resources,spelling,accessibility';
  const run = await audit(site.url, checks);
  expect(run.findings.map(({ rule, control }) => `${control?.label} ${rule}`).sort()).toEqual([
    '2 links/broken',
    'Fetch resources/failed',
    'Green console/error',
    'Link links/broken',
    'More accessibility/label',
    'More spelling/typo',
    'Throw console/exception',
  ]);
  expect(run.paths).toEqual(['/', '/found']);
  expect((await audit(site.url, checks, '--no-interact')).findings.map(({ rule }) => rule)).toEqual(['spelling/typo']);
});

it('lets no click change anything, and blames the site for none of that', async () => {
  const site = await serve({
    '/': html(`${links('/next')}<form method="post" action="/sent"><button aria-expanded="false">Options</button></form>
      <form id="search" action="/sent" target="sink"></form><iframe title="Sink" name="sink"></iframe>${tabs(
        tab('Post', "fetch('/sent', { method: 'POST' }).then((r) => r.json())"),
        tab('Kept', "kept('/sent', { method: 'DELETE' }).then((r) => r.json())"),
        tab('Request', "const r = new XMLHttpRequest(); r.open('PUT', '/sent'); r.send()"),
        tab(
          'Beacon',
          "navigator.sendBeacon('/sent'); onpagehide = () => kept('/sent', { method: 'POST', keepalive: true })",
        ),
        tab('Worker', 'worker.postMessage(1)'),
        tab('Window', "window.open('/sent').focus()"),
        tab('Kept window', "keptOpen('/sent')"),
        tab('Blank', "Object.assign(document.createElement('a'), { href: '/sent', target: '_blank' }).click()"),
        tab('Go', "location.href = '/sent'"),
        tab('Submit', "document.getElementById('search').submit()"),
        tab('Leave', "fetch('/logout')"),
        tab('Ask', "confirm('Sure?'); localStorage.setItem('tab', 'ask'); document.cookie = 'tab=ask'"),
        tab('Last', "panel.innerHTML = '<a href=/gone>Old</a>'"),
      )}<script>const kept = fetch.bind(window), keptOpen = open.bind(window), worker = new Worker('/worker.js');
      fetch('/at-load', { method: 'POST' })</script>`),
    '/worker.js': "onmessage = () => fetch('/sent', { method: 'POST' })",
    '/at-load': '{}',
    '/next': html(
      "<script>fetch('/next-load', { method: 'POST' }); if (localStorage.tab || document.cookie) throw 'leaked'</script>",
    ),
    '/next-load': '{}',
  });
  const run = await audit(site.url, 'links,console,resources', '--concurrency', '1');
  expect(site.requests.filter(({ url }) => /^\/(sent|logout)/.test(url))).toEqual([]);
  // The start page is loaded again as a phone, and for its dead link.
  expect([site.hits('/at-load'), site.hits('/next-load')]).toEqual([3, 1]);
  expect(run.findings).toMatchObject([{ rule: 'links/broken', control: { label: 'Last' } }]);
});

it('bounds the clicks on a page, and says so', async () => {
  const site = await serve({
    '/': html(tabs(...Array.from({ length: 30 }, (_, index) => tab(`Tab ${index}`, "fetch('/seen')")))),
    '/seen': '',
  });
  const run = await audit(site.url, 'console');
  expect(site.hits('/seen')).toBe(20);
  expect(run.summary.notChecked).toMatchObject([{ reason: expect.stringContaining('20 clicks') }]);
});
