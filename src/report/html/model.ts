import type { Problem } from '../../model/result.js';
import type { Severity } from '../../model/severity.js';
import type { Evidence } from '../evidence.js';

/** What report.html holds as JSON for its script. */

/** Problems drawn at a time. */
export const BATCH = 50;

/** Runs of neighbouring indexes, so that a problem on every page costs no more than a problem on one. */
export type Ranges = [first: number, last: number][];

export interface Card {
  id: string;
  rule: string;
  check: string;
  severity: Severity;
  state: Problem['state'];
  uncompared?: string;
  /** Why it has its state. */
  reason?: string;
  unsteady?: true;
  acceptedBy?: string;
  blocking: boolean;
  title: string;
  findings: number;
  /** Indexes into `Site.paths`. */
  pages: Ranges;
  source?: string;
  control?: string;
  ignored?: string;
  /** These are shortened, then left out, where the file would grow too large. */
  observed?: string;
  fix?: string;
  grouping?: string;
  examples?: Evidence[];
  /** The page that explains an accessibility rule. */
  help?: string;
}

export interface Site {
  paths: string[];
  /** Empty where pages are not linked. */
  origin: string;
  /** Whether problems are marked new or known. */
  compared: boolean;
}

export interface ReportData extends Site {
  cards: Card[];
}

export function toRanges(indexes: number[]): Ranges {
  const ranges: Ranges = [];
  for (const index of indexes) {
    const open = ranges.at(-1);
    if (open?.[1] === index - 1) open[1] = index;
    else ranges.push([index, index]);
  }
  return ranges;
}

export function fromRanges(ranges: Ranges): number[] {
  return ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, step) => first + step));
}

export function anchorOf(id: string): string {
  return `problem-${id}`;
}
