import { createRequire } from 'node:module';
import path from 'node:path';
import type { BrowserType } from 'playwright-core';
import { assetPath } from '../../model/assets.js';
import { hasHome } from '../install/system.js';

export const PLAYWRIGHT_FOLDER = assetPath('vendor', 'playwright-core');

/** Playwright finds its own files at run time, so it ships beside the bundle and not in it. */
export function chromium(): BrowserType {
  const { RUNNER_TEMP } = process.env;
  // It reads this as it loads, and would otherwise download into the home folder.
  if (RUNNER_TEMP && !hasHome()) process.env.PLAYWRIGHT_BROWSERS_PATH ??= path.join(RUNNER_TEMP, 'ms-playwright');
  return createRequire(assetPath('index.js'))(PLAYWRIGHT_FOLDER).chromium;
}
