import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { messageOf } from '../../src/model/errors.js';

/** Reads a file that people edit, and names it in whatever is wrong with it. */
export function readJson<Value>(file: string, schema: z.ZodType<Value>): Value {
  try {
    return schema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch (error) {
    throw new Error(
      `${file} cannot be used: ${error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error)}`,
    );
  }
}
