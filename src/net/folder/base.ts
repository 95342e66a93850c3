import { truncate } from '../../model/text.js';
import { documentsIn } from './documents.js';
import { type Files, nameOf } from './files.js';
import { isOtherSite, type Note } from './host.js';
import { readMarkup } from './markup.js';
import { locate, PLAIN_SPELLING } from './spelling.js';

const SAMPLE_PAGES = 25;
const DEEPEST_BASE = 5;
/** Files that are named below one of these and lie at the top were put in the wrong place. */
const ASSET_FOLDER = /\/(?:assets|static|css|styles?|js|scripts?|img|images|media|fonts|dist|build|public|src)\/$/i;

/** The path that the folder was built for, where its own addresses leave no doubt, and otherwise `/`. */
export function guessBase(files: Files, note: Note): string {
  const paths = new Set(rootPathsOn(files, '/index.html'));
  // The home page alone settles it for nearly every site, and the others are then not read.
  if (sharedFolders([...paths]).length === 0 || [...paths].some((path) => fileAt(files, path, '/'))) return '/';
  let sampled = 0;
  for (const name of documentsIn(files, note)) {
    if (++sampled > SAMPLE_PAGES) break;
    for (const path of rootPathsOn(files, name)) paths.add(path);
  }
  const base = sharedFolders([...paths]).find((folder) => explains(files, [...paths], folder));
  if (!base) return '/';
  note(
    `The folder's addresses start with ${truncate(base, 100)}, so it was served below that path. ` +
      'Set "site-url" to the address of the site to choose the path yourself.',
  );
  return base;
}

function rootPathsOn(files: Files, name: string): string[] {
  const { addresses, baseHref = '' } = readMarkup(files, name);
  const isFromRoot = (address: string): boolean => /^\/(?![/\\])/.test(address);
  const hasBase = isFromRoot(baseHref);
  const against = `http://host${hasBase ? baseHref : '/'}`;
  return addresses
    .filter((address) => isFromRoot(address) || (hasBase && !isOtherSite(address)))
    .flatMap((address) => (URL.canParse(address, against) ? new URL(address, against).pathname : []));
}

/** The folders that hold every one of the paths, the shallowest first. */
function sharedFolders(paths: string[]): string[] {
  const segments = paths[0]?.split('/').filter(Boolean).slice(0, DEEPEST_BASE) ?? [];
  return segments
    .map((_, index) => `/${segments.slice(0, index + 1).join('/')}/`)
    .filter((folder) => !ASSET_FOLDER.test(folder) && paths.every((path) => `${path}/`.startsWith(folder)));
}

/** Any site has a home page, and one other page of the same name may be chance. A stylesheet or a script is not. */
function explains(files: Files, paths: string[], base: string): boolean {
  const telling = paths.filter((path) => !/^(?:index\.html?)?$/.test(path.slice(base.length)));
  const found = telling.flatMap((path) => fileAt(files, path, base) ?? []);
  return found.length * 2 >= telling.length && (found.length > 1 || found.some((file) => !/\.html?$/.test(file)));
}

function fileAt(files: Files, path: string, base: string): string | undefined {
  const name = nameOf(path, base);
  return name === undefined ? undefined : locate(files, name, PLAIN_SPELLING)?.file;
}
