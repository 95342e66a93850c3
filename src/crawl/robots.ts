import robotsParser from 'robots-parser';
import type { SiteAddress } from '../model/site-address.js';
import { type HttpClient, readUpTo } from '../net/http.js';
import type { Scope } from '../net/scope.js';

export interface Robots {
  allows(url: string): boolean;
  sitemaps: string[];
  /** Set where the server failed, so that its rules are unknown. */
  unreadable?: boolean;
}

interface ParsedRobots {
  isAllowed(url: string, agent: string): boolean | undefined;
  getSitemaps(): string[];
}

// The package's types describe a default export that it does not have.
const parseRobots = robotsParser as unknown as (url: string, text: string) => ParsedRobots;

/** RFC 9309 asks crawlers to read at least 500 KiB. */
const MAX_BYTES = 512_000;
const AGENT = 'site-audit';

export async function readRobots(
  site: SiteAddress,
  scope: Scope,
  http: HttpClient,
  timeoutMs: number,
): Promise<Robots> {
  const url = `${site.origin}/robots.txt`;
  const text = await http
    .get<string | null>(url, {
      timeoutMs,
      beforeHop: (next) => (site.isOwn(next) && !scope.isExcluded(next) ? undefined : ''),
      read: async (reply) => {
        if (reply.status >= 500) return null;
        return reply.status === 200 ? (await readUpTo(reply.body(), MAX_BYTES)).bytes.toString() : '';
      },
    })
    .catch(() => null);
  const robots = parseRobots(url, text ?? '');
  return {
    allows: (address) => robots.isAllowed(address, AGENT) !== false,
    sitemaps: robots.getSitemaps(),
    unreadable: text === null,
  };
}
