import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { serveFolder } from '../../src/net/folder-server.js';
import { folder } from '../support/run.js';

async function served(base?: string) {
  const root = folder({
    'outside.txt': 'outside',
    'site/index.html': 'home',
    'site/about.html': 'about',
    'site/docs/index.html': 'docs',
    'site/404.html': 'lost',
    'site/a b#%.css': 'style',
    'site/legacy.html': Buffer.from('caf\xe9', 'latin1'),
    'site/.env': 'outside',
  });
  symlinkSync(path.join(root, 'outside.txt'), path.join(root, 'site/link.txt'));
  const server = await serveFolder(path.join(root, 'site'), { base });
  onTestFinished(server.close);
  // Unlike fetch, this sends the path as it is written.
  return (target: string) =>
    new Promise((resolve) => {
      get(server.url, { path: target }, async (response) => {
        resolve([
          response.statusCode,
          response.headers.location ?? (await text(response)),
          response.headers['content-type'],
        ]);
      });
    });
}

it('serves a folder as static hosts do', async () => {
  const ask = await served();
  const html = 'text/html; charset=utf-8';
  expect(await ask('/')).toEqual([200, 'home', html]);
  expect(await ask('/about')).toEqual([200, 'about', html]);
  expect(await ask('/docs?x=1')).toEqual([301, '/docs/?x=1', undefined]);
  expect(await ask('/gone')).toEqual([404, 'lost', html]);
  expect(await ask('/a%20b%23%25.css')).toEqual([200, 'style', 'text/css; charset=utf-8']);
  expect(await ask('/legacy.html')).toEqual([200, expect.any(String), 'text/html']);
});

it('serves a folder below the path that it was built for', async () => {
  const ask = await served('/repo/');
  expect([(await ask('/repo/about'))[1], (await ask('/about'))[0], (await ask('/repo'))[1]]).toEqual([
    'about',
    404,
    '/repo/',
  ]);
});

it.each([
  '/../outside.txt',
  '/%2e%2e/outside.txt',
  '/..%2foutside.txt',
  '/..%5coutside.txt',
  '/link.txt',
  '/.env',
  '/%00',
  '/%zz',
])('serves nothing for %s', async (target) =>
  expect((await (await served())(target)).slice(0, 2)).toEqual([404, 'lost']),
);
