import { statSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { addTo } from '../src/model/lists.js';
import { FILES } from '../src/output/files.js';
import {
  type Audited,
  auditPages,
  eachTime,
  median,
  peakOf,
  printTable,
  runCommand,
  secondsOf,
  serveSite,
} from './harness.js';
import { pagesOf, type SiteName, siteFolder } from './sites.js';

const PAGES = 200;

/** Four shards of a route list against one run of it, with the parts of their time that sharding cannot divide. */
export async function shards(site: SiteName, rounds: number): Promise<void> {
  const all = pagesOf(site);
  if (all.length < PAGES) throw new Error(`${site} has under ${PAGES} pages. Choose another --site.`);
  const pages = all.filter((_, index) => index % Math.floor(all.length / PAGES) === 0).slice(0, PAGES);
  const sizeOf = (page: string): number => statSync(path.join(siteFolder(site), page)).size;
  const smallest = pages.toSorted((a, b) => sizeOf(a) - sizeOf(b)).slice(0, 1);
  const server = await serveSite(siteFolder(site));
  const runs = new Map<string, Audited[]>();
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of await shardRound(server.origin, pages)) addTo(runs, name, run);
    addTo(runs, 'One page, no screenshots', await auditPages(server.origin, smallest, '--screenshots', '0'));
  }
  server.close();
  const single = runs.get('Single') ?? [];
  const problems = single[0]?.summary.problems.length;
  printTable(`${PAGES} pages of ${site}, medians of ${rounds}; each merge gave the single run's ${problems} problems`, [
    ['Run', 'Seconds', 'After the last page', 'Peak MB', 'Each run', 'Of the single run'],
    ...[...runs].map(([name, measured]) => [
      name,
      secondsOf(measured).toFixed(1),
      median(measured.map(secondsAfterLastPage)).toFixed(1),
      peakOf(measured),
      eachTime(measured),
      `${((100 * secondsOf(measured)) / secondsOf(single)).toFixed(1)}%`,
    ]),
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

function essence({ id, severity, pages, findings }: Audited['summary']['problems'][number]): unknown {
  return { id, severity, pages, findings };
}

/** The time for screenshots and reports. */
function secondsAfterLastPage({ out }: Audited): number {
  const writtenAt = (file: string): number => statSync(path.join(out, file)).mtimeMs / 1000;
  return writtenAt(FILES.summary) - writtenAt(FILES.pages);
}
