import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import send from 'send';
import { issue } from '../../test/support/certificates.js';
import { type Audited, runCommand, scratch } from '../harness.js';
import { unpacked } from '../packages.js';
import { type Claim, freePort, keepsSecret, startProgram, type Trial } from './trial.js';

const SITE = path.resolve('example');
/** The proxy connects from this address, which is how the site knows who came through it. */
const PROXY_SOURCE = '127.0.0.2';

interface Watched {
  url: string;
  port: number;
  server: Server;
  /** The address that each request came from. */
  sources: string[];
}

/** Audits the example site directly, and then over http and https through Debian's tinyproxy. */
export async function tryProxy(): Promise<Trial> {
  const authority = issue();
  const { cert, key } = issue({ hosts: ['127.0.0.1'], issuer: authority });
  const plain = await serveExample('http', createServer);
  const secure = await serveExample('https', (listener) => createTlsServer({ cert, key }, listener));
  const [port, password] = [await freePort(), randomBytes(9).toString('hex')];
  const settings = [
    `Port ${port}`,
    'Listen 127.0.0.1',
    `Bind ${PROXY_SOURCE}`,
    `BasicAuth runner ${password}`,
    `ConnectPort ${secure.port}`,
    // A full Chrome has requests of its own, which are to go nowhere.
    `Filter "${written(`^(http://)?127\\.0\\.0\\.1:(${plain.port}|${secure.port})(/|$)\n`)}"`,
    'FilterType ere',
    'FilterURLs On',
    'FilterDefaultDeny Yes',
  ];
  const tinyproxy = path.join(unpacked('tinyproxy-bin', { deb: 'tinyproxy-bin' }), 'usr/bin/tinyproxy');
  const proxy = await startProgram(
    [tinyproxy, '-d', '-c', written(`${settings.join('\n')}\n`)],
    /Accepting connections/,
  );

  const audit = (site: Watched, given: string | undefined): Promise<Audited> => {
    const address = given && `http://runner:${given}@127.0.0.1:${port}`;
    const proxies = { http_proxy: address, https_proxy: address, HTTP_PROXY: undefined, HTTPS_PROXY: undefined };
    const env = { ...process.env, ...proxies, no_proxy: '<-loopback>', NODE_EXTRA_CA_CERTS: written(authority.cert) };
    site.sources.length = 0;
    return runCommand([site.url, '--offline'], { env });
  };
  const problemsOf = ({ summary }: Audited): string => `${summary.problems.map(({ id }) => id).sort()}`;
  const claims: Claim[] = [];
  const runs: Audited[] = [];
  for (const [name, site] of Object.entries({
    'an http site': plain,
    'an https site with a private authority': secure,
  })) {
    const direct = await audit(site, undefined);
    const run = await audit(site, password);
    const carried = site.sources.filter((source) => source === PROXY_SOURCE).length;
    claims.push(
      {
        claim: `It carries the audit of ${name}`,
        holds: !run.summary.error && carried > 0 && carried === site.sources.length,
        seen: run.summary.error ?? `${carried} of ${site.sources.length} requests, ${run.pages.length} pages`,
      },
      {
        claim: 'That finds the problems of a direct audit',
        holds: problemsOf(run) === problemsOf(direct) && run.pages.length === direct.pages.length,
        seen: `${run.summary.problems.length} and ${direct.summary.problems.length}`,
      },
    );
    const refused = await audit(site, `not${password}`);
    const { error = '' } = refused.summary;
    claims.push({
      claim: 'A wrong password is named',
      holds: error.includes('refuses its password'),
      seen: `exit code ${refused.code}`,
    });
    runs.push(run, refused);
  }
  proxy.stop();
  for (const { server } of [plain, secure]) server.close().closeAllConnections();

  const asked = (start: string): number => proxy.log().split(`): ${start}`).length - 1;
  const [whole, tunnels] = [asked(`GET ${plain.url}`), asked(`CONNECT 127.0.0.1:${plain.port} `)];
  claims.push(
    {
      claim: 'Plain http is not tunnelled',
      holds: whole > 0 && tunnels === 0,
      seen: `${whole} GET, ${tunnels} CONNECT`,
    },
    keepsSecret("the proxy's password", [password], runs),
  );
  return { title: execFileSync(tinyproxy, ['-v'], { encoding: 'utf8' }).trim(), claims };
}

async function serveExample(scheme: string, create: (listener: RequestListener) => Server): Promise<Watched> {
  const sources: string[] = [];
  const server = create((request, response) => {
    sources.push(request.socket.remoteAddress ?? '');
    send(request, request.url?.replace(/\?.*/, '') ?? '/', { root: SITE, extensions: ['html'] }).pipe(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return { url: `${scheme}://127.0.0.1:${port}/`, port, server, sources };
}

function written(text: string): string {
  const file = path.join(scratch(), 'file');
  writeFileSync(file, text);
  return file;
}
