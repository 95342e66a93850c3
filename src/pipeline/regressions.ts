import { Comparison } from '../checks/regression/compare.js';
import { type PageNow, regressionCheck } from '../checks/regression/index.js';
import { removedPage } from '../checks/regression/removed.js';
import { deadControl, pageRemoved } from '../checks/regression/rules.js';
import { findDeadToggles, learnToggles, type Stage } from '../checks/regression/toggle-trials.js';
import type { Options } from '../config/options.js';
import type { Gap } from '../model/finding.js';
import { failedCheck, WHOLE_SITE } from '../model/finding.js';
import { LIMITS } from '../model/limits.js';
import { isGone } from '../model/snapshot.js';
import type { SiteFingerprint } from '../model/sweep.js';
import { count } from '../model/text.js';
import { unlessAborted } from '../model/time.js';
import type { PageTraits } from '../model/traits.js';
import { isHttp } from '../model/urls.js';
import { EMPTYING_RULES } from '../model/wrecks.js';
import type { Collector } from '../triage/collect/collector.js';
import type { RunCoverage } from './gather/coverage.js';
import type { OldSide } from './old-side/index.js';
import type { RunContext } from './run.js';
import { afterCrawl } from './run.js';
import type { Site } from './site/open.js';

/** Runs the `regression` check, which needs both sides whole. */

const CHECK = regressionCheck.name;

export function pagesNow({ facts, pages }: Collector): PageNow[] {
  const order = new Map(pages.map(({ url }, index) => [url, index]));
  return facts
    .flatMap((entry) => (entry.check === CHECK ? (entry.facts as PageNow) : []))
    .sort((a, b) => (order.get(a.url) ?? 0) - (order.get(b.url) ?? 0));
}

export function stageOf({ visitor }: Site, { viewports }: Options, signal: AbortSignal): Stage {
  return {
    viewports,
    withPage: async (url, viewport, work) =>
      signal.aborted ? undefined : unlessAborted(signal, visitor.withPage(url, viewport, work)),
  };
}

/** Adds to the traits of the opened pages what their menus open. */
export async function completeTraits(run: RunContext, site: Site): Promise<void> {
  if (run.options.interact) await learnToggles(pagesNow(run.collector), stageOf(site, run.options, afterCrawl(run)));
}

/** `site` is absent in a merge, which has no browser. */
export async function findRegressions(
  run: RunContext,
  side: OldSide | undefined,
  seen: RunCoverage,
  site?: Site,
): Promise<void> {
  const { options, collector } = run;
  if (!options.checks.includes(CHECK)) return;
  const pages = pagesNow(collector);
  const gap = (reason: string, more: Partial<Gap> = {}): void =>
    collector.gap({ page: WHOLE_SITE, check: CHECK, reason, ...more });
  const old = side?.observed && { traits: side.observed.traits, print: side.extent?.print };
  if (!old) {
    if (options.checks.length === 1)
      gap('The regression check needs a baseline. Give baseline, baseline-url or baseline-dir.', { failed: true });
    return;
  }
  if (side.use.oldSide === 'stored-facts' && old.traits.length === 0 && pages.length > 0)
    gap(
      'The baseline holds no facts about its pages, so their styling, content, controls and weight were not compared. Audit the base branch again with this version.',
    );
  else if (side.use.oldSide === 'stored-facts') {
    const known = new Set(old.traits.map(({ path }) => path));
    for (const { path, url } of pages) {
      const { kind, differs } = seen.change?.pages.get(path) ?? {};
      if (!known.has(path) && kind !== 'added' && (kind === 'changed' || differs))
        gap(
          'The page has changed, and the baseline did not open it, so little of what it may have lost was compared.',
          { page: url },
        );
    }
  }
  const long = pages.filter(
    ({ path, offers }) => offers?.[0]?.isCut && seen.change?.pages.get(path)?.kind === 'changed',
  );
  if (long.length > 0)
    collector.note(
      `On ${count(long.length, 'long changed page')}, only the first ${LIMITS.offersPerView} texts, links and controls were compared with the old site.`,
    );
  const signal = afterCrawl(run);
  const stage = site && stageOf(site, options, signal);
  try {
    const comparison = new Comparison(
      { opened: old.traits, swept: old.print?.pages ?? [] },
      { opened: pages, swept: seen.print.pages },
      seen.site,
      stage,
    );
    const emptied = new Set(
      collector.problemSet.problems().flatMap(({ rule, pages }) => (EMPTYING_RULES.includes(rule) ? pages : [])),
    );
    const losses = await comparison.losses((url) => emptied.has(url));
    const isFirstShard = (options.shard?.index ?? 1) === 1;
    collector.observe([...losses, ...comparison.lesserLosses(isFirstShard)]);

    const wrecked = new Set([...emptied, ...losses.map(({ page }) => page)]);
    const standing = pages.filter(({ url }) => !wrecked.has(url));
    if (!stage) {
      gap('Only the merge had the baseline, and it has no browser. Give the shards the baseline too.', {
        rules: [deadControl.id, pageRemoved.id],
      });
    } else if (options.interact) {
      const { observations, untried } = await findDeadToggles(
        standing,
        comparison.earlier,
        comparison.isChanged,
        stage,
      );
      collector.observe(observations);
      for (const page of untried)
        gap('A control that opened something in the baseline could not be tried again.', {
          page,
          rules: [deadControl.id],
        });
    }
    if (site && isFirstShard && collector.rules.isOn(pageRemoved.id))
      await unlessAborted(signal, findRemovedPages(old, seen, site, run));
  } catch (error) {
    collector.gap({ page: WHOLE_SITE, ...failedCheck(CHECK, error) });
  }
}

async function findRemovedPages(
  old: { traits: PageTraits[]; print?: SiteFingerprint },
  seen: RunCoverage,
  { address, prober, scope }: Site,
  { options, collector }: RunContext,
): Promise<void> {
  const present = new Set(seen.print.pages.map(({ path }) => path));
  const isListed = options.page.length > 0 || options.routes !== undefined;
  // A link that still leads there has been reported as broken.
  const reported = new Set(
    collector.problemSet
      .problems()
      .flatMap(({ examples }) =>
        examples.flatMap(({ target }) => (target && isHttp(target) ? address.placeOf(target) : [])),
      ),
  );
  const known = [
    ...(old.print?.pages.filter(({ own, isCovered }) => own !== undefined || isCovered) ?? []),
    ...old.traits,
  ];
  const missing = [...new Set(known.map(({ path }) => path))]
    .filter((path) => !present.has(path) && !reported.has(path) && !path.includes('#'))
    .map((path) => address.origin + address.base + path)
    .filter((url) => scope.isIncluded(url));
  if (isListed && options.problem.length === 0) return;
  if (missing.length > LIMITS.removedPages)
    collector.note(
      `${count(missing.length, 'page')} of the baseline were not found again, and only ${LIMITS.removedPages} were asked for.`,
    );
  const ask = async (url: string): Promise<void> => {
    const { outcome } = await prober.probe(url);
    if (outcome.kind === 'dead' && isGone(outcome)) collector.observe([removedPage(url, outcome.status, address)]);
  };
  await Promise.all(missing.slice(0, LIMITS.removedPages).map(ask));
}
