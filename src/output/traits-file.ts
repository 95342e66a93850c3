import * as z from 'zod';
import { BARRIER_KINDS, EXCUSES, PLACES, ROLES } from '../model/offers.js';
import { PAGE_TAGS, type PageTraits } from '../model/traits.js';
import { FILES } from './files.js';
import { readOptionalRecords } from './stored-run.js';

const [text, number] = [z.string(), z.number()];
const sized = z.array(z.tuple([text, number]));
const culprit = { name: text, selector: text };
const barrier = z.object({ ...culprit, kind: z.enum(BARRIER_KINDS), within: text, excuse: z.enum(EXCUSES).optional() });
const offers = z.object({
  width: number,
  items: z.array(z.tuple([z.enum(ROLES), text, z.enum(PLACES), text, number, text])).optional(),
  barriers: z.array(barrier),
  barred: z.array(number),
  isCut: z.boolean().optional(),
  overflow: z.object({ ...culprit, extent: number, share: number }).optional(),
  pictures: z.array(z.object({ name: text, width: number, height: number, isUnsized: z.boolean().optional() })),
  swallower: barrier.optional(),
  look: z.object({ columns: text, height: number, colours: text, type: text }),
  lists: z
    .array(
      z.object({
        ...culprit,
        key: text,
        count: number,
        samples: z.array(text),
        fields: z.array(z.tuple([text, text])),
      }),
    )
    .optional(),
  language: z.object({ marked: text, english: number }).optional(),
  data: sized.optional(),
});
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
  offers: z.array(offers).optional().catch(undefined),
  links: text.optional(),
});

/** A damaged line leaves its page out, as one that the run did not open. */
export function readTraits(folder: string): PageTraits[] {
  return readOptionalRecords<unknown>(folder, FILES.traits).flatMap((line) => traits.safeParse(line).data ?? []);
}
