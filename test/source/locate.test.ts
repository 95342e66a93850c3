import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import type { Problem } from '../../src/model/result.js';
import { readGit } from '../../src/source/git.js';
import { type Checkout, locateSources } from '../../src/source/locate.js';
import { folder } from '../support/run.js';

const SITE = 'https://preview.example';
const at = (page: string) => SITE + page;
const link = (written: string, page = '/guide/') => ({
  type: 'broken_link',
  rule: 'links/broken',
  page: at(page),
  written,
  target: new URL(written, at(page)).href,
});
const file = (url: string, written?: string) => ({
  type: 'broken_resource',
  page: at('/'),
  resource_url: at(url),
  written,
});
const typo = (word: string, context: string) => ({ type: 'spelling', page: at('/guide/'), word, context });

async function locateIn(root: string, example: object, where: Partial<Checkout> = {}) {
  const problem = { id: 'one', state: 'new', examples: [example] } as Problem;
  const found = (await locateSources([problem], { root, siteUrl: SITE, skip: [], changedFiles: [], ...where })).get(
    'one',
  );
  return found && `${found.file}:${found.line}`;
}
const locate = (files: Record<string, string>, example: object, where?: Partial<Checkout>) =>
  locateIn(folder(files), example, where);

describe('a dead link', () => {
  it.each([
    ['a.html', '<a class="x" href="/gone">x</a>'],
    ['a.html', '<a href=/gone>x</a>'],
    ['a.md', 'See [this](/gone "title").'],
    ['a.md', '[label]: /gone'],
    ['a.rst', 'See `this </gone>`_.'],
    ['a.tsx', "<Link to={'/gone'}>x</Link>"],
    ['nav.json', '{ "label": "x", "href": "/gone" }'],
    ['.vitepress/config.ts', "{ text: 'x', link: '/gone' }"],
  ])('is found in %s as %s', async (name, line) => {
    expect(await locate({ [name]: `first\r\n${line}\r\n` }, link('/gone'))).toBe(`${name}:2`);
  });

  it.each([
    ['a.html', '<a href="/gone/away">x</a> <a href="/long/gone">x</a> <a href="/gone.html">x</a>'],
    ['a.html', '<!-- <a href="/gone">x</a> -->'],
    ['a.md', '```html\n<a href="/gone">\n```\nWrite `[x](/gone)`. The page /gone is gone.'],
    ['a.ts', "// href: '/gone'\napp.get('/gone', handler); const next = { href: '/gone' + id };"],
    ['a.test.ts', "{ href: '/gone' }"],
    ['node_modules/x/a.html', '<a href="/gone">x</a>'],
    ['audit-preview-example-2030-01-01.md', '[x](/gone)'],
  ])('is not found in %s as %s', async (name, text) => {
    expect(await locate({ [name]: text }, link('/gone'))).toBeUndefined();
  });

  it('is found with an escaped query, and as a bare address', async () => {
    expect(await locate({ 'a.html': '<a href="/x?a=1&amp;b=2">' }, link('/x?a=1&b=2'))).toBe('a.html:1');
    expect(await locate({ 'a.md': 'See https://x.example/y now' }, link('https://x.example/y'))).toBe('a.md:1');
  });

  it("in several files is placed in the changed one, else the page's own, else nowhere", async () => {
    const files = { 'a.md': '[x](/gone)', 'b.md': '[x](/gone)' };
    const withOwn = { ...files, 'content/guide/index.md': '[x](/gone)' };
    expect(await locate(withOwn, link('/gone'), { changedFiles: ['b.md'] })).toBe('b.md:1');
    expect(await locate(withOwn, link('/gone'))).toBe('content/guide/index.md:1');
    expect(await locate(files, link('/gone'))).toBeUndefined();
    expect(await locate(files, link('/gone'), { changedFiles: ['a.md', 'b.md'] })).toBeUndefined();
  });

  it('that is relative is not blamed on a changed file in which it may be sound', async () => {
    const files = { 'api/intro.md': '[x](setup.html)', 'shared/nav.md': '[x](setup.html)' };
    expect(await locate(files, link('setup.html'), { changedFiles: ['api/intro.md'] })).toBeUndefined();
  });

  it("that any project could hold is not blamed on a folder that may not be the site's", async () => {
    const files = { 'nav.html': '<a href="/about">Who we are</a>' };
    const unrelated = { changedFiles: undefined };
    expect(await locate(files, { ...link('/about'), text: 'About' }, unrelated)).toBeUndefined();
    expect(await locate(files, { ...link('/about'), text: 'Who we are' }, unrelated)).toBe('nav.html:1');
  });
});

describe('a missing file', () => {
  it('is found in a srcset', async () => {
    const files = { 'a.html': '<img src="/a.png"\n srcset="/a.png 1x, /b.png 2x">' };
    expect(await locate(files, file('/b.png', '/b.png'))).toBe('a.html:2');
  });

  it('is found in the served stylesheet from which its relative address leads to it', async () => {
    const rule = 'a { background: url(../img/hero.png) }';
    const files = { 'site/css/main.css': `\n${rule}`, 'site/old/css/main.css': rule };
    expect(await locate(files, file('/img/hero.png'), { servedDir: 'site' })).toBe('site/css/main.css:2');
  });

  it('is placed in the source, and not in the copy that was built from it', async () => {
    const files = { 'src/hero.astro': '<img src="/hero.png">', 'dist/index.html': '<img src="/hero.png">' };
    expect(await locate(files, file('/hero.png', '/hero.png'), { servedDir: 'dist' })).toBe('src/hero.astro:1');
  });
});

describe('a typo', () => {
  const found = typo('recieve', '…ter you will recieve a short note from ou…');

  it.each([
    ['a.md', 'Later you **will**\nrecieve a [short](/short) note from our team.'],
    ['a.html', '<p>Later you will\n<b>recieve</b>&nbsp;a short note from our team.</p>'],
    ['en.json', '{\n"note": "Later you will recieve a short note from our team." }'],
  ])('is found by its neighbours in %s', async (name, text) => {
    const decoys = { 'b.md': 'You will recieve nothing.', 'c.ts': 'function recieve() {}' };
    expect(await locate({ ...decoys, [name]: text }, found, { changedFiles: ['b.md'] })).toBe(`${name}:2`);
  });

  it('is not blamed on another sentence with the same word', async () => {
    expect(await locate({ 'b.md': 'Nobody will recieve anything.' }, found)).toBeUndefined();
  });

  it('that is a whole label is found as a label, and not as a name in code', async () => {
    const files = { 'a.tsx': 'const Submitt = 1;\n<Submitt id="Submitt" />\n<button>Submitt</button>' };
    expect(await locate(files, typo('Submitt', 'Submitt'))).toBe('a.tsx:3');
  });

  it('that starts with a common word is found far down a file', async () => {
    const files = { 'a.md': `${'a cat and a hat\n'.repeat(300)}After a unclean shutdown` };
    expect(await locate(files, typo('a unclean', 'After a unclean shutdown'))).toBe('a.md:301');
  });

  it('of two words is found across a line break', async () => {
    const files = { 'a.md': 'Read the guide.\nOpen the\nthe door now.' };
    expect(await locate(files, typo('the the', 'Open the the door now.'))).toBe('a.md:2');
  });
});

describe('the search', () => {
  const LINK = '[x](/gone)';

  it('leaves out what git ignores, and every output folder', async () => {
    const root = folder({
      '.gitignore': 'build/',
      'build/a.md': LINK,
      'earlier/fixes.md': LINK,
      'earlier/findings-spelling.jsonl': '',
      'report.md': LINK,
      'src/a.md': LINK,
    });
    execFileSync('git', ['init', '--quiet'], { cwd: root });
    expect(await locateIn(root, link('/gone'), { skip: [path.join(root, 'report.md')] })).toBe('src/a.md:1');
  });

  it("reads a checkout that another user owns if it is the job's workspace, as in a container, and no other", async () => {
    const root = folder({ '.gitignore': 'built/', 'built/a.md': LINK, 'src/a.md': LINK });
    execFileSync('git', ['init', '--quiet'], { cwd: root });
    onTestFinished(() => void vi.unstubAllEnvs());
    // Git's own switch for this, since only root can give a folder away.
    vi.stubEnv('GIT_TEST_ASSUME_DIFFERENT_OWNER', '1');
    // Hosted runners trust every folder in their system's config.
    vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1');
    vi.stubEnv('GIT_CONFIG_GLOBAL', path.join(folder({ empty: '' }), 'empty'));
    for (const workspace of [undefined, folder()]) {
      vi.stubEnv('GITHUB_WORKSPACE', workspace);
      await expect(readGit(['ls-files'], root)).rejects.toThrow('safe.directory');
    }
    vi.stubEnv('GITHUB_WORKSPACE', root);
    expect(await locateIn(root, link('/gone'))).toBe('src/a.md:1');
  });

  it('follows no link out of the checkout', async () => {
    const root = folder();
    symlinkSync(path.join(folder({ 'a.md': LINK }), 'a.md'), path.join(root, 'a.md'));
    expect(await locateIn(root, link('/gone'))).toBeUndefined();
  });

  it('reads only the changed files of a folder that is too large', async () => {
    const filler = Object.fromEntries(Array.from({ length: 3_100 }, (_, n) => [`data/${n}.txt`, '']));
    const root = folder({ ...filler, 'a.md': LINK });
    expect(await locateIn(root, link('/gone'))).toBeUndefined();
    expect(await locateIn(root, link('/gone'), { changedFiles: ['a.md'] })).toBe('a.md:1');
  });

  it('finds nothing, and does not fail, when interrupted or without a folder', async () => {
    expect(await locate({ 'a.md': LINK }, link('/gone'), { signal: AbortSignal.abort() })).toBeUndefined();
    expect(await locateIn(path.join(folder(), 'absent'), link('/gone'))).toBeUndefined();
  });
});
