import { isUtf8 } from 'node:buffer';
import { realpathSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import send from 'send';
import { isInside } from '../config/trust.js';
import { AuditError } from '../model/errors.js';

export interface FolderServer {
  url: string;
  close(): void;
}

/** Serves a built site on loopback as static hosts do. `base` is the path that it was built for, such as `/docs/`. */
export async function serveFolder(folder: string, base = '/'): Promise<FolderServer> {
  if (!statOf(folder)?.isDirectory()) {
    throw new AuditError(`${folder} is not a folder. Build the site first, and name the folder that holds index.html.`);
  }
  const root = realpathSync(folder);
  const server = createServer((request, response) => {
    respond(root, base, request, response).catch(() => response.destroy());
  });
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => {
      server.closeAllConnections();
      server.close();
    },
  };
}

async function respond(root: string, base: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD') return void response.writeHead(405).end();
  const { pathname, search } = new URL(`http://host${request.url}`);
  const name = nameOf(pathname, base);
  const file = name === undefined ? undefined : fileFor(root, name);
  if (file?.endsWith('.html') || file?.endsWith('.htm')) return sendHtml(response, 200, file);
  if (file) {
    // Nothing changes during an audit, so the browser need not ask twice.
    return void send(request, encodeURI(file).replace(/[?#]/g, encodeURIComponent), {
      dotfiles: 'allow',
      maxAge: '1h',
    }).pipe(response);
  }
  if (name !== undefined && !pathname.endsWith('/') && fileFor(root, `${name}/`)) {
    return void response.writeHead(301, { location: `${pathname.replace(/^\/+/, '/')}/${search}` }).end();
  }
  const notFound = fileFor(root, '/404.html');
  if (notFound) return sendHtml(response, 404, notFound);
  response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
}

function nameOf(pathname: string, base: string): string | undefined {
  if (!`${pathname}/`.startsWith(base)) return undefined;
  try {
    const name = decodeURIComponent(pathname.slice(base.length - 1));
    return /[\0\\]|\/\.(?:git|env[^/]*)(?:\/|$)/.test(name) ? undefined : name;
  } catch {
    return undefined;
  }
}

function fileFor(root: string, name: string): string | undefined {
  const candidates = name.endsWith('/') ? [`${name}index.html`, `${name}index.htm`] : [name, `${name}.html`];
  return candidates
    .map((candidate) => path.join(root, candidate))
    .find((file) => statOf(file)?.isFile() && isInside(root, realpathSync(file)));
}

function statOf(file: string): ReturnType<typeof statSync> {
  try {
    return statSync(file);
  } catch {
    return undefined;
  }
}

/** A charset in the header would overrule the page's own, so it is sent only where it is true. */
async function sendHtml(response: ServerResponse, status: number, file: string): Promise<void> {
  const bytes = await readFile(file);
  const declaresCharset = /charset\s*=/i.test(bytes.toString('latin1', 0, 1024));
  const charset = !declaresCharset && isUtf8(bytes) ? '; charset=utf-8' : '';
  response.writeHead(status, { 'content-type': `text/html${charset}`, 'content-length': bytes.length }).end(bytes);
}
