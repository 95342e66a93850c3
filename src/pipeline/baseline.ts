import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Options } from '../config/options.js';
import { withoutCredentials } from '../config/secrets.js';
import { messageOf } from '../model/errors.js';
import { SEED_PAGE } from '../model/finding.js';
import type { Screenshot } from '../model/result.js';
import type { SiteAddress } from '../model/site-address.js';
import { originOf, pathKey } from '../model/urls.js';
import { FILES, PREVIOUS_FOLDER } from '../output/files.js';
import { readFinishedSummary, readOptionalRecords, readSummary } from '../output/stored-run.js';
import { Collector, type PageFacts } from '../triage/collector.js';
import { type Baseline, isBlindSpot, type PastProblem, toPastProblem } from '../triage/compare.js';
import { lookedAtIn } from '../triage/looked-at.js';
import { ANONYMOUS, counterparts } from './counterparts.js';
import { siteAddress } from './open-site.js';
import type { RunContext, RunHooks } from './run.js';
import { lookedAtOf } from './run.js';
import { surveySite } from './survey.js';

export interface StoredBaseline {
  baseline?: Baseline;
  reuse: unknown[];
  screenshots: Screenshot[];
}

/** Reads an earlier output folder whole, since it may be the folder that this run is about to write. */
export function loadBaseline(options: Options, given: RunHooks['baseline']): StoredBaseline {
  const chosen = given ?? (options.baseline ? { source: options.baseline, folder: options.baseline } : undefined);
  if (!chosen || 'unusable' in chosen) return { baseline: chosen, reuse: [], screenshots: [] };
  const { source } = chosen;
  const folder = lastFinished(chosen.folder, options.out);
  try {
    const summary = readFinishedSummary(folder);
    const origin = originOf(summary.url);
    const lookedAt = lookedAtIn(summary);
    const coverage = lookedAt && { origin, lookedAt, gaps: summary.notChecked.filter(isBlindSpot) };
    return {
      baseline: { source, coverage, problems: summary.problems.map((problem) => toPastProblem(problem, origin)) },
      reuse: options.reuse ? readOptionalRecords(folder, FILES.reuse) : [],
      screenshots: options.reuse ? readOptionalRecords<Screenshot>(folder, FILES.screenshots).filter(isPicture) : [],
    };
  } catch (error) {
    const hint = source === 'artifact' && !given ? ' Only the action can fetch an artifact.' : '';
    return { baseline: { source, unusable: messageOf(error) + hint }, reuse: [], screenshots: [] };
  }
}

function isPicture(shot: Screenshot | null): boolean {
  return /^data:image\/jpeg;base64,[\w+/=]+$/.test(shot?.dataUrl ?? '');
}

/** Where a folder is its own baseline, a run that ended in an error has not replaced the one before it. */
function lastFinished(folder: string, out: string): string {
  const previous = path.join(folder, PREVIOUS_FOLDER);
  const hasFailed = path.resolve(folder) === path.resolve(out) && (readSummary(folder)?.status ?? 'error') === 'error';
  return hasFailed && existsSync(previous) ? previous : folder;
}

/** What auditing `baseline-url` gave. A shard leaves the facts unconcluded, for the merge. */
export interface LiveBaseline {
  baseline: Baseline;
  url: string;
  facts: PageFacts[];
}

/** Audits the paths that `audited` holds at `baseline-url`. The audited origin's credentials stay behind. */
export async function auditBaselineUrl(
  { options, collector: audited, hooks }: RunContext,
  site: SiteAddress,
  reuse: unknown[],
): Promise<LiveBaseline> {
  const url = options.baselineUrl ?? '';
  const source = audited.redactor.text(withoutCredentials(url));
  const deadSeeds = audited.problemSet.problems().filter(({ pages }) => pages.includes(SEED_PAGE));
  const addresses = [
    ...audited.pages.map((page) => page.url),
    ...deadSeeds.flatMap(({ examples }) => examples[0]?.target ?? []),
  ];
  if (addresses.length === 0) return { baseline: { source, problems: [] }, url: source, facts: [] };
  const { base, paths } = await counterparts(addresses, site, { ...options, url }, hooks.signal);

  const listed = { url, dir: undefined, routes: undefined, page: paths, maxPages: paths.length, shard: undefined };
  const unfiltered = { include: [], robots: false, ignore: [] };
  const there: Options = {
    ...options,
    ...listed,
    ...unfiltered,
    ...ANONYMOUS,
    spa: undefined,
    siteUrl: options.siteUrl ?? url,
  };
  const collector = new Collector(there, audited.redactor);
  const run = { options: there, collector, hooks: { signal: hooks.signal } };
  const survey = await surveySite(run, { earlier: options.reuse ? reuse : [] }, base);
  await survey.close();
  if (survey.error) return { baseline: { source, unusable: survey.error }, url: source, facts: [] };

  const unseen = collector.gaps.filter(({ check, clicksOnly, failed }) => failed || (check === 'all' && !clicksOnly));
  if (unseen.length > 0) {
    const examples = [...new Set(unseen.map(({ page }) => pathKey(page)))].slice(0, 5).join(', ');
    audited.note(`Not all of the baseline could be audited (${examples}), so problems there count as new.`);
  }
  if (!options.shard) collector.conclude(siteAddress(survey.url, base, there));
  // A page that production does not have yet was never a problem there.
  const seedIds = new Set(deadSeeds.map(({ id }) => id));
  const problems = pastProblemsOf(collector, survey.url).flatMap((problem) => {
    const pages = problem.pages.filter((page) => page !== SEED_PAGE || seedIds.has(problem.id));
    return pages.length > 0 ? [{ ...problem, pages }] : [];
  });
  const coverage = { origin: originOf(survey.url), lookedAt: lookedAtOf({ options, collector }), gaps: [] };
  return { baseline: { source, problems, coverage }, url: survey.url, facts: options.shard ? collector.facts : [] };
}

export function pastProblemsOf(collector: Collector, url: string): PastProblem[] {
  return collector.problemSet.problems().map((problem) => toPastProblem(problem, originOf(url)));
}
