import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { coverageRecords, readCoverage } from '../../src/output/coverage-file.js';
import { html, links, redirect } from '../support/site.js';
import { sweepOf } from './swept.js';

const PATHS = Array.from({ length: 36 }, (_, index) => `/p${index}`);
const BUILDS = ['k3Jd-9xQ_a7Lm2Zp', 'Zq81bn0_Tt-c4Wv5'];
const each = (paths, body) => Object.fromEntries(paths.map((path, index) => [path, body(index)]));

/** With a `build`, each page has its id, its host and a nonce, and not all equally often. */
const site =
  (bodies = {}, { build = '', files = {}, menu = '', shells = [] } = {}) =>
  (origin) => {
    const stamp = (index) =>
      `<i data-build="${build}" title="${origin}/"></i><script nonce="${randomUUID()}">var csrfToken = "${randomUUID()}"</script>
      <input type="hidden" name="_csrf" value="${randomUUID()}"><time>2026-01-05T10:${Math.floor(Math.random() * 50 + 10)}:00Z</time>`.repeat(
        build ? 1 + (index % 3) : 0,
      );
    const head = '<link rel="stylesheet" href="/site.css"><script src="/site.js"></script>';
    const page = (title, body, index) =>
      shells.includes(title)
        ? `<html><head>${head}</head><body><div id="app"></div>${body}${stamp(index)}</body></html>`
        : html(body + stamp(index), { title, head }).replace('<main>', `<nav><a href="/">Home</a>${menu}</nav><main>`);
    return {
      '/': page('Home', links(...PATHS), 0),
      ...each(PATHS, (index) => page(PATHS[index], bodies[PATHS[index]] ?? '<p>Some text.</p>', index)),
      '/site.css': 'p { color: #111 }',
      '/site.js': 'void 0',
      ...files,
    };
  };

/** The baseline is written and read back, with every page covered. */
async function compared(before, after, alter = (print) => print) {
  const { print } = await sweepOf(before);
  const pages = print.pages.map((page) => ({ ...page, isCovered: true }));
  const folder = mkdtempSync(path.join(tmpdir(), 'choice-'));
  const records = coverageRecords({ print: alter({ ...print, pages }), carried: [] });
  writeFileSync(path.join(folder, 'coverage.jsonl'), records.map((record) => `${JSON.stringify(record)}\n`).join(''));
  const stored = readCoverage(folder).print;
  rmSync(folder, { recursive: true });
  return sweepOf(after, { before: stored });
}
const asReleased = ({ pages, swept: { names: _names, data: _data, ...swept }, ...print }) => ({
  ...print,
  swept,
  pages: pages.map(({ checksums: _checksums, isLinked: _isLinked, ...page }) => page),
});
const differs = (page) => page.differs;
const data = (price) => `<script type="application/json">{"price": ${price}}</script>`;

const [ONE, TWO] = ['<script src="/one.js"></script>', '<script src="/two.js"></script>'];
const EDITS = {
  '/p20': ['<script>document.getElementById("a")</script>', '<script>document.getElementByID("a")</script>'],
  '/p21': ['<style>p { color: #1a1a1aff }</style>', '<style>p { color: #1a1a1a22 }</style>'],
  '/p22': ['<p data-timezone="Europe/Paris">Now</p>', '<p data-timezone="Europe/Pariss">Now</p>'],
  '/p23': [ONE + TWO, TWO + ONE],
  '/p24': ['<div hidden><p>One</p></div><p>Two</p>', '<div hidden><p>One</p><p>Two</p>'],
  '/p25': ['<div hidden><p>One</p></div><p>Two</p>', '<div hidden><p>One</p><p>Two</p></div>'],
};
const edits = (side) => each(Object.keys(EDITS), (index) => Object.values(EDITS)[index][side]);

describe.each([
  ['the same bytes in each build', ['', '']],
  ['a build id, its host and a nonce on every page', BUILDS],
])('on a site with %s', (_, builds) => {
  const between = (before, after, [old, now] = [{}, {}]) =>
    compared(site(before, { ...old, build: builds[0] }), site(after, { ...now, build: builds[1] }));

  it('a rebuild changes nothing', async () => {
    const { pathsWhere } = await between(edits(0), edits(0));
    expect(pathsWhere((page) => page.differs || page.kind !== 'same')).toEqual([]);
  });

  it.each([
    ['alone', ''],
    ['beside a new menu', '<a href="/p1">Some text</a>'],
  ])('edits that the normaliser hides come first, %s', async (_, menu) => {
    const { chosen, pathsWhere } = await between(edits(0), edits(1), [{}, { menu }]);
    expect(pathsWhere(differs)).toEqual(Object.keys(EDITS));
    expect(chosen().slice(0, 6).sort()).toEqual(Object.keys(EDITS));
  });

  it('ten pages with other JSON all come first', async () => {
    const ten = PATHS.slice(20, 30);
    const { chosen } = await between(each(PATHS, data), { ...each(PATHS, data), ...each(ten, (at) => data(at + 100)) });
    expect(chosen().slice(0, 10)).toEqual(ten);
  });

  it('a rare difference comes before one that many have, and that after one of each', async () => {
    const many = PATHS.slice(0, 12);
    const side = (at) => ({ ...each(many, () => EDITS['/p20'][at]), '/p30': EDITS['/p21'][at] });
    expect((await between(side(0), side(1))).chosen()).toEqual(['/p30', ...many]);
  });

  it('pages that scripts draw come first where their bytes or own files differ', async () => {
    const side = (at) => ({ '/p30': EDITS['/p20'][at], '/p31': data(at), '/p32': ONE, '/p33': TWO });
    const sides = [0, 1].map((at) => ({ shells: PATHS, files: { '/one.js': `run(${at})`, '/two.js': 'stay()' } }));
    expect((await between(side(0), side(1), sides)).chosen().sort()).toEqual(['/p30', '/p31', '/p32']);
  });

  it('a change of text in five pages, and so in the search index, opens those five', async () => {
    const five = PATHS.slice(20, 25);
    const menu = '<form data-index="/search.json"></form>';
    const sides = ['[]', '["Other"]'].map((index) => ({ menu, files: { '/search.json': index } }));
    const edited = each(five, (at) => `<p>Other ${'text '.repeat(at)}</p>`);
    expect((await between({}, edited, sides)).chosen()).toEqual(five);
  });
});

it('takes random words on every page for no difference, and still sees other JSON among them', async () => {
  const random = (price) => `${data(price)}<p data-request="${randomUUID()}">Text</p>`;
  const { pathsWhere } = await compared(site(each(PATHS, random)), site({ ...each(PATHS, random), '/p9': random(99) }));
  expect(pathsWhere(differs)).toEqual(['/p9']);
});

it('opens one page for a difference that all but the start page share', async () => {
  const [before, after] = [0, 1].map((at) => site(each(PATHS, () => EDITS['/p20'][at])));
  const { pathsWhere, chosen } = await compared(before, after);
  expect([pathsWhere(differs), chosen()]).toEqual([[], ['/p0']]);
});

describe('against the baseline of an earlier release', () => {
  it('goes by bytes, and gives every page its checksums', async () => {
    const { pathsWhere, print } = await compared(site(edits(0)), site(edits(1)), asReleased);
    expect(pathsWhere(differs)).toEqual(Object.keys(EDITS));
    expect(print.pages.filter(({ checksums }) => !checksums)).toEqual([]);
  });

  it('sees nothing new in a rebuild, nor in data files', async () => {
    const files = { '/teas.json': '[]' };
    const [before, after] = BUILDS.map((build) =>
      site({ '/p9': '<p data-src="/teas.json">Teas</p>' }, { build, files }),
    );
    const { pathsWhere } = await compared(before, after, asReleased);
    expect(pathsWhere((page) => page.differs || page.kind !== 'same' || page.touchedBy.length > 0)).toEqual([]);
  });
});

describe('a data file', () => {
  const bodies = {
    '/p20': '<script>fetch("data/a.json?lang=en")</script>',
    '/p21': '<div data-src="/b.json"></div>',
    '/p22': '<link rel="preload" as="fetch" href="/c.json">',
    '/p23': String.raw`<script>load({"from":"\/data\/gone.json"})</script>`,
    '/p24': `<script>fetch('/same.json'); fetch('/never.json')</script>`,
  };
  const files = (body) => ({ '/data/a.json': body, '/b.json': body, '/c.json': body, '/same.json': '{}' });

  it('touches the pages that name it, and is no suspect where it is missing', async () => {
    const { pathsWhere, chosen, sweep } = await compared(
      site(bodies, { files: { ...files('[1]'), '/data/gone.json': '[]' } }),
      site(bodies, { files: files('[2]') }),
    );
    const touched = ['/p20', '/p21', '/p22', '/p23'];
    expect([pathsWhere((page) => page.touchedBy.length > 0), chosen()]).toEqual([touched, touched]);
    expect(sweep.verdicts.suspects.size).toBe(0);
  });

  it('is not asked for where it is unsafe, excluded, on another site or past the bound', async () => {
    const other = (await sweepOf(() => ({ '/': html() }))).server;
    const unwanted = ['/users/sign_out.json', '/cart/add.json', '/private/a.json', `${other.origin}/a.json`];
    const many = Array.from({ length: 30 }, (_, index) => `/many/${index}.json`);
    const named = (list) => `<script>${JSON.stringify(list)}</script><form action="/send.json"></form>`;
    const { server } = await sweepOf(site({ '/p1': named(unwanted), '/p2': named(many) }), {
      exclude: ['/private/**'],
    });
    const asked = [...server.requests, ...other.requests].map(({ url }) => url).filter((url) => url.endsWith('.json'));
    expect(asked.sort()).toEqual(many.slice(0, 20).sort());
  });

  it("of a folder suggests one page, by its name or its folder's", async () => {
    const { chosen } = await compared(site(), site());
    expect(chosen(['/data/p30.json', '/p31/items.json', '/data/other.json']).slice(0, 2)).toEqual(['/p30', '/p31']);
  });
});

describe('changed code', () => {
  const bodies = {
    '/p30': '<div class="card md:wide">Card</div>',
    '/p31': '<div id="tabs">Tabs</div>',
    '/p32': '<table><tr><td>Cell</td></tr></table>',
  };
  const withFile = (file, code) => site(bodies, { files: { [file]: code } });
  const rules = '.card { margin: 0 } #tabs { margin: 0 } td { margin: 0 }';

  it.each([
    ['a rule', '/site.css', rules, rules.replace('#tabs { margin: 0', '#tabs { margin: 9px'), '/p31'],
    ['a new rule', '/site.css', rules, String.raw`${rules} .md\:wide { width: 900px }`, '/p30'],
    ['a lost rule', '/site.css', rules, rules.replace('.card { margin: 0 }', ''), '/p30'],
    ['a media query', '/site.css', '@media (width<9em){.card{top:0}}', '@media (width<90em){.card{top:0}}', '/p30'],
    ['a variable', '/site.css', `:root { --a: 0 } ${rules}`, `:root { --a: 1 } ${rules}`, '/p32'],
    ['a handler', '/site.js', `$('#tabs').on('click', () => { a() })`, `$('#tabs').on('click', () => { b() })`, '/p31'],
  ])('in %s leads to the page that would show it', async (_, file, before, after, page) => {
    expect((await compared(withFile(file, before), withFile(file, after))).chosen()[0]).toBe(page);
  });

  it.each([
    ['an earlier release', '/site.css', rules, `${rules} .card { top: 0 }`, asReleased],
    ['a script that looks nothing up', '/site.js', 'index = ["card"]', 'index = ["card", "tabs"]', undefined],
  ])('is sampled by template alone with %s', async (_, file, before, after, alter) => {
    expect((await compared(withFile(file, before), withFile(file, after), alter)).chosen()).toEqual(['/p0', '/p1']);
  });
});

describe('whether links lead to a page', () => {
  const routes = {
    '/': html(links('/a', '/old', '/gone')),
    '/a': html(links('/b')),
    '/b': html(),
    '/old': redirect('/new'),
    '/new': html(),
    '/island': html(links('/beyond', '/a')),
    '/beyond': html(links('/island')),
  };
  const linkage = async (more, options) => {
    const { print } = await sweepOf(() => ({ ...routes, ...more }), { listed: ['/island', '/new'], ...options });
    return Object.fromEntries(print.pages.map(({ path, isLinked }) => [path, isLinked]));
  };

  it('is told through redirects, and whatever unlinked pages link to', async () => {
    expect(await linkage({}, {})).toEqual({
      ...each(['/', '/a', '/b', '/new'], () => true),
      ...each(['/island', '/beyond'], () => false),
    });
  });

  it.each([
    ['a page on the way is refused', { '/b': 403 }, {}],
    ['scripts draw a page on the way', { '/b': '<div id="app"></div><script>draw()</script>' }, {}],
    ['the depth is bounded', {}, { maxDepth: 1 }],
    ['the pages are listed', {}, { discovers: false }],
  ])('is not denied where %s', async (_, more, options) => {
    expect(await linkage(more, options)).toHaveProperty(['/island'], undefined);
  });
});
