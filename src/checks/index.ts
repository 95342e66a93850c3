import { checkOf } from '../model/finding.js';
import { accessibilityCheck } from './accessibility.js';
import { budgetsCheck } from './budgets.js';
import type { Check, Rule } from './check.js';
import { consoleCheck } from './console.js';
import { layoutCheck } from './layout.js';
import { linksCheck } from './links.js';
import { metadataCheck } from './metadata.js';
import { resourcesCheck } from './resources.js';
import { spellingCheck } from './spelling.js';

export const CHECKS: Check[] = [
  linksCheck,
  spellingCheck,
  consoleCheck,
  resourcesCheck,
  layoutCheck,
  accessibilityCheck,
  metadataCheck,
  budgetsCheck,
];

const RULES = new Map(CHECKS.flatMap(({ rules }) => rules.map((rule) => [rule.id, rule])));

export function ruleById(id: string): Rule {
  const rule = RULES.get(id) ?? RULES.get(`${checkOf(id)}/*`);
  if (!rule) throw new Error(`there is no rule ${id}`);
  return rule;
}
