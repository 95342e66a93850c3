import { LIMITS } from '../../model/limits.js';
import { addChecksum, type SiteFingerprint, type StoredChecksums } from '../../model/sweep.js';
import type { NameChecksums } from '../../net/code-names.js';
import type { SweptPage } from './sweep.js';

/** What has changed inside a site's stylesheets, scripts and data files. */

type Files = SiteFingerprint['swept'];

/** For `SiteFingerprint.swept.names`. Most of what a framework's stylesheet mentions is on no page, and is left out. */
export function checksumsOfNames(assets: NameChecksums[], pages: SweptPage[]): StoredChecksums | undefined {
  const mentioned: NameChecksums = new Map();
  for (const asset of assets) for (const [name, checksum] of asset) addChecksum(mentioned, name, checksum);
  const held: NameChecksums = new Map();
  for (const { names } of pages)
    for (const name of names) {
      const checksum = mentioned.get(name);
      if (checksum !== undefined) held.set(name, checksum);
    }
  return held.size <= LIMITS.sweptNames ? [...held].sort(([a], [b]) => a - b) : undefined;
}

/** The names whose rules or statements are new, gone or different. Undefined where a side has not kept them. */
export function changedNames(before: Files, after: Files): Set<number> | undefined {
  if (!before?.names || !after?.names) return undefined;
  const [was, now] = [new Map(before.names), new Map(after.names)];
  return new Set([...was.keys(), ...now.keys()].filter((name) => was.get(name) !== now.get(name)));
}

/** Only a file that both sides asked for can differ. A page that names a new one has changed itself. */
export function changedDataFiles(before: Files, after: Files): Set<number> {
  const was = new Map(before?.data);
  return new Set(after?.data?.flatMap(([name, checksum]) => ((was.get(name) ?? checksum) === checksum ? [] : name)));
}
