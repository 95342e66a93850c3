import { describe, expect, it } from 'vitest';
import { audit, cli, told } from '../support/run.js';
import { answer, html, links, PIXEL, serve } from '../support/site.js';

const TALL = '<div style="height: 3000px"></div>';
const after = (ms: number, markup: string) =>
  `<script>setTimeout(() => { view.innerHTML = '${markup}' }, ${ms})</script>`;

it('waits for a page that says it is loading, and for no other', async () => {
  const signs = {
    words: 'Loading…',
    busy: '<p aria-busy="true">Orders</p>',
    skeleton: '<div class="CardSkeleton" style="height: 9px"></div>',
    german: 'Wird geladen',
  };
  const quiet = {
    uploader: '<div class="uploader">Drop a file</div>',
    section: `<section id="loading-data">${'Some words on it. '.repeat(9)}</section>`,
    prose: 'Loading a dishwasher takes practice.',
    hidden: '<div class="spinner" hidden>Loading</div>',
  };
  const pages = Object.entries({ ...signs, ...quiet }).map(([name, sign]) => [
    `/${name}`,
    html(`<div id="view">${sign}</div>${after(2_000, links(`/gone-${name}`))}`),
  ]);
  const site = await serve({
    '/': html(links(...pages.map(([path]) => path), '/forever')),
    '/forever': html('<div class="spinner">Loading</div>'),
    ...Object.fromEntries(pages),
  });
  expect(told(await audit(site.url, 'links'))).toEqual(
    Object.keys(signs)
      .map((name) => `major Broken link to /gone-${name} (404)`)
      .sort(),
  );
});

it('judges a carousel on its first slide, however slowly the page loads', async () => {
  const site = await serve({
    '/': html(
      `<div id="view">First</div><script>setInterval(() => { view.innerHTML = '<button></button>' }, 1600)</script><img alt="" src="/slow.png">`,
    ),
    '/slow.png': (_request, response) => setTimeout(() => response.end(PIXEL), 2_500),
  });
  expect((await audit(site.url, 'accessibility')).findings).toEqual([]);
});

it('judges what scrolling fades in and out again in its state at the top', async () => {
  const fades = {
    css: `<style>#up { visibility: hidden; opacity: 0; transition: all 1s } #up.on { visibility: visible; opacity: 1 }</style>
      <script>onscroll = () => up.classList.toggle('on', scrollY > 100)</script>`,
    debounced: `<script>up.hidden = true; let timer; onscroll = () => { clearTimeout(timer); timer = setTimeout(() => { up.hidden = scrollY < 100 }, 400) }</script>`,
    scripted: `<script>up.hidden = true; onscroll = () => { if (scrollY > 100) return void (up.hidden = false);
      const start = Date.now(), timer = setInterval(() => { up.style.opacity = 1 - (Date.now() - start) / 1200; if (up.style.opacity <= 0) { up.hidden = true; clearInterval(timer) } }, 13) }</script>`,
  };
  const pages = Object.entries(fades).map(([name, fade]) => [
    `/${name}`,
    html(`${TALL.repeat(8)}<a id="up" href="#" style="position: fixed; bottom: 9px; padding: 9px"></a>${fade}`),
  ]);
  const site = await serve({ '/': html(links(...pages.map(([path]) => path))), ...Object.fromEntries(pages) });
  expect((await audit(site.url, 'accessibility')).findings).toEqual([]);
});

it('judges the contrast of a section as it is when seen', async () => {
  const sections = (colour: string) =>
    `${TALL}<section><p>Dark text</p></section>${TALL}<section><p style="color: ${colour}">Other text</p></section>${TALL}`;
  const observed = `<style>section { opacity: .2; transition: opacity 1s } section.on { opacity: 1 }</style><script>
    const watcher = new IntersectionObserver((entries) => entries.forEach((entry) => entry.target.classList.toggle('on', entry.isIntersecting)));
    document.querySelectorAll('section').forEach((section) => watcher.observe(section))</script>`;
  const driven =
    '<style>@keyframes in { from { opacity: .2 } } section { animation: in both; animation-timeline: view() }</style>';
  const site = await serve({
    '/': html(links('/driven', '/muted') + sections('#bbb') + observed),
    '/driven': html(sections('#111') + driven),
    '/muted': html(`${TALL}<p style="opacity: .2">Always faint</p><script>onscroll = () => {}</script>`),
  });
  expect(told(await audit(site.url, 'accessibility'))).toEqual([
    'major Low contrast: #bbbbbb text on #ffffff (1.91:1)',
    'major Low contrast: #cccccc text on #ffffff (1.6:1)',
  ]);
});

describe('the second look', () => {
  /** Answers the browser's first load with one page, and its later ones with another. */
  function firstThen(first: string, then: string) {
    let loads = 0;
    return (request, response) =>
      answer(200, request.headers['upgrade-insecure-requests'] && loads++ === 0 ? first : then)(request, response);
  }
  const FAULTS = `${links('/gone')}<img alt="" src="/gone.png"><button></button><script>null.x</script>`;

  it('reports what comes and goes as unsteady, and blocks on what stays', async () => {
    const site = await serve({ '/': firstThen(html(`${FAULTS}<input>`), html('<input>')) });
    const run = await cli([site.url, '--screenshots', '0']);
    expect(run.problems.map(({ rule, blocking, unsteady }) => [rule, blocking, unsteady]).sort()).toEqual([
      ['accessibility/button-name', false, true],
      ['accessibility/label', true, undefined],
      ['console/exception', false, true],
      ['links/broken', false, true],
      ['resources/failed', false, true],
    ]);
    expect(run.stdout).toContain('4 problems did not show again');
    site.routes['/'] = html('<input>');
    expect((await cli([site.url, '--screenshots', '0', '--baseline', run.out])).summary.fixed).toEqual([]);
  });

  it('asks again for a link that is newly dead, and loads nothing twice where nothing is new', async () => {
    const site = await serve({ '/': html(FAULTS) });
    const before = await cli([site.url, '--screenshots', '0']);
    site.requests.length = 0;
    expect((await cli([site.url, '--screenshots', '0', '--baseline', before.out, '--no-reuse'])).code).toBe(0);
    // The first request for the start address is made without the browser. Then: the page, its widths, a phone.
    expect(site.hits('/')).toBe(4);

    let asked = 0;
    site.routes['/'] = html(FAULTS + links('/warming.pdf'));
    site.routes['/warming.pdf'] = (request, response) => answer(asked++ ? 200 : 404)(request, response);
    const after = await cli([site.url, '--screenshots', '0', '--baseline', before.out]);
    expect([after.code, after.problems[0].unsteady]).toEqual([0, true]);
  });

  it('lets a problem stand that fails in another way, or whose script does not arrive, the second time', async () => {
    const asked = { image: 0, script: 0 };
    const site = await serve({
      '/': html(`${links('/a')}<img alt="" src="/a.png">`),
      '/a.png': (request, response) => answer(asked.image++ ? 404 : 500)(request, response),
      '/a': html('<script src="/a.js"></script>'),
      '/a.js': (request, response) =>
        answer(asked.script++ ? 500 : 200, 'null.x', { 'content-type': 'text/javascript' })(request, response),
    });
    expect(
      (await audit(site.url, 'resources,console', '--sweep', '0', '--viewports', '1280x720')).problems.map(
        ({ blocking }) => blocking,
      ),
    ).toEqual([true, true]);
  });

  it('carries through shards, and lets a problem stand whose page fails the second time', async () => {
    const site = await serve({ '/': html(), '/a': firstThen(html('<button></button>'), html()) });
    const shard = await audit(site.url, 'accessibility', '--page', '/a', '--shard', '1/1');
    expect(await cli(['merge', shard.out])).toMatchObject({ code: 0, problems: [{ unsteady: true }] });
    let loads = 0;
    site.routes['/a'] = (request, response) =>
      answer(loads++ ? 404 : 200, html('<button></button>'))(request, response);
    expect((await audit(site.url, 'accessibility', '--page', '/a')).code).toBe(1);
  });
});
