import type { Reader } from '../browser/reader.js';
import type { Catalogue } from '../config/rule-names.js';
import { checkOf } from '../model/finding.js';
import { beyondAxePart } from './accessibility/beyond-axe/index.js';
import { accessibilityCheck } from './accessibility/index.js';
import { keyboardPart } from './accessibility/keyboard/index.js';
import { budgetsCheck } from './budgets/index.js';
import type { Check, CheckContext, Part, Reuse, Rule } from './check.js';
import { consoleCheck } from './console/index.js';
import { glyphsPart } from './content/glyphs/index.js';
import { contentCheck } from './content/index.js';
import { invisiblePart } from './content/invisible/index.js';
import { leaksPart } from './content/leaks/index.js';
import { leftoversPart } from './content/leftovers/index.js';
import { reloadsPart } from './content/reloads/index.js';
import { layoutCheck } from './layout/index.js';
import { obscuredPart } from './layout/obscured/index.js';
import { obstaclesPart } from './layout/obstacles/index.js';
import { paintedPart } from './layout/painted/index.js';
import { emptyLinksPart } from './links/empty/index.js';
import { linksCheck } from './links/index.js';
import { metadataCheck } from './metadata/index.js';
import { regressionCheck } from './regression/index.js';
import { resourcesCheck } from './resources/index.js';
import { sourcelessPart } from './resources/sourceless/index.js';
import { spellingCheck } from './spelling/index.js';

function withParts(check: Check, ...parts: Part[]): Check {
  return { ...check, parts, rules: [check, ...parts].flatMap(({ rules }) => rules) };
}

export const CHECKS: Check[] = [
  withParts(linksCheck, emptyLinksPart),
  spellingCheck,
  consoleCheck,
  withParts(resourcesCheck, sourcelessPart),
  withParts(contentCheck, reloadsPart, invisiblePart, leaksPart, leftoversPart, glyphsPart),
  withParts(layoutCheck, obstaclesPart, obscuredPart, paintedPart),
  withParts(accessibilityCheck, keyboardPart, beyondAxePart),
  metadataCheck,
  budgetsCheck,
  regressionCheck,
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
  return checks.flatMap(({ name, reader, parts = [] }) =>
    [{ name, reader }, ...parts].flatMap((own) =>
      own.reader ? { name, key: own.name, ...own.reader(context, reuse) } : [],
    ),
  );
}
