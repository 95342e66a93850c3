import type { Options } from '../config/options.js';
import { SEED_PAGE } from '../model/finding.js';
import type { Problem, Summary } from '../model/result.js';
import { SiteAddress } from '../model/site-address.js';
import { hasGeneratedClass, isSameFault, leadsElsewhere } from './compare/pairing.js';

/** The `problem` option: whether a problem that a run has not met under its id is really gone. */

export interface Recheck {
  problems: Problem[];
  /** The runs at hand, one of which may have reported it. */
  earlier: Summary[];
  /** Whether this run has looked at a path for a rule. */
  hasLooked(path: string, rule: string): boolean;
  /** Whether pages that it knew of went unopened. */
  isCutShort: boolean;
  isOn(rule: string): boolean;
}

const namesOf = ({ id, aliases = [] }: Problem): string[] => [id, ...aliases];
const HOW_TO_TELL = 'Give the output folder of the run that reported it as baseline.';

/** The ids under which the watched problems show now, and why it is not known whether the others are gone. */
export function findWatched(
  { problem: watched }: Pick<Options, 'problem'>,
  run: Recheck,
): { ids: string[]; doubt?: string } {
  const missing = watched.filter((id) => !run.problems.some((problem) => namesOf(problem).includes(id)));
  const traces = missing.map((id) => trace(id, run));
  return {
    ids: [...watched, ...traces.flatMap(({ twins = [] }) => twins)],
    doubt: traces.find(({ doubt }) => doubt)?.doubt,
  };
}

function trace(
  id: string,
  { problems, earlier, hasLooked, isCutShort, isOn }: Recheck,
): { twins?: string[]; doubt?: string } {
  const isIt = (problem: Problem): boolean => namesOf(problem).includes(id);
  const report = earlier.find((summary) => summary.problems.some(isIt));
  const was = report?.problems.find(isIt);
  if (!report || !was) {
    const renamed = problems.find(({ examples }) => examples.some(hasGeneratedClass));
    if (renamed) return { doubt: `Generated class names change ids, so it may be ${renamed.id} now. ${HOW_TO_TELL}` };
    return isCutShort ? { doubt: 'Not every page was opened. Name its pages with page.' } : {};
  }
  if (!isOn(was.rule)) return { doubt: `This run did not look for ${was.rule}. Add its check to checks.` };

  const reported = new Set(report.problems.flatMap(namesOf));
  const twins = problems.filter(
    (problem) =>
      !namesOf(problem).some((name) => reported.has(name)) &&
      problem.examples.some((now) =>
        was.examples.some((before) => isSameFault(now, before) || leadsElsewhere(now, before)),
      ),
  );
  const site = new SiteAddress(report.url, undefined, report.lookedAt?.base);
  const paths = was.pages.map((page) => site.placeOf(page));
  const isLookedAt = paths.some((path) => path === SEED_PAGE || hasLooked(path, was.rule));
  return {
    twins: twins.map((twin) => twin.id),
    doubt: isLookedAt
      ? undefined
      : `None of its pages was opened. Name one with page, such as ${site.base}${paths[0]}.`,
  };
}
