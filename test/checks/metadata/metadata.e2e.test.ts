import { expect, it } from 'vitest';
import { audit, rulesByPage } from '../../support/run.js';
import { html, links, PIXEL, serve, serveThirdParty } from '../../support/site.js';

it('reports metadata that is broken, absent or duplicated, and no other', async () => {
  const production = await serveThirdParty({});
  const site = await serve({
    '/': html(links('/bare', '/twin-a', '/twin-b', '/broken', '/new', '/new?page=2', '/copy')),
    '/bare': '<!doctype html><title>Bare</title><p>Text</p>',
    '/twin-a': html('', { title: 'Twin' }),
    '/twin-b': html('', { title: 'Twin' }),
    '/broken': html('', {
      head: `<link rel="canonical" href="/gone"><link rel="alternate" hreflang="fr" href="${production.url}fr">
        <meta property="og:image" content="/gone.png"><script type="application/ld+json">{"@type": "Product",}</script>`,
    }),
    '/new': html('', {
      title: 'New',
      head: `<meta name="robots" content="noindex"><link rel="canonical" href="${production.url}new">
        <meta property="og:image" content="${production.url}new.png"><script type="application/ld+json">{}</script>`,
    }),
    '/copy': html('', { title: 'New', head: '<link rel="canonical" href="/new">' }),
    '/new.png': PIXEL,
  });
  expect(rulesByPage(await audit(site.url, 'metadata'))).toEqual([
    '/bare metadata/missing-description info',
    ...['canonical', 'hreflang', 'json-ld', 'social-image'].map((rule) => `/broken metadata/${rule} minor`),
    ...['/twin-a', '/twin-b'].flatMap((path) =>
      ['description', 'title'].map((field) => `${path} metadata/duplicate-${field} info`),
    ),
  ]);
});
