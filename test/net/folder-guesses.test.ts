import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { page, SHELL, SITE, serve, type Tree } from './folder-support.js';

const SCRIPT = '<script src="/app.js"></script>';

describe('a single-page app', () => {
  it.each<[string, Tree]>([
    ['an empty shell', { 'index.html': SHELL }],
    [
      'a shell with a 404 page and a verification file',
      { 'index.html': SHELL, '404.html': SHELL, 'google0123456789abcdef.html': page('') },
    ],
    [
      'a loading message',
      { 'index.html': page(`<noscript><a href="/">Enable it</a></noscript><app-root>Loading…</app-root>${SCRIPT}`) },
    ],
    ['a 200.html', { ...SITE, '200.html': SHELL }],
    [
      'Cloudflare Pages with no 404.html',
      { 'index.html': page('home'), '../wrangler.toml': 'pages_build_output_dir = "dist"' },
    ],
  ])('is assumed for %s, unless spa is false', async (_name, files) => {
    const assumed = await serve(files);
    expect(await assumed.ask('/users/1')).toMatch(/^200/);
    expect(assumed.notes).toEqual([expect.stringContaining('spa: false')]);
    const refused = await serve(files, { spa: false });
    expect([await refused.ask('/users/1'), refused.notes]).toEqual([expect.stringMatching(/^404/), []]);
  });

  it.each<[string, Tree]>([
    ['one page with a dead link', { 'index.html': page(`<a href="/users/1">Me</a>${SCRIPT}`) }],
    ['one short page', { 'index.html': page(`<h1>Coming soon</h1>${SCRIPT}`) }],
    ['an empty page with no script', { 'index.html': page('<div id="root"></div>') }],
    [
      "a third party's script",
      { 'index.html': page('<img src="a.png"><script src="https://example.com/a.js"></script>') },
    ],
    ['a shell beside other pages', { 'index.html': SHELL, 'a/b.html': page('b') }],
    ['a rule that says 404', { 'index.html': SHELL, _redirects: '/* /404.html 404' }],
    [
      'a Worker that says 404',
      { 'index.html': SHELL, '../wrangler.toml': '[assets]\nnot_found_handling = "404-page"' },
    ],
    ['a 200.html on another host', { ...SITE, '200.html': SHELL, '../netlify.toml': '' }],
  ])('is not assumed for %s', async (_name, files) => {
    const { ask, notes } = await serve(files);
    expect([await ask('/users/1'), notes]).toEqual([expect.stringMatching(/^404/), []]);
  });

  it('answers for pages and not for assets', async () => {
    const { ask, answers, notes } = await serve(SITE, { spa: true });
    const expected = {
      '/users/jane.doe': '200 home',
      '/v1.2': '200 home',
      '/about': '200 about',
      '/manual.pdf': '404 lost',
      '/gone.js': '404 lost',
      '/.env': '404 lost',
    };
    expect(await answers(expected)).toEqual(expected);
    expect(await ask('/avatar', { accept: 'image/*,*/*' })).toBe('404 lost');
    expect(await ask('/api/users', { accept: '*/*', 'sec-fetch-dest': 'empty' })).toBe('404 lost');
    expect(await ask('/embed', { 'sec-fetch-dest': 'iframe' })).toBe('200 home');
    expect(notes).toEqual([]);
  });

  it("keeps a host's own catch-all when spa is false", async () => {
    const { ask } = await serve({ ...SITE, _redirects: '/* /index.html 200' }, { spa: false });
    expect(await ask('/x')).toBe('200 home');
  });
});

describe('the base', () => {
  const links = (...addresses: string[]) => page(addresses.map((address) => `<a href="${address}">x</a>`).join(''));
  const script = (address: string) => page(`<p>Hello<script src="${address}"></script>`);

  it.each<[string, Tree]>([
    ['/garden/', { 'index.html': script('/garden/app.js') }],
    [
      '/garden/',
      { 'index.html': links('/garden', '/garden/about', '/garden/docs/', '/garden/dead', '//example.com/') },
    ],
    ['/garden/', { 'index.html': `<base href="/garden/">${script('app.js')}` }],
    ['/a/b/', { 'index.html': script('/a/b/app.js') }],
    ['/docs/', { 'index.html': links('/docs/docs/', '/docs/app.js') }],
    ['/my%20garden/', { 'index.html': script('/my garden/app.js') }],
  ])('is found to be %s', async (expected, files) => {
    const { base, url, notes, ask } = await serve({ ...SITE, ...files });
    expect([base, new URL(url).pathname, await ask(`${expected}app.js`)]).toEqual([expected, expected, '200 script']);
    expect(notes).toEqual([expect.stringContaining(expected)]);
  });

  it.each<[string, Tree]>([
    ['an ordinary site', { 'index.html': links('/about', '/docs/') }],
    ['links into one folder', { 'index.html': links('/docs/') }],
    ['a missing folder', { 'index.html': links('/garden/', '/garden/index.html', '/garden/roses') }],
    ['a missing folder with a namesake', { 'index.html': links('/garden/about.html') }],
    ['misplaced assets', { 'index.html': script('/assets/app.js') }],
    ['a page that disagrees', { 'index.html': script('/garden/app.js'), 'about.html': links('/docs/') }],
  ])('stays at the top for %s', async (_name, files) => {
    expect(await serve({ ...SITE, ...files })).toMatchObject({ base: '/', notes: [] });
  });

  it('is never guessed against the one given', async () => {
    const files = { ...SITE, 'index.html': script('/garden/app.js') };
    expect(await serve(files, { base: '/' })).toMatchObject({ base: '/', notes: [] });
  });
});

describe('the list of pages', () => {
  it('has what a visitor could be sent to, and nothing else', async () => {
    const hidden = [
      '500.html',
      '404/index.html',
      'de/404.html',
      '.cache/a.html',
      'node_modules/a/index.html',
      'yandex_0123456789abcdef.html',
    ];
    const { pages, project, ask } = await serve(
      {
        ...SITE,
        ...Object.fromEntries(hidden.map((name) => [name, page('')])),
        'é #%.html': '<!-- Licence -->\n<html lang="en">',
        'issues/500.html': page(''),
        'wide.htm': Buffer.from(`\uFEFF${page('')}`, 'utf16le'),
        'nav.html': '<header><svg><title>Logo</title></svg></header>',
        'layout.html': '<!doctype html><title>{{ title }}</title>',
        'post.html': '---\nlayout: a\n---\n<html>',
        '../outside/a.html': page(''),
      },
      { base: '/r/' },
    );
    symlinkSync(path.join(project, 'outside'), path.join(project, 'dist/linked'));
    symlinkSync(path.join(project, 'outside/a.html'), path.join(project, 'dist/linked.html'));
    symlinkSync(path.join(project, 'dist'), path.join(project, 'dist/loop'));
    expect(pages()).toEqual([
      '/r/',
      '/r/%C3%A9%20%23%25.html',
      '/r/about.html',
      '/r/docs/',
      '/r/issues/500.html',
      '/r/wide.htm',
    ]);
    for (const address of pages()) expect(await ask(address)).toMatch(/^200/);
  });

  it.each<[Tree, string[]]>([
    [{ '../vercel.json': '{"cleanUrls":true,"trailingSlash":false}' }, ['/', '/about', '/docs']],
    [{ '../vercel.json': '{"cleanUrls":true,"trailingSlash":true}' }, ['/', '/about/', '/docs/']],
    [{ '../wrangler.toml': 'pages_build_output_dir = "dist"' }, ['/', '/about', '/docs/']],
    [{ '../wrangler.toml': '[assets]\nhtml_handling = "none"' }, ['/', '/about.html', '/docs/index.html']],
    [{ _redirects: '/docs/* https://example.com/ 301!\n/* /about.html 404' }, ['/']],
  ])('is spelled as the host of %j does', async (files, expected) => {
    expect((await serve({ ...SITE, ...files })).pages()).toEqual(expected);
  });
});
