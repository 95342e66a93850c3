import { WHOLE_SITE } from '../model/finding.js';
import type { AuditResult, Problem } from '../model/result.js';
import { count } from '../model/text.js';
import { isRegression, WRECK_RULES } from '../model/wrecks.js';
import { Addresses } from './addresses.js';
import { unopenedWarning } from './changes.js';
import { byCheck, condenseGaps } from './digest.js';
import { foldMissingFiles } from './fold-missing.js';
import type { ReportLinks } from './links.js';
import { type Block, blocks, capped, fitRows, folded, stacked, table } from './markdown/blocks.js';
import { cell, inline, link } from './markdown/escape.js';
import {
  changeLines,
  fixedTable,
  gapTable,
  helpLink,
  ignoredTable,
  type Layout,
  linkLine,
  STATUS_ICONS,
  sentenceList,
  severityLabel,
  staleIgnoreList,
  whereCell,
} from './markdown/parts.js';
import {
  baselineWarning,
  earlyStop,
  explanation,
  headline,
  inState,
  number,
  openProblems,
  staleIgnore,
  standingOf,
  wasCompared,
} from './wording.js';

export type { ReportLinks };

/** GitHub refuses more than 65,536, and the action adds its marker. */
const MAX_CHARACTERS = 60_000;
const OPEN_ROWS = 10;
const FOLDED_ROWS = 50;

function heading({ summary, links }: Layout): string {
  const key = links.key ? ` (${inline.text(links.key, 60)})` : '';
  return `### ${STATUS_ICONS[summary.status]} ${headline(summary)}${key}`;
}

/** What changes how the verdict should be read, and so is never folded. */
function warnings({ summary }: Layout): string[] {
  const missed = new Set(
    summary.notChecked.filter((gap) => gap.check === 'all' && !gap.clicksOnly && !gap.wasSwept).map((gap) => gap.page),
  );
  const expired = summary.staleIgnores.filter(({ why }) => why === 'expired');
  const [onlyExpired] = expired.length === 1 ? expired : [];
  const sentences: Block[] = [
    baselineWarning(summary),
    unopenedWarning(summary),
    summary.stopReason === 'time-limit' && `The crawl ${earlyStop(summary)}, so some pages were not audited.`,
    missed.size > 0 &&
      `${missed.has(WHOLE_SITE) ? 'The site' : count(missed.size, 'page')} could not be checked in full. See “Not checked” below.`,
    onlyExpired && staleIgnore(onlyExpired),
    expired.length > 1 && `${number(expired.length)} ignore entries have expired.`,
  ];
  return sentences.flatMap((sentence) => (sentence ? [`> ⚠️ ${inline.text(sentence)}`] : []));
}

function problemTable(problems: Problem[], layout: Layout, describe: (problem: Problem) => string): string {
  const row = (problem: Problem): string[] => [
    stacked(severityLabel(problem.severity), problem.blocking && '**blocking**'),
    describe(problem),
    whereCell(problem, layout),
  ];
  return table(['Severity', 'Problem', 'Where'], problems.map(row));
}

function withFix(problem: Problem): string {
  const known = standingOf(problem) !== 'new' ? ` (${standingOf(problem)})` : '';
  // A title alone does not tell what a wreck has done, or why.
  const isWreck = WRECK_RULES.includes(problem.rule) || isRegression(problem);
  return stacked(
    `**${cell.text(problem.title, 200)}**${known}`,
    isWreck && cell.text(problem.observed, 400),
    cell.text(problem.fix, 240) + helpLink(problem),
  );
}

/** "40 more problems, 12 blocking (links 30, spelling 10)" */
function foldLabel(noun: string, problems: Problem[], { summary }: Layout): string {
  const blocking = problems.filter((problem) => problem.blocking).length;
  const checks = byCheck(summary, problems)
    .filter((group) => group.problems.length > 0)
    .sort((a, b) => b.problems.length - a.problems.length)
    .map((group) => `${group.check} ${number(group.problems.length)}`);
  const makeUp = problems.length > OPEN_ROWS && checks.length > 1 ? ` (${checks.join(', ')})` : '';
  return `${count(problems.length, noun)}${blocking > 0 ? `, ${number(blocking)} blocking` : ''}${makeUp}`;
}

function foldedProblems(noun: string, problems: Problem[], layout: Layout): Block {
  const draw = (shown: Problem[]): string => problemTable(shown, layout, ({ title }) => cell.text(title, 200));
  return (
    problems.length > 0 &&
    folded(foldLabel(noun, problems, layout), capped(foldMissingFiles(problems), layout.rows, draw, 'report.html'))
  );
}

function acceptanceLine({ summary: { acceptance, problems } }: Layout): Block {
  if (!acceptance) return undefined;
  const label = inline.code(acceptance.label, 100);
  const accepted = problems.filter((problem) => standingOf(problem) === 'accepted').length;
  if (accepted > 0)
    return `The label ${label} accepts ${count(accepted, 'regression')}. Take it off, and regressions count again.`;
  const isBlocked = problems.some((problem) => problem.blocking && isRegression(problem));
  return (
    isBlocked &&
    `If a regression is meant, add the label ${label} to this pull request, and re-run the job unless labelling does.`
  );
}

function picturesLine({ changes = [] }: AuditResult, { html, artifact }: ReportLinks): Block {
  const target = html ? `${html}#changes` : artifact;
  return (
    changes.length > 0 &&
    target !== undefined &&
    `${link('What changed', target)}: ${count(changes.length, 'page')} before and after${html ? '' : ', in report.html'}.`
  );
}

/** What this change has to answer for comes first. Notices at `info` are no call to act, so they fold. */
function problemBlocks(layout: Layout): Block[] {
  const { summary } = layout;
  const open = openProblems(summary);
  const urgent = open.filter(({ blocking, state, severity }) => blocking || (state === 'new' && severity !== 'info'));
  const shown = foldMissingFiles(urgent).slice(0, Math.min(OPEN_ROWS, layout.rows));
  const told = new Set(shown.flatMap(({ members }) => members));
  const rest = open.filter((problem) => !told.has(problem));
  const fresh = rest.filter(({ state }) => state === 'new');
  const known = rest.filter((problem) => standingOf(problem) === 'known');
  const uncompared = rest.filter((problem) => problem.uncompared);
  const adjectives = `${shown.length > 0 ? 'more ' : ''}${wasCompared(summary) ? 'new ' : ''}`;
  return [
    problemTable(shown, layout, withFix),
    acceptanceLine(layout),
    foldedProblems(`${adjectives}problem`, fresh, layout),
    summary.fixed.length > 0 && folded(count(summary.fixed.length, 'fixed problem'), fixedTable(layout)),
    foldedProblems('uncompared problem', uncompared, layout),
    foldedProblems('known problem', known, layout),
  ];
}

function asides(layout: Layout): Block[] {
  const { notChecked, notes, staleIgnores } = layout.summary;
  const ignored = inState(layout.summary, 'ignored');
  const gaps = condenseGaps(notChecked);
  const stale = count(staleIgnores.length, 'ignore entry', 'ignore entries');
  return [
    ignored.length > 0 && folded(count(ignored.length, 'ignored problem'), ignoredTable(ignored, layout)),
    staleIgnores.length > 0 && folded(`${stale} to clean up`, staleIgnoreList(layout)),
    gaps.length > 0 && folded(`Not checked: ${count(gaps.length, 'gap')}`, gapTable(gaps, layout)),
    notes.length > 0 && folded(count(notes.length, 'note'), sentenceList(notes, layout)),
  ];
}

function footer({ summary, addresses, links }: Layout): string {
  const site = link(inline.code(addresses.shortSite, 100), addresses.href(summary.url));
  const facts = [
    site && `${count(summary.pagesAudited || summary.pagesSwept, 'page')} of ${site}`,
    summary.stopReason === 'page-limit' && earlyStop(summary),
    summary.pagesReused > 0 && `accessibility results reused for ${number(summary.pagesReused)}`,
    links.commit && `commit ${inline.code(links.commit.slice(0, 7))}`,
  ].filter(Boolean);
  return stacked(linkLine(links), facts.length > 0 && `<sub>${facts.join(' · ')}</sub>`);
}

function comment(layout: Layout, pictures: Block): string {
  const { summary } = layout;
  const cutShort = summary.status === 'error' && openProblems(summary).length > 0;
  return blocks(
    heading(layout),
    inline.text(explanation(summary), 2000),
    changeLines(layout, OPEN_ROWS),
    pictures,
    ...warnings(layout),
    cutShort && `Found until then: ${count(openProblems(summary).length, 'problem')}.`,
    ...problemBlocks(layout),
    ...asides(layout),
    footer(layout),
  );
}

/** The pull request comment, without the marker by which the action finds it again. */
export function renderComment(result: AuditResult, links: ReportLinks): string {
  const { summary } = result;
  const layout = { summary, addresses: new Addresses(summary), links, pagesShown: 1, linkPages: true };
  const fits = (text: string): boolean => text.length < MAX_CHARACTERS;
  return (
    fitRows(FOLDED_ROWS, (rows) => comment({ ...layout, rows }, picturesLine(result, links)), fits) ??
    heading({ ...layout, rows: 0 })
  );
}
