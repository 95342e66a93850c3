import { chromium } from 'playwright-core';
import { expect, it } from 'vitest';
import { PLAYWRIGHT_FEATURES } from '../../src/browser/chromium/launch.js';
import { findBrowser } from '../../src/browser/install/find.js';

it('repeats every feature that Playwright turns on or off', async () => {
  const server = await chromium.launchServer({ executablePath: findBrowser(), host: '127.0.0.1' });
  const { spawnargs } = server.process();
  await server.kill();
  const featuresOf = (flag: string) =>
    spawnargs
      .find((arg) => arg.startsWith(flag))
      ?.slice(flag.length)
      .split(',');
  expect(PLAYWRIGHT_FEATURES).toEqual({
    disabled: featuresOf('--disable-features='),
    enabled: featuresOf('--enable-features='),
  });
});
