import { measureRecall } from './planting.js';
import { measurePrecision } from './precision.js';
import type { Subject } from './subject.js';

/** Runs the parts that the command line names, and sets the exit code. */
export async function measureRules(subject: Subject): Promise<void> {
  const [part, ...rest] = process.argv.slice(2);
  if (part !== undefined && part !== 'planted' && part !== 'unchanged') {
    console.error(`Unknown part: ${part}. Choose "planted" or "unchanged", or neither for both.`);
    process.exit(2);
  }
  const findsEnough = part === 'unchanged' || (await measureRecall(subject, Number(rest[0] ?? 0)));
  const isRightEnough = part === 'planted' || (await measurePrecision(subject, rest));
  process.exitCode = findsEnough && isRightEnough ? 0 : 1;
}
