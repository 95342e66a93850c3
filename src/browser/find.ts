import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { AuditError } from '../model/errors.js';
import { chromium, PLAYWRIGHT_FOLDER } from './playwright.js';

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
const INSTALL_TIMEOUT_MS = 300_000;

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
  if (explicitPath) {
    if (isFile(explicitPath)) return explicitPath;
    throw new AuditError(`browser-path: ${explicitPath} is not a file. Name a Chromium, Chrome or Edge executable.`);
  }
  const { CHROME_PATH, CHROME_BIN } = process.env;
  const installed = [CHROME_PATH, CHROME_BIN, ...browserCandidates(process.platform, process.env)].find(isFile);
  return installed ?? [chromium().executablePath()].find(isFile);
}

export async function findOrInstallBrowser(explicitPath: string | undefined, signal: AbortSignal): Promise<string> {
  const found = findBrowser(explicitPath);
  if (found) return found;
  process.stderr.write('No browser is installed. Downloading Chromium with Playwright.\n');
  await new Promise((resolve) => {
    const command = [[PLAYWRIGHT_FOLDER, 'cli.js'].join(path.sep), 'install', '--no-shell', 'chromium'];
    spawn(process.execPath, command, { stdio: 'ignore', signal, timeout: INSTALL_TIMEOUT_MS })
      .on('error', resolve)
      .on('close', resolve);
  });
  const installed = findBrowser();
  if (installed) return installed;
  throw new AuditError(
    'No Chromium, Chrome or Edge was found, and Playwright could not download one. Install Chrome or Chromium ' +
      '(on Debian: apt-get install chromium-headless-shell), or name a browser with browser-path or CHROME_PATH.',
  );
}

function isFile(file: string | undefined): boolean {
  try {
    return Boolean(file) && statSync(file ?? '').isFile();
  } catch {
    return false;
  }
}
