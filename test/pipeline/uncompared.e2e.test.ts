import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { audit, cli, folder, ROOT } from '../support/run.js';
import { html, links, serve, serveThirdParty } from '../support/site.js';

const standings = ({ problems }) =>
  problems.map(({ rule, state, uncompared }) => `${rule} ${uncompared ?? state}`).sort();
const FAULTS = `${links('/gone')}<p>You will recieve it.</p><button></button><div style="width: 900px">Wide</div>`;

it('excuses what a check that was off finds, and still blocks a planted link', async () => {
  const site = await serve({ '/': html(FAULTS) });
  const { out } = await audit(site.url, 'links');
  const args = [site.url, '--baseline', out, '--fail-on', 'minor', '--screenshots', '0'];
  const innocent = await cli(args);
  expect(standings(innocent)).toEqual([
    'accessibility/button-name The baseline did not run the accessibility check.',
    'layout/overflow The baseline did not run the layout check.',
    'links/broken known',
    'spelling/typo The baseline did not run the spelling check.',
  ]);
  expect([innocent.code, innocent.problems.every(({ state }) => state === 'known')]).toEqual([0, true]);
  expect(innocent.stdout).toMatch(/3 known problems were not compared: .*audit the base branch again/);

  site.routes['/'] = html(FAULTS + links('/planted'));
  const guilty = await cli([...args, '--always-fail', 'spelling']);
  expect(guilty.problems.filter(({ blocking }) => blocking).map(({ title }) => title)).toEqual([
    'Broken link to /planted (404)',
    '"recieve" should be "receive"',
  ]);
});

it('excuses a new width, state, rule, address and budget, and calls none of them fixed on the way back', async () => {
  const other = await serveThirdParty({});
  const site = await serve({
    '/': html(`${links('/private/gone', `${other.url}gone`, '#nowhere')}<div style="width: 900px">Wide</div>
      <details><summary>More</summary><button></button></details>`),
  });
  const checks = 'links,layout,accessibility,budgets';
  const narrowly = [
    '--viewports',
    '1280x720',
    '--no-interact',
    '--offline',
    '--exclude',
    '/private',
    '--rules',
    'links/fragment=off',
  ];
  const before = await audit(site.url, checks, ...narrowly);
  const after = await audit(site.url, checks, '--budgets', 'requests=0', '--baseline', before.out, '--fail-on', 'info');
  expect(standings(after)).toEqual([
    'accessibility/button-name The baseline did not click tabs and menus.',
    'budgets/requests The baseline judged budgets with another version, word list or limit.',
    'layout/overflow The baseline did not look at 375 px.',
    'links/broken The baseline excluded that address.',
    'links/external The baseline could not check that part of the site.',
    'links/fragment The baseline did not run links/fragment.',
  ]);
  expect(after.code).toBe(0);
  expect((await audit(site.url, checks, ...narrowly, '--baseline', after.out)).summary.fixed).toEqual([]);
});

it('tells an old word from a new one when the word lists change', async () => {
  const site = await serve({ '/': html('<p>You will recieve it.</p>') });
  const before = await audit(site.url, 'spelling', '--words', 'recieve');
  site.routes['/'] = html('<p>You will recieve it in a seperate box.</p>');
  const after = await audit(site.url, 'spelling', '--baseline', before.out);
  expect(after.problems.map(({ title, state }) => `${title} ${state}`)).toEqual([
    '"seperate" should be "separate" new',
    '"recieve" should be "receive" known',
  ]);
  site.routes['/'] = html('<p>You will recieve it in a separate box.</p>');
  const back = await audit(site.url, 'spelling', '--words', 'recieve', '--baseline', after.out);
  expect(back.summary.fixed.map(({ title }) => title)).toEqual(['"seperate" should be "separate"']);
});

it('excuses what a newer axe finds', async () => {
  const site = await serve({ '/': html() });
  const { out, summary } = await audit(site.url, 'accessibility,links');
  writeFileSync(
    path.join(out, 'summary.json'),
    JSON.stringify(summary).replaceAll(summary.lookedAt.rules['accessibility/label'][0], '4.0.0'),
  );
  site.routes['/'] = html(`<button></button>${links('/planted')}`);
  expect(standings(await audit(site.url, 'accessibility,links', '--baseline', out))).toEqual([
    'accessibility/button-name The baseline judged accessibility with another version, word list or limit.',
    'links/broken new',
  ]);
});

it('excuses what released rules have learnt to see since the first release', async () => {
  const cwd = folder();
  cpSync(path.join(ROOT, 'test/stored/1'), cwd, { recursive: true });
  const page = path.join(cwd, 'site/beds.html');
  writeFileSync(
    page,
    `${readFileSync(page, 'utf8')}${links('mailto:', 'http://localhost:1/')}<style>a:hover { background: url(gone.png) }</style>`,
  );
  writeFileSync(path.join(cwd, 'site/orphan.html'), html(links('/never-seen')));
  const run = await cli(['--baseline', 'baseline', '--fail-on', 'minor'], { cwd });
  expect([run.code, run.problems.filter(({ uncompared }) => uncompared).length]).toEqual([0, 4]);
});

it('holds a baseline of the first release to what that release looked at', async () => {
  const cwd = folder();
  cpSync(path.join(ROOT, 'test/stored/1'), cwd, { recursive: true });
  const page = path.join(cwd, 'site/beds.html');
  const planted = `${links('/planted')}<p>It is definately here.</p><select></select><div id="w" style="width: 350px">Wide</div>`;
  writeFileSync(page, readFileSync(page, 'utf8') + planted);
  const run = await cli(['--baseline', 'baseline', '--viewports', '1280x720,375x667,320x600'], { cwd });
  expect(standings(run).filter((line) => !/ (known|ignored)$/.test(line))).toEqual([
    'accessibility/select-name new',
    'layout/overflow The baseline did not look at 320 px.',
    'links/broken new',
    'spelling/typo new',
  ]);
});
