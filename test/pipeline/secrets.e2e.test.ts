import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { audit, cli, folder } from '../support/run.js';
import { answer, html, links, PIXEL, redirect, serve, serveThirdParty } from '../support/site.js';

const SECRETS = {
  header: 'h3ader-s3cret-value',
  cookie: 'c00kie-s3cret-value',
  session: 's3ssion-s3cret-value',
  stored: 'st0red-s3cret-value',
};
const PASSWORD = 'pa55 w0rd/s3cret';
const BASIC = Buffer.from(`preview:${PASSWORD}`).toString('base64');
const ANY_SECRET = new RegExp(`s3cret|${BASIC.slice(0, 20)}`, 'i');

const isAdmitted = ({ headers }) =>
  headers['x-bypass'] === SECRETS.header &&
  headers.authorization === `Basic ${BASIC}` &&
  headers.cookie?.includes(SECRETS.cookie) &&
  headers.cookie.includes(SECRETS.session);

function auditWithSecrets(site) {
  const session = {
    cookies: [{ name: 'sid', value: SECRETS.session, domain: '127.0.0.1', path: '/' }],
    origins: [{ origin: site.origin, localStorage: [{ name: 'token', value: SECRETS.stored }] }],
  };
  const url = site.url.replace('//', `//preview:${encodeURIComponent(PASSWORD)}@`);
  const sessionFile = path.join(folder({ 'session.json': JSON.stringify(session) }), 'session.json');
  return cli([
    url,
    '--header',
    `X-Bypass: ${SECRETS.header}`,
    '--cookie',
    `gate=${SECRETS.cookie}`,
    '--storage-state',
    sessionFile,
  ]);
}

it.each([
  ['another host', serveThirdParty],
  ['another port', serve],
])('sends secrets on every hop to the site, and never to %s', async (_name, serveOther) => {
  const other = await serveOther({
    '/i.png': PIXEL,
    '/back': (request, response) => redirect(`${site.url}returned.png`)(request, response),
    '*': answer(200, html(), { 'access-control-allow-origin': '*' }),
  });
  const site = await serve({
    '/': html(`${links(`${other.url}link`, '/hop', '/a', '/file.pdf')}<img alt="" src="${other.url}i.png"><img alt="" src="/hop.png">
      <img alt="" src="${other.url}back"><iframe title="Other" src="${other.url}frame"></iframe><iframe title="Own" src="/frame"></iframe>
      <script>fetch('${other.url}fetch'); fetch('/hop'); new Worker('/worker.js'); navigator.serviceWorker.register('/service.js');
      if (!localStorage.token) throw new Error('no session')</script>`),
    '/a': html(),
    '/orphan': html(),
    '/frame': '<p>Inner</p>',
    '/file.pdf': '%PDF',
    '/returned.png': PIXEL,
    '/hop': redirect(`${other.url}redirected`),
    '/hop.png': redirect(`${other.url}i.png`),
    '/worker.js': `fetch('/from-worker'); fetch('${other.url}from-worker')`,
    '/service.js': '',
    '/from-worker': '{}',
    '/sitemap.xml': '<urlset><url><loc>/orphan</loc></url></urlset>',
  });
  const run = await auditWithSecrets(site);
  expect(run.findings).toEqual([]);
  expect(run.paths).toEqual(['/', '/a', '/orphan']);
  expect(site.requests.map(({ url }) => url)).toEqual(
    expect.arrayContaining(['/from-worker', '/service.js', '/frame', '/file.pdf']),
  );
  // The browser's own rules keep cookies from a request that has come back from another site.
  const refused = site.requests.filter((request) => !isAdmitted(request)).map(({ url }) => url);
  expect(refused.filter((url) => url !== '/returned.png')).toEqual([]);
  expect(site.requests.find(({ url }) => url === '/returned.png').headers['x-bypass']).toBe(SECRETS.header);
  expect(other.requests.map(({ url }) => url)).toEqual(
    expect.arrayContaining(['/link', '/i.png', '/frame', '/fetch', '/redirected', '/from-worker']),
  );
  expect(JSON.stringify(other.requests)).not.toMatch(ANY_SECRET);
});

it('keeps secrets out of every output, even when the page prints them', async () => {
  const other = await serveThirdParty({});
  const printed = [...Object.values(SECRETS), PASSWORD, BASIC].map(
    (
      secret,
    ) => `<p style="color: #bbb">We recieve ${secret} here</p><a href="/gone/${encodeURIComponent(secret)}">${'x'.repeat(64)} ${secret}</a>
      <a href="${other.url}?key=${encodeURIComponent(secret)}">Out</a><img src="/${encodeURIComponent(secret)}.png"><button id="${secret}"></button>
      <script>console.error('key ${secret}'); throw new Error('${secret}')</script>`,
  );
  const site = await serve({
    '/': html(printed.join('') + links(`/p?k=${SECRETS.header}`), { title: SECRETS.header }),
    '/p': html(),
  });
  const run = await auditWithSecrets(site);
  const files = readdirSync(run.cwd, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  for (const file of files)
    expect(readFileSync(path.join(file.parentPath, file.name), 'utf8'), file.name).not.toMatch(ANY_SECRET);
  expect(files.length).toBeGreaterThan(15);
  expect(run.output).not.toMatch(ANY_SECRET);
  expect(run.findings.map(({ message }) => message)).toContain('key ***');
  expect(readFileSync(path.join(run.out, 'screenshots.jsonl'), 'utf8')).toBe('');
  expect(other.requests).toEqual([]);
});

it('sends no secret to a host that the start address redirects to, or to the baseline', async () => {
  const other = await serveThirdParty({ '/': html() });
  const flags = ['--header', `X-Bypass: ${SECRETS.header}`, '--cookie', `gate=${SECRETS.cookie}`];
  await audit((await serve({ '/': redirect(other.url) })).url, 'links', ...flags);
  await audit((await serve({ '/': html() })).url, 'links', '--baseline-url', other.url, ...flags);
  expect(other.hits('/')).toBeGreaterThanOrEqual(4);
  expect(JSON.stringify(other.requests)).not.toMatch(ANY_SECRET);
});

const LOGIN = html('<form><input type="password" aria-label="Password"></form>', { title: 'Sign in' });

it('names a lost session, and does not audit the login page over and over', async () => {
  const paths = Array.from({ length: 20 }, (_, index) => `/page-${index}`);
  let left = 6;
  const site = await serve({
    '/login': LOGIN,
    '*': (request, response) =>
      left-- > 0
        ? answer(request.url.includes('no-such') ? 404 : 200, html(links(...paths)))(request, response)
        : redirect(`/login?next=${request.url}`)(request, response),
  });
  const run = await audit(site.url, 'links', '--cookie', `gate=${SECRETS.cookie}`);
  expect(run.code).toBe(2);
  expect(run.summary.error).toContain('session was lost');
  expect(run.paths.filter((page) => page.startsWith('/login'))).toEqual([]);
});

it("lists a public site's protected pages as not checked", async () => {
  const site = await serve({
    '/': html(links('/account', '/login')),
    '/account': redirect('/login?next=/account'),
    '/login': LOGIN,
  });
  const run = await audit(site.url, 'links');
  expect(run.code).toBe(0);
  expect(run.paths).toEqual(['/', '/login']);
  expect(run.summary.notChecked).toMatchObject([
    { page: `${site.url}account`, reason: expect.stringContaining('login') },
  ]);
});
