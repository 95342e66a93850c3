import type { Finding, Gap } from './finding.js';
import type { BeforeAndAfter } from './pictures.js';
import type { Severity } from './severity.js';
import type { ViewScope, ViewSettings } from './views.js';

export const SCHEMA_VERSION = 1;

export type Status = 'passed' | 'failed' | 'error';
export type StopReason = 'exhausted' | 'page-limit' | 'time-limit' | 'interrupted';

export interface SourceLocation {
  /** Relative to the checkout, with forward slashes. */
  file: string;
  line: number;
  column?: number;
}

export interface IgnoreEntry {
  rule?: string;
  page?: string;
  match?: string;
  group?: string;
  reason: string;
  /** YYYY-MM-DD, the last day on which the entry holds. */
  expires?: string;
}

/** Findings with one cause. `title`, `observed` and `fix` are plain text that may quote the page. */
export interface Problem {
  id: string;
  /** Other ids that it goes by, in baselines and ignores: those of its parts, and those that it has under any base path. */
  aliases?: string[];
  rule: string;
  check: string;
  severity: Severity;
  title: string;
  /** With no baseline, every problem that is not ignored is new. */
  state: 'new' | 'known' | 'ignored';
  /** Why it has that state, in one sentence. */
  reason?: string;
  /** Set on a new problem that the old site has in a milder form: how it has become worse. */
  worsened?: string;
  /** Set on a known problem that the baseline does not have: why it could not have seen it. */
  uncompared?: string;
  /** It was gone when its page was loaded again, and so does not gate. */
  unsteady?: true;
  /** The pull request's label that says it is meant, so that it does not gate. */
  acceptedBy?: string;
  /** Absolute URLs or `SEED_PAGE`, sorted. */
  pages: string[];
  findings: number;
  observed: string;
  fix: string;
  /** Why these findings are one problem. */
  grouping: string;
  /** Whether it counts against a limit that the run broke. Some problem blocks exactly when the gate fails. */
  blocking: boolean;
  /** The problems that only follow from this wreck of their pages, and are told with it. */
  consequences?: Pick<Problem, 'id' | 'aliases' | 'rule' | 'title'>[];
  /** The first few findings. The first gives the title and the screenshot; consequences come last. */
  examples: Finding[];
  ignoredBy?: IgnoreEntry;
  source?: SourceLocation;
}

export type FixedProblem = Pick<Problem, 'id' | 'rule' | 'check' | 'severity' | 'title' | 'pages'>;

/** The options that shaped a run, enough to repeat it. They hold no secret. */
export interface RunSettings extends ViewSettings {
  /** The folder as it was given, where one was served. `Summary.url` is then a passing loopback address. */
  dir?: string;
  spa?: boolean;
  userAgent?: string;
  /** The config file, where one was named. */
  config?: string;
  checks: string[];
  maxPages: number;
  /** Absent in what the first release wrote. */
  sweep?: number;
  maxDuration: number;
  pageTimeout: number;
  viewports: string[];
  offline: boolean;
  externalLinks: boolean;
  interact: boolean;
  siteUrl?: string;
  /** The baseline's folder as it was given, where that outlasts the run. */
  baseline?: string;
  baselineDir?: string;
  exclude: string[];
  failOn: Severity | 'never';
  /** `rule=severity` and `rule=off` */
  rules: string[];
  /** `name=limit` */
  budgets: string[];
  dictionaries: string[];
  /** Whether headers, cookies, a session or a password were sent. */
  credentials: boolean;
  /** `2/4` */
  shard?: string;
}

/** What a run was able to see. Only that can be new or fixed against it. */
export interface AuditScope extends ViewScope {
  checks: string[];
  /** Each rule that was on, with the editions of what its verdict depends on, such as a word list or axe. */
  rules: Record<string, string[]>;
  /** See `Finding.aspect`. */
  aspects: string[];
  widths: number[];
  colorSchemes: string[];
  states: ('loaded' | 'clicked')[];
  exclude: string[];
  /** The path below which the site lay, such as `/pr-7`. */
  base?: string;
  /** Fingerprints of the unusual words and the stylesheets of its pages, joined by spaces. Absent where there were too many. */
  seen?: string;
}

/** What differs from the baseline, as paths. */
export interface Changes {
  added: string[];
  /** Their own content differs. */
  changed: string[];
  removed: string[];
  /** Opened pages that look different though their content is the same. */
  restyled: string[];
  /** Those of the first two that were not opened in the browser. */
  notRendered: string[];
  /** Stylesheets and scripts whose content differs. */
  assets: string[];
  /** The number of pages whose frame differs: what they share with others, such as the menu. */
  reframed: number;
}

export interface BaselineUse {
  source: string;
  unusable?: string;
  /** What the site was compared with. */
  oldSide?: 'live-site' | 'folder' | 'kept-site' | 'deployment' | 'stored-facts';
  /** With stored facts: why the old site was not opened, and how it can be. */
  advice?: string;
}

export interface Acceptance {
  label: string;
  isGiven: boolean;
}

/** summary.json */
export interface Summary {
  schemaVersion: typeof SCHEMA_VERSION;
  tool: { name: string; version: string };
  status: Status;
  /** The cause and its fix, where `status` is `error`. */
  error: string | null;
  /** Why the run has its status, in one sentence. */
  reason: string;
  /** Empty where the run failed before it had an address. */
  url: string;
  startedAt: string;
  durationMs: number;
  pagesAudited: number;
  /** Pages whose accessibility results came from the baseline. */
  pagesReused: number;
  /** Pages that were read without a browser. */
  pagesSwept: number;
  /** Where both this run and its baseline swept the site. */
  changes?: Changes;
  stopReason: StopReason;
  /** Problems by severity, ignored ones left out. */
  counts: Record<Severity, number>;
  /** Blocking first, then new, known and ignored; worst first within each. */
  problems: Problem[];
  fixed: FixedProblem[];
  notChecked: Gap[];
  /** Null where none was asked for. `unusable` says why the run gated on everything. */
  baseline: BaselineUse | null;
  /** In a pull request: the label that accepts regressions, and whether it is there. */
  acceptance?: Acceptance;
  /** Entries of `ignore` to clean up. */
  staleIgnores: { entry: IgnoreEntry; why: 'expired' | 'unused' }[];
  /** Things that the reader should know, such as a start address that redirected. Plain text. */
  notes: string[];
  /** Null where the options could not be read. */
  settings: RunSettings | null;
  /** Absent where the run could not begin, and in what the first release wrote. */
  lookedAt?: AuditScope;
  /** For `merge`: equal in shards that divided the same pages with the same options. */
  shardPlan?: string;
}

export interface PageMetrics {
  pageKb: number;
  requests: number;
  lcpMs: number | null;
  cls: number;
}

/** A line of pages.jsonl, without its console messages and responses. */
export interface AuditedPage {
  url: string;
  status: number;
  depth: number;
  title: string;
  durationMs: number;
  reused: boolean;
  metrics?: PageMetrics;
}

/** A crop of the page with the faulty element outlined. */
export interface Screenshot {
  /** The problem's id. */
  problem: string;
  page: string;
  viewport: string;
  width: number;
  height: number;
  /** A `data:image/…;base64,` URL. */
  dataUrl: string;
}

/** What reports are made from. No part of it holds a secret. */
export interface AuditResult {
  summary: Summary;
  /** In crawl order. */
  pages: AuditedPage[];
  screenshots: Screenshot[];
  /** For "What changed". */
  changes?: BeforeAndAfter[];
}

/** A page that has just been audited. */
export interface Progress {
  url: string;
  done: number;
  planned: number;
  findings: number;
  durationMs: number;
}
