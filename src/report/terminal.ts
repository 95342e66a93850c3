import path from 'node:path';
import picocolors from 'picocolors';
import type { AuditResult, Problem, Summary } from '../model/result.js';
import { count, logSafe, truncate } from '../model/text.js';
import { Addresses, sourceLabel } from './addresses.js';
import { coverageLine, unopenedWarning } from './changes.js';
import { condenseGaps } from './digest.js';
import { foldMissingFiles } from './fold-missing.js';
import {
  baselineWarning,
  controlOf,
  duration,
  earlyStop,
  explanation,
  headline,
  inState,
  number,
  oldSideLine,
  openProblems,
  pagesOf,
  severityTally,
  staleIgnore,
} from './wording.js';

type Colours = ReturnType<typeof picocolors.createColors>;

const PROBLEMS_SHOWN = 10;
const REMARKS_SHOWN = 3;
const SEVERITY_WIDTH = 'critical'.length;
const SEVERITY_COLOURS = { critical: 'red', major: 'magenta', minor: 'yellow', info: 'blue' } as const;
const STATUS_STYLES = { passed: ['✔', 'green'], failed: ['✖', 'red'], error: ['!', 'red'] } as const;

function safe(text: string, length = 200): string {
  return truncate(logSafe(text), length);
}

function problemLines(problem: Problem, addresses: Addresses, colours: Colours): string[] {
  const [first = '', ...others] = pagesOf(problem);
  const control = controlOf(problem);
  const where = [
    `on ${truncate(addresses.label(first), 100)}${others.length > 0 ? ` and ${number(others.length)} more` : ''}`,
    control && `after clicking "${truncate(control, 40)}"`,
    problem.source && sourceLabel(problem.source),
    problem.rule,
    problem.unsteady && 'unsteady',
    problem.worsened,
  ];
  const severity = colours[SEVERITY_COLOURS[problem.severity]](problem.severity.padEnd(SEVERITY_WIDTH));
  return [
    `${problem.blocking ? colours.red('✖') : ' '} ${severity} ${safe(problem.title)}`,
    `  ${' '.repeat(SEVERITY_WIDTH)} ${colours.dim(safe(where.filter(Boolean).join(' · '), 400))}`,
  ];
}

function problemList(summary: Summary, colours: Colours): string[] {
  const addresses = new Addresses(summary);
  const urgent = foldMissingFiles(openProblems(summary).filter(({ blocking, state }) => blocking || state === 'new'));
  const lines = urgent.slice(0, PROBLEMS_SHOWN).flatMap((problem) => problemLines(problem, addresses, colours));
  const rest = urgent.slice(PROBLEMS_SHOWN).flatMap(({ members }) => members).length;
  return rest > 0 ? [...lines, `  and ${number(rest)} more in the report`] : lines;
}

function remarks(summary: Summary, colours: Colours): string[] {
  const labelled = (label: string, sentences: string[]): string[] => {
    const rest = sentences.length - REMARKS_SHOWN;
    const shown = [...sentences.slice(0, REMARKS_SHOWN), ...(rest > 0 ? [`${number(rest)} more in the report`] : [])];
    return shown.map((sentence) => `${colours.yellow(label)} ${safe(sentence, 400)}`);
  };
  const warnings = [baselineWarning(summary), unopenedWarning(summary)].flatMap((warning) => warning ?? []);
  const gaps = condenseGaps(summary.notChecked).map(
    ({ check, reason, pages }) => `${reason} (${check}${pages.length > 1 ? `, ${count(pages.length, 'page')}` : ''})`,
  );
  return [
    ...labelled('Warning:', [...warnings, ...summary.staleIgnores.map(staleIgnore)]),
    ...labelled('Note:', summary.notes),
    ...labelled('Not checked:', gaps),
  ];
}

function verdict(summary: Summary, colours: Colours): string[] {
  const [icon, colour] = STATUS_STYLES[summary.status];
  const ignored = inState(summary, 'ignored').length;
  const coverage = coverageLine(summary);
  const oldSide = oldSideLine(summary);
  const facts = [
    `${count(summary.pagesAudited || summary.pagesSwept, 'page')} in ${duration(summary.durationMs)}`,
    earlyStop(summary),
    summary.pagesReused > 0 && `${number(summary.pagesReused)} reused`,
    severityTally(summary),
    ignored > 0 && `${number(ignored)} ignored`,
  ];
  return [
    colours.bold(colours[colour](`${icon} ${headline(summary)}`)),
    `  ${safe(explanation(summary), 2000)}`,
    ...(coverage ? [`  ${safe(coverage, 400)}`] : []),
    ...(oldSide ? [`  ${safe(oldSide, 600)}`] : []),
    ...(summary.pagesAudited > 0 || coverage ? [`  ${colours.dim(facts.filter(Boolean).join(' · '))}`] : []),
  ];
}

/** The summary that ends a run. The verdict comes last but for the files, where the eye lands. */
export function renderTerminal(
  { summary }: AuditResult,
  { outDir, reportPath }: { outDir?: string; reportPath?: string },
  colour: boolean,
): string {
  const colours = picocolors.createColors(colour);
  const files = Object.entries({
    Report: reportPath,
    HTML: outDir && path.join(outDir, 'report.html'),
    Fixes: outDir && openProblems(summary).length > 0 ? path.join(outDir, 'fixes.md') : undefined,
    Data: outDir,
  }).flatMap(([name, file]) => (file ? [`  ${colours.dim(name.padEnd(6))} ${logSafe(file)}`] : []));
  const paragraphs = [problemList(summary, colours), remarks(summary, colours), verdict(summary, colours), files];
  return `${paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
