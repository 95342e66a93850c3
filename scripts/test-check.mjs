// `npm run test:check -- layout` builds a draft of the source, and runs that check's tests against it.
import { readdirSync } from 'node:fs';
import { inRoot, run } from './setup.mjs';

const [check, ...rest] = process.argv.slice(2);
const checks = readdirSync(inRoot('test/checks'));
if (!checks.includes(check)) {
  console.error(`Name a check, as in "npm run test:check -- layout". These have tests: ${checks.join(', ')}.`);
  process.exit(2);
}
const draft = inRoot('.cache/draft');
const env = { ...process.env, SITE_AUDIT_DIST: draft };
process.exit(
  run(process.execPath, [inRoot('scripts/bundle.mjs'), '--draft', draft]) ||
    run(process.execPath, [inRoot('scripts/test.mjs'), `test/checks/${check}/`, ...rest], { env }),
);
