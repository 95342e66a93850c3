import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import send from 'send';
import { looksLikeFile } from '../../model/urls.js';
import { encodePath } from './files.js';
import type { Router } from './router.js';

export async function respond(
  router: Router,
  request: IncomingMessage,
  response: ServerResponse,
  onFile: (file: string) => unknown,
): Promise<void> {
  const url = new URL(`http://host${request.url}`);
  const { pathname, search } = url;
  const { status, file, location, isRemote } = router.answer({ pathname, search, isPage: asksForPage(request, url) });
  if (file) onFile(file);
  if (isRemote) return void response.writeHead(status).end();
  if (request.method !== 'GET' && request.method !== 'HEAD') return void response.writeHead(405).end();
  if (location) return void response.writeHead(status, { location }).end();
  if (file?.endsWith('.html') || file?.endsWith('.htm')) return sendHtml(response, status, file);
  if (file && status === 200) {
    // Nothing changes during an audit, so the browser need not ask twice.
    return void send(request, encodePath(file), { dotfiles: 'allow', maxAge: '1h' }).pipe(response);
  }
  response.writeHead(status, { 'content-type': 'text/plain' }).end(status === 404 ? 'Not found' : '');
}

/** A dot does not make a file: /users/jane.doe is a page. But a link to a missing PDF is asked for as a page is. */
function asksForPage({ headers }: IncomingMessage, url: URL): boolean {
  if (looksLikeFile(url.href)) return false;
  const destination = headers['sec-fetch-dest'];
  // A service worker passes a navigation on as `empty`, with its Accept unchanged.
  if (destination && destination !== 'empty') return /^(?:document|i?frame)$/.test(String(destination));
  return /\btext\/html\b/i.test(headers.accept ?? '');
}

/** A charset in the header would overrule the page's own, so it is sent only where it is true. */
async function sendHtml(response: ServerResponse, status: number, file: string): Promise<void> {
  const bytes = await readFile(file);
  const declaresCharset = /charset\s*=/i.test(bytes.toString('latin1', 0, 1024));
  const charset = !declaresCharset && isUtf8(bytes) ? '; charset=utf-8' : '';
  response.writeHead(status, { 'content-type': `text/html${charset}`, 'content-length': bytes.length }).end(bytes);
}
