import { realpathSync } from 'node:fs';
import path from 'node:path';
import { readTextFile } from '../../../config/text-file.js';
import { isInside } from '../../../config/trust.js';
import { AuditError, messageOf } from '../../../model/errors.js';
import { LIMITS } from '../../../model/limits.js';
import type { Note } from '../host.js';

/** A config is read as far as it has the expected form, so its values are taken through these. */
export type Data = Record<string, unknown>;

export const dataOf = (value: unknown): Data => (typeof value === 'object' && value !== null ? (value as Data) : {});
export const listOf = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat());
export const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value.trim() : undefined);
export const statusOf = (value: unknown, fallback: number): number =>
  value === undefined ? fallback : typeof value === 'object' ? Number.NaN : Number(value);

export interface HostFile {
  path: string;
  /** As notes name it. */
  name: string;
  /** The folder that a link must not lead out of. */
  within: string;
}

/** A fault in a host's file is the host's to refuse. The audit goes on without the file. */
export function readHostText(file: HostFile, note: Note): string | undefined {
  try {
    if (!isInside(file.within, realpathSync(file.path)))
      throw new AuditError(`${file.name} is a link that leads out of the project. Put the file itself there.`);
    return readTextFile(file.path, 'host file', LIMITS.hostFileBytes);
  } catch (error) {
    note(`${messageOf(error).replaceAll(file.path, file.name)} Its rules were not applied.`);
    return undefined;
  }
}

export async function readHostData(file: HostFile, note: Note): Promise<Data | undefined> {
  const text = readHostText(file, note);
  if (text === undefined) return undefined;
  const isToml = path.extname(file.path) === '.toml';
  try {
    return dataOf(isToml ? (await import('smol-toml')).parse(text) : await parseJson(text.trim() ? text : '{}'));
  } catch (error) {
    // The parser's message quotes the file, which may hold a secret.
    const { line } = error as { line?: number };
    const place = `${file.name}${line ? `:${line}` : ''}`;
    note(`${place} is not valid ${isToml ? 'TOML' : 'JSON'}. Correct it. Its rules were not applied.`);
    return undefined;
  }
}

async function parseJson(text: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    // Of a CommonJS module, only the default export survives every bundler.
    const { default: commented } = await import('comment-json');
    return commented.parse(text, undefined, true);
  }
}
