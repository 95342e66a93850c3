// The pairs in sites/ are model-labelled, from messages, diffs and source, before the product was run on any of them.
//
// Guilty pairs come from commits of at most 60 lines whose message speaks of a fix or of layout. These were read in
// the order of their hashes, and a bug was taken whether or not a rule exists for it, with few typos from each site.
// Left out are wrong facts, faults of other browsers, and whatever cannot show offline, such as a dead external link.
// Innocent pairs are consecutive commits from the middle of each history: see `innocentsTaken`.
// The unseen repositories are the third whose `owner/name` has the lowest SHA-256.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { readJson } from './json-file.js';

const SITES = 'bench/history/sites';

export const KINDS = [
  'link',
  'asset',
  'script',
  'control',
  'layout',
  'unreadable',
  'markup',
  'conflict',
  'placeholder',
  'content',
  'typo',
] as const;

const commit = z.string().regex(/^[0-9a-f]{40}$/);
const pattern = z.string().transform((source) => new RegExp(source, 'i'));
const commits = { old: commit, new: commit, folder: z.string().optional() };

const expectation = z.strictObject({
  /** The file of the site on which the problem must lie. Absent where the bug shows on several. */
  page: z.string().startsWith('/').optional(),
  /** A problem is the bug if it fits any of these: by its rule, and by what it says. */
  signs: z.array(z.strictObject({ rule: pattern, text: pattern.optional() })).min(1),
});

const guilty = z.strictObject({
  ...commits,
  origin: z.enum(['brought', 'fix-reversed']),
  kind: z.enum(KINDS),
  /** Whether a visitor must do more than open the page to meet it. */
  interactive: z.boolean(),
  bug: z.string(),
  expect: expectation,
});

const site = z.strictObject({
  repository: z.string().regex(/^[\w.-]+\/[\w.-]+$/),
  about: z.string(),
  labelledBy: z.literal('model'),
  unseen: z.boolean(),
  folder: z.string(),
  base: z.string().startsWith('/').endsWith('/').default('/'),
  innocentsTaken: z.string(),
  guilty: z.array(guilty),
  innocent: z.array(z.strictObject(commits)),
});

export type Expectation = z.infer<typeof expectation>;
export type Bug = Pick<z.infer<typeof guilty>, 'kind' | 'interactive' | 'bug' | 'expect'>;

export interface Pair {
  /** `owner+name/old-new`, with short hashes. It names the pair's result and its labels. */
  id: string;
  repository: string;
  unseen: boolean;
  old: string;
  new: string;
  /** Where the site lies in the repository. */
  folder: string;
  /** The path below which the site is served. */
  base: string;
  /** Absent for an innocent pair. */
  guilt?: Bug;
}

export const folderNameOf = (repository: string): string => repository.replace('/', '+');

function pairsOf(file: string): Pair[] {
  const { repository, unseen, base, folder, guilty, innocent } = readJson(file, site);
  const pairOf = (entry: (typeof innocent)[number], guilt?: Bug): Pair => ({
    id: `${folderNameOf(repository)}/${entry.old.slice(0, 8)}-${entry.new.slice(0, 8)}`,
    repository,
    unseen,
    old: entry.old,
    new: entry.new,
    folder: entry.folder ?? folder,
    base,
    guilt,
  });
  return [...guilty.map((entry) => pairOf(entry, entry)), ...innocent.map((entry) => pairOf(entry))];
}

export function readPairs(): Pair[] {
  const files = readdirSync(SITES).filter((name) => name.endsWith('.json'));
  const pairs = files.sort().flatMap((name) => pairsOf(path.join(SITES, name)));
  const twice = pairs.find((pair, index) => pairs.findIndex(({ id }) => id === pair.id) !== index);
  if (twice) throw new Error(`${SITES} lists ${twice.id} twice.`);
  return pairs;
}
