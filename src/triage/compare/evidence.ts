import { ruleById } from '../../checks/index.js';
import { THEMES_ASPECT } from '../../model/finding.js';
import { addTo, distinctBy } from '../../model/lists.js';
import type { Problem } from '../../model/result.js';
import { WRECK_RULES } from '../../model/wrecks.js';
import type { Cause } from '../collect/problems.js';
import type { Again, Before, CauseEvidence } from './classify.js';
import { twinsOf } from './pairing.js';
import { idsOf, type Observed, type PlacedFinding } from './side.js';

/** The audited site's findings, by cause and by page. */
export class NewFindings {
  private readonly byCause = new Map<string, PlacedFinding[]>();
  private readonly byPath = new Map<string, PlacedFinding[]>();

  /** `opened` are the paths of the pages that the browser judged. */
  constructor(
    readonly all: PlacedFinding[],
    readonly opened: ReadonlySet<string>,
  ) {
    for (const finding of all) {
      addTo(this.byCause, finding.group, finding);
      addTo(this.byPath, finding.path, finding);
    }
  }

  at(path: string): PlacedFinding[] {
    return this.byPath.get(path) ?? [];
  }

  /** One for each page and way in which the cause shows and is not ignored. */
  of({ id, open }: Cause): PlacedFinding[] {
    const all = (this.byCause.get(id) ?? []).filter(({ page }) => open.pages.has(page));
    return distinctBy(open.hasCause ? all.filter(({ consequence }) => !consequence) : all, wayOf);
  }
}

export function wayOf({ path, group, rule, viewport, colorScheme, look, aspect, control }: PlacedFinding): string {
  return [path, group, rule, viewport, colorScheme, look, aspect, Boolean(control)].join();
}

export function isPerPage(finding: PlacedFinding): boolean {
  return WRECK_RULES.includes(finding.rule) || ruleById(finding.rule).isPerPage?.(finding) === true;
}

/** Holds the new side's findings against what the old side has shown. */
export class Comparison {
  /** The ids of the old side's problems that are still there under other names. */
  readonly paired = new Set<string>();

  constructor(
    readonly now: NewFindings,
    private readonly old: Observed,
  ) {}

  evidenceFor(problem: Problem, cause: Cause, again?: Again): CauseEvidence {
    const findings = this.now.of(cause);
    const perPage = findings.some(isPerPage);
    const before = findings.flatMap((finding) => this.before(finding, again) ?? []);
    return { isPerPage: perPage, elsewhere: this.elsewhere(problem, cause, findings, perPage), before };
  }

  /** Nothing, where the old side was not asked. */
  before(finding: PlacedFinding, again?: Again): Before | undefined {
    const { path, rule } = finding;
    const [now, old] = [this.now.at(path), this.old.findingsAt(path)];
    const ids = idsOf(finding);
    if (ids.some((id) => this.old.idsAt(path).has(id))) {
      const how = this.worsening(finding, [path]);
      return how ? { kind: 'milder', how } : { kind: 'same' };
    }
    const twins = this.old.ids.has(finding.group) && !isPerPage(finding) ? [] : twinsOf(finding, now, old);
    const isGone = (id: string): boolean => !now.some((other) => idsOf(other).includes(id));
    const likes = again === 'alike' ? old.filter((other) => other.rule === rule && idsOf(other).every(isGone)) : [];
    for (const id of [...twins, ...likes].flatMap(idsOf)) this.paired.add(id);
    if (twins.length + likes.length > 0) return { kind: twins.length > 0 ? 'renamed' : 'alike' };
    return this.old.coverage(finding);
  }

  private worsening(finding: PlacedFinding, oldPaths: string[]): string | undefined {
    const { worsened } = ruleById(finding.rule);
    if (!worsened) return undefined;
    const ids = idsOf(finding);
    const [before, now] = [oldPaths.flatMap((path) => this.old.findingsAt(path)), this.now.at(finding.path)].map(
      (findings) =>
        findings.filter((other) => other.rule === finding.rule && idsOf(other).some((id) => ids.includes(id))),
    );
    return before?.length && now?.length ? worsened(before, now) : undefined;
  }

  private elsewhere(
    problem: Problem,
    { id, aliases, themes }: Cause,
    findings: PlacedFinding[],
    perPage: boolean,
  ): CauseEvidence['elsewhere'] {
    const { old, now } = this;
    const ids = [id, ...aliases];
    if (ids.some((name) => old.ids.has(name))) {
      const showing = new Set(findings.map(({ path }) => path));
      const left = [...(perPage ? now.opened : [])].filter(
        (path) => !showing.has(path) && ids.some((name) => old.idsAt(path).has(name)),
      );
      const wanders = left.length > 0 && !findings.some((finding) => this.worsening(finding, left));
      return wanders ? 'wandering fault' : 'fault';
    }
    // Causes that one change mends are known together, but one blank page does not excuse the next.
    const isFamilyKnown = !perPage && [problem.id, ...(problem.aliases ?? [])].some((name) => old.ids.has(name));
    const seen = [...themes].map((theme) => old.hasSeen(theme, THEMES_ASPECT));
    if (seen.includes(false)) return undefined;
    if (isFamilyKnown) return 'fault';
    if (seen.includes(true)) return 'theme';
    return findings.some(({ word }) => word && old.hasSeen(word)) ? 'word' : undefined;
  }
}
