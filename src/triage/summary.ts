import { CATALOGUE } from '../checks/index.js';
import type { Options } from '../config/options.js';
import { checkOf, type Gap, WHOLE_SITE } from '../model/finding.js';
import type {
  Acceptance,
  AuditScope,
  BaselineUse,
  Changes,
  IgnoreEntry,
  Problem,
  RunSettings,
  StopReason,
  Summary,
} from '../model/result.js';
import { SCHEMA_VERSION } from '../model/result.js';
import { compareSeverity, SEVERITIES } from '../model/severity.js';
import { compareText, count } from '../model/text.js';
import { originOf, pathKey } from '../model/urls.js';
import { TOOL } from '../model/version.js';
import { isRegression, WRECK_RULES } from '../model/wrecks.js';
import type { Collector } from './collect/collector.js';
import { type Again, classify } from './compare/classify.js';
import { Comparison, type NewFindings } from './compare/evidence.js';
import { fixedProblems } from './compare/fixed.js';
import type { PastProblem } from './compare/past.js';
import type { Observed } from './compare/side.js';
import type { GateOptions, GateResult } from './gate.js';
import { applyGate } from './gate.js';
import { findWatched, type Recheck } from './watched.js';
import { foldUnderWrecks, gapsOfWrecks } from './wrecks.js';

/** How a run went, apart from what it found. */
export interface RunMetadata {
  url: string;
  startedAt: Date;
  stopReason: StopReason;
  error?: string;
  baseline?: BaselineUse;
  settings: RunSettings | null;
  shardPlan?: string;
  acceptance?: Acceptance;
  sweep?: { pages: number; changes?: Changes; wasSweptAgain?(problem: PastProblem): boolean };
}

type VerdictOptions = GateOptions & Pick<Options, 'checks' | 'shard'>;

const STATE_ORDER = ['new', 'known', 'ignored'];

/** The summary of a run that has found nothing, or not yet. */
export function emptySummary({
  url,
  startedAt,
  stopReason,
  error,
  baseline,
  settings,
  shardPlan,
}: RunMetadata): Summary {
  return {
    schemaVersion: SCHEMA_VERSION,
    tool: TOOL,
    status: 'error',
    error: error ?? null,
    reason: error ?? '',
    url,
    startedAt: startedAt.toISOString(),
    durationMs: Date.now() - startedAt.getTime(),
    pagesAudited: 0,
    pagesReused: 0,
    pagesSwept: 0,
    stopReason,
    counts: { critical: 0, major: 0, minor: 0, info: 0 },
    problems: [],
    fixed: [],
    notChecked: [],
    baseline: baseline ?? null,
    staleIgnores: [],
    notes: [],
    settings,
    shardPlan,
  };
}

/** What a run has to go by, beside its own findings. */
export interface Judging {
  lookedAt: AuditScope;
  /** Where there is an old side: its results, and the new side's findings to hold against them. */
  against?: { old: Observed; now: NewFindings; hasOtherContent(url: string): boolean };
  /** By problem id. */
  again: ReadonlyMap<string, Again>;
  /** For the `problem` option. */
  recheck: Omit<Recheck, 'problems' | 'isOn'>;
}

export function summarise(collector: Collector, course: RunMetadata, judging: Judging, given: VerdictOptions): Summary {
  const { pages, gaps, problemSet } = collector;
  const { lookedAt, against } = judging;
  const past = against?.old.past;
  const found = problemSet.problems();
  const causes = problemSet.causesByProblem();
  const origin = originOf(course.url);
  const comparison = against && new Comparison(against.now, against.old);
  for (const problem of found) {
    const again = judging.again.get(problem.id);
    const isIgnored = problem.state === 'ignored';
    const open = causes.get(problem.id)?.filter((cause) => cause.open.findings > 0);
    const evidence = comparison && open?.map((cause) => comparison.evidenceFor(problem, cause, again));
    Object.assign(problem, classify({ isIgnored, isRegression: isRegression(problem), again, causes: evidence }));
    if (course.acceptance?.isGiven && isRegression(problem)) problem.acceptedBy = course.acceptance.label;
  }

  const watched = findWatched(given, { ...judging.recheck, problems: found, isOn: collector.rules.isOn });
  const options = { ...given, problem: watched.ids };
  const gateOf = (gated: Problem[]): GateResult => applyGate(gated, options, past !== undefined);
  // The merge folds a shard's problems, and a fix command asks for its problem by name.
  const problems = options.shard || options.problem.length > 0 ? found : foldUnderWrecks(found, gateOf(found).blocking);
  const gate = options.shard
    ? { blocking: new Set(), reason: 'This is one shard. The merge gives the verdict.' }
    : gateOf(problems);
  for (const problem of problems) problem.blocking = gate.blocking.has(problem.id);
  const error =
    course.error ?? (gate.blocking.size === 0 ? whyNotPassed(collector, options, watched.doubt) : undefined);
  const seen = {
    wasSweptAgain: course.sweep?.wasSweptAgain,
    ids: new Set([...found.flatMap(({ id, aliases = [] }) => [id, ...aliases]), ...(comparison?.paired ?? [])]),
    hasOtherContent: (url: string) => against?.hasOtherContent(url) === true,
    pages: pages.map(({ url }) => url),
    unverified: new Set([...collector.unverified].map((url) => (originOf(url) === origin ? pathKey(url) : url))),
  };
  const isWholeRun = !error && !options.shard && options.problem.length === 0;
  return {
    ...emptySummary(course),
    status: error ? 'error' : gate.blocking.size > 0 ? 'failed' : 'passed',
    error: error ?? null,
    reason: error ?? gate.reason + caveat(gaps, course.stopReason),
    pagesAudited: pages.length,
    pagesReused: pages.filter(({ reused }) => reused).length,
    pagesSwept: course.sweep?.pages ?? 0,
    changes: course.sweep?.changes,
    counts: countBySeverity(problems),
    problems: problems.sort(compareProblems),
    fixed:
      past && isWholeRun
        ? fixedProblems(past, { origin, lookedAt, gaps: [...gaps, ...gapsOfWrecks(found)], ...seen })
        : [],
    notChecked: gaps,
    acceptance: course.acceptance,
    staleIgnores: collector.ignores.stale((entry) => isWholeRun && wasLookedFor(entry, options)),
    notes: [...collector.notes],
    lookedAt,
  };
}

const isWholePageGap = ({ check, clicksOnly }: Gap): boolean => check === 'all' && !clicksOnly;

/** A gate that holds means nothing where nothing was seen. */
function whyNotPassed({ pages, gaps }: Collector, options: VerdictOptions, doubt?: string): string | undefined {
  if (options.shard) return undefined;
  const unseen = new Map(gaps.filter(isWholePageGap).map((gap) => [gap.page, gap]));
  const [first] = pages;
  if (first && pages.every(({ url }) => unseen.has(url)))
    return `No page could be audited. ${unseen.get(first.url)?.reason}`;
  const blindSpot = options.problem.length > 0 ? gaps.find((gap) => isWholePageGap(gap) || gap.failed) : undefined;
  const why = blindSpot?.reason ?? doubt;
  return why && `Whether the problem is gone is not known. ${why}`;
}

function caveat(gaps: Gap[], stopReason: StopReason): string {
  if (stopReason === 'time-limit') return ' The time limit cut the audit short.';
  const failures = gaps.filter((gap) => isWholePageGap(gap) || gap.failed);
  if (failures.some(({ page }) => page === WHOLE_SITE)) return ' A check could not be completed.';
  const pages = new Set(failures.map(({ page }) => page)).size;
  return pages > 0 ? ` ${count(pages, 'page')} could not be checked in full.` : '';
}

function wasLookedFor({ rule }: IgnoreEntry, options: VerdictOptions): boolean {
  const check = CATALOGUE.checks.find((name) => name === rule || name === checkOf(rule ?? ''));
  return !check || options.checks.includes(check);
}

function countBySeverity(problems: Problem[]): Summary['counts'] {
  const open = problems.filter(({ state }) => state !== 'ignored');
  const entries = SEVERITIES.map((severity) => [
    severity,
    open.filter((problem) => problem.severity === severity).length,
  ]);
  return Object.fromEntries(entries);
}

function compareProblems(a: Problem, b: Problem): number {
  return (
    Number(b.blocking) - Number(a.blocking) ||
    STATE_ORDER.indexOf(a.state) - STATE_ORDER.indexOf(b.state) ||
    compareSeverity(a.severity, b.severity) ||
    Number(WRECK_RULES.includes(b.rule)) - Number(WRECK_RULES.includes(a.rule)) ||
    // What breaks a page for everyone goes before what axe grades alike.
    Number(a.check === 'accessibility') - Number(b.check === 'accessibility') ||
    b.pages.length - a.pages.length ||
    compareText(a.title, b.title) ||
    compareText(a.id, b.id)
  );
}
