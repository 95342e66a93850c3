import { cpSync, existsSync } from 'node:fs';
import path from 'node:path';
import { Checkout } from '../changes/pull-requests.js';
import { scratch } from '../harness.js';
import { pagesIn } from '../sites.js';
import type { WreckSite } from './sites.js';

/** A copy of the site that may be edited. */
export function copyOf(site: WreckSite): Checkout {
  const root = scratch();
  cpSync(site.folder(), root, {
    recursive: true,
    dereference: true,
    filter: (file) => existsSync(file) && !file.endsWith('/_sources'),
  });
  const pages = pagesIn(root).filter((page) => !page.endsWith('/404.html'));
  for (const [place, source] of Object.entries(site.extras?.() ?? {}))
    cpSync(source, path.join(root, place), { recursive: true });
  return new Checkout(root, pages);
}
