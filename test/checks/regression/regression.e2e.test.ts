import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { audit, cli, ROOT } from '../../support/run.js';
import { PROSE, SCRIPT, STYLES, shopPage, shopRoutes } from '../../support/shop.js';
import { redirect, serve } from '../../support/site.js';

const CHECKS = 'regression,content';
const everyPage = (edit) => shopRoutes((name) => edit(shopPage(name)));
const teas = (parts) => ({ '/teas': shopPage('Teas', parts) });
const fresh = ({ problems }) =>
  problems.filter(({ state }) => state === 'new').map(({ rule, title }) => `${rule} ${title}`);

/** Audits the shop, and gives the means to audit changes of it against that. */
async function shop(routes = {}, checks = CHECKS, ...args) {
  const before = { ...shopRoutes(), ...routes };
  const site = await serve({ ...before });
  const baseline = await audit(site.url, checks, ...args);
  const change = (changed, ...more) => {
    for (const key of Object.keys(site.routes)) delete site.routes[key];
    Object.assign(site.routes, before, changed);
    return audit(
      site.url,
      checks,
      ...args,
      ...(more.includes('--baseline') ? [] : ['--baseline', baseline.out]),
      ...more,
    );
  };
  return { site, baseline, change };
}

describe('regression/styles-lost', { timeout: 120_000 }, () => {
  it('names the stylesheet, once for all its pages', async () => {
    const { change } = await shop();
    const unlinked = await change(everyPage((page) => page.replace(/<link[^>]*>/, '')));
    expect([unlinked.code, fresh(unlinked)]).toEqual([
      1,
      ['regression/styles-lost / has lost its styling: /site.css no longer applies'],
    ]);
    expect(unlinked.problems[0].pages).toHaveLength(3);
    expect(fresh(await change({ '/site.css': '/* built */' }))).toEqual([
      'regression/styles-lost / has lost its styling: /site.css is empty',
    ]);
  });

  it('passes a redesign, a leaner stylesheet, and new hashes', async () => {
    const { change } = await shop({ '/site.css': STYLES + '.unused{color:red}'.repeat(300) });
    const redesigned = STYLES.replace('sans-serif', 'serif').replace('#222', '#000').replaceAll('16px', '40px');
    expect(fresh(await change({ '/site.css': redesigned }))).toEqual([]);
    const hashed = everyPage((page) =>
      page.replace('site.css', 'site.3f2a1b9c.css').replace('class="list"', 'class="x7f3k"'),
    );
    expect(fresh(await change({ ...hashed, '/site.3f2a1b9c.css': STYLES.replaceAll('.list', '.x7f3k') }))).toEqual([]);
  });
});

describe('regression/content-lost', { timeout: 120_000 }, () => {
  it('finds content that is gone, and says what it was', async () => {
    const { change } = await shop();
    const { code, problems } = await change(teas({ main: '<h1>Teas</h1><div id="list"></div>' }));
    expect([code, problems.map(({ title }) => title)]).toEqual([1, ['/teas has lost its content']]);
    expect(problems[0].observed).toMatch(/Before, it began "Teas: Our teas come/);
  });

  it('passes a shorter text, an empty state, a picture in its place, and content that comes late', async () => {
    const { change } = await shop({
      '/more': shopPage('More'),
      '/': shopPage('Home', { tail: '<a href="/more">More</a>' }),
    });
    const late = `<script>setTimeout(() => document.querySelector('main').append('${PROSE}'), 2000)</script>`;
    const run = await change({
      '/': shopPage('Home', { main: '<h1>Home</h1><p>Good tea.</p>', tail: '<a href="/more">More</a>' }),
      '/about': shopPage('About', { main: '<h1>About</h1><canvas width="400" height="300"></canvas>' }),
      '/more': shopPage('More', { main: '<h1>More</h1>', tail: late }),
      ...teas({ main: '<h1>Teas</h1><p role="alert" class="info">No teas yet</p>' }),
    });
    expect(fresh(run)).toEqual([]);
  });

  it('sees the loss on a page that the baseline only swept', async () => {
    const long = (more = {}) => ({
      '/about': shopPage('About', { main: `<h1>About</h1><p>${PROSE} ${PROSE}</p>`, ...more }),
    });
    const { baseline, change } = await shop(long(), CHECKS, '--max-pages', '2', '--sweep', '9');
    expect(baseline.paths).not.toContain('/about');
    expect(fresh(await change(long({ main: '<h1>About</h1>' })))).toEqual([
      'regression/content-lost /about has lost its content',
    ]);
    expect(fresh(await change({ '/about': long()['/about'].replace(/<link[^>]*>/, '') }))).toEqual([
      expect.stringMatching(/styles-lost \/about/),
    ]);
    expect(fresh(await change(long({ main: '<h1>About</h1><p>We sell tea.</p>' })))).toEqual([]);
  });
});

describe('regression/dead-control', { timeout: 120_000 }, () => {
  it("finds menus that no longer open, and the phone's alone", async () => {
    const { change } = await shop();
    const renamed = await change(
      everyPage((page) => page.replaceAll('data-opens', 'data-target').replace('aria-expanded="false"', '')),
    );
    expect([renamed.code, fresh(renamed)]).toEqual([
      1,
      [expect.stringMatching(/no longer opens anything.*, and 1 more like it/)],
    ]);
    const phone = await change({ '/site.css': STYLES.replace('nav.open', 'nav.is-open') });
    expect(fresh(phone)).toEqual(['regression/dead-control "☰" no longer opens anything at 375 px']);
    expect(phone.problems[0].observed).toMatch(/Before, it showed "Home Teas About"/);
  });

  it("finds a phone's menu whose button gives no hint of it, and passes one that never opened anything", async () => {
    const unnamed = everyPage((page) =>
      page
        .replace(
          'id="burger" aria-label="Menu" data-opens="pages">☰',
          `id="burger" onclick="pages.classList.toggle('open')">Explore`,
        )
        .replaceAll('burger', 'more'),
    );
    const styles = STYLES.replaceAll('burger', 'more');
    const dead = { '/site.css': styles.replace('nav.open', 'nav.is-open') };
    const working = await shop({ ...unnamed, '/site.css': styles });
    expect(fresh(await working.change(dead))).toEqual([
      'regression/dead-control "Explore" no longer opens anything at 375 px',
    ]);
    expect(fresh(await (await shop({ ...unnamed, ...dead })).change({ '/site.js': `${SCRIPT};` }))).toEqual([]);
  });

  it('passes a control that is removed, opens on hover, has become a link, listens late, or lies under a modal', async () => {
    const { change } = await shop();
    const help = /<button aria-expanded.*?<\/button>/;
    const run = await change({
      '/': shopPage('Home').replace(help, ''),
      '/teas': shopPage('Teas', { head: '<style>button:hover + .list{display:block}</style>' }).replace(
        ' data-opens="help"',
        '',
      ),
      '/about': shopPage('About').replace(help, '<a href="/">Help</a>'),
    });
    expect(fresh(run)).toEqual([]);
    expect(fresh(await change({ '/site.js': `setTimeout(() => { ${SCRIPT} }, 900)` }))).toEqual([]);
    expect(
      fresh(
        await change(everyPage((page) => `${page}<dialog id="news">News</dialog><script>news.showModal()</script>`)),
      ),
    ).toEqual([]);
  });
});

describe('the lesser regressions', { timeout: 120_000 }, () => {
  const NOINDEX = '<meta name="robots" content="noindex">';
  const TAGS =
    '<link rel="canonical" href="/teas"><meta property="og:image" content="/tea.png"><script type="application/ld+json">{}</script>';
  const withoutAbout = everyPage((page) => page.replace('<a href="/about">About</a>', ''));

  it('reports a removed page, noindex, lost tags and weight, and does not block', async () => {
    const { change } = await shop(teas({ head: TAGS }));
    const run = await change({
      ...withoutAbout,
      '/about': 404,
      '/teas': withoutAbout['/teas'].replace('</head>', `${NOINDEX}<script src="/charts.js"></script></head>`),
      '/charts.js': `//${'x'.repeat(700_000)}`,
    });
    expect([run.code, fresh(run).sort()]).toEqual([
      0,
      [
        'regression/metadata-lost /teas has lost its canonical',
        'regression/metadata-lost /teas has lost its preview image',
        'regression/metadata-lost /teas has lost its structured data',
        'regression/noindex /teas is newly hidden from search',
        'regression/page-removed /about is gone, with no redirect',
        expect.stringMatching(/^regression\/weight \/teas has grown from \d kB to 70\d kB$/),
      ],
    ]);
  });

  it('passes a redirect, a page that is only unlinked, a preview hidden as a whole, new tags and a little more weight', async () => {
    const { change } = await shop();
    expect(fresh(await change({ ...withoutAbout, '/about': redirect('/teas', 301) }))).toEqual([]);
    expect(fresh(await change({ ...withoutAbout, '/site.js': `${SCRIPT}//${'x'.repeat(200_000)}` }))).toEqual([]);
    expect(fresh(await change(shopRoutes((name) => shopPage(name, { head: NOINDEX + TAGS }))))).toEqual([]);
  });
});

describe('a wreck', { timeout: 120_000 }, () => {
  const faulty = teas({ main: `<h1>Teas</h1><p>${PROSE}</p><button></button>` });
  const emptied = (name) => shopPage(name, { main: '' }).replace(`<title>${name}</title>`, '');

  it('is one problem with what follows from it, fixes nothing, and its repair brings nothing new', async () => {
    const { change } = await shop(faulty, `${CHECKS},accessibility`);
    const wrecked = await change({ '/teas': emptied('Teas') });
    expect([wrecked.code, fresh(wrecked), wrecked.summary.fixed]).toEqual([
      1,
      ['content/blank /teas has an empty main region'],
      [],
    ]);
    const [wreck] = wrecked.problems;
    expect(wreck.observed).toMatch(/A visitor meets .* Before, it began "Our teas.* It leads to: /);
    expect(wreck.consequences.map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(['regression/content-lost', 'accessibility/document-title']),
    );
    expect(wrecked.findings.filter(({ group }) => !wrecked.problems.some(({ id }) => id === group))).toEqual([]);

    // Merged all the same, it is known; the next blank page is not; and mending it is no offence.
    expect(fresh(await change({ '/teas': emptied('Teas') }, '--baseline', wrecked.out))).toEqual([]);
    expect(
      (await change({ '/teas': emptied('Teas'), '/about': emptied('About') }, '--baseline', wrecked.out)).code,
    ).toBe(1);
    const mended = await change({}, '--baseline', wrecked.out);
    expect([mended.code, mended.summary.fixed.map(({ rule }) => rule)]).toEqual([0, ['content/blank']]);
  });

  it('is found against baseline-url, by shards, and by a merge that alone has the baseline', async () => {
    const production = await serve(shopRoutes());
    const preview = await serve({ ...shopRoutes(), ...teas({ main: '<h1>Teas</h1>' }), '/site.js': '' });
    const rulesOf = (run) => run.problems.map(({ rule }) => rule).sort();
    const both = ['regression/content-lost', 'regression/dead-control'];
    expect(rulesOf(await audit(preview.url, CHECKS, '--baseline-url', production.url))).toEqual(both);
    const { out } = await audit(production.url, CHECKS);
    const shards = async (...args) => [
      (await audit(preview.url, CHECKS, '--shard', '1/2', ...args)).out,
      (await audit(preview.url, CHECKS, '--shard', '2/2', ...args)).out,
    ];
    expect(rulesOf(await cli(['merge', ...(await shards('--baseline', out))]))).toEqual(both);
    const late = await cli(['merge', ...(await shards()), '--baseline', out]);
    expect(rulesOf(late)).toEqual(['regression/content-lost']);
    expect(late.summary.notChecked.map(({ reason }) => reason)).toContainEqual(
      expect.stringMatching(/Give the shards the baseline/),
    );
  });

  it('is not compared with a baseline that has no facts, and the report says so', async () => {
    const stored = path.join(ROOT, 'test/stored/1');
    const run = await audit(
      path.join(stored, 'site'),
      CHECKS,
      '--baseline',
      path.join(stored, 'baseline'),
      '--report',
      'report.md',
    );
    expect([run.code, fresh(run)]).toEqual([0, []]);
    expect(readFileSync(path.join(run.cwd, 'report.md'), 'utf8')).toMatch(
      /holds no facts about its pages.*were not compared/,
    );
  });
});
