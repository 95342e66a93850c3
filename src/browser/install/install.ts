import { execFile } from 'node:child_process';
import path from 'node:path';
import { AuditError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { oneLine, truncate } from '../../model/text.js';
import { PLAYWRIGHT_FOLDER } from '../chromium/playwright.js';
import { distribution, howToGetBrowser, isDisposable, missingLibraries } from './system.js';

type Command = string[];

const PLAYWRIGHT: Command = [process.execPath, [PLAYWRIGHT_FOLDER, 'cli.js'].join(path.sep)];
const APT_INSTALL: Command = ['apt-get', 'install', '--yes', '--no-install-recommends'];
/** Where the system has a package, which brings its libraries with it. */
const PACKAGES: Record<string, Command[]> = {
  debian: [
    ['apt-get', 'update'],
    [...APT_INSTALL, 'chromium-headless-shell', 'fonts-liberation'],
  ],
  alpine: [['apk', 'add', 'chromium', 'font-liberation']],
};

/** Gets a browser for a machine on which `find` has found none. System packages are added only to a disposable one. */
export async function installBrowser(find: () => string | undefined, signal: AbortSignal): Promise<string> {
  const system = distribution();
  const commands = PACKAGES[system];
  const asRoot = commands && (await wayToRoot(signal));
  const failures: string[] = [];
  if (commands && asRoot) {
    process.stderr.write("No browser is installed. Installing the system's Chromium.\n");
    let failure: string | undefined;
    for (const command of commands) failure = await run([...asRoot, ...command], signal);
    if (failure) failures.push(`Its package could not be installed (${failure}).`);
  }
  // Playwright's build needs glibc.
  if (!find() && system !== 'alpine') {
    process.stderr.write('No browser is installed. Downloading Chromium with Playwright.\n');
    const failure = await run([...PLAYWRIGHT, 'install', '--no-shell', 'chromium'], signal);
    if (failure) failures.push(`Playwright could not download one (${failure}).`);
  }
  const installed = find();
  if (installed) return installed;
  throw new AuditError(['No Chromium, Chrome or Edge was found.', ...failures, howToGetBrowser(system)].join(' '));
}

/** Where this cannot be done, the browser's failure to start says what is missing. */
export async function installLibraries(executable: string, signal: AbortSignal): Promise<void> {
  const asRoot = missingLibraries(executable).length > 0 && (await wayToRoot(signal));
  if (!asRoot) return;
  process.stderr.write("Installing Chromium's system libraries.\n");
  await run([...asRoot, ...PLAYWRIGHT, 'install-deps', 'chromium'], signal);
}

/** What to put before a command for it to run as root. Undefined where it may not. */
async function wayToRoot(signal: AbortSignal): Promise<string[] | undefined> {
  if (!isDisposable()) return undefined;
  if (process.getuid?.() === 0) return [];
  return (await run(['sudo', '-n', 'true'], signal)) ? undefined : ['sudo', '-n'];
}

/** Gives the line that says why it failed, or nothing. */
function run([file = '', ...args]: Command, signal: AbortSignal): Promise<string | undefined> {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return new Promise((resolve) => {
    const settings = { env, signal, timeout: LIMITS.installMs, maxBuffer: 20_000_000 };
    execFile(file, args, settings, (error, stdout, stderr) => {
      if (!error) return resolve(undefined);
      const lines = `${stderr}\n${stdout}`.split('\n');
      const told = lines.find((line) => /^(?:E|ERROR):|Error: |\bE[A-Z]{4,}\b/.test(line)) ?? error.message;
      const cause = error.killed ? 'it took too long' : told.replace(/^\s*(?:E|Error):/i, '');
      // It may quote a proxy's address.
      resolve(truncate(oneLine(cause.replace(/\/\/[^/\s]*@/g, '//')), 200));
    }).stdin?.end();
  });
}
