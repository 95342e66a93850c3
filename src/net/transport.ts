import type { LookupFunction, Socket } from 'node:net';
import { Agent, buildConnector, Client, type Dispatcher } from 'undici';
import { codeOf, messageOf } from '../model/errors.js';
import type { NetworkGuard } from './network-guard.js';
import { Proxies, type ProxyServer, portOf, withoutBrackets } from './proxy.js';

/** The proxy stood in the way, which proves nothing about the address behind it. */
export class ProxyError extends Error {
  constructor(
    message: string,
    readonly fix: string,
    /** No wait will mend it. */
    readonly isLasting = false,
  ) {
    super(message);
  }
}

type Connector = ReturnType<typeof buildConnector>;

const TUNNEL_TIMEOUT_MS = 10_000;

/** Carries a request to its origin: directly, through a proxy's tunnel for https, or by the proxy itself for http. */
export class Transport {
  readonly proxies = new Proxies();
  private readonly agent: Agent;
  private readonly checking: Connector;
  private readonly trusting: Connector;

  constructor(
    guard: NetworkGuard,
    readonly acceptsAnyCertificate: (origin: string) => boolean,
  ) {
    const lookup: LookupFunction = (hostname, _options, callback) => {
      guard.resolve(hostname).then(
        (addresses) => callback(null, addresses),
        (error) => callback(error, []),
      );
    };
    const settings = { lookup, autoSelectFamily: true } as buildConnector.BuildOptions;
    this.checking = buildConnector(settings);
    // A resumed session would show no certificate.
    this.trusting = buildConnector({ ...settings, rejectUnauthorized: false, maxCachedSessions: 0 });
    this.agent = new Agent({
      maxHeaderSize: 256_000,
      connect: ({ protocol, host }, callback) => {
        const url = new URL(`${protocol}//${host}`);
        this.connect(url, acceptsAnyCertificate(url.origin)).then(
          (socket) => callback(null, socket),
          (error) => callback(error, null),
        );
      },
    });
  }

  async get(address: string, headers: Record<string, string>, signal: AbortSignal): Promise<Dispatcher.ResponseData> {
    const url = new URL(address);
    // Many proxies refuse a tunnel to any port but 443, so plain http is asked of them by its whole address.
    const proxy = url.protocol === 'http:' ? this.proxies.serverFor(url) : undefined;
    const response = await this.agent.request({
      method: 'GET',
      origin: url.origin,
      path: (proxy ? url.origin : '') + url.pathname + url.search,
      headers: { ...headers, ...(proxy && authorisation(proxy)) },
      signal,
    });
    response.body.on('error', () => {});
    if (!proxy || !isProxysOwn(response)) return response;
    response.body.destroy();
    throw refusal(proxy, 'fetched nothing', response.statusCode);
  }

  async connect(url: URL, acceptsAnyCertificate: boolean): Promise<Socket> {
    const proxy = this.proxies.serverFor(url);
    if (proxy && url.protocol === 'http:') return this.reach(proxy);
    const tunnel = proxy && (await this.tunnel(proxy, url));
    return open(acceptsAnyCertificate ? this.trusting : this.checking, url, tunnel);
  }

  close(): void {
    this.agent.destroy().catch(() => {});
  }

  private async reach({ url, variable }: ProxyServer): Promise<Socket> {
    if (!url || !/^https?:$/.test(url.protocol)) {
      const fix = 'Write it as http://user:password@host:port, with special characters percent-encoded.';
      throw new ProxyError(`${variable} names no http or https proxy`, fix, true);
    }
    return open(this.checking, url).catch((error: unknown) => {
      const reason = codeOf(error) ?? messageOf(error);
      throw new ProxyError(`no connection to the proxy ${url.host} (${reason})`, `Check ${variable}.`);
    });
  }

  private async tunnel(proxy: ProxyServer, url: URL): Promise<Socket> {
    const toProxy = await this.reach(proxy);
    const target = `${url.hostname}:${portOf(url)}`;
    const origin = `http://${proxy.url?.host}`;
    const client = new Client(origin, {
      connect: (_, callback) => queueMicrotask(() => callback(null, toProxy)),
      headersTimeout: TUNNEL_TIMEOUT_MS,
    });
    const asked = { origin, path: target, headers: { host: target, ...authorisation(proxy) } };
    const answer = await client.connect(asked).catch(() => undefined);
    client.destroy().catch(() => {});
    if (answer?.statusCode === 200) return answer.socket as Socket;
    toProxy.on('error', () => {}).destroy();
    throw refusal(proxy, 'opened no tunnel', answer?.statusCode);
  }
}

function open(connector: Connector, url: URL, httpSocket?: Socket): Promise<Socket> {
  const { protocol, host, hostname } = url;
  return new Promise((resolve, reject) => {
    connector(
      { protocol, host, hostname: withoutBrackets(hostname), port: portOf(url), httpSocket },
      (error, socket) => (error ? reject(error) : resolve(socket)),
    );
  });
}

function authorisation({ login }: ProxyServer): Record<string, string> {
  if (!login) return {};
  return { 'proxy-authorization': `Basic ${Buffer.from(`${login.username}:${login.password}`).toString('base64')}` };
}

/** Over plain http, only its headers tell a proxy's error page from the site's. */
function isProxysOwn({ statusCode, headers }: Dispatcher.ResponseData): boolean {
  const isSigned = 'x-squid-error' in headers || /^tinyproxy/i.test(String(headers.server));
  return statusCode === 407 || (isSigned && statusCode >= 400);
}

function refusal({ url, variable, login }: ProxyServer, failing: string, status: number | undefined): ProxyError {
  // Some proxies answer a wrong password with 401.
  if (status === 407 || status === 401) {
    const fault = login ? 'refuses its password' : 'asks for a password';
    return new ProxyError(
      `the proxy ${url?.host} ${fault}`,
      `Set ${variable} to http://user:password@host:port.`,
      true,
    );
  }
  return new ProxyError(
    `the proxy ${url?.host} ${failing} (${status ?? 'no answer'})`,
    'Check the address, or name its host in NO_PROXY.',
  );
}
