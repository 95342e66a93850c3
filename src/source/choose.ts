import path from 'node:path';
import type { SourceLocation } from '../model/result.js';
import type { Sighting } from './clue.js';

/** A file's best sighting of a problem. */
export interface Candidate extends Omit<Sighting, 'index'> {
  location: SourceLocation;
  changed: boolean;
  /** The audit served this very file. It is the source only if nothing that it was built from fits. */
  served: boolean;
}

export interface Certainty {
  /** The URL of the page on which the problem was seen. */
  page: string;
  /** Every source file was searched, so a lone candidate is the only one. */
  complete: boolean;
  /** The checkout is known to be the site's. */
  related: boolean;
}

/** The one place that is beyond doubt, if there is one. */
export function chooseLocation(all: Candidate[], { page, complete, related }: Certainty): SourceLocation | undefined {
  const written = all.filter((candidate) => !candidate.served);
  const servedOwn = all.filter((candidate) => candidate.served && candidate.changed);
  const pool = servedOwn.length > 0 || written.length === 0 ? all : written;
  const bestFit = Math.max(...pool.map((candidate) => candidate.fit));
  const best = pool.filter((candidate) => candidate.fit === bestFit);
  const isOwn = (candidate: Candidate): boolean => isFileOf(page, candidate.location.file);
  const credible = best.filter(
    (candidate) =>
      isOwn(candidate) || ((related || !candidate.common) && (!candidate.pageBound || (complete && best.length === 1))),
  );
  const changed = credible.filter((candidate) => candidate.changed);
  const narrowings = [changed, changed.filter(isOwn), credible.filter(isOwn), complete ? credible : []];
  return narrowings.find((narrowed) => narrowed.length === 1)?.[0]?.location;
}

/** Whether the file is named after the page, as `guide/setup.md` and `guide/setup/page.tsx` are for `/guide/setup`. */
function isFileOf(page: string, file: string): boolean {
  if (!URL.canParse(page)) return false;
  const route = routeOf(new URL(page).pathname);
  const stem = routeOf(`/${file}`);
  if (route !== '') return stem.endsWith(route);
  return (
    path.posix.basename(file).startsWith('index.') && /^(\/(src|app|pages|content|docs|public|site|www))*$/.test(stem)
  );
}

function routeOf(place: string): string {
  return place
    .replace(/\.\w+$/, '')
    .replace(/\/(_?index|\+?page|readme)?$/i, '')
    .toLowerCase();
}
