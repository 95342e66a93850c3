import * as z from 'zod';
import { PAGE_TAGS, type PageTraits } from '../model/traits.js';
import { FILES } from './files.js';
import { readOptionalRecords } from './stored-run.js';

const [text, number] = [z.string(), z.number()];
const sized = z.array(z.tuple([text, number]));
const traits = z.object({
  path: text,
  width: number,
  content: z.object({
    lines: z.array(z.tuple([text, number, z.literal([0, 1])])),
    exhibits: number,
    opening: text,
    standIn: z.enum(['veil', 'loading', 'alert']).optional(),
  }),
  styles: z.object({ styling: number, isPlain: z.boolean(), sheets: sized }),
  tags: z.array(z.enum(PAGE_TAGS)),
  kb: number,
  files: sized,
  scripts: text,
  opens: z.array(z.object({ key: text, label: text, width: number, shows: text })),
});

/** A damaged line leaves its page out, as one that the run did not open. */
export function readTraits(folder: string): PageTraits[] {
  return readOptionalRecords<unknown>(folder, FILES.traits).flatMap((line) => traits.safeParse(line).data ?? []);
}
