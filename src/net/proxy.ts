import ipaddr from 'ipaddr.js';
import { decodeSafely } from '../model/urls.js';

export interface ProxyServer {
  /** The variable that names it. */
  variable: string;
  /** Without its password. Undefined where the variable holds no URL. */
  url?: URL;
  login?: { username: string; password: string };
}

/** An entry of NO_PROXY. A name stands for its subdomains too. */
interface Exemption {
  host: string;
  port?: string;
  range?: ReturnType<typeof ipaddr.parseCIDR>;
}

/** Chromium's way to say that loopback goes through the proxy too. */
const PROXIED_LOOPBACK = '<-loopback>';
const LOOPBACK = /^(?:127(?:\.\d+){3}|\[::1\])$|(?:^|\.)localhost$/;

export const portOf = ({ port, protocol }: URL): string => port || (protocol === 'https:' ? '443' : '80');
export const withoutBrackets = (hostname: string): string => hostname.replace(/^\[|\]$/g, '');

/** The environment's proxies, read once, so that the browser and the probe take the same way to every address. */
export class Proxies {
  private readonly http: ProxyServer | undefined;
  private readonly https: ProxyServer | undefined;
  private readonly entries: string[];
  private readonly exemptions: Exemption[];

  constructor(env: NodeJS.ProcessEnv = process.env) {
    this.http = serverIn(env, 'http_proxy');
    this.https = serverIn(env, 'https_proxy') ?? this.http;
    this.entries = (env.no_proxy || env.NO_PROXY || '').toLowerCase().split(/[\s,;]+/);
    this.exemptions = this.entries.flatMap((entry) => exemptionOf(entry) ?? []);
  }

  serverFor(url: URL): ProxyServer | undefined {
    if (this.entries.includes('*') || this.exemptions.some((exemption) => exempts(exemption, url))) return undefined;
    if (LOOPBACK.test(url.hostname) && !this.entries.includes(PROXIED_LOOPBACK)) return undefined;
    return url.protocol === 'https:' ? this.https : this.http;
  }

  /** For the proxy at this origin. */
  loginAt(origin: string): ProxyServer['login'] {
    return [this.http, this.https].find((server) => server?.login && server.url?.origin === origin)?.login;
  }

  get hasLogin(): boolean {
    return Boolean(this.http?.login ?? this.https?.login);
  }

  /** Left to itself, Chromium reads the variables on Linux alone, and in a way of its own. */
  get browserFlags(): string[] {
    const servers = (['http', 'https'] as const).flatMap((scheme) => {
      const url = this[scheme]?.url;
      return url ? `${scheme}=${url.protocol.replace('socks5h', 'socks5')}//${url.host}` : [];
    });
    if (servers.length === 0) return [];
    if (this.entries.includes('*')) return ['--no-proxy-server'];
    const rules = this.exemptions.flatMap(({ host, port, range }) => {
      const rule = port ? `${host}:${port}` : host;
      return range || ipaddr.isValid(withoutBrackets(host)) ? rule : [rule, `*.${rule}`];
    });
    // A later rule overrides an earlier one.
    if (this.entries.includes(PROXIED_LOOPBACK)) rules.unshift(PROXIED_LOOPBACK);
    return [`--proxy-server=${servers.join(';')}`, `--proxy-bypass-list=${rules.join(';')}`];
  }
}

function serverIn(env: NodeJS.ProcessEnv, name: string): ProxyServer | undefined {
  const variable = [name, name.toUpperCase()].find((candidate) => env[candidate]?.trim());
  if (!variable) return undefined;
  const value = env[variable]?.trim() ?? '';
  const address = value.includes('://') ? value : `http://${value}`;
  if (!URL.canParse(address)) return { variable };
  const { protocol, host, username, password } = new URL(address);
  const login = username ? { username: decodeSafely(username), password: decodeSafely(password) } : undefined;
  return { variable, url: new URL(`${protocol}//${host}`), login };
}

function exemptionOf(entry: string): Exemption | undefined {
  if (ipaddr.isValidCIDR(entry)) return { host: entry, range: ipaddr.parseCIDR(entry) };
  const endpoint = ipaddr.IPv6.isValid(entry) ? `[${entry}]` : entry.replace(/^\*?\./, '');
  const [, host, port] = /^([\w.-]+|\[[\da-f:.]+\])(?::(\d+))?$/.exec(endpoint) ?? [];
  return host && URL.canParse(`http://${host}`) ? { host: new URL(`http://${host}`).hostname, port } : undefined;
}

function exempts({ host, port, range }: Exemption, url: URL): boolean {
  if (!range) return `.${url.hostname}`.endsWith(`.${host}`) && (!port || port === portOf(url));
  const literal = withoutBrackets(url.hostname);
  const address = ipaddr.isValid(literal) ? ipaddr.parse(literal) : undefined;
  return address?.kind() === range[0].kind() && address.match(range);
}
