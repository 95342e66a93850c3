import { expect, it } from 'vitest';
import { judgeLink } from '../../src/checks/links/index.js';
import { Redactor } from '../../src/model/redact.js';
import { SiteAddress } from '../../src/model/site-address.js';
import { Access } from '../../src/net/access.js';
import { HttpClient } from '../../src/net/http.js';
import { NetworkGuard } from '../../src/net/network-guard.js';
import { Prober } from '../../src/net/probe.js';
import { Scope } from '../../src/net/scope.js';
import { optionsFrom } from '../support/options.js';
import { redirect, serve } from '../support/site.js';

/** A stand-in for DNS, so that these tests send nothing to the addresses that they name. */
const resolverOf = (records: Record<string, string>) => async (hostname: string) => {
  if (!records[hostname]) throw Object.assign(new Error('no such host'), { code: 'ENOTFOUND' });
  return [{ address: records[hostname], family: records[hostname].includes(':') ? 6 : 4 }];
};
const PUBLIC = '93.184.215.14';

function proberFor(start: string, guard: NetworkGuard, connector = guard) {
  const site = new SiteAddress(start);
  const { signal } = new AbortController();
  const http = new HttpClient(new Access({ headers: [], cookies: [] }, start), connector, signal);
  return new Prober({
    site,
    scope: new Scope(site, optionsFrom({}), new Redactor([])),
    http,
    guard,
    signal,
    timeoutMs: 5_000,
  });
}

it.each([
  [
    PUBLIC,
    [
      '127.0.0.1',
      '10.0.0.1',
      '172.16.0.1',
      '192.168.1.1',
      '169.254.1.1',
      '0.0.0.0',
      '::1',
      'fd00::1',
      'fe80::1',
      '::ffff:10.0.0.1',
    ],
    ['1.1.1.1'],
  ],
  ['10.0.0.5', ['127.0.0.1', '169.254.1.1'], ['192.168.1.1', '1.1.1.1']],
  ['127.0.0.1', ['10.0.0.1', '169.254.1.1'], ['127.0.0.2', '::1', '1.1.1.1']],
])('decides what a site at %s may reach', async (own, forbidden, allowed) => {
  for (const address of [...forbidden, ...allowed]) {
    const guard = new NetworkGuard('site.test', resolverOf({ 'site.test': own, 'other.test': address }));
    expect(await guard.forbiddenAddress('other.test'), address).toBe(forbidden.includes(address) ? address : undefined);
  }
});

it("does not request a public site's link to loopback, be it direct or by redirect", async () => {
  const inner = await serve({ '/': 'secret' });
  const site = await serve({ '/hop': redirect(inner.url) }, 'site.test');
  const judge = new NetworkGuard('site.test', resolverOf({ 'site.test': PUBLIC }));
  const prober = proberFor(site.url, judge, new NetworkGuard('site.test', resolverOf({ 'site.test': '127.0.0.1' })));
  for (const url of [inner.url, `${site.url}hop`]) {
    expect((await prober.probe(url)).outcome).toEqual({ kind: 'private', address: '127.0.0.1' });
  }
  expect([site.hits('/hop'), inner.requests]).toEqual([1, []]);
});

it('tells a host that is gone from a machine without DNS, and says the latter once', async () => {
  const start = 'http://127.0.0.1/';
  const withDns = proberFor(start, new NetworkGuard('127.0.0.1', resolverOf({ 'example.com': PUBLIC })));
  expect((await withDns.probe('http://gone.test/')).outcome).toMatchObject({ kind: 'dead', error: 'host not found' });

  const withoutDns = proberFor(start, new NetworkGuard('127.0.0.1', resolverOf({})));
  for (const url of ['http://one.test/', 'http://two.test/']) {
    const reference = { page: start, link: { url, written: url, text: '', selector: 'a' } };
    const { outcome } = await withoutDns.probe(url);
    expect(judgeLink(reference, outcome, new SiteAddress(start))).toMatchObject({
      rule: 'links/unverified',
      cause: 'no DNS',
    });
  }
});
