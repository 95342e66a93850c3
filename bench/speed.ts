// npm run bench:speed -- [--rounds 3] [--concurrency 2] [--browser-path file] [--only name]
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { findBrowser } from '../src/browser/find.js';
import {
  type Audited,
  auditPages,
  describeMachine,
  eachTime,
  type Measured,
  peakOf,
  printTable,
  secondsOf,
  serveSite,
} from './harness.js';
import { pagesOf, type SiteName, siteFolder } from './sites.js';
import { type Race, runFloor, runLinkinator, runPa11y } from './speed/peers.js';

const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '3' },
    concurrency: { type: 'string', default: '2' },
    'browser-path': { type: 'string' },
    only: { type: 'string', default: '' },
  },
});
const browser = findBrowser(flags['browser-path']) ?? '';
const CHANGED_SHARE = 0.05;

const postgresql = pagesOf('postgresql')
  .filter((_, index) => index % 23 === 0)
  .slice(0, 50);
const COURSES: { name: string; site: SiteName; pages: string[]; latencyMs?: number; withReuse?: boolean }[] = [
  { name: 'postgresql', site: 'postgresql', pages: postgresql, withReuse: true },
  { name: 'django', site: 'django', pages: pagesOf('django', 'topics').slice(0, 20) },
  { name: 'latency', site: 'postgresql', pages: postgresql, latencyMs: 100 },
];

const ours = (race: Race, ...args: string[]): Promise<Audited> =>
  auditPages(
    race.origin,
    race.pages,
    '--browser-path',
    race.browser,
    '--concurrency',
    String(race.concurrency),
    ...args,
  );

const comparable = ({ findings }: Audited): string[] =>
  findings.map((finding) => JSON.stringify({ ...finding, timestamp: '' })).sort();

/** Edits some pages, and returns an audit of the edited site that reuses an audit of the original. */
async function reusingSide(race: Race, root: string, edits: Map<string, string>): Promise<() => Promise<Measured>> {
  const baseline = await ours(race);
  const changed = race.pages.filter((_, index) => index % Math.round(1 / CHANGED_SHARE) === 0);
  const edited = (args: string[]): Promise<Audited> => {
    for (const page of changed) {
      edits.set(
        page,
        readFileSync(path.join(root, page), 'utf8').replace(
          '</body>',
          '<p style="color:#bbb">A new paragraph.</p></body>',
        ),
      );
    }
    return ours(race, '--baseline', baseline.out, ...args).finally(() => edits.clear());
  };
  const fresh = comparable(await edited(['--no-reuse']));
  return async () => {
    const run = await edited([]);
    if (!isDeepStrictEqual(comparable(run), fresh)) throw new Error('Reuse changed the findings.');
    if (run.summary.pagesReused !== race.pages.length - changed.length)
      throw new Error(`${run.summary.pagesReused} pages were reused.`);
    return run;
  };
}

console.log(`${describeMachine()}, ${browser}, ${flags.concurrency} pages at a time, medians of ${flags.rounds}`);
for (const { name, site, pages, latencyMs, withReuse } of COURSES.filter((course) =>
  course.name.includes(flags.only),
)) {
  const edits = new Map<string, string>();
  const server = await serveSite(siteFolder(site), { latencyMs, edits });
  const race: Race = { origin: server.origin, pages, browser, concurrency: Number(flags.concurrency) };
  const sides: Record<string, () => Promise<Measured>> = {
    'pa11y-ci': () => runPa11y(race),
    floor: () => runFloor(race),
    'site-audit': () => ours(race),
    ...(withReuse && { 'site-audit, baseline, 5% changed': await reusingSide(race, siteFolder(site), edits) }),
    linkinator: () => runLinkinator(race),
    'site-audit --checks links': () => ours(race, '--checks', 'links'),
  };
  const runs = new Map(Object.keys(sides).map((side) => [side, [] as Measured[]]));
  for (let round = 0; round < Number(flags.rounds); round++) {
    for (const [side, run] of Object.entries(sides)) runs.get(side)?.push(await run());
  }
  server.close();

  const seconds = (side: string): number => secondsOf(runs.get(side) ?? []);
  printTable(`${pages.length} ${site} pages${latencyMs ? `, ${latencyMs} ms of latency` : ''} (${name})`, [
    ['Tool', 'Seconds', 'Each run', 'pa11y-ci ÷ this', 'This ÷ floor', 'Peak MB'],
    ...[...runs].map(([side, measured]) => [
      side,
      seconds(side).toFixed(1),
      eachTime(measured),
      (seconds('pa11y-ci') / seconds(side)).toFixed(2),
      (seconds(side) / seconds('floor')).toFixed(2),
      peakOf(measured),
    ]),
  ]);
}
