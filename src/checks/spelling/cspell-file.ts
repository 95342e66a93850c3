import { existsSync } from 'node:fs';
import path from 'node:path';
import { parse as parseYaml } from 'yaml';
import * as z from 'zod';
import { readTextFile } from '../../config/text-file.js';
import { AuditError } from '../../model/errors.js';

// YAML reads a bare 404 or true in a list of words as a number or a boolean.
const texts = z.array(z.union([z.string(), z.number(), z.boolean(), z.null()]).transform((item) => String(item ?? '')));
const oneOrMore = z.union([z.string().transform((item) => [item]), texts]);
const orNone = <Item>(list: z.ZodType<Item[]>): z.ZodType<Item[]> => list.nullish().transform((items) => items ?? []);

const wordFields = {
  words: orNone(texts),
  ignoreWords: orNone(texts),
  flagWords: orNone(texts),
};
const definition = z.object({
  ...wordFields,
  name: z.string(),
  path: z.string().optional(),
  useCompounds: z.boolean().optional(),
});
const sectionFields = {
  ...wordFields,
  userWords: orNone(texts),
  dictionaries: orNone(texts),
  dictionaryDefinitions: orNone(z.array(definition)),
};
const config = z.object({
  ...sectionFields,
  import: orNone(oneOrMore),
  language: orNone(oneOrMore),
  ignoreRegExpList: orNone(texts),
  patterns: orNone(z.array(z.object({ name: z.string(), pattern: oneOrMore }))),
  languageSettings: orNone(z.array(z.object({ ...sectionFields, locale: orNone(oneOrMore) }))),
  overrides: orNone(z.array(z.object(sectionFields))),
});

/** The part of a cspell config that bears on the text of a page. */
export type CspellFile = z.infer<typeof config>;
export type Definition = z.infer<typeof definition>;

export const DATA_FILE = /\.(?:jsonc?|ya?ml|toml)$/i;
export const CODE_FILE = /\.[cm]?[jt]s$/i;

const DATA_ENDINGS = ['json', 'jsonc', 'yaml', 'yml'];
const CONFIG_NAMES = [
  ...['.cspell', 'cspell', '.cSpell', 'cSpell'].flatMap((name) => DATA_ENDINGS.map((ending) => `${name}.${ending}`)),
  ...['cspell.config', '.cspell.config'].flatMap((name) =>
    [...DATA_ENDINGS, 'toml', 'mjs', 'cjs', 'js', 'mts', 'ts', 'cts'].map((ending) => `${name}.${ending}`),
  ),
];

/** Reads data alone. cspell's own loader is no use here: it runs scripts and fetches addresses that a config names. */
export async function readCspellFile(file: string, mustHoldWords: boolean): Promise<CspellFile> {
  const data = await parseData(file, readTextFile(file, 'cspell config'));
  const settings = path.basename(file) === 'package.json' ? (data as { cspell?: unknown } | null)?.cspell : data;
  const parsed = config.safeParse(Array.isArray(settings) ? { words: settings } : (settings ?? {}));
  if (parsed.success && mustHoldWords && !isCspellConfig(settings)) {
    throw new AuditError(`${file} holds no words and no cspell settings. Name a cspell config or a word list.`);
  }
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const where = issue?.path.length ? `"${issue.path.join('.')}"` : 'its content';
  throw new AuditError(`${file}: ${where} is not what a cspell config holds (${issue?.message}). Correct it.`);
}

function isCspellConfig(settings: unknown): boolean {
  return (
    Array.isArray(settings) || Object.keys(settings ?? {}).some((key) => key in config.shape || key === 'ignorePaths')
  );
}

async function parseData(file: string, text: string): Promise<unknown> {
  const format = /\.toml$/i.test(file) ? 'TOML' : /\.ya?ml$/i.test(file) ? 'YAML' : 'JSON';
  const parse = await parserOf(format);
  try {
    return text.trim() ? parse(text) : {};
  } catch (error) {
    // The parser's message quotes the file, and a config can name any file as an import.
    const { line, lineNumber, linePos } = error as { line?: number; lineNumber?: number; linePos?: { line: number }[] };
    const at = line ?? lineNumber ?? linePos?.[0]?.line;
    throw new AuditError(`${file}${at ? `:${at}` : ''}: the cspell config is not valid ${format}. Correct it.`);
  }
}

async function parserOf(format: 'TOML' | 'YAML' | 'JSON'): Promise<(text: string) => unknown> {
  if (format === 'TOML') return (await import('smol-toml')).parse;
  if (format === 'YAML') return (text) => parseYaml(text, { logLevel: 'error' });
  // Of a CommonJS module, only the default export survives every bundler.
  const { default: commented } = await import('comment-json');
  return (text) => commented.parse(text, undefined, true);
}

/** The folder and those above it, nearest first. */
export function upwardsFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...upwardsFrom(parent)];
}

/** The configs of the nearest folder that has any, from `start` up to the root of its repository. */
export function findCspellFiles(start: string): string[] {
  const folders = upwardsFrom(start);
  const top = folders.findIndex((folder) => existsSync(path.join(folder, '.git')));
  for (const folder of folders.slice(0, Math.max(top, 0) + 1)) {
    const places = ['.', '.vscode', '.config'].flatMap((sub) =>
      CONFIG_NAMES.map((name) => path.join(folder, sub, name)),
    );
    const manifest = path.join(folder, 'package.json');
    const found = [...(hasCspellKey(manifest) ? [manifest] : []), ...places.filter((file) => existsSync(file))];
    if (found.length > 0) return found;
  }
  return [];
}

function hasCspellKey(manifest: string): boolean {
  try {
    return typeof JSON.parse(readTextFile(manifest, 'package file')).cspell === 'object';
  } catch {
    // A missing or broken package.json is no concern of an audit.
    return false;
  }
}
