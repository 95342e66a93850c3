import { Describer } from '../../../../browser/in-page/describe.js';
import { holdsSpeltIcon } from '../../../../browser/in-page/icon-font.js';
import { finishAnimations } from '../../../../browser/in-page/motion.js';
import { Allowance } from './allowance.js';
import { findBursts } from './bursts.js';
import { findClipped, findClippedButtons } from './clipped.js';
import { Covers } from './covers.js';
import type { Fault, PaintedFault } from './fault.js';
import { findDistorted } from './images.js';
import { Legibility } from './legible.js';
import { findOverlaps } from './overlap.js';
import { survey } from './survey.js';

const SIZED_INLINE = '[style*="width"],[style*="height"],[style*="left"],[style*="translate"]';

export function paintedFaults(viewport: string): { faults: PaintedFault[]; isCut: boolean } {
  // A new viewport starts the transitions of its media queries.
  finishAnimations();
  const layout = survey();
  const { lines, straying, images, inputs, isCut } = layout;
  const legibility = new Legibility();
  const covers = new Covers();
  const [overlaps, cuts] = [new Allowance(), new Allowance()];
  const clipped = findClipped(straying, legibility, covers, cuts);
  const found: Fault<Element>[] = [
    ...findOverlaps(lines, legibility, covers, overlaps),
    ...clipped,
    ...findBursts(
      layout,
      legibility,
      clipped.map(({ element }) => element),
    ),
    ...findClippedButtons(inputs, legibility),
    ...findDistorted(images, legibility, new Allowance()),
  ];
  const describer = new Describer();
  // The missing font is the cause of those, and an offline run never has a third party's.
  const own = found.filter((fault) => !holdsSpeltIcon((fault.issue === 'clipped' && fault.content) || fault.element));
  const faults = own.map((fault): PaintedFault => {
    const inner = fault.issue === 'clipped' ? fault.content : undefined;
    const about = {
      viewport,
      element: describer.describe(fault.element, fault.issue),
      inlineSized: (inner ?? fault.element).closest(SIZED_INLINE) !== null,
    };
    if (fault.issue !== 'clipped') return { ...fault, ...about };
    return { ...fault, ...about, content: inner && describer.describe(inner, 'content') };
  });
  return { faults, isCut: isCut || overlaps.isSpent || cuts.isSpent };
}
