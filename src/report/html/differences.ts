import pixelmatch from 'pixelmatch';
import { type Box, union } from '../../browser/in-page/geometry.js';

/** Where two pictures of a page differ. What has only moved up or down, as all below a new paragraph does, has not changed. */

export interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

const CELL = 16;
/** Above what JPEG does to the same picture at another place. */
const THRESHOLD = 0.2;
const LEAST_PIXELS = 6;
const LEAST_OVERLAP = 120;
const MOST_SHIFTS = 3;

function rowsOf({ width, data }: Pixels, from: number, count: number): Uint8ClampedArray {
  return data.subarray(from * width * 4, (from + count) * width * 4);
}

/** For each row of each cell of `own`, the pixels that differ from `other` moved down by `shift`. Infinite where `other` has no such row. */
function countsAt(own: Pixels, other: Pixels, shift: number): Float32Array {
  const { width } = own;
  const columns = Math.ceil(width / CELL);
  const first = Math.max(0, shift);
  const height = Math.min(own.height, other.height + shift) - first;
  const mask = new Uint8ClampedArray(width * height * 4);
  pixelmatch(rowsOf(own, first, height), rowsOf(other, first - shift, height), mask, width, height, {
    threshold: THRESHOLD,
    diffMask: true,
    includeAA: true,
  });
  const counts = new Float32Array(columns * own.height)
    .fill(Number.POSITIVE_INFINITY)
    .fill(0, first * columns, (first + height) * columns);
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (!mask[pixel * 4 + 3]) continue;
    const at = (Math.floor(pixel / width) + first) * columns + Math.floor((pixel % width) / CELL);
    counts[at] = (counts[at] ?? 0) + 1;
  }
  return counts;
}

/** For each cell, whether it is the same by some of these counts, row by row. */
function sameCells({ width, height }: Pixels, counts: Float32Array[]): boolean[] {
  const columns = Math.ceil(width / CELL);
  return Array.from({ length: columns * Math.ceil(height / CELL) }, (_, cell) => {
    const top = Math.floor(cell / columns) * CELL;
    const rows = Array.from({ length: Math.min(CELL, height - top) }, (_, row) =>
      Math.min(...counts.map((all) => all[(top + row) * columns + (cell % columns)] ?? 0)),
    ).filter(Number.isFinite);
    return rows.length > 0 && rows.reduce((sum, count) => sum + count) < LEAST_PIXELS;
  });
}

/** How much each row differs from the one above, which a sidebar of one colour does not disturb. */
function profileOf({ width, height, data }: Pixels): Float32Array {
  return Float32Array.from({ length: height }, (_, y) => {
    let sum = 0;
    for (let at = y * width * 4 + 1, end = at + width * 4 - 4; y > 0 && at < end; at += 8)
      sum += Math.abs((data[at] ?? 0) - (data[at - width * 4] ?? 0));
    return sum;
  });
}

/** The distances by which most of the picture has moved down. */
function shiftsBetween(before: Pixels, after: Pixels): number[] {
  const [old, now] = [profileOf(before), profileOf(after)];
  const scores: [shift: number, score: number][] = [];
  for (let shift = LEAST_OVERLAP - before.height; shift <= after.height - LEAST_OVERLAP; shift++) {
    let score = 0;
    for (let y = Math.max(0, shift); y < Math.min(after.height, before.height + shift); y++) {
      const [was = 0, is = 0] = [old[y - shift], now[y]];
      if (is > 500 && Math.abs(was - is) < 0.04 * is) score++;
    }
    scores.push([shift, score]);
  }
  return scores
    .filter(([shift, score]) => shift !== 0 && score > 8)
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_SHIFTS)
    .map(([shift]) => shift);
}

function regionsOf(own: Pixels, other: Pixels, shifts: number[], isOtherCut: boolean): Box[] {
  const columns = Math.ceil(own.width / CELL);
  const counts = [0, ...shifts].map((shift) => ({ shift, rows: countsAt(own, other, shift) }));
  // A move by half a pixel rounds up for one line of text and down for the next, and a cell may hold both.
  const tries = counts.map(({ shift }) =>
    sameCells(
      own,
      counts.filter((near) => Math.abs(near.shift - shift) <= 1).map(({ rows }) => rows),
    ),
  );
  // What lies beyond the end of a picture that was cut off cannot be told.
  const end = isOtherCut ? other.height + Math.min(0, ...shifts.slice(0, 1)) : Number.POSITIVE_INFINITY;
  let regions: Box[] = [];
  for (const cell of (tries[0] ?? []).keys()) {
    const [left, top] = [(cell % columns) * CELL, Math.floor(cell / columns) * CELL];
    if (top + CELL > end || tries.some((cells) => cells[cell])) continue;
    const box = { left, top, right: Math.min(own.width, left + CELL), bottom: Math.min(own.height, top + CELL) };
    const isNear = (region: Box): boolean =>
      region.left <= box.right + 3 * CELL && region.right >= box.left - 3 * CELL && region.bottom >= box.top - CELL;
    regions = [...regions.filter((region) => !isNear(region)), regions.filter(isNear).reduce(union, box)];
  }
  return regions;
}

export function differences(before: Pixels, after: Pixels, isCut: boolean): { before: Box[]; after: Box[] } {
  const shifts = shiftsBetween(before, after);
  return {
    before: regionsOf(
      before,
      after,
      shifts.map((shift) => -shift),
      isCut,
    ),
    after: regionsOf(after, before, shifts, isCut),
  };
}
