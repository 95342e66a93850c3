import { expect, it } from 'vitest';
import { runTrial } from '../../bench/faults/trial.js';

// The short form of `npm run bench:faults`, with a seed for each scenario.
it.runIf(process.platform === 'linux').each([1, 2, 3, 4, 5, 6, 7])(
  'keeps its promises against a failing server, seed %i',
  async (seed) => {
    expect((await runTrial(seed)).violations).toEqual([]);
  },
);
