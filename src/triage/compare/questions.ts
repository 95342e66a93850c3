import { ruleById } from '../../checks/index.js';
import type { Problem } from '../../model/result.js';
import { isRegression } from '../../model/wrecks.js';
import type { Cause } from '../collect/problems.js';
import type { Comparison } from './evidence.js';
import type { PlacedFinding } from './side.js';

/** A cause that the whole site shares is old if the old side has it anywhere, so a few of its pages settle it. */
const PAGES_PER_CAUSE = 3;

/** The findings that a baseline's own results do not settle, and for which the old site is therefore opened. */
export function openQuestions(
  problems: Problem[],
  causes: Map<string, Cause[]>,
  withStored: Comparison,
  isChanged: (path: string) => boolean,
): PlacedFinding[] {
  const { now } = withStored;
  const questionsOn = (problem: Problem, cause: Cause): PlacedFinding[] => {
    const { isPerPage, elsewhere } = withStored.evidenceFor(problem, cause);
    const mayHaveWorsened = (finding: PlacedFinding): boolean =>
      isChanged(finding.path) && ruleById(finding.rule).worsened?.([], [finding]) !== undefined;
    const unsettled = now
      .of(cause)
      .filter((finding) => isPerPage || !elsewhere || mayHaveWorsened(finding))
      .filter((finding) => !/same|milder/.test(withStored.before(finding)?.kind ?? ''))
      // What the sweep alone has seen, the old side's sweep has looked for in the same way.
      .filter(({ path }) => now.opened.has(path));
    if (isPerPage) return unsettled;
    // An unchanged page is the likeliest to show that the fault is old.
    const paths = [...new Set(unsettled.map(({ path }) => path))]
      .sort((a, b) => Number(isChanged(a)) - Number(isChanged(b)))
      .slice(0, PAGES_PER_CAUSE);
    return unsettled.filter(({ path }) => paths.includes(path));
  };
  return problems
    .filter((problem) => problem.state !== 'ignored' && !isRegression(problem))
    .flatMap((problem) => (causes.get(problem.id) ?? []).flatMap((cause) => questionsOn(problem, cause)));
}
