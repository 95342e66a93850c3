import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

type Handler = (request: IncomingMessage, response: ServerResponse) => unknown;
/** A body (its type comes from the path's ending), a status alone, or a handler. `*` takes every other path. */
export type Routes = Record<string, string | Buffer | number | Handler>;

const TYPES = {
  js: 'text/javascript',
  css: 'text/css',
  png: 'image/png',
  svg: 'image/svg+xml',
  json: 'application/json',
  xml: 'application/xml',
  txt: 'text/plain',
  pdf: 'application/pdf',
  gz: 'application/gzip',
};

export const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

let pagesMade = 0;

/** A page on which no check finds anything but what `body` and `head` bring. */
export function html(body = '', { head = '', title = `Page ${++pagesMade}`, lang = 'en' } = {}) {
  return `<!doctype html><html lang="${lang}"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>${title}</title>
<meta name="description" content="About ${title}">${head}</head>
<body><main><h1>${title}</h1>${body}</main></body></html>`;
}

export const links = (...hrefs: string[]) => hrefs.map((href) => `<p><a href="${href}">Read on</a></p>`).join('');

export const redirect =
  (location: string, status = 302): Handler =>
  (_request, response) =>
    response.writeHead(status, { location }).end();

export const answer =
  (status: number, body = '', headers = {}): Handler =>
  (_request, response) =>
    response.writeHead(status, { 'content-type': 'text/html; charset=utf-8', ...headers }).end(body);

/** Serves `routes` on loopback until the test ends. `routes` may be changed meanwhile. */
export async function serve(routes: Routes, host = '127.0.0.1') {
  const requests: { method: string; url: string; headers: IncomingMessage['headers'] }[] = [];
  const server = createServer((request, response) => {
    const url = request.url ?? '/';
    requests.push({ method: request.method ?? '', url, headers: request.headers });
    const path = url.replace(/\?.*/, '');
    const route = routes[url] ?? routes[path] ?? routes['*'] ?? 404;
    if (typeof route === 'function') return void route(request, response);
    if (typeof route === 'number') return void answer(route, `Status ${route}`)(request, response);
    const type = TYPES[path.split('.').pop()] ?? 'text/html; charset=utf-8';
    response.writeHead(200, { 'content-type': type }).end(route);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  onTestFinished(close);
  const origin = `http://${host}:${(server.address() as AddressInfo).port}`;
  const hits = (url: string) => requests.filter((request) => request.url === url).length;
  return { origin, url: `${origin}/`, routes, requests, hits, close, server };
}

/** A second loopback server under another host name. */
export const serveThirdParty = (routes: Routes) => serve(routes, 'localhost');
