import { readFileSync } from 'node:fs';
import { assetPath } from '../../model/assets.js';

let catalogue: { version: string; rules: string[] } | undefined;

/** axe's version and rules, without loading axe. */
export function axeCatalogue(): { version: string; rules: string[] } {
  catalogue ??= JSON.parse(readFileSync(assetPath('vendor', 'axe-core', 'rules.json'), 'utf8'));
  return catalogue as NonNullable<typeof catalogue>;
}
