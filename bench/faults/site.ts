import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';

export const PAGES = ['/one', '/two', '/three'];
export const PASSWORD = 'a-password-of-the-trial';
export const SESSION = 'a-session-of-the-trial';

/** Each is major or worse, and is known in the findings by the word "planted". */
export const FAULTS = [
  '<a href="/planted">Link</a>',
  '<img alt="" src="/planted.png">',
  '<script src="/throws.js"></script>',
  '<button id="planted"></button>',
];

/** Those that the HTML shows without a browser. */
export const SWEPT_FAULTS = FAULTS.slice(0, 2);

export function siteWith(fault: string, faultyPage: string, pages = PAGES): Record<string, string> {
  const page = (path: string, body: string): string =>
    `<!doctype html><html lang="en"><title>Page ${path}</title><link rel="stylesheet" href="/site.css"><main><h1>Page</h1>${body}</main>`;
  return {
    '/': page('/', pages.map((path) => `<p><a href="${path}">Next</a></p>`).join('')),
    ...Object.fromEntries(
      pages.map((path) => [path, page(path, `<p>Some text.</p>${path === faultyPage ? fault : ''}`)]),
    ),
    '/site.css': 'h1 { color: #111 }',
    '/throws.js':
      '/* A script that is cut short loses its last line, and with it the fault. */ throw new Error("planted")',
  };
}

export const typeOf = (url: string): string =>
  ({ css: 'text/css', js: 'text/javascript' })[url.split('.').pop() ?? ''] ?? 'text/html';

export function answer(files: Record<string, string>, url: string, response: ServerResponse): void {
  response.writeHead(files[url] ? 200 : 404, { 'content-type': typeOf(url) }).end(files[url] ?? 'Missing');
}

export const LOGIN_PAGE =
  '<!doctype html><html lang="en"><title>Log in</title><form method="post"><input name="user" aria-label="User"><input name="password" type="password" aria-label="Password"><button>Log in</button></form>';

/** Deals with a login, and with a request that needs one. False for a request that may go on. */
export async function guard(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
  if (request.method === 'POST') {
    const isRight = new URLSearchParams(await text(request).catch(() => '')).get('password') === PASSWORD;
    const headers = isRight ? { location: '/', 'set-cookie': `session=${SESSION}; Path=/` } : { location: '/login' };
    response.writeHead(303, headers).end();
    return true;
  }
  if (request.url === '/login' || request.headers.cookie?.includes(SESSION)) return false;
  response.writeHead(302, { location: '/login' }).end();
  return true;
}
