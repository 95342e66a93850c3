import { decodeSafely, isHashRoute } from '../../model/urls.js';

const PAGE_FILE = /(?:^|\/)(?:_?index|readme|\+?page|\+?layout|route)$/;

/** Says whether a changed source file looks as if it makes the page at an address. It is a guess, and only orders pages. */
export function likelyPages(changedFiles: string[]): (url: string) => boolean {
  const names = changedFiles.flatMap((file) => {
    const name = file
      .replaceAll('\\', '/')
      .toLowerCase()
      .replace(/\.[^/]*$/, '')
      .replace(PAGE_FILE, '');
    // Route groups and dates are no part of an address.
    const parts = name
      .split('/')
      .filter((part) => part && !/^\(.*\)$/.test(part))
      .map((part) => plain(part.replace(/^\d{4}-\d\d-\d\d-|^\d+[-_.](?=\D)/, '')));
    return parts.slice(-1);
  });
  const byName = new Set(names);
  return (url) => {
    if (byName.size === 0) return false;
    const { pathname, hash } = new URL(url);
    const path = decodeSafely(isHashRoute(hash) ? hash.slice(1) : pathname).toLowerCase();
    return byName.has(
      plain(
        path
          .replace(/\.html?$/, '')
          .replace(/\/(?:index)?$/, '')
          .split('/')
          .pop() ?? '',
      ),
    );
  };
}

function plain(name: string): string {
  return name.replace(/[-_ ]/g, '');
}
