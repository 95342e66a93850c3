import { createHash } from 'node:crypto';
import type { Observation } from '../finding.js';

export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

/** Users store these ids in baselines and ignores, so what goes into a cause is part of the output format. */
export function problemIdOf({ rule, cause, anyRule }: Pick<Observation, 'rule' | 'cause' | 'anyRule'>): string {
  return digest(anyRule ? cause : `${rule}\n${cause}`).slice(0, 12);
}
