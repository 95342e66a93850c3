import { outputOf, ruleById } from '../../checks/index.js';
import type { Options } from '../../config/options.js';
import { checkOf, type Finding, type Observation } from '../../model/finding.js';
import { problemIdOf } from '../../model/identity/problem-id.js';
import { namesRule } from '../../model/rule-pattern.js';
import type { Severity } from '../../model/severity.js';

/** Applies the `checks` and `rules` options. */
export class RuleBook {
  private readonly overrides = new Map<string, Severity | 'off' | undefined>();

  constructor(private readonly options: Pick<Options, 'checks' | 'rules'>) {}

  readonly isOn = (rule: string): boolean => this.severityOf(rule) !== 'off';

  severityOf(rule: string, observed?: Severity): Severity | 'off' {
    if (!this.options.checks.includes(checkOf(rule))) return 'off';
    if (!this.overrides.has(rule)) {
      // A glob that regrades a check is no request for that check's noisy, optional rules.
      const reaches = (pattern: string): boolean =>
        pattern === rule || (ruleById(rule).severity !== 'off' && namesRule(pattern, rule));
      this.overrides.set(rule, this.options.rules.findLast(({ pattern }) => reaches(pattern))?.severity);
    }
    return this.overrides.get(rule) ?? observed ?? ruleById(rule).severity;
  }

  /** Nothing, where the rule is off. */
  toFinding(observation: Observation, base = ''): Finding | undefined {
    const {
      page,
      rule,
      cause: _cause,
      anyRule: _anyRule,
      follows,
      family,
      severity: observed,
      ...fields
    } = observation;
    const severity = this.severityOf(rule, observed);
    if (severity === 'off') return undefined;
    const identity = follows ? { rule, cause: follows, anyRule: true } : observation;
    const portable = withoutBase(identity.cause, base);
    const otherCauses = [...new Set([portable, withoutHashMarks(portable)])].filter(
      (cause) => cause !== identity.cause,
    );
    return {
      type: outputOf(checkOf(rule)).type,
      page,
      rule,
      severity,
      group: problemIdOf(identity),
      aliases: otherCauses.length > 0 ? otherCauses.map((cause) => problemIdOf({ ...identity, cause })) : undefined,
      family: family && !follows ? problemIdOf({ rule, cause: `family ${withoutBase(family, base)}` }) : undefined,
      timestamp: new Date().toISOString(),
      ...fields,
      ...(follows && { consequence: true }),
    };
  }
}

/** A cause as it reads where the site lies at the root. */
function withoutBase(cause: string, base: string): string {
  if (!base) return cause;
  const startsAddress = (before: string): boolean => /(?:^|[\s"'(])$/.test(before);
  return cause.split(`${base}/`).reduce((before, after) => `${before}${startsAddress(before) ? '' : base}/${after}`);
}

/** A script or stylesheet stays the same one when a build starts or stops putting a hash in its name. */
function withoutHashMarks(cause: string): string {
  return cause.replace(/(?<=\w)\.\*(?=(?:\.min)?\.(?:m?js|css)\b)/g, '');
}
