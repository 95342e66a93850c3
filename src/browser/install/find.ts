import { existsSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { AuditError } from '../../model/errors.js';
import { chromium } from '../chromium/playwright.js';
import { installBrowser, installLibraries } from './install.js';

/** The headless shell opens pages about three times as fast. Ubuntu's sandbox rules exempt only Google's own Chrome. */
const COMMANDS = [
  'chromium-headless-shell',
  'chrome-headless-shell',
  'google-chrome-stable',
  'google-chrome',
  'chromium',
  'chromium-browser',
  'microsoft-edge-stable',
  'microsoft-edge',
];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_APPS = [
  'Google\\Chrome\\Application\\chrome.exe',
  'Chromium\\Application\\chrome.exe',
  'Microsoft\\Edge\\Application\\msedge.exe',
];
const STUB_BYTES = 20_000;

/** Where a system's browsers are installed, best first. */
export function browserCandidates(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  if (platform === 'win32') {
    const roots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].flatMap((root) => root ?? []);
    return WINDOWS_APPS.flatMap((app) => roots.map((root) => path.win32.join(root, app)));
  }
  const folders = (env.PATH ?? '').split(':').filter((folder) => folder.startsWith('/'));
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => `${folder}/${command}`));
  if (platform !== 'darwin') return [...onPath, '/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge'];
  const roots = ['/Applications', `${env.HOME ?? homedir()}/Applications`];
  return [...MAC_APPS.flatMap((app) => roots.map((root) => `${root}/${app}.app/Contents/MacOS/${app}`)), ...onPath];
}

export function findBrowser(explicitPath?: string): string | undefined {
  return findInstalled(explicitPath) ?? [chromium().executablePath()].find(isFile);
}

function findInstalled(explicitPath?: string): string | undefined {
  if (explicitPath) {
    if (isFile(explicitPath)) return explicitPath;
    throw new AuditError(`browser-path: ${explicitPath} is not a file. Name a Chromium, Chrome or Edge executable.`);
  }
  const { CHROME_PATH, CHROME_BIN } = process.env;
  return [CHROME_PATH, CHROME_BIN, ...browserCandidates(process.platform, process.env)].find(
    (file) => isFile(file) && !isSnapStub(file ?? ''),
  );
}

export async function findOrInstallBrowser(explicitPath: string | undefined, signal: AbortSignal): Promise<string> {
  const installed = findInstalled(explicitPath);
  if (installed) return installed;
  const found = findBrowser() ?? (await installBrowser(findBrowser, signal));
  // A download of an earlier run may lack its libraries too, in a container that has been made anew.
  await installLibraries(found, signal);
  return found;
}

/** Ubuntu's `chromium-browser` only starts a snap, and a container has none. */
function isSnapStub(file: string): boolean {
  if (!file.endsWith('/chromium-browser') || statSync(file).size > STUB_BYTES) return false;
  return readFileSync(file, 'latin1').includes('/snap/bin/chromium') && !existsSync('/snap/bin/chromium');
}

function isFile(file: string | undefined): boolean {
  try {
    return Boolean(file) && statSync(file ?? '').isFile();
  } catch {
    return false;
  }
}
