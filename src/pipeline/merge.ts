import path from 'node:path';
import type { Options } from '../config/options.js';
import { optionsIn, settingsOf } from '../config/run-settings.js';
import { secretsOf } from '../config/secrets.js';
import { AuditError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { addTo } from '../model/lists.js';
import { fitting } from '../model/pictures.js';
import { Redactor } from '../model/redact.js';
import type { AuditScope, Problem, RunSettings, Screenshot, StopReason } from '../model/result.js';
import { pathKey } from '../model/urls.js';
import { FILES } from '../output/files.js';
import { copyKeptSite } from '../output/keep-site.js';
import { readShards, type Shard } from '../output/shard-folder.js';
import { Collector } from '../triage/collect/collector.js';
import type { RuleBook } from '../triage/collect/findings.js';
import { joinFingerprints, scopeOf } from '../triage/compare/audit-scope.js';
import type { Again } from '../triage/compare/classify.js';
import { conclude, earlierRuns, newFindings } from './conclude.js';
import { coverageOfShards } from './gather/coverage.js';
import { Baseline } from './old-side/index.js';
import { oldSideOfShards } from './old-side/of-shards.js';
import { loadBaseline } from './old-side/stored/baseline.js';
import { albumOfShards } from './publish/pictures.js';
import { findRegressions } from './regressions.js';
import { failedRun, type Run, type RunHooks, startOutput } from './run.js';
import { type Cleanups, siteAddress } from './site/open.js';

const STOP_REASONS: StopReason[] = ['time-limit', 'page-limit'];

/** Joins the shards of one audit, and reports and gates as a single run would. It never throws. */
export async function merge(folders: string[], given: Options, hooks: RunHooks = {}): Promise<Run> {
  if (folders.some((folder) => path.resolve(folder) === path.resolve(given.out))) {
    return failedRun(
      new AuditError(`${given.out} holds a shard, which the merge would overwrite. Choose another out folder.`),
    );
  }
  const cleanups: Cleanups = [];
  try {
    const shards = readShards(folders);
    const [{ summary: first, settings }] = shards;
    const options = optionsOf(settings, given);
    const stored = loadBaseline(options, hooks.baseline);
    const earlier = earlierRuns(options);
    const startedAt = new Date(Math.min(...shards.map(({ summary }) => Date.parse(summary.startedAt))));
    const output = startOutput(options, startedAt);
    const collector = new Collector(options, new Redactor(secretsOf(options)), output);
    const run = { options, collector, hooks };
    const reuse = shards.flatMap((shard) => shard.reuse);
    const baseline = new Baseline(run, stored, {
      reusable: () => [...stored.reuse, ...reuse],
      userAgent: () => undefined,
    });
    cleanups.push(() => baseline.close());

    const site = siteAddress(first.url, first.lookedAt?.base ?? '', options);
    const lookedAt = lookedAtByAll(shards, options, collector.rules);
    for (const fingerprint of lookedAt.seen?.split(' ') ?? []) collector.seen.add(fingerprint);
    for (const shard of shards) absorb(shard, collector);
    output.append(FILES.reuse, reuse);
    if (options.keepSite) copyKeptSite(shards[0].folder, output);
    collector.conclude(site);

    // Shards that had the baseline have asked it about their own pages, and compared them.
    const records = shards.flatMap((shard) => shard.records.flatMap((line) => ('oldSide' in line ? line.oldSide : [])));
    const [record, ...others] = stored.past && records.some(({ use }) => use.unusable) ? [] : records;
    const before = record ? (stored.past ?? record.past)?.coverage?.print : await baseline.fingerprint(site);
    const coverage = coverageOfShards(shards, { site, scope: () => lookedAt, gaps: () => collector.gaps }, before);
    if (collector.pages.length === 0 && !coverage.print.swept)
      throw new AuditError('The shards audited no page. Check their options.');
    const old = record
      ? await oldSideOfShards([record, ...others], stored, coverage, options)
      : await baseline.consult(coverage, (seen) => newFindings(seen, output), true);
    if (!record && old?.observed) await findRegressions(run, old, coverage);

    const stopReason =
      STOP_REASONS.find((reason) => shards.some(({ summary }) => summary.stopReason === reason)) ?? 'exhausted';
    return await conclude(run, {
      output,
      coverage,
      old,
      stored: { traits: stored.traits, past: stored.past ?? (record?.isStored ? record.past : undefined) },
      earlierRuns: earlier,
      metadata: () => ({ url: first.url, startedAt, stopReason, settings: settingsOf(options, settings.credentials) }),
      confirm: async () => confirmedByShards(shards, collector.problemSet.problems()),
      async illustrate(summary) {
        const album =
          !record && old?.observed ? { traits: old.observed.traits, portraits: stored.portraits } : undefined;
        const { shown, kept } = albumOfShards(run, shards, summary, coverage, album);
        output.append(FILES.pictures, kept);
        return { changes: shown, screenshots: chooseScreenshots(summary.problems, shards, options.screenshots) };
      },
      // Shards run side by side, and the merge may wait long for its turn.
      durationMs: () => Math.max(...shards.map((shard) => shard.summary.durationMs)),
    });
  } catch (error) {
    return await failedRun(error, given);
  } finally {
    await Promise.allSettled(cleanups.map((cleanup) => cleanup()));
  }
}

/** The shards decide what was checked, and the merge how it is gated. */
function optionsOf(settings: RunSettings, given: Options): Options {
  const ownRules = given.rules.filter(({ pattern, severity }) => !settings.rules.includes(`${pattern}=${severity}`));
  const stored = optionsIn(settings);
  return {
    ...given,
    ...stored,
    sweep: settings.sweep ?? 0,
    siteUrl: settings.siteUrl,
    shard: undefined,
    rules: [...stored.rules, ...ownRules],
  };
}

function lookedAtByAll(shards: [Shard, ...Shard[]], options: Options, { isOn }: RuleBook): AuditScope {
  const lookedAt = shards[0].summary.lookedAt ?? scopeOf(options);
  return {
    ...lookedAt,
    rules: Object.fromEntries(Object.entries(lookedAt.rules).filter(([rule]) => isOn(rule))),
    seen: seenByAll(shards.map(({ summary }) => summary.lookedAt)),
  };
}

function seenByAll(parts: (AuditScope | undefined)[]): string | undefined {
  const lists = parts.map((part) => part?.seen);
  return lists.includes(undefined) ? undefined : joinFingerprints(new Set(lists.join(' ').match(/\S+/g)));
}

/** A problem is gone where every shard that met it says so. */
function confirmedByShards(shards: Shard[], problems: Problem[]): Map<string, Again> {
  const idsOf = ({ id, aliases = [] }: Problem): string[] => [id, ...aliases];
  const answers = new Map<string, (Again | undefined)[]>();
  for (const { summary, records } of shards) {
    const again = new Map(records.flatMap((record) => ('again' in record ? record.again : [])));
    for (const problem of summary.problems) for (const id of idsOf(problem)) addTo(answers, id, again.get(problem.id));
  }
  return new Map(
    problems.flatMap((problem): [string, Again][] => {
      const all = idsOf(problem).flatMap((id) => answers.get(id) ?? []);
      if (all.includes('alike')) return [[problem.id, 'alike']];
      return all.length > 0 && all.every((answer) => answer === 'gone') ? [[problem.id, 'gone']] : [];
    }),
  );
}

function absorb({ pages, findings, records, summary }: Shard, collector: Collector): void {
  // Two listed addresses may lead to one page by a script's redirect, which only the shard that opens them sees.
  const known = new Set(collector.pages.map(({ url }) => pathKey(url)));
  const isNew = (url: string): boolean => !known.has(pathKey(url));
  for (const page of pages.filter(({ url }) => isNew(url))) collector.addPage(page);
  collector.addFindings(
    findings.flatMap((finding) => {
      const severity = collector.rules.severityOf(finding.rule, finding.severity);
      return severity !== 'off' && isNew(finding.page) ? [{ ...finding, severity }] : [];
    }),
  );
  for (const record of records) if ('facts' in record && isNew(record.facts.page)) collector.addFacts(record.facts);
  for (const gap of summary.notChecked) collector.gap(gap);
  for (const note of summary.notes) collector.note(note);
}

function chooseScreenshots(problems: Problem[], shards: Shard[], most: number): Screenshot[] {
  const shots = shards.flatMap((shard) => shard.screenshots);
  const chosen = problems.flatMap(({ id, examples }) => {
    const candidates = shots.filter(({ problem }) => problem === id);
    return candidates.find(({ page }) => page === examples[0]?.page) ?? candidates.slice(0, 1);
  });
  return fitting(chosen.slice(0, most), LIMITS.screenshotBytes, ({ dataUrl }) => dataUrl.length);
}
