import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import ipaddr from 'ipaddr.js';

export type Resolver = (hostname: string) => Promise<LookupAddress[]>;

type Zone = 'public' | 'loopback' | 'private' | 'never';

/** Exists wherever there is DNS, so it tells a missing host from a missing resolver. */
const CONTROL_HOST = 'example.com';

const systemResolver: Resolver = (hostname) => lookup(hostname, { all: true });

/** Keeps a site from steering the audit into a network that its visitors cannot reach. */
export class NetworkGuard {
  private readonly lookups = new Map<string, Promise<LookupAddress[]>>();

  constructor(
    private readonly siteHostname: string,
    private readonly resolver: Resolver = systemResolver,
  ) {}

  /** Each name is resolved once, so the address that was judged is the address that is connected to. */
  resolve(hostname: string): Promise<LookupAddress[]> {
    let found = this.lookups.get(hostname);
    if (!found) {
      found = this.lookUp(hostname.replace(/^\[|\]$/g, ''));
      this.lookups.set(hostname, found);
      found.catch((error: NodeJS.ErrnoException) => error.code === 'EAI_AGAIN' && this.lookups.delete(hostname));
    }
    return found;
  }

  /** The address of the host that may not be contacted, if it has one. A site may reach its own kind of network. */
  async forbiddenAddress(hostname: string): Promise<string | undefined> {
    if (hostname === this.siteHostname) return undefined;
    const addresses = await this.resolve(hostname).catch(() => []);
    const inward = addresses.filter(({ address }) => zoneOf(address) !== 'public');
    if (inward.length === 0) return undefined;
    const siteZones = (await this.resolve(this.siteHostname).catch(() => [])).map(({ address }) => zoneOf(address));
    return inward.find(({ address }) => zoneOf(address) === 'never' || !siteZones.includes(zoneOf(address)))?.address;
  }

  hasDns(): Promise<boolean> {
    return this.resolve(CONTROL_HOST).then(
      () => true,
      () => false,
    );
  }

  private async lookUp(hostname: string): Promise<LookupAddress[]> {
    if (ipaddr.isValid(hostname)) return [{ address: hostname, family: hostname.includes(':') ? 6 : 4 }];
    // Browsers never ask DNS for these.
    if (/(?:^|\.)localhost\.?$/.test(hostname)) {
      return [
        { address: '127.0.0.1', family: 4 },
        { address: '::1', family: 6 },
      ];
    }
    return this.resolver(hostname);
  }
}

function zoneOf(address: string): Zone {
  const range = ipaddr.process(address).range();
  if (range === 'unicast' || range === 'rfc6052') return 'public';
  if (range === 'loopback') return 'loopback';
  return ['private', 'uniqueLocal', 'carrierGradeNat'].includes(range) ? 'private' : 'never';
}
