import { styleOf, tidy } from '../../../../browser/in-page/dom.js';
import {
  type Box,
  containers,
  intersection,
  isOutOfFlow,
  isTransformed,
  spans,
  visiblePart,
} from '../../../../browser/in-page/geometry.js';
import { addTo } from '../../../../model/lists.js';
import { findCollapsed } from '../../in-page/collapsed.js';
import type { Allowance } from './allowance.js';
import { type Covers, holds } from './covers.js';
import type { Fault } from './fault.js';
import { glyphsOf, heightOf, middleOf, widthOf } from './glyphs.js';
import { ancestry, blockOf, type Legibility } from './legible.js';
import type { Line } from './survey.js';

type Overlap = Extract<Fault<Element>, { issue: 'overlap' }>;
type Point = [number, number];

const BAND = 32;
/** Lines are compared with so many others of their band, which is more than a wide table has. */
const MOST_IN_BAND = 120;
/** The share of their height that two lines have in common at a line height of about 0.8. */
const LINES_SHARE = 0.3;
/** The share of a glyph's width and of its height under another, from which it is hard to read. */
const GLYPHS_SHARE = 0.3;
/** Text that is so many times as tall as that on it is a backdrop. */
const BACKDROP = 3.5;
/** A bar that is fixed within this distance of the top covers the same text for every visitor. */
const TOP_BAR = 160;

/** Text that is painted over other text. */
export function findOverlaps(lines: Line[], legibility: Legibility, covers: Covers, allowance: Allowance): Overlap[] {
  const faults = new Map<Element, Overlap>();
  const shownParts = new Map<Line, Box>();
  const shown = (line: Line): Box => {
    const part = shownParts.get(line) ?? visiblePart({ box: line, owner: line.owner, text: '' });
    shownParts.set(line, part);
    return part;
  };
  let collapsed: Element[] | undefined;

  for (const [a, b] of crossingLines(lines)) {
    if (!legibility.isLegible(a.owner) || !legibility.isLegible(b.owner)) continue;
    const shared = intersection(shown(a), shown(b));
    if (!spans(shared, 2) || !isOnPage(shared) || isEffect(a, b)) continue;
    if (!allowance.take()) break;
    const point = middleOf(shared);
    if (passesByScrolling(a, b, point)) continue;
    const fault = blame(a, b, point);
    if (faults.has(fault.element) || allowance.hasEnoughLike(fault.element)) continue;
    if (covers.hidesEither(a.owner, b.owner, point) || !glyphsCollide(a, b, shared)) continue;
    // That is layout/collapsed.
    collapsed ??= findCollapsed().map(({ element }) => element);
    if (collapsed.some((element) => element.contains(a.owner) !== element.contains(b.owner))) continue;
    faults.set(fault.element, fault);
    allowance.note(fault.element);
  }
  return [...faults.values()];
}

/** Pairs of lines whose boxes cross, each in the order of the page. */
function* crossingLines(lines: Line[]): Generator<[Line, Line]> {
  const bands = new Map<number, Line[]>();
  for (const line of lines) {
    const first = Math.floor(line.top / BAND);
    for (let band = first; band * BAND < line.bottom && band < first + 16; band++) {
      const others = bands.get(band) ?? [];
      for (let index = Math.max(0, others.length - MOST_IN_BAND); index < others.length; index++) {
        const other = others[index] as Line;
        if (Math.min(line.right, other.right) - Math.max(line.left, other.left) <= 2) continue;
        const top = Math.max(line.top, other.top);
        const height = Math.min(line.bottom, other.bottom) - top;
        if (Math.floor(top / BAND) === band && height > LINES_SHARE * Math.min(heightOf(line), heightOf(other)))
          yield [other, line];
      }
      addTo(bands, band, line);
    }
  }
}

function isOnPage({ right, bottom, left }: Box): boolean {
  const isRightToLeft = styleOf(document.body).direction === 'rtl';
  return bottom + scrollY > 0 && (isRightToLeft ? left + scrollX < innerWidth : right + scrollX > 0);
}

/** A copy that makes a shadow or fills a rating, an initial, or large lettering behind a heading. */
function isEffect(a: Line, b: Line): boolean {
  if (a.node === b.node) return Math.abs(a.top - b.top) < 1 || heightOf(a) > heightOf(b) * 1.5;
  const [small, large] = heightOf(a) < heightOf(b) ? [a, b] : [b, a];
  const isNear = Math.abs(a.left - b.left) + Math.abs(a.top - b.top) < heightOf(small) / 2;
  const isDecoration = heightOf(large) > heightOf(small) * 1.5 && large.owner.closest('[aria-hidden=true]') !== null;
  const isCopy = isNear && tidy(a.node.data, 40) === tidy(b.node.data, 40);
  return isCopy || isDecoration || heightOf(large) > heightOf(small) * BACKDROP;
}

/** Text under a bar that stays in the window is read by scrolling on. */
function passesByScrolling(a: Line, b: Line, [x, y]: Point): boolean {
  const barOf = ({ owner }: Line): Element | undefined =>
    ancestry(owner).find((element) => /fixed|sticky/.test(styleOf(element).position));
  const isOutside = x < 0 || x > innerWidth || y > innerHeight;
  if (isOutside && [a, b].some(({ owner }) => containers(owner).pinned)) return true;
  return barOf(a) !== barOf(b) && (scrollY > 0 || y > TOP_BAR);
}

function glyphsCollide(a: Line, b: Line, shared: Box): boolean {
  const others = glyphsOf(b, shared.left, shared.right);
  const hits = glyphsOf(a, shared.left, shared.right).flatMap((glyph) =>
    others.flatMap((other) => {
      const both = intersection(intersection(glyph, other), shared);
      const across = widthOf(both) / Math.min(widthOf(glyph), widthOf(other));
      const down = heightOf(both) / Math.min(heightOf(glyph), heightOf(other));
      return across > GLYPHS_SHARE && down > GLYPHS_SHARE ? Math.min(1, across) * Math.min(1, down) : [];
    }),
  );
  // One glyph that grazes another leaves both readable.
  return hits.reduce((sum, share) => sum + share, 0) >= 0.8;
}

/** Names the element that is not where the flow of the page would have it, or that its text has left. */
function blame(a: Line, b: Line, point: Point): Overlap {
  const [aboveA, aboveB] = [ancestry(a.owner), ancestry(b.owner)];
  const sides = [
    { line: b, other: a, path: aboveB.filter((element) => !aboveA.includes(element)) },
    { line: a, other: b, path: aboveA.filter((element) => !aboveB.includes(element)) },
  ];
  const suspects = sides.flatMap(({ line, other, path }) => {
    const reasons = path.flatMap((element) => reasonOf(element, point) ?? []);
    const [reason] = reasons;
    return reason ? { ...reason, text: tidy(line.node.data, 60), covered: tidy(other.node.data, 60) } : [];
  });
  const [suspect] = suspects.toSorted((one, two) => Number(one.how === 'moved') - Number(two.how === 'moved'));
  if (suspect) return { issue: 'overlap', ...suspect };
  const element = blockOf(b.owner);
  const how = element === blockOf(a.owner) && Math.abs(a.top - b.top) >= 1 ? 'line-height' : 'placed';
  return { issue: 'overlap', element, how, text: tidy(b.node.data, 60), covered: tidy(a.node.data, 60) };
}

function reasonOf(element: Element, point: Point): Pick<Overlap, 'element' | 'how'> | undefined {
  const style = styleOf(element);
  const box = element.getBoundingClientRect();
  const hasBox = style.display !== 'inline' && style.display !== 'contents';
  if (hasBox && !holds(box, point))
    return { element, how: point[0] < box.left || point[0] > box.right ? 'too-wide' : 'too-tall' };
  const lengths = (...names: string[]): number[] =>
    names.map((name) => Number.parseFloat(style.getPropertyValue(name)));
  const isShifted = style.position === 'relative' && lengths('top', 'left').some((length) => Math.abs(length) > 2);
  // A grid's row takes back its gutters with a negative margin on both sides.
  const [top = 0, bottom = 0, left = 0, right = 0] = lengths(
    'margin-top',
    'margin-bottom',
    'margin-left',
    'margin-right',
  );
  const isPulled = Math.min(top, bottom) < -2 || (left !== right && Math.min(left, right) < -2);
  return isOutOfFlow(style) || isTransformed(style) || isShifted || isPulled ? { element, how: 'moved' } : undefined;
}
