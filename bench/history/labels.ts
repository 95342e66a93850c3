// Model-labelled verdicts on what was reported. They are kept apart from the list, which was written in advance.
import { z } from 'zod';
import { readJson } from './json-file.js';
import type { Pair } from './list.js';

const LABELS = 'bench/history/labels.json';

const label = z.strictObject({
  /** `bug`: the guilty pair's own, whatever its expectation says. `real`: another true fault. `false`: no fault. */
  verdict: z.enum(['bug', 'real', 'false']),
  why: z.string().min(1),
});

const labels = z.record(
  z.string(),
  z.strictObject({
    /** Why the pair is not what the list took it for, and so is neither run nor counted. */
    withdrawn: z.string().min(1).optional(),
    /** By the problem's id. */
    problems: z.record(z.string(), label).optional(),
  }),
);

export type Label = z.infer<typeof label>;

/** By the pair's id. */
export function readLabels(pairs: Pair[]): z.infer<typeof labels> {
  const read = readJson(LABELS, labels);
  for (const [id, { problems = {} }] of Object.entries(read)) {
    const pair = pairs.find((listed) => listed.id === id);
    if (!pair) throw new Error(`${LABELS} names ${id}, which is no pair of the list.`);
    if (!pair.guilt && Object.values(problems).some(({ verdict }) => verdict === 'bug'))
      throw new Error(`${LABELS}: ${id} is innocent, so a true fault in it is "real", not "bug".`);
  }
  return read;
}
