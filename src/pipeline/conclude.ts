import path from 'node:path';
import type { PageNow } from '../checks/regression/index.js';
import { isRestyled } from '../checks/regression/restyled.js';
import { pageRemoved } from '../checks/regression/rules.js';
import { OPTIONS, type Options } from '../config/options.js';
import { checkOf } from '../model/finding.js';
import type { AuditResult, Problem, Summary } from '../model/result.js';
import { count } from '../model/text.js';
import type { PageTraits } from '../model/traits.js';
import { FILES } from '../output/files.js';
import type { OutputFolder } from '../output/folder.js';
import { readFinishedSummary } from '../output/stored-run.js';
import { scopeOf } from '../triage/compare/audit-scope.js';
import type { Again } from '../triage/compare/classify.js';
import { NewFindings } from '../triage/compare/evidence.js';
import { showsOtherContent } from '../triage/compare/fixed.js';
import type { Past } from '../triage/compare/past.js';
import type { Observed } from '../triage/compare/side.js';
import { applyGate } from '../triage/gate.js';
import { type Judging, type RunMetadata, summarise } from '../triage/summary.js';
import { describeSweep, noteUnopened, type RunCoverage } from './gather/coverage.js';
import type { OldSide } from './old-side/index.js';
import { lastFinished, type StoredBaseline } from './old-side/stored/baseline.js';
import { storeBaselineState } from './publish/baseline-state.js';
import { pagesNow } from './regressions.js';
import { addSourceLocations, finishRun, type Run, type RunContext } from './run.js';

/** How an audit and a merge both end: compare, confirm, gate and report. */

type PagePair = [before: PageTraits, now: PageNow];

export interface Ending {
  output: OutputFolder;
  /** Absent where the run did not reach the site. */
  coverage: RunCoverage | undefined;
  old: OldSide | undefined;
  /** The stored baseline, as far as its results are handed on. */
  stored: { past?: Past } & Pick<StoredBaseline, 'traits'>;
  /** For the `problem` option. */
  earlierRuns: Summary[];
  /** Asked anew for each verdict, since a signal may come in between. */
  metadata(): Omit<RunMetadata, 'baseline' | 'sweep' | 'acceptance'>;
  confirm(blockers: Problem[]): Promise<ReadonlyMap<string, Again>>;
  illustrate(summary: Summary): Promise<Pick<AuditResult, 'screenshots' | 'changes'>>;
  durationMs(): number;
}

export async function conclude(run: RunContext, ending: Ending): Promise<Run> {
  const { options, collector, hooks } = run;
  const { output, coverage, old } = ending;
  const before = new Map(old?.observed?.traits.map((traits) => [traits.path, traits]));
  const pairs = pagesNow(collector).flatMap((now): PagePair[] => {
    const was = before.get(now.path);
    return was ? [[was, now]] : [];
  });
  const restyled = pairs.flatMap(([was, now]) => (isRestyled(was, now) ? now.path : []));
  const sweep = coverage && describeSweep(coverage, old?.extent, restyled);
  if (sweep?.changes) sweep.changes = collector.redactor.deep(sweep.changes);
  if (coverage && !options.shard) noteUnopened(coverage, run);
  const acceptance = options.shard ? undefined : await hooks.acceptance?.();
  const against = coverage && old?.observed && holdAgainst(old.observed, coverage, pairs, output);
  const verdict = (again: Judging['again']): Summary => {
    const metadata = ending.metadata();
    const lookedAt = coverage?.scope() ?? scopeOf(options);
    const recheck = recheckOf(coverage, metadata, options, ending.earlierRuns);
    return summarise(
      collector,
      { ...metadata, baseline: old?.use, sweep, acceptance },
      { lookedAt, against, again, recheck },
      options,
    );
  };

  const { problems, error, stopReason } = verdict(new Map());
  // A shard does not gate, but only it has a browser.
  const { blocking } = applyGate(problems, options, true);
  const needsConfirming = !error && stopReason !== 'time-limit' && options.problem.length === 0;
  const again = needsConfirming
    ? await ending.confirm(problems.filter(({ id, state }) => blocking.has(id) && state === 'new'))
    : new Map<string, Again>();
  const summary = verdict(again);
  const unsteady = summary.problems.filter((problem) => problem.unsteady).length;
  if (unsteady > 0 && !options.shard)
    collector.note(
      `${count(unsteady, 'problem')} did not show again on a fresh load. What is unsteady is reported, and does not block.`,
    );

  if (coverage) storeBaselineState(output, collector, coverage, summary, ending.stored);
  if (options.shard) {
    const records = [
      ...collector.facts.map((facts) => ({ facts })),
      ...(old?.record ? [{ oldSide: old.record() }] : []),
    ];
    output.append(FILES.shard, [...records, { again: [...again] }]);
  }
  const [pictures] = await Promise.all([ending.illustrate(summary), addSourceLocations(summary, options, hooks)]);
  output.append(FILES.screenshots, pictures.screenshots);
  Object.assign(summary, { notes: [...collector.notes], durationMs: ending.durationMs() });
  return finishRun({ summary, pages: collector.pages, ...pictures }, options, output);
}

/** The findings so far. They are read back from the output, so that a run with nothing to compare need not hold them. */
export function newFindings({ site, opened }: RunCoverage, output: OutputFolder): NewFindings {
  const paths = new Map<string, string>();
  const placed = output.readFindings().map((finding) => {
    if (!paths.has(finding.page)) paths.set(finding.page, site.placeOf(finding.page));
    return { ...finding, path: paths.get(finding.page) ?? '' };
  });
  return new NewFindings(placed, new Set(opened.map((url) => site.placeOf(url))));
}

function holdAgainst(
  old: Observed,
  coverage: RunCoverage,
  pairs: PagePair[],
  output: OutputFolder,
): Judging['against'] {
  const isSourceSame = (path: string): boolean => {
    const page = coverage.change?.pages.get(path);
    return page?.kind === 'same' && page.touchedBy.every((url) => /\.json\b/.test(url));
  };
  const otherContent = new Set(
    pairs.flatMap(([was, now]) => (showsOtherContent(was, now, isSourceSame(now.path)) ? now.url : [])),
  );
  return { old, now: newFindings(coverage, output), hasOtherContent: (url) => otherContent.has(url) };
}

/** The runs that may have reported a problem which is now asked for by its id. Read before this run clears its folder. */
export function earlierRuns({ problem, baseline, out }: Options): Summary[] {
  const folders = problem.length > 0 ? [baseline ?? [], out, path.dirname(out), OPTIONS.out.fallback].flat() : [];
  return folders.flatMap((folder) => {
    try {
      return readFinishedSummary(lastFinished(folder));
    } catch {
      return [];
    }
  });
}

function recheckOf(
  coverage: RunCoverage | undefined,
  { stopReason }: Pick<RunMetadata, 'stopReason'>,
  { checks, page, routes, include, maxDepth }: Options,
  earlier: Summary[],
): Judging['recheck'] {
  const { site, opened = [], print, swept } = coverage ?? {};
  const isListed = page.length > 0 || routes !== undefined;
  const isNarrowed = isListed || include.length > 0 || maxDepth !== undefined;
  const isSwept = (check: string): boolean => check === 'links' || check === 'resources';
  const isGone = (path: string): boolean =>
    !isNarrowed && print?.isComplete === true && print.pages.every((known) => known.path !== path);
  return {
    earlier,
    isCutShort:
      stopReason !== 'exhausted' &&
      !(print?.swept && print.isComplete && checks.every((check) => isSwept(check) || check === 'regression')),
    hasLooked: (path, rule) =>
      // A missing page is asked for wherever the baseline has it.
      rule === pageRemoved.id ||
      opened.some((url) => site?.placeOf(url) === path) ||
      (isSwept(checkOf(rule)) && swept?.has(path) === true) ||
      isGone(path),
  };
}
