import { BASELINE_LIMITS } from './limits/baseline.js';
import { CRAWL_LIMITS } from './limits/crawl.js';
import { PAGE_LIMITS } from './limits/page.js';
import { REGRESSION_LIMITS } from './limits/regression.js';
import { RUN_LIMITS } from './limits/run.js';

/** Bounds on what a site or a file can make the audit do. The table in docs/limits.md is drawn from this one. */
export const LIMIT_TABLE = {
  ...CRAWL_LIMITS,
  ...PAGE_LIMITS,
  ...REGRESSION_LIMITS,
  ...BASELINE_LIMITS,
  ...RUN_LIMITS,
} as const satisfies Record<string, readonly [limit: number, what: string, beyond: string]>;

export const LIMITS = Object.fromEntries(Object.entries(LIMIT_TABLE).map(([name, [limit]]) => [name, limit])) as Record<
  keyof typeof LIMIT_TABLE,
  number
>;
