import path from 'node:path';
import type { Options } from '../config/options.js';
import { secretsOf } from '../config/secrets.js';
import { AuditError } from '../model/errors.js';
import { Redactor } from '../model/redact.js';
import type { Acceptance, AuditResult, Progress, Summary } from '../model/result.js';
import { timeLimit } from '../model/time.js';
import { OutputFolder } from '../output/folder.js';
import { locateSources } from '../source/locate.js';
import type { Collector } from '../triage/collect/collector.js';
import { emptySummary } from '../triage/summary.js';
import { describeError } from './gather/stopper.js';
import { defaultReportPath, writeMarkdown, writeReports } from './publish/reports.js';

/** What an audit and a merge share: their hooks, their result, and how they begin and end. */

export interface RunHooks {
  /** When aborted, the run stops and writes its reports as interrupted. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  /** The pull request's, which put pages first in line and which source locations prefer. */
  changedFiles?: string[];
  /** Asked just before the gate, so that a label set during the run counts. It never rejects. */
  acceptance?(): Promise<Acceptance | undefined>;
  /** In place of the `baseline` option. `vouched`: the addresses of the repository's own deployments of its commit. */
  baseline?: { source: string; folder: string; vouched?: string[] } | { source: string; unusable: string };
}

export interface RunContext {
  options: Options;
  collector: Collector;
  hooks: RunHooks;
}

/** A path is undefined where nothing could be written there. */
export interface Run {
  result: AuditResult;
  outDir: string | undefined;
  reportPath: string | undefined;
}

export function abortOnSignals(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => controller.abort());
  // A fault in a library's callback would otherwise end the process with no report, and with the exit code of `failed`.
  process.on('uncaughtException', (error) => controller.abort(new AuditError(describeError(error))));
  return controller.signal;
}

function errorSummary(error: string, startedAt: Date): Summary {
  return emptySummary({ url: '', startedAt, stopReason: 'interrupted', error, settings: null });
}

/** Until the run ends, the folder says that it has not, so that one left by a kill is never taken for a result. */
export function startOutput(options: Options, startedAt: Date): OutputFolder {
  return OutputFolder.start(
    options.out,
    errorSummary('The run is still going, or was killed before it finished.', startedAt),
  );
}

export async function addSourceLocations({ problems, url }: Summary, options: Options, hooks: RunHooks): Promise<void> {
  if (!url || hooks.signal?.aborted) return;
  const skip = [options.out, options.report, options.baseline, options.baselineDir].flatMap((place) =>
    place ? [path.resolve(place)] : [],
  );
  const where = {
    root: process.cwd(),
    siteUrl: url,
    servedDir: options.dir,
    changedFiles: options.changedFiles.length > 0 ? options.changedFiles : hooks.changedFiles,
    skip,
    signal: hooks.signal,
  };
  const locations = await locateSources(problems, where);
  for (const problem of problems) problem.source = locations.get(problem.id);
}

/** Writes the reports. One that cannot be written makes the run an error, in all those that still can be. */
export function finishRun(result: AuditResult, options: Options, output: OutputFolder | undefined): Run {
  const run: Run = { result, outDir: undefined, reportPath: undefined };
  const attempt = (write: () => void): void => {
    try {
      write();
    } catch (fault) {
      const error = result.summary.error ?? describeError(fault);
      Object.assign(result.summary, { status: 'error', error, reason: error });
    }
  };
  const reportPath = options.report ?? defaultReportPath(result.summary);
  const markdown = (): void => {
    if (reportPath) writeMarkdown(result, reportPath);
    run.reportPath = reportPath;
  };
  output?.close();
  attempt(markdown);
  const statusSoFar = result.summary.status;
  attempt(() => {
    if (!output) return;
    // The merge groups a shard's findings anew.
    if (!options.shard) output.regroup(result.summary.problems);
    writeReports(result, output);
    run.outDir = output.path;
    if (result.summary.status !== 'error') output.discardPreviousRun();
  });
  if (result.summary.status !== statusSoFar) attempt(markdown);
  return run;
}

/** A run that could not begin. Its files are written where the options, if they could be read, say. */
export async function failedRun(error: unknown, options?: Options): Promise<Run> {
  const startedAt = new Date();
  const message = new Redactor(options ? secretsOf(options) : []).text(describeError(error));
  const result: AuditResult = { summary: errorSummary(message, startedAt), pages: [], screenshots: [] };
  if (!options) return { result, outDir: undefined, reportPath: undefined };
  let output: OutputFolder | undefined;
  try {
    output = startOutput(options, startedAt);
  } catch {
    // The first error is the one to tell, and may be this very one.
  }
  return finishRun(result, options, output);
}

/** The work after the crawl gets as long again as the crawl did. */
export function afterCrawl({ options, hooks }: Pick<RunContext, 'options' | 'hooks'>): AbortSignal {
  return timeLimit(options.maxDuration * 1000, hooks.signal);
}
