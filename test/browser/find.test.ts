import path from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { browserCandidates, findBrowser } from '../../src/browser/install/find.js';
import { folder } from '../support/run.js';

it('knows where each system installs Chrome, Chromium and Edge', () => {
  expect(browserCandidates('win32', { PROGRAMFILES: 'C:\\Program Files', 'PROGRAMFILES(X86)': 'C:\\Old' })).toEqual(
    expect.arrayContaining([
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      'C:\\Old\\Microsoft\\Edge\\Application\\msedge.exe',
    ]),
  );
  expect(browserCandidates('darwin', { PATH: '/bin' })[0]).toBe(
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  );
  const onLinux = browserCandidates('linux', { PATH: '.:/usr/bin' });
  expect(onLinux).toEqual(
    expect.arrayContaining(['/usr/bin/chromium', '/usr/bin/microsoft-edge', '/opt/google/chrome/chrome']),
  );
  expect(onLinux.filter((file) => !file.startsWith('/'))).toEqual([]);
});

it('prefers browser-path, then CHROME_PATH, then CHROME_BIN', () => {
  const root = folder({ named: '', path: '', bin: '' });
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('CHROME_BIN', path.join(root, 'bin'));
  vi.stubEnv('CHROME_PATH', path.join(root, 'missing'));
  expect(findBrowser()).toBe(path.join(root, 'bin'));
  vi.stubEnv('CHROME_PATH', path.join(root, 'path'));
  expect(findBrowser()).toBe(path.join(root, 'path'));
  expect(findBrowser(path.join(root, 'named'))).toBe(path.join(root, 'named'));
});
