import { stringify } from 'yaml';
import { type NamedOption, shownDefault } from '../../src/config/options.js';
import { OUTPUTS } from '../../src/github/outputs.js';
import { DOCUMENTED_OPTIONS } from './options.js';

interface Input {
  description: string;
  default?: string;
}

const FORM_HINTS: Partial<Record<NamedOption['form'], string>> = {
  list: 'Separate with commas or newlines.',
  pairs: 'Separate with commas or newlines.',
  lines: 'One a line.',
};

/** The runner passes a default as if the workflow had set it, which would mask the config file. Two cannot do without. */
function defaultOf(option: NamedOption): string | undefined {
  if (option.key === 'githubToken') return `\${{ github.token }}`;
  return option.emptyCounts ? String(option.fallback) : undefined;
}

function inputsOf(option: NamedOption): [string, Input][] {
  const shown = shownDefault(option);
  const description = [option.description, FORM_HINTS[option.form], shown && `Default: ${shown}.`];
  const input = { description: description.filter(Boolean).join(' '), default: defaultOf(option) };
  const inputs: [string, Input][] = [[option.name, input]];
  if (option.alias) inputs.push([option.alias, { description: `Another name for ${option.name}.` }]);
  return inputs;
}

export function renderActionYml(): string {
  const action = {
    name: 'Site audit',
    description:
      'Audits a preview for broken links, typos, console errors, failed resources, layout and accessibility faults.',
    branding: { icon: 'eye', color: 'blue' },
    inputs: Object.fromEntries(DOCUMENTED_OPTIONS.flatMap(inputsOf)),
    outputs: Object.fromEntries(Object.entries(OUTPUTS).map(([name, description]) => [name, { description }])),
    runs: { using: 'node24', main: 'dist/action.js' },
  };
  return `# Generated from src/config/options.ts by "npm run generate".\n${stringify(action, { lineWidth: 0 })}`;
}
