import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, readFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';

/** What a machine has for a browser, and what it lacks. */

const LDD_TIMEOUT_MS = 10_000;
const NAMED_LIBRARIES = 5;
const PLAYWRIGHT_INSTALL = 'npx playwright install --with-deps chromium';
/** By the `ID` of /etc/os-release. Ubuntu's own Chromium is a snap, which no container can run. */
const PACKAGE_COMMANDS: Record<string, string> = {
  debian: 'apt-get update && apt-get install -y chromium-headless-shell fonts-liberation',
  alpine: 'apk add chromium font-liberation',
  fedora: 'dnf install -y chromium',
  arch: 'pacman -Sy --noconfirm chromium',
};

export function distribution(): string {
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  return /^ID="?([\w-]+)/m.exec(release)?.[1] ?? '';
}

/** A container that runs as a user of the host's has none. */
export function hasHome(): boolean {
  try {
    accessSync(homedir(), constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Whether the machine is thrown away after the job, so that nobody minds a package being added to it. */
export function isDisposable({ CI, RUNNER_ENVIRONMENT, KUBERNETES_SERVICE_HOST } = process.env): boolean {
  const isContainer = Boolean(KUBERNETES_SERVICE_HOST) || ['/.dockerenv', '/run/.containerenv'].some(existsSync);
  return RUNNER_ENVIRONMENT === 'github-hosted' || (CI === 'true' && isContainer);
}

export function missingLibraries(executable: string): string[] {
  if (process.platform !== 'linux') return [];
  const { stdout } = spawnSync('ldd', [executable], { encoding: 'utf8', timeout: LDD_TIMEOUT_MS });
  return [...new Set([...(stdout ?? '').matchAll(/(\S+) => not found/g)].map(([, name = '']) => name))];
}

export function browserEnvironment(): NodeJS.ProcessEnv {
  // The browser has no use for the job's token or the action's inputs, and gets its proxies as flags.
  const kept = Object.entries(process.env).filter(([name]) => !/^INPUT_|TOKEN|SECRET|PASSW|^https?_proxy$/i.test(name));
  // Chrome does not start where it cannot make its folders.
  const home = process.platform === 'linux' && !hasHome() ? { HOME: process.env.RUNNER_TEMP ?? tmpdir() } : {};
  return { ...Object.fromEntries(kept), ...home };
}

/** What to add to a machine that has no browser that works. */
export function howToGetBrowser(system = distribution()): string {
  const other = 'name a Chromium, Chrome or Edge with browser-path';
  if (process.platform !== 'linux') return `Install Chrome, or ${other}.`;
  const command = PACKAGE_COMMANDS[system] ?? PLAYWRIGHT_INSTALL;
  return `Run "${command}" as root, in an earlier step or in the image, or ${other}. max-pages: 0 checks links with no browser.`;
}

export function launchAdvice(executable: string): string {
  const missing = missingLibraries(executable);
  const more = missing.length > NAMED_LIBRARIES ? ` and ${missing.length - NAMED_LIBRARIES} more` : '';
  const lacks = missing.length > 0 ? `It lacks ${missing.slice(0, NAMED_LIBRARIES).join(', ')}${more}. ` : '';
  return lacks + howToGetBrowser();
}
