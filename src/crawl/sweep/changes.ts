import type { SiteAddress } from '../../model/site-address.js';
import type { PageFingerprint, SiteFingerprint } from '../../model/sweep.js';
import { BLOCK_PRINTS } from '../../model/sweep.js';
import type { Probed } from '../../net/probe.js';
import { movedPages } from './kinship.js';

/** How a swept page stands to the baseline. `unknown`: the baseline knew of it, or may have, but did not read it. */
export type ChangeKind = 'added' | 'changed' | 'layoutChanged' | 'same' | 'unknown';

export interface PageChange {
  kind: ChangeKind;
  /** The prints of the blocks that it has gained and that few other pages have gained too. */
  gained: Set<string>;
  /** Those that many have. */
  shared: Set<string>;
  hasLost: boolean;
  /** Its stylesheets and scripts whose bytes differ from all of the baseline's. */
  touchedBy: string[];
  /** For an added page that is a removed one under a new address: its old place, and how it differs from that. */
  moved?: { from: string; edit: PageChange };
}

export interface SiteChange {
  /** By place. */
  pages: Map<string, PageChange>;
  removed: string[];
  /** Stylesheets and scripts that differ in more than hashed names. */
  assets: string[];
}

export interface PrintedPage {
  print: PageFingerprint;
  referrer?: string;
  assets?: string[];
  isShell?: boolean;
}

/** What more pages than this have gained or lost alike is their frame, and no page's own content. */
export const FEW_PAGES = 8;

const minus = (ours: Set<string>, theirs: Set<string>): string[] => [...ours].filter((print) => !theirs.has(print));

/** `pages` are in the order of the sweep. `assets` holds the fingerprints of each, where they are at hand. */
export function compareSites(
  before: SiteFingerprint,
  after: SiteFingerprint,
  pages: PrintedPage[],
  assets: ReadonlyMap<string, Probed['prints']> = new Map(),
): SiteChange {
  const earlier = new Map(before.pages.map((page) => [page.path, page]));
  const known = [0, 1].map((part) => new Set(before.swept?.assets.map((prints) => prints[part])));
  const differing = (part: 0 | 1): Set<string> =>
    new Set([...assets].flatMap(([url, prints]) => (prints && !known[part]?.has(prints[part]) ? url : [])));
  const touched = differing(0);

  const counts = new Map<string, number>();
  const diffs = pages.map(({ print }) => {
    const old = earlier.get(print.path);
    const [own, frame] = (['own', 'frame'] as const).map((part) => {
      if (old?.own === undefined || old[part] === print[part]) return [];
      const [now, was] = [BLOCK_PRINTS.split(print[part]), BLOCK_PRINTS.split(old[part])];
      return [...minus(now, was).map((block) => `+${block}`), ...minus(was, now).map((block) => `-${block}`)];
    }) as [string[], string[]];
    for (const block of new Set([...own, ...frame])) counts.set(block, (counts.get(block) ?? 0) + 1);
    return { own, frame };
  });
  const compared = pages.filter(({ print }) => earlier.get(print.path)?.own !== undefined).length;
  // On a small site, what every page has gained is shared though they are few.
  const isRare = (block: string): boolean =>
    (counts.get(block) ?? 0) <= FEW_PAGES && (compared < 3 || counts.get(block) !== compared);
  // A page's own "next" link or table of contents differs on a few pages. Hydration data differs on all, and on each in its own way.
  const areFramesOwn =
    diffs.filter(({ frame }) => frame.some(isRare)).length <= Math.min(FEW_PAGES, Math.max(1, compared / 2));

  const changes = new Map<string, PageChange>();
  for (const [index, { print, referrer, assets: used = [] }] of pages.entries()) {
    const old = earlier.get(print.path);
    const { own = [], frame = [] } = diffs[index] ?? {};
    const rare = [...own, ...(areFramesOwn ? frame : [])].filter(isRare);
    const changeKindOf = (): ChangeKind => {
      if (old) {
        if (old.own === undefined) return 'unknown';
        if (rare.length > 0 || (own.length === 0 && old.order !== print.order)) return 'changed';
        return own.length + frame.length > 0 ? 'layoutChanged' : 'same';
      }
      // A baseline that stopped short still knew the links of the pages that it read.
      const wouldKnow =
        referrer === undefined || earlier.get(referrer)?.own !== undefined || changes.get(referrer)?.kind === 'added';
      return before.isComplete || wouldKnow ? 'added' : 'unknown';
    };
    const gains = (blocks: string[]): Set<string> =>
      new Set(blocks.flatMap((block) => (block.startsWith('+') ? block.slice(1) : [])));
    changes.set(print.path, {
      kind: changeKindOf(),
      gained: gains(rare),
      shared: gains([...own, ...frame].filter((block) => !rare.includes(block))),
      hasLost: rare.some((block) => block.startsWith('-')),
      touchedBy: used.filter((url) => touched.has(url)),
    });
  }
  const present = new Set(after.pages.map(({ path }) => path));
  const removed = before.pages.filter(({ path, own }) => own !== undefined && !present.has(path));
  const added = pages.flatMap(({ print, isShell }) =>
    !isShell && changes.get(print.path)?.kind === 'added' ? print : [],
  );
  const moves = movedPages(
    added,
    removed,
    before.pages.filter(({ path }) => present.has(path)),
  );
  for (const print of added) {
    const [change, old] = [changes.get(print.path), moves.get(print.path)];
    if (change && old) change.moved = { from: old.path, edit: editBetween(old, print, change.touchedBy) };
  }
  return { pages: changes, removed: removed.map(({ path }) => path), assets: [...differing(1)] };
}

function editBetween(old: PageFingerprint, print: PageFingerprint, touchedBy: string[]): PageChange {
  const [now, was] = [BLOCK_PRINTS.split(print.own), BLOCK_PRINTS.split(old.own)];
  return {
    kind: old.order !== print.order ? 'changed' : old.frame !== print.frame ? 'layoutChanged' : 'same',
    gained: new Set(minus(now, was)),
    shared: new Set(minus(BLOCK_PRINTS.split(print.frame), BLOCK_PRINTS.split(old.frame))),
    hasLost: minus(was, now).length > 0,
    touchedBy,
  };
}

/** The addresses, on the audited site, that those of these pages which have moved had before. */
export function formerAddresses(
  urls: string[],
  change: SiteChange | undefined,
  site: SiteAddress,
): Map<string, string> {
  return new Map(
    urls.flatMap((url): [string, string][] => {
      const from = change?.pages.get(site.placeOf(url))?.moved?.from;
      return from === undefined ? [] : [[url, site.origin + site.base + from]];
    }),
  );
}
