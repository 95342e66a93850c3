import type { SiteAddress } from '../../model/site-address.js';
import type { PageFingerprint, SiteFingerprint } from '../../model/sweep.js';
import { BLOCK_PRINTS } from '../../model/sweep.js';
import type { Probed } from '../../net/probe.js';
import { differencesOf } from './differences.js';
import { changedDataFiles, changedNames } from './file-changes.js';
import { movedPages } from './kinship.js';
import { FEW_PAGES, tally } from './shares.js';

/** How a swept page stands to the baseline. `unknown`: the baseline knew of it, or may have, but did not read it. */
export type ChangeKind = 'added' | 'changed' | 'layoutChanged' | 'same' | 'unknown';

export interface PageChange {
  kind: ChangeKind;
  /** The prints of the blocks that it has gained and that few other pages have gained too. */
  gained: Set<string>;
  /** Those that many have. */
  shared: Set<string>;
  hasLost: boolean;
  /** Whether its bytes differ from the baseline's in a way that not nearly all pages share, whatever its `kind`. */
  differs: boolean;
  /** Equal for pages whose bytes differ in the same way. Absent where they are the same, or were not read before. */
  difference?: string;
  /** Its stylesheets, scripts and data files whose bytes differ from the baseline's. */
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
  /** The hashes of the classes, ids and tags that the changed parts of those name. Absent where that is not known. */
  names?: Set<number>;
}

export interface PrintedPage {
  print: PageFingerprint;
  referrer?: string;
  assets?: string[];
  dataFiles?: ReadonlyMap<string, number>;
  isShell?: boolean;
}

/** Blocks that a page has gained, each after a `+`, and lost, each after a `-`. */
interface BlockDifference {
  own: string[];
  frame: string[];
}

function blocksBetween(old: PageFingerprint | undefined, print: PageFingerprint): BlockDifference {
  const between = (part: keyof BlockDifference): string[] => {
    if (old?.own === undefined || old[part] === print[part]) return [];
    const [now, was] = [BLOCK_PRINTS.split(print[part]), BLOCK_PRINTS.split(old[part])];
    const only = (sign: string, ours: Set<string>, theirs: Set<string>): string[] =>
      [...ours].flatMap((block) => (theirs.has(block) ? [] : sign + block));
    return [...only('+', now, was), ...only('-', was, now)];
  };
  return { own: between('own'), frame: between('frame') };
}

function gainsAndLosses(rare: string[], shared: string[]): Pick<PageChange, 'gained' | 'shared' | 'hasLost'> {
  const gains = (blocks: string[]): Set<string> =>
    new Set(blocks.flatMap((block) => (block.startsWith('+') ? block.slice(1) : [])));
  return { gained: gains(rare), shared: gains(shared), hasLost: rare.some((block) => block.startsWith('-')) };
}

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
  const changedData = changedDataFiles(before.swept, after.swept);

  const diffs = pages.map(({ print }) => blocksBetween(earlier.get(print.path), print));
  const counts = tally(diffs.flatMap(({ own, frame }) => [...new Set([...own, ...frame])]));
  const pairs = pages.flatMap(({ print }, index) => {
    const old = earlier.get(print.path);
    const { own = [], frame = [] } = diffs[index] ?? {};
    return old?.own === undefined ? [] : { old, now: print, blocks: [...own, ...frame] };
  });
  const differences = differencesOf(pairs);
  const compared = pairs.length;
  // On a small site, what every page has gained is shared though they are few.
  const isRare = (block: string): boolean =>
    (counts.get(block) ?? 0) <= FEW_PAGES && (compared < 3 || counts.get(block) !== compared);
  // A page's own "next" link or table of contents differs on a few pages. Hydration data differs on all, and on each in its own way.
  const areFramesOwn =
    diffs.filter(({ frame }) => frame.some(isRare)).length <= Math.min(FEW_PAGES, Math.max(1, compared / 2));

  const changes = new Map<string, PageChange>();
  for (const [index, { print, referrer, assets: used = [], dataFiles = [] }] of pages.entries()) {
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
    const difference = differences.get(print.path);
    changes.set(print.path, {
      kind: changeKindOf(),
      ...gainsAndLosses(
        rare,
        [...own, ...frame].filter((block) => !rare.includes(block)),
      ),
      differs: difference?.isRare ?? false,
      difference: difference?.key,
      touchedBy: [
        ...used.filter((url) => touched.has(url)),
        ...[...dataFiles].flatMap(([url, name]) => (changedData.has(name) ? url : [])),
      ],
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
  return {
    pages: changes,
    removed: removed.map(({ path }) => path),
    assets: [...differing(1)],
    names: changedNames(before.swept, after.swept),
  };
}

function editBetween(old: PageFingerprint, print: PageFingerprint, touchedBy: string[]): PageChange {
  const { own, frame } = blocksBetween(old, print);
  return {
    kind: old.order !== print.order ? 'changed' : old.frame !== print.frame ? 'layoutChanged' : 'same',
    ...gainsAndLosses(own, frame),
    differs: old.bytes !== print.bytes,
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
