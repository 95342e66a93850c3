import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { LIMITS } from '../../src/model/limits.js';
import { serveFolder } from '../../src/net/folder-server.js';
import { folder } from '../support/run.js';
import { page, SITE, serve, type Tree } from './folder-support.js';

const json = JSON.stringify;
const vercel = (config: object) => ({ '../vercel.json': json(config) });
const firebase = (hosting: object) => ({ '../firebase.json': json({ hosting: { public: 'dist', ...hosting } }) });
const azure = (config: object) => ({ 'staticwebapp.config.json': json(config) });
const worker = (assets: object) => ({
  '../wrangler.jsonc': `// Site\n${json({ assets: { directory: './dist/', ...assets } })}`,
});
const PAGES = { '../wrangler.toml': 'pages_build_output_dir = "dist"' };
const MOVED = '[[redirects]]\nfrom = "/old"\nto = "/about"\n';

describe('a host that is understood', () => {
  it.each<[string, Tree, Record<string, string>]>([
    [
      '_redirects',
      {
        _redirects: `# Moved
          /old /about # for good
          /news/:year/:slug /blog/:slug?year=:year 302
          /guide/* /docs/:splat
          /store id=:id /items/:id 301
          /café /docs/#menu
          /out https://example.com/a 302
          /strip/* /:splat
          /app/* /about.html 200
          /gone /404.html 410
          /de/* /de/404.html 404`,
        'de/404.html': 'verloren',
      },
      {
        '/old': '301 /about',
        '/old/?a=1': '301 /about?a=1',
        '/older': '404 lost',
        '/news/2027/a%20b': '302 /blog/a%20b?year=2027',
        '/news/2027': '404 lost',
        '/guide/a/b/': '301 /docs/a/b/',
        '/guide': '301 /docs/',
        '/guides': '404 lost',
        '/store?id=7': '301 /items/7?id=7',
        '/store': '404 lost',
        '/caf%c3%a9?a': '301 /docs/?a#menu',
        '/out': '302 https://example.com/a',
        '/strip//example.com': '301 /example.com',
        '/app/x': '200 about',
        '/gone': '410 lost',
        '/de/x': '404 verloren',
        '/about/': '301 /about',
      },
    ],
    [
      'shadowing and force',
      { _redirects: '/about /x\n/docs/ /x 301!\n/* /index.html 200' },
      { '/about': '200 about', '/docs/': '301 /x', '/app.js': '200 script', '/x': '200 home', '/x.js': '200 home' },
    ],
    [
      'netlify.toml, after _redirects',
      {
        _redirects: '/old /docs/',
        '../netlify.toml': `[build]\npublish = "dist/"\n${MOVED}[[redirects]]\nfrom = "/about"\nto = "/"\nstatus = 302\nforce = true`,
      },
      { '/old': '301 /docs/', '/about': '302 /' },
    ],
    [
      'Cloudflare Pages',
      { ...PAGES, _redirects: '/app.js /x\n/a /x 301\n/b/*/c /:splat', 'docs/404.html': 'no such doc' },
      {
        '/app.js': '302 /x',
        '/a/': '404 lost',
        '/b/1/2/c': '302 /1/2',
        '/about.html': '308 /about',
        '/docs/index.html': '308 /docs/',
        '/index.html': '308 /',
        '/docs/a/b': '404 no such doc',
      },
    ],
    [
      'a Worker app',
      worker({ not_found_handling: 'single-page-application' }),
      { '/a/b': '200 home', '/x.js': '200 home' },
    ],
    [
      'a Worker that drops slashes',
      worker({ not_found_handling: '404-page', html_handling: 'drop-trailing-slash' }),
      { '/': '200 home', '/docs/': '307 /docs', '/docs': '200 docs', '/x': '404 lost' },
    ],
    [
      'vercel.json',
      vercel({
        redirects: [
          { source: '/app.js', destination: '/x', permanent: false },
          { source: '/blog/:path*', destination: '/news/:path*' },
          { source: '/n/(\\d+)', destination: '/post/$1', statusCode: 301 },
        ],
        rewrites: [
          { source: '/v/:name', destination: '/:name.html' },
          { source: '/((?!data/|about).*)', destination: '/index.html' },
        ],
      }),
      {
        '/app.js': '307 /x',
        '/blog/a/b': '308 /news/a/b',
        '/n/12': '301 /post/12',
        '/v/about': '200 about',
        '/v/none': '200 home',
        '/docs': '200 docs',
        '/data/x': '404 lost',
        '/about': '404 lost',
      },
    ],
    [
      "Vercel's clean URLs",
      vercel({ cleanUrls: true, trailingSlash: true }),
      { '/about.html': '308 /about/', '/about/': '200 about', '/index.html': '308 /', '/app.js': '200 script' },
    ],
    [
      'Vercel without slashes',
      vercel({ trailingSlash: false, redirects: [{ source: '/old', destination: '/' }] }),
      { '/old/': '308 /old', '/old': '308 /', '/docs/': '308 /docs', '/': '200 home' },
    ],
    ['a Next.js export on Vercel', { ...vercel({}), '_next/a.js': '' }, { '/about': '200 about' }],
    [
      "Vercel's routes",
      vercel({
        routes: [
          { src: '/old/(?<id>.*)', status: 301, headers: { Location: '/new/$id' } },
          { handle: 'filesystem' },
          { src: '/.*', dest: '/index.html' },
        ],
      }),
      { '/old/1': '301 /new/1', '/app.js': '200 script', '/x': '200 home' },
    ],
    [
      'firebase.json',
      firebase({
        cleanUrls: true,
        redirects: [
          { source: '/foo{,/**}', destination: '/bar', type: 302 },
          { source: '/blog/:post*', destination: 'https://example.com/:post', type: 301 },
          { regex: '/users/(\\d+)/(?P<tab>.+)', destination: '/u/:1/:tab', type: 301 },
          { source: '**/*.@(php|asp)', destination: '/', type: 301 },
        ],
        rewrites: [
          { source: '/app/**', destination: '/about.html' },
          { source: '!/@(js|css)/**', destination: '/index.html' },
        ],
      }),
      {
        '/foo': '302 /bar',
        '/foo/a/b': '302 /bar',
        '/food': '200 home',
        '/app/': '200 about',
        '/app/a/b/': '200 about',
        '/blog/a/b': '301 https://example.com/a/b',
        '/users/1/likes': '301 /u/1/likes',
        '/a/b.php': '301 /',
        '/b.php': '301 /',
        '/about.html': '301 /about',
        '/about': '200 about',
        '/js/x.js': '404 lost',
      },
    ],
    [
      'one of several Firebase sites',
      {
        '../firebase.json': json({
          hosting: [{ public: 'other' }, { public: 'dist', rewrites: [{ source: '**', destination: '/index.html' }] }],
        }),
      },
      { '/a/b': '200 home' },
    ],
    [
      'staticwebapp.config.json',
      azure({
        routes: [
          { route: '/old', redirect: '/about' },
          { route: '/calendar*', rewrite: '/about.html' },
          { route: '/docs/index.html', statusCode: 404 },
          { route: '/x', methods: ['POST'], statusCode: 403 },
          { route: '/*', headers: { a: 'b' } },
        ],
        navigationFallback: { rewrite: 'index.html', exclude: ['/images/*.{png,jpg}'] },
        responseOverrides: { 404: { rewrite: '/about.html' } },
      }),
      {
        '/old': '302 /about',
        '/calendar/1': '200 about',
        '/docs/': '404 Not found',
        '/x': '200 home',
        '/images/a.svg': '200 home',
        '/images/a.png': '404 about',
      },
    ],
    ['Azure with slashes', azure({ trailingSlash: 'always' }), { '/about': '301 /about/', '/app.js': '200 script' }],
    ['a config that names no folder', { '../netlify.toml': MOVED }, { '/old': '301 /about' }],
    ['a config of another folder', { '../netlify.toml': `[build]\npublish = "www"\n${MOVED}` }, { '/old': '404 lost' }],
    ['Firebase without hosting', { '../firebase.json': '{"firestore":{}}' }, { '/about': '200 about' }],
    ['a Worker without assets', { '../wrangler.toml': 'main = "a.js"' }, { '/about.html': '200 about' }],
    ['a config without rules beside _redirects', { ...vercel({}), _redirects: '/old /' }, { '/old': '301 /' }],
    ['a byte-order mark and CRLF', { _redirects: '\uFEFF/a /b\r\n/c /d 302\r\n' }, { '/a': '301 /b', '/c': '302 /d' }],
    ['UTF-16', { _redirects: Buffer.from('\uFEFF/a\t/b', 'utf16le') }, { '/a': '301 /b' }],
    [
      'rules that aim at what is never served',
      {
        _redirects: '/a /.env 200\n/b /../secret 200\n/c/* /.:splat 200',
        '.env': 'x',
        '.git/HEAD': 'x',
        '../secret': 'x',
      },
      { '/a': '404 lost', '/b': '404 lost', '/c/git/HEAD': '404 lost', '/c/./secret': '404 lost' },
    ],
  ])('is followed without a note: %s', async (_name, files, expected) => {
    const { answers, notes } = await serve({ ...SITE, ...files });
    expect(await answers(expected)).toEqual(expected);
    expect(notes).toEqual([]);
  });

  it('applies rules below a base, whether they name it or not', async () => {
    const _redirects = '/a /about\n/repo/b /repo/about\n/ /repo/ 302!\n/* /index.html 200';
    const { answers } = await serve({ ...SITE, _redirects }, { base: '/repo/' });
    const expected = {
      '/repo/a': '301 /repo/about',
      '/repo/b': '301 /repo/about',
      '/repo/': '200 home',
      '/a': '404 lost',
    };
    expect(await answers(expected)).toEqual(expected);
  });

  it("does not take a project's config for a folder outside it", async () => {
    const { ask } = await serve(SITE, { project: folder({ 'netlify.toml': MOVED }) });
    expect(await ask('/old')).toBe('404 lost');
  });
});

describe('what cannot be followed', () => {
  const many = Array.from({ length: LIMITS.hostRules + 7 }, (_, index) => `/r${index} /`).join('\n');
  it.each<[string, Tree, RegExp, Record<string, string>]>([
    [
      'a country',
      { _redirects: '/a /b 302 Country=de\n/a /c' },
      /_redirects: .*country.*: line 1\./,
      { '/a': '301 /c' },
    ],
    ['a host name', { _redirects: 'https://old.example/* /:splat 301!' }, /host name/, { '/': '200 home' }],
    ['bad lines', { _redirects: '/a\n/b /c moved\n/d /e 999\n/f /' }, /line 1, line 2, line 3\./, { '/f': '301 /' }],
    ['a proxy', { _redirects: '/api/* https://api.invalid/:splat 200' }, /not checked.*line 1/, { '/api/a': '204' }],
    ['a function', firebase({ rewrites: [{ source: '/f', function: 'f' }] }), /a function.*\/f\./, { '/f': '204' }],
    ["the host's service", firebase({}), /below \/__\//, { '/__/firebase/init.js': '204' }],
    [
      'a header',
      vercel({ redirects: [{ source: '/', destination: '/x', has: [{ type: 'header', key: 'a' }] }] }),
      /vercel\.json: .*header/,
      { '/': '200 home' },
    ],
    ['a bad pattern', vercel({ rewrites: [{ source: '/(', destination: '/' }] }), /pattern is invalid/, {}],
    ['a huge pattern', vercel({ routes: [{ src: '((a{99}){99}){99}', dest: '/' }] }), /too large/, {}],
    ['a role', azure({ routes: [{ route: '/docs*', allowedRoles: ['a'] }] }), /login/, { '/docs/': '200 docs' }],
    ['a loop on Cloudflare', { ...PAGES, _redirects: '/* /index.html 200' }, /not accept/, { '/app.js': '200 script' }],
    ['bad JSON', { '../vercel.json': '{"secret' }, /^vercel\.json(:1)? is not valid JSON/, { '/about': '200 about' }],
    ['bad TOML', { '../netlify.toml': '\n[[' }, /^netlify\.toml:2 is not valid TOML/, {}],
    ['a large file', { _redirects: '#'.repeat(LIMITS.hostFileBytes + 1) }, /file _redirects is larger/, {}],
    [
      'too many rules',
      { _redirects: many },
      /limit of 10,000 rules.* and 2 more/,
      { '/r9999': '301 /', '/r10000': '404 lost' },
    ],
    ['two hosts', { '../netlify.toml': MOVED, ...vercel({ cleanUrls: true }) }, /vercel\.json were not applied/, {}],
  ])('is named in a note: %s', async (_name, files, note, expected) => {
    const { answers, notes } = await serve({ ...SITE, ...files });
    expect(await answers(expected)).toEqual(expected);
    expect(notes).toEqual([expect.stringMatching(note)]);
  });

  it('lets a page post to a proxied address, and to no other', async () => {
    const { ask } = await serve({ ...SITE, _redirects: '/api/* https://api.invalid/:splat 200' });
    expect([await ask('/api/a', {}, 'POST'), await ask('/about', {}, 'POST')]).toEqual(['204', '405']);
  });

  it('reads no rules through a link that leads out', async () => {
    const root = folder({ rules: '/a /b', 'dist/index.html': page('') });
    symlinkSync(path.join(root, 'rules'), path.join(root, 'dist/_redirects'));
    const { notes, close } = await serveFolder(path.join(root, 'dist'));
    onTestFinished(close);
    expect(notes).toEqual([expect.stringContaining('leads out of the project')]);
  });

  it.each<Tree>([
    vercel({ routes: [{ src: '/(a+)+b', dest: '/' }] }),
    vercel({ rewrites: [{ source: '/((?:(?!(?:a|a)*b)a|a)*c)', destination: '/' }] }),
    firebase({ rewrites: [{ source: `/${'*a'.repeat(30)}b`, destination: '/' }] }),
    { _redirects: `/${'*a'.repeat(30)}b /` },
  ])('is not stalled by %j', async (files) => {
    const { ask, notes } = await serve({ ...SITE, ...files });
    expect([await ask(`/${'a'.repeat(200)}`), notes]).toEqual(['404 lost', []]);
  });
});
