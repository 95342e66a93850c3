import { styleOf } from '../../../../browser/in-page/dom.js';
import type { Box } from '../../../../browser/in-page/geometry.js';
import type { Line } from './survey.js';

const MOST_GLYPHS = 200;
let canvas: OffscreenCanvasRenderingContext2D | null | undefined;

/** The ink of the letters and digits of a line, between two places on it. A line's box is much taller than they are. */
export function glyphsOf(line: Line, from = line.left, to = line.right): Box[] {
  const { node, owner } = line;
  const { fontStyle, fontWeight, fontSize, fontFamily, textTransform } = styleOf(owner);
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d');
  if (!canvas) return [];
  canvas.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
  const range = document.createRange();
  const boxAt = (start: number, end: number): DOMRect => {
    range.setStart(node, start);
    range.setEnd(node, end);
    return range.getBoundingClientRect();
  };

  const letters = [...node.data.matchAll(/[\p{L}\p{N}]/gu)];
  const boxOf = (place: number): DOMRect => {
    const { index, 0: letter } = letters[place] as RegExpExecArray;
    return boxAt(index, index + letter.length);
  };
  const glyphs: Box[] = [];
  const first = firstWhere(letters.length, (place) => boxOf(place).top > line.top - 1);
  for (let place = first; place < Math.min(letters.length, first + MOST_GLYPHS); place++) {
    const box = boxOf(place);
    if (box.top > line.top + 1) break;
    if (box.right <= Math.max(from, line.left) || box.left >= Math.min(to, line.right)) continue;
    const letter = letters[place]?.[0] ?? '';
    const ink = canvas.measureText(textTransform === 'uppercase' ? letter.toUpperCase() : letter);
    const scale = box.height / (ink.fontBoundingBoxAscent + ink.fontBoundingBoxDescent);
    const baseline = box.top + ink.fontBoundingBoxAscent * scale;
    glyphs.push({
      left: box.left - ink.actualBoundingBoxLeft * scale,
      right: box.left + ink.actualBoundingBoxRight * scale,
      top: baseline - ink.actualBoundingBoxAscent * scale,
      bottom: baseline + ink.actualBoundingBoxDescent * scale,
    });
  }
  return glyphs;
}

function firstWhere(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export const widthOf = ({ left, right }: Box): number => right - left;
export const heightOf = ({ top, bottom }: Box): number => bottom - top;
export const middleOf = (box: Box): [number, number] => [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
