import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type Served, serveSite } from '../harness.js';
import { type SiteName, siteFolder } from '../sites.js';

export interface EditedSite extends Served {
  /** Does the work while these pages end with more markup. */
  withAdded<T>(pages: string[], markup: (index: number) => string, work: () => Promise<T>): Promise<T>;
}

export async function serveEditable(site: SiteName, latencyMs: number): Promise<EditedSite> {
  const root = siteFolder(site);
  const edits = new Map<string, string>();
  return {
    ...(await serveSite(root, { latencyMs, edits })),
    withAdded(pages, markup, work) {
      for (const [index, page] of pages.entries())
        edits.set(page, readFileSync(path.join(root, page), 'utf8').replace('</body>', `${markup(index)}</body>`));
      return work().finally(() => edits.clear());
    },
  };
}
