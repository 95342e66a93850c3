// npm run bench:scale -- [--only growth|sweep|shards|floods] [--rounds 3] [--site postgresql]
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

/** Pages of about 10 kB with a menu of 30 links and 20 links to each other, made as they are asked for. */
async function sweep(): Promise<void> {
  const name = (index: number): string =>
    `/${String(index).replace(/\d/g, (digit) => 'abcdefghij'.charAt(Number(digit)))}.html`;
  const sweepOf = async (size: number): Promise<Audited> => {
    const { origin, close } = await listen(({ url = '' }, response) => {
      const digits = /^\/([a-j]*)(?:\.html)?$/
        .exec(url)?.[1]
        ?.replace(/./g, (letter) => String(letter.charCodeAt(0) - 97));
      if (digits === undefined) return void response.writeHead(404).end();
      const index = Number(digits);
      const link = (target: number): string =>
        `<a href="${name(target % size)}#part-${target % 20}">Page ${target % size}</a>`;
      const menu = Array.from({ length: 30 }, (_, item) => `<li>${link(item)}</li>`);
      const parts = Array.from(
        { length: 20 },
        (_, part) =>
          `<h2 id="part-${part}">Part ${part}</h2><p>${`A sentence of page ${index}, part ${part}. `.repeat(10)}${link(index * 20 + part)}</p>`,
      );
      response
        .writeHead(200, { 'content-type': 'text/html' })
        .end(
          `<!doctype html><title>Page ${index}</title><nav><ul>${menu.join('')}</ul></nav><main>${parts.join('')}</main>`,
        );
    });
    const run = await runCommand([origin, '--max-pages', '0', '--sweep', '20000']);
    close();
    if (run.summary.status !== 'passed' || run.summary.pagesSwept < size)
      throw new Error(`Swept ${run.summary.pagesSwept} of ${size}: ${run.summary.reason}`);
    return run;
  };
  const few = [await sweepOf(1_000)];
  const many = [await sweepOf(10_000)];
  few.push(await sweepOf(1_000));
  printTable('The sweep of generated pages', [
    ['Pages', 'Seconds', 'Peak MB'],
    row('1,000', few),
    row('10,000', many),
    ['Ratio', (secondsOf(many) / secondsOf(few)).toFixed(2), (peakOf(many) / peakOf(few)).toFixed(2)],
  ]);
}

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
const parts = { growth, sweep, shards: () => shards(shardedSite, Number(rounds)), floods };
for (const [name, part] of Object.entries(parts)) if (name.includes(only)) await part();
