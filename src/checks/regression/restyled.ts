import { type Offers, unpack } from '../../model/offers.js';
import type { PageTraits } from '../../model/traits.js';
import { pairViews } from './offers/view-losses.js';

/** Another machine's fonts move words a little, and make a page a little longer. */
const LEAST_COLUMNS = 3;
const LEAST_MOVED = 0.1;
const LEAST_GROWTH = 0.15;

/** The same in every order, since items that are shuffled are no new look. */
const columnsOf = ({ look }: Offers): number[] =>
  [...look.columns].map((letter) => letter.charCodeAt(0)).sort((a, b) => a - b);

function looksDifferent(before: Offers, after: Offers): boolean {
  const [old, now] = [before.look, after.look];
  const columns = columnsOf(before);
  const moved = columnsOf(after).filter(
    (column, index) => Math.abs(column - (columns[index] ?? column)) >= LEAST_COLUMNS,
  );
  return (
    old.colours !== now.colours ||
    old.type !== now.type ||
    Math.abs(now.height - old.height) > old.height * LEAST_GROWTH ||
    moved.length >= Math.max(2, columns.length * LEAST_MOVED)
  );
}

/** Whether a page says the same, and has another layout, other colours or other type. False where a side cannot tell. */
export function isRestyled(before: PageTraits, after: PageTraits): boolean {
  const wordsOf = ({ content }: PageTraits): string => content.lines.map(([print]) => print).join();
  if (wordsOf(before) !== wordsOf(after)) return false;
  return pairViews(unpack(before.offers), unpack(after.offers)).some(
    ([old, now]) => old.items.length === now.items.length && looksDifferent(old, now),
  );
}
