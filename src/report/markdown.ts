import { outputOf } from '../checks/index.js';
import type { AuditResult, Problem, Summary } from '../model/result.js';
import { SEVERITIES } from '../model/severity.js';
import { count } from '../model/text.js';
import { Addresses } from './addresses.js';
import { unopenedWarning } from './changes.js';
import {
  byCheck,
  condenseGaps,
  countPages,
  countSeverities,
  type RankedPage,
  rankPages,
  type SeverityCounts,
} from './digest.js';
import type { ReportLinks } from './links.js';
import { blocks, bullets, capped, fitRows, stacked, table } from './markdown/blocks.js';
import { cell, fenced, inline } from './markdown/escape.js';
import {
  changeLines,
  fixedTable,
  gapTable,
  helpLink,
  ignoredTable,
  type Layout,
  linkLine,
  pageLabel,
  STATUS_ICONS,
  sentenceList,
  severityLabel,
  staleIgnoreList,
  whereCell,
} from './markdown/parts.js';
import {
  baselineWarning,
  capitalise,
  explanation,
  headline,
  ignoreEntry,
  inState,
  number,
  openProblems,
  runFacts,
  standingOf,
  stateReason,
  wasCompared,
} from './wording.js';

const ROWS = 100;
/** The page index has short rows, so it may be this many times as long as the other lists. */
const PAGE_ROWS_FACTOR = 10;
const CONTENTS_FROM = 50;
const COUNT_HEADS = SEVERITIES.map(capitalise);

interface Section {
  title: string;
  /** How many things it lists. */
  size: number;
  body: string;
}

function verdict(layout: Layout): string {
  const { summary, links } = layout;
  return blocks(
    `# ${STATUS_ICONS[summary.status]} ${headline(summary)}`,
    inline.text(explanation(summary), 2000),
    changeLines(layout, ROWS),
    ...[baselineWarning(summary), unopenedWarning(summary)].map(
      (warning) => warning && `> ${inline.text(warning, 1000)}`,
    ),
    linkLine(links),
  );
}

function runTable({ summary, links }: Layout): string {
  const rows = runFacts(summary).map(({ name, value, literal }) => [name, (literal ? cell.code : cell.text)(value)]);
  if (links.commit) rows.push(['Commit', cell.code(links.commit.slice(0, 7))]);
  return table(['Run', ''], rows);
}

function countCells(counts: SeverityCounts): string[] {
  return SEVERITIES.map((severity) => number(counts[severity]));
}

function countTable(summary: Summary): string {
  const open = openProblems(summary);
  // Rows of zeros would claim that the checks ran.
  if (summary.pagesAudited === 0 && !summary.pagesSwept && open.length === 0) return '';
  const row = (name: string, problems: Problem[]): string[] => [
    name,
    ...countCells(countSeverities(problems)),
    number(problems.length),
  ];
  const rows = byCheck(summary, open).map(({ check, problems }) => row(capitalise(check), problems));
  const total = row('Total', open).map((content) => `**${content}**`);
  return table(['Check', ...COUNT_HEADS, 'Total'], [...rows, total], ['l', 'r', 'r', 'r', 'r', 'r']);
}

function problemRow(problem: Problem, layout: Layout): string[] {
  const reason = stateReason(problem, layout.summary);
  return [
    stacked(
      severityLabel(problem.severity),
      (wasCompared(layout.summary) || problem.unsteady) && standingOf(problem),
      problem.blocking && '**blocking**',
    ),
    stacked(
      `**${cell.text(problem.title)}**`,
      cell.text(problem.observed),
      reason && cell.text(reason),
      `Fix: ${cell.text(problem.fix)}${helpLink(problem)}`,
      `<sub>${cell.code(problem.rule)} · id ${cell.code(problem.id)}</sub>`,
    ),
    whereCell(problem, layout),
  ];
}

function checkSection(check: string, problems: Problem[], layout: Layout): Section {
  const findings = problems.reduce((sum, problem) => sum + problem.findings, 0);
  const draw = (shown: Problem[]): string =>
    table(
      ['Severity', 'Problem', 'Where'],
      shown.map((problem) => problemRow(problem, layout)),
    );
  const body = blocks(
    `${count(problems.length, 'problem')} from ${count(findings, 'finding')}.`,
    capped(problems, layout.rows, draw, outputOf(check).file),
  );
  return { title: capitalise(check), size: problems.length, body };
}

function ignoreAdvice(summary: Summary): string {
  const [first] = openProblems(summary);
  if (!first) return '';
  return blocks(
    '## Accepting a problem',
    'To keep a problem from failing the run, add its id and your reason to the config file. ' +
      `For “${inline.text(first.title, 120)}”:`,
    fenced('yaml', ignoreEntry(first.id)),
  );
}

function pageIndex(pages: RankedPage[], layout: Layout): string {
  const row = ({ url, audited, counts, partial }: RankedPage): string[] => [
    pageLabel(url, layout) + (partial ? ' (partly checked)' : ''),
    cell.text(audited?.title ?? '', 50),
    ...countCells(counts),
  ];
  const draw = (shown: RankedPage[]): string =>
    table(['Page', 'Title', ...COUNT_HEADS], shown.map(row), ['l', 'l', 'r', 'r', 'r', 'r']);
  return capped(pages, layout.rows * PAGE_ROWS_FACTOR, draw, 'pages.jsonl');
}

function problemSections(layout: Layout): Section[] {
  const { summary } = layout;
  const ignored = inState(summary, 'ignored');
  return [
    ...byCheck(summary, openProblems(summary)).map(({ check, problems }) => checkSection(check, problems, layout)),
    { title: 'Fixed', size: summary.fixed.length, body: fixedTable(layout) },
    { title: 'Ignored', size: ignored.length, body: ignoredTable(ignored, layout) },
    { title: 'Ignore entries to clean up', size: summary.staleIgnores.length, body: staleIgnoreList(layout) },
  ].filter(({ size }) => size > 0);
}

function coverageSections(pages: RankedPage[], layout: Layout): Section[] {
  const gaps = condenseGaps(layout.summary.notChecked);
  return [
    { title: 'Not checked', size: gaps.length, body: gapTable(gaps, layout) },
    { title: 'Pages', size: countPages(pages), body: pageIndex(pages, layout) },
  ].filter(({ size }) => size > 0);
}

function contents(sections: Section[]): string {
  const entry = ({ title, size }: Section): string =>
    `[${title}](#${title.toLowerCase().replaceAll(' ', '-')}) (${number(size)})`;
  return blocks('## Contents', bullets(sections.map(entry)));
}

function report(pages: RankedPage[], layout: Layout): string {
  const { summary } = layout;
  const problems = problemSections(layout);
  const coverage = coverageSections(pages, layout);
  const headed = ({ title, body }: Section): string => blocks(`## ${title}`, body);
  return `${blocks(
    verdict(layout),
    runTable(layout),
    sentenceList(summary.notes, layout),
    countTable(summary),
    summary.problems.length >= CONTENTS_FROM && contents([...problems, ...coverage]),
    ...problems.map(headed),
    ignoreAdvice(summary),
    ...coverage.map(headed),
  )}\n`;
}

/** The markdown report, which is also the job summary. To fit `maxBytes` it loses rows, and never a total. */
export function renderMarkdown(
  result: AuditResult,
  { maxBytes = Number.POSITIVE_INFINITY, links = {} }: { maxBytes?: number; links?: ReportLinks } = {},
): string {
  const { summary } = result;
  const layout = { summary, addresses: new Addresses(summary), links, pagesShown: 3, linkPages: false };
  const pages = rankPages(result);
  const fits = (text: string): boolean => Buffer.byteLength(text) <= maxBytes;
  const fitted = fitRows(ROWS, (rows) => report(pages, { ...layout, rows }), fits);
  return fitted ?? [`${verdict({ ...layout, rows: 0 })}\n`, `${headline(summary)}\n`].find(fits) ?? '';
}
