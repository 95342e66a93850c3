import * as z from 'zod';
import type { SiteFingerprint } from '../model/sweep.js';
import { PAGE_TAGS } from '../model/traits.js';
import type { PastProblem } from '../triage/compare/past.js';
import { FILES } from './files.js';
import { readOptionalRecords } from './stored-run.js';

/** What a run hands on to a later one that takes it as its baseline. */
export interface BaselineState {
  print: SiteFingerprint;
  /** Problems that an earlier run found on pages which have not changed since. */
  carried: PastProblem[];
}

const text = z.string();
const checksums = z.array(z.tuple([z.number(), z.number()])).optional();
const header = z.object({
  isComplete: z.boolean(),
  swept: z
    .object({
      assets: z.array(z.tuple([text, text])),
      names: checksums,
      data: checksums,
      words: text.optional(),
      suspects: text,
    })
    .optional(),
  /** The number of lines that follow, by which a file that was cut short is known. */
  lines: z.number(),
});
const line = z.union([
  z.object({ carried: z.looseObject({ id: text, rule: text, check: text, title: text, pages: z.array(text) }) }),
  z.object({
    path: text,
    bytes: text.optional(),
    template: text.optional(),
    own: text.optional(),
    frame: text.optional(),
    order: text.optional(),
    checksums: z.tuple([z.number(), z.number()]).optional(),
    traits: z
      .object({ tags: z.array(z.enum(PAGE_TAGS)), sheets: z.number(), prose: z.number(), headings: text })
      .optional(),
    isLinked: z.boolean().optional(),
    isCovered: z.boolean().optional(),
  }),
]);

export function coverageRecords({ print: { pages, ...site }, carried }: BaselineState): unknown[] {
  return [
    { ...site, lines: pages.length + carried.length },
    ...pages,
    ...carried.map((problem) => ({ carried: problem })),
  ];
}

/** Nothing, where the folder has no such file or a damaged one. */
export function readCoverage(folder: string): BaselineState | undefined {
  const [first, ...records] = readOptionalRecords<unknown>(folder, FILES.coverage);
  const site = header.safeParse(first).data;
  const lines = z.array(line).safeParse(records).data;
  if (!site || lines?.length !== site.lines) return undefined;
  return {
    print: { isComplete: site.isComplete, swept: site.swept, pages: lines.filter((record) => 'path' in record) },
    carried: lines.flatMap((record) => ('carried' in record ? (record.carried as unknown as PastProblem) : [])),
  };
}
