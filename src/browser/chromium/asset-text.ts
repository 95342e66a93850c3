import { readFileSync } from 'node:fs';
import { assetPath } from '../../model/assets.js';

const texts = new Map<string, string>();

/** The source of a script that ships with the build, read once for all tabs. */
export function assetText(file: string): string {
  const path = assetPath(file);
  if (!texts.has(path)) texts.set(path, readFileSync(path, 'utf8'));
  return texts.get(path) ?? '';
}
