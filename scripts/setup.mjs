// What `npm start` and `npm test` need on a machine that has only Node.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { browserFinder } from '../dist/index.js';

export const inRoot = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));

export function run(command, args, options = {}) {
  return spawnSync(command, args, { stdio: 'inherit', ...options }).status ?? 1;
}

export function ensurePackages() {
  const receipt = inRoot('node_modules/.package-lock.json');
  if (existsSync(receipt) && statSync(receipt).mtimeMs + 5_000 >= statSync(inRoot('package-lock.json')).mtimeMs) return;
  const status = run('npm', ['ci', '--include=dev'], { cwd: inRoot(''), shell: process.platform === 'win32' });
  if (status !== 0) process.exit(status);
}

/** A bare container lacks the libraries that Playwright's download needs, and the system's package brings them. */
function installWithApt() {
  if (process.getuid?.() !== 0 || !existsSync('/usr/bin/apt-get')) return;
  console.error('No browser is installed. Installing Chromium with apt-get.');
  const quietly = {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  run('apt-get', ['update'], quietly);
  const packages = ['chromium-headless-shell', 'fonts-liberation'];
  if (run('apt-get', ['install', '--yes', '--no-install-recommends', ...packages], quietly) === 0) return;
  run(process.execPath, [inRoot('dist/vendor/playwright-core/cli.js'), 'install-deps', 'chromium'], quietly);
}

export async function ensureBrowser() {
  const { findBrowser, findOrInstallBrowser } = await browserFinder();
  if (!findBrowser()) installWithApt();
  try {
    await findOrInstallBrowser(undefined, new AbortController().signal);
  } catch (error) {
    console.error(error.message);
    process.exit(2);
  }
}
