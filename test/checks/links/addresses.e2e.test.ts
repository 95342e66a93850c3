import { describe, expect, it } from 'vitest';
import { audit, folder, told } from '../../support/run.js';
import { html, links, PIXEL, serve, serveThirdParty } from '../../support/site.js';

it('reports mail and phone links that name nobody', async () => {
  const broken = ['mailto:', 'mailto:team@', 'mailto:undefined', 'mailto:a@b.test,@c.test', 'tel:', 'tel:call-us'];
  const fine = [
    'mailto:?subject=Hi',
    'mailto:a@b.test,c@d.test?cc=',
    'mailto:Team%20%3Ca@b.test%3E',
    'mailto:team [at] b.test',
    'tel:+44-20-7946-0000',
    'tel:1-800-FLOWERS',
    'sms:?body=Hi',
  ];
  const site = await serve({
    '/': html(`${links(...broken, ...fine)}<a href="mailto:#" onclick="this.href = address()">Mail</a>`),
  });
  expect(told(await audit(site.url, 'links'))).toEqual(broken.map((href) => `major Malformed link: ${href}`).sort());
});

it("reports a folder's link to the author's machine without asking, unless it shows that address", async () => {
  const machine = await serveThirdParty({ '*': html() });
  const page = html(
    `<a href="${machine.url}next.html">the planting guide</a> <a href="${machine.url}admin">${machine.url}admin</a>`,
  );
  expect(told(await audit(folder({ 'index.html': page }), 'links'))).toEqual([
    `minor Link to a private address: ${machine.url}next.html`,
  ]);
  expect(machine.requests).toEqual([]);
});

it('reports an http link to the https site', async () => {
  const site = await serve({
    '/': html(links('http://site.invalid/a', 'https://site.invalid/a', 'http://other.invalid/a')),
    '/a': html(),
  });
  expect(told(await audit(site.url, 'links', '--site-url', 'https://site.invalid', '--offline'))).toEqual([
    'minor Link to this site over http: http://site.invalid/a',
  ]);
});

it('reports an empty social image and a dead address in JSON-LD', async () => {
  const data = {
    '@context': 'https://schema.invalid',
    '@id': '/gone#id',
    logo: '/gone.png',
    image: ['/a.png'],
    url: '/',
    target: { url: '/search?q={query}' },
  };
  const site = await serve({
    '/': html('', {
      head: `<meta property="og:image" content=" "><script type="application/ld+json">${JSON.stringify(data)}</script>`,
    }),
    '/a.png': PIXEL,
  });
  expect(told(await audit(site.url, 'metadata'))).toEqual([
    'minor JSON-LD address /gone.png does not resolve (404)',
    'minor Social image is empty',
  ]);
});

it('never requests what changes a cart, and does request pages about one', async () => {
  const changing = [
    '/cart/add?id=1',
    '/cart/clear',
    '/?add-to-cart=5',
    '/basket/remove/7',
    '/add-to-cart/7',
    '/cart?action=empty',
  ];
  const reading = ['/cart', '/docs/cart/add', '/cart/address', '/add-ons'];
  const site = await serve({
    '/': html(links(...changing, ...reading)),
    ...Object.fromEntries(reading.map((path) => [path, html()])),
  });
  await audit(site.url, 'links');
  expect([...changing, ...reading].filter((url) => site.hits(url) > 0)).toEqual(reading);
});

describe('uncertain evidence', () => {
  const router = (fallback: string) =>
    html(
      `${links('#/a', '#/b', '#/gone')}<p id="view"></p><script>view.textContent = { '#/b': 'Second', '#/a': 'First', '': 'First' }[location.hash] ?? '${fallback}'</script>`,
    );

  it("takes a router's default view for a page, and does not block on likeness", async () => {
    const run = await audit((await serve({ '/': router('First') })).url, 'links');
    expect([run.code, run.paths, told(run)]).toEqual([
      0,
      ['/', '/#/a', '/#/b'],
      ['minor Link to /#/gone shows no page of its own (soft 404)'],
    ]);
  });

  it('blocks where the view says so too', async () => {
    expect((await audit((await serve({ '/': router('That view was not found') })).url, 'links')).code).toBe(1);
  });

  it('does not block on a guarded page or an unfilled template, but on a store that answers 403 for what it lacks', async () => {
    const page = html(`${links('/staff')}<a hidden href="/users/{{id}}">Row</a>`);
    expect(
      (await audit((await serve({ '/': page, '/staff': 403 })).url, 'links')).problems.map(({ severity }) => severity),
    ).toEqual(['minor', 'minor']);
    expect(
      (await audit((await serve({ '/': page, '*': 403 })).url, 'links')).problems.map(({ severity }) => severity),
    ).toEqual(['major', 'minor']);
  });
});
