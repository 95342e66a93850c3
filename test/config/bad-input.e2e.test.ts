import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { cli, folder } from '../support/run.js';
import { html, redirect, serve, serveThirdParty } from '../support/site.js';

const LOGIN = html('<input type="password" aria-label="Password">', { title: 'Sign in' });

function expectError(run, message: RegExp) {
  expect(run.stderr).toMatch(message);
  expect(run.output).not.toMatch(/\n\s+at /);
  expect(run.code).toBe(2);
  expect(run.summary).toMatchObject({ status: 'error', error: expect.stringMatching(message) });
}

it.each([
  [[], /nothing to audit/],
  [['http://'], /not a valid http or https URL/],
  [['ftp://example.invalid/'], /not a valid http or https URL/],
  [['no-such-folder'], /neither an http or https URL nor a folder/],
  [['.', '--max-page', '3'], /Unknown option --max-page\. Did you mean "--max-pages"/],
  [['.', '--max-pages', 'many'], /max-pages: "many" is not a whole number/],
  [['.', '--routes', 'none.txt'], /routes file none.txt does not exist/],
  [['.', '--browser-path', '/no/browser', '--page', '/'], /browser-path: \/no\/browser is not a file/],
  [['.', '--browser-path', process.execPath, '--page', '/'], /did not start/],
  [['.'], /has no index.html/],
])('ends with an error for %j', async (args, message) => {
  expectError(await cli(args), message);
});

it.each([
  ['401', { '/': 401 }, /answers 401.*login wall.*header, cookie or storage-state/],
  ['403', { '/': 403 }, /answers 403/],
  ['404', { '/': 404 }, /answers 404/],
  ['502', { '/': 502 }, /answers 502/],
  ['a not-found view', { '/': html('', { title: '404: Page not found' }) }, /is an error page/],
  [
    'a redirect to a login page',
    { '/': redirect('/users/sign_in'), '/users/sign_in': LOGIN },
    /redirects to a login page/,
  ],
  [
    'a script redirect to a login page',
    { '/': '<script>location = "/enter"</script>', '/enter': LOGIN },
    /redirects to a login page/,
  ],
  ['a password form', { '/': LOGIN }, /shows a login page/],
  ['a file', { '/': redirect('/a.pdf'), '/a.pdf': '%PDF' }, /not an HTML page/],
  ['a redirect loop', { '/': redirect('/') }, /redirect loop/],
])('never passes a start page that gives %s', async (_name, routes, message) => {
  expectError(await cli([(await serve(routes)).url, '--fail-on', 'never']), message);
});

it("names a host's login wall without going there", async () => {
  const wall = await serveThirdParty({});
  const site = await serve({ '/': redirect(`${wall.url}sso-api?url=x`) });
  expectError(await cli([site.url]), /redirects to a login page/);
  expect(wall.requests).toEqual([]);
});

it('never passes a site that is down, or filters that leave no page', async () => {
  const site = await serve({ '/': html() });
  expectError(await cli([site.url, '--include', '/docs/**']), /No page is left.*include/);
  expectError(await cli([site.url, '--exclude', '/**']), /No page is left.*exclude/);
  expectError(await cli([site.url, '--page', '/gone']), /None of the listed/);
  site.routes['/go'] = redirect('/private');
  expectError(await cli([`${site.url}go`, '--exclude', '/private']), /No page is left.*exclude/);
  expect(site.hits('/private')).toBe(0);
  site.close();
  expectError(await cli([site.url]), /could not be reached: connection refused/);
});

it('refuses an output folder that it cannot or should not write', async () => {
  const cwd = folder({ 'site/index.html': html(), taken: '', 'mine/junit.xml': 'my own' });
  const blocked = await cli(['site', '--out', 'taken/out'], { cwd });
  expect([blocked.code, blocked.stderr]).toEqual([2, expect.stringContaining('Cannot write taken/out')]);
  const foreign = await cli(['site', '--out', 'mine'], { cwd });
  expect([foreign.code, foreign.stderr]).toEqual([2, expect.stringContaining('not written by an audit')]);
  expect(readdirSync(path.join(cwd, 'mine'))).toEqual(['junit.xml']);
  expect(readFileSync(path.join(cwd, 'mine/junit.xml'), 'utf8')).toBe('my own');
});

it.runIf(existsSync('/dev/full'))('takes a full disk for an error', async () => {
  expectError(await cli([folder({ 'index.html': html() }), '--report', '/dev/full']), /disk is full/);
});

it('prints its help and its version', async () => {
  const help = await cli(['--help']);
  expect([help.code, help.stdout]).toEqual([0, expect.stringMatching(/--max-pages <n>[\s\S]*--\[no-\]offline/)]);
  expect(help.stdout).not.toContain('github-token');
  expect((await cli(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});
