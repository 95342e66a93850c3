import type { PageFingerprint } from '../../model/sweep.js';
import { FEW_PAGES, isNearlyAll, tally } from './shares.js';

/** Tells the difference that nearly all pages have, such as a build id, from the others. */

export interface PagePair {
  old: PageFingerprint;
  now: PageFingerprint;
  /** The blocks that it has gained and lost. */
  blocks: string[];
}

export interface Difference {
  /** Equal for pages that differ from the baseline in the same way. */
  key: string;
  isRare: boolean;
}

/** For each page whose bytes differ, by place. */
export function differencesOf(pairs: PagePair[]): Map<string, Difference> {
  const differing = pairs.filter(({ old, now }) => old.bytes !== now.bytes);
  const deltas = (part: 0 | 1): string[] =>
    differing.map(({ old, now }) => String(((now.checksums?.[part] ?? 0) - (old.checksums?.[part] ?? 0)) | 0));
  const blocks = differing.map((pair) => pair.blocks.join(''));
  const hasChecksums = differing.every(({ old, now }) => old.checksums && now.checksums);
  const isEverywhere = isNearlyAll(differing.length, pairs.length);

  // Each measure has one value for each differing page.
  let measures = hasChecksums ? [deltas(0), deltas(1)] : [blocks];
  if (isEverywhere) {
    const telling = measures.filter((values) => !isNoise(values));
    // Where every page has random words of its own, only the normalised blocks can tell an edit.
    measures = hasChecksums && telling[0] !== measures[0] ? [blocks, ...telling] : telling;
  }
  const usual = measures.map(usualOf);
  return new Map(
    differing.map(({ now }, index) => {
      const values = measures.map((measure) => measure[index]);
      const isUnusual = values.some((value, at) => value !== usual[at] && value !== '');
      return [now.path, { key: values.join(' '), isRare: !isEverywhere || isUnusual }];
    }),
  );
}

/** Whether nearly every page has a value of its own. */
function isNoise(values: string[]): boolean {
  const counts = tally(values);
  const few = Math.min(FEW_PAGES, values.length / 3);
  return isNearlyAll(values.filter((value) => (counts.get(value) ?? 0) <= few).length, values.length);
}

function usualOf(values: string[]): string | undefined {
  return [...tally(values)].find(([, count]) => count > values.length / 2)?.[0];
}
