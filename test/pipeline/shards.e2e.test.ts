import { describe, expect, it } from 'vitest';
import { cli, folder } from '../support/run.js';
import { html, links, redirect, serve } from '../support/site.js';

const NAMES = ['a', 'b', 'c', 'd', 'e'];
const page = (name: string, body = '') =>
  html(`${links('/gone', '/b.html#here', '/c.html#nowhere')}<p id="here">We recieve the shipmnet.</p>${body}`, {
    title: name < 'c' ? 'Twin' : name,
  });
const FILES = {
  'index.html': html(links(...NAMES.slice(0, 3).map((name) => `/${name}.html`), '/dead.html'), { title: 'Home' }),
  ...Object.fromEntries(NAMES.map((name) => [`${name}.html`, page(name, name === 'c' ? links('/d.html') : '')])),
  'sitemap.xml': '<urlset><url><loc>/e.html</loc></url></urlset>',
};
const LISTED = ['/a.html', '/missing', '/b.html', '/c.html', '/e.html'].flatMap((route) => ['--page', route]);
const FLAGS = ['--checks', 'links,spelling,metadata', '--screenshots', '0'];

const essence = ({ summary }) => ({
  status: summary.status,
  pages: summary.pagesAudited,
  problems: summary.problems.map(({ id, state, findings, pages }) => ({
    id,
    state,
    findings,
    pages: pages.map((url) => url.replace(/^http:\/\/[^/]+/, '')),
  })),
  fixed: summary.fixed.map(({ id }) => id),
});

async function runShards(total: number, args: string[]) {
  const shards = [];
  for (let index = 1; index <= total; index++)
    shards.push(await cli([...args, ...FLAGS, '--shard', `${index}/${total}`]));
  return shards;
}

describe('shards audit each page once, and merge to the single run', () => {
  it.each([
    ['a crawl with a sitemap', []],
    ['a capped crawl', ['--max-pages', '4']],
    ['a route list', LISTED],
    ['a capped route list', [...LISTED, '--max-pages', '3']],
  ])('for %s', async (_name, args) => {
    const site = folder(FILES);
    const single = await cli([site, ...FLAGS, ...args]);
    const shards = await runShards(3, [site, ...args]);
    expect(shards.map(({ code }) => code)).toEqual([0, 0, 0]);
    expect(shards.flatMap(({ paths }) => paths).sort()).toEqual(single.paths.sort());
    const merged = await cli(['merge', ...shards.map(({ out }) => out)]);
    expect(essence(merged)).toEqual(essence(single));
    expect([merged.code, merged.findings.length]).toEqual([1, single.findings.length]);
    expect(merged.problems.map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(['links/fragment', 'metadata/duplicate-title']),
    );
  });

  it('for routes that lead to one page, whichever comes first', async () => {
    const site = await serve({
      '/': html('Home'),
      ...Object.fromEntries(
        ['named', 'later', 'unlisted', 'folder/', 'folder/index.html', 'only/index.html'].map((name) => [
          `/${name}`,
          html('We recieve it.', { title: name }),
        ]),
      ),
      '/to-named': redirect('/named'),
      '/to-later': redirect('/later'),
      '/one': redirect('/unlisted'),
      '/two': redirect('/unlisted'),
    });
    const routes = [
      '/named',
      '/to-named',
      '/to-later',
      '/later',
      '/one',
      '/two',
      '/folder/',
      '/folder/index.html',
      '/only/',
      '/only/index.html',
      '/only/',
    ];
    const args = [site.url, ...routes.flatMap((route) => ['--page', route])];
    const single = await cli([...args, ...FLAGS]);
    const shards = await runShards(2, args);
    expect(shards.map(({ paths }) => paths)).toEqual([
      ['/named', '/unlisted', '/folder/'],
      ['/later', '/only/index.html'],
    ]);
    expect(essence(await cli(['merge', ...shards.map(({ out }) => out)]))).toEqual(essence(single));
  });

  it('with a baseline URL', async () => {
    const served = (files) =>
      serve({
        '/': files['index.html'],
        ...Object.fromEntries(Object.entries(files).map(([name, body]) => [`/${name}`, body])),
      });
    const production = await served({ ...FILES, 'e.html': page('e', links('/mended')) });
    const args = [
      (await served({ ...FILES, 'd.html': page('d', links('/new')) })).url,
      '--baseline-url',
      production.url,
    ];
    const single = await cli([...args, ...FLAGS]);
    const merged = await cli(['merge', ...(await runShards(2, args)).map(({ out }) => out)]);
    expect(essence(merged)).toEqual(essence(single));
    expect([merged.problems.filter(({ state }) => state === 'new').length, merged.summary.fixed.length]).toEqual([
      1, 1,
    ]);
  });
});

it("does not ask for another shard's routes", async () => {
  const site = await serve({ '/': html('Home'), '/a': html('A'), '/b': html('B') });
  const run = await cli([site.url, ...FLAGS, '--page', '/a', '--page', '/b', '--shard', '1/2']);
  expect(run.paths).toEqual(['/a']);
  expect(site.hits('/b')).toBe(0);
});

it('lets a shard have no page, unless the others have none either', async () => {
  const site = await serve({ '/': html('Home'), '/a': html('A') });
  const second = (first: string) => cli([site.url, ...FLAGS, '--page', first, '--page', '/gone', '--shard', '2/2']);
  expect(await second('/a')).toMatchObject({ code: 0, paths: [] });
  expect(await second('/b')).toMatchObject({ code: 2, stderr: expect.stringContaining('None of the listed') });
});

it('refuses missing, repeated and mismatched shards, and applies its own gate', async () => {
  const site = folder(FILES);
  const [one, two] = (await runShards(2, [site])).map(({ out }) => out);
  const otherOptions = await cli([site, ...FLAGS, '--shard', '2/2', '--max-pages', '2']);
  const whole = await cli([site, ...FLAGS, '--max-pages', '1']);
  for (const [folders, message] of [
    [[one], /Shard 2\/2 is missing/],
    [[one, one, two], /Shard 1\/2 is given twice/],
    [[one, otherOptions.out], /do not match/],
    [[one, whole.out], /not the output of a shard/],
    [[one, 'nowhere'], /nowhere does not exist/],
  ] as const) {
    const run = await cli(['merge', ...folders]);
    expect([run.code, run.stderr]).toEqual([2, expect.stringMatching(message)]);
  }
  expect((await cli(['merge', one, two, '--fail-on', 'critical'])).code).toBe(0);
});
