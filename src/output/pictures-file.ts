import * as z from 'zod';
import { JPEG_URL, type Portrait } from '../model/pictures.js';
import { FILES } from './files.js';
import { readOptionalRecords } from './stored-run.js';

const side = z.number().int().positive().max(10_000);
const portrait = z.object({
  path: z.string(),
  pictures: z.array(
    z.object({ width: side, height: side, dataUrl: z.string().regex(JPEG_URL), isCut: z.boolean().optional() }),
  ),
  text: z.string(),
  isTextCut: z.boolean().optional(),
});

export function readPortraits(folder: string): Portrait[] {
  return readOptionalRecords<unknown>(folder, FILES.pictures).flatMap((line) => portrait.safeParse(line).data ?? []);
}
