import { LIMITS } from '../../../model/limits.js';
import { count, oneLine, truncate } from '../../../model/text.js';
import { escaped, isOtherSite, isRedirect, type Matcher, type Note, type Rule } from '../host.js';
import { compileRegex } from './safe-regex.js';

const REMARKS = {
  malformed: 'Left out as not understood',
  pattern: 'Left out, since the pattern is invalid, too large or not supported',
  condition: 'Left out, since a folder cannot tell the country, language, role, cookie, header or host name',
  refused: 'Left out, since the host does not accept it',
  remote: 'Answered by another server or a function, so links there were not checked and requests got no content',
  role: 'Served without the login that the host asks for',
  surplus: `Left out beyond the limit of ${count(LIMITS.hostRules, 'rule')}`,
};
const NAMED_RULES = 5;

/** Where a rule is written: the file, and its line or its pattern. */
export interface Place {
  file: string;
  label: string;
}

export type Draft = Omit<Rule, 'match'>;

/** Checks and collects a host's rules, and remembers those that cannot be followed. */
export class RuleBook {
  private readonly remarks = new Map<string, string[]>();
  private size = 0;
  private steps: number = LIMITS.hostPatternSteps;

  constructor(readonly note: Note) {}

  /** The rule, or none. `compile` gets the pattern in the spelling that requests are matched in, and may throw. */
  rule(place: Place, draft: Draft, compile: (from: string) => Matcher): Rule[] {
    const { from, to, status } = draft;
    if (++this.size > LIMITS.hostRules) return this.remark(place, 'surplus');
    const isKnown = isRedirect(status) ? Boolean(to) : status === 200 || (status >= 400 && status < 600);
    if (!from || to === '' || !isKnown || !Number.isInteger(status)) return this.remark(place, 'malformed');
    if (Math.max(from.length, to?.length ?? 0) > LIMITS.hostPatternSize) return this.remark(place, 'pattern');
    try {
      const match = compile(escaped(from));
      const isRemote = draft.isRemote || (!isRedirect(status) && isOtherSite(to ?? ''));
      if (isRemote) this.remark(place, 'remote');
      return [{ ...draft, match, isRemote }];
    } catch {
      return this.remark(place, 'pattern');
    }
  }

  remark({ file, label }: Place, kind: keyof typeof REMARKS): [] {
    const heading = `${file}: ${REMARKS[kind]}`;
    const labels = this.remarks.get(heading) ?? [];
    labels.push(label);
    this.remarks.set(heading, labels);
    return [];
  }

  /** One note for each file and cause. */
  report(): void {
    for (const [heading, labels] of this.remarks) {
      const named = labels.slice(0, NAMED_RULES).map((label) => truncate(oneLine(label), 60));
      const more = labels.length - named.length;
      this.note(`${heading}: ${named.join(', ')}${more > 0 ? ` and ${count(more, 'more', 'more')}` : ''}.`);
    }
  }

  /** Matches whole paths. `names` are those of the groups, in order. */
  regex(source: string, names: string[] = []): Matcher {
    const match = compileRegex(source, this.spend);
    return (path) => {
      const captures = match(path);
      if (captures) for (const [index, name] of names.entries()) captures.set(name, captures.get(`${index + 1}`) ?? '');
      return captures;
    };
  }

  private readonly spend = (steps: number): boolean => {
    if (this.steps <= 0) return false;
    this.steps -= steps;
    if (this.steps <= 0)
      this.note("The host's patterns took too long to match, so only its exact rules were applied from then on.");
    return this.steps > 0;
  };
}

export function exactly(...paths: string[]): Matcher {
  return (path) => (paths.includes(path) ? new Map() : undefined);
}

export const ANY_PATH: Matcher = () => new Map();

export function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
