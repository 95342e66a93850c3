/** Folders that hold a site's pages without being part of their addresses. */
const PAGE_ROOTS = /^(\/(src|app|pages|routes|content|docs|public|site|www))*$/;

/**
 * Tests whether a file is named after one of these pages, as `guide/setup.md` and `app/guide/setup/page.tsx` are for
 * `/guide/setup`. `servedAt` is the file's URL path, where the audit served it.
 */
export function ownFileTest(pages: string[]): (file: string, servedAt?: string) => boolean {
  const routes = new Set(
    pages.filter((page) => URL.canParse(page)).map((page) => routeOf(decode(new URL(page).pathname))),
  );
  return (file, servedAt) => {
    if (servedAt && /\.x?html?$/i.test(file)) return routes.has(routeOf(servedAt));
    const stem = routeOf(`/${file}`);
    if (routes.has('') && PAGE_ROOTS.test(stem) && /(^|\/)(_?index|\+?page)\.\w+$/.test(file)) return true;
    return [...stem.matchAll(/\//g)].some(({ index }) => routes.has(stem.slice(index)));
  };
}

function routeOf(place: string): string {
  return place
    .replace(/\.[a-z]\w*$/i, '')
    .replace(/\/(_?index|\+?page|readme)?$/i, '')
    .toLowerCase();
}

function decode(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
