import type { Finding } from '../model/finding.js';
import type { Problem } from '../model/result.js';
import { addressClue } from './address-clue.js';
import type { Candidate } from './choose.js';
import { type Clue, escapeRegExp } from './clue.js';
import { isInert } from './inert.js';
import { wordClue } from './word-clue.js';

/** Problems come worst first, so the cap leaves out those that matter least. */
const MAX_PROBLEMS = 200;
/** A longer line was written by a bundler. */
const MAX_COLUMN = 5_000;

export interface SourceFile {
  /** Relative to the checkout. */
  path: string;
  /** Its URL path, where the audit served it. */
  servedAt: string | undefined;
  changed: boolean;
}

interface Quest {
  id: string;
  page: string;
  clue: Clue;
  candidates: Candidate[];
}

/** Collects, file by file, the places that fit each problem. */
export class Search {
  readonly quests: Quest[] = [];
  /** Most files hold no needle, and one pass shows that. It reads bytes as Latin-1, which needs no decoding. */
  private readonly anyNeedle: RegExp;

  constructor(problems: Problem[], siteUrl: string) {
    for (const { id, state, examples } of problems) {
      const [example] = examples;
      const clue = example && state !== 'ignored' ? clueFor(example, siteUrl) : undefined;
      if (example && clue) this.quests.push({ id, page: example.page, clue, candidates: [] });
      if (this.quests.length === MAX_PROBLEMS) break;
    }
    const needles = this.quests.map(({ clue }) => escapeRegExp(Buffer.from(clue.needle).toString('latin1')));
    this.anyNeedle = new RegExp(needles.join('|'));
  }

  read({ path, servedAt, changed }: SourceFile, bytes: Buffer): void {
    if (!this.anyNeedle.test(bytes.toString('latin1'))) return;
    const text = new TextDecoder().decode(bytes);
    for (const { clue, candidates } of this.quests) {
      const sightings = clue.sight({ text, servedAt }).sort((a, b) => b.fit - a.fit);
      const best = sightings.find(({ index }) => !isInert(path, text, index));
      if (!best) continue;
      const lines = text.slice(0, best.index).split('\n');
      const location = { file: path, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
      if (location.column <= MAX_COLUMN) candidates.push({ ...best, location, changed, servedAt });
    }
  }
}

function clueFor(finding: Finding, siteUrl: string): Clue | undefined {
  if (finding.type === 'spelling') return wordClue(finding);
  const isDeadLink = finding.type === 'broken_link' && finding.rule !== 'links/unverified';
  return isDeadLink || finding.type === 'broken_resource' ? addressClue(finding, siteUrl) : undefined;
}
