import { readdirSync } from 'node:fs';
import path from 'node:path';
import { unpacked } from './packages.js';

/** Real sites from Debian's and npm's packages. They link to the internet, so they are always audited offline. */
const SITES = {
  postgresql: { deb: 'postgresql-doc-15', root: 'usr/share/doc/postgresql-doc-15/html' },
  django: { deb: 'python-django-doc', root: 'usr/share/doc/python-django-doc/html' },
  python: { deb: 'python3.11-doc', root: 'usr/share/doc/python3.11/html' },
  git: { deb: 'git-doc', root: 'usr/share/doc/git-doc' },
  adminlte: { npm: 'admin-lte@3.2.0', root: 'package' },
} as const;

export type SiteName = keyof typeof SITES;
export const SITE_NAMES = Object.keys(SITES) as SiteName[];

/** The site's folder, fetched on first use. */
export function siteFolder(name: SiteName): string {
  return path.join(unpacked(name, SITES[name]), SITES[name].root);
}

/** The paths of a site's pages below a folder, by name. */
export function pagesOf(name: SiteName, below = ''): string[] {
  return pagesIn(siteFolder(name), below);
}

export function pagesIn(root: string, below = ''): string[] {
  return filesIn(root, '.html', below);
}

export function filesIn(root: string, ending: string, below = ''): string[] {
  const files = readdirSync(path.join(root, below), { recursive: true, encoding: 'utf8' });
  return files
    .filter((file) => file.endsWith(ending))
    .map((file) => path.posix.join('/', below, file))
    .sort();
}
