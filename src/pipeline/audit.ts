import { auditBaselineUrl, loadBaseline, type StoredBaseline } from './baseline.js';
import { subjectOf, takeScreenshots, worthPhotographing } from '../browser/screenshots.js';
import type { Options } from '../config/options.js';
import { hasCredentials, readCredentials, secretsOf } from '../config/secrets.js';
import type { Screenshot, Summary } from '../model/result.js';
import { FILES } from '../output/files.js';
import { createReuseStore, readReuseRecords } from '../checks/accessibility/reuse.js';
import { addSourceLocations, failedRun, finishRun, type Run, type RunHooks, startOutput } from './run.js';
import { shardPlan, shardRecords } from './shard.js';
import { type Conducted, conductSurvey } from './survey.js';
import { describeInterrupt } from './stopper.js';
import { Redactor } from '../model/redact.js';
import { Collector } from '../triage/collector.js';
import { settingsOf } from '../triage/settings.js';
import { summarise } from '../triage/verdict.js';

/** Audits a site and writes the output folder and the report. It never throws: an error is a verdict too. */
export async function audit(options: Options, hooks: RunHooks = {}): Promise<Run> {
  let survey: Conducted | undefined;
  try {
    const startedAt = new Date();
    const settings = settingsOf(options, hasCredentials(readCredentials(options)));
    const redactor = new Redactor(secretsOf(options));
    const stored = loadBaseline(options, hooks.baseline);
    const output = startOutput(options, startedAt);
    const collector = new Collector(options, redactor, output);

    survey = await conductSurvey(options, collector, createReuseStore(stored.reuse, redactor, output), hooks);
    const { site, url, paths } = survey;
    if (site && !options.shard) collector.conclude({ options, site: site.address, isOn: collector.rules.isOn });
    const isComparable = options.baselineUrl && !survey.error;
    const live = isComparable
      ? await auditBaselineUrl(options, collector, readReuseRecords(output.path), hooks)
      : undefined;
    const baseline = live?.baseline ?? stored.baseline;
    if (options.shard) output.append(FILES.shard, shardRecords(collector.facts, baseline, live));

    const ending = hooks.signal?.aborted
      ? { stopReason: 'interrupted' as const, error: describeInterrupt(hooks.signal) }
      : survey;
    const course = { url, startedAt, settings, baseline, stopReason: ending.stopReason, error: ending.error };
    const summary = summarise(collector, { ...course, shardPlan: options.shard && shardPlan(options, paths) }, options);
    const [screenshots] = await Promise.all([
      illustrate(summary, survey, stored, { options, collector, hooks }),
      addSourceLocations(summary, options, hooks),
    ]);
    output.append(FILES.screenshots, screenshots);
    Object.assign(summary, { notes: [...collector.notes], durationMs: Date.now() - startedAt.getTime() });
    return finishRun({ summary, pages: collector.pages, screenshots }, options, output);
  } catch (error) {
    return await failedRun(error, options);
  } finally {
    await survey?.close();
  }
}

/** Screenshots of the worst problems. A known problem keeps the one that the baseline has. */
async function illustrate(
  { problems, stopReason }: Summary,
  { site }: Conducted,
  stored: StoredBaseline,
  { options, collector, hooks }: { options: Options; collector: Collector; hooks: RunHooks },
): Promise<Screenshot[]> {
  if (!site || stopReason === 'interrupted' || stopReason === 'time-limit') return [];
  const earlier = new Map(stored.screenshots.map((shot) => [shot.problem, shot]));
  const chosen = worthPhotographing(problems, options.screenshots);
  const kept = chosen.flatMap((problem) => {
    const shot = earlier.get(problem.id);
    return shot ? [{ ...shot, page: subjectOf(problem)?.page ?? shot.page }] : [];
  });
  const taken = await takeScreenshots(
    chosen.filter(({ id }) => !earlier.has(id)),
    {
      visitor: site.visitor,
      viewports: options.viewports,
      secrets: collector.redactor.spellings,
      signal: hooks.signal ?? new AbortController().signal,
      note: collector.note,
    },
  );
  return [...kept, ...taken];
}
