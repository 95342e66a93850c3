import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { audit, cli, readLines } from '../support/run.js';
import { links, redirect, serve, serveThirdParty } from '../support/site.js';
import { manual } from './manual.js';

const bounds = (pages: number) => [
  '--max-pages',
  String(pages),
  '--sweep',
  '100',
  '--screenshots',
  '0',
  '--fail-on',
  'minor',
];
const fresh = ({ problems }) =>
  problems
    .filter(({ state }) => state === 'new')
    .map(({ rule, pages }) => `${rule} ${new URL(pages[0]).pathname}`)
    .sort();

/** Faults of every kind, on pages that a baseline of two pages only sweeps. */
const OLD = {
  e: '<p class="pale">We will seperate them.</p><button></button>',
  f: '<script>null.old</script><div id="old" style="width: 900px">Wide</div><p>Some text.</p>',
  g: `${links('/old-gone')}<div style="height: 9px; background: url(/old.png)"></div><p>Some text.</p>`,
};
const PLANTED = {
  e: `${OLD.e}<p>You will recieve it.</p>`,
  f: `<script>null.planted</script>${OLD.f}`,
  g: `${OLD.g}${links('/planted')}`,
  h: '<p>The text of h.</p><div style="height: 9px; background: url(/planted.png)"></div><input>',
  i: '<div style="color: #ccc"><p>The text of i.</p></div><div id="planted" style="width: 900px">Wide</div>',
};
const FOUND = [
  'accessibility/color-contrast /i',
  'accessibility/label /h',
  'console/exception /f',
  'layout/overflow /i',
  'links/broken /g',
  'resources/failed /h',
  'spelling/typo /e',
];
const REBUILT = { hash: '77e0c4d1', stamp: '2026-02-11 16:42' };

describe.each(['baseline', 'baseline-url'])('with %s', (option) => {
  async function compare(after, cap = 8, ...args: string[]) {
    const production = await serveThirdParty(manual(OLD));
    const baseline = option === 'baseline' ? (await cli([production.url, ...bounds(2)])).out : production.url;
    production.requests.length = 0;
    const run = await cli([(await serve(after)).url, `--${option}`, baseline, ...bounds(cap), ...args]);
    return { ...run, production, baseline };
  }

  it('finds what was planted on deep pages, beside old faults, a new menu and new hashes', async () => {
    const run = await compare(manual(PLANTED, { ...REBUILT, menu: ' | <a href="/z">New</a>', extra: ['z'] }));
    expect(fresh(run)).toEqual(FOUND);
    expect(run.summary.changes).toMatchObject({
      added: ['/z'],
      changed: ['/e', '/f', '/g', '/h', '/i'],
      removed: [],
      notRendered: [],
      assets: [],
    });
    expect(run.stdout).toContain('5 pages changed, 1 added (all opened)');
    const openedThere = run.production.requests
      .filter(({ headers }) => headers['upgrade-insecure-requests'])
      .map(({ url }) => url);
    expect(openedThere.filter((url) => !run.paths.includes(url) && !url.includes('no-such'))).toEqual([]);
  });

  it('blames no edit of the text for the old faults in and around it', async () => {
    const edited = Object.fromEntries(
      Object.entries(OLD).map(([name, body]) => [name, body.replace(/\.<\/p>/, ', as a rule.</p><p>And more.</p>')]),
    );
    const run = await compare(manual(edited));
    expect([run.code, run.summary.changes.changed, run.problems.length]).toEqual([0, ['/e', '/f', '/g'], 7]);
  });

  it('sees no change in a rebuild', async () => {
    const run = await compare(manual(OLD, REBUILT), 3);
    expect([run.code, run.summary.changes]).toEqual([
      0,
      { added: [], changed: [], removed: [], restyled: [], notRendered: [], assets: [], reframed: 0 },
    ]);
  });

  it('opens some of each template for a changed stylesheet or menu', async () => {
    const run = await compare(
      manual(OLD, { css: '.reference p { color: #ddd }', menu: '<button id="menu"></button>' }),
      3,
    );
    expect(fresh(run)).toEqual(['accessibility/button-name /', 'accessibility/color-contrast /l']);
    expect(run.summary.changes).toMatchObject({ changed: [], assets: ['/site.3f2a1b9c.css'], reframed: 15 });
  });

  it('names what did not fit, what is removed, and a link that the sweep alone finds mended', async () => {
    const { '/n': _, ...after } = manual({ ...OLD, b: 'One', c: 'Two', d: 'Three', g: 'Mended' });
    const run = await compare(after, 2, '--report', 'report.md');
    expect(run.summary.changes).toMatchObject({
      changed: ['/b', '/c', '/d', '/g'],
      removed: ['/n'],
      notRendered: ['/d', '/g'],
    });
    expect([fresh(run), run.summary.fixed.map(({ title }) => title)]).toEqual([
      ['links/broken /m'],
      ['Broken link to /old-gone (404)'],
    ]);
    expect(readFileSync(path.join(run.cwd, 'report.md'), 'utf8')).toMatch(
      /2 changed pages did not fit within max-pages.*\/d.*\/g.*max-pages to 4/,
    );
    expect(run.summary.reason).toContain('2 pages could not be checked in full');
  });

  /** Its faults show on a first load, and on a phone alone. */
  const FAULTY = `${OLD.e}<style>#small { display: none } @media (max-width: 500px) { #small { display: block } }</style>
    <input id="small">${[...'12345678'].map((step) => `<h2>Step ${'i'.repeat(Number(step))}</h2>`).join('')}`;
  const withExtra = (name: string, body: string, old = {}) =>
    manual({ ...old, a: links(`/${name}`), [name]: body }, { extra: [name] });
  const renamed = (body: string) => ({ ...withExtra('guide', body), '/extra': redirect('/guide') });
  async function against(before, after) {
    const production = await serveThirdParty(before);
    const baseline = option === 'baseline' ? (await cli([production.url, ...bounds(1)])).out : production.url;
    const run = await cli([(await serve(after)).url, `--${option}`, baseline, ...bounds(5)]);
    expect(run.problems.map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(['accessibility/button-name', 'accessibility/label']),
    );
    return fresh(run);
  }

  it.each([
    ['as it was', '', []],
    ['with more text', '<p>And more.</p>', []],
    ['with a new fault', '<select></select>', ['accessibility/select-name /guide']],
  ])('blames a page that has moved %s for what is new alone', async (_, more, expected) => {
    expect(await against(withExtra('extra', FAULTY), renamed(FAULTY + more))).toEqual(expected);
  });

  it('blames a move for the script that it breaks', async () => {
    const body = `${FAULTY}<script>if (location.pathname !== '/extra') null.route</script>`;
    expect(await against(withExtra('extra', body), renamed(body))).toEqual(['console/exception /guide']);
  });

  it.each([
    ['nothing else', '', []],
    ['a new fault', '<select></select>', ['accessibility/select-name /copy']],
  ])('blames a copy of an old page, with %s, for what is new alone', async (_, more, expected) => {
    const old = { h: `${FAULTY}<script>null.old</script>` };
    expect(await against(manual(old), withExtra('copy', old.h + more, old))).toEqual(expected);
  });

  it('gives the same in shards', async () => {
    const production = await serveThirdParty(manual(OLD));
    const baseline = option === 'baseline' ? (await cli([production.url, ...bounds(2)])).out : production.url;
    const site = await serve(manual(PLANTED));
    const shards = [];
    for (const shard of ['1/2', '2/2'])
      shards.push((await cli([site.url, `--${option}`, baseline, ...bounds(6), '--shard', shard])).out);
    const merged = await cli(['merge', ...shards, '--fail-on', 'minor']);
    expect([
      fresh(merged),
      merged.summary.pagesSwept,
      merged.summary.changes.changed.length,
      merged.summary.changes.notRendered,
    ]).toEqual([FOUND, 15, 5, []]);
  });
});

it.each([
  ['an old page', '<p class="pale">The news.</p>', []],
  ['no old page', '<p class="pale" style="font-size: 15px">The news.</p>', ['accessibility/color-contrast /extra']],
  [
    'no old page in such a box',
    '<div class="box"><p class="pale">The news.</p></div>',
    ['accessibility/color-contrast /extra'],
  ],
])('weighs the colours of an added page that is styled as %s', async (_, extra, expected) => {
  const { out } = await cli([(await serve(manual(OLD))).url, ...bounds(2)]);
  const after = await serve(manual({ ...OLD, extra }, { menu: ' <a href="/extra">New</a>', extra: ['extra'] }));
  const run = await cli([after.url, '--baseline', out, ...bounds(2)]);
  expect(run.findings.map(({ rule }) => rule)).toContain('accessibility/color-contrast');
  expect(fresh(run)).toEqual(expected);
});

it('carries results forward, so that coverage grows from run to run', async () => {
  const site = await serve(manual(OLD));
  const covered = ({ out }) => readLines(path.join(out, 'coverage.jsonl')).filter(({ isCovered }) => isCovered).length;
  let run = await cli([site.url, ...bounds(6)]);
  const counts = [covered(run)];
  for (let round = 0; round < 3; round++) {
    run = await cli([site.url, ...bounds(6), '--baseline', run.out]);
    expect([run.code, run.summary.fixed]).toEqual([0, []]);
    counts.push(covered(run));
  }
  expect([counts[0], counts.at(-1), counts.toSorted((a, b) => a - b)]).toEqual([6, 15, counts]);
  expect(readFileSync(path.join(run.out, 'coverage.jsonl'), 'utf8')).not.toContain('The text of');

  Object.assign(site.routes, manual({ ...OLD, f: OLD.f.replace('null.old', 'null.old; void 0') }));
  const edited = await cli([site.url, ...bounds(2), '--baseline', run.out]);
  expect([edited.paths, edited.code, edited.problems.filter(({ uncompared }) => uncompared)]).toEqual([
    ['/', '/f'],
    0,
    [],
  ]);
});

it('blames nothing old on an upgrade from a baseline that did not sweep, and still blocks on its pages', async () => {
  const site = await serve(manual(OLD));
  const { out } = await cli([site.url, '--max-pages', '2', '--screenshots', '0']);
  const innocent = await cli([site.url, '--baseline', out, '--screenshots', '0', '--fail-on', 'minor']);
  expect([innocent.code, innocent.problems.length, innocent.summary.changes]).toEqual([0, 7, undefined]);
  Object.assign(site.routes, manual({ ...OLD, a: links('/planted') }));
  expect(fresh(await cli([site.url, '--baseline', out, ...bounds(2)]))).toEqual(['links/broken /a']);
});

it('takes a page that has lost its last link for neither removed nor changed', async () => {
  const site = await serve(manual());
  const { out } = await audit(site.url, 'links', '--max-pages', '0');
  site.routes['/m'] = site.routes['/m'].replace(links('/n'), '');
  expect((await audit(site.url, 'links', '--max-pages', '0', '--baseline', out)).summary.changes).toMatchObject({
    changed: ['/m'],
    removed: [],
  });
});

it("takes a page that the baseline's bounds left out for no added one", async () => {
  const site = await serve(manual(OLD));
  const { out } = await audit(site.url, 'links', '--max-pages', '0', '--max-depth', '2');
  expect(await audit(site.url, 'links', '--max-pages', '0', '--baseline', out)).toMatchObject({
    code: 0,
    summary: { changes: { added: [] } },
    problems: [{ state: 'known' }],
  });
});
