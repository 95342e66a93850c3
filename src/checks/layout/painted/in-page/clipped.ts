import { isShown, styleOf, tidy } from '../../../../browser/in-page/dom.js';
import {
  type Box,
  containers,
  intersection,
  isOutOfFlow,
  isTransformed,
} from '../../../../browser/in-page/geometry.js';
import { addTo } from '../../../../model/lists.js';
import type { Allowance } from './allowance.js';
import type { Covers } from './covers.js';
import type { Fault } from './fault.js';
import { glyphsOf, heightOf, middleOf, widthOf } from './glyphs.js';
import { ancestry, blockOf, type Legibility } from './legible.js';
import { type Axis, Intent } from './meant-cuts.js';
import { type Line, paddingBox, scrolls } from './survey.js';

type Clipped = Extract<Fault<Element>, { issue: 'clipped' }>;

interface Cut {
  line: Line;
  axis: Axis;
  box: Box;
  /** How much of the line's box is hidden. */
  pixels: number;
  isWhole: boolean;
}

/** A box of less than this hides its content on purpose. */
const SMALLEST_BOX = 6;
/** The share of a glyph that must be gone, across and down. Less than that is a serif or a descender's tip. */
const LOST = { x: 0.5, y: 0.3 };
/** Lettering of this height that runs off its box is a picture. */
const DISPLAY_TYPE = 90;
const LARGE = 400;
const LOOKS_PER_BOX = 60;

const ends = (box: Box, axis: Axis): [number, number] => (axis === 'x' ? [box.left, box.right] : [box.top, box.bottom]);

/** How much of `inner` lies outside `outer` along an axis. */
function outside(inner: Box, outer: Box, axis: Axis): number {
  const [[start, end], [from, to]] = [ends(inner, axis), ends(outer, axis)];
  return end - start - Math.max(0, Math.min(end, to) - Math.max(start, from));
}

/** Text that a box cuts off, with no way to see the rest and no sign that there is more. */
export function findClipped(straying: Line[], legibility: Legibility, covers: Covers, allowance: Allowance): Clipped[] {
  const cutsByBox = new Map<Element, Cut[]>();
  const chains = new Map<Element, Element[]>();
  for (const line of straying) {
    if (!legibility.isLegible(line.owner) || heightOf(line) > DISPLAY_TYPE) continue;
    const chain = chains.get(line.owner) ?? containers(line.owner).chain.filter(hidesOverflow);
    chains.set(line.owner, chain);
    const [clipper, cut] = cutOf(line, chain) ?? [];
    if (clipper && cut) addTo(cutsByBox, clipper, cut);
  }

  const intent = new Intent();
  const faults: Clipped[] = [];
  for (const [clipper, cuts] of cutsByBox) {
    if (allowance.hasEnoughLike(clipper)) continue;
    const blamed = new Set<Element>();
    // A glyph that is cut through shows the fault best.
    for (const cut of cuts.toSorted((a, b) => Number(a.isWhole) - Number(b.isWhole)).slice(0, LOOKS_PER_BOX)) {
      const { line, axis, box, isWhole, pixels } = cut;
      const path = ancestry(line.owner);
      path.length = path.indexOf(clipper);
      const content = axis === 'x' ? path.findLast((element) => sticksOut(element, box)) : undefined;
      if (blamed.has(content ?? clipper) || (isWhole && blamed.size > 0)) continue;
      if (!allowance.take()) return faults;
      if (intent.isMeant(clipper, path, axis, line)) {
        if (path.length === 0) break;
        continue;
      }
      if (!(isWhole ? isMissed(cut, clipper, path) : losesGlyphs(cut))) continue;
      if (!isWhole && covers.hidesEither(line.owner, line.owner, middleOf(intersection(line, box)))) break;
      blamed.add(content ?? clipper);
      const text = tidy(line.node.data, 60);
      const isLarge = heightOf(box) > LARGE;
      faults.push({ issue: 'clipped', element: clipper, content, axis, text, isLarge, pixels: Math.round(pixels) });
    }
    if (blamed.size > 0) allowance.note(clipper);
  }
  return faults;
}

function hidesOverflow(element: Element): boolean {
  const { overflow, display } = styleOf(element);
  return overflow !== 'visible' && display !== 'inline' && display !== 'contents';
}

function sticksOut(element: Element, box: Box): boolean {
  return styleOf(element).display !== 'inline' && outside(element.getBoundingClientRect(), box, 'x') > 2;
}

/** The innermost box that hides some of a line for good. None where a box further out hides that one too. */
function cutOf(line: Line, chain: Element[]): [Element, Cut] | undefined {
  const open = new Set<Axis>(['x', 'y']);
  let found: [Element, Cut] | undefined;
  for (const element of chain) {
    const box = paddingBox(element);
    if (Math.min(widthOf(box), heightOf(box)) < SMALLEST_BOX) return undefined;
    const { overflowX, overflowY } = styleOf(element);
    for (const axis of open) {
      const overflow = axis === 'x' ? overflowX : overflowY;
      if (scrolls(overflow)) open.delete(axis);
      if (scrolls(overflow) || overflow === 'visible') continue;
      const isAllOut = (inner: Box): boolean =>
        outside(inner, box, axis) > ends(inner, axis)[1] - ends(inner, axis)[0] - 2;
      if (found && found[0] !== element && isAllOut(found[1].box)) return undefined;
      const pixels = outside(line, box, axis);
      if (pixels > 1.5 && (!found || (found[0] === element && isAllOut(line))))
        found = [element, { line, axis, box, pixels, isWhole: isAllOut(line) }];
    }
  }
  return found;
}

function losesGlyphs({ line, axis, box }: Cut): boolean {
  // The padding above and below the glyphs is all that a tight line height cuts.
  if (axis === 'y' && outside(line, box, axis) < heightOf(line) * 0.22) return false;
  const glyphs = axis === 'x' ? glyphsOf(line) : glyphsOf(line, box.left, box.right);
  const lost = glyphs.filter((glyph) => {
    const [start, end] = ends(glyph, axis);
    return outside(glyph, box, axis) > (end - start) * LOST[axis];
  });
  return axis === 'x'
    ? lost.length > 0 || outside(line, box, axis) > heightOf(line) * 2
    : lost.length > glyphs.length / 2;
}

/**
 * Text that is wholly out of sight may be a slide or wait for a hover. It is missed where it continues what shows: the
 * next line of a passage, or the next column of a table.
 */
function isMissed({ line, axis, box }: Cut, clipper: Element, path: Element[]): boolean {
  const isMoved = (element: Element): boolean => isOutOfFlow(styleOf(element)) || isTransformed(styleOf(element));
  if (path.some(isMoved) || clipper.scrollTop > 0) return false;
  const block = blockOf(line.owner);
  const showsInPart = (element: Element | null): boolean => {
    if (!element) return false;
    const range = document.createRange();
    range.selectNodeContents(element);
    const content = range.getBoundingClientRect();
    const [start, end] = ends(content, axis);
    return end - start - outside(content, box, axis) > heightOf(line) / 2;
  };
  if (axis === 'x') return showsInPart(path.find(({ localName }) => localName === 'table') ?? block);
  if (line.top < box.top) return false;
  if (showsInPart(block)) return true;
  const flows = path.every((element) => /^(?:block|inline|list-item|table.*)$/.test(styleOf(element).display));
  return flows && block.matches('p,td') && heightOf(box) > heightOf(line) * 2.5 && isCutMidway(clipper, path, box);
}

/** A box that shows one child at a time is as tall as that child. */
function isCutMidway(clipper: Element, path: Element[], box: Box): boolean {
  const isOneAtATime = (element: Element): boolean => {
    const first = element.firstElementChild;
    return first !== null && Math.abs(first.getBoundingClientRect().height - heightOf(box)) < 4;
  };
  return ![clipper, ...path].some(isOneAtATime);
}

/** The label of an input that is a button is no text node, and is always cut at the button's edge. */
export function findClippedButtons(inputs: HTMLInputElement[], legibility: Legibility): Clipped[] {
  return inputs.flatMap((element) => {
    if (!/^(?:submit|button|reset)$/.test(element.type) || !isShown(element)) return [];
    const { paddingRight, textIndent, textOverflow } = styleOf(element);
    const pixels = Math.round(element.scrollWidth - element.clientWidth - Number.parseFloat(paddingRight));
    const isCut = pixels > 4 && element.clientWidth > 16 && textIndent === '0px' && textOverflow === 'clip';
    if (!isCut || !legibility.isLegible(element)) return [];
    return { issue: 'clipped', element, axis: 'x', text: tidy(element.value, 60), isLarge: false, pixels } as const;
  });
}
