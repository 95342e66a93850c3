// npm run bench:scale -- [--only growth|shards|floods]
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { type Audited, auditPages, describeMachine, listen, printTable, runCommand, serveSite } from './harness.js';
import { pagesOf, siteFolder } from './sites.js';

const { only } = parseArgs({ options: { only: { type: 'string', default: '' } } }).values;
const row = (name: string, run: Audited): (string | number)[] => [name, run.seconds.toFixed(1), run.peakMb];

async function growth(origin: string): Promise<void> {
  const thousand = pagesOf('postgresql').slice(0, 1000);
  const few = await auditPages(
    origin,
    thousand.filter((_, index) => index % 10 === 0),
  );
  const many = await auditPages(origin, thousand);
  printTable('1,000 PostgreSQL pages, and every tenth of them', [
    ['Pages', 'Seconds', 'Peak MB'],
    row('100', few),
    row('1,000', many),
    ['Ratio', (many.seconds / few.seconds).toFixed(2), (many.peakMb / few.peakMb).toFixed(2)],
  ]);
}

async function shards(origin: string): Promise<void> {
  const pages = pagesOf('postgresql')
    .filter((_, index) => index % 5 === 0)
    .slice(0, 200);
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
  const share = (run: Audited): string => `${Math.round((100 * run.seconds) / single.seconds)}%`;
  const runs: [string, Audited][] = [
    ['Single', single],
    ...parts.map((run, index): [string, Audited] => [`Shard ${index + 1}/4`, run]),
    ['Merge', merged],
  ];
  printTable(`200 PostgreSQL pages; the merge gave the single run's ${single.summary.problems.length} problems`, [
    ['Run', 'Seconds', 'Peak MB', 'Of the single run'],
    ...runs.map(([name, run]) => [...row(name, run), share(run)]),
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
      ...row(name, run),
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
