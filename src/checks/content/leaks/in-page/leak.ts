import type { Control } from '../../../../model/finding.js';
import type { ElementFacts } from '../../../../model/snapshot.js';
import type { LeakKind } from './signs/sign.js';

export const RULE_OF = {
  value: 'content/leaked-value',
  address: 'content/leaked-value',
  template: 'content/unrendered',
  markdown: 'content/unrendered',
  html: 'content/unrendered',
  entity: 'content/unrendered',
  key: 'content/unrendered',
  tag: 'content/unrendered',
  misread: 'content/encoding',
  replaced: 'content/encoding',
  escape: 'content/encoding',
} as const satisfies Record<LeakKind, string>;

export type Place = 'text' | 'title' | 'description' | 'alt' | 'placeholder' | 'label' | 'field' | 'address';

export interface Leak {
  kind: LeakKind;
  text: string;
  /** What stands on each side of it. */
  before: string;
  after: string;
  place: Place;
  /** `undefined` or `null`, where nothing around it shows that a value belongs there. */
  mayBeWord?: boolean;
  /** None for the page's title, and for a script's request. */
  element?: ElementFacts;
  address?: { url: string; written: string; parameter?: string };
  /** The character set in which its document was read. */
  charset?: string;
  aspect?: string;
  control?: Control;
  /** Where it does not show at the first one. */
  viewport?: string;
}
