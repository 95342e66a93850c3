import { ruleById } from '../../checks/index.js';
import { checkOf, type Finding } from '../../model/finding.js';
import { addTo } from '../../model/lists.js';
import type { IgnoreEntry, Problem } from '../../model/result.js';
import { compareText } from '../../model/text.js';
import type { Ignores } from './ignores.js';
import { Showings } from './showings.js';
import { Tally } from './tally.js';
import { withDistinctTitles } from './titles.js';

/** The findings of one cause. */
export interface Cause {
  id: string;
  aliases: Set<string>;
  /** Empty for a finding that has none. */
  families: Set<string>;
  themes: Set<string>;
  showings: Showings;
  open: Tally;
  ignored: Tally;
  ignoredBy?: IgnoreEntry;
}

/** Accepting a cause accepts what follows from it. */
const isIgnored = ({ open, ignored }: Cause): boolean => !open.hasCause && (ignored.hasCause || open.findings === 0);

/** A cause that also shows outside any component belongs to none. */
const familyOf = ({ families }: Cause): string => [...families].sort()[0] ?? '';

/** Groups findings into problems. */
export class ProblemSet {
  private readonly causes = new Map<string, Cause>();

  constructor(private readonly ignores: Ignores) {}

  add(finding: Finding): void {
    const id = finding.group;
    const cause = this.causes.get(id) ?? {
      id,
      aliases: new Set(),
      families: new Set(),
      themes: new Set(),
      showings: new Showings(),
      open: new Tally(),
      ignored: new Tally(),
    };
    this.causes.set(id, cause);
    for (const alias of finding.aliases ?? []) cause.aliases.add(alias);
    for (const theme of finding.themes ?? []) cause.themes.add(theme);
    if (!finding.consequence) cause.families.add(finding.family ?? '');
    cause.showings.add(finding);
    const entry = this.ignores.entryFor(finding);
    cause.ignoredBy ??= entry;
    (entry ? cause.ignored : cause.open).add(finding);
  }

  shows(cause: string, page: string): boolean {
    const { open, ignored } = this.causes.get(cause) ?? {};
    return Boolean(open?.pages.has(page) || ignored?.pages.has(page));
  }

  /**
   * The causes of each problem, by its id. Several of one family go by the family's id. One alone keeps its own, and so
   * does one that is ignored apart from the others.
   */
  causesByProblem(): Map<string, Cause[]> {
    const byFamily = new Map<string, Cause[]>();
    for (const cause of this.causes.values()) {
      const family = familyOf(cause);
      const standsApart = !family || (isIgnored(cause) && cause.ignoredBy?.group !== family);
      addTo(byFamily, standsApart ? cause.id : family, cause);
    }
    return new Map([...byFamily].map(([id, causes]) => [causes.length === 1 ? (causes[0]?.id ?? id) : id, causes]));
  }

  /** Each is new or ignored, and none blocks yet. A problem that is ignored on some pages stands with the others. */
  problems(): Problem[] {
    return withDistinctTitles([...this.causesByProblem()].flatMap(([id, causes]) => toProblem(id, causes) ?? []));
  }
}

function toProblem(id: string, causes: Cause[]): Problem | undefined {
  const open = causes.filter((cause) => !isIgnored(cause));
  const { examples, severity, pages, findings } = Tally.of(
    open.length > 0 ? open.map((cause) => cause.open) : causes.map((cause) => cause.ignored),
  );
  const [lead] = examples;
  if (!lead) return undefined;
  const rule = ruleById(lead.rule);
  const title = Showings.titleOf(
    lead,
    (open.length > 0 ? open : causes).map(({ showings }) => showings),
  );
  const consequence = examples.find((example) => example !== lead && example.consequence);
  const aliases = new Set(
    causes.flatMap((cause) => [cause.id, familyOf(cause), ...cause.aliases]).filter((alias) => alias && alias !== id),
  );
  return {
    id,
    aliases: aliases.size > 0 ? [...aliases].sort() : undefined,
    rule: lead.rule,
    check: checkOf(lead.rule),
    severity,
    title: causes.length > 1 ? `${title}, and ${causes.length - 1} more like it` : title,
    state: open.length > 0 ? 'new' : 'ignored',
    pages: [...pages].sort(compareText),
    findings,
    observed: consequence ? `${lead.observed} It leads to: ${consequence.title}` : lead.observed,
    fix: lead.fix ?? rule.fix,
    grouping: rule.grouping,
    blocking: false,
    examples: examples.map((example) => regrouped(example, id)),
    ...(open.length === 0 && { ignoredBy: causes[0]?.ignoredBy }),
  };
}

/** A finding under the id of the problem that it has become part of. */
export function regrouped(finding: Finding, id: string): Finding {
  return finding.group === id
    ? finding
    : { ...finding, group: id, aliases: [finding.group, ...(finding.aliases ?? [])] };
}
