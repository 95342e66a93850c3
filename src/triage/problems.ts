import { ruleById } from '../checks/index.js';
import { checkOf, type Finding } from '../model/finding.js';
import type { IgnoreEntry, Problem } from '../model/result.js';
import { compareSeverity, type Severity } from '../model/severity.js';
import { compareText } from '../model/text.js';
import type { Ignores } from './ignores.js';
import type { Sighting } from './looked-at.js';
import { sightingOf } from './looked-at.js';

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
    compareText(a.target ?? '', b.target ?? '')
  );
}

/** Sums up findings without keeping them, so that memory follows the number of problems. */
class Tally {
  readonly pages = new Set<string>();
  /** One finding for each way in which the cause showed, with the pages on which it did. */
  readonly ways = new Map<string, { finding: Finding; pages: Set<string> }>();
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

  add(finding: Finding): void {
    this.pages.add(finding.page);
    this.findings++;
    if (compareSeverity(finding.severity, this.severity) < 0) this.severity = finding.severity;
    if (!finding.consequence) {
      const key = [
        finding.rule,
        finding.viewport,
        finding.colorScheme,
        finding.aspect,
        Boolean(finding.control),
      ].join();
      const way = this.ways.get(key) ?? { finding, pages: new Set<string>() };
      this.ways.set(key, way);
      way.pages.add(finding.page);
    }
    const list = finding.consequence ? 'consequences' : 'causes';
    this[list] = [...this[list], finding].sort(compareExamples).slice(0, finding.consequence ? 1 : EXAMPLES);
  }
}

/** Groups findings into problems. */
export class ProblemSet {
  private readonly groups = new Map<string, { open: Tally; ignored: Tally; ignoredBy?: IgnoreEntry }>();

  constructor(private readonly ignores: Ignores) {}

  add(finding: Finding): void {
    const group = this.groups.get(finding.group) ?? { open: new Tally(), ignored: new Tally() };
    this.groups.set(finding.group, group);
    const entry = this.ignores.entryFor(finding);
    group.ignoredBy ??= entry;
    (entry ? group.ignored : group.open).add(finding);
  }

  sightings(id: string, origin: string): Sighting[] {
    const ways = [...(this.groups.get(id)?.open.ways.values() ?? [])];
    return ways.map(({ finding, pages }) => sightingOf(finding, [...pages], origin));
  }

  /** Each is new or ignored, and none blocks yet. A problem that is ignored on some pages stands with the others. */
  problems(): Problem[] {
    return [...this.groups].flatMap(([id, { open, ignored, ignoredBy }]): Problem[] => {
      // Accepting a cause accepts what follows from it.
      const isIgnored = !open.hasCause && (ignored.hasCause || open.findings === 0);
      const { examples, severity, pages, findings } = isIgnored ? ignored : open;
      const [lead] = examples;
      if (!lead) return [];
      const rule = ruleById(lead.rule);
      const consequence = examples.find((example) => example !== lead && example.consequence);
      return [
        {
          id,
          rule: lead.rule,
          check: checkOf(lead.rule),
          severity,
          title: lead.title,
          state: isIgnored ? 'ignored' : 'new',
          pages: [...pages].sort(compareText),
          findings,
          observed: consequence ? `${lead.observed} It leads to: ${consequence.title}` : lead.observed,
          fix: lead.fix ?? rule.fix,
          grouping: rule.grouping,
          blocking: false,
          examples,
          ...(isIgnored && { ignoredBy }),
        },
      ];
    });
  }
}
