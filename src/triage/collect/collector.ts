import type { CheckContext, CheckOptions } from '../../checks/check.js';
import { checksNamed } from '../../checks/index.js';
import type { Options } from '../../config/options.js';
import { type Finding, failedCheck, type Gap, type Observation, WHOLE_SITE } from '../../model/finding.js';
import type { Redactor } from '../../model/redact.js';
import type { AuditedPage } from '../../model/result.js';
import type { SiteAddress } from '../../model/site-address.js';
import { compareText } from '../../model/text.js';
import { RuleBook } from './findings.js';
import { Ignores } from './ignores.js';
import { ProblemSet } from './problems.js';

/** What one check keeps of one page for its verdict on the whole site. */
export interface PageFacts {
  page: string;
  check: string;
  facts: unknown;
  aspect?: string;
}

/** Where results go as they arrive. */
export interface Sink {
  writeFindings(findings: Finding[]): void;
  writePage(line: AuditedPage): void;
}

/** Keeps the findings of a few pages in memory. */
export class FindingList implements Sink {
  private readonly findings: Finding[] = [];

  writeFindings(findings: Finding[]): void {
    for (const finding of findings) this.findings.push(finding);
  }

  writePage(): void {}

  readFindings(): Finding[] {
    return this.findings;
  }
}

/** These hold our own words, which a short secret such as "script" must not mangle. */
const OWN_FIELDS = new Set([
  'type',
  'rule',
  'severity',
  'group',
  'aspect',
  'attribution',
  'aliases',
  'timestamp',
  'check',
  'resource_type',
  'issue',
  'impact',
  'level',
  'tags',
  'standIn',
  'scripts',
]);
/** Beyond so many gaps with one reason, only their number is told. */
const GAPS_PER_REASON = 1_000;

/** Takes in a run's results. Everything passes the redactor here, so nothing after it holds a secret. */
export class Collector {
  readonly rules: RuleBook;
  readonly ignores: Ignores;
  readonly problemSet: ProblemSet;
  readonly pages: AuditedPage[] = [];
  readonly facts: PageFacts[] = [];
  readonly notes = new Set<string>();
  /** Fingerprints, for `AuditScope.seen`. */
  readonly seen = new Set<string>();
  /** The site's, once it is known. */
  base = '';
  readonly unverified = new Set<string>();
  private readonly gapsByReason = new Map<string, Map<string, Gap>>();
  private readonly overflowing = new Map<string, Gap>();

  constructor(
    private readonly options: Pick<Options, 'checks' | 'rules' | 'ignore'> & CheckOptions,
    readonly redactor: Redactor,
    private readonly sink?: Sink,
  ) {
    this.rules = new RuleBook(options);
    this.ignores = new Ignores(options.ignore, new Date().toISOString().slice(0, 10));
    this.problemSet = new ProblemSet(this.ignores);
  }

  get gaps(): Gap[] {
    const listed = [...this.gapsByReason.values()].flatMap((gaps) => [...gaps.values()]);
    return [...listed, ...this.overflowing.values()].sort(
      (a, b) => compareText(a.page, b.page) || compareText(a.reason, b.reason),
    );
  }

  /** Returns how many became findings. */
  readonly observe = (observations: Observation[]): number => {
    const findings = observations.flatMap(
      (observation) => this.rules.toFinding(this.redactor.deep(observation, OWN_FIELDS), this.base) ?? [],
    );
    this.addFindings(findings);
    return findings.length;
  };

  addFindings(findings: Finding[]): void {
    for (const finding of findings) {
      this.problemSet.add(finding);
      if (finding.rule === 'links/unverified' && finding.target) this.unverified.add(finding.target);
    }
    this.sink?.writeFindings(findings);
  }

  addPage(line: AuditedPage): void {
    const redacted = this.redactor.deep(line, OWN_FIELDS);
    const { url, status, depth, title, durationMs, reused, metrics } = redacted;
    this.pages.push({ url, status, depth, title, durationMs, reused, metrics });
    this.sink?.writePage(redacted);
  }

  addFacts(facts: PageFacts): void {
    // The copy also lets go of the page's text, which slices of it would keep alive.
    this.facts.push(structuredClone(this.redactor.deep(facts, OWN_FIELDS)));
  }

  readonly gap = (unredacted: Gap): void => {
    const gap = this.redactor.deep(unredacted, OWN_FIELDS);
    const key = `${gap.check} ${gap.reason}`;
    const gaps = this.gapsByReason.get(key) ?? new Map<string, Gap>();
    this.gapsByReason.set(key, gaps);
    if (gaps.size < GAPS_PER_REASON || gaps.has(gap.page)) gaps.set(gap.page, gap);
    else
      this.overflowing.set(key, {
        ...gap,
        page: WHOLE_SITE,
        reason: `Beyond the ${GAPS_PER_REASON} listed, more: ${gap.reason}`,
      });
  };

  readonly note = (text: string): void => {
    this.notes.add(this.redactor.text(text));
  };

  contextFor(site: SiteAddress): CheckContext {
    return { options: this.options, site, redactor: this.redactor, isOn: this.rules.isOn };
  }

  /** Runs the checks that need every page's facts. */
  conclude(site: SiteAddress): void {
    this.base = site.base;
    const sorted = this.facts.toSorted((a, b) => compareText(a.page, b.page));
    const aspects = new Map(this.facts.map(({ page, aspect }) => [page, aspect]));
    for (const { name, conclude } of checksNamed(this.options.checks)) {
      let observations: Observation[] = [];
      try {
        observations =
          conclude?.(
            sorted.filter(({ check }) => check === name),
            this.contextFor(site),
          ) ?? [];
      } catch (error) {
        this.gap({ page: WHOLE_SITE, ...failedCheck(name, error) });
      }
      this.observe(observations.map((observation) => ({ aspect: aspects.get(observation.page), ...observation })));
    }
  }
}
