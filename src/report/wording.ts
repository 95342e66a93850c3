import type { BaselineUse, IgnoreEntry, Problem, Status, Summary } from '../model/result.js';
import { SEVERITIES } from '../model/severity.js';
import { count } from '../model/text.js';

/** What every format says in the same words. All of it is plain text. */

export const VERDICTS: Record<Status, string> = {
  passed: 'Site audit passed',
  failed: 'Site audit failed',
  error: 'Site audit ended with an error',
};

export function number(amount: number): string {
  return amount.toLocaleString('en-US');
}

export function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Without a usable baseline every problem is new, which is not worth saying. */
export function wasCompared({ baseline }: Summary): boolean {
  return baseline !== null && baseline.unusable === undefined;
}

export function inState({ problems }: Summary, state: Problem['state']): Problem[] {
  return problems.filter((problem) => problem.state === state);
}

/** The problems that `Summary.counts` counts. */
export function openProblems({ problems }: Summary): Problem[] {
  return problems.filter((problem) => problem.state !== 'ignored');
}

/** "2 new, 1 fixed, 14 known" after a comparison, else "16 problems". */
export function tally(summary: Summary): string {
  const open = openProblems(summary).length;
  if (!wasCompared(summary)) return open === 0 ? 'no problems' : count(open, 'problem');
  const fresh = inState(summary, 'new').length;
  return `${number(fresh)} new, ${number(summary.fixed.length)} fixed, ${number(open - fresh)} known`;
}

/** A run that ended with an error has no tally: "no problems" would read as a clean site. */
export function headline(summary: Summary): string {
  return summary.status === 'error' ? VERDICTS.error : `${VERDICTS[summary.status]}: ${tally(summary)}`;
}

export function explanation(summary: Summary): string {
  return summary.error ?? summary.reason;
}

/** "1 critical, 4 minor" */
export function severityTally({ counts }: Summary): string {
  return SEVERITIES.filter((severity) => counts[severity] > 0)
    .map((severity) => `${number(counts[severity])} ${severity}`)
    .join(', ');
}

export function duration(milliseconds: number): string {
  if (milliseconds < 59_950) return `${(milliseconds / 1000).toFixed(1)} s`;
  const seconds = Math.round(milliseconds / 1000);
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** "2026-03-01 14:05 UTC" */
export function startTime({ startedAt }: Summary): string {
  return `${startedAt.slice(0, 16).replace('T', ' ')} UTC`;
}

/** Why pages may have been left out; undefined where none was. */
export function earlyStop({ stopReason, settings, pagesSwept }: Summary): string | undefined {
  // After a sweep the cap is spent by choice, and the line on coverage says how.
  if (stopReason === 'page-limit' && pagesSwept > 0) return undefined;
  if (stopReason === 'page-limit') return `stopped at the page limit${settings ? ` of ${settings.maxPages}` : ''}`;
  if (stopReason === 'time-limit') return `stopped at the time limit${settings ? ` of ${settings.maxDuration} s` : ''}`;
  return stopReason === 'interrupted' ? 'interrupted' : undefined;
}

const OLD_SIDES: Record<NonNullable<BaselineUse['oldSide']>, string> = {
  'live-site': 'the site at baseline-url',
  folder: 'the site in baseline-dir',
  'kept-site': "the baseline's copy of the old site",
  deployment: 'the deployment that the baseline audited',
  'stored-facts': "the baseline's stored facts alone",
};

/** Which old side was used, and how to get a better one. */
export function oldSideLine({ baseline }: Summary): string | undefined {
  return (
    baseline?.oldSide && `Compared with ${OLD_SIDES[baseline.oldSide]}.${baseline.advice ? ` ${baseline.advice}` : ''}`
  );
}

/** Why a problem has its state, where there was something to compare with. */
export function stateReason({ reason, worsened, unsteady }: Problem, summary: Summary): string | undefined {
  return wasCompared(summary) || unsteady ? [reason, worsened].filter(Boolean).join(' ') || undefined : undefined;
}

export function baselineWarning({ baseline, problems, pagesSwept, changes }: Summary): string | undefined {
  if (baseline?.unusable !== undefined)
    return `The baseline (${baseline.source}) could not be used, so every problem counts as new: ${baseline.unusable}`;
  const reasons = problems.flatMap(({ uncompared }) => uncompared?.replace(/^The baseline |\.$/g, '') ?? []);
  if (reasons.length === 0) return undefined;
  const distinct = [...new Set(reasons)].sort();
  const why = [...distinct.slice(0, 3), ...(distinct.length > 3 ? ['and more'] : [])].join('; ');
  const subject = `${count(reasons.length, 'known problem')} ${reasons.length === 1 ? 'was' : 'were'} not compared`;
  // A fresh baseline would not have opened those pages either.
  const isByChoice =
    pagesSwept > 0 &&
    changes &&
    distinct.every((reason) => /^did not (?:open that page|show this colour)/.test(reason));
  const advice = isByChoice
    ? ''
    : ' For a fresh baseline, audit the base branch again with this version and these options.';
  return `${subject}: the baseline ${why}.${advice}`;
}

/** Its state, or the word for why that does not count. */
export function standingOf({
  state,
  uncompared,
  unsteady,
  acceptedBy,
}: Pick<Problem, 'state' | 'uncompared' | 'unsteady' | 'acceptedBy'>): string {
  if (acceptedBy && state === 'new') return 'accepted';
  if (unsteady) return 'unsteady';
  return uncompared ? 'uncompared' : state;
}

export interface RunFact {
  name: string;
  value: string;
  /** An address or a file name, and not prose. */
  literal?: boolean;
}

/** The run table. */
export function runFacts(summary: Summary): RunFact[] {
  const { settings, baseline, pagesAudited, pagesReused } = summary;
  const ending = summary.status === 'error' ? 'ended by the error' : 'no pages left to visit';
  const facts: (RunFact | false)[] = [
    settings?.dir === undefined
      ? summary.url !== '' && { name: 'URL', value: summary.url, literal: true }
      : { name: 'Folder', value: settings.dir, literal: true },
    { name: 'Pages audited', value: number(pagesAudited) },
    summary.pagesSwept > 0 && { name: 'Pages swept', value: number(summary.pagesSwept) },
    pagesReused > 0 && {
      name: 'Pages reused',
      value: `${number(pagesReused)} (accessibility results from the baseline)`,
    },
    settings !== null && { name: 'Page cap', value: number(settings.maxPages) },
    pagesAudited > 0 &&
      (summary.stopReason !== 'page-limit' || !summary.pagesSwept) && {
        name: 'Crawl',
        value: capitalise(earlyStop(summary) ?? ending),
      },
    settings?.shard !== undefined && { name: 'Shard', value: settings.shard },
    settings !== null && { name: 'Viewports', value: settings.viewports.join(', ') },
    settings?.offline === true && { name: 'Network', value: 'Offline' },
    baseline !== null && wasCompared(summary) && { name: 'Baseline', value: baseline.source, literal: true },
    { name: 'Duration', value: duration(summary.durationMs) },
    { name: 'Started', value: startTime(summary) },
  ];
  return facts.filter((fact) => fact !== false);
}

/** "rule links/broken, page /old/**" */
function ignoreScope(entry: IgnoreEntry): string {
  return (['group', 'rule', 'page', 'match'] as const)
    .filter((key) => entry[key] !== undefined)
    .map((key) => `${key} ${entry[key]}`)
    .join(', ');
}

export function ignoreReason({ reason, expires }: IgnoreEntry): string {
  return expires ? `${reason} (until ${expires})` : reason;
}

export function staleIgnore({ entry, why }: Summary['staleIgnores'][number]): string {
  const fate = why === 'expired' ? `expired on ${entry.expires}` : 'is unused: it matched no problem';
  return `The ignore entry for ${ignoreScope(entry)} ${fate}. Its reason: ${entry.reason}`;
}

/** YAML for the config file. The id is quoted, because one such as 12e456789012 would be read as a number. */
export function ignoreEntry(id: string): string {
  return `ignore:\n  - group: "${id}"\n    reason: "Say why this is acceptable"`;
}

/** The tab or menu to click before the problem shows. */
export function controlOf({ examples: [first] }: Problem): string | undefined {
  return first?.control && (first.control.label || first.control.selector);
}

/** axe's page about an accessibility rule. axe runs inside the audited page, so any other address is not trusted. */
export function helpOf({ examples: [first] }: Problem): string | undefined {
  return first?.help_url?.startsWith('https://dequeuniversity.com/') ? first.help_url : undefined;
}

/** The problem's pages, led by the one that its title and screenshot come from. */
export function pagesOf({ pages, examples: [first] }: Problem): string[] {
  if (!first || !pages.includes(first.page)) return pages;
  return [first.page, ...pages.filter((page) => page !== first.page)];
}
