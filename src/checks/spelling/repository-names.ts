import { type Dirent, existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { isManifest, manifestNames } from './manifest-names.js';

/** Words in lower case. */
export interface RepositoryNames {
  /** Of the repository itself, and of its packages, commands and dependencies. */
  declared: Set<string>;
  /** Of its files and folders. */
  files: Set<string>;
}

const BOUNDS = { entries: 20_000, manifests: 200, ms: 500 };

/** Other people's code, and build output, which is named after the pages. */
const SKIPPED = /^(?:\..*|node_modules|vendor|venv|__pycache__|target|dist|build|out|_site|_build|public)$/;
/** Pages and their pictures are named after their titles, typos and all. */
const CONTENT = /\.(?:x?html?|mdx?|markdown|rst|adoc|txt|ipynb|pdf|png|jpe?g|gif|svg|webp|avif|mp[34]|webm)$/i;
const PAGE_OF_FOLDER = /^(?:_?index\.(?:x?html?|mdx?|markdown|rst|adoc|astro|vue|njk)|\+?page\.\w+)$/i;

/** Reads the shallowest folders first and each in the order of its names, so that a bound cuts at the same place. */
export function readRepositoryNames(root: string, bounds = BOUNDS): RepositoryNames {
  const names: RepositoryNames = { declared: new Set(), files: new Set() };
  if (!existsSync(path.join(root, '.git')) && !entriesOf(root).some(({ name }) => isManifest(name))) return names;
  addWords(names.declared, path.basename(root));
  const deadline = performance.now() + bounds.ms;
  const left = { ...bounds };
  const folders = [root];
  for (const folder of folders) {
    if (left.entries <= 0 || performance.now() >= deadline) break;
    const entries = entriesOf(folder);
    if (folder !== root && !entries.some(({ name }) => PAGE_OF_FOLDER.test(name)))
      addWords(names.files, path.basename(folder));
    for (const entry of entries.slice(0, left.entries)) {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory() && !SKIPPED.test(entry.name)) folders.push(file);
      if (!entry.isFile() || CONTENT.test(entry.name)) continue;
      addWords(names.files, path.parse(entry.name).name);
      if (isManifest(entry.name) && left.manifests-- > 0)
        for (const name of manifestNames(file)) addWords(names.declared, name);
    }
    left.entries -= entries.length;
  }
  return names;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    // A folder that cannot be read only vouches for nothing.
    return [];
  }
}

function addWords(words: Set<string>, name: string): void {
  for (const word of name.toLowerCase().split(/\P{L}+/u)) if (word.length >= 3) words.add(word);
}
