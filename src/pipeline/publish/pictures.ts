import { portray } from '../../browser/capture/portraits.js';
import { PHONE_WIDTH } from '../../checks/regression/index.js';
import type { Options } from '../../config/options.js';
import { LIMITS } from '../../model/limits.js';
import { distinctBy } from '../../model/lists.js';
import type { BeforeAndAfter, Portrait } from '../../model/pictures.js';
import { bytesOf, fitting } from '../../model/pictures.js';
import type { Summary } from '../../model/result.js';
import { count } from '../../model/text.js';
import { timeLimit } from '../../model/time.js';
import type { PageTraits } from '../../model/traits.js';
import { WRECK_RULES } from '../../model/wrecks.js';
import type { Shard } from '../../output/shard-folder.js';
import type { Collector } from '../../triage/collect/collector.js';
import type { RunCoverage } from '../gather/coverage.js';
import { pagesNow, stageOf } from '../regressions.js';
import type { RunContext } from '../run.js';
import type { Site } from '../site/open.js';

/** Chooses and photographs the pages of "What changed", and those that a later run may need as its "before". */

export interface Album {
  shown: BeforeAndAfter[];
  /** For pictures.jsonl. */
  kept: Portrait[];
}

/** The old side: what is stored of it, and the means to photograph it where it is opened. */
export interface OldAlbum {
  traits: PageTraits[];
  portraits: Portrait[];
  photograph?(url: string, signal: AbortSignal): Promise<Portrait | undefined>;
}

/** With a baseline, the pictures of unchanged pages carry over, so a few more on each run fill the album. */
const FOR_COVERAGE = 2;

export const takesPictures = ({ screenshots, changes, maxPages }: Options): boolean =>
  screenshots > 0 && changes > 0 && maxPages > 0;

export function photographer(
  site: Site,
  { options, collector }: RunContext,
  signal: AbortSignal,
): (url: string) => Promise<Portrait | undefined> {
  const [main] = options.viewports;
  const viewports = [...new Set([main, options.viewports.find(({ width }) => width <= PHONE_WIDTH)])].flatMap(
    (size) => size ?? [],
  );
  const stage = stageOf(site, options, signal);
  return async (url) =>
    main && stage.withPage(url, main, (tab) => portray(tab, site.address.placeOf(url), viewports, collector.redactor));
}

/** The opened pages that may look different, the likeliest first: wrecked ones, changed ones, then those with a new frame. */
function pagesToShow(
  summary: Summary,
  { site, change }: RunCoverage,
  old: OldAlbum,
  collector: Collector,
): { url: string; isSure: boolean }[] {
  const wrecked = new Set(
    summary.problems.flatMap(({ rule, state, pages }) => (state === 'new' && WRECK_RULES.includes(rule) ? pages : [])),
  );
  const wordsOf = ({ content }: PageTraits): string => JSON.stringify(content.lines);
  const [before, after] = [old.traits, pagesNow(collector)].map(
    (side) => new Map(side.map((page) => [page.path, wordsOf(page)])),
  );
  const pictured = new Set(old.portraits.map(({ path }) => path));
  const ranked = collector.pages.map(({ url }) => {
    const place = site.placeOf(url);
    const page = change?.pages.get(place);
    const canCompare = old.photograph !== undefined || pictured.has(place);
    const isReworded = before?.has(place) && after?.has(place) && before.get(place) !== after.get(place);
    const isRestyled = summary.changes?.restyled.includes(site.base + place);
    const isOwnChange = wrecked.has(url) || isReworded || isRestyled || /added|changed/.test(page?.kind ?? '');
    const isTouched = canCompare && (page?.kind !== 'same' || page.differs || page.touchedBy.length > 0);
    const rank = isOwnChange ? Number(!wrecked.has(url)) * 2 + Number(!canCompare) : isTouched ? 4 : undefined;
    return { url, rank, isSure: Boolean(isOwnChange) };
  });
  return ranked.filter(({ rank }) => rank !== undefined).sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
}

function pair(
  url: string,
  before: Portrait | undefined,
  after: Portrait | undefined,
  { site, change }: RunCoverage,
): BeforeAndAfter[] {
  const looksOf = ({ text, pictures }: Portrait): string => text + pictures.map(({ dataUrl }) => dataUrl).join();
  if (!after || (before && looksOf(before) === looksOf(after))) return [];
  return [{ url, before, after, isAdded: change?.pages.get(site.placeOf(url))?.kind === 'added' }];
}

function fitAlbum({ shown, kept }: Album, { options, collector }: RunContext): Album {
  const wanted = shown.slice(0, options.changes);
  const fitted = fitting(wanted, LIMITS.comparisonBytes, ({ before, after }) => bytesOf(before) + bytesOf(after));
  if (fitted.length < wanted.length)
    collector.note(
      `"What changed" reached its limit of size, and leaves out ${count(wanted.length - fitted.length, 'page')}.`,
    );
  return {
    shown: fitted,
    kept: fitting(
      distinctBy(kept, ({ path }) => path),
      LIMITS.storedPictureBytes,
      bytesOf,
    ),
  };
}

export async function photographChanges(
  run: RunContext,
  summary: Summary,
  site: Site,
  seen: RunCoverage,
  old: OldAlbum | undefined,
  isSiteKept: boolean,
): Promise<Album> {
  const { options, collector, hooks } = run;
  const signal = timeLimit(LIMITS.screenshotMs, hooks.signal);
  const photograph = photographer(site, run, signal);
  const placeOf = (url: string): string => site.address.placeOf(url);
  const earlier = new Map(old?.portraits.map((portrait) => [portrait.path, portrait]));
  const beforeOf = async (url: string): Promise<Portrait | undefined> =>
    seen.change?.pages.get(placeOf(url))?.kind === 'added'
      ? undefined
      : ((await old?.photograph?.(url, signal)) ?? earlier.get(placeOf(url)));

  const candidates = (old ? pagesToShow(summary, seen, old, collector) : []).filter(
    ({ url }) => !site.visitor.recalled.has(url),
  );
  const chosen = candidates.slice(0, options.changes).map(({ url }) => url);
  const taken = await Promise.all(chosen.map((url) => Promise.all([beforeOf(url), photograph(url)])));
  const shown = taken.flatMap(([before, after], index) => pair(chosen[index] ?? '', before, after, seen));
  if (signal.aborted && !hooks.signal?.aborted)
    collector.note('The pictures of "What changed" reached their limit of time, so some pages have none.');
  // A later run photographs a kept site itself, and a run against a named old site leaves no baseline that anyone needs.
  if ((isSiteKept && !options.shard) || options.baselineUrl || options.baselineDir)
    return fitAlbum({ shown, kept: [] }, run);

  // Where a new frame or stylesheet has left the sampled pages as they looked, it has left the others so too.
  const touched = taken.filter((_, index) => !candidates[index]?.isSure);
  const hasNewLook =
    touched.length === 0 || shown.some(({ after }) => touched.some(([, portrait]) => portrait === after));
  const stale = new Set(candidates.filter(({ isSure }) => isSure || hasNewLook).map(({ url }) => placeOf(url)));
  const opened = new Set(collector.pages.map(({ url }) => placeOf(url)));
  const carried = [...earlier.values()].filter(({ path }) => {
    const page = seen.change?.pages.get(path);
    return opened.has(path) ? !stale.has(path) : page?.kind === 'same' && (page.touchedBy.length === 0 || !hasNewLook);
  });
  const fresh = taken.flatMap(([, after]) => after ?? []);
  const have = new Set([...fresh, ...carried].map(({ path }) => path));
  const isFull =
    [...fresh, ...carried].reduce((sum, portrait) => sum + bytesOf(portrait), 0) > LIMITS.storedPictureBytes * 0.9;
  const wanted = isFull ? 0 : Math.max(FOR_COVERAGE, LIMITS.newPictures - have.size);
  const more = await Promise.all(
    collector.pages
      .filter(({ url }) => !have.has(placeOf(url)))
      .slice(0, wanted)
      .map(({ url }) => photograph(url)),
  );
  return fitAlbum({ shown, kept: [...fresh, ...carried, ...more.flatMap((portrait) => portrait ?? [])] }, run);
}

/** `old` is given where only the merge has the baseline, and so pairs what the shards happened to photograph. */
export function albumOfShards(
  run: RunContext,
  shards: Shard[],
  summary: Summary,
  seen: RunCoverage,
  old: OldAlbum | undefined,
): Album {
  if (!takesPictures(run.options)) return { shown: [], kept: [] };
  const kept = shards.flatMap(({ portraits }) => portraits);
  const find = (portraits: Portrait[], url: string): Portrait | undefined =>
    portraits.find(({ path }) => path === seen.site.placeOf(url));
  const shown = old
    ? pagesToShow(summary, seen, old, run.collector).flatMap(({ url }) =>
        pair(url, find(old.portraits, url), find(kept, url), seen),
      )
    : shards.flatMap(({ records }) =>
        records.flatMap((record) => ('beforeAndAfter' in record ? record.beforeAndAfter : [])),
      );
  return fitAlbum({ shown, kept }, run);
}
