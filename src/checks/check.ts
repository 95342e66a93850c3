import type { Options } from '../config/options.js';
import type { SiteAddress } from '../model/site-address.js';
import type { CheckName, Gap, Observation } from '../model/finding.js';
import type { Severity } from '../model/severity.js';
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
}

export interface CheckContext {
  options: Options;
  site: SiteAddress;
  /** False for a rule that is off, so that a check can save the work. */
  isOn(rule: string): boolean;
}

export interface Inspection<Facts = unknown> {
  observations: Observation[];
  gaps?: Gap[];
  /** What `conclude` needs from this page. It is stored as JSON for `merge`, and all pages' facts stay in memory. */
  facts?: Facts;
}

export interface Check<Facts = unknown> {
  name: CheckName;
  rules: Rule[];
  /** Loads what the check needs, while the browser starts. An `AuditError` from here ends the run. */
  prepare?(options: Options): Promise<void>;
  /** Addresses whose outcome `inspect` needs. */
  addresses?(page: PageSnapshot, context: CheckContext): string[];
  inspect(page: PageSnapshot, context: CheckContext, outcomes: ReadonlyMap<string, Outcome>): Inspection<Facts>;
  /** Judges what only the whole site shows. It runs in `merge` too, without `prepare`. Pages come sorted by URL. */
  conclude?(pages: { page: string; facts: Facts }[], context: CheckContext): Observation[];
}
