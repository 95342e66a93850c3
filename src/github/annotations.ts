import type { Problem } from '../model/result.js';
import { compareSeverity } from '../model/severity.js';
import { count } from '../model/text.js';
import type { Log } from './log.js';

/** Marks the source lines of what blocks the merge as errors, and of other new problems as warnings. */
export function annotate(problems: Problem[], log: Pick<Log, 'annotate' | 'room' | 'info'>): void {
  const located = problems
    .filter((problem) => problem.source && (problem.blocking || problem.state === 'new'))
    .sort((a, b) => Number(b.blocking) - Number(a.blocking) || compareSeverity(a.severity, b.severity));
  let leftOut = 0;
  for (const { blocking, source, rule, title, fix } of located) {
    const levels = blocking ? (['error', 'warning', 'notice'] as const) : (['warning', 'notice'] as const);
    // One error is kept for the verdict.
    const level = levels.find((candidate) => log.room(candidate) > (candidate === 'error' ? 1 : 0));
    if (!level) leftOut += 1;
    else {
      const where = { title: rule, file: source?.file, startLine: source?.line, startColumn: source?.column };
      log.annotate(level, `${title.replace(/\.$/, '')}. ${fix}`, where);
    }
  }
  if (leftOut > 0) log.info(`GitHub has no room to annotate ${count(leftOut, 'more problem')}. The report has all.`);
}
