import { Describer } from '../../../browser/in-page/describe.js';
import { finishAnimations } from '../../../browser/in-page/motion.js';
import type { Control } from '../../../model/finding.js';
import type { ElementFacts } from '../../../model/snapshot.js';
import { findCollapsed } from './collapsed.js';
import { findOverflow } from './overflow.js';

export interface LayoutFault {
  kind: 'overflow' | 'clipped' | 'collapsed';
  viewport: string;
  element: ElementFacts;
  /** How far it passes the viewport's edge, or how far its content runs over what follows. */
  pixels: number;
  /** Where the fault is a line of text that does not wrap, the block that holds it. */
  textBlock?: ElementFacts;
  /** The text that is cut off or covered. */
  victim?: string;
  /** It lies in an element that overflows too. */
  isNested?: boolean;
  /** Its width is set inline, as scripts do when they measure the window at load. */
  inlineSized?: boolean;
  control?: Control;
}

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
