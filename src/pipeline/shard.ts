import type { Options } from '../config/options.js';
import { settingsOf } from '../config/run-settings.js';
import { digest } from '../model/identity/problem-id.js';
import { TOOL } from '../model/version.js';

/** Equal for shards that divide the same pages and judge them alike. How they gate is the merge's business. */
export function shardPlan(options: Options, paths: string[]): string | undefined {
  if (!options.shard) return undefined;
  const { checks, viewports, offline, externalLinks, interact, exclude, rules, budgets } = settingsOf(options, false);
  const shaping = [checks, viewports, offline, externalLinks, interact, exclude, rules, budgets];
  return digest(
    JSON.stringify([TOOL.version, [...shaping, options.maxPages, options.sweep, options.words], paths]),
  ).slice(0, 16);
}
