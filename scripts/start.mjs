// `npm start -- <url | folder> [options]` audits that; with neither, the example site.
import { ensureBrowser, inRoot, run } from './setup.mjs';

const args = process.argv.slice(2);
const namesTarget = args.some(
  (arg, index) =>
    /^--(url|dir|config)\b/.test(arg) ||
    (!arg.startsWith('-') && !args[index - 1]?.startsWith('-')) ||
    (/^https?:/.test(arg) && !args[index - 1]?.endsWith('-url')),
);
if (!args.some((arg) => /^--(help|version|browser-path)/.test(arg))) await ensureBrowser();

if (namesTarget) process.exit(run(process.execPath, [inRoot('dist/cli.js'), ...args]));

const status = run(process.execPath, [inRoot('dist/cli.js'), '--dir', inRoot('example'), ...args]);
if (status === 1)
  console.log(
    '\nThe example site has planted faults, so this verdict is the right one. To audit yours: npm start -- <url>',
  );
process.exit(status === 1 ? 0 : status);
