import type { Problem, Status, Summary } from '../../model/result.js';
import type { Severity } from '../../model/severity.js';
import { type Addresses, encodePath, sourceLabel } from '../addresses.js';
import { changedPages, coverageLine } from '../changes.js';
import type { GapGroup } from '../digest.js';
import type { ReportLinks } from '../links.js';
import { controlOf, helpOf, ignoreReason, number, oldSideLine, pagesOf, staleIgnore } from '../wording.js';
import { bullets, capped, stacked, table } from './blocks.js';
import { cell, inline, link } from './escape.js';

/** What the report and the comment have in common. */

export interface Layout {
  summary: Summary;
  addresses: Addresses;
  links: ReportLinks;
  /** Rows in each list. */
  rows: number;
  /** Pages named for each problem. */
  pagesShown: number;
  linkPages: boolean;
}

export const STATUS_ICONS: Record<Status, string> = { passed: '✅', failed: '❌', error: '⚠️' };
const SEVERITY_ICONS: Record<Severity, string> = { critical: '🔴', major: '🟠', minor: '🟡', info: '🔵' };

const PATH_LENGTH = 120;
const LONGEST_LINK = 500;

/** The no-break space keeps a narrow column from parting icon and word. */
export function severityLabel(severity: Severity): string {
  return `${SEVERITY_ICONS[severity]}\u00A0${severity}`;
}

export function pageLabel(page: string, { addresses, linkPages }: Layout): string {
  const href = linkPages && page.length <= LONGEST_LINK ? addresses.href(page) : undefined;
  return link(cell.code(addresses.label(page), PATH_LENGTH), href);
}

function pageList(pages: string[], layout: Layout): string {
  const shown = pages.slice(0, layout.pagesShown).map((page) => pageLabel(page, layout));
  const rest = pages.length - shown.length;
  return shown.join(', ') + (rest > 0 ? ` and\u00A0${number(rest)}\u00A0more` : '');
}

/** The pages, the control to click there, and the source line. */
export function whereCell(problem: Problem, layout: Layout): string {
  const { source } = problem;
  const { blobBase } = layout.links;
  const control = controlOf(problem);
  // Without `plain`, GitHub shows a markdown file rendered, with no lines to point at.
  const query = source && /\.(mdx?|markdown|rst|adoc)$/i.test(source.file) ? '?plain=1' : '';
  const href = source && blobBase && `${blobBase}${encodePath(source.file)}${query}#L${source.line}`;
  return stacked(
    pageList(pagesOf(problem), layout),
    control && `after clicking “${cell.text(control, 60)}”`,
    source && `in ${link(cell.code(sourceLabel(source), PATH_LENGTH), href)}`,
  );
}

/** What follows the fix of a problem that has a help page. */
export function helpLink(problem: Problem): string {
  const help = helpOf(problem);
  return help ? ` ${link('Help page', help)}` : '';
}

/** The line on coverage, and the changed pages as links to the preview. */
export function changeLines(layout: Layout, most: number): string {
  const line = coverageLine(layout.summary);
  const pages = changedPages(layout.summary);
  const shown = pages
    .slice(0, Math.min(most, layout.rows))
    .map(({ url, note }) => pageLabel(url, { ...layout, linkPages: true }) + (note && ` (${note})`));
  const rest = pages.length > shown.length ? ` and\u00A0${number(pages.length - shown.length)}\u00A0more` : '';
  const oldSide = oldSideLine(layout.summary);
  return stacked(
    line && inline.text(line),
    shown.length > 0 && shown.join(', ') + rest,
    oldSide && inline.text(oldSide, 600),
  );
}

export function fixedTable(layout: Layout): string {
  const draw = (shown: Summary['fixed']): string =>
    table(
      ['Severity', 'Problem', 'Was on'],
      shown.map(({ severity, title, pages }) => [severityLabel(severity), cell.text(title), pageList(pages, layout)]),
    );
  return capped(layout.summary.fixed, layout.rows, draw, 'summary.json');
}

export function ignoredTable(problems: Problem[], layout: Layout): string {
  const row = (problem: Problem): string[] => [
    severityLabel(problem.severity),
    cell.text(problem.title),
    whereCell(problem, layout),
    problem.ignoredBy ? cell.text(ignoreReason(problem.ignoredBy)) : '',
  ];
  const draw = (shown: Problem[]): string => table(['Severity', 'Problem', 'Where', 'Reason'], shown.map(row));
  return capped(problems, layout.rows, draw, 'summary.json');
}

export function gapTable(gaps: GapGroup[], layout: Layout): string {
  const row = ({ title, reason, pages }: GapGroup): string[] => [title, cell.text(reason), pageList(pages, layout)];
  return capped(gaps, layout.rows, (shown) => table(['Check', 'Why', 'Where'], shown.map(row)), 'summary.json');
}

export function sentenceList(sentences: string[], { rows }: Layout): string {
  return capped(sentences, rows, (shown) => bullets(shown.map((sentence) => inline.text(sentence))), 'summary.json');
}

export function staleIgnoreList(layout: Layout): string {
  return sentenceList(layout.summary.staleIgnores.map(staleIgnore), layout);
}

export function linkLine({ html, run, artifact }: ReportLinks): string {
  return [
    html && link('**Open the HTML report**', html),
    run && link('Workflow run', run),
    artifact && link('Download all results', artifact),
  ]
    .filter(Boolean)
    .join(' · ');
}
