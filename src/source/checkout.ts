import { lstatSync, opendirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { readGit } from './git.js';

/** A folder outside git that holds more is hardly one site's source. */
const MAX_LOOSE_ENTRIES = 3_000;
const MAX_FILE_BYTES = 1_000_000;

const EXTENSIONS = `html htm xhtml md mdx mdoc markdown rst adoc txt js jsx mjs cjs ts tsx vue svelte astro css scss sass
  less json jsonc yml yaml toml xml po properties php twig erb haml slim rb py liquid njk hbs handlebars mustache ejs pug
  jinja jinja2 j2 tmpl gohtml templ cshtml razor heex eex jsp elm`;
const SOURCE_EXTENSIONS = new Set(EXTENSIONS.split(/\s+/));

/** Dependencies, tests and tool settings quote a site's text without being its source. */
const FOREIGN_FOLDER =
  /^(\.(?!vitepress$|vuepress$).*|node_modules|bower_components|__\w+__|tests?|e2e|cypress|fixtures|coverage)$/;
const FOREIGN_FILE = /^\.|\.(test|spec|cy|stories|min)\.|[-.]lock\.|^audit-.*-\d{4}-\d\d-\d\d\.md$|^cspell\./;
/** Tells an output folder, of this run or of any other. */
const OUTPUT_MARK = 'findings-spelling.jsonl';

/** The files that a site may be made from, relative to `root`. Undefined where there are too many to list. */
export async function listSourceFiles(
  root: string,
  skip: string[],
  signal?: AbortSignal,
): Promise<string[] | undefined> {
  const all = await listWithGit(root, signal).catch((error) => (error.killed ? undefined : listLoose(root)));
  if (!all) return undefined;
  const outputs = all.filter((file) => file.endsWith(`/${OUTPUT_MARK}`)).map(path.posix.dirname);
  const skipped = [...outputs, ...skip.map((place) => relativeTo(root, place))].filter((place) => place !== '');
  return all.filter((file) => isSourceFile(file) && !skipped.some((place) => isWithin(file, place)));
}

export function isSourceFile(file: string): boolean {
  const folders = file.split('/');
  const name = folders.pop() ?? '';
  const isForeign = FOREIGN_FILE.test(name) || folders.some((folder) => FOREIGN_FOLDER.test(folder));
  return !isForeign && SOURCE_EXTENSIONS.has(path.extname(name).slice(1).toLowerCase());
}

export function relativeTo(root: string, place: string): string {
  return path.relative(root, path.resolve(root, place)).split(path.sep).join('/');
}

export function isWithin(file: string, place: string): boolean {
  return place === '' || file === place || file.startsWith(`${place}/`);
}

/** Git leaves out what is built or installed, and reads its index far faster than a walk. */
async function listWithGit(root: string, signal?: AbortSignal): Promise<string[]> {
  const listing = await readGit(['ls-files', '-z', '--cached', '--others', '--exclude-standard'], root, signal);
  return [...new Set(listing.split('\0').filter(Boolean))];
}

function listLoose(root: string): string[] | undefined {
  const files: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    for (const entry of entriesOf(path.join(root, folder))) {
      if (files.length + folders.length > MAX_LOOSE_ENTRIES) return undefined;
      if (!entry.isDirectory) files.push(folder + entry.name);
      else if (!FOREIGN_FOLDER.test(entry.name)) folders.push(`${folder}${entry.name}/`);
    }
  }
  return files;
}

/** One entry at a time, so that a huge folder is never read to its end. */
function* entriesOf(folder: string): Generator<{ name: string; isDirectory: boolean }> {
  let handle: ReturnType<typeof opendirSync> | undefined;
  try {
    handle = opendirSync(folder);
    for (let entry = handle.readSync(); entry; entry = handle.readSync()) {
      yield { name: entry.name, isDirectory: entry.isDirectory() };
    }
  } catch {
    // A folder that cannot be read holds no source that could be named.
  } finally {
    handle?.closeSync();
  }
}

/** Undefined for a link, which could lead out of the checkout, and for a file too large to have been written by hand. */
export function readSourceFile(root: string, file: string): Buffer | undefined {
  try {
    const stats = lstatSync(path.join(root, file));
    return stats.isFile() && stats.size <= MAX_FILE_BYTES ? readFileSync(path.join(root, file)) : undefined;
  } catch {
    return undefined;
  }
}
