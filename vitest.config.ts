import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The inlined workflow parser names source maps that it does not ship.
  logLevel: 'error',
  test: {
    // dist/ holds Playwright's own *.spec.ts templates.
    include: ['test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Most tests start a browser, so more files at once only starve each other.
    maxWorkers: 2,
    server: { deps: { inline: ['@actions/workflow-parser'] } },
  },
});
