import type { LayoutFault } from '../../model/snapshot.js';
import { findCollapsed } from './collapsed.js';
import { Describer } from './describe.js';
import { findOverflow } from './overflow.js';

const SIZED_INLINE = '[style*="width"],[style*="left"],[style*="translate"],canvas[width],svg[width]';

export function layoutFaults(viewport: string): LayoutFault[] {
  const describer = new Describer();
  return [...findOverflow(), ...findCollapsed()].map(({ element, ...fault }) => ({
    ...fault,
    viewport,
    element: describer.describe(element, fault.kind),
    inlineSized: element.matches(SIZED_INLINE) || element.querySelector(SIZED_INLINE) !== null,
  }));
}
