// npm run bench:wrecks -- [--site django]... [--only wrecks|innocents] [--kind regexp] [--from 1] [--to 2]
import path from 'node:path';
import { parseArgs } from 'node:util';
import { digest } from '../src/model/identity/problem-id.js';
import { readCoverage } from '../src/output/coverage-file.js';
import { pick } from './changes/pull-requests.js';
import { type Audited, describeMachine, printTable, runCommand, seeded } from './harness.js';
import { copyOf } from './wrecks/copy.js';
import { WRECKS } from './wrecks/guilty.js';
import { INNOCENTS } from './wrecks/innocent.js';
import { WRECK_SITES } from './wrecks/sites.js';

const { values: flags } = parseArgs({
  options: {
    site: { type: 'string', multiple: true, default: Object.keys(WRECK_SITES) },
    only: { type: 'string' },
    kind: { type: 'string', default: '' },
    from: { type: 'string', default: '1' },
    to: { type: 'string', default: '2' },
  },
});

/** Hundreds of audits must be small. Most swept pages are thus never opened by the baseline, which is the hard case. */
const BOUNDS = ['--offline', '--sweep', '20', '--max-pages', '3', '--screenshots', '0'];

const mutations = Object.entries({
  ...(flags.only !== 'innocents' && WRECKS),
  ...(flags.only !== 'wrecks' && INNOCENTS),
});
const totals = new Map(mutations.map(([kind]) => [kind, { runs: 0, hits: 0 }]));

for (const [name, site] of Object.entries(WRECK_SITES)) {
  if (!flags.site.includes(name)) continue;
  const checkout = copyOf(site);
  const audit = (...args: string[]): Promise<Audited> => runCommand([checkout.root, ...BOUNDS, ...args]);
  const baseline = await audit();
  const fileOf = (place: string): string | undefined =>
    [place, `${place}.html`, path.posix.join(place, 'index.html')].find((file) => checkout.pages.includes(file));
  const swept =
    readCoverage(baseline.out)?.print.pages.flatMap((page) => (page.own !== undefined && fileOf(page.path)) || []) ??
    [];

  for (const [kind, { rules, appliesTo, apply }] of mutations) {
    const total = totals.get(kind);
    if (!total || !new RegExp(flags.kind).test(kind) || appliesTo?.(site) === false) continue;
    for (let seed = Number(flags.from); seed <= Number(flags.to); seed++) {
      const random = seeded(Number.parseInt(digest(`${name} ${kind} ${seed}`).slice(0, 7), 16));
      const page = site.isApp ? '/index.html' : pick(swept, random);
      const isLocal = random() < 0.5;
      apply({ site, checkout, page, pages: isLocal ? [page] : checkout.pages, random });
      const { summary, seconds } = await audit('--baseline', baseline.out);
      checkout.revert();
      const blocking = summary.problems.filter((problem) => problem.blocking);
      const isHit = rules ? blocking.some(({ rule }) => rules.includes(rule)) : summary.status !== 'passed';
      total.runs++;
      total.hits += Number(isHit);
      const verdict = rules ? (isHit ? 'caught' : 'MISSED') : isHit ? 'BLOCKED' : 'passed';
      const told = blocking
        .slice(0, 3)
        .map(({ rule, title }) => `${rule} ${title}`)
        .join('; ');
      console.log(
        `${verdict} | ${name} | ${kind} | ${seed} | ${page}${isLocal ? '' : ' or all'} | ${seconds.toFixed(0)} s | ${summary.error ?? told}`,
      );
    }
  }
}

for (const [title, kinds] of [
  ['Caught', WRECKS],
  ['Falsely blocked', INNOCENTS],
] as const) {
  const rows = [...totals]
    .filter(([kind, { runs }]) => kind in kinds && runs > 0)
    .map(([kind, { runs, hits }]) => [kind, runs, hits] as const);
  const sum = (column: 1 | 2): number => rows.reduce((total, row) => total + row[column], 0);
  printTable(`${title}, on ${describeMachine()}`, [
    ['Change', 'Runs', title],
    ...rows.map((row) => [...row]),
    ['All', sum(1), sum(2)],
  ]);
}
