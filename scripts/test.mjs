// `npm test` installs what the tests need, then runs them against the committed dist/. Arguments go to Vitest.
import { ensureBrowser, ensurePackages, inRoot, run } from './setup.mjs';

ensurePackages();
await ensureBrowser();
process.exit(
  run(process.execPath, [inRoot('node_modules/vitest/vitest.mjs'), 'run', ...process.argv.slice(2)], {
    cwd: inRoot(''),
  }),
);
