import { defineConfig } from 'vitest/config';

const BROWSER_TESTS = 'test/**/*.e2e.test.ts';

export default defineConfig({
  // The inlined workflow parser names source maps that it does not ship.
  logLevel: 'error',
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // One more than two cores can run, for the time that a case spends waiting. More only starve each other.
    maxWorkers: 3,
    server: { deps: { inline: ['@actions/workflow-parser'] } },
    projects: [
      {
        extends: true,
        test: { name: 'quick', include: ['test/**/*.test.ts'], exclude: [BROWSER_TESTS], isolate: false },
      },
      { extends: true, test: { name: 'browser', include: [BROWSER_TESTS] } },
    ],
  },
});
