import { chmodSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { browserCandidates, findBrowser } from '../../src/browser/install/find.js';
import { distribution, howToGetBrowser } from '../../src/browser/install/system.js';
import { cli, folder } from '../support/run.js';
import { answer, html, serve } from '../support/site.js';

const canHideBrowsers = process.platform === 'linux' && !browserCandidates('linux', {}).some(existsSync);
const HOSTED = { RUNNER_ENVIRONMENT: 'github-hosted' };
const SNAP_STUB = 'exec /snap/bin/chromium "$@"';
const browser = () => `#!/bin/sh\nPATH='${process.env.PATH}' exec '${findBrowser()}' "$@"\n`;

/** Audits on a machine whose only programs are `programs`, and whose download host is on loopback. */
async function auditOnBareRunner({ programs = {}, hasDownload = false, env = {} }) {
  const scripts = { sudo: 'shift; exec "$@"', 'apt-get': '', ldd: '', ...programs };
  const logged = Object.entries(scripts).map(([name, body]) => [
    name,
    `#!/bin/sh\necho "${name} $*" >> "$PATH/calls"\n${body}\n`,
  ]);
  const bin = folder({ ...Object.fromEntries(logged), calls: '', packaged: browser() });
  for (const name of [...Object.keys(scripts), 'packaged']) chmodSync(path.join(bin, name), 0o755);
  symlinkSync('/bin/sh', path.join(bin, 'sh'));
  const chrome = Buffer.from(browser());
  const archive = zipSync({ 'chrome-linux64/chrome': chrome, 'chrome-linux-arm64/chrome': chrome });
  const download = answer(200, Buffer.from(archive), { 'content-length': archive.length });
  const host = await serve({ '*': hasDownload ? download : 404 });
  const runner = {
    PATH: bin,
    HOME: path.join(bin, 'no-home'),
    RUNNER_TEMP: folder(),
    PLAYWRIGHT_DOWNLOAD_HOST: host.origin,
    NO_PROXY: '*',
    no_proxy: '*',
  };
  const unset = ['CI', 'RUNNER_ENVIRONMENT', 'CHROME_PATH', 'CHROME_BIN', 'PLAYWRIGHT_BROWSERS_PATH', 'XDG_CACHE_HOME'];
  const run = await cli([folder({ 'index.html': html() }), '--checks', 'metadata'], {
    env: { ...Object.fromEntries(unset.map((name) => [name, undefined])), ...runner, ...env },
  });
  return { ...run, calls: readFileSync(path.join(bin, 'calls'), 'utf8'), downloads: host.requests.length };
}

describe.runIf(canHideBrowsers)('a runner with no browser', () => {
  it('downloads one without a home folder, and adds no package to a machine that stays', async () => {
    const stub = existsSync('/snap/bin/chromium') ? {} : { 'chromium-browser': SNAP_STUB };
    const run = await auditOnBareRunner({ hasDownload: true, programs: stub });
    expect([run.code, run.paths]).toEqual([0, ['/']]);
    expect(run.calls).not.toMatch(/apt-get|sudo|chromium-browser/);
  });

  it.runIf(distribution() === 'debian')(
    "takes the system's package where it is thrown away after the job",
    async () => {
      const install = '[ "$1" = update ] || /bin/mv "$PATH/packaged" "$PATH/chromium-headless-shell"';
      const run = await auditOnBareRunner({ programs: { 'apt-get': install }, env: HOSTED });
      expect([run.code, run.paths, run.downloads]).toEqual([0, ['/'], 0]);
    },
  );

  it.runIf(/debian|ubuntu/.test(distribution()))('adds the libraries that a download lacks', async () => {
    const programs = { ldd: 'echo "libnss3.so => not found"' };
    const run = await auditOnBareRunner({ hasDownload: true, programs, env: HOSTED });
    expect(run.paths).toEqual(['/']);
    expect(run.calls).toMatch(/apt-get install .*libnss3/);
  });

  it('says in one message what failed and what to add', async () => {
    const programs = { sudo: 'exit 1', 'apt-get': 'exit 100' };
    const run = await auditOnBareRunner({ programs, env: HOSTED });
    expect([run.code, run.summary.error]).toEqual([2, expect.stringMatching(/^No Chromium.*could not download.*404/)]);
    expect(run.summary.error).toContain(howToGetBrowser());
  });

  it('names the libraries that an installed browser lacks', async () => {
    const programs = {
      chromium: 'echo "error while loading shared libraries: libnss3.so" >&2; exit 127',
      ldd: 'echo "libnss3.so => not found"; echo "libgbm.so.1 => not found"',
    };
    const { code, summary } = await auditOnBareRunner({ programs });
    expect([code, summary.error]).toEqual([2, expect.stringContaining('It lacks libnss3.so, libgbm.so.1. Run "')]);
  });

  it.each([
    ['debian', 'apt-get install -y chromium-headless-shell'],
    ['alpine', 'apk add chromium'],
    ['ubuntu', 'npx playwright install --with-deps chromium'],
  ])('knows the command for %s', (system, command) => {
    expect(howToGetBrowser(system)).toContain(command);
  });
});
