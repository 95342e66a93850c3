import type { Problem } from '../../src/model/result.js';
import { fits } from './expectation.js';
import type { Label } from './labels.js';
import type { Pair } from './list.js';
import type { Result } from './results.js';

/** The first three are for guilty pairs, where `told` is reported without blocking. */
export type Verdict = 'blocked' | 'told' | 'missed' | 'falsely blocked' | 'false remark' | 'passed' | 'error';

export interface Judged {
  problem: Problem;
  standing: Label['verdict'] | 'unlabelled';
  /** Whether a label overrules the expectation that was written in advance. */
  isOverruled: boolean;
}

export interface Outcome {
  pair: Pair;
  result: Result;
  verdict: Verdict;
  problems: Judged[];
}

/** A problem counts against the product until a label says that it is real. */
export const countsAsFalse = ({ standing }: Judged): boolean => standing === 'false' || standing === 'unlabelled';

function verdictOf(pair: Pair, problems: Judged[]): Verdict {
  const counted = problems.filter(pair.guilt ? ({ standing }) => standing === 'bug' : countsAsFalse);
  if (counted.some(({ problem }) => problem.blocking)) return pair.guilt ? 'blocked' : 'falsely blocked';
  if (counted.length > 0) return pair.guilt ? 'told' : 'false remark';
  return pair.guilt ? 'missed' : 'passed';
}

/** A clone may lack its largest files, which the real site had. */
function isClonesFault({ examples }: Problem, absentFiles: string[]): boolean {
  const lacks = (address = ''): boolean => absentFiles.some((file) => address.endsWith(`/${encodeURI(file)}`));
  return examples.length > 0 && examples.every(({ resource_url: url, target }) => lacks(url ?? target));
}

export function score(pair: Pair, result: Result, labels: Record<string, Label>): Outcome {
  if (!result.problems) return { pair, result, verdict: 'error', problems: [] };
  const ofSite = result.problems.filter((problem) => !isClonesFault(problem, result.context?.absentFiles ?? []));
  const problems = ofSite.map((problem): Judged => {
    const label = [problem.id, ...(problem.aliases ?? [])].map((id) => labels[id]).find(Boolean);
    const isExpected = pair.guilt !== undefined && fits(problem, pair.guilt.expect, pair.base);
    const standing = label?.verdict ?? (isExpected ? 'bug' : 'unlabelled');
    return { problem, standing, isOverruled: isExpected !== (standing === 'bug') };
  });
  return { pair, result, verdict: verdictOf(pair, problems), problems };
}
