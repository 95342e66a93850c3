import { CATALOGUE } from '../checks/index.js';
import { type Gap, SEED_PAGE } from '../model/finding.js';
import type { AuditedPage, AuditResult, Problem, Summary } from '../model/result.js';
import { SEVERITIES, type Severity } from '../model/severity.js';
import { compareText } from '../model/text.js';
import { capitalise, openProblems } from './wording.js';

export type SeverityCounts = Record<Severity, number>;

function noCounts(): SeverityCounts {
  return { critical: 0, major: 0, minor: 0, info: 0 };
}

export function countSeverities(problems: Problem[]): SeverityCounts {
  const counts = noCounts();
  for (const { severity } of problems) counts[severity]++;
  return counts;
}

/** The budgets check judges nothing until a limit is set. */
function didRun(check: string, { settings }: Summary): boolean {
  if (!settings?.checks.includes(check)) return false;
  return check !== 'budgets' || settings.budgets.length > 0;
}

/** Each check that ran or has a problem, with those of `problems` that are its own. */
export function byCheck(summary: Summary, problems: Problem[]): { check: string; problems: Problem[] }[] {
  return CATALOGUE.checks
    .map((check) => ({
      check,
      problems: problems.filter((problem) => problem.check === check),
    }))
    .filter((group) => group.problems.length > 0 || didRun(group.check, summary));
}

export interface GapGroup {
  check: Gap['check'];
  /** The check's name for people. */
  title: string;
  reason: string;
  pages: string[];
}

/** One entry for each check and reason. Whole pages that were missed come first, then the widest gaps. */
export function condenseGaps(gaps: Gap[]): GapGroup[] {
  const groups = new Map<string, { gap: Gap; pages: Set<string> }>();
  for (const gap of gaps) {
    const key = `${gap.check} ${gap.reason}`;
    const group = groups.get(key) ?? { gap, pages: new Set<string>() };
    group.pages.add(gap.page);
    groups.set(key, group);
  }
  return [...groups.values()]
    .map(({ gap: { check, reason }, pages }) => ({
      check,
      title: check === 'all' ? 'All checks' : capitalise(check),
      reason,
      pages: [...pages].sort(compareText),
    }))
    .sort(
      (a, b) =>
        Number(b.check === 'all') - Number(a.check === 'all') ||
        b.pages.length - a.pages.length ||
        compareText(a.reason, b.reason),
    );
}

export interface RankedPage {
  url: string;
  /** Absent for a listed route, and for a page that has a problem but never finished loading. */
  audited?: AuditedPage;
  counts: SeverityCounts;
  total: number;
  /** Some check could not judge all of it. */
  partial: boolean;
}

/** Every page, worst first: one critical problem outranks any number of major ones. */
export function rankPages({ summary, pages }: AuditResult): RankedPage[] {
  const partial = new Set(summary.notChecked.map((gap) => gap.page));
  const blank = (url: string): RankedPage => ({ url, counts: noCounts(), total: 0, partial: partial.has(url) });
  const ranked = new Map<string, RankedPage>(pages.map((audited) => [audited.url, { ...blank(audited.url), audited }]));
  for (const problem of openProblems(summary)) {
    for (const url of problem.pages) {
      const page = ranked.get(url) ?? blank(url);
      page.counts[problem.severity]++;
      page.total++;
      ranked.set(url, page);
    }
  }
  return [...ranked.values()].sort((a, b) => {
    const differing = SEVERITIES.find((severity) => a.counts[severity] !== b.counts[severity]);
    return differing ? b.counts[differing] - a.counts[differing] : compareText(a.url, b.url);
  });
}

/** The row that gathers the problems of listed routes is no page. */
export function countPages(pages: RankedPage[]): number {
  return pages.filter(({ url }) => url !== SEED_PAGE).length;
}
