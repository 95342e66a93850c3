/** Window widths in px, both ends included. */
export type WidthRange = [from: number, to: number];

export interface TriedWidths {
  /** Those that follow from the page's queries, and so are the same on every run. */
  named: number[];
  /** Those that served to find where a fault ends. */
  probed: number[];
}

/** The runs of neighbours among the widths that were tried, at all of which something showed. */
export function rangesOf(shown: ReadonlySet<number>, tried: Iterable<number>): WidthRange[] {
  const ranges: WidthRange[] = [];
  let open: WidthRange | undefined;
  for (const width of [...new Set([...tried, ...shown])].sort((a, b) => a - b)) {
    if (!shown.has(width)) open = undefined;
    else if (open) open[1] = width;
    else {
      open = [width, width];
      ranges.push(open);
    }
  }
  return ranges;
}

export function joinRanges(ranges: WidthRange[]): WidthRange[] {
  const joined: WidthRange[] = [];
  for (const [from, to] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  return joined;
}

export function describeRanges(ranges: WidthRange[]): string {
  return ranges.map(([from, to]) => (from === to ? `at ${from} px` : `from ${from} to ${to} px`)).join(' and ');
}

const RANGE = String.raw`(?:at \d+|from \d+ to \d+|at some widths from \d+ to \d+) px`;
const TITLE_ENDING = new RegExp(` ${RANGE}(?: and ${RANGE})?$`);

/** Puts ranges in place of the width that a title ends with. */
export function titleWithRanges(title: string, ranges: WidthRange[]): string {
  const words =
    ranges.length > 2 ? `at some widths from ${ranges[0]?.[0]} to ${ranges.at(-1)?.[1]} px` : describeRanges(ranges);
  return `${title.replace(TITLE_ENDING, '')} ${words}`;
}
