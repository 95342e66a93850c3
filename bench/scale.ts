// npm run bench:scale -- [--only growth|shards|floods] [--rounds 3]
import { statSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { addTo } from '../src/model/lists.js';
import {
  type Audited,
  auditPages,
  describeMachine,
  eachTime,
  listen,
  peakOf,
  printTable,
  runCommand,
  secondsOf,
  serveSite,
} from './harness.js';
import { pagesOf, siteFolder } from './sites.js';

const { only, rounds } = parseArgs({
  options: { only: { type: 'string', default: '' }, rounds: { type: 'string', default: '3' } },
}).values;
const row = (name: string, runs: Audited[]): (string | number)[] => [name, secondsOf(runs).toFixed(1), peakOf(runs)];

async function growth(origin: string): Promise<void> {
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
  printTable('1,000 PostgreSQL pages, and every tenth of them by size', [
    ['Pages', 'Seconds', 'Peak MB'],
    row('100', few),
    row('1,000', many),
    ['Ratio', (secondsOf(many) / secondsOf(few)).toFixed(2), (peakOf(many) / peakOf(few)).toFixed(2)],
  ]);
}

/** One run of the pages, and then four shards with their merge, by name. */
async function shardRound(origin: string, pages: string[]): Promise<[string, Audited][]> {
  const single = await auditPages(origin, pages);
  const parts: Audited[] = [];
  for (const index of [1, 2, 3, 4]) parts.push(await auditPages(origin, pages, '--shard', `${index}/4`));
  const merged = await runCommand(['merge', ...parts.map(({ out }) => out)]);
  if (
    !isDeepStrictEqual(merged.summary.problems.map(essence), single.summary.problems.map(essence)) ||
    merged.pages.length !== pages.length
  ) {
    throw new Error('The merged problems differ from those of the single run.');
  }
  return [
    ['Single', single],
    ...parts.map((run, index): [string, Audited] => [`Shard ${index + 1}/4`, run]),
    ['Merge', merged],
  ];
}

async function shards(origin: string): Promise<void> {
  const pages = pagesOf('postgresql')
    .filter((_, index) => index % 5 === 0)
    .slice(0, 200);
  const runs = new Map<string, Audited[]>();
  for (let round = 0; round < Number(rounds); round++) {
    for (const [name, run] of await shardRound(origin, pages)) addTo(runs, name, run);
  }
  const single = runs.get('Single') ?? [];
  const problems = single[0]?.summary.problems.length;
  printTable(`200 PostgreSQL pages, medians of ${rounds}; each merge gave the single run's ${problems} problems`, [
    ['Run', 'Seconds', 'Peak MB', 'Each run', 'Of the single run'],
    ...[...runs].map(([name, measured]) => [
      ...row(name, measured),
      eachTime(measured),
      `${((100 * secondsOf(measured)) / secondsOf(single)).toFixed(1)}%`,
    ]),
  ]);
}

function essence({ id, severity, pages, findings }: Audited['summary']['problems'][number]): unknown {
  return { id, severity, pages, findings };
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
const server = await serveSite(siteFolder('postgresql'));
for (const [name, part] of Object.entries({ growth, shards, floods }))
  if (name.includes(only)) await part(server.origin);
server.close();
