// npm run bench:steadiness -- [--site adminlte] [--site dashboard] [--runs 20] [--busy 2]
import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { describeMachine, printTable, runCommand } from './harness.js';
import { type SiteName, siteFolder } from './sites.js';
import { isStackName, stack } from './stacks/index.js';

const { values: flags } = parseArgs({
  options: {
    site: { type: 'string', multiple: true, default: ['adminlte', 'dashboard'] },
    runs: { type: 'string', default: '20' },
    busy: { type: 'string', default: String(availableParallelism()) },
  },
});

const rows: (string | number)[][] = [];
for (const site of flags.site) {
  const args = [
    (isStackName(site) ? stack(site).folder : siteFolder(site as SiteName)) ?? '',
    '--offline',
    '--screenshots',
    '0',
    // With a sweep, a run that finds no change opens other pages than its baseline did.
    '--sweep',
    '0',
  ];
  const baseline = await runCommand(args);
  const spinners = Array.from({ length: Number(flags.busy) }, () => spawn(process.execPath, ['-e', 'for (;;);']));
  const totals = { new: 0, uncompared: 0, fixed: 0, blocked: 0 };
  try {
    for (let run = 1; run <= Number(flags.runs); run++) {
      const { summary, seconds } = await runCommand([...args, '--baseline', baseline.out]);
      const differing = {
        new: summary.problems.filter(({ state }) => state === 'new'),
        uncompared: summary.problems.filter(({ uncompared }) => uncompared),
        fixed: summary.fixed,
      };
      console.log(`${site} ${run}: ${summary.status}, ${summary.pagesAudited} pages, ${seconds.toFixed(0)} s`);
      for (const kind of ['new', 'uncompared', 'fixed'] as const) {
        totals[kind] += differing[kind].length;
        for (const { title, pages } of differing[kind]) console.log(`  ${kind}: ${title} (${pages[0]})`);
      }
      totals.blocked += Number(summary.status !== 'passed');
    }
  } finally {
    for (const spinner of spinners) spinner.kill();
  }
  rows.push([site, baseline.summary.problems.length, flags.runs, ...Object.values(totals)]);
}
printTable(`A build against its own baseline, on ${describeMachine()}`, [
  ['Site', 'Problems', 'Runs', 'New', 'Uncompared', 'Fixed', 'Not passed'],
  ...rows,
]);
