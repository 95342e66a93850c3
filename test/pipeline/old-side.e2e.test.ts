import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { audit, cli, folder } from '../support/run.js';
import { html, links, serve } from '../support/site.js';
import { HARMFUL, INNOCENT, twoSites } from './two-sites.js';

const [BEFORE, AFTER] = twoSites({ ...HARMFUL, ...INNOCENT });
const CHECKS = 'links,spelling,console,resources,accessibility,regression';
const FLAGS = ['--checks', CHECKS, '--screenshots', '0', '--viewports', '1280x720', '--sweep', '100'];

const served = (files: Record<string, string>) =>
  serve({
    ...Object.fromEntries(Object.entries(files).map(([name, body]) => [`/${name}`, body])),
    '/': files['index.html'],
    '/api/stock/1': 500,
  });
const base = async (...args: string[]) => (await cli([folder(BEFORE), ...FLAGS, '--max-pages', '1', ...args])).out;
const pagesOf = (problems) =>
  problems.flatMap(({ rule, pages }) => pages.map((page) => `${path.basename(page, '.html')} ${rule}`));
const MUST_BLOCK = Object.entries(HARMFUL).map(([name, [, , rule]]) => `${name} ${rule}`);
const compare = (...args: string[]) =>
  cli([
    folder(AFTER),
    ...FLAGS,
    '--max-pages',
    '22',
    '--fail-on',
    'minor',
    '--rules',
    'resources/failed=major',
    ...args,
  ]);

describe('changes to pages that the baseline only swept', { timeout: 240_000 }, () => {
  it.each([
    ['live-site', async () => ['--baseline-url', (await served(BEFORE)).url]],
    ['folder', async () => ['--baseline-dir', folder(BEFORE)]],
    ['kept-site', async () => ['--baseline', await base()]],
  ])('block where they do harm, and only there, against a %s', async (oldSide, flags) => {
    const { problems, summary, stdout } = await compare(...(await flags()));
    // One problem is that of a clean page which now throws what another always has.
    const blocking = pagesOf(problems.filter((problem) => problem.blocking)).filter(
      (line) => !line.startsWith('always'),
    );
    expect(blocking.sort()).toEqual(MUST_BLOCK.toSorted());
    expect(pagesOf(problems.filter(({ state }) => state === 'known')).sort()).toEqual([
      'counter console/exception',
      'random resources/failed',
      'styled accessibility/button-name',
      'word spelling/typo',
    ]);
    expect(problems.filter(({ uncompared, unsteady, reason }) => uncompared || unsteady || !reason)).toEqual([]);
    expect(problems.flatMap(({ worsened }) => worsened ?? [])).toEqual([expect.stringMatching(/404.*500/)]);
    expect([summary.fixed, summary.baseline.oldSide]).toEqual([[], oldSide]);
    expect(stdout).toContain('Compared with the ');
  });

  it('block or are named as not compared, against stored facts', async () => {
    const { problems, summary, stdout } = await compare('--baseline', await base('--no-keep-site'));
    const told = pagesOf(problems.filter(({ blocking, uncompared }) => blocking || uncompared));
    const unseen = summary.notChecked.map(({ page, check }) => `${path.basename(page, '.html')} ${check}/content-lost`);
    expect([...told, ...unseen]).toEqual(expect.arrayContaining(MUST_BLOCK));
    expect(summary.baseline.oldSide).toBe('stored-facts');
    expect(stdout).toMatch(/were not compared[\s\S]*stored facts alone.*keep-site/);
  });
});

const small = (late: string, more = {}) => ({
  'index.html': html(links('/late.html'), { title: 'Home' }),
  'late.html': html(late, { title: 'Late' }),
  ...more,
});
const swept = (site: string, pages: number, ...args: string[]) =>
  audit(site, 'console,resources,links', '--sweep', '9', '--max-pages', String(pages), ...args);
const states = ({ problems }) => problems.map(({ state, uncompared }) => (uncompared ? 'uncompared' : state));
const THROWS = '<script>null.late</script>';

it('says that a baseline is damaged, and opens the site that it keeps', async () => {
  const { out } = await swept(folder(small('')), 1);
  const file = path.join(out, 'coverage.jsonl');
  writeFileSync(file, readFileSync(file, 'utf8').split('\n')[0]);
  const run = await swept(folder(small(THROWS)), 2, '--baseline', out);
  expect([states(run), run.summary.notes]).toEqual([['new'], [expect.stringContaining('coverage.jsonl is damaged')]]);
});

it('does not believe results that were handed on past a change of data, nor a run that ended in an error', async () => {
  const code =
    "<script>fetch(['/te', 'a.js', 'on'].join('')).then((r) => r.json()).then((tea) => tea.name.length)</script>";
  const out = path.join(folder(), 'out');
  const run = (text: string, tea: string, pages: number, ...args: string[]) =>
    swept(folder(small(text + code, { 'tea.json': tea })), pages, '--baseline', out, ...args);
  await run('', '{"name":"Green"}', 2, '--out', out);
  expect((await run('', '{}', 1, '--out', out)).paths).toEqual(['/']);
  expect((await swept(folder(), 1, '--out', out)).code).toBe(2);
  const edited = await run('<p>More text</p>', '{}', 2);
  expect([states(edited), edited.summary.notes]).toEqual([['known'], [expect.stringContaining('the one before it')]]);
});

it("blames an added page for no error of its template's, where stored facts have no sweep", async () => {
  const { out } = await audit((await served(small(THROWS))).url, 'console', '--max-pages', '3');
  const after = await served(small(THROWS + links('/added.html'), { 'added.html': html(THROWS) }));
  const run = await audit(after.url, 'console', '--max-pages', '3', '--baseline', out);
  expect([states(run), run.problems[0].pages.length]).toEqual([['known'], 2]);
});

it('takes large media from the new site, and is not misled where it cannot', async () => {
  const picture = `<svg xmlns="http://www.w3.org/2000/svg"/>${' '.repeat(400_000)}`;
  const { out } = await swept(folder(small('<img alt="" src="/a.png">', { 'a.png': picture })), 1);
  const run = await swept(folder(small('<img alt="" src="/a.png"><p>More text</p>')), 2, '--baseline', out);
  expect([states(run), run.summary.baseline.oldSide]).toEqual([['new'], 'kept-site']);
});

it("opens a baseline's deployment only where it is vouched for and unchanged, with the secrets meant for it", async () => {
  const old = await served(small(THROWS));
  const { out } = await swept(old.url, 1);
  const preview = await served(small(`<p>More text</p>${THROWS}`));
  const run = async (...args: string[]) => {
    old.requests.length = 0;
    const result = await swept(preview.url, 2, '--baseline', out, '--header', 'x-key: preview-secret', ...args);
    return [
      ...states(result),
      result.summary.baseline.advice ?? result.summary.baseline.oldSide,
      old.requests.length > 0,
    ];
  };
  expect(await run()).toEqual(['uncompared', expect.stringContaining('vouches'), false]);
  expect(await run('--site-url', old.url, '--offline')).toEqual([
    'uncompared',
    expect.stringContaining('offline'),
    false,
  ]);
  expect(await run('--site-url', old.url, '--baseline-header', 'x-old: baseline-secret')).toEqual([
    'known',
    'deployment',
    true,
  ]);
  expect(new Set(old.requests.map(({ headers }) => `${headers['x-key']} ${headers['x-old']}`))).toEqual(
    new Set(['undefined baseline-secret']),
  );
  old.routes['/late.html'] = html('<p>Another version</p>', { title: 'Late' });
  expect(await run('--site-url', old.url)).toEqual(['uncompared', expect.stringContaining('no longer serves'), true]);
});

it('calls a problem gone only where it has looked, and under no other name', async () => {
  const styled = (classes: string, text = '') => small(`<button class="sc-bdVaJa ${classes}">${text}</button>`);
  const first = await audit(folder(styled('dxIkbc')), 'accessibility');
  const recheck = async (files, cwd: string, ...args: string[]) => {
    const flags = ['--problem', first.problems[0].id, '--out', '.audit-data/recheck', '--screenshots', '0'];
    return (await cli([folder(files), '--checks', 'accessibility', '--page', ...args, ...flags], { cwd })).code;
  };
  expect([
    await recheck(styled('kqPwer'), first.cwd, '/late.html'),
    await recheck(styled('kqPwer'), folder(), '/late.html'),
    await recheck(styled('dxIkbc'), first.cwd, '/'),
    await recheck(styled('kqPwer', 'Save'), first.cwd, '/late.html'),
  ]).toEqual([1, 2, 2, 0]);
});
