import { AuditError } from '../model/errors.js';
import { namesRule } from '../model/rule-pattern.js';
import { SEVERITIES } from '../model/severity.js';
import { didYouMean } from '../model/suggest.js';
import type { ConfigFile } from './file.js';
import type { Options } from './options.js';

/** The names that options may refer to. */
export interface Catalogue {
  checks: string[];
  ruleIds(): string[];
}

/** A mistyped rule would leave a gate open without a word, so every name must match something. */
export function checkRuleNames(
  { rules, thresholds, alwaysFail }: Pick<Options, 'rules' | 'thresholds' | 'alwaysFail'>,
  ignore: ConfigFile['ignore'],
  catalogue: Catalogue,
): void {
  const check = (pattern: string, where: string, alsoAllowed: readonly string[] = []): void => {
    const ids = catalogue.ruleIds();
    if (alsoAllowed.includes(pattern) || ids.some((id) => namesRule(pattern, id))) return;
    const withoutCheck = ids.find((id) => id.endsWith(`/${pattern}`));
    const hint = withoutCheck
      ? ` Did you mean "${withoutCheck}"?`
      : didYouMean(pattern, [...ids, ...catalogue.checks, ...alsoAllowed]);
    throw new AuditError(`${where}: "${pattern}" names no rule or check.${hint || ' See docs/rules.md.'}`);
  };
  for (const { pattern } of rules) check(pattern, 'rules');
  for (const { name } of thresholds) check(name, 'thresholds', SEVERITIES);
  for (const name of alwaysFail) check(name, 'always-fail', SEVERITIES);
  for (const { entry, place } of ignore) if (entry.rule) check(entry.rule, place);
}
