import { compareSites } from '../crawl/sweep/changes.js';
import { distinctBy } from '../model/lists.js';
import type { SiteAddress } from '../model/site-address.js';
import { isHttp } from '../model/urls.js';
import type { Shard } from '../output/shard-folder.js';
import { Blame } from '../triage/blame.js';
import type { Baseline } from '../triage/compare.js';
import { printOfBaseline } from '../triage/compare.js';
import type { Seen } from './publish/baseline-state.js';

/** Every shard has swept the whole site, and opened its share. */
export function seenByShards(shards: Shard[], site: SiteAddress, baseline: Baseline | undefined): Seen {
  const opened = shards.flatMap(({ pages }) => pages.map(({ url }) => url));
  const prints = shards.flatMap(({ legacy }) => legacy?.print ?? []);
  const pages = distinctBy(
    prints.flatMap((print) => print.pages),
    ({ path }) => path,
  ).map(({ isCovered: _, ...page }) => page);
  const print = { swept: prints[0]?.swept, pages, isComplete: prints[0]?.isComplete ?? false };
  const before = printOfBaseline(baseline);
  if (!before?.swept || !print.swept) return { site, print, opened };

  const change = compareSites(
    before,
    print,
    pages.filter(({ own }) => own !== undefined).map((page) => ({ print: page })),
  );
  const known = new Set(before.swept.assets.map(([exact]) => exact));
  // Which pages use a file is not stored, so one that has changed may touch any.
  const touchedBy = print.swept.assets.flatMap(([exact]) => (known.has(exact) ? [] : exact));
  for (const page of change.pages.values()) page.touchedBy = touchedBy;
  return { site, print, change, opened };
}

/** Nothing for `baseline-url`, whose old side was opened page for page. */
export function blameOf({ site, print, change }: Seen, baseline: Baseline | undefined): Blame | undefined {
  const before = printOfBaseline(baseline);
  if (!before || !print.swept || (baseline && isHttp(baseline.source))) return undefined;
  const swept = new Map(
    print.pages.flatMap(({ path, own }) =>
      own === undefined ? [] : [[path, { url: site.origin + site.base + path }] as const],
    ),
  );
  return new Blame({ site, before, after: print, change, swept });
}
