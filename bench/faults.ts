// npm run bench:faults -- [--runs 1000] [--seed 1] [--at-once 3]
import { parseArgs } from 'node:util';
import pLimit from 'p-limit';
import { SCENARIOS } from './faults/scenarios.js';
import { runTrial, type Trial } from './faults/trial.js';
import { printTable } from './harness.js';

const { values: flags } = parseArgs({
  options: {
    runs: { type: 'string', default: '1000' },
    seed: { type: 'string', default: '1' },
    'at-once': { type: 'string', default: '3' },
  },
});
const seeds = Array.from({ length: Number(flags.runs) }, (_, index) => Number(flags.seed) + index);

const trials = await pLimit(Number(flags['at-once'])).map(seeds, async (seed) => {
  const trial = await runTrial(seed);
  for (const violation of trial.violations) console.log(`Seed ${seed}, ${trial.scenario}: ${violation}`);
  return trial;
});

const OUTCOMES: Record<string, (trial: Trial) => boolean> = {
  Runs: () => true,
  'Failed, fault found': ({ status, fate }) => status === 'failed' && fate === 'found',
  'Failed otherwise': ({ status, fate }) => status === 'failed' && fate !== 'found',
  Error: ({ status }) => status === 'error',
  'Passed, page listed as not checked': ({ status, fate }) => status === 'passed' && fate === 'said unchecked',
};
const violations = trials.flatMap((trial) => trial.violations).length;
printTable(
  `${trials.length} audits, the browser killed in ${trials.filter((trial) => trial.wasBrowserKilled).length}; ${violations} violations`,
  [
    ['Scenario', ...Object.keys(OUTCOMES)],
    ...SCENARIOS.map(({ name }) => [
      name,
      ...Object.values(OUTCOMES).map(
        (holds) => trials.filter((trial) => trial.scenario === name && holds(trial)).length,
      ),
    ]),
  ],
);
process.exitCode = violations > 0 ? 1 : 0;
