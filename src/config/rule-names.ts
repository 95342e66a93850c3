import { axeRuleIds } from '../checks/accessibility/index.js';
import { CHECKS } from '../checks/index.js';
import { AuditError } from '../model/errors.js';
import { CHECK_NAMES } from '../model/finding.js';
import { isSeverity, SEVERITIES } from '../model/severity.js';
import { didYouMean } from '../model/suggest.js';
import { namesRule } from '../model/rule-pattern.js';
import type { ConfigFile } from './file.js';
import type { Options } from './options.js';

/** A mistyped rule would leave a gate open without a word, so every name must match something. */
export function checkRuleNames(options: Options, ignore: ConfigFile['ignore']): void {
  for (const { pattern } of options.rules) checkName(pattern, 'rules', []);
  for (const { name } of options.thresholds) if (!isSeverity(name)) checkName(name, 'thresholds', SEVERITIES);
  for (const name of options.alwaysFail) if (!isSeverity(name)) checkName(name, 'always-fail', SEVERITIES);
  for (const { entry, place } of ignore) if (entry.rule) checkName(entry.rule, place, []);
}

function checkName(pattern: string, where: string, alsoAllowed: readonly string[]): void {
  const ids = [...CHECKS.flatMap(({ rules }) => rules.map(({ id }) => id)), ...axeRuleIds()];
  if (ids.some((id) => namesRule(pattern, id))) return;
  const withoutCheck = ids.find((id) => id.endsWith(`/${pattern}`));
  const hint = withoutCheck
    ? ` Did you mean "${withoutCheck}"?`
    : didYouMean(pattern, [...ids, ...CHECK_NAMES, ...alsoAllowed]);
  throw new AuditError(`${where}: "${pattern}" names no rule or check.${hint || ' See docs/rules.md.'}`);
}
