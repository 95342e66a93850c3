import { describe, expect, it } from 'vitest';
import { audit } from '../../support/run.js';
import { html, links, serve, serveThirdParty } from '../../support/site.js';

const rules = ({ problems }) =>
  problems.map(({ rule, severity }) => `${rule.replace('accessibility/', '')} ${severity}`).sort();
const consent = '<button aria-expanded="false" onclick="fetch(\'/consented\')">Accept all</button>';

it.each([
  [
    'inert',
    '<main inert>',
    `<div role="dialog" aria-label="Cookies" style="position: fixed; inset: 30%"><input>${consent}</div>`,
  ],
  [
    'aria-hidden',
    '<main aria-hidden="true">',
    `<div style="position: fixed; inset: 0; background: #0008"><div role="dialog" aria-modal="true" aria-label="News"><input>${consent}</div></div>`,
  ],
  [
    'shut off by a modal dialog',
    '<main>',
    `<dialog id="box" aria-label="Cookies" onclose="fetch('/consented')"><input>${consent}</dialog><script>box.showModal()</script>`,
  ],
])('judges a dialog and the page behind it that is %s', async (_name, main, dialog) => {
  const site = await serve({
    '/': html('<button></button>').replace('<main>', main).replace('</main>', `</main>${dialog}`),
  });
  expect(rules(await audit(site.url, 'accessibility'))).toEqual(['button-name critical', 'label critical']);
  expect(site.hits('/consented')).toBe(0);
});

it('leaves alone what is hidden with no dialog, and decoration beside one', async () => {
  const site = await serve({
    '/': html(`${links('/a')}<div inert><button></button></div>`),
    '/a': html(
      '<div aria-hidden="true"><img src="/a.png"></div><div role="dialog" aria-label="Note"><p>Hello</p></div>',
    ),
  });
  expect((await audit(site.url, 'accessibility')).findings).toEqual([]);
});

describe("what a vendor's script adds", () => {
  const WIDGET = `document.body.append(Object.assign(document.createElement('iframe'), { src: 'about:blank' }));
    setTimeout(() => { chat.innerHTML = '<button class="launcher"></button>' }, 50)`;

  it("is the vendor's, and does not block", async () => {
    const vendor = await serveThirdParty({ '/chat.js': `${WIDGET}; throw new Error('no agent')` });
    const site = await serve({ '/': html(`<div id="chat"></div><script src="${vendor.url}chat.js"></script>`) });
    const run = await audit(site.url, 'accessibility,console');
    expect(rules(run)).toEqual(['button-name minor', 'console/exception minor', 'frame-title minor']);
    expect([run.code, run.problems.filter(({ title }) => title.includes('added by localhost')).length]).toEqual([0, 2]);
  });

  it("is the site's where its own script or markup makes it, or where that script draws the page", async () => {
    const cdn = await serveThirdParty({
      '/app.js': `document.querySelector('main').innerHTML = '<h1>App</h1><select></select>'`,
      '/idle.js': '',
    });
    const site = await serve({
      '/': html(
        `${links('/app')}<input><div id="chat"></div><script src="${cdn.url}idle.js"></script><script src="/own.js"></script>`,
      ),
      '/own.js': WIDGET,
      '/app': html(`<script src="${cdn.url}app.js"></script>`),
    });
    expect(rules(await audit(site.url, 'accessibility'))).toEqual([
      'button-name critical',
      'frame-title major',
      'label critical',
      'select-name critical',
    ]);
  });
});

it('blocks on a name that hides the visible text, and not on one that only leaves out a shortcut', async () => {
  const site = await serve({
    '/': html(
      '<button id="find" aria-label="Search">Search <kbd>Ctrl K</kbd></button><button id="send" aria-label="Submit">Send now</button>',
    ),
  });
  expect(rules(await audit(site.url, 'accessibility'))).toEqual([
    'label-content-name-mismatch major',
    'label-content-name-mismatch minor',
  ]);
});
