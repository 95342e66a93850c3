import type { AuditResult, Problem, Summary } from '../model/result.js';
import { oneLine } from '../model/text.js';
import { Addresses, sourceLabel } from './addresses.js';
import { byCheck, condenseGaps, type GapGroup } from './digest.js';
import { controlOf, explanation, ignoreReason, number, pagesOf } from './wording.js';
import { type XmlElement, xmlDocument } from './xml.js';

const PAGES_LISTED = 20;

interface TestCase {
  name: string;
  classname: string;
  file?: string;
  /** Absent where it passed. */
  outcome?: XmlElement & { name: 'failure' | 'error' | 'skipped' };
}

interface Suite {
  name: string;
  cases: TestCase[];
}

function pageList(pages: string[], addresses: Addresses): string {
  const listed = pages.slice(0, PAGES_LISTED).map((page) => addresses.label(page));
  const rest = pages.length - listed.length;
  return `Pages: ${listed.join(', ')}${rest > 0 ? ` and ${number(rest)} more` : ''}`;
}

function describe(problem: Problem, addresses: Addresses): string {
  const control = controlOf(problem);
  // Every line starts with our own word: CI systems read directives, such as attachments, from these lines.
  const lines = [
    `Severity: ${problem.severity}`,
    `Observed: ${problem.observed}`,
    pageList(pagesOf(problem), addresses),
    control && `After clicking: ${control}`,
    problem.source && `Source: ${sourceLabel(problem.source)}`,
    `Fix: ${problem.fix}`,
  ];
  return lines.flatMap((line) => (line ? [oneLine(line)] : [])).join('\n');
}

function whyTolerated({ state, ignoredBy, severity, uncompared, unsteady, acceptedBy }: Problem): string {
  if (ignoredBy) return `Ignored: ${ignoreReason(ignoredBy)}`;
  if (acceptedBy) return `Accepted by the label ${acceptedBy}`;
  if (unsteady) return 'Unsteady: it was gone when its page was loaded again';
  if (uncompared) return `Not compared. ${uncompared}`;
  return state === 'known' ? 'Known: the baseline has it too' : `This ${severity} problem does not fail the run`;
}

function problemCase(problem: Problem, addresses: Addresses): TestCase {
  const content = describe(problem, addresses);
  return {
    // Viewers merge cases of one name, and titles may repeat.
    name: `${oneLine(problem.title)} [${problem.id}]`,
    classname: problem.rule,
    file: problem.source?.file,
    outcome: problem.blocking
      ? { name: 'failure', attributes: { message: oneLine(problem.title), type: problem.severity }, content }
      : { name: 'skipped', attributes: { message: oneLine(whyTolerated(problem)) }, content },
  };
}

function gapCase({ check, reason, pages }: GapGroup, addresses: Addresses): TestCase {
  const message = oneLine(`Not checked: ${reason}`);
  const content = oneLine(pageList(pages, addresses));
  return { name: message, classname: check, outcome: { name: 'skipped', attributes: { message }, content } };
}

function suitesOf(summary: Summary): Suite[] {
  const addresses = new Addresses(summary);
  const gaps = condenseGaps(summary.notChecked);
  const gapCases = (check: string): TestCase[] =>
    gaps.filter((gap) => gap.check === check).map((gap) => gapCase(gap, addresses));
  const finished: TestCase = { name: 'The audit ran to its end', classname: 'audit' };
  if (summary.status === 'error') {
    const message = oneLine(explanation(summary));
    finished.outcome = { name: 'error', attributes: { message, type: 'error' }, content: `Error: ${message}` };
  }
  const checks = byCheck(summary, summary.problems).map(({ check, problems }): Suite => {
    const cases = [...problems.map((problem) => problemCase(problem, addresses)), ...gapCases(check)];
    const clean = cases.length === 0 && summary.status !== 'error';
    return { name: check, cases: clean ? [{ name: 'No problems found', classname: check }] : cases };
  });
  return [{ name: 'audit', cases: [finished, ...gapCases('all')] }, ...checks].filter(({ cases }) => cases.length > 0);
}

function totals(cases: TestCase[]): Record<string, number> {
  const ended = (name: string): number => cases.filter(({ outcome }) => outcome?.name === name).length;
  return { tests: cases.length, failures: ended('failure'), errors: ended('error'), skipped: ended('skipped') };
}

function caseElement({ outcome, ...attributes }: TestCase): XmlElement {
  return { name: 'testcase', attributes: { ...attributes, time: 0 }, content: outcome ? [outcome] : [] };
}

/** junit.xml. Its failures are the problems that fail the run, and it has an error exactly when the run has. */
export function renderJunit({ summary }: AuditResult): string {
  const suites = suitesOf(summary);
  const time = (summary.durationMs / 1000).toFixed(3);
  const timestamp = summary.startedAt.slice(0, 19);
  return xmlDocument({
    name: 'testsuites',
    attributes: { name: 'site-audit', ...totals(suites.flatMap(({ cases }) => cases)), time },
    content: suites.map(({ name, cases }) => ({
      name: 'testsuite',
      attributes: { name, ...totals(cases), time: name === 'audit' ? time : 0, timestamp },
      content: cases.map(caseElement),
    })),
  });
}
