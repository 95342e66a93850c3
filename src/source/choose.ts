import type { SourceLocation } from '../model/result.js';
import type { SourceMatch } from './clue.js';
import { ownFileTest } from './own-file.js';

/** A file's best sighting of a problem. */
export interface Candidate extends Omit<SourceMatch, 'index'> {
  location: SourceLocation;
  changed: boolean;
  /** Set where the audit served this very file, which is the source only if nothing that it was built from fits. */
  servedAt: string | undefined;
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
  const written = all.filter((candidate) => !candidate.servedAt);
  const servedAndChanged = all.filter((candidate) => candidate.servedAt && candidate.changed);
  const pool = servedAndChanged.length > 0 || written.length === 0 ? all : written;
  const bestFit = Math.max(...pool.map((candidate) => candidate.fit));
  const best = pool.filter((candidate) => candidate.fit === bestFit);
  const isPagesOwn = ownFileTest([page]);
  const isOwn = ({ location, servedAt }: Candidate): boolean => isPagesOwn(location.file, servedAt);
  const credible = best.filter(
    (candidate) =>
      isOwn(candidate) || ((related || !candidate.common) && (!candidate.pageBound || (complete && best.length === 1))),
  );
  const changed = credible.filter((candidate) => candidate.changed);
  const narrowings = [changed, changed.filter(isOwn), credible.filter(isOwn), complete ? credible : []];
  return narrowings.find((narrowed) => narrowed.length === 1)?.[0]?.location;
}
