import path from 'node:path';
import type { Options } from '../config/options.js';
import { optionsIn, settingsOf } from '../config/run-settings.js';
import { secretsOf } from '../config/secrets.js';
import { AuditError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { fitting } from '../model/pictures.js';
import { Redactor } from '../model/redact.js';
import type { AuditScope, Problem, RunSettings, Screenshot, StopReason } from '../model/result.js';
import { pathKey } from '../model/urls.js';
import { coverageRecords } from '../output/coverage-file.js';
import { FILES } from '../output/files.js';
import { readShards, type Shard } from '../output/shard-folder.js';
import { Collector } from '../triage/collect/collector.js';
import type { RuleBook } from '../triage/collect/findings.js';
import { joinFingerprints, scopeIn, scopeOf } from '../triage/compare/audit-scope.js';
import type { Baseline } from '../triage/compare.js';
import { joinPast, memoryOfBaseline, printOfBaseline } from '../triage/compare.js';
import { summarise } from '../triage/summary.js';
import { loadBaseline } from './baseline.js';
import { auditBaselineUrl, pastProblemsOf } from './live-baseline.js';
import { blameOf, seenByShards } from './merge-sweep.js';
import { describeSweep, legacyOf, noteUnopened } from './publish/baseline-state.js';
import { albumOfShards } from './publish/pictures.js';
import { findRegressions, traitsToKeep } from './regressions.js';
import { addSourceLocations, failedRun, finishRun, type Run, type RunHooks, startOutput } from './run.js';
import { siteAddress } from './site/open.js';

const STOP_REASONS: StopReason[] = ['time-limit', 'page-limit'];

/** Joins the shards of one audit, and reports and gates as a single run would. It never throws. */
export async function merge(folders: string[], given: Options, hooks: RunHooks = {}): Promise<Run> {
  if (folders.some((folder) => path.resolve(folder) === path.resolve(given.out))) {
    return failedRun(
      new AuditError(`${given.out} holds a shard, which the merge would overwrite. Choose another out folder.`),
    );
  }
  try {
    const shards = readShards(folders);
    const [{ summary: first, settings }] = shards;
    const options = optionsOf(settings, given);
    const stored = loadBaseline(options, hooks.baseline);
    const startedAt = new Date(Math.min(...shards.map(({ summary }) => Date.parse(summary.startedAt))));
    const output = startOutput(options, startedAt);
    const collector = new Collector(options, new Redactor(secretsOf(options)), output);
    const run = { options, collector, hooks };

    const site = siteAddress(first.url, first.lookedAt?.base ?? '', options);
    const ofShards = baselineOfShards(shards, options, collector.redactor);
    const seen = seenByShards(shards, site, stored.baseline ?? ofShards);
    // Shards that had the baseline have weighed their own findings, with more to go by.
    const blame = blameOf(seen, stored.baseline ?? ofShards);
    const memory = memoryOfBaseline(stored.baseline);
    if (!ofShards) {
      collector.blame = blame;
      collector.past = memory && { memory, placeOf: (url) => site.placeOf(url) };
    }
    const lookedAt = lookedAtByAll(shards, options, collector.rules);
    for (const fingerprint of lookedAt.seen?.split(' ') ?? []) collector.seen.add(fingerprint);
    for (const shard of shards) absorb(shard, collector);
    collector.blame = blame;
    const reuse = shards.flatMap((shard) => shard.reuse);
    output.append(FILES.reuse, reuse);
    if (collector.pages.length === 0 && !seen.print.swept)
      throw new AuditError('The shards audited no page. Check their options.');
    collector.conclude(site);
    markUnsteady(shards, collector);
    const hasOwnLive = !stored.baseline && !ofShards && options.baselineUrl;
    const live = hasOwnLive ? await auditBaselineUrl(run, site, reuse) : undefined;
    await live?.opened?.close();
    const baseline = stored.baseline ?? ofShards ?? live?.baseline;
    // Shards that had the baseline have compared their own pages.
    const old =
      baseline && 'problems' in baseline && !ofShards
        ? {
            traits: live?.opened?.traits ?? stored.traits,
            print: printOfBaseline(baseline),
            portraits: stored.portraits,
          }
        : undefined;
    if (old) await findRegressions(run, old, seen);

    const stopReason =
      STOP_REASONS.find((reason) => shards.some(({ summary }) => summary.stopReason === reason)) ?? 'exhausted';
    const sweep = describeSweep(seen, baseline);
    // Only the shards have seen which files differ.
    if (sweep?.changes) sweep.changes.assets = first.changes?.assets ?? [];
    noteUnopened(sweep, site, options, collector);
    const course = {
      sweep,
      url: first.url,
      startedAt,
      stopReason,
      baseline,
      acceptance: await hooks.acceptance?.(),
      settings: settingsOf(options, settings.credentials),
    };
    const summary = summarise(collector, course, lookedAt, options);
    const legacy = legacyOf(seen, summary, baseline);
    output.append(FILES.coverage, coverageRecords(legacy));
    output.append(FILES.traits, traitsToKeep(collector, stored.traits, legacy));
    const { shown: changes, kept } = albumOfShards(run, shards, summary, seen, old);
    output.append(FILES.pictures, kept);
    summary.notes = [...collector.notes];
    // Shards run side by side, and the merge may wait long for its turn.
    summary.durationMs = Math.max(...shards.map((shard) => shard.summary.durationMs));
    await addSourceLocations(summary, options, hooks);
    const screenshots = chooseScreenshots(summary.problems, shards, options.screenshots);
    output.append(FILES.screenshots, screenshots);
    return finishRun({ summary, pages: collector.pages, screenshots, changes }, options, output);
  } catch (error) {
    return failedRun(error, given);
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
  const lookedAt = scopeIn(shards[0].summary) ?? scopeOf(options);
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

/** A problem is unsteady where every shard that met it says so. */
function markUnsteady(shards: Shard[], collector: Collector): void {
  const idsOf = ({ id, aliases = [] }: Problem): string[] => [id, ...aliases];
  const met = shards.flatMap(({ summary }) => summary.problems);
  const [unsteady, steady] = [true, undefined].map(
    (flag) => new Set(met.filter((problem) => problem.unsteady === flag).flatMap(idsOf)),
  );
  for (const problem of unsteady?.size ? collector.problemSet.problems() : []) {
    const ids = idsOf(problem);
    if (ids.some((id) => unsteady?.has(id)) && !ids.some((id) => steady?.has(id))) collector.unsteady.add(problem.id);
  }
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

/** The baseline that the shards were given. Of `baseline-url`, each has audited its own paths. */
function baselineOfShards(shards: Shard[], options: Options, redactor: Redactor): Baseline | undefined {
  const records = shards.flatMap((shard) => shard.records);
  const parts = records.filter((record) => 'baseline' in record);
  const [first] = parts;
  if (!first) return undefined;
  const unusable = parts.find(({ baseline }) => 'unusable' in baseline);
  if (unusable) return unusable.baseline;

  const problems = parts.flatMap(({ baseline }) => ('problems' in baseline ? baseline.problems : []));
  const coverages = parts.flatMap(({ baseline }) => ('coverage' in baseline && baseline.coverage) || []);
  const coverage = coverages[0] && {
    ...coverages[0],
    lookedAt: { ...coverages[0].lookedAt, seen: seenByAll(coverages.map(({ lookedAt }) => lookedAt)) },
  };
  if (first.baselineUrl) {
    const collector = new Collector({ ...options, ignore: [] }, redactor);
    for (const record of records) if ('baselineFacts' in record) collector.addFacts(record.baselineFacts);
    collector.conclude(siteAddress(first.baselineUrl, coverage?.lookedAt.base ?? '', options));
    problems.push(...pastProblemsOf(collector, first.baselineUrl));
  }
  return { source: first.baseline.source, coverage, problems: joinPast(problems) };
}

function chooseScreenshots(problems: Problem[], shards: Shard[], most: number): Screenshot[] {
  const shots = shards.flatMap((shard) => shard.screenshots);
  const chosen = problems.flatMap(({ id, examples }) => {
    const candidates = shots.filter(({ problem }) => problem === id);
    return candidates.find(({ page }) => page === examples[0]?.page) ?? candidates.slice(0, 1);
  });
  return fitting(chosen.slice(0, most), LIMITS.screenshotBytes, ({ dataUrl }) => dataUrl.length);
}
