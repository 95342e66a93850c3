import { pageRemoved } from '../checks/regression/rules.js';
import { OPTIONS } from '../config/options.js';
import { SEED_PAGE } from '../model/finding.js';
import type { AuditResult, Problem, RunSettings, Summary } from '../model/result.js';
import { isHttp } from '../model/urls.js';
import { viewportName } from '../model/viewport.js';
import { isRegression } from '../model/wrecks.js';
import type { Addresses } from './addresses.js';
import { pagesOf } from './wording.js';

const MAX_PAGES = 10;
/** Apart from the run's own output, which holds the briefs that are still being read. */
const RECHECK_FOLDER = `${OPTIONS.out.fallback}/recheck`;
/** For a baseline that the reader has to fetch. */
export const BASELINE_FOLDER = '.audit-baseline';
const DEFAULT_VIEWPORTS = OPTIONS.viewports.fallback.map(viewportName).join(',');

/** One word for a POSIX shell. */
export function shellQuote(word: string): string {
  return /^[\w/.-][\w/.,:=@%+-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

function flag(name: string, ...values: (string | undefined)[]): string[] {
  return values.flatMap((value) => {
    if (value === undefined) return [];
    return value.startsWith('-') ? [`--${name}=${value}`] : [`--${name}`, value];
  });
}

/** The settings that decide whether this problem's check finds it. */
function settingFlags(settings: RunSettings, { check }: Problem): string[] {
  const viewports = settings.viewports.join(',');
  return [
    ...flag('config', settings.config),
    ...(settings.offline ? ['--offline'] : []),
    ...(settings.externalLinks ? [] : ['--no-external-links']),
    ...(settings.interact ? [] : ['--no-interact']),
    ...(settings.spa === undefined ? [] : [settings.spa ? '--spa' : '--no-spa']),
    ...flag('user-agent', settings.userAgent),
    ...flag('site-url', settings.siteUrl),
    ...(viewports === DEFAULT_VIEWPORTS && !settings.hasOwnViewports ? [] : flag('viewports', viewports)),
    ...flag('color-schemes', settings.colorSchemes?.join(',')),
    ...(settings.pageTimeout === OPTIONS.pageTimeout.fallback
      ? []
      : flag('page-timeout', String(settings.pageTimeout))),
    ...flag('exclude', ...settings.exclude),
    ...flag('rules', ...settings.rules),
    ...(check === 'budgets' ? flag('budgets', ...settings.budgets) : []),
    ...(check === 'spelling' ? flag('dictionaries', ...settings.dictionaries) : []),
  ];
}

function baselineFlag({ baseline, settings }: Summary): string[] {
  const source = baseline?.source ?? '';
  if (settings?.baselineDir) return flag('baseline-dir', settings.baselineDir);
  // A query may hold a token.
  if (isHttp(source)) return flag('baseline-url', source.replace(/[?#].*/, ''));
  return flag('baseline', settings?.baseline ?? BASELINE_FOLDER);
}

/** A folder's name must not pass for a flag or a subcommand. */
function siteArgument(site: string): string {
  return /^(-|merge$|init$)/.test(site) ? `./${site}` : site;
}

/** Pages are sorted, so even steps through them reach the most sections of the site. */
function spread(pages: string[]): string[] {
  if (pages.length <= MAX_PAGES) return pages;
  const step = (pages.length - 1) / (MAX_PAGES - 1);
  return Array.from({ length: MAX_PAGES }, (_, index) => pages[Math.round(index * step)] ?? '');
}

function pagesToVisit(problem: Problem, result: AuditResult): string[] {
  const pages = spread(pagesOf(problem).filter((page) => page !== SEED_PAGE));
  // A regression is told from a change of the whole site by a page that has none.
  if (isRegression(problem))
    return pages.concat(result.pages.find(({ url }) => !problem.pages.includes(url))?.url ?? []);
  if (!problem.pages.includes(SEED_PAGE)) return pages;
  const route = problem.examples.find((finding) => finding.target !== undefined)?.target;
  // A run whose only page is dead ends with an error, so a page that works goes with it.
  const companions = pages.length > 0 ? pages : result.pages.slice(0, 1).map((page) => page.url);
  return route === undefined ? companions : [...companions, route];
}

function pageFlags(problem: Problem, result: AuditResult, addresses: Addresses): string[] {
  if (problem.rule === pageRemoved.id) {
    // Only a look at the whole site misses a page.
    const { sweep = 0, maxPages = 1 } = result.summary.settings ?? {};
    return [...flag('sweep', String(sweep)), ...flag('max-pages', String(sweep > 0 ? 1 : maxPages))];
  }
  // A path that starts with two slashes would be read as a host.
  return flag('page', ...pagesToVisit(problem, result).map((page) => addresses.path(page).replace(/^\/\//, '/.//')));
}

export interface FixCommand {
  command: string;
  /** Whether it opens only some of the problem's pages. */
  sampled: boolean;
  /** Whether the baseline has to be put in `BASELINE_FOLDER` first. */
  lacksBaseline: boolean;
}

/** The command that fails for as long as the problem is there. */
export function fixCommand(problem: Problem, result: AuditResult, addresses: Addresses): FixCommand {
  const { settings } = result.summary;
  const baseline = isRegression(problem) ? baselineFlag(result.summary) : [];
  const words = [
    'site-audit',
    siteArgument(addresses.site),
    ...pageFlags(problem, result, addresses),
    ...flag('checks', problem.check),
    ...flag('problem', problem.id),
    ...(settings ? settingFlags(settings, problem) : []),
    ...baseline,
    ...flag('out', RECHECK_FOLDER),
    ...flag('report', `${RECHECK_FOLDER}/report.md`),
    ...flag('screenshots', '0'),
  ];
  const sampled =
    problem.rule !== pageRemoved.id && problem.pages.filter((page) => page !== SEED_PAGE).length > MAX_PAGES;
  return { command: words.map(shellQuote).join(' '), sampled, lacksBaseline: baseline.includes(BASELINE_FOLDER) };
}
