import type { Options } from '../config/options.js';
import { addTo } from '../model/lists.js';
import type { Problem } from '../model/result.js';
import { namesRule } from '../model/rule-pattern.js';
import { isAtLeast, isSeverity } from '../model/severity.js';
import { count } from '../model/text.js';

export type GateOptions = Pick<Options, 'failOn' | 'thresholds' | 'alwaysFail' | 'problem'>;
export type Gated = Pick<
  Problem,
  'id' | 'rule' | 'check' | 'severity' | 'state' | 'aliases' | 'unsteady' | 'acceptedBy'
>;

export interface GateResult {
  blocking: Set<string>;
  /** One sentence. */
  reason: string;
}

interface Limit {
  allowed: number;
  /** Follows "3 new problems". */
  breach: string;
}

/** `compared` says whether there was a baseline, and so whether "new" means anything. */
export function applyGate(problems: Gated[], options: GateOptions, compared: boolean): GateResult {
  const noun = compared ? 'new problem' : 'problem';
  const limitFor = limitsOf(options);
  const counted = new Map<Limit, Gated[]>();
  for (const problem of problems) {
    const limit = limitFor(problem);
    if (limit) addTo(counted, limit, problem);
  }
  const breaches = [...counted].filter(([{ allowed }, members]) => members.length > allowed);
  const blocking = new Set(breaches.flatMap(([, members]) => members.map(({ id }) => id)));
  const accounts = breaches.map(([{ breach }, members]) => {
    const areAllNew = members.every(({ state }) => state === 'new');
    return `${count(members.length, areAllNew ? noun : 'problem')} ${breach}`;
  });
  return { blocking, reason: `${accounts.sort().join('; ') || passReason(options, noun)}.` };
}

function limitsOf({
  failOn,
  thresholds,
  alwaysFail,
  problem: watched,
}: GateOptions): (problem: Gated) => Limit | undefined {
  const stillThere: Limit = { allowed: 0, breach: 'still there' };
  const always: Limit = { allowed: 0, breach: 'named by always-fail' };
  const bySeverity: Limit = {
    allowed: 0,
    breach: failOn === 'critical' ? 'of critical severity' : `of ${failOn} severity or worse`,
  };
  const named = new Map(
    thresholds.map(({ name, allowed }) => [name, { allowed, breach: `over the threshold ${name}=${allowed}` }]),
  );

  return (problem) => {
    const { id, aliases = [], rule, check, severity, state, unsteady, acceptedBy } = problem;
    if (watched.length > 0) return [id, ...aliases].some((name) => watched.includes(name)) ? stillThere : undefined;
    if (state === 'ignored' || unsteady || acceptedBy) return undefined;
    if (alwaysFail.some((name) => (isSeverity(name) ? isAtLeast(severity, name) : namesRule(name, rule))))
      return always;
    if (state === 'known') return undefined;
    // From the most specific: the rule, a glob (the longer, the narrower), the check, the severity.
    const globs = [...named.keys()]
      .filter((name) => name !== check && namesRule(name, rule))
      .sort((a, b) => b.length - a.length);
    const name = [rule, ...globs.filter((glob) => glob.includes('/')), check, severity, ...globs].find((candidate) =>
      named.has(candidate),
    );
    if (name) return named.get(name);
    return failOn !== 'never' && isAtLeast(severity, failOn) ? bySeverity : undefined;
  };
}

function passReason({ failOn, thresholds, problem }: GateOptions, noun: string): string {
  if (problem.length > 0) return problem.length === 1 ? 'The problem is gone' : 'The problems are gone';
  if (thresholds.length > 0) return `No ${noun} is over its threshold`;
  if (failOn === 'never') return 'fail-on is never, so no problem fails the run';
  return `No ${noun} of ${failOn === 'critical' ? 'critical severity' : `${failOn} severity or worse`}`;
}
