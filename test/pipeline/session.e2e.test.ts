import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli, readLines } from '../support/run.js';
import { answer, html, links, redirect } from '../support/site.js';
import {
  ANY_SECRET,
  allWritten,
  CREDENTIALS,
  formOf,
  logIn,
  PASSWORD,
  SECRET,
  serveApp,
  serveGuarded,
} from './login-site.js';

describe('a session that ends', () => {
  const paths = ['/a', '/b', '/c', '/d', '/e', '/f'];
  const pages = { '/': html(links(...paths)), ...Object.fromEntries(paths.map((name) => [name, html()])) };
  /** Ends every session the first time that each of these pages is asked for. */
  async function serveEndingAt(ends: string[], more = {}) {
    const onPage = ({ url }) => {
      if (!ends.includes(url)) return;
      ends.splice(ends.indexOf(url), 1);
      site.live.clear();
    };
    const site = await serveGuarded({ pages, onPage, ...more });
    return site;
  }

  it.each([
    ['the sweep', []],
    ['the browser', ['--sweep', '0']],
  ])('under %s is renewed once, and no page is missed', async (_name, flags) => {
    const site = await serveEndingAt(['/c']);
    const run = await logIn(site, ...flags);
    expect([run.code, run.paths, run.summary.notChecked, site.issued.length]).toEqual([0, ['/', ...paths], [], 2]);
    expect(run.summary.notes).toEqual([expect.stringContaining('logged in again')]);
  });

  it('is renewed behind a public start page too', async () => {
    const site = await serveEndingAt(['/c'], { open: { '/': pages['/'] } });
    const run = await logIn(site, '--sweep', '0');
    expect([run.code, run.paths, site.issued.length]).toEqual([0, ['/', ...paths], 2]);
  });

  it.each([
    ['the home page', redirect('/?denied')],
    ['a 404', answer(404)],
  ])('is renewed where a stranger gets %s in place of a login page', async (_name, rebuff) => {
    const site = await serveEndingAt(['/c'], { open: { '/': pages['/'] }, landing: '/a', rebuff });
    const run = await logIn(site, '--max-pages', '0');
    expect([run.code, run.summary.pagesSwept, site.issued.length]).toEqual([0, 7, 2]);
  });

  it('is not assumed of a link that is dead, where a stranger gets a 404 too', async () => {
    const site = await serveGuarded({ open: { '/': html(links('/a', '/gone')) }, landing: '/a', rebuff: answer(404) });
    const run = await logIn(site, '--max-pages', '0');
    expect([run.findings.map(({ target }) => target), site.tried]).toEqual([[`${site.url}gone`], [PASSWORD]]);
  });

  it('is renewed in an app, where only the browser can tell', async () => {
    let views = 0;
    const site = await serveApp({ views: paths, onView: () => ++views === 6 && site.live.clear() });
    const run = await logIn(site);
    expect([run.paths, site.issued.length]).toEqual([['/', ...paths], 2]);
    expect(allWritten(run)).not.toMatch(ANY_SECRET);
  });

  it.each([
    ['the dark scheme', '@media (prefers-color-scheme: dark) { p { color: #ddd } }'],
    ['a screenshot', 'p { color: #ddd }'],
  ])('is renewed when a page is opened again for %s', async (name, css) => {
    let loads = 0;
    const site = await serveGuarded({
      pages: { '/': html(), '/a': html('<p>Text</p>', { head: `<style>${css}</style>` }) },
      onPage: ({ url }) => url === '/a' && ++loads === 2 && site.live.clear(),
    });
    const rules = name === 'a screenshot' ? ['--rules', 'accessibility/*=off,accessibility/color-contrast=major'] : [];
    const run = await cli([site.url, ...CREDENTIALS, '--page', '/a', '--checks', 'accessibility', ...rules]);
    expect(run.findings.map(({ page, rule }) => [page, rule])).toEqual([
      [`${site.url}a`, 'accessibility/color-contrast'],
    ]);
    expect([site.issued.length, readLines(path.join(run.out, 'screenshots.jsonl')).length]).toEqual([2, 1]);
  });

  it('is an error the second time', async () => {
    const site = await serveEndingAt(['/b', '/e']);
    const run = await logIn(site, '--sweep', '0', '--concurrency', '1');
    expect([run.code, run.summary.error, site.issued.length]).toEqual([2, expect.stringContaining('lost twice'), 2]);
    expect(run.paths).toEqual(['/', '/a', '/b', '/c', '/d']);
  });

  it('is not assumed of a page for another role, or of a form to change the password', async () => {
    const closed = { '/staff': redirect('/login?next=/staff'), '/boss': answer(403) };
    const account = html(formOf(SECRET + SECRET), { title: 'Change password' });
    const site = await serveGuarded({
      pages: { '/': html(links('/staff', '/boss', '/me')), '/me': account, ...closed },
    });
    const run = await logIn(site);
    expect([run.summary.error, run.paths, site.tried]).toEqual([null, ['/', '/me'], [PASSWORD]]);
  });
});
