import { expect, it } from 'vitest';
import { cli } from '../support/run.js';
import { answer, html, links, serve } from '../support/site.js';

/** The ways of client-routed and server-streamed apps, without their frameworks. */

const aboveInfo = ({ problems }) => problems.filter(({ severity }) => severity !== 'info').map(({ rule }) => rule);

function clientRoutedApp(isSound: boolean) {
  const routes = ['/', '/about#team', '/old', '/item', ...(isSound ? [] : ['/pricing'])];
  return serve({
    '*': `<!doctype html><html lang="en"><title>Shop</title><div id="root"></div><script type="module" src="/assets/index-w0sTpspj.js"></script>`,
    '/assets/index-w0sTpspj.js': `
      if (location.pathname === '/old') history.replaceState(null, '', '/about');
      const views = { '/': () => '<h1>Home</h1>', '/about': async () => (await import('/assets/About-B3x_a9Qz.js')).view,
        '/item': () => '<h1>Item</h1>' + ${isSound ? "''" : 'null.price'} };
      root.innerHTML = '<nav>${links(...routes)}</nav><main>' + (await views[location.pathname]?.() ?? '') + '</main>';`,
    '/assets/About-B3x_a9Qz.js': `export const view = '<h1>About</h1><p id="team">A small team.</p>'`,
  });
}

it('finds nothing in a sound client-routed app', async () => {
  const run = await cli([(await clientRoutedApp(true)).url]);
  expect([run.paths, aboveInfo(run)]).toEqual([['/', '/about', '/item'], []]);
});

it("finds a client-routed app's dead route, and tells its crash without the blank page's faults", async () => {
  const run = await cli([(await clientRoutedApp(false)).url]);
  expect(aboveInfo(run)).toEqual(['console/exception', 'content/blank', 'links/soft-404']);
  expect(run.summary.notChecked).toMatchObject([{ check: 'accessibility' }]);
});

it('sees through a not-found view that is streamed in after a 200, and prefetches of dead or unsafe links', async () => {
  const prefetches = `<script>for (const { href } of document.links) fetch(href + '?_rsc=1x', { headers: { 'next-router-prefetch': '1' } }).catch(() => {})</script>`;
  const site = await serve({
    '/': html(links('/blog/gone', '/pricing', '/logout') + prefetches),
    '/blog/gone': (_request, response) => {
      response.writeHead(200, { 'content-type': 'text/html' }).write(html('<p>Loading</p>', { title: 'Blog' }));
      setTimeout(
        () =>
          response.end(
            `<script>document.querySelector('main').innerHTML = '<h1>404</h1><h2>This page could not be found.</h2>'</script>`,
          ),
        300,
      );
    },
    '/logout': answer(200),
  });
  const run = await cli([site.url]);
  expect(aboveInfo(run)).toEqual(['links/broken', 'links/soft-404']);
  expect(site.requests.filter(({ url }) => url.startsWith('/logout'))).toEqual([]);
});
