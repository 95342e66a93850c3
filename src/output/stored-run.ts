import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { AuditError, codeOf } from '../model/errors.js';
import type { Finding } from '../model/finding.js';
import { SCHEMA_VERSION, type Summary } from '../model/result.js';
import { TOOL } from '../model/version.js';
import { FILES, FINDINGS_FILES } from './files.js';

/** Reads the output folder of an earlier run. */

const storedSummary = z.looseObject({
  schemaVersion: z.number(),
  tool: z.looseObject({ name: z.literal(TOOL.name) }),
  status: z.string(),
});

const problemList = z.array(
  z.looseObject({
    id: z.string(),
    rule: z.string(),
    title: z.string(),
    pages: z.array(z.string()),
    examples: z.array(z.looseObject({})),
  }),
);

const names = z.array(z.string());
const lookedAt = z
  .looseObject({
    checks: names,
    rules: z.record(z.string(), names),
    aspects: names,
    widths: z.array(z.number()),
    colorSchemes: names,
    states: names,
    exclude: names,
    base: z.string().optional(),
    seen: z.string().optional(),
  })
  .optional();

/** Nothing, where the folder has no summary that an audit wrote. */
export function readSummary(folder: string): Summary | undefined {
  try {
    const file = path.join(folder, FILES.summary);
    const summary: unknown = statSync(file).isFile() && JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
    return storedSummary.safeParse(summary).success ? (summary as Summary) : undefined;
  } catch {
    return undefined;
  }
}

/** Throws where the folder is not the whole output of a run that came to a verdict. */
export function readFinishedSummary(folder: string): Summary {
  if (!existsSync(folder)) throw new AuditError(`${folder} does not exist.`);
  const summary = readSummary(folder);
  if (!summary) throw new AuditError(`${folder} has no readable ${FILES.summary} of an audit.`);
  if (summary.schemaVersion > SCHEMA_VERSION)
    throw new AuditError(`${folder} was written by a newer version of ${TOOL.name}.`);
  if (summary.status === 'error') throw new AuditError(`The run in ${folder} ended with an error: ${summary.error}`);
  if (!problemList.safeParse(summary.problems).success || !lookedAt.safeParse(summary.lookedAt).success)
    throw new AuditError(`The ${FILES.summary} in ${folder} is damaged.`);
  return summary;
}

/** The lines of a JSONL file, unparsed. */
export function readLines(folder: string, name: string): string[] {
  const file = path.join(folder, name);
  try {
    return readFileSync(file, 'utf8')
      .replace(/^\uFEFF/, '')
      .split(/\r?\n/)
      .filter(Boolean);
  } catch (error) {
    throw new AuditError(`${file} ${codeOf(error) === 'ENOENT' ? 'is missing' : 'cannot be read'}.`);
  }
}

/** The records of a file that only saves work, so that a missing file or a damaged line costs time and nothing else. */
export function readOptionalRecords<Record>(folder: string, name: string): Record[] {
  const lines = existsSync(path.join(folder, name)) ? readLines(folder, name) : [];
  return lines.flatMap((line) => {
    try {
      return [JSON.parse(line) as Record];
    } catch {
      return [];
    }
  });
}

export function readFindings(folder: string): Finding[] {
  return FINDINGS_FILES.flatMap((name) => readOptionalRecords<Finding | null>(folder, name)).filter(
    (finding): finding is Finding =>
      [finding?.page, finding?.group, finding?.title].every((field) => typeof field === 'string'),
  );
}
