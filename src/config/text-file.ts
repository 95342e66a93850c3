import { readFileSync, statSync } from 'node:fs';
import { AuditError, codeOf, messageOf } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';

/** Reads a file that a person saved: UTF-8 or UTF-16, with or without a byte-order mark, with any line ending. */
export function readTextFile(path: string, role: string, maxBytes: number = LIMITS.inputFileBytes): string {
  const bytes = readBytes(path, role, maxBytes);
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r+\n|\r/g, '\n');
  const damage = text.search(/[\uFFFD\0]/);
  if (damage >= 0) {
    // A legacy code page cannot be told from its bytes, and a guess would misread names without a word.
    const line = text.slice(0, damage).split('\n').length;
    throw new AuditError(`${path}:${line}: the ${role} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  }
  // Joined files carry marks in their middle, and DOS tools end a file with Ctrl-Z.
  return text.replaceAll('\uFEFF', '').replaceAll('\x1A', '');
}

function readBytes(path: string, role: string, maxBytes: number): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new AuditError(`The ${role} ${path} is not a file. Name a file.`);
    if (stats.size > maxBytes) {
      throw new AuditError(`The ${role} ${path} is larger than the limit of ${maxBytes / 1e6} MB. Shorten it.`);
    }
    return readFileSync(path);
  } catch (error) {
    if (error instanceof AuditError) throw error;
    if (codeOf(error) === 'ENOENT') throw new AuditError(`The ${role} ${path} does not exist. Check its path.`);
    throw new AuditError(`The ${role} ${path} cannot be read: ${messageOf(error)}`);
  }
}

function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length % 2 === 0 && bytes[0] !== 0 && bytes[1] === 0) return 'utf-16le';
  if (bytes.length % 2 === 0 && bytes[0] === 0 && bytes[1] !== 0) return 'utf-16be';
  return 'utf-8';
}
