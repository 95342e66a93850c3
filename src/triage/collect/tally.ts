import type { Finding } from '../../model/finding.js';
import type { Severity } from '../../model/severity.js';
import { compareSeverity } from '../../model/severity.js';
import { compareText } from '../../model/text.js';

const EXAMPLES = 3;

/** Causes before consequences, then the worst, then the page nearest the root. Arrival order plays no part. */
function compareExamples(a: Finding, b: Finding): number {
  return (
    Number(a.consequence ?? false) - Number(b.consequence ?? false) ||
    compareSeverity(a.severity, b.severity) ||
    compareText(a.rule, b.rule) ||
    Number(a.control !== undefined) - Number(b.control !== undefined) ||
    Number(!a.selector) - Number(!b.selector) ||
    a.page.length - b.page.length ||
    compareText(a.page, b.page) ||
    compareText(a.target ?? '', b.target ?? '') ||
    compareText(a.group, b.group)
  );
}

/** Sums up findings without keeping them, so that memory follows the number of problems. */
export class Tally {
  readonly pages = new Set<string>();
  findings = 0;
  severity: Severity = 'info';
  private causes: Finding[] = [];
  private consequences: Finding[] = [];

  get hasCause(): boolean {
    return this.causes.length > 0;
  }

  get examples(): Finding[] {
    return [...this.causes, ...this.consequences];
  }

  static of(tallies: Tally[]): Tally {
    const sum = new Tally();
    for (const tally of tallies) {
      for (const finding of tally.examples) sum.addExample(finding);
      for (const page of tally.pages) sum.pages.add(page);
      sum.findings += tally.findings;
      if (compareSeverity(tally.severity, sum.severity) < 0) sum.severity = tally.severity;
    }
    return sum;
  }

  add(finding: Finding): void {
    this.pages.add(finding.page);
    this.findings++;
    if (compareSeverity(finding.severity, this.severity) < 0) this.severity = finding.severity;
    this.addExample(finding);
  }

  private addExample(finding: Finding): void {
    const list = finding.consequence ? 'consequences' : 'causes';
    this[list] = [...this[list], finding].sort(compareExamples).slice(0, finding.consequence ? 1 : EXAMPLES);
  }
}
