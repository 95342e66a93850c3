import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import type { Problem, Summary } from '../../src/model/result.js';
import { readJson } from './json-file.js';
import type { Pair } from './list.js';

export interface Settings {
  /** A digest of the built command, since results outlast the build that gave them. */
  build: string;
  maxPages: number;
  oldSide: 'folder' | 'stored';
}

/** What one replay said. It holds no verdict, so that a new label needs no new run. */
export interface Result {
  settings: Settings;
  seconds: number;
  /** The new problems. Absent where the run ended in `error`. */
  problems?: Problem[];
  error?: string;
  /** For whoever looks into a miss. */
  context?: Pick<Summary, 'changes' | 'notChecked' | 'notes'> & { pages: string[]; absentFiles: string[] };
}

const result = z.custom<Result>(
  (value) => typeof value === 'object' && value !== null && 'settings' in value,
  'It is no result of this benchmark. Delete it, or pass --again.',
);

const fileOf = (results: string, pair: Pair): string => path.join(results, `${pair.id}.json`);

export function readResult(results: string, pair: Pair): Result | undefined {
  const file = fileOf(results, pair);
  return existsSync(file) ? readJson(file, result) : undefined;
}

export function writeResult(results: string, pair: Pair, value: Result): void {
  const file = fileOf(results, pair);
  mkdirSync(path.dirname(file), { recursive: true });
  // An interrupted run must leave no half of a file for the next one to resume from.
  writeFileSync(`${file}.part`, `${JSON.stringify(value, null, 2)}\n`);
  renameSync(`${file}.part`, file);
}
