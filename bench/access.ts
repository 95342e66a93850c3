// npm run bench:access -- [django] [proxy]
// Needs apt-get, and python3 from 3.8 to 3.12. Every server listens on loopback.
import { tryDjango } from './access/django.js';
import { tryProxy } from './access/tinyproxy.js';
import { describeMachine, printTable } from './harness.js';

const TRIALS = { django: tryDjango, proxy: tryProxy };
const named = process.argv.slice(2);
const unknown = named.find((name) => !(name in TRIALS));
if (unknown) throw new Error(`There is no trial named ${unknown}. Name any of: ${Object.keys(TRIALS).join(', ')}.`);

console.log(describeMachine());
for (const [name, trial] of Object.entries(TRIALS)) {
  if (named.length > 0 && !named.includes(name)) continue;
  const { title, claims } = await trial();
  printTable(title, [
    ['Claim', 'Holds', 'Seen'],
    ...claims.map(({ claim, holds, seen }) => [claim, holds ? 'yes' : 'NO', seen]),
  ]);
  if (claims.some(({ holds }) => !holds)) process.exitCode = 1;
}
