// npm run bench:scale -- [--only growth|shards|floods] [--rounds 3] [--site postgresql]
import { statSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import {
  type Audited,
  auditPages,
  describeMachine,
  listen,
  peakOf,
  printTable,
  runCommand,
  secondsOf,
  serveSite,
} from './harness.js';
import { shards } from './shards.js';
import { pagesOf, SITE_NAMES, siteFolder } from './sites.js';

const { only, rounds, site } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    rounds: { type: 'string', default: '3' },
    site: { type: 'string', default: 'postgresql' },
  },
}).values;
const shardedSite = SITE_NAMES.find((name) => name === site);
if (!shardedSite) throw new Error(`--site must be one of ${SITE_NAMES.join(', ')}.`);

const row = (name: string, runs: Audited[]): (string | number)[] => [name, secondsOf(runs).toFixed(1), peakOf(runs)];

async function growth(): Promise<void> {
  const { origin, close } = await serveSite(siteFolder('postgresql'));
  const thousand = pagesOf('postgresql').slice(0, 1000);
  const sizeOf = (page: string): number => statSync(path.join(siteFolder('postgresql'), page)).size;
  // Every tenth by name would make the sample's time depend on whether it drew one of the few huge pages.
  const hundred = thousand
    .toSorted((a, b) => sizeOf(a) - sizeOf(b))
    .filter((_, index) => index % 10 === 5)
    .sort();
  // The short run stands on both sides of the long one, against a drift in the machine's speed.
  const few = [await auditPages(origin, hundred)];
  const many = [await auditPages(origin, thousand)];
  few.push(await auditPages(origin, hundred));
  close();
  printTable('1,000 PostgreSQL pages, and every tenth of them by size', [
    ['Pages', 'Seconds', 'Peak MB'],
    row('100', few),
    row('1,000', many),
    ['Ratio', (secondsOf(many) / secondsOf(few)).toFixed(2), (peakOf(many) / peakOf(few)).toFixed(2)],
  ]);
}

async function floods(): Promise<void> {
  const page = (body: string): string =>
    `<!doctype html><html lang="en"><title>Flood</title><main><h1>Flood</h1>${body}</main>`;
  const entries = gzipSync(' '.repeat(10_000_000));
  const cases: Record<string, Record<string, string | Buffer>> = {
    '100,000 dead links': {
      '/': page(Array.from({ length: 100_000 }, (_, index) => `<a href="/gone-${index}">Link</a> `).join('')),
    },
    '100,000 console errors': {
      '/': page('<script>for (let i = 0; i < 100000; i++) console.error("Row " + i)</script>'),
    },
    'A sitemap of 1 GB': {
      '/': page(''),
      '/sitemap.xml': Buffer.concat([gzipSync('<urlset>'), ...Array(100).fill(entries)]),
    },
  };
  const rows: (string | number)[][] = [['Site', 'Seconds', 'Peak MB', 'Status', 'Problems', 'Says']];
  for (const [name, files] of Object.entries(cases)) {
    const server = await listen(({ url = '' }, response) =>
      response.writeHead(files[url] ? 200 : 404, { 'content-type': 'text/html' }).end(files[url] ?? 'Missing'),
    );
    const run = await runCommand([server.origin, '--offline'], { node: ['--max-old-space-size=1024'] });
    server.close();
    const { status, problems, notChecked, notes } = run.summary;
    rows.push([
      ...row(name, [run]),
      status,
      problems.length,
      [...new Set(notChecked.map(({ reason }) => reason)), ...notes].join(' '),
    ]);
  }
  printTable('Floods, with default bounds and a 1 GB heap', rows);
}

console.log(describeMachine());
const parts = { growth, shards: () => shards(shardedSite, Number(rounds)), floods };
for (const [name, part] of Object.entries(parts)) if (name.includes(only)) await part();
