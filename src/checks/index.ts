import type { Reader } from '../browser/reader.js';
import type { Catalogue } from '../config/rule-names.js';
import { checkOf } from '../model/finding.js';
import { accessibilityCheck } from './accessibility/index.js';
import { budgetsCheck } from './budgets/index.js';
import type { Check, CheckContext, Reuse, Rule } from './check.js';
import { consoleCheck } from './console/index.js';
import { layoutCheck } from './layout/index.js';
import { linksCheck } from './links/index.js';
import { metadataCheck } from './metadata/index.js';
import { resourcesCheck } from './resources/index.js';
import { spellingCheck } from './spelling/index.js';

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

export const CATALOGUE: Catalogue = {
  checks: CHECKS.map(({ name }) => name),
  ruleIds: () => [...RULES.keys(), ...CHECKS.flatMap((check) => check.moreRuleIds?.() ?? [])],
};

export function checksNamed(names: string[]): Check[] {
  return CHECKS.filter(({ name }) => names.includes(name));
}

export function outputOf(name: string): Check['output'] {
  const [check] = checksNamed([name]);
  if (!check) throw new Error(`there is no check ${name}`);
  return check.output;
}

export function readersOf(checks: Check[], context: CheckContext, reuse: Reuse): Reader[] {
  return checks.flatMap(({ name, reader }) => (reader ? { name, ...reader(context, reuse) } : []));
}
