import type { LiveBaseline } from './baseline.js';
import type { Options } from '../config/options.js';
import { digest } from '../model/identity/problem-id.js';
import type { PageFacts } from '../triage/collector.js';
import type { Baseline } from '../triage/compare.js';
import { settingsOf } from '../triage/settings.js';
import { TOOL } from '../model/version.js';

/** A line of shard.jsonl. */
export type ShardRecord =
  { facts: PageFacts } | { baselineFacts: PageFacts } | { baseline: Baseline; baselineUrl?: string };

/** Equal for shards that divide the same pages and judge them alike. How they gate is the merge's business. */
export function shardPlan(options: Options, paths: string[]): string {
  const { checks, viewports, offline, externalLinks, interact, exclude, rules, budgets, maxPages } = settingsOf(
    options,
    false,
  );
  const shaping = [
    checks,
    viewports,
    offline,
    externalLinks,
    interact,
    exclude,
    rules,
    budgets,
    maxPages,
    options.words,
  ];
  return digest(JSON.stringify([TOOL.version, shaping, paths])).slice(0, 16);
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
