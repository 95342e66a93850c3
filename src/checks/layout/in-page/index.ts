import type { LayoutFault } from '../../../model/snapshot.js';
import { findCollapsed } from './collapsed.js';
import { Describer } from '../../../browser/in-page/describe.js';
import { finishAnimations } from '../../../browser/in-page/motion.js';
import { findOverflow } from './overflow.js';

const SIZED_INLINE = '[style*="width"],[style*="left"],[style*="translate"],canvas[width],svg[width]';

export function layoutFaults(viewport: string): LayoutFault[] {
  // A new viewport starts the transitions of its media queries.
  finishAnimations();
  const describer = new Describer();
  return [...findOverflow(), ...findCollapsed()].map(({ element, textBlock, ...fault }) => ({
    ...fault,
    viewport,
    element: describer.describe(element, fault.kind),
    textBlock: textBlock && describer.describe(textBlock, 'block'),
    inlineSized: element.matches(SIZED_INLINE) || element.querySelector(SIZED_INLINE) !== null,
  }));
}
