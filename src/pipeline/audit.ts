import type { Options } from '../config/options.js';
import { settingsOf } from '../config/run-settings.js';
import { hasCredentials, readCredentials, secretsOf } from '../config/secrets.js';
import { Redactor } from '../model/redact.js';
import type { Summary } from '../model/result.js';
import { FILES } from '../output/files.js';
import { Collector } from '../triage/collect/collector.js';
import { summarise } from '../triage/summary.js';
import { loadBaseline } from './baseline.js';
import { Comparer } from './comparer.js';
import { lookAgain } from './confirm.js';
import { describeInterrupt } from './gather/stopper.js';
import type { Survey } from './gather/survey.js';
import { surveySite } from './gather/survey.js';
import { illustrate } from './publish/screenshots.js';
import { addSourceLocations, failedRun, finishRun, lookedAtOf, type Run, type RunHooks, startOutput } from './run.js';
import { shardPlan } from './shard.js';
import type { Cleanups } from './site/open.js';

/** The order of a run. It never throws: an error is a verdict too. */
export async function audit(options: Options, hooks: RunHooks = {}): Promise<Run> {
  const cleanups: Cleanups = [];
  try {
    // Read the baseline first, since its folder may be the one that this run writes.
    const startedAt = new Date();
    const settings = settingsOf(options, hasCredentials(readCredentials(options)));
    const stored = loadBaseline(options, hooks.baseline);
    const output = startOutput(options, startedAt);
    const collector = new Collector(options, new Redactor(secretsOf(options)), output);
    const run = { options, collector, hooks };
    const comparer = new Comparer(run, stored, output);

    // Sweep, choose, render and judge the pages, and then the site as a whole.
    const survey = await surveySite(run, comparer.given);
    cleanups.push(survey.close, () => comparer.close());
    if (survey.site && !options.shard) collector.conclude(survey.site.address);

    // Compare, and see what is new a second time before it blocks. A shard leaves the gate to the merge.
    const course = {
      url: survey.url,
      startedAt,
      settings,
      shardPlan: shardPlan(options, survey.paths),
      ...(await comparer.compare(survey)),
      acceptance: options.shard ? undefined : await hooks.acceptance?.(),
    };
    const verdict = (): Summary =>
      summarise(collector, { ...course, ...endingOf(survey, hooks.signal) }, lookedAtOf(run), options);
    await lookAgain(verdict(), survey, run, comparer.ownResults);
    const summary = verdict();
    comparer.handOn(summary);

    // Report.
    const [screenshots, changes] = await Promise.all([
      illustrate(summary, survey.site, stored, run),
      comparer.showChanges(summary, survey.site),
      addSourceLocations(summary, options, hooks),
    ]);
    output.append(FILES.screenshots, screenshots);
    Object.assign(summary, { notes: [...collector.notes], durationMs: Date.now() - startedAt.getTime() });
    return finishRun({ summary, pages: collector.pages, screenshots, changes }, options, output);
  } catch (error) {
    return await failedRun(error, options);
  } finally {
    await Promise.allSettled(cleanups.map((cleanup) => cleanup()));
  }
}

function endingOf({ stopReason, error }: Survey, signal?: AbortSignal): Pick<Survey, 'stopReason' | 'error'> {
  return signal?.aborted ? { stopReason: 'interrupted', error: describeInterrupt(signal) } : { stopReason, error };
}
