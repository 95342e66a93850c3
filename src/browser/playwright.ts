import { createRequire } from 'node:module';
import type { BrowserType } from 'playwright-core';
import { assetPath } from '../model/assets.js';

export const PLAYWRIGHT_FOLDER = assetPath('vendor', 'playwright-core');

/** Playwright finds its own files at run time, so it ships beside the bundle and not in it. */
export function chromium(): BrowserType {
  return createRequire(assetPath('index.js'))(PLAYWRIGHT_FOLDER).chromium;
}
