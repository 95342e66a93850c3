import { compareSites, type SiteChange } from '../../crawl/sweep/changes.js';
import { changedDataFiles } from '../../crawl/sweep/file-changes.js';
import { doubtsIn } from '../../crawl/sweep/suspects.js';
import type { SweptPage } from '../../crawl/sweep/sweep.js';
import type { Gap } from '../../model/finding.js';
import { distinctBy } from '../../model/lists.js';
import type { AuditScope } from '../../model/result.js';
import { SiteAddress } from '../../model/site-address.js';
import type { SiteFingerprint } from '../../model/sweep.js';
import { compareText, count, truncate } from '../../model/text.js';
import type { Shard } from '../../output/shard-folder.js';
import { joinFingerprints, scopeOf } from '../../triage/compare/audit-scope.js';
import type { RunExtent } from '../../triage/compare/past.js';
import type { RunMetadata } from '../../triage/summary.js';
import type { RunContext } from '../run.js';
import type { Survey } from './survey.js';

/** What a run has seen of the audited site, and what that says about the change. */
export interface RunCoverage {
  site: SiteAddress;
  /** This run's pages, none of them marked as covered yet. */
  print: SiteFingerprint;
  change?: SiteChange;
  /** The pages that the sweep read, by path. A merge knows less of them. */
  swept: ReadonlyMap<string, Pick<SweptPage, 'url'> & Partial<SweptPage>>;
  /** The addresses of the pages that the browser judged. */
  opened: string[];
  /** Those of them that were not loaded, since they and all that they load are as the baseline saw them. */
  recalled: ReadonlySet<string>;
  scope(): AuditScope;
  gaps(): Gap[];
}

const BEYOND_CAP = 'It has changed, but did not fit within max-pages, so only its links and files were checked.';

export function coverageOfSurvey(
  { site, swept, stopReason, unvisited = [] }: Survey,
  { options, collector }: RunContext,
): RunCoverage | undefined {
  if (!site) return undefined;
  const opened = collector.pages.map(({ url }) => url);
  const isWhole =
    stopReason === 'exhausted' && !options.routes && options.page.length === 0 && options.maxDepth === undefined;
  // The pages of a run that did not sweep, or that the browser alone found, come after those that were swept.
  const found = [...opened, ...unvisited].map((url) => ({ path: site.address.placeOf(url) }));
  const pages = distinctBy([...(swept?.print.pages ?? []), ...found], ({ path }) => path);
  return {
    site: site.address,
    print: { ...swept?.print, pages, isComplete: swept?.print.isComplete ?? isWhole },
    change: swept?.change,
    swept: new Map(swept?.sweep.pages.map((page) => [page.print.path, page])),
    opened,
    recalled: site.visitor.recalled,
    scope: () => ({ ...scopeOf(options), base: collector.base, seen: joinFingerprints(collector.seen) }),
    gaps: () => collector.gaps,
  };
}

/** Every shard has swept the whole site, and opened its share. */
export function coverageOfShards(
  shards: Shard[],
  known: Pick<RunCoverage, 'site' | 'scope' | 'gaps'>,
  before: SiteFingerprint | undefined,
): RunCoverage {
  const { origin, base } = known.site;
  const prints = shards.flatMap(({ legacy }) => legacy?.print ?? []);
  const pages = distinctBy(
    prints.flatMap((print) => print.pages),
    ({ path }) => path,
  ).map(({ isCovered: _, ...page }) => page);
  const print = { swept: prints[0]?.swept, pages, isComplete: prints[0]?.isComplete ?? false };
  const read = pages
    .filter(({ own }) => own !== undefined)
    .map((page) => ({ url: origin + base + page.path, print: page }));
  const change = before?.swept && print.swept && compareSites(before, print, read);
  const oldAssets = new Set(before?.swept?.assets.map(([exact]) => exact));
  // Which pages use a file is not stored, so one that has changed may touch any.
  const touchedBy = print.swept?.assets.flatMap(([exact]) => (oldAssets.has(exact) ? [] : exact)) ?? [];
  const data = [...changedDataFiles(before?.swept, print.swept)].map(String);
  for (const page of change?.pages.values() ?? []) page.touchedBy = [...touchedBy, ...data];
  // Only the shards have seen which files differ.
  if (change) change.assets = shards[0]?.summary.changes?.assets ?? [];
  const opened = shards.flatMap((shard) => shard.pages.map(({ url }) => url));
  return {
    ...known,
    print,
    change,
    swept: new Map(read.map((page) => [page.print.path, page])),
    opened,
    recalled: new Set(),
  };
}

export function describeSweep(
  { site, print, change, opened }: RunCoverage,
  past: RunExtent | undefined,
  restyled: string[],
): RunMetadata['sweep'] {
  if (!print.swept) return undefined;
  const read = new Set(print.pages.flatMap(({ path, own }) => (own === undefined ? [] : path)));
  if (!change || !past?.print) return { pages: read.size };
  const openedPlaces = new Set(opened.map((url) => site.placeOf(url)));
  const placesThatAre = (wanted: string): string[] =>
    [...change.pages].flatMap(([place, { kind }]) => (kind === wanted ? place : []));
  const paths = (places: string[]): string[] => places.map((place) => site.base + place).sort(compareText);
  const [added, changed] = [placesThatAre('added'), placesThatAre('changed')];

  const there = new SiteAddress(past.origin, undefined, past.lookedAt.base);
  const [doubtBefore, doubtNow] = [doubtsIn(past.print, there), doubtsIn(print, there)];
  return {
    pages: read.size,
    changes: {
      added: paths(added),
      changed: paths(changed),
      removed: paths(change.removed),
      restyled: paths(restyled),
      notRendered: paths([...added, ...changed].filter((place) => !openedPlaces.has(place))),
      assets: change.assets.map((url) => site.display(url)).sort(compareText),
      reframed: placesThatAre('layoutChanged').length,
    },
    wasSweptAgain: ({ address, pages }) =>
      doubtBefore(address) !== undefined && !doubtNow(address) && pages.every((page) => read.has(site.placeOf(page))),
  };
}

/** A changed page that no browser saw must not pass in silence. */
export function noteUnopened({ site, change, opened }: RunCoverage, { options, collector }: RunContext): void {
  const paths = new Set(opened.map((url) => site.placeOf(url)));
  const unopened = [...((options.maxPages > 0 && change?.pages) || [])].filter(([path]) => !paths.has(path));
  const seen = new Set([...paths].map((path) => change?.pages.get(path)?.difference));
  const differing: string[] = [];
  for (const [path, { kind, differs, difference }] of unopened) {
    if (/added|changed/.test(kind))
      collector.gap({ page: site.origin + site.base + path, check: 'all', reason: BEYOND_CAP, wasSwept: true });
    else if (differs && !seen.has(difference)) differing.push(truncate(site.base + path, 60));
  }
  if (differing.length > 0)
    collector.note(
      `${count(differing.length, 'more page')} may have changed, by their bytes, and did not fit within max-pages (${differing.slice(0, 3).join(', ')}).`,
    );
}
