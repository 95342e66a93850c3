// node scripts/run-ts.mjs bench/painted.ts [planted [seed] | unchanged [site...]]
import { measureRecall } from './painted/planting.js';
import { measurePrecision } from './painted/precision.js';

const [part, ...rest] = process.argv.slice(2);
if (part !== undefined && part !== 'planted' && part !== 'unchanged') {
  console.error(`Unknown part: ${part}. Choose "planted" or "unchanged", or neither for both.`);
  process.exit(2);
}

const findsEnough = part === 'unchanged' || (await measureRecall(Number(rest[0] ?? 0)));
const isRightEnough = part === 'planted' || (await measurePrecision(rest));
process.exitCode = findsEnough && isRightEnough ? 0 : 1;
