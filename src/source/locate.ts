import { setImmediate as yieldToEvents } from 'node:timers/promises';
import type { Finding } from '../model/finding.js';
import type { Problem, SourceLocation } from '../model/result.js';
import { addressClue } from './address-clue.js';
import { isSourceFile, isWithin, listSourceFiles, readSourceFile, relativeTo } from './checkout.js';
import { type Candidate, chooseLocation } from './choose.js';
import type { Clue } from './clue.js';
import { isInert } from './inert.js';
import { wordClue } from './word-clue.js';

const MAX_PROBLEMS = 200;
const MAX_FILES = 20_000;
const MAX_SEARCH_MS = 2_000;
/** A search of a checkout that may have nothing to do with the site must not be felt. */
const MAX_UNRELATED_SEARCH_MS = 300;
/** A longer line was written by a bundler. */
const MAX_COLUMN = 5_000;
const FILES_BETWEEN_YIELDS = 200;

export interface Checkout {
  root: string;
  siteUrl: string;
  servedDir?: string;
  changedFiles?: string[];
  /** Our own outputs. */
  skip: string[];
  signal?: AbortSignal;
}

interface Quest {
  id: string;
  page: string;
  clue: Clue;
  needle: Buffer;
  candidates: Candidate[];
}

/** The file and line of each typo, dead link and missing file that can be placed beyond doubt, by problem id. */
export async function locateSources(problems: Problem[], where: Checkout): Promise<Map<string, SourceLocation>> {
  const located = new Map<string, SourceLocation>();
  const quests = questsFor(problems, where.siteUrl);
  const servedDir = where.servedDir === undefined ? undefined : relativeTo(where.root, where.servedDir);
  const servesCheckout = servedDir !== undefined && !/^(\.\.(\/|$)|\w:)/.test(servedDir);
  const related = servesCheckout || where.changedFiles !== undefined;
  if (quests.length === 0 || where.signal?.aborted) return located;

  const listed = await listSourceFiles(where.root, where.skip, where.signal);
  const changed = new Set(where.changedFiles);
  const all = listed ?? [...changed].filter(isSourceFile);
  const files = [...all.filter((file) => changed.has(file)), ...all.filter((file) => !changed.has(file))];
  const deadline = performance.now() + (related ? MAX_SEARCH_MS : MAX_UNRELATED_SEARCH_MS);
  let searched = 0;
  for (const file of files.slice(0, files.length > MAX_FILES ? changed.size : undefined)) {
    if (performance.now() > deadline || where.signal?.aborted) break;
    const served = servesCheckout && isWithin(file, servedDir);
    const servedAt = served ? `/${file.slice(servedDir.length)}`.replace('//', '/') : undefined;
    search(quests, readSourceFile(where.root, file), { file, servedAt, changed: changed.has(file) });
    if (++searched % FILES_BETWEEN_YIELDS === 0) await yieldToEvents();
  }

  const complete = listed !== undefined && searched === files.length;
  for (const { id, page, candidates } of quests) {
    const location = chooseLocation(candidates, { page, complete, related });
    if (location) located.set(id, location);
  }
  return located;
}

/** Problems come worst first, so the cap leaves out those that matter least. */
function questsFor(problems: Problem[], siteUrl: string): Quest[] {
  const quests: Quest[] = [];
  for (const { id, state, examples } of problems) {
    const [example] = examples;
    const clue = example && state !== 'ignored' ? clueFor(example, siteUrl) : undefined;
    if (example && clue)
      quests.push({ id, page: example.page, clue, needle: Buffer.from(clue.needle), candidates: [] });
    if (quests.length === MAX_PROBLEMS) break;
  }
  return quests;
}

function clueFor(finding: Finding, siteUrl: string): Clue | undefined {
  if (finding.type === 'spelling') return wordClue(finding);
  const isDeadLink = finding.type === 'broken_link' && finding.rule !== 'links/unverified';
  return isDeadLink || finding.type === 'broken_resource' ? addressClue(finding, siteUrl) : undefined;
}

function search(
  quests: Quest[],
  bytes: Buffer | undefined,
  { file, servedAt, changed }: { file: string; servedAt: string | undefined; changed: boolean },
): void {
  let text: string | undefined;
  for (const { clue, needle, candidates } of quests) {
    if (!bytes?.includes(needle)) continue;
    text ??= new TextDecoder().decode(bytes);
    const source = { text, servedAt };
    const best = clue
      .sight(source)
      .sort((a, b) => b.fit - a.fit)
      .find(({ index }) => !isInert(file, source.text, index));
    if (!best) continue;
    const lines = text.slice(0, best.index).split('\n');
    const location = { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
    if (location.column <= MAX_COLUMN) candidates.push({ ...best, location, changed, served: servedAt !== undefined });
  }
}
