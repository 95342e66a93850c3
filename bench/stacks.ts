// node scripts/run-ts.mjs bench/stacks.ts [name...]
import path from 'node:path';
import { printTable } from './harness.js';
import { isStackName, STACK_NAMES, stack } from './stacks/index.js';

const names: string[] = process.argv.length > 2 ? process.argv.slice(2) : STACK_NAMES;
if (!names.every(isStackName)) {
  const unknown = names.filter((name) => !isStackName(name));
  console.error(`Unknown stack: ${unknown.join(', ')}. Choose from ${STACK_NAMES.join(', ')}.`);
  process.exit(2);
}

printTable('Stacks', [
  ['Stack', 'Routes', 'Static build'],
  ...names.map((name) => {
    const { routes, folder } = stack(name);
    return [name, routes.length, folder ? path.relative('.', folder) : 'none'];
  }),
]);
