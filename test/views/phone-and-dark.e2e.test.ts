import { expect, it } from 'vitest';
import { audit } from '../support/run.js';
import { answer, html, links, PIXEL, redirect, serve, serveThirdParty } from '../support/site.js';

const withIndex = (pages) => ({ '/': html(links(...Object.keys(pages))), ...pages });
const found = ({ findings }) =>
  findings.map(({ page, rule, look }) => `${new URL(page).pathname} ${rule} ${look ?? 'first load'}`).sort();
const styled = (body: string, css: string) => html(body, { head: `<style>${css}</style>` });
const script = (code: string) => html(`<script>${code}</script>`);
const PHONE_ONLY = '.phone{display:none}@media (max-width:600px){.phone{display:block}}';
const DARK = '@media (prefers-color-scheme:dark){body{background:#111;color:#eee}a{color:#9cf}}';
const isPhone = (request) => /Mobile/.test(request.headers['user-agent']);

it("judges a phone's scripts, resources, menu and accessibility", async () => {
  const elsewhere = await serveThirdParty({ '*': html() });
  const site = await serve({
    ...withIndex({
      '/width': script("if (innerWidth < 500) throw new Error('narrow')"),
      '/agent': script("if (/Android.*Mobile/.test(navigator.userAgent)) throw new Error('agent')"),
      '/touch': script("if ('ontouchstart' in window && navigator.maxTouchPoints) throw new Error('touch')"),
      '/pointer': script("if (matchMedia('(hover:none) and (pointer:coarse)').matches) throw new Error('pointer')"),
      '/file': script("if (screen.width < 500) new Image().src = '/phone.png'"),
      '/button': styled('<button class="phone"></button>', PHONE_ONLY),
      '/contrast': styled('<p class="pale">Text</p>', '@media (max-width:600px){.pale{color:#ccc}}'),
      '/menu': styled(
        `<button class="phone burger" aria-label="Menu" onclick="this.insertAdjacentHTML('afterend',
          '<nav><a href=/gone>Gone</a><input class=query></nav>')"></button>`,
        PHONE_ONLY,
      ),
      '/served': (request, response) =>
        answer(200, html(`<div class="served">${isPhone(request) ? '<img src="/a.png">' : 'Text'}</div>`), {
          vary: 'User-Agent',
        })(request, response),

      '/both': script("matchMedia('(width > 1px)'); throw new Error('everywhere')"),
      '/code': styled(
        `<pre class="code">${'long line '.repeat(9)}</pre>`,
        `${PHONE_ONLY}@media (max-width:600px){.code{display:block;overflow:auto}}`,
      ),
      '/named': styled('<button class="phone named">Open</button>', PHONE_ONLY),
      '/icon': styled('<button class="phone nav-link" aria-label="Share" onclick="share()"></button>', PHONE_ONLY),
      '/away': (request, response) =>
        (isPhone(request) ? redirect(elsewhere.url) : answer(200, script('screen.width')))(request, response),
      // Each tab has been a phone by now.
      '/desktop':
        script(`if (innerWidth > 500 && (navigator.maxTouchPoints || screen.width < 500 || 'ontouchstart' in window ||
        /Mobile/.test(navigator.userAgent) || !matchMedia('(hover:hover) and (pointer:fine)').matches)) throw new Error('still a phone')`),
    }),
    '/a.png': PIXEL,
  });
  const run = await audit(
    site.url,
    'console,resources,accessibility,links',
    '--concurrency',
    '1',
    '--rules',
    'accessibility/focus-*=off',
  );

  expect(found(run)).toEqual([
    '/agent console/exception phone',
    '/both console/exception first load',
    '/button accessibility/button-name phone',
    '/contrast accessibility/color-contrast phone',
    '/file resources/failed phone',
    '/menu accessibility/label phone',
    '/menu links/broken first load',
    '/pointer console/exception phone',
    '/served accessibility/image-alt phone',
    '/touch console/exception phone',
    '/width console/exception phone',
  ]);
  expect(run.problems.map(({ title }) => title)).toEqual(
    expect.arrayContaining(['Uncaught Error: narrow on a phone', 'Uncaught Error: everywhere']),
  );
  expect(run.problems.filter(({ unsteady }) => unsteady)).toEqual([]);
  expect(run.summary.notChecked.find(({ page }) => page.endsWith('/away')).reason).toMatch(
    /as a phone\. It leads elsewhere/,
  );
  expect(elsewhere.requests.filter(isPhone)).toEqual([]);
});

it('judges contrast and resources in the dark scheme, where there is one', async () => {
  const site = await serve(
    withIndex({
      '/query': styled('<p class="dim">Text</p>', `${DARK}.dim{color:#333}`),
      '/script': html(
        "<p>Text</p><script>if (matchMedia('(prefers-color-scheme: dark)').matches) document.body.className = 'night'</script>",
        { head: '<style>.night{background:#000;color:#222}</style>' },
      ),
      '/canvas': styled('<p class="ink">Text</p>', ':root{color-scheme:light dark}.ink{color:light-dark(#000,#444)}'),
      '/file': script("if (matchMedia('(prefers-color-scheme:dark)').matches) new Image().src = '/night.png'"),
      '/panel': styled(
        '<details><summary>More</summary><p class="inside">Text</p></details>',
        `${DARK}.inside{color:#345}`,
      ),

      '/sound': styled('<p class="sound">Text</p>', DARK),
      '/bare': html('<p class="bare">Text</p>', { head: '<meta name="color-scheme" content="light dark">' }),
      '/both': styled('<p class="both">Text</p>', `${DARK}.both{color:#aaa;background:#fff}`),
      '/none': styled('<p class="none">Text</p>', '.none{color:#333}'),
    }),
  );
  const run = await audit(site.url, 'resources,accessibility', '--viewports', '1280x720');

  expect([...new Set(found(run))]).toEqual([
    '/both accessibility/color-contrast first load',
    '/canvas accessibility/color-contrast dark',
    '/file resources/failed dark',
    '/panel accessibility/color-contrast dark',
    '/query accessibility/color-contrast dark',
    '/script accessibility/color-contrast dark',
  ]);
  expect(run.problems.filter(({ title }) => !title.endsWith(' in the dark scheme')).map(({ title }) => title)).toEqual([
    'Low contrast: #aaaaaa text on #ffffff (2.32:1)',
  ]);
  expect(run.problems.filter(({ unsteady }) => unsteady)).toEqual([]);
});

it('judges the schemes that color-schemes names', async () => {
  const site = await serve({
    '/': styled('<p class="day">Text</p><p class="night">Text</p>', `${DARK}.day{color:#ccc}.night{color:#333}`),
  });
  const schemesFound = async (...args: string[]) =>
    (await audit(site.url, 'accessibility', ...args)).findings.map(({ colorScheme = 'light' }) => colorScheme).sort();
  expect(await schemesFound('--color-schemes', 'light')).toEqual(['light']);
  expect(await schemesFound('--color-schemes', 'dark')).toEqual(['dark']);
  expect(await schemesFound('--color-schemes', 'dark,light')).toEqual(['dark', 'light']);
});

it('does not pose as another browser to a site that has given it a session', async () => {
  const site = await serve({ '/': script("if (navigator.maxTouchPoints) throw new Error('touch')") });
  const run = await audit(site.url, 'console', '--cookie', 'session=0123456789abcdef');
  expect(found(run)).toEqual(['/ console/exception phone']);
  expect(site.requests.filter(isPhone)).toEqual([]);
});

it("does not block for a gesture that the audit's click lacks", async () => {
  const site = await serve({
    '/': styled('<button class="phone" onclick="document.body.requestFullscreen()">Menu</button>', PHONE_ONLY),
  });
  const { code, problems } = await audit(site.url, 'console');
  expect([code, [...new Set(problems.map(({ severity }) => severity))]]).toEqual([0, ['minor', 'info']]);
});

it("gives the pages after a phone's a desktop again, with the desktop's files", async () => {
  const seen: string[] = [];
  const report = `<script>fetch('/seen?' + [innerWidth > 600, matchMedia('(hover: hover) and (pointer: fine)').matches,
    navigator.maxTouchPoints === 0, !('ontouchstart' in window), !/Mobile/.test(navigator.userAgent), isForDesktop])</script>`;
  const paths = ['/a', '/b', '/c', '/d'];
  const page = (path: string) => html(`<script src="/device${path}.js"></script>${report}`);
  const site = await serve({
    ...Object.fromEntries(paths.map((path) => [path, page(path)])),
    '*': (request, response) => {
      if (request.url.startsWith('/seen')) seen.push(request.url.slice(6));
      response.writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'no-store' });
      response.end(`var isForDesktop = ${!/Mobile/.test(request.headers['user-agent'])}`);
    },
  });
  await audit(site.url, 'console', ...paths.flatMap((path) => ['--page', path]), '--concurrency', '1');
  const [desktop, phone] = [true, false].map((answer) => Array(6).fill(answer).join());
  expect(new Set(seen)).toEqual(new Set([desktop, phone]));
  expect(seen.lastIndexOf(desktop)).toBeGreaterThan(seen.indexOf(phone));
});
