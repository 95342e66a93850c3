import { createServer, request as forward, type Server } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { type AddressInfo, connect } from 'node:net';
import { onTestFinished } from 'vitest';
import type { Issued } from './certificates.js';
import { type Routes, serve } from './site.js';

async function listen(server: Server) {
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return (server.address() as AddressInfo).port;
}

/** As `serve`, over https. */
export async function serveTls(routes: Routes, { cert, key }: Issued, host = '127.0.0.1') {
  const plain = await serve(routes);
  const port = await listen(createTlsServer({ cert, key }, (...exchange) => plain.server.emit('request', ...exchange)));
  const origin = `https://${host}:${port}`;
  return { ...plain, origin, url: `${origin}/` };
}

/** A proxy with a password, for which every host is loopback. It reaches `sites` alone, and tunnels only to https. */
export async function serveProxy(login: string, sites: { origin: string }[] = []) {
  const reaches = (url: string) => sites.some(({ origin }) => origin === new URL(url).origin);
  const carried: string[] = [];
  const admits = ({ headers }) => headers['proxy-authorization'] === `Basic ${Buffer.from(login).toString('base64')}`;
  const server = createServer((request, response) => {
    if (!admits(request)) return void response.writeHead(407, { 'proxy-authenticate': 'Basic realm="proxy"' }).end();
    carried.push(`${request.method} ${request.url}`);
    if (!reaches(request.url)) return void response.writeHead(403).end();
    const { port, pathname, search } = new URL(request.url);
    const { 'proxy-authorization': _, ...headers } = request.headers;
    const onward = forward({ host: '127.0.0.1', port, path: pathname + search, method: request.method, headers });
    onward.on('response', (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)));
    onward.on('error', () => response.destroy());
    request.pipe(onward);
  });
  server.on('connect', (request, socket) => {
    socket.on('error', () => {});
    const refuse = (status: string) => void socket.end(`HTTP/1.1 ${status}\r\ncontent-length: 0\r\n\r\n`);
    if (!admits(request)) return refuse('407 Who\r\nconnection: close\r\nproxy-authenticate: Basic realm="proxy"');
    carried.push(`CONNECT ${request.url}`);
    const { port } = new URL(`http://${request.url}`);
    if (!reaches(`https://${request.url}`)) return refuse('403 Forbidden');
    const onward = connect(Number(port), '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(onward).pipe(socket);
    }).on('error', () => socket.destroy());
  });
  const port = await listen(server);
  const urlWith = (given = login) => `http://${given.split(':').map(encodeURIComponent).join(':')}@127.0.0.1:${port}`;
  return { port, carried, urlWith };
}

/** The variables for a run that knows this proxy, and none of the machine's. */
export const proxyVariables = (proxy: string, exempt = '') => ({
  HTTP_PROXY: proxy,
  HTTPS_PROXY: proxy,
  NO_PROXY: exempt,
  http_proxy: undefined,
  https_proxy: undefined,
  no_proxy: undefined,
});
