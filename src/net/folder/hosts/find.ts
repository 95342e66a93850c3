import { realpathSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '../../../config/trust.js';
import { statOf } from '../files.js';
import { type Host, type Note, PLAIN_HOST } from '../host.js';
import { type HostFile, readHostData, readHostText } from './config-file.js';
import type { DescribedSite, Reader } from './reader.js';

const REDIRECTS = '_redirects';

/** A reader and its parsers are loaded only for a folder that has its file. */
const HOSTS: { names: string[]; load: () => Promise<Reader>; readsRedirects?: boolean }[] = [
  { names: ['netlify.toml'], load: () => import('./netlify.js'), readsRedirects: true },
  {
    names: ['wrangler.json', 'wrangler.jsonc', 'wrangler.toml'],
    load: () => import('./cloudflare.js'),
    readsRedirects: true,
  },
  { names: ['vercel.json'], load: () => import('./vercel.js') },
  { names: ['firebase.json'], load: () => import('./firebase.js') },
  { names: ['staticwebapp.config.json'], load: () => import('./azure.js') },
];

interface Candidate extends DescribedSite {
  file: HostFile;
  readsRedirects?: boolean;
}

/** The host that the folder's files, or the project's, were written for. */
export async function findHost(root: string, project: string | undefined, note: Note): Promise<Host> {
  const homes = homesOf(root, project);
  const within = homes.at(-1) as string;
  const candidates = await findConfigs(root, homes, note);
  const redirectsFile = { path: path.join(root, REDIRECTS), name: REDIRECTS, within };
  const redirects = statOf(redirectsFile.path)?.isFile() ? readHostText(redirectsFile, note) : undefined;
  if (redirects !== undefined && !candidates.some(({ readsRedirects }) => readsRedirects)) {
    // The file does not say whose it is. Netlify's reading takes the most rules, and lets none hide a file unasked.
    const [site] = (await import('./netlify.js')).sitesIn({});
    if (site) candidates.push({ ...site, file: redirectsFile, readsRedirects: true });
  }

  const routes = ({ hasRouting, readsRedirects }: Candidate): boolean => hasRouting || !!(readsRedirects && redirects);
  const rank = (candidate: Candidate): number => 2 * Number(routes(candidate)) + Number(candidate.folder !== undefined);
  const [chosen, ...others] = candidates.sort((a, b) => rank(b) - rank(a));
  if (!chosen) return PLAIN_HOST;
  const unread = others.filter((other) => (chosen.readsRedirects ? other.hasRouting : routes(other)));
  if (unread.length > 0) {
    const names = unread.map(({ file }) => file.name).join(' and ');
    note(`The folder was served as ${chosen.file.name} says. The rules of ${names} were not applied.`);
  }
  const book = new (await import('./rule-book.js')).RuleBook(note);
  const home = path.dirname(chosen.file.path);
  const host = chosen.read({ file: chosen.file.name, home, root, redirects: redirects ?? '', book });
  book.report();
  return host;
}

/** Only where a config outside the folder speaks for it. One inside belongs to that build alone. */
export async function findHostAbove(root: string, project: string | undefined): Promise<Host> {
  const { top, names } = configsFor(root, project);
  return names.some((name) => !isInside(root, path.join(top, name))) ? findHost(root, project, () => {}) : PLAIN_HOST;
}

/** The hosts' configs that lie in or above a folder, as paths from the topmost place where one may lie. */
export function configsFor(root: string, project: string | undefined): { top: string; names: string[] } {
  const homes = homesOf(root, project);
  const top = homes.slice(1).at(-1) ?? path.dirname(root);
  const places = homes.flatMap((home) => HOSTS.flatMap(({ names }) => names.map((name) => path.join(home, name))));
  return { top, names: places.filter((place) => statOf(place)?.isFile()).map((place) => path.relative(top, place)) };
}

/** The folder and those above it, as far as the project. A project says nothing about a folder outside it. */
function homesOf(root: string, project: string | undefined): string[] {
  const top = project !== undefined && statOf(project) ? realpathSync(project) : root;
  const homes = [root];
  for (let home = root; home !== top && isInside(top, home); ) {
    home = path.dirname(home);
    homes.push(home);
  }
  return homes;
}

/** For each host, the nearest config that publishes this folder or names none. */
async function findConfigs(root: string, homes: string[], note: Note): Promise<Candidate[]> {
  const within = homes.at(-1) as string;
  const candidates: Candidate[] = [];
  for (const { names, load, readsRedirects } of HOSTS) {
    for (const place of homes.flatMap((home) => names.map((name) => path.join(home, name)))) {
      if (!statOf(place)?.isFile()) continue;
      const file = { path: place, name: path.relative(within, place).replaceAll(path.sep, '/'), within };
      const config = await readHostData(file, note);
      const sites = config ? (await load()).sitesIn(config) : [];
      const site = sites.find(({ folder }) => folder === undefined || publishes(path.dirname(place), folder, root));
      if (!site) continue;
      candidates.push({ ...site, file, readsRedirects });
      break;
    }
  }
  return candidates;
}

function publishes(home: string, folder: string, root: string): boolean {
  // Hosts read `/dist` as a path from the project too.
  const named = folder.replaceAll('\\', '/');
  const place = path.join(home, named);
  if (statOf(place) && realpathSync(place) === root) return true;
  // A build may copy the config into the folder that it names.
  return home === root && path.basename(named) === path.basename(root);
}
