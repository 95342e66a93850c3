import { decodeSafely, isHashRoute } from '../../model/urls.js';

/** Guesses, from their names, which pages changed files make. A guess only orders pages. */

const PAGE_FILE = /(?:^|\/)(?:_?index|readme|\+?page|\+?layout|route)$/;

/** Says whether a changed source file looks as if it makes the page at an address. */
export function likelyPages(changedFiles: string[]): (url: string) => boolean {
  const names = new Set(changedFiles.flatMap((file) => namesInPath(file).slice(-1)));
  return (url) => names.size > 0 && names.has(nameOfPage(url));
}

/** For each data file, the first page that has its name, or else its folder's. */
export function pagesNamedLike<Page extends { url: string }>(files: string[], pages: Page[]): Page[] {
  if (files.length === 0) return [];
  const byName = new Map(pages.toReversed().map((page) => [nameOfPage(page.url), page]));
  return files.flatMap((file) =>
    namesInPath(file)
      .slice(-2)
      .flatMap((name) => byName.get(name) ?? [])
      .slice(-1),
  );
}

function namesInPath(file: string): string[] {
  const path = file
    .replaceAll('\\', '/')
    .toLowerCase()
    .replace(/\.[^/]*$/, '')
    .replace(PAGE_FILE, '');
  // Route groups and dates are no part of an address.
  return path
    .split('/')
    .filter((part) => part && !/^\(.*\)$/.test(part))
    .map((part) => plain(part.replace(/^\d{4}-\d\d-\d\d-|^\d+[-_.](?=\D)/, '')));
}

function nameOfPage(url: string): string {
  const { pathname, hash } = new URL(url);
  const path = decodeSafely(isHashRoute(hash) ? hash.slice(1) : pathname)
    .toLowerCase()
    .replace(/\.html?$/, '')
    .replace(/\/(?:index)?$/, '');
  return plain(path.split('/').pop() ?? '');
}

function plain(name: string): string {
  return name.replace(/[-_ ]/g, '');
}
