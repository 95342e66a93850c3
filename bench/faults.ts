// npm run bench:faults -- [--runs 200] [--seed 1] [--at-once 3]
import { parseArgs } from 'node:util';
import pLimit from 'p-limit';
import { runTrial } from './faults/trial.js';
import { printTable } from './harness.js';

const { values: flags } = parseArgs({
  options: {
    runs: { type: 'string', default: '200' },
    seed: { type: 'string', default: '1' },
    'at-once': { type: 'string', default: '3' },
  },
});
const seeds = Array.from({ length: Number(flags.runs) }, (_, index) => Number(flags.seed) + index);

const trials = await pLimit(Number(flags['at-once'])).map(seeds, async (seed) => {
  const trial = await runTrial(seed);
  for (const violation of trial.violations) console.log(`Seed ${seed}: ${violation}`);
  return trial;
});

const FATES = ['found', 'said unchecked', 'missed'];
const violations = trials.flatMap((trial) => trial.violations).length;
printTable(
  `${trials.length} audits, the browser killed in ${trials.filter((trial) => trial.wasBrowserKilled).length}; ${violations} violations`,
  [
    ['Status', ...FATES.map((fate) => `Fault ${fate}`)],
    ...['passed', 'failed', 'error'].map((status) => [
      status,
      ...FATES.map((fate) => trials.filter((trial) => trial.status === status && trial.fate === fate).length),
    ]),
  ],
);
process.exitCode = violations > 0 ? 1 : 0;
