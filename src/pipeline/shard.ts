import type { Options } from '../config/options.js';
import { settingsOf } from '../config/run-settings.js';
import { digest } from '../model/identity/problem-id.js';
import { TOOL } from '../model/version.js';
import type { ShardRecord } from '../output/shard-folder.js';
import type { PageFacts } from '../triage/collect/collector.js';
import type { Baseline } from '../triage/compare.js';
import type { LiveBaseline } from './live-baseline.js';

/** Equal for shards that divide the same pages and judge them alike. How they gate is the merge's business. */
export function shardPlan(options: Options, paths: string[]): string | undefined {
  if (!options.shard) return undefined;
  const { checks, viewports, offline, externalLinks, interact, exclude, rules, budgets } = settingsOf(options, false);
  const shaping = [checks, viewports, offline, externalLinks, interact, exclude, rules, budgets];
  return digest(
    JSON.stringify([TOOL.version, [...shaping, options.maxPages, options.sweep, options.words], paths]),
  ).slice(0, 16);
}

export function shardRecords(
  facts: PageFacts[],
  baseline: Baseline | undefined,
  live: LiveBaseline | undefined,
): ShardRecord[] {
  return [
    ...facts.map((entry) => ({ facts: entry })),
    ...(live?.facts ?? []).map((entry) => ({ baselineFacts: entry })),
    ...(baseline ? [{ baseline, baselineUrl: live?.url }] : []),
  ];
}
