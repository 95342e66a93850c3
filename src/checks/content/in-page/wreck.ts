import type { ElementFacts } from '../../../model/snapshot.js';

export type WreckKind =
  'framework' | 'trace' | 'apology' | 'loading' | 'loading curtain' | 'empty' | 'empty main' | 'veiled' | 'curtain';

export interface Sighted<Subject = Element> {
  kind: WreckKind;
  element?: Subject;
  /** The framework's name, or the declaration that hides. */
  detail?: string;
  /** What the screen says. */
  text?: string;
}

export type Wreck = Sighted<ElementFacts>;
