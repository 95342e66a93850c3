import { describe, expect, it } from 'vitest';
import { audit, folder } from '../../support/run.js';
import { each, PROSE, rulesOfPages, shopPage, shopRoutes } from '../../support/shop.js';
import { serve, serveThirdParty } from '../../support/site.js';

const showing = (main, more = {}) => shopPage('Tea', { main, ...more });
const styled = (css, more = {}) => shopPage('Tea', { head: `<style>${css}</style>`, ...more });
const running = (code, more = {}) => shopPage('Tea', { tail: `<script>${code}</script>`, ...more });
const bare = (body) => `<!doctype html><html lang="en"><title>Tea</title><body>${body}`;
const TURN = '<style>@keyframes turn{to{transform:rotate(1turn)}}</style>';
const WHEEL = `${TURN}<div style="width:30px;height:30px;border:3px solid;animation:turn 1s infinite"></div>`;
const FULL = 'position:fixed;inset:0;background:#fff';
const TRACE = 'TypeError: x is not a function\n    at list (/srv/list.js:14:22)\n    at run (/srv/app.js:3:1)';

async function expectRule(rule, speaking, silent) {
  const { rules, code, summary } = await rulesOfPages({ ...speaking, ...silent }, 'content');
  expect(rules).toEqual({ ...each(speaking, rule), ...each(silent, '') });
  expect([code, summary.notChecked]).toEqual([1, []]);
}

describe('content/blank', () => {
  it('finds pages that show nothing, and passes those that show little', { timeout: 120_000 }, () =>
    expectRule(
      'content/blank',
      {
        'emptied body': running("document.body.innerHTML = ''"),
        'emptied main': running("document.querySelector('main').innerHTML = ''"),
        'app that never mounts': bare('<div id="root"></div><noscript>Turn scripts on</noscript>'),
        'main at opacity 0': styled('main{opacity:0}'),
        'beside a sidebar that calls itself a menu': styled('main{opacity:0}', {
          tail: '<aside style="position:fixed;inset:0 0 0 80%"><ul role="menu"><li>Tea</li></ul></aside>',
        }),
        'body left invisible': styled('body{visibility:hidden}'),
        'body not displayed': styled('body{display:none}'),
        'sections that never fade in': showing(
          `<h1>Tea</h1><p>Welcome</p>${`<section style="opacity:0">${PROSE}</section>`.repeat(3)}`,
        ),
        'opaque layer': shopPage('Tea', { tail: `<div style="${FULL}"></div>` }),
      },
      {
        'full-screen canvas': bare('<canvas style="position:fixed;inset:0;width:100%;height:100%"></canvas>'),
        video: showing('<video width="400" height="200"></video>'),
        'empty state': showing('<p>No orders yet</p>'),
        'heading alone': showing('<h1>Coming soon</h1>'),
        'drawing in CSS': bare('<div style="height:40px;margin:9px;background:red"></div>'.repeat(6)),
        'shadow root': showing(
          '<div id="app"></div><script>app.attachShadow({ mode: "open" }).innerHTML = "<p>Tea for two</p>"</script>',
        ),
        'main as a skip target': showing('', { tail: `<p>${PROSE}</p><p>${PROSE}</p>` }),
        'slides behind one another': showing(
          `<div style="display:grid"><h1 style="grid-area:1/1">Tea</h1><p style="grid-area:1/1;opacity:0;margin:.67em 0;font-size:2em">${PROSE}</p></div>`,
        ),
        'shown by a late timer': running(
          "setTimeout(() => { document.querySelector('main').style.opacity = 1 }, 2500)",
          { head: '<style>main{opacity:0}</style>' },
        ),
        'shown by a delayed animation': styled(
          'main{opacity:0;animation:show 1s 6s forwards}@keyframes show{to{opacity:1}}',
        ),
        'shown when the pointer moves': running('onmousemove = () => { document.body.style.opacity = 1 }', {
          head: '<style>body{opacity:0}</style>',
        }),
        'hidden behind an open menu': styled('main{visibility:hidden}', {
          tail: '<nav><ul role="menu" style="position:absolute;inset:20%"><li>Deutsch</li></ul></nav>',
        }),
        'hidden behind an age gate': styled('main{visibility:hidden}', {
          tail: '<div role="dialog" aria-label="Age" style="position:fixed;inset:20%">Are you of age? <button>Yes</button></div>',
        }),
      },
    ),
  );

  it('does not blame a page for what offline kept from it, nor an empty file that nothing links to', async () => {
    const vendor = await serveThirdParty({ '/app.js': 'document.body.append("Tea")' });
    const root = folder({
      'index.html': bare(`<script src="${vendor.origin}/app.js"></script>`),
      'silent-renew.html': bare(''),
    });
    const { problems, summary, paths } = await audit(root, 'content', '--offline');
    expect([problems, paths]).toEqual([[], ['/', '/silent-renew.html']]);
    expect(summary.notChecked.map(({ reason }) => reason)).toContainEqual(
      expect.stringMatching(/is blank, but may need a request/),
    );
  });
});

describe('content/error-screen', () => {
  it('finds error views in any language, and passes pages about errors', { timeout: 120_000 }, () =>
    expectRule(
      'content/error-screen',
      {
        apology: showing('<h2>Something went wrong</h2>'),
        'apology under the title': showing(
          '<h1>Orders</h1><div role="alert"><p>Une erreur est survenue.</p><button>Réessayer</button></div>',
        ),
        'alert that reloads, in Finnish': showing(
          '<div role="alert"><h2>Jokin meni pieleen</h2><button onclick="location.reload()">Yritä uudelleen</button></div>',
        ),
        'boundary that logs, in Swahili': showing(
          '<div role="alert">Kuna tatizo</div><script>console.error(new TypeError("x"))</script>',
        ),
        'Next.js': bare(
          '<div><h2>Application error: a client-side exception has occurred (see the browser console for more information).</h2></div>',
        ),
        'React Router': bare(`<h2>Unexpected Application Error!</h2><h3>x is not a function</h3><pre>${TRACE}</pre>`),
        SvelteKit: showing('<h1>500</h1><p>Internal Error</p>'),
        "Vite's overlay": running(
          "const o = document.createElement('vite-error-overlay'); o.attachShadow({ mode: 'open' }).innerHTML = '<div style=\"position:fixed;inset:0\">Failed to resolve import</div>'; document.body.append(o)",
        ),
        'Python trace': bare(
          '<pre>Traceback (most recent call last):\n  File "app.py", line 3, in index\nKeyError: 1</pre>',
        ),
        PHP: bare('<b>Fatal error</b>: Call to undefined function tea() in <b>/srv/index.php</b> on line <b>3</b>'),
      },
      {
        article: showing(`<h1>Something went wrong</h1>${`<p>${PROSE}</p>`.repeat(4)}`),
        'article with a trace': showing(`<h1>Reading a trace</h1><p>${PROSE}</p><pre>${TRACE}</pre>`),
        'short note with a code sample': showing(`<h1>A trace</h1><pre><code>${TRACE}</code></pre>`),
        'phrase in a sentence': showing('<h1>Contact</h1><p>Write to us if something went wrong.</p>'),
        'alert above the content': showing(`<div role="alert">An error occurred.</div>${`<p>${PROSE}</p>`.repeat(4)}`),
        'form with an error': showing(
          '<div role="alert" class="error">Something went wrong</div><label>Name <input></label>',
        ),
        'empty state as an alert': showing(
          '<div role="alert" class="alert-info">No orders yet <button>Refresh</button></div>',
        ),
        'expired link': showing('<div role="alert" class="alert-danger">This link has expired.</div>'),
        "Blazor's hidden bar": shopPage('Tea', {
          tail: '<div id="blazor-error-ui" hidden>An unhandled error has occurred.</div>',
        }),
        "Next.js's toolbar": running(
          "const o = document.createElement('nextjs-portal'); o.attachShadow({ mode: 'open' }).innerHTML = '<button>N</button>'; document.body.append(o)",
        ),
      },
    ),
  );

  it("passes the site's own error page", async () => {
    const site = await serve({ ...shopRoutes(), '/500.html': showing('<h1>500</h1><p>Something went wrong</p>') });
    expect((await audit(site.url, 'content', '--page', '/500.html')).problems).toEqual([]);
  });

  it('tells a page for failures from one whose address only holds such a word', async () => {
    const meant = ['/offline.html', '/maintenance/', '/payment-failed'];
    const wrecked = ['/blog/offline-maps', '/crash-course', '/failover'];
    const paths = [...meant, ...wrecked];
    const apology = showing('<h1>Something went wrong</h1>');
    const site = await serve({ ...shopRoutes(), ...Object.fromEntries(paths.map((path) => [path, apology])) });
    const { findings } = await audit(site.url, 'content', ...paths.flatMap((path) => ['--page', path]));
    expect(findings.map(({ page }) => new URL(page).pathname).sort()).toEqual(wrecked);
  });
});

describe('content/stuck-loading', () => {
  it('finds a wait without end, and passes one that ends or stands beside content', { timeout: 120_000 }, () =>
    expectRule(
      'content/stuck-loading',
      {
        skeleton: showing(
          `<h1>Orders</h1>${'<div class="CardSkeleton" style="height:20px;background:#ddd"></div>'.repeat(3)}`,
        ),
        word: bare('<div id="root">Loading…</div>'),
        'busy region': showing('<div aria-busy="true" style="height:90px"></div>'),
        'nameless spinner': showing(WHEEL),
        'loading screen': shopPage('Tea', { tail: `<div class="preloader" style="${FULL}">${WHEEL}</div>` }),
      },
      {
        'ends after 2 s': showing(
          `<p id="p">Loading…</p><script>setTimeout(() => { p.textContent = '${PROSE}' }, 2000)</script>`,
        ),
        'loading screen that leaves': shopPage('Tea', {
          tail: `<div id="veil" style="${FULL}">${WHEEL}</div><script>setTimeout(() => veil.remove(), 2500)</script>`,
        }),
        'style guide': showing(`<h1>Spinners</h1>${WHEEL.repeat(4)}`),
        'below a list': showing(`<p>${PROSE}</p><div class="spinner" style="height:20px"></div>`),
        'over a map': showing(`<canvas width="600" height="400"></canvas>${WHEEL}`),
        'still marked busy': showing(`<div aria-busy="true"><p>${PROSE}</p></div>`),
      },
    ),
  );
});
