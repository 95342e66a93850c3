import { FLAGS } from './flags.js';
import { type NamedOption, shownDefault, withChecks } from './options.js';

const WIDTH = 100;
const FLAG_COLUMN = 28;

export function renderHelp(checks: string[]): string {
  return `Audits a site in Chromium for broken links, typos, console errors, failed resources, layout faults
and accessibility violations.

Usage:
  site-audit <url | folder> [options]          Audit
  site-audit merge <out-folder>... [options]   Join shards, then report and gate
  site-audit init                              Write a config file and a workflow

Options:
${FLAGS.map((flag) => describe(withChecks(flag, checks))).join('\n')}
${row('--help', 'Show this text.')}
${row('--version', 'Show the version.')}

Separate the items of a list with commas, or repeat the flag. Each option is also a key of the config
file, and a flag wins over the file.

Exit codes: 0 passed, 1 failed, 2 error (nothing trustworthy to say).
`;
}

function describe(option: NamedOption): string {
  const { name, form, placeholder = 'n', description, alias } = option;
  const flag = form === 'boolean' ? `--[no-]${name}` : `--${name} <${placeholder}>`;
  const fallback = shownDefault(option);
  return row(flag, [description, alias && `Alias: --${alias}.`, fallback && `Default: ${fallback}.`].join(' '));
}

function row(flag: string, text: string): string {
  const lines = text.replace(/ +/g, ' ').match(new RegExp(`\\S.{0,${WIDTH - FLAG_COLUMN - 2}}(?=\\s|$)`, 'g')) ?? [];
  return `  ${flag} `.padEnd(FLAG_COLUMN) + lines.map((line) => line.trim()).join(`\n${' '.repeat(FLAG_COLUMN)}`);
}
