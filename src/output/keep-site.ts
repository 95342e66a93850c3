import { lstatSync, readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { Options } from '../config/options.js';
import { isInside } from '../config/trust.js';
import { LIMITS } from '../model/limits.js';
import type { Redactor } from '../model/redact.js';
import { count } from '../model/text.js';
import { Files, statOf } from '../net/folder/files.js';
import { hashOfBytes, hashOfFile, isPrivateName, namesIn, routingOf } from '../net/folder/inventory.js';
import type { FolderServer } from '../net/folder-server.js';
import { FILES, OUTPUT_FILES } from './files.js';
import type { OutputFolder } from './folder.js';
import { isPlainPath, type KeptEntry, type KeptHeader } from './kept-site.js';

/** What a page can do without: its absence changes no other part of the page. */
export const isMedia = (name: string): boolean =>
  /\.(?:png|jpe?g|gif|webp|avif|bmp|tiff?|psd|mp[34]|m4[av]|mov|webm|og[gv]|wav|flac|pdf|zip|t?gz|br|bz2|xz|7z|dmg|exe|epub)$/i.test(
    name,
  );

/** A project's own folder may hold credentials that a job has written there, so its other files are kept only if served. */
const PART_OF_A_PAGE = /\.(?:html?|css|m?js|wasm|svg|ico|png|jpe?g|gif|webp|avif|woff2?|[ot]tf|eot)$|^\/_redirects$/i;
const KEY_OR_DATABASE = /\.(?:pem|key|p12|pfx|jks|env|sql|sqlite3?|db|tfstate)$/i;

type Keeping = Pick<Options, 'out' | 'report' | 'baseline' | 'baselineDir' | 'storageState' | 'spa'> & { dir: string };

/** Writes the folder's files into the output, for `KeptSite`. Gives a note where it could not. */
export async function keepSite(
  options: Keeping,
  { base, served }: Pick<FolderServer, 'base' | 'served'>,
  output: OutputFolder,
  redactor: Redactor,
): Promise<string | undefined> {
  const files = new Files(realpathSync.native(options.dir));
  const { out, report, baseline, baselineDir, storageState } = options;
  const skipped = [
    out,
    report,
    baseline,
    baselineDir,
    storageState,
    ...OUTPUT_FILES.map((name) => path.join(out, name)),
  ]
    .flatMap((place) => (place && statOf(place) ? realpathSync.native(place) : []))
    .filter((place) => place.startsWith(files.root + path.sep));
  // What this run asked for goes first, since the bound may not leave room for all.
  const names = new Set(served);
  for (const name of namesIn(files, skipped)) {
    if (names.add(name).size >= LIMITS.keptSiteFiles)
      return `The folder has over ${count(LIMITS.keptSiteFiles, 'file')}, so it was not kept, and a later run has only stored facts to compare with. Give that run baseline-dir.`;
  }
  const routing = await routingOf(files.root, process.cwd());
  const isProject =
    isInside(files.root, realpathSync.native(process.cwd())) || statOf(path.join(files.root, '.git')) !== undefined;
  const isPublic = (name: string): boolean =>
    !isPrivateName(name) && (served.has(name) || (isProject ? PART_OF_A_PAGE.test(name) : !KEY_OR_DATABASE.test(name)));
  const configs = new Set(routing.files.map(([name]) => name));
  const entries: KeptEntry[] = [];
  let room = LIMITS.keptSiteBytes;
  const add = (name: string, bytes: Buffer): void => {
    // Even the hash of a file with a secret would let it be guessed.
    if (redactor.spellings.length > 0 && redactor.holdsSecret(`${name} ${bytes}`))
      return void entries.push({ name: redactor.text(name), hash: '' });
    output.appendBytes(FILES.keptBytes, bytes);
    entries.push({ name, hash: hashOfBytes(bytes), size: bytes.length });
    room -= bytes.length;
  };
  for (const [name, text] of routing.files) add(name, Buffer.from(text));
  for (const name of [...names].sort((a, b) => Number(isMedia(a)) - Number(isMedia(b)))) {
    const [file, kept] = [path.join(files.root, name), routing.folder + name];
    if (!isPlainPath(kept) || configs.has(kept)) continue;
    const size = statOf(file)?.size ?? 0;
    const fits = isPublic(name) && size <= Math.min(room, isMedia(name) ? LIMITS.keptMediaBytes : room);
    const content = whereReadable(() => (fits ? readFileSync(file) : hashOfFile(file)));
    if (typeof content === 'string') entries.push({ name: redactor.text(kept), hash: content });
    else add(kept, content);
  }
  const header: KeptHeader = { folder: routing.folder, base, spa: options.spa, files: entries.length };
  output.append(FILES.keptIndex, [header, ...entries]);
  return undefined;
}

/** A file that cannot be read gets a hash that matches none. */
function whereReadable(read: () => Buffer | string): Buffer | string {
  try {
    return read();
  } catch {
    return '';
  }
}

/** The first shard keeps the site, and the merge hands it on. */
export function copyKeptSite(folder: string, output: OutputFolder): void {
  for (const name of [FILES.keptBytes, FILES.keptIndex]) {
    const file = path.join(folder, name);
    const stats = lstatSync(file, { throwIfNoEntry: false });
    if (stats?.isFile() && stats.size <= LIMITS.keptSiteBytes) output.appendBytes(name, readFileSync(file));
  }
}
