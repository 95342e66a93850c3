import { markdownTable } from 'markdown-table';
import type { Rule } from '../../src/checks/check.js';
import { CHECKS } from '../../src/checks/index.js';
import { type NamedOption, shownDefault } from '../../src/config/options.js';
import { LIMIT_TABLE } from '../../src/model/limits.js';
import { DOCUMENTED_OPTIONS } from './options.js';

const table = (rows: string[][]): string => markdownTable(rows, { alignDelimiters: false });

function optionRow(option: NamedOption): string[] {
  const alias = option.alias ? ` Also \`${option.alias}\`.` : '';
  return [`\`${option.name}\``, shownDefault(option), option.description.replace(/"([^"]+)"/g, '`$1`') + alias];
}

export function optionTable(actionOnly: boolean): string {
  const options = DOCUMENTED_OPTIONS.filter((option) => Boolean(option.actionOnly) === actionOnly);
  return table([['Option', 'Default', 'Meaning'], ...options.map(optionRow)]);
}

function ruleRow({ id, severity, severityNote, meaning }: Rule): string[] {
  return [`\`${id}\``, [severity, severityNote].filter(Boolean).join('; '), meaning.replaceAll('|', '\\|')];
}

export function ruleSections(): string {
  const title = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
  return CHECKS.map(
    ({ name, rules }) => `## ${title(name)}\n\n${table([['Rule', 'Severity', 'Meaning'], ...rules.map(ruleRow)])}`,
  ).join('\n\n');
}

/** Those that an ordinary site can reach. */
const SHOWN_LIMITS: (keyof typeof LIMIT_TABLE)[] = [
  'settleMs',
  'clicksPerPage',
  'elementsForAxe',
  'extraPassPages',
  'breakpoints',
  'focusTrials',
  'sitemapEntries',
  'screenshotBytes',
  'screenshotMs',
];

export function limitTable(): string {
  const rows = SHOWN_LIMITS.map((name) => {
    const [limit, what, beyond] = LIMIT_TABLE[name];
    return [what, limit.toLocaleString('en-US'), beyond];
  });
  return table([['What', 'Limit', 'Beyond it'], ...rows]);
}
