import { type OutgoingHttpHeaders, request } from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { type FolderOptions, serveFolder } from '../../src/net/folder-server.js';
import { folder } from '../support/run.js';

export type Tree = Record<string, string | Buffer>;

export const page = (body: string) => `<!doctype html><title>T</title>${body}`;
export const SHELL = page('<div id="root"></div><script type="module" src="/app.js"></script>');
export const SITE: Tree = {
  'index.html': page('home'),
  'about.html': page('about'),
  'docs/index.html': page('docs'),
  '404.html': page('lost'),
  'app.js': 'script',
};

/** Serves `dist` of a project. A name that starts with `../` lies in the project itself. */
export async function serve(files: Tree, options: FolderOptions = {}) {
  const project = folder(Object.fromEntries(Object.entries(files).map(([name, body]) => [`dist/${name}`, body])));
  const server = await serveFolder(path.join(project, 'dist'), { project, ...options });
  onTestFinished(server.close);
  /** The status, then the location or the body. */
  const ask = (target: string, headers: OutgoingHttpHeaders = { accept: 'text/html' }, method = 'GET') =>
    new Promise<string>((resolve, reject) => {
      request(server.url, { path: target, headers, method }, async (response) => {
        const body = (await text(response)).replace(page(''), '');
        resolve(`${response.statusCode} ${response.headers.location ?? body}`.trim());
      })
        .on('error', reject)
        .end();
    });
  /** The answers to the keys of `expected`, to compare with it. */
  const answers = async (expected: Record<string, string>) =>
    Object.fromEntries(await Promise.all(Object.keys(expected).map(async (target) => [target, await ask(target)])));
  return { ...server, project, ask, answers };
}
