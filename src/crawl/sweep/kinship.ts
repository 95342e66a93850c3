import { addTo } from '../../model/lists.js';
import type { PageFingerprint } from '../../model/sweep.js';
import { BLOCK_PRINTS } from '../../model/sweep.js';
import { FEW_PAGES, tally } from './shares.js';

/** Which old pages the added ones have come from, by the blocks that they share. */

const LEAST_SHARE = 0.5;
/** A page so many times as long, such as a table of contents, has something of every page, and is slow to audit. */
const MOST_LENGTHS = 4;

const lengthOf = ({ own = '', frame = '' }: PageFingerprint): number => own.length + frame.length;
const ownBlocks = ({ own }: PageFingerprint): Set<string> => BLOCK_PRINTS.split(own);
const allBlocks = ({ own = '', frame = '' }: PageFingerprint): Set<string> => BLOCK_PRINTS.split(own + frame);

function holdersOf(
  pages: PageFingerprint[],
  blocksOf: (page: PageFingerprint) => Iterable<string>,
): Map<string, PageFingerprint[]> {
  const holders = new Map<string, PageFingerprint[]>();
  for (const page of pages) for (const block of blocksOf(page)) addTo(holders, block, page);
  return holders;
}

/** The first of those that are named most often. */
function mostNamed(names: PageFingerprint[]): PageFingerprint | undefined {
  return [...tally(names)].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/**
 * For each added page that is mostly a removed one, that one, by the new path. They must share something that none of the
 * `others` has, since pages that scripts fill may be served all alike.
 */
export function movedPages(
  added: PageFingerprint[],
  removed: PageFingerprint[],
  others: PageFingerprint[],
): Map<string, PageFingerprint> {
  const moves = new Map<string, PageFingerprint>();
  if (added.length === 0 || removed.length === 0) return moves;
  const holders = holdersOf(removed, ownBlocks);
  for (const page of others) for (const block of ownBlocks(page)) holders.delete(block);
  for (const page of added) {
    const blocks = [...ownBlocks(page)];
    // Counting the blocks that many pages have would take time by the square.
    const old = mostNamed(
      blocks.map((block) => holders.get(block) ?? []).flatMap((pages) => (pages.length > FEW_PAGES ? [] : pages)),
    );
    if (!old) continue;
    const was = ownBlocks(old);
    const kept = blocks.filter((block) => was.has(block)).length;
    if (kept >= LEAST_SHARE * Math.max(blocks.length, was.size)) moves.set(page.path, old);
  }
  return moves;
}

/** For each added page, the one of `candidates` that has most of its blocks which none of the `known` pages has. */
export function modelsOf(
  added: PageFingerprint[],
  candidates: PageFingerprint[],
  known: PageFingerprint[],
): PageFingerprint[] {
  const open = new Set(added.flatMap((page) => [...allBlocks(page)]));
  if (open.size === 0) return [];
  const settle = (page: PageFingerprint): void => {
    for (const block of allBlocks(page)) open.delete(block);
  };
  known.forEach(settle);
  const holders = holdersOf(candidates, (page) => [...allBlocks(page)].filter((block) => open.has(block)));
  return added.flatMap((page) => {
    const sharing = [...allBlocks(page)].flatMap((block) => (open.has(block) && holders.get(block)) || []);
    const model = mostNamed(sharing.filter((other) => lengthOf(other) <= MOST_LENGTHS * lengthOf(page)));
    if (model) settle(model);
    return model ?? [];
  });
}
