import type { Control } from '../../../../model/finding.js';
import type { ElementFacts } from '../../../../model/snapshot.js';

/** `Subject` is an element in the page, and its facts outside. */
export type Fault<Subject> = { element: Subject } & (
  | {
      issue: 'overlap';
      text: string;
      covered: string;
      /** How its text got there. */
      how: 'too-wide' | 'too-tall' | 'moved' | 'line-height' | 'placed';
    }
  | {
      issue: 'clipped';
      text: string;
      axis: 'x' | 'y';
      pixels: number;
      /** What does not fit, where that is not the element's own text. */
      content?: Subject;
      /** An outline of the whole element would not show where. */
      isLarge: boolean;
      /** It is the box around the text that is cut through. */
      isBurst?: boolean;
    }
  | { issue: 'distorted-image'; url: string; natural: [number, number]; drawn: [number, number] }
);

export type PaintedFault = Fault<ElementFacts> & {
  viewport: string;
  /** A script may have set its size from the window's. */
  inlineSized: boolean;
  control?: Control;
};
