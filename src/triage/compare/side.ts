import type { Finding } from '../../model/finding.js';
import type { PageTraits } from '../../model/traits.js';
import type { ExtraPass } from '../../model/views.js';
import type { Coverage } from './classify.js';
import type { Past } from './past.js';

/** What to look at, and how. */
export interface Target {
  /** Below the site's base, as the audited site has it. */
  path: string;
  /** The address to open, as it would be on the audited site. For a page that has moved, its former one. */
  url: string;
  checks: string[];
  passes: ExtraPass[];
  clicks: boolean;
  /** Where only links to these are followed. */
  addresses?: string[];
}

export type PlacedFinding = Finding & { path: string };

/** What one side has shown. Paths are those of the targets. */
export interface Observed {
  /** The ids and aliases of all its problems. */
  ids: ReadonlySet<string>;
  idsAt(path: string): ReadonlySet<string>;
  findingsAt(path: string): Finding[];
  /** What it means that this side lacks a finding. Nothing, where it was not asked. */
  coverage(finding: PlacedFinding): Coverage | undefined;
  /** Whether its pages had a word or a theme. Nothing, where it cannot tell. */
  hasSeen(text: string, aspect?: string): boolean | undefined;
  /** For a side that is opened: whether a page, by its address there, was. */
  hasOpened?(url: string): boolean;
  traits: PageTraits[];
  past: Past;
}

export interface Unavailable {
  unavailable: string;
}

/** A version of the site: one that is opened, or the facts that a run has stored of it. */
export interface Side {
  observe(targets: Target[]): Promise<Observed | Unavailable>;
}

export const idsOf = ({ group, aliases = [] }: Finding): string[] => [group, ...aliases];
