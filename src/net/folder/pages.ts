import { LIMITS } from '../../model/limits.js';
import { count } from '../../model/text.js';
import { documentsIn } from './documents.js';
import { encodePath } from './files.js';
import { isOtherSite } from './host.js';
import type { Router } from './router.js';

/** A host may drop the ending in one redirect, and mend the slash in another. */
const RESPELLINGS = 3;

/** The URL path of each page that the host would show, in the spelling that it would not redirect. */
export function listPages(router: Router): string[] {
  const { files, host, base, note } = router.site;
  const rules = [...host.rules, ...(host.lastRules ?? [])];
  const errorPages = new Set(rules.filter(({ status }) => status >= 400).map(({ to }) => to));
  const pages = new Set<string>();
  for (const name of documentsIn(files, note)) {
    if (name !== '/index.html' && errorPages.has(name)) continue;
    if (pages.size === LIMITS.folderPages) {
      note(`The folder has more than ${count(pages.size, 'page')}. The rest are audited only if they are linked.`);
      break;
    }
    const full = base + encodePath(name.slice(1));
    const short = host.spelling.folder || name === '/index.html' ? full.replace(/\/index\.html?$/, '/') : full;
    const page = addressOf(router, short, files.find(name));
    if (page) pages.add(page);
  }
  return [...pages].sort();
}

/** Undefined where a rule hides the file. */
function addressOf(router: Router, start: string, wanted: string | undefined): string | undefined {
  let pathname = start;
  for (let hop = 0; hop <= RESPELLINGS; hop++) {
    const { status, file, location } = router.answer({ pathname, search: '', isPage: false });
    if (!location) return status === 200 && file === wanted ? pathname : undefined;
    if (isOtherSite(location)) break;
    pathname = location.replace(/[?#].*/, '');
  }
  return undefined;
}
