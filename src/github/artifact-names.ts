import { OPTIONS, type Options } from '../config/options.js';
import type { Subject } from './subject.js';
import { shortSha } from './workflow.js';

type Naming = Pick<Options, 'artifactName' | 'commentKey' | 'shard'>;

/** Without the characters that the artifact service refuses in names and paths. */
export function legalName(name: string): string {
  return name.replace(/["<>:|*?\\/\p{Cc}]+/gu, '-');
}

/** The name of a whole audit of this site, by which later runs find their baseline. */
export function siteArtifactName({ artifactName, commentKey }: Naming): string {
  const { fallback } = OPTIONS.artifactName;
  const name = artifactName || fallback;
  return legalName(name === fallback && commentKey ? `${name}-${commentKey}` : name);
}

/**
 * The name for this run's upload. `misfiled` is the subject of a run that GitHub files under the default branch
 * although it audits another commit: under the plain name, its faults would become every pull request's baseline.
 */
export function uploadName(options: Naming, misfiled?: Subject): string {
  const name = siteArtifactName(options);
  if (options.shard) return `${name}-shard-${options.shard.index}-of-${options.shard.total}`;
  if (!misfiled) return name;
  return `${name}-${misfiled.pull ? `pr-${misfiled.pull.number}` : shortSha(misfiled.sha)}`;
}
