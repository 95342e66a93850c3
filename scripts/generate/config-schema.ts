import { type NamedOption, type OptionKey, shownDefault } from '../../src/config/options.js';
import { BUDGET_NAMES } from '../../src/config/values.js';
import { SEVERITIES } from '../../src/model/severity.js';
import { DOCUMENTED_OPTIONS } from './options.js';

type Schema = Record<string, unknown>;

const NO_CONFIG_KEYS: OptionKey[] = ['config', 'githubToken'];
const TEXT = { type: 'string' };
/** YAML reads an unquoted 404 as a number, which the loader takes as its text. */
const SCALAR = { anyOf: [TEXT, { type: 'number' }] };

const mappingOf = (value: Schema): Schema => ({ type: 'object', additionalProperties: value });

/** The options that can also be written as a mapping. */
const MAPPINGS: Partial<Record<OptionKey, Schema>> = {
  thresholds: mappingOf({ type: 'integer', minimum: 0 }),
  rules: mappingOf({ enum: [...SEVERITIES, 'off', false] }),
  budgets: {
    type: 'object',
    properties: Object.fromEntries(BUDGET_NAMES.map((name) => [name, { type: 'number', minimum: 0 }])),
    additionalProperties: false,
  },
  header: mappingOf({ anyOf: [...SCALAR.anyOf, { type: 'boolean' }] }),
  cookie: mappingOf({ anyOf: [...SCALAR.anyOf, { type: 'boolean' }] }),
};

const IGNORE_SELECTORS = {
  rule: { ...TEXT, description: 'A rule id, or a glob such as "accessibility/*".' },
  page: { ...TEXT, description: 'A glob for the path of the page.' },
  match: { ...SCALAR, description: 'Text that the finding holds, such as part of its address or message.' },
  group: { ...SCALAR, description: 'The id of a problem, from a report.' },
};

const IGNORE = {
  description: 'Problems to accept. They stay in the report, and do not count against the gate.',
  type: 'array',
  items: {
    type: 'object',
    properties: {
      ...IGNORE_SELECTORS,
      reason: { ...TEXT, minLength: 1, description: 'Why the problem is accepted.' },
      expires: {
        anyOf: [
          { ...TEXT, pattern: '\\d\\D*\\d\\d' },
          { type: 'integer', minimum: 10_000_101 },
        ],
        description: 'The last day on which the entry holds, such as 2027-03-31 or 31 March 2027.',
      },
    },
    required: ['reason'],
    anyOf: Object.keys(IGNORE_SELECTORS).map((key) => ({ required: [key] })),
    additionalProperties: false,
  },
};

/** The reader knows an option's bounds, so it is asked, and they are not stated twice. */
function numberSchema({ item }: NamedOption): Schema {
  const accepts = (value: number): boolean => item.safeParse(String(value)).success;
  return { type: accepts(1.5) ? 'number' : 'integer', minimum: [0, 0.5, 1].find(accepts) };
}

function valueSchema(option: NamedOption): Schema {
  if (option.form === 'boolean') return { type: 'boolean' };
  if (option.form === 'number') return numberSchema(option);
  if (option.form === 'text') return option.choices ? { enum: option.choices } : TEXT;
  const items = option.choices ? { enum: option.choices } : SCALAR;
  return { anyOf: [{ type: 'array', items }, TEXT, MAPPINGS[option.key]].filter(Boolean) };
}

function propertiesOf(option: NamedOption): [string, Schema][] {
  const shown = shownDefault(option);
  const description = shown ? `${option.description} Default: ${shown}.` : option.description;
  const properties: [string, Schema][] = [[option.name, { description, ...valueSchema(option) }]];
  if (option.alias) {
    properties.push([option.alias, { description: `Another name for ${option.name}.`, ...valueSchema(option) }]);
  }
  return properties;
}

export function renderConfigSchema(): string {
  const options = DOCUMENTED_OPTIONS.filter((option) => !NO_CONFIG_KEYS.includes(option.key));
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'site-audit config',
    type: 'object',
    properties: { $schema: TEXT, ...Object.fromEntries(options.flatMap(propertiesOf)), ignore: IGNORE },
    additionalProperties: false,
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}
