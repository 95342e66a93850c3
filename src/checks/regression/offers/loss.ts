import type { Collection } from '../../../model/offers.js';
import type { Fault } from '../in-page/offers/explain.js';

/** Something that a page offered at one width, and offers no longer. */
export interface OfferLoss {
  rule: string;
  severity: 'major' | 'minor';
  /** The same on every page and at every width that it harms. */
  cause: string;
  /** What is lost, with no word of the width. */
  title: string;
  /** What a visitor meets, and what they met before. */
  message: string;
  selector?: string;
  /** What a style rule may have done to the element at `selector`. */
  fault?: Fault;
  /** A list that is gone, which is a loss only once the page proves to have been sent items. */
  list?: Collection;
}

export const quote = (name: string): string => `"${name}"`;

/** `"Home", "Teas" and 3 more` */
export function listed(names: string[], most = 2): string {
  const parts = names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return [parts.slice(0, -1).join(', '), parts.at(-1)].filter(Boolean).join(' and ');
}
