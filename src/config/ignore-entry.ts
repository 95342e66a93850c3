import * as z from 'zod';
import { AuditError } from '../model/errors.js';
import type { IgnoreEntry } from '../model/result.js';
import { didYouMean } from '../model/suggest.js';
import { readDay } from './dates.js';
import { problemId } from './values.js';

const filled = (error: string): z.ZodString => z.string({ error }).trim().min(1, { error });

const expiry = filled('expires must be a date, such as 2027-03-31.').transform((text, context) => {
  const reading = readDay(text);
  if ('day' in reading) return reading.day;
  context.addIssue(`expires ${reading.fault}`);
  return z.NEVER;
});

const entrySchema = z
  .strictObject(
    {
      rule: filled('rule must be a rule id or a glob.').optional(),
      page: filled('page must be a path or a glob.').optional(),
      match: filled('match must be some text.').optional(),
      group: problemId.optional(),
      reason: filled('an ignore entry needs a "reason". Say why the problem is accepted.'),
      expires: expiry.optional(),
    },
    { error: 'an ignore entry must have the keys rule, page, match or group, and reason.' },
  )
  .refine((entry) => entry.rule ?? entry.page ?? entry.match ?? entry.group, {
    error: 'an ignore entry must name a rule, page, match or group, or it would hide everything.',
  });

export function readIgnoreEntry(value: unknown, place: string): IgnoreEntry {
  const { data, error } = entrySchema.safeParse(value);
  if (data) return data;
  // A mistyped key also makes a required one missing, and is the better message.
  const [key] = error.issues.flatMap((issue) => (issue.code === 'unrecognized_keys' ? issue.keys : []));
  if (key === undefined) throw new AuditError(`${place}: ${error.issues[0]?.message}`);
  throw new AuditError(
    `${place}: unknown key "${key}" in an ignore entry.${didYouMean(key, Object.keys(entrySchema.shape))}`,
  );
}
