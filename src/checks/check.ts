import type { Reader } from '../browser/reader.js';
import type { Options } from '../config/options.js';
import type { Finding, Gap, Observation } from '../model/finding.js';
import type { Redactor } from '../model/redact.js';
import type { Severity } from '../model/severity.js';
import type { SiteAddress } from '../model/site-address.js';
import type { Outcome, PageSnapshot } from '../model/snapshot.js';

/** The rule reference in docs/ is generated from these. */
export interface Rule {
  id: string;
  severity: Severity | 'off';
  /** Where the severity varies, how. */
  severityNote?: string;
  meaning: string;
  fix: string;
  /** Why findings of one problem belong together, as a sentence. */
  grouping: string;
  /** Whether each page suffers from such a finding by itself, so that the old site's having it elsewhere is no excuse. */
  isPerPage?(finding: Finding): boolean;
  /** How one cause has become much worse on one page, as a sentence. With nothing `before`: whether it could have. */
  worsened?(before: Finding[], now: Finding[]): string | undefined;
}

export type CheckOptions = Pick<
  Options,
  'budgets' | 'dictionaries' | 'dir' | 'offline' | 'siteUrl' | 'viewports' | 'words'
>;

export interface CheckContext {
  options: CheckOptions;
  site: SiteAddress;
  redactor: Redactor;
  /** False for a rule that is off, so that a check can save the work. */
  isOn(rule: string): boolean;
}

/** reuse.jsonl: what the baseline worked out, and where this run keeps the same for a later one. */
export interface Reuse {
  earlier: unknown[];
  keep?(record: unknown): void;
}

/** `reading` is absent where the page hung before the check's reader ran, or the reader failed. */
export type ReadPage<Reading> = PageSnapshot & { reading?: Reading };

export interface Judgement<Facts = unknown> {
  observations: Observation[];
  gaps?: Gap[];
  /** What `conclude` needs from this page. It is stored as JSON for `merge`, and all pages' facts stay in memory. */
  facts?: Facts;
  /** Words or themes that it met. A later run then knows which of them a change has brought. */
  seen?: string[];
}

export interface Check<Reading = unknown, Facts = unknown> {
  name: string;
  /** Its JSONL file, and the `type` of that file's lines. */
  output: { file: string; type: string };
  rules: Rule[];
  /** The ids that a rule named `<name>/*` stands for. */
  moreRuleIds?(): string[];
  parts?: Part[];
  /** What its rules have learnt to see since their first release. A finding names its own in `aspect`. */
  aspects?: string[];
  /** Versions and settings that decide what a rule finds. Runs that differ in one are not compared. Only ever append. */
  editions?(rule: string, options: CheckOptions): string[];
  reader?(context: CheckContext, reuse: Reuse): Omit<Reader<Reading>, 'name' | 'key'>;
  /** Loads what the check needs, while the browser starts. An `AuditError` from here ends the run. */
  prepare?(options: CheckOptions): Promise<void>;
  /** Addresses whose outcome `judge` needs. They are asked for as files, unless `asPages` is set. */
  probes?: { addresses(page: ReadPage<Reading>, context: CheckContext): string[]; asPages?: true };
  judge(page: ReadPage<Reading>, context: CheckContext, outcomes: ReadonlyMap<string, Outcome>): Judgement<Facts>;
  /** Judges what only the whole site shows. It runs in `merge` too, without `prepare`. Pages come sorted by URL. */
  conclude?(pages: { page: string; facts: Facts }[], context: CheckContext): Observation[];
}

/** Rules of a check that read the page and judge it by themselves, in the folder `checks/<check>/<part>/`. */
export type Part<Reading = unknown> = Pick<Check<Reading, never>, 'name' | 'rules' | 'reader' | 'judge'>;
