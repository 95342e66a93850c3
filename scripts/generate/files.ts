import { readFileSync } from 'node:fs';
import { renderActionYml } from './action-yml.js';
import { renderConfigSchema } from './config-schema.js';
import { limitTable, optionTable, ruleSections } from './reference.js';

/** A page with each named part, between its marker comments, written anew. */
function withParts(file: string, parts: Record<string, string>): [string, string] {
  let text = readFileSync(file, 'utf8');
  for (const [name, part] of Object.entries(parts)) {
    const marked = new RegExp(`(<!-- ${name}:start -->)[^]*(<!-- ${name}:end -->)`);
    if (!marked.test(text)) throw new Error(`${file} has no markers for ${name}`);
    text = text.replace(marked, (_, start: string, end: string) => `${start}\n${part}\n${end}`);
  }
  return [file, text];
}

/** What each generated file should hold, by its path from the repository's root. */
export function generatedFiles(): [file: string, text: string][] {
  return [
    ['action.yml', renderActionYml()],
    ['site-audit.schema.json', renderConfigSchema()],
    withParts('docs/options.md', { options: optionTable(false), inputs: optionTable(true) }),
    withParts('docs/rules.md', { rules: ruleSections() }),
    withParts('docs/limits.md', { limits: limitTable() }),
  ];
}
