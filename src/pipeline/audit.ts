import type { Options } from '../config/options.js';
import { settingsOf } from '../config/run-settings.js';
import { hasCredentials, readCredentials, secretsOf } from '../config/secrets.js';
import type { BeforeAndAfter } from '../model/pictures.js';
import { Redactor } from '../model/redact.js';
import type { Summary } from '../model/result.js';
import { FILES } from '../output/files.js';
import { keepSite } from '../output/keep-site.js';
import { readOptionalRecords } from '../output/stored-run.js';
import { Collector } from '../triage/collect/collector.js';
import { memoryOf } from '../triage/compare/audit-scope.js';
import { conclude, earlierRuns, newFindings } from './conclude.js';
import { confirm } from './confirm.js';
import { coverageOfSurvey } from './gather/coverage.js';
import { describeInterrupt } from './gather/stopper.js';
import { type Survey, surveySite } from './gather/survey.js';
import { Baseline } from './old-side/index.js';
import { loadBaseline } from './old-side/stored/baseline.js';
import { photographChanges, takesPictures } from './publish/pictures.js';
import { illustrate } from './publish/screenshots.js';
import { completeTraits, findRegressions } from './regressions.js';
import { failedRun, type Run, type RunHooks, startOutput } from './run.js';
import { shardPlan } from './shard.js';
import type { Cleanups } from './site/open.js';

/** The order of a run. It never throws: an error is a verdict too. */
export async function audit(options: Options, hooks: RunHooks = {}): Promise<Run> {
  const cleanups: Cleanups = [];
  try {
    // Read earlier runs first, since their folder may be the one that this run writes.
    const startedAt = new Date();
    const settings = settingsOf(options, hasCredentials(readCredentials(options)));
    const stored = loadBaseline(options, hooks.baseline);
    const earlier = earlierRuns(options);
    const output = startOutput(options, startedAt);
    const collector = new Collector(options, new Redactor(secretsOf(options)), output);
    const run = { options, collector, hooks };
    const ownResults = (): unknown[] => readOptionalRecords(output.path, FILES.reuse);
    const baseline: Baseline = new Baseline(run, stored, {
      reusable: () => [...stored.reuse, ...ownResults()],
      userAgent: () => survey.site?.http.userAgent,
    });
    cleanups.push(() => baseline.close());

    // Sweep, choose, render and judge the pages, and then the site as a whole.
    const survey: Survey = await surveySite(run, {
      reuse: { earlier: stored.reuse, keep: (record) => output.append(FILES.reuse, [record]) },
      fingerprint: { stored: stored.past?.coverage?.print, sweep: baseline.fingerprint },
      memory: memoryOf(stored.past?.coverage?.lookedAt),
      changedData: baseline.changedData,
      isOpenable: baseline.isOpenable,
    });
    cleanups.push(survey.close);
    const { site } = survey;
    if (site && !options.shard) collector.conclude(site.address);
    const isStopped = (): boolean => Boolean(survey.error || hooks.signal?.aborted);
    const isWholeRun = !isStopped() && survey.stopReason !== 'time-limit' && options.problem.length === 0;
    if (site && isWholeRun) await completeTraits(run, site);

    // Ask the old side, and find what the site has lost.
    const coverage = coverageOfSurvey(survey, run);
    const old = await baseline.consult(coverage, (seen) => newFindings(seen, output), !isStopped());
    if (coverage && !isStopped()) await findRegressions(run, old, coverage, site);

    const { dir } = options;
    const keeps =
      dir &&
      site?.folder &&
      options.keepSite &&
      !isStopped() &&
      options.problem.length === 0 &&
      (options.shard?.index ?? 1) === 1;
    const whyNotKept =
      keeps && site.folder && (await keepSite({ ...options, dir }, site.folder, output, collector.redactor));
    if (whyNotKept) collector.note(whyNotKept);

    const showChanges = async (summary: Summary): Promise<BeforeAndAfter[]> => {
      if (!site || !coverage || !takesPictures(options) || /interrupted|time-limit/.test(summary.stopReason)) return [];
      const before = old?.observed && {
        traits: old.observed.traits,
        portraits: stored.portraits,
        photograph: old.photograph,
      };
      const { shown, kept } = await photographChanges(
        run,
        summary,
        site,
        coverage,
        before,
        Boolean(keeps) && !whyNotKept,
      );
      output.append(FILES.pictures, kept);
      if (options.shard)
        output.append(
          FILES.shard,
          shown.map((beforeAndAfter) => ({ beforeAndAfter })),
        );
      return shown;
    };
    return await conclude(run, {
      output,
      coverage,
      old,
      stored,
      earlierRuns: earlier,
      metadata: () => ({
        url: survey.url,
        startedAt,
        settings,
        shardPlan: shardPlan(options, survey.paths),
        ...endingOf(survey, hooks.signal),
      }),
      confirm: (blockers) => confirm(blockers, survey, run, { hasBaseline: old !== undefined, reusable: ownResults }),
      async illustrate(summary) {
        const [screenshots, changes] = await Promise.all([
          illustrate(summary, site, stored, run),
          showChanges(summary),
        ]);
        return { screenshots, changes };
      },
      durationMs: () => Date.now() - startedAt.getTime(),
    });
  } catch (error) {
    return await failedRun(error, options);
  } finally {
    await Promise.allSettled(cleanups.map((cleanup) => cleanup()));
  }
}

function endingOf({ stopReason, error }: Survey, signal?: AbortSignal): Pick<Survey, 'stopReason' | 'error'> {
  return signal?.aborted ? { stopReason: 'interrupted', error: describeInterrupt(signal) } : { stopReason, error };
}
