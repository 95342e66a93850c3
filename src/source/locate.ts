import { setImmediate as yieldToEvents } from 'node:timers/promises';
import type { Problem, SourceLocation } from '../model/result.js';
import { isSourceFile, isWithin, listSourceFiles, readSourceFile, relativeTo } from './checkout.js';
import { chooseLocation } from './choose.js';
import { ownFileTest } from './own-file.js';
import { Search, type SourceFile } from './search.js';

const MAX_FILES = 20_000;
const MAX_SEARCH_MS = 2_000;
/** A search of a folder that may have nothing to do with the site must not be felt. */
const MAX_UNRELATED_SEARCH_MS = 200;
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

/** The file and line of each typo, dead link and missing file that can be placed beyond doubt, by problem id. */
export async function locateSources(problems: Problem[], where: Checkout): Promise<Map<string, SourceLocation>> {
  const located = new Map<string, SourceLocation>();
  const search = new Search(problems, where.siteUrl);
  if (search.quests.length === 0 || where.signal?.aborted) return located;

  const { files, isAll } = await filesToRead(where, search);
  const related = servedFolder(where) !== undefined || where.changedFiles !== undefined;
  const deadline = performance.now() + (related ? MAX_SEARCH_MS : MAX_UNRELATED_SEARCH_MS);
  let read = 0;
  for (const file of files) {
    if (performance.now() > deadline || where.signal?.aborted) break;
    const bytes = readSourceFile(where.root, file.path);
    if (bytes) search.read(file, bytes);
    if (++read % FILES_BETWEEN_YIELDS === 0) await yieldToEvents();
  }

  const complete = isAll && read === files.length;
  for (const { id, page, candidates } of search.quests) {
    const location = chooseLocation(candidates, { page, complete, related });
    if (location) located.set(id, location);
  }
  return located;
}

/** The served folder relative to the checkout, where it lies inside. */
function servedFolder({ root, servedDir }: Checkout): string | undefined {
  const folder = servedDir === undefined ? undefined : relativeTo(root, servedDir);
  return folder === undefined || /^(\.\.(\/|$)|\w:)/.test(folder) ? undefined : folder;
}

/** The likeliest files come first, since they alone count if time runs out. */
async function filesToRead(where: Checkout, { quests }: Search): Promise<{ files: SourceFile[]; isAll: boolean }> {
  const listed = await listSourceFiles(where.root, where.skip, where.signal);
  const changedFiles = new Set(where.changedFiles);
  const served = servedFolder(where);
  const isPagesOwn = ownFileTest(quests.map(({ page }) => page));
  const likely: SourceFile[] = [];
  const others: SourceFile[] = [];
  for (const path of listed ?? [...changedFiles].filter(isSourceFile)) {
    const isServed = served !== undefined && isWithin(path, served);
    const servedAt = isServed ? path.slice(served.length).replace(/^\/?/, '/') : undefined;
    const file = { path, servedAt, changed: changedFiles.has(path) };
    if (file.changed || isPagesOwn(path, servedAt)) likely.push(file);
    // What one served page shows is not written in another.
    else if (!isServed || !/\.x?html?$/i.test(path)) others.push(file);
  }
  if (!listed || others.length > MAX_FILES) return { files: likely, isAll: false };
  return { files: [...likely, ...others], isAll: true };
}
